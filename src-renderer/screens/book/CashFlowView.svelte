<script lang="ts">
  import type { MonthFlows, Projection } from '../../../src-engine/pricing/projection/totals.ts';
  import { type IncomeLine, incomeLines, inPeriods, together } from '../../../src-main/shared/book/cash-flows.ts';
  import { cashFlowChart } from '../../../src-main/shared/charts/book.ts';
  import {
    INCOME_BASIS,
    INCOME_TITLE,
    MONTH_FIGURES,
    type MonthFigure,
  } from '../../../src-main/shared/labels/cash-flows.ts';
  import { PROBABILITY_CAVEAT } from '../../../src-main/shared/labels/figures.ts';
  import BarChart from '../../charts/BarChart.svelte';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';

  /** What a book is expected to pay, and to earn in the next year. */
  const { projection, currency }: { projection: Projection; currency: string } = $props();
  const { cashFlows, interestIncome } = $derived(projection);

  const LENGTHS = [
    { value: 1, label: 'Month' },
    { value: 3, label: 'Quarter' },
    { value: 12, label: 'Year' },
  ];
  /** The chart has room for so many periods. The table has all. */
  const MOST_BARS = 36;

  let length = $state(1);
  const periods = $derived(inPeriods(cashFlows, length));
  const period = $derived(LENGTHS.find(({ value }) => value === length)?.label ?? '');
  const total = $derived(together(cashFlows));
  const chart = $derived(cashFlowChart(periods.slice(0, MOST_BARS), currency, format.date));
  const names = $derived(
    (Object.keys(MONTH_FIGURES) as MonthFigure[]).filter((name) => name !== 'drawn' || total.drawn > 0),
  );
  const columns = $derived<Column<MonthFlows>[]>([
    { label: `${period} ending`, text: (row: MonthFlows) => (row === total ? 'Total' : format.date(row.date)) },
    ...names.map((name) => ({
      ...MONTH_FIGURES[name],
      numeric: true,
      text: (row: MonthFlows) => (row === total && name === 'balance' ? '' : format.money(row[name])),
    })),
  ]);

  const INCOME_COLUMNS: Column<IncomeLine>[] = [
    { label: 'Rates', text: ({ name }) => name },
    { label: 'Income', numeric: true, text: ({ income }) => format.money(income) },
    { label: 'Change', numeric: true, text: ({ change }) => format.signed(change) },
    { label: 'Of income', numeric: true, text: ({ share }) => format.signedPercent(share, 1) },
  ];
</script>

<div class="columns" style:--column="400px">
  <Card title={chart.title} help="Undiscounted. {PROBABILITY_CAVEAT}">
    {#snippet actions()}<Segmented label="Cash flows by" options={LENGTHS} bind:value={length} />{/snippet}
    <BarChart {chart} {currency} height={250} />
  </Card>
  <Card title={INCOME_TITLE} subtitle="In {currency}. {INCOME_BASIS} Shock sizes: {interestIncome.shockSet}." flush>
    <Table label={INCOME_TITLE} columns={INCOME_COLUMNS} rows={incomeLines(interestIncome)} />
  </Card>
</div>
<Card title="Expected cash flows by {period.toLowerCase()}" subtitle="In {currency}, undiscounted." flush>
  <Table label="Expected cash flows" {columns} rows={periods} {total} maxHeight={420} />
</Card>
