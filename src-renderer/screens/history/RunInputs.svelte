<script lang="ts">
  import { BEHAVIOUR_FIELDS } from '../../../src-engine/loans/behaviour/fields.ts';
  import { fullBehaviour } from '../../../src-engine/loans/behaviour/presets.ts';
  import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import { curveChart } from '../../../src-main/shared/charts/book.ts';
  import { behaviourName } from '../../../src-main/shared/labels/behaviour.ts';
  import type { Run } from '../../../src-main/store/runs.ts';
  import LineChart from '../../charts/LineChart.svelte';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Disclosure from '../../ui/Disclosure.svelte';
  import Facts from '../../ui/Facts.svelte';
  import AssumptionsUsed from '../book/AssumptionsUsed.svelte';
  import type { Line } from '../book/lines.ts';
  import { termText } from '../book/term-text.ts';

  const { run, lines }: { run: Run; lines: readonly Line[] } = $props();
  const { market, behaviour, settings, shockSizes } = $derived(run);

  const facts = $derived([
    { label: 'Market', text: run.marketName },
    { label: 'Valuation date', text: format.date(market.valuationDate) },
    { label: 'Kind of borrower', text: behaviourName(behaviour) },
    ...BEHAVIOUR_FIELDS.map((field) => ({
      ...LOAN_FIELDS[field],
      text: termText(field, fullBehaviour(behaviour)[field]),
    })),
    ...(behaviour.byProduct ?? []).map(([product, own]) => ({
      label: `Borrowers of ${product}`,
      text: behaviourName(own),
    })),
    { label: 'Rate shocks', text: shockSizes.name },
    {
      label: 'Parallel, short and long',
      text: `${[shockSizes.parallel, shockSizes.short, shockSizes.long].map((size) => format.plain(size)).join(' / ')} bp`,
    },
    { label: 'Made by', text: `Loanwright ${run.version}` },
  ]);
</script>

<div class="columns">
  <Card title="Inputs" subtitle="As they were when the run was made.">
    <Facts {facts} />
    <Disclosure label="Advanced" note="How the simulation ran">
      <Facts
        facts={[
          { label: 'Paths', text: format.number(settings.paths) },
          { label: 'Seed', text: String(settings.seed) },
        ]}
      />
    </Disclosure>
  </Card>
  <div class="stack">
    <Card title="Risk-free rates" subtitle="Zero rates by years to maturity.">
      <LineChart chart={curveChart(market)} height={140} compact />
    </Card>
    <AssumptionsUsed {lines} {behaviour} />
  </div>
</div>
