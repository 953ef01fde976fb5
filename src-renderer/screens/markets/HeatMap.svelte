<script lang="ts">
  import { monthsAsTenor, tenorDate } from '../../../src-engine/dates/tenor.ts';
  import type { FittedQuote } from '../../../src-engine/market/fits.ts';
  import { swaptionName } from '../../../src-main/shared/labels/swaptions.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Segmented from '../../ui/Segmented.svelte';

  const { quotes }: { quotes: readonly FittedQuote[] } = $props();

  /** An error of this many basis points has the full colour, so that a close fit looks pale. */
  const FULL_BP = 5;
  /** In percent. Any more, and the figures on it would be hard to read. */
  const FULL_STRENGTH = 50;
  const VIEWS = [
    { value: 'error', label: 'Errors' },
    { value: 'marketBp', label: 'Quotes' },
    { value: 'modelBp', label: 'Model' },
  ] as const;
  let view = $state<(typeof VIEWS)[number]['value']>('error');

  const expiries = $derived(
    [...new Set(quotes.map(({ expiry }) => expiry))].sort((a, b) => tenorDate(0, a) - tenorDate(0, b)),
  );
  const lengths = $derived([...new Set(quotes.map(({ swapMonths }) => swapMonths))].sort((a, b) => a - b));

  function wash(error: number): string {
    const strength = FULL_STRENGTH * Math.min(Math.abs(error) / FULL_BP, 1);
    return `color-mix(in srgb, var(--series-${error > 0 ? 'red' : 'blue'}) ${strength}%, transparent)`;
  }
</script>

<Card
  title="Errors of the fit"
  subtitle="Model less quote, in basis points of normal volatility: red is above and blue below. Quotes in italics were not fitted."
>
  {#snippet actions()}<Segmented label="Figures to show" options={VIEWS} bind:value={view} />{/snippet}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <div tabindex="0" role="group" aria-label="Heat map">
    <table class="small" aria-label="Errors of the fit">
      <thead>
        <tr>
          <th scope="col">Expiry \ swap</th>
          {#each lengths as months (months)}<th scope="col">{monthsAsTenor(months)}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each expiries as expiry (expiry)}
          <tr>
            <th scope="row">{expiry}</th>
            {#each lengths as months (months)}
              {@const quote = quotes.find((each) => each.expiry === expiry && each.swapMonths === months)}
              {#if quote}
                {@const error = quote.modelBp - quote.marketBp}
                <td
                  class:unfitted={!quote.fitted}
                  style:background={quote.fitted ? wash(error) : undefined}
                  title="{swaptionName(quote)}: quoted at {format.number(quote.marketBp, 1)} bp, model {format.number(
                    quote.modelBp,
                    1,
                  )} bp"
                >
                  {view === 'error' ? format.signed(error, 1) : format.number(quote[view], 1)}
                </td>
              {:else}
                <td></td>
              {/if}
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</Card>

<style>
  div {
    overflow-x: auto;
  }

  table {
    width: 100%;
    border-spacing: 2px;
    font-variant-numeric: tabular-nums;
  }

  th,
  td {
    padding: 1px var(--space-2);
    border-radius: 3px;
    text-align: right;
    white-space: nowrap;
  }

  th {
    color: var(--text-muted);
    font-weight: 520;
  }

  th:first-child {
    width: 0;
  }

  .unfitted {
    color: var(--text-muted);
    font-style: italic;
  }
</style>
