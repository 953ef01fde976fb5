<script lang="ts">
  import type { Book, Quote } from '../../../src-engine/pricing/results.ts';
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Notice from '../../ui/Notice.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import RiskFigures from '../book/RiskFigures.svelte';
  import { follow } from './follow.svelte.ts';
  import Followed from './Followed.svelte';

  interface Props {
    question: Question;
    quote: Quote;
    currency: string;
    /** The loan's own. Another price that is typed here is only tried. */
    givenPrice: number | undefined;
  }

  const { question, quote, currency, givenPrice }: Props = $props();
  let price = $derived(givenPrice);
  const { label, help } = FIGURES.optionAdjustedSpread;
  const risk = follow(
    () => question,
    (json, watch) => job(api.quote.risk.$post({ json }), watch),
  );
  const spread = follow(
    () => (price === undefined ? undefined : { ...question, loan: { ...question.loan, marketPrice: price } }),
    (json, watch) => job(api.quote.spread.$post({ json }), watch),
  );
</script>

<Followed answer={risk}>
  {#snippet children({ totals, notices }: Book)}
    {#each notices as notice, index (index)}<Notice>{notice}</Notice>{/each}
    <RiskFigures {totals} {currency} />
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
        {#snippet children(found: number | null)}
          <p role="status">
            {#if found === null}
              No spread gives that price.
            {:else}
              That price implies a spread of <strong>{format.basisPoints(found, 1)}</strong>.
            {/if}
          </p>
        {/snippet}
      </Followed>
    {/if}
  </div>
</Card>

<style>
  .spread {
    display: grid;
    grid-template-columns: 150px minmax(0, 1fr);
    align-items: end;
    gap: var(--space-3);
  }

  p {
    padding-bottom: 6px;
  }
</style>
