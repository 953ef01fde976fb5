<script lang="ts">
  import { withOwnBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
  import { PRESET_KEYS } from '../../../src-engine/loans/behaviour/fields.ts';
  import { PRESET_NAMES, PRESETS } from '../../../src-engine/loans/behaviour/presets.ts';
  import { underClause } from '../../../src-engine/loans/clauses/allowance.ts';
  import { presetOf } from '../../../src-engine/loans/clauses/kinds.ts';
  import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
  import type { Quote, QuoteAlternatives } from '../../../src-engine/pricing/results.ts';
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import { buildUpChart } from '../../../src-main/shared/charts/quote.ts';
  import { BEHAVIOUR_CAVEAT, behaviourName } from '../../../src-main/shared/labels/behaviour.ts';
  import { PRICE_FORMULA } from '../../../src-main/shared/labels/figures.ts';
  import { fairFigures } from '../../../src-main/shared/labels/rates.ts';
  import { valueStatement } from '../../../src-main/shared/labels/value-statement.ts';
  import WaterfallChart from '../../charts/WaterfallChart.svelte';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Facts from '../../ui/Facts.svelte';
  import { figureFacts } from '../book/figure-facts.ts';
  import Comparison from './Comparison.svelte';
  import type { Draft } from './draft.ts';
  import { follow } from './follow.svelte.ts';
  import Followed from './Followed.svelte';

  interface Props {
    question: Question;
    quote: Quote;
    contract: ResolvedLoan;
    currency: string;
    isBooked: boolean;
    onchoose: (changes: Draft) => void;
  }

  /** Anything smaller shows as 0.00%. */
  const HALF_A_BASIS_POINT = 0.00005;

  const { question, quote, contract, currency, isBooked, onchoose }: Props = $props();
  const alternatives = follow(
    () => question,
    (json, watch) => job(api.quote.alternatives.$post({ json }), watch),
  );
  const { term, fair } = $derived(fairFigures(quote));
  const preset = $derived(presetOf(contract.terms.prepayment)?.name);
  const facts = $derived([
    ...valueStatement(quote).map(({ value, unit, ...line }) => ({
      ...line,
      text: format.figure(value, unit, currency),
    })),
    ...figureFacts(quote, currency, ['standardError', 'migrationCost']),
  ]);

  function chooseBehaviour(name: string): void {
    const key = PRESET_KEYS.find((each) => PRESET_NAMES[each] === name);
    onchoose(withOwnBehaviour(key && PRESETS[key]));
  }
</script>

<div class="pair">
  <Card title="How the fair {term} builds up" help="Each step is what one more cost adds to the {term} that covers it.">
    {#if quote.buildUp}
      <WaterfallChart chart={buildUpChart(quote.buildUp, quote)} height={265} />
      {#if quote.buildUp.option < -HALF_A_BASIS_POINT && quote.optionValue > 0}
        <p class="muted small">
          At the fair {term} prepayment is a gain to you, as from penalties. At this loan’s {term} it is a cost.
        </p>
      {/if}
    {:else if typeof quote[fair] === 'number'}
      <p class="muted">
        Without prepayment, no {term} makes this loan worth par, so there are no steps to show.
      </p>
    {:else}
      <p class="muted">There is no fair {term} to build up.</p>
    {/if}
  </Card>
  <Card
    title="Value at the loan’s {term}"
    help={PRICE_FORMULA}
    subtitle={quote.undrawn > 0 ? 'Fair value is net of what is still to be paid out.' : undefined}
  >
    <Facts {facts} />
  </Card>
</div>

<Followed answer={alternatives}>
  {#snippet children({ clauses, behaviours }: QuoteAlternatives)}
    <Comparison
      title="Compare clauses"
      subtitle="The same loan under other clauses, in {currency}."
      heading="Clause"
      rows={clauses}
      figure="price"
      current={preset === 'none' && contract.terms.freeShare > 0 ? undefined : preset}
      own={quote}
      {isBooked}
      onchoose={(name: string) => onchoose(underClause(name))}
    />
    <Comparison
      title="Compare behaviours"
      subtitle={BEHAVIOUR_CAVEAT}
      heading="Borrower"
      rows={behaviours.map((row) => ({ ...row, label: row.name }))}
      figure="value"
      current={behaviourName(contract.terms.behaviour)}
      own={quote}
      {isBooked}
      onchoose={chooseBehaviour}
    />
  {/snippet}
</Followed>

<style>
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);

    @container (width > 640px) {
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    }
  }
</style>
