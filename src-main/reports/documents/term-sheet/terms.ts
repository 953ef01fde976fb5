import { formatDate } from '../../../../src-engine/dates/calendar.ts';
import type { Dated } from '../../../../src-engine/loans/coupons/rate-terms.ts';
import { ALTERNATIVES, LOAN_FIELDS, type LoanField } from '../../../../src-engine/loans/fields.ts';
import { hasOddFirstPeriod } from '../../../../src-engine/loans/payment-dates.ts';
import { type PaymentLine, paymentLine } from '../../../../src-engine/loans/periods.ts';
import { periodAt, type ResolvedLoan } from '../../../../src-engine/loans/resolve.ts';
import { totalsOf } from '../../../../src-engine/loans/schedule-lines.ts';
import type { Standing } from '../../../../src-engine/loans/standing.ts';
import type { Terms } from '../../../../src-engine/loans/terms.ts';
import { counted, type Formatter } from '../../../shared/format.ts';
import { BASIS_WORDS } from '../../../shared/labels/assumptions.ts';
import { choiceName } from '../../../shared/labels/choices.ts';
import { CLAUSE_FAMILIES, overTerm, segmentLabel, segmentMonths } from '../../../shared/labels/clauses.ts';
import { rateFormula } from '../../../shared/labels/rates.ts';
import { grid, type Table } from '../../../shared/table.ts';
import type { Block, Fact } from '../../report.ts';

const MOST_SCHEDULE_ROWS = 12;

/** `text`, with a word where the field's value was left to its default or assumed at import. */
export function marked({ loan, defaults }: Terms, field: LoanField, text: string): string {
  const basis = loan.assumed?.[field] ?? loan.assumed?.[ALTERNATIVES[field] ?? field];
  return text + (field in defaults ? ' (default)' : basis === undefined ? '' : ' (assumed)');
}

type TermText = [LoanField, string | false];

/** A list longer than this is cut short, since the terms have one page. */
const MOST_LISTED = 6;

function listText(
  list: readonly Dated[],
  entry: (value: number, date: string) => string,
  format: Formatter,
): string | false {
  const shown = list.slice(0, MOST_LISTED).map(({ date, value }) => entry(value, format(formatDate(date), 'date')));
  const more = list.length > MOST_LISTED ? [`and ${list.length - MOST_LISTED} more`] : [];
  return list.length > 0 && [...shown, ...more].join('; ');
}

function rateTexts({ rate, steps, floating, start }: Terms, format: Formatter): TermText[] {
  const percent = (share: number): string => format(share, 'exactPercent');
  if (floating === undefined) {
    return [
      ['rate', `${percent(rate)} a year, ${steps.length > 0 ? 'at first' : 'fixed'}`],
      ['rateSteps', listText(steps, (value, date) => `${percent(value)} from ${date}`, format)],
    ];
  }
  const { firstReset, resetMonths, floor, cap, periodicCap, firstCap } = floating;
  const limit = (share: number): string | false => Number.isFinite(share) && percent(share);
  return [
    ['rate', `${format(rate, 'percent')} a year, until the next reset`],
    ['index', rateFormula(floating, format)],
    ['firstReset', firstReset > start && format(formatDate(firstReset), 'date')],
    ['resetMonths', counted(format, resetMonths, 'month')],
    ['floor', limit(floor)],
    ['cap', limit(cap)],
    ['firstCap', firstCap !== periodicCap && limit(firstCap)],
    ['periodicCap', limit(periodicCap)],
  ];
}

