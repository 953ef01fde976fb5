<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
  import { totalDrawn } from '../../../src-engine/loans/draws.ts';
  import type { PaymentLine } from '../../../src-engine/loans/periods.ts';
  import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
  import { scheduleLines, totalsOf } from '../../../src-engine/loans/schedule-lines.ts';
  import { knownBalance } from '../../../src-engine/loans/standing.ts';
  import type { Market } from '../../../src-engine/market/market.ts';
  import { api, job } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { region } from '../../lib/region.svelte.ts';
  import { todaysDate } from '../../lib/today.ts';
  import Card from '../../ui/Card.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import { Exporter } from '../export/exporter.svelte.ts';
  import ExportProgress from '../export/ExportProgress.svelte';
  import PayoffCard from './PayoffCard.svelte';
  import { getIsSample } from './sample-context.ts';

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
  const { standing, past, toCome } = $derived(scheduleLines(contract, today));
  const fromStart = $derived(span === 'all' || !standing);
  const rows = $derived(fromStart ? [...past, ...toCome] : toCome);
  const total = $derived(totalsOf(rows));

  const isSample = getIsSample();
  const exporter = new Exporter();
  /** What each document of this loan is made from. */
  const source = $derived({
    loan: contract.terms.loan,
    market,
    currency,
    today: formatDate(today),
    madeUp: isSample(),
    locale: region.locale,
  });

  function save(extension: 'xlsx' | 'csv'): Promise<void> {
    const json = { ...source, format: extension, fromStart, csvLocale: region.locale };
    const stem = `Schedule ${json.loan.borrower ?? json.loan.id}`;
    return exporter.save(stem, extension, (watch) => job(api.exports.schedule.$post({ json }), watch));
  }

  const files = [
    { label: 'Excel workbook', onselect: () => save('xlsx') },
    { label: 'CSV', onselect: () => save('csv') },
  ];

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

{#if standing}<PayoffCard {contract} {source} />{/if}
<Card title="Schedule" subtitle="{format.count(rows.length, 'payment')}, in {currency}.{projected}{offSchedule}" flush>
  {#snippet actions()}
    {#if standing && past.length > 0}<Segmented label="Payments shown" options={SPANS} bind:value={span} />{/if}
    <Menu label="Export schedule" icon={Download} small items={files} />
  {/snippet}
  <Table label="Schedule" {columns} {rows} {total} maxHeight={372} />
</Card>
<ExportProgress {exporter} />
