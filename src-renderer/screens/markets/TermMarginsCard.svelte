<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { withTermMargin } from '../../../src-engine/market/edits.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import type { TabProps } from './actions.ts';
  import TermPointCell from './TermPointCell.svelte';
  import TermPointDialog from './TermPointDialog.svelte';

  const { market, save }: Pick<TabProps, 'market' | 'save'> = $props();

  type Row = readonly [rating: string, tenor: string, margin: number];

  const MARGIN: Column<Row> = { label: 'Margin', numeric: true };
  const columns: Column<Row>[] = [
    { label: 'Rating', text: ([rating]) => rating },
    { label: 'Remaining term', text: ([, tenor]) => tenor },
    MARGIN,
    { label: 'Remove', numeric: true },
  ];
  const ratings = $derived(Object.keys(market.credit));
  const rows = $derived(
    ratings.flatMap((name) => (market.credit[name]?.marginByTerm ?? []).map((point): Row => [name, ...point])),
  );
  let adding = $state(false);
  let chosen = $state('');

  function set(rating: string, tenor: string, margin: number | undefined): Promise<void> {
    const said = `The ${tenor} margin of ${rating} was ${margin === undefined ? 'removed' : 'saved'}.`;
    return save(said, (now) => withTermMargin(now, rating, tenor, margin));
  }

  function open(): void {
    chosen = ratings.find((name) => name === chosen) ?? ratings[0] ?? '';
    adding = true;
  }
</script>

<Card
  title="Margins by term"
  subtitle="A loan’s margin is read at its remaining term: on a line between these, and level beyond them. Other ratings keep their one margin."
  flush
>
  {#snippet actions()}
    <Button small icon={Plus} disabled={ratings.length === 0} onclick={open}>Add a margin</Button>
  {/snippet}
  {#if rows.length > 0}
    <Table label="Margins by term" {columns} {rows} maxHeight={420}>
      {#snippet cell([rating, tenor, margin]: Row, column: Column<Row>)}
        <TermPointCell
          name="{rating}, {tenor}"
          figure="margin"
          value={column === MARGIN ? margin : undefined}
          onset={(typed: number | undefined) => set(rating, tenor, typed)}
        />
      {/snippet}
    </Table>
  {/if}
</Card>

{#if adding}
  <TermPointDialog
    title="Add a margin"
    label="Margin"
    onadd={(tenor: string, margin: number) => set(chosen, tenor, margin)}
    onclose={() => (adding = false)}
  >
    <SelectField label="Rating" options={ratings.map((value) => ({ value, label: value }))} bind:value={chosen} />
  </TermPointDialog>
{/if}
