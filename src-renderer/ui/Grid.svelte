<script lang="ts" generics="Row">
  import { type Snippet, untrack } from 'svelte';
  import { CORNER_WIDTH, gridWidth } from './grid-width.ts';
  import GridHeading from './GridHeading.svelte';
  import type { GridColumn, GridPlace, Sort } from './types.ts';

  /** A table of any length: only the rows in sight are in the page. It is one stop for Tab, and arrows move within. */
  interface Props {
    label: string;
    columns: readonly GridColumn[];
    rows: readonly Row[];
    sort: Sort | undefined;
    place: GridPlace;
    selected: (row: Row) => boolean | undefined;
    /** A click or Enter. */
    onopen: (row: Row) => void;
    /** Any other key, once the active row has moved for it from the index `from`. */
    onkey: (event: KeyboardEvent, from: number) => void;
    /** The narrow first cell of the headings. */
    corner: Snippet;
    /** A row's cells: the narrow first one, then one for each column. */
    cells: Snippet<[row: Row, index: number]>;
    footer: Snippet;
  }

  const ROW_HEIGHT = 30;
  const SPARE_ROWS = 8;

  let { label, columns, rows, sort = $bindable(), place = $bindable(), ...parts }: Props = $props();
  const { selected, onopen, onkey, corner, cells, footer } = $derived(parts);
  const id = $props.id();
  let grid: HTMLElement;
  let height = $state(0);

  const tracks = $derived(columns.map(({ width, grow = 1 }) => `minmax(${width}px, ${width + 14 * grow}fr)`).join(' '));
  /** The headings and the footer each cover a row. */
  const rowsInSight = $derived(Math.max(1, Math.floor(height / ROW_HEIGHT) - 2));
  const top = $derived(Math.min(Math.floor(place.scrollTop / ROW_HEIGHT), rows.length - rowsInSight));
  const first = $derived(Math.max(0, top - SPARE_ROWS));
  const drawn = $derived(rows.slice(first, first + rowsInSight + 2 * SPARE_ROWS));
  const active = $derived(Math.min(place.active, rows.length - 1));

  $effect(() => {
    grid.scrollTop = untrack(() => place.scrollTop);
  });

  export function moveTo(index: number): void {
    place.active = Math.max(0, Math.min(index, rows.length - 1));
    const highest = place.active * ROW_HEIGHT;
    grid.scrollTop = Math.min(highest, Math.max(grid.scrollTop, highest + 3 * ROW_HEIGHT - height));
    place.scrollTop = grid.scrollTop;
  }

  function onkeydown(event: KeyboardEvent): void {
    const [from, row] = [active, rows[active]];
    if (event.target !== grid || row === undefined) return;
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: rowsInSight, PageUp: -rowsInSight };
    const step = { ...steps, End: rows.length, Home: -rows.length }[event.key];
    if (step !== undefined) {
      event.preventDefault();
      moveTo(from + step);
    }
    if (event.key === 'Enter') onopen(row);
    else onkey(event, from);
  }

  function click(event: MouseEvent, row: Row, index: number): void {
    place.active = index;
    if (event.target instanceof Element && event.target.closest('label, a')) grid.focus();
    else onopen(row);
  }
</script>

<div
  bind:this={grid}
  bind:clientHeight={height}
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={rows.length + 2}
  aria-multiselectable="true"
  aria-activedescendant={active >= first && active < first + drawn.length ? `${id}-${active}` : undefined}
  style:--tracks="{CORNER_WIDTH}px {tracks}"
  style:--row-height="{ROW_HEIGHT}px"
  style:--least-width="{gridWidth(columns)}px"
  onscroll={() => (place.scrollTop = grid.scrollTop)}
  {onkeydown}
>
  <div role="row" class="headings" aria-rowindex={1}>
    <div role="columnheader">{@render corner()}</div>
    {#each columns as column (column.key)}<GridHeading {column} bind:sort />{/each}
  </div>
  <div role="rowgroup" style:height="{rows.length * ROW_HEIGHT}px" style:padding-top="{first * ROW_HEIGHT}px">
    {#each drawn as row, offset (first + offset)}
      {@const index = first + offset}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the grid takes the keys) -->
      <div
        role="row"
        id="{id}-{index}"
        class:active={index === active}
        aria-rowindex={index + 2}
        aria-selected={selected(row)}
        onclick={(event) => click(event, row, index)}
      >
        {@render cells(row, index)}
      </div>
    {/each}
  </div>
  <div role="row" class="footer" aria-rowindex={rows.length + 2}>{@render footer()}</div>
</div>

<style>
  [role='grid'] {
    position: absolute;
    inset: 0;
    overflow: auto;
    overflow-anchor: none;
    outline: 0;
  }

  [role='row'] {
    display: grid;
    grid-template-columns: var(--tracks);
    align-items: center;
    min-width: var(--least-width);
    height: var(--row-height);
    border-bottom: 1px solid var(--border);
  }

  [role='row'] > :global([role='gridcell']) {
    padding: 0 7px;
  }

  [role='rowgroup'] > :hover {
    background: var(--surface-hover);
    cursor: pointer;
  }

  [role='rowgroup'] > [aria-selected='true'] {
    background: var(--accent-soft);
  }

  :focus-visible .active {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  .headings,
  .footer {
    position: sticky;
    z-index: 1;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }

  .headings {
    /* At a fractional height, a line of the rows would show above it. */
    top: -1px;
  }

  .footer {
    bottom: 0;
    border-bottom: 0;
    font-weight: 600;
  }
</style>
