<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { parseDate } from '../../../src-engine/dates/calendar.ts';
  import { type Credit, MOST_SPREAD_VOLATILITY } from '../../../src-engine/market/credit.ts';
  import { survivalCurve } from '../../../src-engine/market/curve.ts';
  import {
    SPREAD_YEARS,
    spreadOf,
    withCreditFigures,
    withoutRating,
    withRating,
    withSpread,
  } from '../../../src-engine/market/edits.ts';
  import { format } from '../../lib/format.ts';
  import { MARGIN_FIELD } from '../../lib/rate-field.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Table from '../../ui/Table.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { Column, NumberFieldProps } from '../../ui/types.ts';
  import type { TabProps } from './actions.ts';
  import SavedNumber from './SavedNumber.svelte';

  type Row = [name: string, credit: Credit];

  interface Editable extends Column<Row> {
    readonly figure: 'spread' | 'recovery' | 'margin' | 'volatility' | 'meanReversion';
    readonly field: Pick<NumberFieldProps, 'unit' | 'exponent' | 'min' | 'max'>;
  }

  const { market, save }: Pick<TabProps, 'market' | 'save'> = $props();
  let adding = $state(false);
  let addedSpread = $state<number>();
  let search = $state('');

  /** With more than this, the table scrolls and can be searched. */
  const FEW = 12;
  const MOST_SHOWN = 200;
  const all = $derived(Object.entries(market.credit));
  const found = $derived(all.filter(([name]) => name.toLowerCase().includes(search.trim().toLowerCase())));

  const BP = { unit: 'bp', exponent: -4, min: 0, max: 1 };
  const PERCENT = { unit: '%', exponent: -2, min: 0, max: 1 };
  const editable = (figure: Editable['figure'], label: string, field: Editable['field'], help: string): Editable => ({
    figure,
    label,
    field,
    help,
    numeric: true,
  });
  const defaultWithin = (years: number): Column<Row> => ({
    label: `Default, ${years}Y`,
    help: `The chance of default within ${format.count(years, 'year')} that the spread implies. It is for pricing, not a forecast.`,
    numeric: true,
    text: ([, { hazard }]) => format.percent(1 - survivalCurve(parseDate(market.valuationDate), hazard)(years)),
  });
  const columns: (Column<Row> | Editable)[] = [
    { label: 'Rating', text: ([name]) => name },
    editable(
      'spread',
      `Spread, ${SPREAD_YEARS}Y`,
      BP,
      'The expected loss a year. Typing over it scales the rating’s whole curve.',
    ),
    defaultWithin(1),
    defaultWithin(5),
    editable(
      'recovery',
      'Recovery',
      PERCENT,
      'The share recovered after a default. Changing it keeps the chances of default, and moves the spread.',
    ),
    editable('margin', 'Margin', MARGIN_FIELD, 'On top of the spread, for funding, cost and liquidity.'),
    editable(
      'volatility',
      'Volatility',
      { ...PERCENT, max: MOST_SPREAD_VOLATILITY },
      'How much the spread moves in a year, as a share of itself.',
    ),
    editable('meanReversion', 'Reversion', { ...PERCENT, max: 5 }, 'How much of a move in the spread fades in a year.'),
    { label: 'Remove', numeric: true },
  ];

  function set(name: string, { figure }: Editable, value: number): Promise<void> {
    return save(`${name} saved.`, (now) =>
      figure === 'spread' ? withSpread(now, name, value) : withCreditFigures(now, name, { [figure]: value }),
    );
  }
</script>

<Card title="Ratings and names" subtitle="A loan names one of these, or one of your own grades." flush>
  {#snippet actions()}
    {#if all.length > FEW || search}<TextField
        label="Find a rating"
        hideLabel
        placeholder="Find…"
        bind:value={search}
      />{/if}
    <Button small icon={Plus} onclick={() => (adding = true)}>Add a rating</Button>
  {/snippet}
  {#if found.length === 0}
    <EmptyState
      title="No ratings"
      text={search ? 'None has that in its name.' : 'Import credit figures, or add a rating.'}
    />
  {:else}
    <Table label="Ratings" {columns} rows={found.slice(0, MOST_SHOWN)} maxHeight={35 * (FEW + 1)}>
      {#snippet cell([name, credit]: Row, column: Column<Row> | Editable)}
        {#key name}
          {#if 'figure' in column && column.figure === 'margin' && credit.marginByTerm}
            <Badge help="Its margins are under Rate sheet.">By term</Badge>
          {:else if 'figure' in column}
            <SavedNumber
              label="{name}: {column.label}"
              hideLabel
              digits={1}
              {...column.field}
              value={column.figure === 'spread' ? spreadOf(market, credit) : credit[column.figure]}
              onsave={(value: number) => set(name, column, value)}
            />
          {:else}
            <Button
              small
              variant="ghost"
              icon={X}
              label="Remove {name}"
              onclick={() => attempt(() => save(`${name} removed.`, (now) => withoutRating(now, name)))}
            />
          {/if}
        {/key}
      {/snippet}
    </Table>
  {/if}
</Card>
{#if found.length > MOST_SHOWN}
  <p class="muted small">The first {MOST_SHOWN} of {format.number(found.length)} are shown. Find the others by name.</p>
{/if}

{#if adding}
  <NameDialog
    title="Add a rating"
    label="Rating or name"
    action="Add"
    onsubmit={(name: string) => save(`${name} added.`, (now) => withRating(now, name, addedSpread ?? 0))}
    onclose={() => (adding = false)}
  >
    <NumberField
      label="Spread"
      note="The same for every term, with 40% recovery."
      required
      {...BP}
      bind:value={addedSpread}
    />
  </NameDialog>
{/if}
