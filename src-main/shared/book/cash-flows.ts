// A book's expected cash flows and interest income, as the window and the reports both show them.
import type { InterestIncome, MonthFlows } from '../../../src-engine/pricing/projection/totals.ts';
import { INCOME_TITLE, MONTH_FIGURES, type MonthFigure } from '../labels/cash-flows.ts';
import { type Column, type Table, table } from '../table.ts';

const NAMES = Object.keys(MONTH_FIGURES) as MonthFigure[];

/** Several months as one, which ends with the last of them. */
export function together(months: readonly MonthFlows[]): MonthFlows {
  const sums = NAMES.map((name) => [name, months.reduce((sum, month) => sum + month[name], 0)] as const);
  const { date = '', balance = 0 } = months.at(-1) ?? {};
  return { ...(Object.fromEntries(sums) as Record<MonthFigure, number>), date, balance };
}

/** So many months at a time. */
export function inPeriods(months: readonly MonthFlows[], length: number): MonthFlows[] {
  return Array.from({ length: Math.ceil(months.length / length) }, (_, at) =>
    together(months.slice(at * length, (at + 1) * length)),
  );
}

/** `ending` heads the dates. */
export function cashFlowsTable(title: string, ending: string, periods: readonly MonthFlows[]): Table {
  const columns: Column<MonthFlows>[] = [
    { key: 'date', label: ending, kind: 'date', value: ({ date }) => date },
    ...NAMES.map((key): Column<MonthFlows> => ({
      key,
      label: MONTH_FIGURES[key].label,
      kind: 'money',
      value: (period) => period[key],
    })),
  ];
  const total = together(periods);
  return table(title, periods, columns, ['Total', ...NAMES.map((name) => (name === 'balance' ? null : total[name]))]);
}

export interface IncomeLine {
  readonly name: string;
  readonly income: number;
  readonly change?: number;
  /** Of the income on today's curve. */
  readonly share?: number;
}

export function incomeLines({ income, shocks }: InterestIncome): IncomeLine[] {
  const withShare = shocks.map((shock) => (income > 0 ? { ...shock, share: shock.change / income } : shock));
  return [{ name: 'Today’s curve', income }, ...withShare];
}

export function incomeTable(interestIncome: InterestIncome): Table {
  return table(INCOME_TITLE, incomeLines(interestIncome), [
    { key: 'name', label: 'Rates', kind: 'text', value: ({ name }) => name },
    { key: 'income', label: 'Interest income', kind: 'money', value: ({ income }) => income },
    { key: 'change', label: 'Change', kind: 'money', value: ({ change }) => change },
    { key: 'share', label: 'Of income', kind: 'share', value: ({ share }) => share },
  ]);
}