/** The contract's terms, and the balance that the payments to come repay. */
export function termFacts({ loan: contract, position }: Standing, currency: string, format: Formatter): Fact[] {
  const { terms } = contract;
  const { loan, start, maturity, amortization, dayCount, defaults } = terms;
  const date = (day: number): string => format(formatDate(day), 'date');
  const money = (amount: number): string => `${currency} ${format(amount, 'cents')}`;
  const months = (count: number | undefined): string | false => !!count && counted(format, count, 'month');
  const regular = loan.payments === undefined;
  const [first, last] = [periodAt(contract, 0), periodAt(contract, -1)];
  const isOdd = regular && position.next === 0 && hasOddFirstPeriod(terms);
  const isAnnuity = regular && amortization === 'annuity';
  const facts: TermText[] = [
    ['principal', money(loan.principal)],
    ['balance', position.balance > 0 && position.balance !== loan.principal && money(position.balance)],
    ...(regular ? rateTexts(terms, format) : []),
    ['compounding', regular && loan.compounding === 'semiannual' && choiceName(loan.compounding)],
    ['fee', !!loan.fee && `${format(loan.fee, 'exactPercent')}, or ${money(loan.fee * loan.principal)}`],
    ['start', date(start)],
    ['draws', listText(terms.draws.slice(1), (value, day) => `${format(value, 'money')} on ${day}`, format)],
    [
      'firstPayment',
      date(first.end) + (isOdd ? `, of ${money(paymentLine(terms, first, position.scale).payment)}` : ''),
    ],
    ['maturity', date(maturity) + (last.end < maturity ? `; repaid by ${date(last.end)}` : '')],
    ['frequency', regular ? choiceName(loan.frequency ?? defaults.frequency ?? '') : 'As listed in the contract'],
    ['amortization', regular && choiceName(amortization)],
    ['amortizationMonths', regular && amortization !== 'bullet' && months(loan.amortizationMonths)],
    [
      'initialRepayment',
      isAnnuity && loan.initialRepayment !== undefined && `${format(loan.initialRepayment, 'exactPercent')} a year`,
    ],
    ['instalmentRule', isAnnuity && loan.instalmentRule === 'level' && choiceName(loan.instalmentRule)],
    ['interestOnlyMonths', regular && amortization !== 'bullet' && months(loan.interestOnlyMonths)],
    ['dayCount', regular && dayCount],
  ];
  return facts.flatMap(([field, text]): Fact[] => {
    if (text === false) return [];
    return [[LOAN_FIELDS[field].label, field === 'frequency' && !regular ? text : marked(terms, field, text)]];
  });
}

/** The clause as a timeline and in words. */
export function clauseBlocks(contract: ResolvedLoan, format: Formatter): Block[] {
  const { loan, defaults, freeShare, draws } = contract.terms;
  const percent = (share: number): string => format(share, 'exactPercent');
  const segments = overTerm(contract.clause, contract.lastMonth);
  const rules = segments.map((segment) => [
    segmentMonths(segment),
    segment.kind.describe(segment.size, percent, segment.spread),
  ]);
  const headings = [
    ['Months', 'text'],
    ['Cost on top of the balance', 'text'],
  ] as const;
  const remarks = [
    loan.anyDay ? 'In full, on any day, with the interest accrued.' : 'In full, on a payment date, after that payment.',
    freeShare > 0 ? `Each year, ${percent(freeShare)} of the amount may be repaid free of charge.` : '',
    draws.length > 1 ? 'Not before the last draw.' : '',
    loan.payments?.some(({ redemption }) => redemption !== undefined)
      ? 'Redemptions listed in the contract prevail.'
      : '',
    defaults.prepayment === undefined ? '' : 'No clause was given: this is the default.',
    loan.assumed?.prepayment ? `This clause, ${BASIS_WORDS[loan.assumed.prepayment]}, is not confirmed.` : '',
  ];
  const parts = segments.map((segment) => ({
    label: segmentLabel(segment, percent),
    length: segment.to - segment.from,
    tone: CLAUSE_FAMILIES[segment.kind.family].tone,
  }));
  return [
    { type: 'heading', text: 'Prepayment' },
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
  const sums = (some: readonly PaymentLine[]): number[] => {
    const { payment, interest, principal } = totalsOf(some);
    return [some.length, payment, interest, principal];
  };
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
