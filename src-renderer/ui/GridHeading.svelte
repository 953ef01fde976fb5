<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Tooltip from './Tooltip.svelte';
  import type { GridColumn, Sort } from './types.ts';

  let { column, sort = $bindable() }: { column: GridColumn; sort: Sort | undefined } = $props();
  const id = $props.id();
  const own = $derived(sort?.key === column.key ? sort : undefined);

  /** Up, then down, then back to the rows' own order. */
  function turn(): void {
    sort = own?.descending ? undefined : { key: column.key, descending: own !== undefined };
  }
</script>

<div role="columnheader" aria-sort={own && (own.descending ? 'descending' : 'ascending')}>
  <button type="button" class:end={column.numeric} class:own aria-describedby={column.help && id} onclick={turn}>
    {column.label}
    {#if own?.descending}<ArrowDown size={12} />{:else if own}<ArrowUp size={12} />{/if}
  </button>
  {#if column.help}<Tooltip {id} text={column.help} />{/if}
</div>

<style>
  button {
    display: flex;
    align-items: center;
    gap: 2px;
    width: 100%;
    height: 28px;
    padding: 0 7px;
    border: 0;
    background: none;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 520;
    line-height: 13px;
    text-align: left;
    outline-offset: -2px;
    cursor: pointer;
  }

  button:hover,
  .own {
    color: var(--text);
  }

  .end {
    flex-direction: row-reverse;
    text-align: right;
  }
</style>
