<script lang="ts">
  import type { Book, Durations, Quote } from '../../../src-engine/pricing/results.ts';
  import type { SolvedSpread } from '../../../src-engine/pricing/risk/spread.ts';
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Facts from '../../ui/Facts.svelte';
  import Notice from '../../ui/Notice.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { DURATIONS, figureFacts } from '../book/figure-facts.ts';
  import RiskFigures from '../book/RiskFigures.svelte';
  import { follow, PAUSES } from './follow.svelte.ts';
  import Followed from './Followed.svelte';

  interface Props {
    question: Question;
    quote: Quote;
    currency: string;
    /** The loan's own. Another price that is typed here is only tried. */
    givenPrice: number | undefined;
    /** Given where the loan may be changed from here: takes the extra margin that gives the price. */
    onanchor: ((extraMargin: number) => void) | undefined;
  }

  const { question, quote, currency, givenPrice, onanchor }: Props = $props();
  let price = $derived(givenPrice);
  const { label, help } = FIGURES.optionAdjustedSpread;
  /** The other figures wait for these, so as not to slow them. */
  let first: Promise<unknown> | undefined;
  const durations = follow(
    () => question,
    (json, watch) => (first = job(api.quote.duration.$post({ json }), watch)),
    PAUSES.headline,
  );
  const risk = follow(
    () => question,
    async (json, watch) => {
      await Promise.allSettled([first]);
      return job(api.quote.risk.$post({ json }), watch);
    },
  );
  const spread = follow(
    () => (price === undefined ? undefined : { ...question, loan: { ...question.loan, marketPrice: price } }),
    (json, watch) => job(api.quote['solved-spread'].$post({ json }), watch),
  );
</script>

<Followed answer={durations}>
  {#snippet children(figures: Durations)}
    <Card title="Duration and convexity"><Facts facts={figureFacts(figures, currency, DURATIONS)} /></Card>
  {/snippet}
</Followed>
<Followed answer={risk}>
  {#snippet children({ totals, notices }: Book)}
    {#each notices as notice, index (index)}<Notice>{notice}</Notice>{/each}
    <RiskFigures {totals} {currency} withoutDurations />
  {/snippet}
</Followed>
<Card title={label} {help}>
  <div class="spread">
    <NumberField
      label="Price to try"
      help="A price per 100, without accrued interest. The loan stays as it is."
      unit="per 100"
      placeholder={format.number(quote.price, 2)}
      min={1}
      max={300}
      bind:value={price}
    />
    {#if price === undefined}
      <p class="muted">Give a price to see the spread that it implies.</p>
    {:else}
      <Followed answer={spread}>
        {#snippet children(found: SolvedSpread | null)}
          <p role="status">
            {#if found === null}
              No spread gives that price.
            {:else}
              That price implies a spread of <strong>{format.basisPoints(found.spread, 1)}</strong>.
              {found.notices.join(' ')}
            {/if}
          </p>
          {#if found && onanchor}<div>
              <Button small onclick={() => onanchor(Number(((quote.extraMargin ?? 0) + found.spread).toFixed(7)))}>
                Anchor to this price
              </Button>
            </div>{/if}
        {/snippet}
      </Followed>
    {/if}
  </div>
</Card>

<style>
  .spread {
    display: grid;
    grid-template-columns: 150px minmax(0, 1fr);
    align-items: start;
    gap: var(--space-3);
  }

  p {
    padding-top: 26px;
  }
</style>
