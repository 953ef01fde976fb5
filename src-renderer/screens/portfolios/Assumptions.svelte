<script lang="ts">
  import type { BookBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
  import { LEAST_PATHS, MOST_PATHS, type Settings } from '../../../src-engine/monte-carlo/settings.ts';
  import type { Portfolio, PortfolioChoices } from '../../../src-main/store/portfolios.ts';
  import { format } from '../../lib/format.ts';
  import { marketOf } from '../../state/lists.svelte.ts';
  import Card from '../../ui/Card.svelte';
  import Disclosure from '../../ui/Disclosure.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import BookBehaviourCard from '../behaviour/BookBehaviourCard.svelte';
  import AssumptionsUsed from '../book/AssumptionsUsed.svelte';
  import type { Line } from '../book/lines.ts';
  import { updatePortfolio } from './actions.ts';
  import ShockFields from './ShockFields.svelte';

  /** Each change saves itself. */
  const { portfolio, lines }: { portfolio: Portfolio; lines: readonly Line[] } = $props();

  // Edits build on each other here, since the portfolio itself only catches up once a save has come back.
  let choices = $derived<PortfolioChoices>(portfolio);

  function save(changes: Partial<PortfolioChoices>): void {
    choices = { ...choices, ...changes };
    void attempt(() => updatePortfolio(portfolio.id, changes));
  }

  const saveSettings = (changes: Partial<Settings>): void => save({ settings: { ...choices.settings, ...changes } });

  const powersOfTwo = Array.from({ length: Math.log2(MOST_PATHS / LEAST_PATHS) + 1 }, (_, n) => LEAST_PATHS * 2 ** n);
  const pathOptions = $derived(
    [...new Set([...powersOfTwo, choices.settings.paths])].map((value) => ({ value, label: format.number(value) })),
  );
  const { paths, seed } = $derived(choices.settings);
</script>

<div class="columns">
  <div class="stack">
    <BookBehaviourCard
      value={choices.behaviour}
      {lines}
      market={marketOf(portfolio)}
      settings={choices.settings}
      onchange={(behaviour: BookBehaviour) => save({ behaviour })}
    />
  </div>
  <div class="stack">
    <Card title="Rate shocks" subtitle="The published sizes are from secondary sources, and jurisdictions differ.">
      <ShockFields currency={portfolio.currency} value={choices.shockSizes} onchange={save} />
    </Card>
    <Card>
      <Disclosure label="Advanced" note="How the simulation runs">
        <div class="fields">
          <SelectField
            label="Paths"
            help="More paths leave less simulation error, and take longer in proportion."
            options={pathOptions}
            value={paths}
            onchange={(chosen: number) => saveSettings({ paths: chosen })}
          />
          <NumberField
            label="Seed"
            help="The same seed gives the same figures. Another shows how much is down to the simulation."
            integer
            required
            min={0}
            max={0xffff_ffff}
            value={seed}
            onchange={(typed: number | undefined) => saveSettings({ seed: typed ?? seed })}
          />
        </div>
      </Disclosure>
    </Card>
    <AssumptionsUsed {lines} behaviour={portfolio.behaviour} />
  </div>
</div>
