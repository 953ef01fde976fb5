<script lang="ts">
  import { formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
  import { InputError } from '../../../src-engine/errors.ts';
  import { totalDrawn } from '../../../src-engine/loans/draws.ts';
  import { type PaymentLine, paymentLine } from '../../../src-engine/loans/periods.ts';
  import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
  import { knownBalance, paymentsToCome, type Standing, standingOn } from '../../../src-engine/loans/standing.ts';
  import type { Market } from '../../../src-engine/market/market.ts';
  import { format } from '../../lib/format.ts';
  import { todaysDate } from '../../lib/today.ts';
  import Card from '../../ui/Card.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import PayoffCard from './PayoffCard.svelte';

  interface Props {
    contract: ResolvedLoan;
    market: Market | undefined;
    currency: string;
  }

  type Row = Omit<PaymentLine, 'date' | 'balance'> & Partial<PaymentLine> & { readonly number?: number };

  const SPANS = [
    { value: 'coming', label: 'To come' },
    { value: 'all', label: 'From the start' },
  ] as const;

  const { contract, market, currency }: Props = $props();
  let span = $state<(typeof SPANS)[number]['value']>('coming');

  const today = $derived(parseDate(market?.valuationDate ?? todaysDate()));
  /** Undefined for a loan that has ended. */
  const standing = $derived.by((): Standing | undefined => {
    try {
      return standingOn(contract, today);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  });
  const past = $derived(
    (standing ? standing.loan.periods.slice(0, standing.position.next) : contract.periods).map((period) =>
      paymentLine(contract.terms, period),
    ),
  );
  const showsPast = $derived(span === 'all' || !standing);
  const rows = $derived(
    [...past, ...(standing ? paymentsToCome(standing) : [])]
      .map((line, index): Row => ({ number: index + 1, ...line }))
      .slice(showsPast ? 0 : past.length),
  );
  const sumOf = (part: 'payment' | 'interest' | 'principal'): number =>
    rows.reduce((cents, row) => cents + Math.round(row[part] * 100), 0) / 100;
  const total = $derived({ payment: sumOf('payment'), interest: sumOf('interest'), principal: sumOf('principal') });

  const amount = (label: string, part: 'payment' | 'interest' | 'principal' | 'balance' | 'drawn'): Column<Row> => ({
    label,
    numeric: true,
    text: (row) => (row[part] === undefined ? '' : format.number(row[part], 2)),
  });
  const RATE: Column<Row> = { label: 'Rate', numeric: true, text: ({ rate }: Row) => format.cell(rate, 'percent') };
  const columns: Column<Row>[] = $derived([
    { label: 'No.', text: ({ number }: Row) => (number === undefined ? 'Total' : String(number)) },
    { label: 'Date', numeric: true, text: ({ date }: Row) => (date === undefined ? '' : format.date(date)) },
    ...(rows.some(({ rate }) => rate !== undefined) ? [RATE] : []),
    ...(rows.some(({ drawn }) => drawn) ? [amount('Drawn', 'drawn')] : []),
    amount('Payment', 'payment'),
    amount('Interest', 'interest'),
    amount('Principal', 'principal'),
    amount('Balance', 'balance'),
  ]);
  const projected = $derived(
    contract.projection ? ' Rates after a reset are today’s forward rates, and will differ.' : '',
  );

  /** How the payments to come follow a current balance that is not the scheduled one. */
  const offSchedule = $derived.by(() => {
    if (!standing || standing.position.undrawn > 0) return '';
    const { balance } = standing.position;
    const drawn = totalDrawn(standing.loan.periods[standing.position.next]?.draws ?? []);
    const gap = balance - (past.at(-1)?.balance ?? 0) - drawn;
    if (Math.abs(gap) < 0.005) return '';
    const end = standing.loan.periods.at(-1)?.end ?? contract.terms.maturity;
    const ending = end < contract.terms.maturity ? `, so the loan ends early, on ${format.date(formatDate(end))}` : '';
    return (
      ` The current balance, ${format.number(balance, 2)}, is ${format.number(Math.abs(gap), 2)} ` +
      `${gap < 0 ? 'below' : 'above'} the schedule’s. ` +
      (knownBalance(contract.terms, today)
        ? `The stated instalment stands${ending}.`
        : 'The payments to come scale to it.')
    );
  });
</script>

{#if standing}<PayoffCard {contract} {market} {currency} {today} />{/if}
<Card title="Schedule" subtitle="{format.count(rows.length, 'payment')}, in {currency}.{projected}{offSchedule}" flush>
  {#snippet actions()}
    {#if standing && past.length > 0}<Segmented label="Payments shown" options={SPANS} bind:value={span} />{/if}
  {/snippet}
  <Table label="Schedule" {columns} {rows} {total} maxHeight={372} />
</Card>
