<script lang="ts" generics="Row">
  import type { Row } from '../../../src-main/importers/table/table.ts';
  import { format } from '../../lib/format.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';

  /** A card with a long table, a page at a time. */
  interface Props {
    title: string;
    subtitle: string;
    /** Names the table. */
    label: string;
    columns: readonly Column<Row>[];
    rows: readonly Row[];
  }

  const ROWS_A_PAGE = 200;

  const { title, subtitle, label, columns, rows }: Props = $props();
  let wanted = $state(0);
  const from = $derived(wanted < rows.length ? wanted : 0);
  const to = $derived(Math.min(from + ROWS_A_PAGE, rows.length));
</script>

<Card {title} {subtitle} flush>
  {#snippet actions()}
    {#if rows.length > ROWS_A_PAGE}
      <span class="muted small">{format.number(from + 1)} to {format.number(to)}</span>
      <Button small disabled={from === 0} onclick={() => (wanted = from - ROWS_A_PAGE)}>Previous</Button>
      <Button small disabled={to === rows.length} onclick={() => (wanted = to)}>Next</Button>
    {/if}
  {/snippet}
  <Table {label} {columns} rows={rows.slice(from, to)} />
</Card>
