<script lang="ts">
  import { untrack } from 'svelte';
  import { type Dimension, type Group, groupLines } from '../../../src-main/shared/book/groups.ts';
  import { region } from '../../lib/region.svelte.ts';
  import Grid from '../../ui/Grid.svelte';
  import type { TableColumn } from './columns.ts';
  import type { Line } from './lines.ts';
  import LoanCells from './LoanCells.svelte';
  import { selecting, type Selection } from './selection.ts';
  import SumCells from './SumCells.svelte';
  import Tick from './Tick.svelte';
  import type { BookView } from './view.svelte.ts';

  interface Props {
    /** Those that the search and filters let through, in order. */
    lines: readonly Line[];
    columns: readonly TableColumn[];
    grouping: Dimension | undefined;
    view: BookView;
    /** Undefined where loans cannot be edited. */
    selection: Selection | undefined;
    onopen: (line: Line) => void;
    ondelete: () => void;
  }

  type Row = Line | Group<Line>;

  let { lines, columns, grouping, view = $bindable(), selection = $bindable(), onopen, ondelete }: Props = $props();
  let grid = $state<{ moveTo: (index: number) => void }>();
  /** Where the last tick was, from which Shift selects a range. */
  let anchor = 0;

  const groups = $derived(grouping && groupLines(lines, grouping, region.locale));
  const rows = $derived<readonly Row[]>(
    groups?.flatMap((group) => (view.collapsed.includes(group.name) ? [group] : [group, ...group.lines])) ?? lines,
  );

  const membersOf = (row: Row): readonly Line[] => ('lines' in row ? row.lines : [row]);
  const allSelected = (some: readonly Line[]): boolean => some.every(({ terms }) => selection?.has(terms.row));

  const arrangement = $derived([view.search, view.filters, view.sort, view.grouping]);
  let arranged = untrack(() => arrangement);
  $effect(() => {
    if (arrangement !== arranged) untrack(() => grid?.moveTo(0));
    arranged = arrangement;
  });

  function select(some: readonly Line[], on = !allSelected(some)): void {
    selection &&= selecting(selection, some, on);
  }

  function between(from: number, to: number): Line[] {
    return rows.slice(Math.min(from, to), Math.max(from, to) + 1).filter((row) => 'terms' in row);
  }

  function tick(row: Row, index: number, range: boolean): void {
    select(range ? [...between(anchor, index), ...membersOf(row)] : membersOf(row), !allSelected(membersOf(row)));
    anchor = index;
  }

  function open(row: Row): void {
    if ('terms' in row) onopen(row);
    else if (view.collapsed.includes(row.name)) view.collapsed = view.collapsed.filter((name) => name !== row.name);
    else view.collapsed = [...view.collapsed, row.name];
  }

  function onkey(event: KeyboardEvent, from: number): void {
    const [to, row] = [view.place.active, rows[from]];
    if (!selection || !row) return;
    if (event.key === ' ') tick(row, from, event.shiftKey);
    else if (event.key === 'a' && (event.ctrlKey || event.metaKey)) select(lines, true);
    else if (event.key === 'Escape') select(lines, false);
    else if (event.key === 'Delete') ondelete();
    else if (event.shiftKey && event.defaultPrevented) select(between(from, to), true);
    else return;
    event.preventDefault();
  }
</script>

<Grid
  bind:this={grid}
  label="Loans"
  {columns}
  {rows}
  bind:sort={view.sort}
  bind:place={view.place}
  selected={(row: Row) => selection && allSelected(membersOf(row))}
  onopen={open}
  {onkey}
>
  {#snippet corner()}
    {#if selection}
      {@const all = allSelected(lines)}
      {@const some = lines.some(({ terms }) => selection?.has(terms.row))}
      <Tick label="Select all" checked={all} indeterminate={some && !all} tabbable ontick={() => select(lines)} />
    {:else}
      <span class="visually-hidden">Row</span>
    {/if}
  {/snippet}
  {#snippet cells(row: Row, index: number)}
    <div role="gridcell">
      {#if selection}
        <Tick
          label="Select {'terms' in row ? row.terms.id : row.name}"
          checked={allSelected(membersOf(row))}
          ontick={({ shiftKey }: MouseEvent) => tick(row, index, shiftKey)}
        />
      {/if}
    </div>
    {#if 'terms' in row}
      <LoanCells line={row} {columns} />
    {:else}
      <SumCells name={row.name} lines={row.lines} {columns} expanded={!view.collapsed.includes(row.name)} />
    {/if}
  {/snippet}
  {#snippet footer()}
    <div role="gridcell"></div>
    <SumCells name="Total" {lines} {columns} />
  {/snippet}
</Grid>
