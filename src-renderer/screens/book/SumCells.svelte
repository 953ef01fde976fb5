<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { sumOf } from '../../../src-main/shared/book/lines.ts';
  import { format } from '../../lib/format.ts';
  import type { TableColumn } from './columns.ts';
  import type { Line } from './lines.ts';

  /** The row of a group, or of the total. Its name takes the columns before the first figure. */
  interface Props {
    name: string;
    lines: readonly Line[];
    columns: readonly TableColumn[];
    /** Undefined for the total. */
    expanded?: boolean;
  }

  const { name, lines, columns, expanded }: Props = $props();
  const sum = $derived(sumOf(lines));
  const span = $derived([...columns, { numeric: true }].findIndex(({ numeric }) => numeric));
</script>

<div role="gridcell" class="name" style:grid-column="span {span}" aria-colspan={span} aria-expanded={expanded}>
  {#if expanded}<ChevronDown size={14} />{:else if expanded === false}<ChevronRight size={14} />{/if}
  <strong class="truncate">{name}</strong>
  <span class="muted small">{format.count(lines.length, 'loan')}</span>
</div>
{#each columns.slice(span) as column (column.key)}
  <div role="gridcell" class="numeric"><strong>{column.total?.(sum)}</strong></div>
{/each}

<style>
  .name {
    display: flex;
    align-items: center;
    gap: 6px;
    min-width: 0;
    font-weight: 400;
    white-space: nowrap;
  }
</style>
