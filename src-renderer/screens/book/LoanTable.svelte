<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import Minimize from '@lucide/svelte/icons/minimize-2';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Search from '@lucide/svelte/icons/search';
  import Trash from '@lucide/svelte/icons/trash';
  import { type Dimensions, tagsIn } from '../../../src-main/shared/book/groups.ts';
  import { format } from '../../lib/format.ts';
  import { preferences } from '../../lib/preferences.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Menu from '../../ui/Menu.svelte';
  import ColumnMenu from './ColumnMenu.svelte';
  import { fitted, tableColumns } from './columns.ts';
  import FilterMenu from './FilterMenu.svelte';
  import type { Line } from './lines.ts';
  import LoanGrid from './LoanGrid.svelte';
  import { filterLines, searchLines, sortLines } from './query.ts';
  import { type LoanActions, NOTHING_SELECTED, type Selection } from './selection.ts';
  import type { BookView } from './view.svelte.ts';

  interface Props {
    lines: readonly Line[];
    dimensions: Dimensions;
    currency: string;
    view: BookView;
    actions: LoanActions | undefined;
    onopen: (line: Line) => void;
  }

  let { lines, dimensions, currency, view = $bindable(), actions, onopen }: Props = $props();
  let selection = $state.raw(NOTHING_SELECTED);
  let width = $state(0);

  const chosenColumns = $derived(preferences.value.loanColumns);
  const wanted = $derived(tableColumns(lines, chosenColumns));
  const columns = $derived(chosenColumns ? wanted : fitted(wanted, width));
  // Sorting comes first: it is the slow step, and typing a search then need not repeat it.
  const sorted = $derived.by(() => {
    const column = wanted.find(({ key }) => key === view.sort?.key);
    return column ? sortLines(lines, column.sortKey, view.sort?.descending ?? false) : lines;
  });
  const filtered = $derived(filterLines(sorted, view.filters, dimensions));
  const shown = $derived(searchLines(filtered, view.search));
  /** A loan that a filter hides is never edited or deleted unseen. */
  const chosen = $derived(selection.size === 0 ? [] : shown.filter(({ terms }) => selection.has(terms.row)));
  const grouping = $derived(view.grouping && dimensions[view.grouping]);

  const groupings = $derived(
    ([undefined, 'rating', 'rateType', 'clause', 'maturity', 'borrower', ...tagsIn(lines)] as const).map((name) => ({
      label: name ? dimensions[name].label : 'No groups',
      checked: name === view.grouping,
      onselect: () => Object.assign(view, { grouping: name, collapsed: [] }),
    })),
  );

  function showAll(): void {
    view.search = '';
    view.filters = [];
  }

  function remove(): void {
    if (chosen.length > 0) actions?.remove(chosen);
    selection = NOTHING_SELECTED;
  }
</script>

<div class="table">
  <Card flush>
    <div class="tools" bind:clientWidth={width}>
      <label class="search muted">
        <Search size={14} />
        <input class="control" type="search" placeholder="Search" aria-label="Search loans" bind:value={view.search} />
      </label>
      <FilterMenu {lines} {dimensions} bind:filters={view.filters} />
      <Menu label={grouping ? `By ${grouping.label.toLowerCase()}` : 'Group'} icon={Layers} items={groupings} />
      <ColumnMenu shown={columns.map(({ key }) => key)} />
      <span class="push muted small truncate" role="status">
        {#if chosen.length > 0}
          {format.number(chosen.length)} selected
        {:else}
          {shown.length < lines.length ? `${format.number(shown.length)} of` : ''}
          {format.count(lines.length, 'loan')} · amounts in {currency}
        {/if}
      </span>
      {#if chosen.length > 0}
        <Button icon={Pencil} onclick={() => actions?.edit(chosen)}>Edit</Button>
        <Button icon={Trash} variant="danger" onclick={remove}>Delete</Button>
      {:else if view.filters.length > 0}
        <Button variant="ghost" onclick={showAll}>Show all</Button>
      {/if}
      <Button
        variant="ghost"
        icon={view.chartsShown ? Maximize : Minimize}
        label={view.chartsShown ? 'Enlarge the table' : 'Show the charts'}
        onclick={() => (view.chartsShown = !view.chartsShown)}
      />
    </div>
    {#if shown.length === 0}
      <EmptyState title="No loan matches" text="Try other words, or fewer filters.">
        <Button onclick={showAll}>Clear search and filters</Button>
      </EmptyState>
    {:else}
      <div class="rows">
        <LoanGrid
          lines={shown}
          {columns}
          {grouping}
          bind:view
          bind:selection={() => actions && selection, (next: Selection | undefined) => (selection = next ?? selection)}
          {onopen}
          ondelete={remove}
        />
      </div>
    {/if}
  </Card>
</div>

<style>
  .table {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
  }

  .tools {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-2) var(--space-2) 10px;
  }

  .search {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    width: 220px;
  }

  .search > :global(svg) {
    position: absolute;
    left: 9px;
  }

  input {
    padding-left: 29px;
    color: var(--text);
  }

  .rows {
    position: relative;
    flex: 1;
    /* The rows give up the room that a message takes, so that the total stays in sight. */
    min-height: max(110px, 144px - var(--messages-height, 0px));
  }
</style>
