<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { monthsAsTenor } from '../../../src-engine/dates/tenor.ts';
  import { MOST_MONTHS } from '../../../src-engine/loans/field-types.ts';
  import { withTermMargin } from '../../../src-engine/market/edits.ts';
  import { MARGIN_FIELD } from '../../lib/rate-field.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import Table from '../../ui/Table.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { Column } from '../../ui/types.ts';
  import type { TabProps } from './actions.ts';
  import SavedNumber from './SavedNumber.svelte';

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
  const added = $state<{ rating?: string; months?: number; margin?: number }>({});

  function set(rating: string, tenor: string, margin: number | undefined): Promise<void> {
    const said = `The ${tenor} margin of ${rating} was ${margin === undefined ? 'removed' : 'saved'}.`;
    return save(said, (now) => withTermMargin(now, rating, tenor, margin));
  }

  function add(): void {
    const { rating, months, margin } = added;
    if (rating === undefined || months === undefined) return;
    void attempt(() => set(rating, monthsAsTenor(months), margin));
    adding = false;
  }

  function open(): void {
    added.rating = ratings.find((name) => name === added.rating) ?? ratings[0];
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
        {#key `${rating} ${tenor}`}
          {#if column === MARGIN}
            <SavedNumber
              {...MARGIN_FIELD}
              label="{rating}, {tenor}: margin"
              hideLabel
              digits={1}
              value={margin}
              onsave={(typed: number) => set(rating, tenor, typed)}
            />
          {:else}
            <Button
              small
              variant="ghost"
              icon={X}
              label="Remove {rating}, {tenor}"
              onclick={() => attempt(() => set(rating, tenor, undefined))}
            />
          {/if}
        {/key}
      {/snippet}
    </Table>
  {/if}
</Card>

{#if adding}
  <Dialog title="Add a margin" onclose={() => (adding = false)} onsubmit={add}>
    <SelectField label="Rating" options={ratings.map((value) => ({ value, label: value }))} bind:value={added.rating} />
    <div class="fields">
      <NumberField
        label="Remaining term"
        unit="months"
        integer
        required
        min={1}
        max={MOST_MONTHS}
        bind:value={added.months}
      />
      <NumberField {...MARGIN_FIELD} label="Margin" required bind:value={added.margin} />
    </div>
    {#snippet footer()}
      <Button onclick={() => (adding = false)}>Cancel</Button>
      <Button type="submit" variant="primary">Add</Button>
    {/snippet}
  </Dialog>
{/if}
