<script lang="ts">
  import type { Snippet } from 'svelte';
  import { BLANK } from '../../../src-main/shared/format.ts';
  import { format } from '../../lib/format.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import type { Line } from './lines.ts';

  /** The first loans of a list that the table can show in full. */
  interface Props {
    title: string;
    subtitle: string;
    lines: readonly Line[];
    /** Those after the ID and the borrower. */
    columns: readonly Column<Line>[];
    /** Draws the columns that have no `text`. */
    detail?: Snippet<[Line]>;
    onopen: (line: Line) => void;
    onshowall: () => void;
  }

  const MOST_LISTED = 100;
  const ID: Column<Line> = { label: 'ID' };
  const BORROWER: Column<Line> = { label: 'Borrower', text: ({ terms }) => terms.borrower ?? BLANK };

  const { title, subtitle, lines, columns, detail, onopen, onshowall }: Props = $props();
</script>

<Card {title} {subtitle} flush>
  {#snippet actions()}
    {#if lines.length > MOST_LISTED}
      <span class="muted small">The first {MOST_LISTED} of {format.number(lines.length)}</span>
    {/if}
    <Button small onclick={onshowall}>Show in the table</Button>
  {/snippet}
  <Table label={title} columns={[ID, BORROWER, ...columns]} rows={lines.slice(0, MOST_LISTED)}>
    {#snippet cell(line: Line, column: Column<Line>)}
      {#if column === ID}
        <button type="button" class="link" onclick={() => onopen(line)}>{line.terms.id}</button>
      {:else}
        {@render detail?.(line)}
      {/if}
    {/snippet}
  </Table>
</Card>
