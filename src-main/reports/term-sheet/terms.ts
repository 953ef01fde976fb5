import { formatDate } from '../../../src-engine/dates/calendar.ts';
import type { SegmentKind } from '../../../src-engine/loans/clause.ts';
import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
import { paymentAt, type ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
import type { PaymentLine } from '../../../src-engine/loans/schedule.ts';
import { overTerm, segmentLabel, segmentMonths, segmentRule } from '../../../src-engine/words/clauses.ts';
import { choiceName } from '../../../src-engine/words/quote.ts';
import type { Tone } from '../chart.ts';
import { counted, type Formatter } from '../formatter.ts';
import type { Block, Fact } from '../report.ts';
import { grid, type Table } from '../table.ts';

const MOST_SCHEDULE_ROWS = 12;

const SEGMENT_TONES: Readonly<Record<SegmentKind, Tone>> = {
  lockout: 'muted',
  defeasance: 'muted',
  yieldMaintenance: 'accent',
  penalty: 'warm',
  france: 'warm',
  euConsumer: 'warm',
  open: 'good',
};

/** The contract's terms. A term that the loan left to its default is marked. */
export function termFacts(contract: ResolvedLoan, currency: string, format: Formatter): Fact[] {
  const { loan, start, maturity, amortization, dayCount, defaults } = contract.terms;
  const date = (day: number): string => format(formatDate(day), 'date');
  const money = (amount: number): string => `${currency} ${format(amount, 'cents')}`;
  const chosen = (value: string, byDefault: unknown): string => choiceName(value) + (byDefault ? ' (default)' : '');
  const months = (count: number | undefined): string | false => !!count && counted(format, count, 'month');
  const regular = loan.payments === undefined;
  const frequency = loan.frequency ?? defaults.frequency ?? '';
  const facts: [string, string | false | undefined][] = [
    [LOAN_FIELDS.principal.label, money(loan.principal)],
    [LOAN_FIELDS.balance.label, loan.balance !== undefined && money(loan.balance)],
    [LOAN_FIELDS.rate.label, regular && `${format(loan.rate, 'exactPercent')} a year, fixed`],
    [
      LOAN_FIELDS.fee.label,
      !!loan.fee && `${format(loan.fee, 'exactPercent')}, or ${money(loan.fee * loan.principal)}`,
    ],
    [LOAN_FIELDS.start.label, date(start)],
    [LOAN_FIELDS.firstPayment.label, date(paymentAt(contract, 0).date)],
    [LOAN_FIELDS.maturity.label, date(maturity)],
    [LOAN_FIELDS.frequency.label, regular ? chosen(frequency, defaults.frequency) : 'As listed in the contract'],
    [LOAN_FIELDS.amortization.label, regular && chosen(amortization, defaults.amortization)],
    [LOAN_FIELDS.amortizationMonths.label, months(loan.amortizationMonths)],
    [LOAN_FIELDS.interestOnlyMonths.label, months(loan.interestOnlyMonths)],
    [LOAN_FIELDS.dayCount.label, regular && chosen(dayCount, defaults.dayCount)],
  ];
  return facts.flatMap(([label, text]) => (text ? [[label, text] as const] : []));
}

/** The clause as a timeline and in words. */
export function clauseBlocks(contract: ResolvedLoan, format: Formatter): Block[] {
  const { loan, defaults } = contract.terms;
  const percent = (share: number): string => format(share, 'exactPercent');
  const segments = overTerm(contract.clause, contract.lastMonth);
  const rules = segments.map((segment) => [segmentMonths(segment), segmentRule(segment, percent)]);
  const headings = [
    ['Months', 'text'],
    ['Cost on top of the balance', 'text'],
  ] as const;
  const remarks = [
    loan.anyDay ? 'In full, on any day, with the interest accrued.' : 'In full, on a payment date, after that payment.',
    loan.payments?.some(({ redemption }) => redemption !== undefined)
      ? 'Redemptions listed in the contract prevail.'
      : '',
    defaults.prepayment === undefined ? '' : 'No clause was given: this is the default.',
  ];
  const parts = segments.map((segment) => ({
    label: segmentLabel(segment, percent),
    length: segment.to - segment.from,
    tone: SEGMENT_TONES[segment.kind],
  }));
  return [
    { type: 'heading', text: 'Repaying early' },
    { type: 'timeline', parts },
    { type: 'table', table: grid('', headings, rules) },
    { type: 'text', size: 'small', text: remarks.filter((remark) => remark !== '').join(' ') },
  ];
}

/** The payments still to come, added up by calendar year, or by several where the loan is long. */
export function scheduleSummary(lines: readonly PaymentLine[], currency: string): Table {
  const yearOf = (line: PaymentLine | undefined): number => Number(line?.date.slice(0, 4));
  const [first, last] = [yearOf(lines[0]), yearOf(lines.at(-1))];
  const step = Math.ceil((last - first + 1) / MOST_SCHEDULE_ROWS);
  const sums = (some: readonly PaymentLine[]): number[] => [
    some.length,
    ...(['payment', 'interest', 'principal'] as const).map(
      (part) => some.reduce((cents, line) => cents + Math.round(line[part] * 100), 0) / 100,
    ),
  ];
  const rows = [];
  for (let from = first; from <= last; from += step) {
    const to = Math.min(from + step - 1, last);
    const some = lines.filter((line) => yearOf(line) >= from && yearOf(line) <= to);
    if (some.length > 0) rows.push([from === to ? `${from}` : `${from}–${to}`, ...sums(some), some.at(-1)?.balance]);
  }
  const amounts = ['Paid', 'Interest', 'Principal', 'Balance at the end'].map((label) => [label, 'cents'] as const);
  const headings = [['Year', 'text'], ['Payments', 'integer'], ...amounts] as const;
  return grid(`Payments to come, in ${currency}`, headings, rows, ['Total', ...sums(lines)]);
}
