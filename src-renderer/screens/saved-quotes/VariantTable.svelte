<script lang="ts">
  import type { QuoteSummary } from '../../../src-main/store/quotes.ts';
  import Explained from '../../ui/Explained.svelte';
  import QuoteStatus from './QuoteStatus.svelte';
  import type { Comparison, Row } from './rows.ts';
  import VariantActions from './VariantActions.svelte';

  /** A column for each variant. */
  const { variants, comparison }: { variants: readonly QuoteSummary[]; comparison: Comparison } = $props();
</script>

{#snippet group(title: string, rows: readonly Row[])}
  <tbody>
    <tr><th class="group muted small" scope="rowgroup" colspan={variants.length + 1}>{title}</th></tr>
    {#each rows as { label, help, text }, index (index)}
      <tr>
        <th scope="row" class="muted">
          {#if help}<Explained {help}>{label}</Explained>{:else}{label}{/if}
        </th>
        {#each variants as variant (variant.id)}<td>{text(variant)}</td>{/each}
      </tr>
    {/each}
  </tbody>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="scroll" tabindex="0" role="group" aria-label="Variants side by side">
  <table aria-label="Variants side by side" style:--variants={variants.length}>
    <thead>
      <tr>
        <td></td>
        {#each variants as quote (quote.id)}
          <th scope="col">
            <p>{quote.name}</p>
            <QuoteStatus {quote} />
          </th>
        {/each}
      </tr>
      <tr class="actions">
        <td></td>
        {#each variants as quote (quote.id)}<td><VariantActions {quote} /></td>{/each}
      </tr>
    </thead>
    {#if comparison.differing.length > 0}{@render group('Terms that differ', comparison.differing)}{/if}
    {@render group('Figures', comparison.figures)}
  </table>
</div>

<style>
  .scroll {
    position: relative;
    overflow: auto;
    outline-offset: -2px;
  }

  table {
    width: 100%;
    min-width: calc(180px + var(--variants) * 170px);
    border-spacing: 0;
    table-layout: fixed;
  }

  th,
  td {
    height: 31px;
    padding: var(--space-1) 14px;
    border-top: 1px solid var(--border);
    font-variant-numeric: tabular-nums;
    text-align: right;
    overflow-wrap: anywhere;
  }

  tr > :first-child {
    position: sticky;
    left: 0;
    width: 180px;
    background: var(--surface);
    font-weight: inherit;
    text-align: left;
  }

  tr > .group {
    height: 26px;
    background: var(--surface-sunken);
    font-weight: 520;
  }

  thead th {
    padding-top: var(--space-2);
    vertical-align: top;
  }

  .actions > td {
    padding-bottom: var(--space-3);
    padding-left: 0;
    border-top: 0;
    vertical-align: top;
  }

  p {
    margin-bottom: var(--space-1);
    font-weight: 600;
  }
</style>
