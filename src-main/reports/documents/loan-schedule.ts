import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { type NumberedLine, scheduleLines, totalsOf } from '../../../src-engine/loans/schedule-lines.ts';
import { type Cell, type Column, grid, table } from '../../shared/table.ts';
import type { Report } from '../report.ts';
import { type ContractInput, contractOf, todayOf } from './contract.ts';
import { SAMPLE_WARNING } from './market-notes.ts';
import { plainReport } from './plain.ts';
import { DRAWN, PAYMENT_COLUMNS, PROJECTED, RATE } from './schedule.ts';

export interface LoanScheduleInput extends ContractInput {
  /** With the payments that are past. */
  readonly fromStart?: boolean;
}

const TITLE = 'Payment schedule';
const NUMBER: Column<NumberedLine> = { key: 'number', label: 'No.', kind: 'integer', value: ({ number }) => number };

/** One loan's payments as the window lists them, for its borrower. */
export function loanScheduleReport(input: LoanScheduleInput): Report {
  const { loan, currency, letterhead, fromStart, madeUp, locale } = input;
  const contract = contractOf(input);
  const { standing, past, toCome } = scheduleLines(contract, parseDate(todayOf(input)));
  const lines = fromStart || !standing ? [...past, ...toCome] : toCome;
  const columns: Column<NumberedLine>[] = [
    NUMBER,
    ...PAYMENT_COLUMNS,
    ...(lines.some(({ rate }) => rate !== undefined) ? [RATE] : []),
    ...(lines.some(({ drawn }) => drawn) ? [DRAWN] : []),
  ];
  const totals: Readonly<Record<string, Cell>> = { number: 'Total', ...totalsOf(lines) };
  const payments = table(
    'Schedule',
    lines,
    columns,
    columns.map(({ key }) => totals[key]),
  );
  const facts: [string, Cell][] = [
    ['Bank', letterhead?.bank],
    ['Loan officer', letterhead?.officer],
    ['Borrower', loan.borrower],
    ['Reference', loan.id],
    ['Currency', currency],
    ['Loan amount', { kind: 'cents', value: loan.principal }],
    ['As of', { kind: 'date', value: todayOf(input) }],
  ];
  const headings = [
    ['Item', 'text'],
    ['Detail', 'text'],
  ] as const;
  const about = grid(
    'The loan',
    headings,
    facts.filter(([, cell]) => cell),
  );
  const notes = [...(madeUp ? [SAMPLE_WARNING] : []), ...(contract.projection ? [PROJECTED] : [])];
  return {
    ...plainReport({ title: TITLE, json: lines, tables: [payments], notes, locale }),
    sheets: () => [
      { name: 'Schedule', tables: [payments] },
      { name: 'Loan', intro: [TITLE, ...notes], tables: [about] },
    ],
  };
}
