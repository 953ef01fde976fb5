<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import type { Row } from '../../src-main/importers/table/table.ts';
  import Explained from './Explained.svelte';
  import type { Column } from './types.ts';

  /** A table of up to some hundreds of rows. */
  interface Props {
    label: string;
    columns: readonly Column<Row>[];
    rows: readonly Row[];
    /** A last row, set in bold. */
    total?: Row;
    highlight?: (row: Row) => boolean;
    /** In pixels. Beyond it the rows scroll under the headings. */
    maxHeight?: number;
    /** Draws the columns that have no `text`. */
    cell?: Snippet<[Row, Column<Row>]>;
  }

  const { label, columns, rows, total, highlight, maxHeight, cell }: Props = $props();
</script>

{#snippet line(row: Row)}
  <tr class:highlight={highlight?.(row)}>
    {#each columns as column, index (index)}
      <td class:numeric={column.numeric}>
        {#if column.text}{column.text(row)}{:else}{@render cell?.(row, column)}{/if}
      </td>
    {/each}
  </tr>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div tabindex="0" role="group" aria-label={label} style:max-height={maxHeight && `${maxHeight}px`}>
  <table aria-label={label}>
    <thead>
      <tr>
        {#each columns as { label, help, numeric }, index (index)}
          <th scope="col" class:numeric>
            {#if help}<Explained {help}>{label}</Explained>{:else}{label}{/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row, index (index)}{@render line(row)}{/each}
    </tbody>
    {#if total}<tfoot>{@render line(total)}</tfoot>{/if}
  </table>
</div>

<style>
  div {
    position: relative;
    overflow: auto;
    outline-offset: -2px;
  }

  table {
    width: 100%;
    border-spacing: 0;

    @container (width < 640px) {
      font-size: var(--text-sm);
    }
  }

  th,
  td {
    height: 31px;
    padding: var(--space-1) var(--space-2);

    &:first-child {
      padding-left: 14px;
    }

    &:last-child {
      padding-right: 14px;
    }
  }

  th {
    position: sticky;
    top: 0;
    z-index: 1;
    border-block: 1px solid var(--border);
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 520;
    white-space: nowrap;
  }

  th:not(.numeric) {
    text-align: left;
  }

  tr + tr > td {
    border-top: 1px solid var(--border);
  }

  tfoot td {
    border-top: 1px solid var(--border-strong);
    font-weight: 600;
  }

  .highlight {
    background: var(--accent-soft);
  }
</style>
