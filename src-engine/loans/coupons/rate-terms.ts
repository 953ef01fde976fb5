import { type Day, formatDate, parseDate } from '../../dates/calendar.ts';
import { InputError } from '../../errors.ts';
import type { DatedList } from '../field-types.ts';
import type { LoanField } from '../fields.ts';
import type { Loan } from '../loan.ts';
import type { PaymentDates } from '../payment-dates.ts';
import { INDEX_FIELDS } from '../rate-fields.ts';
import type { Terms } from '../terms.ts';

/** A rate or an amount, with its date. */
export interface Dated {
  readonly date: Day;
  readonly value: number;
}

/** How a rate follows its index. A limit that the loan does not have is infinite. */
export interface Floating {
  readonly index: string;
  readonly spread: number;
  readonly firstReset: Day;
  readonly resetMonths: number;
  readonly floor: number;
  readonly cap: number;
  readonly periodicCap: number;
  readonly firstCap: number;
}

export const NO_DATES: readonly Dated[] = [];

const inPercent = (rate: number): string => `${Number((rate * 100).toFixed(6))}%`;

/** In order of date. `one` names an entry in an error, as in "A draw". */
export function datedOf(list: DatedList | undefined, field: LoanField, one: string, maturity: Day): readonly Dated[] {
  if (list === undefined) return NO_DATES;
  const entries = list.map(([date, value]) => ({ date: parseDate(date, field), value }));
  const late = entries.find(({ date }) => date >= maturity);
  if (late === undefined) return entries.sort((a, b) => a.date - b.date);
  throw new InputError(`${one} on ${formatDate(late.date)} is not before maturity, ${formatDate(maturity)}.`, field);
}

export function stepsOf(loan: Loan, { maturity }: PaymentDates): readonly Dated[] {
  const steps = datedOf(loan.rateSteps, 'rateSteps', 'A step', maturity);
  if (steps.length > 0 && loan.index !== undefined) {
    throw new InputError('rateSteps cannot be given together with an index: remove one of them.', 'rateSteps');
  }
  const repeated = steps.find(({ date }, at) => date === steps[at - 1]?.date);
  if (repeated === undefined) return steps;
  throw new InputError(`rateSteps has two rates for ${formatDate(repeated.date)}.`, 'rateSteps');
}

/** Undefined for a loan without an index. It adds to `notices`. */
export function floatingOf(loan: Loan, dates: PaymentDates, notices: string[]): Floating | undefined {
  const { index, spread, rate, floor = -Infinity, cap = Infinity, periodicCap = Infinity } = loan;
  if (index === undefined) {
    const unused = INDEX_FIELDS.filter((field) => loan[field] !== undefined);
    if (unused.length > 0) notices.push(`The loan has no index, so its rate is fixed. Not used: ${unused.join(', ')}.`);
    return undefined;
  }
  if (spread === undefined) throw new InputError('spread is missing: an index needs one, and 0 will do.', 'spread');
  if (cap < floor) throw new InputError(`cap is ${inPercent(cap)}, below the floor of ${inPercent(floor)}.`, 'cap');
  const firstReset = loan.firstReset === undefined ? dates.start : parseDate(loan.firstReset, 'firstReset');
  if (firstReset < dates.start) {
    throw new InputError(`firstReset cannot come before the start, ${formatDate(dates.start)}.`, 'firstReset');
  }
  if (firstReset >= dates.maturity) notices.push('The first reset is not before maturity, so the rate never changes.');
  else if (rate !== undefined && (rate > cap || (rate < floor && firstReset === dates.start))) {
    notices.push(`The rate is ${rate > cap ? 'above its cap' : 'below its floor'}, and stays so until its next reset.`);
  }
  const { resetMonths = dates.periodMonths, firstCap = periodicCap } = loan;
  return { index, spread, firstReset, resetMonths, floor, cap, periodicCap, firstCap };
}

export function hasLimits({ floor, cap, periodicCap, firstCap }: Floating): boolean {
  return floor > -Infinity || Math.min(cap, periodicCap, firstCap) < Infinity;
}

export const RATE_TYPES = ['fixed', 'stepped', 'floating', 'hybrid'] as const;
export type RateType = (typeof RATE_TYPES)[number];

/** A hybrid is fixed from its start, and floats from a later date. */
export function rateTypeOf(terms: Pick<Terms, 'start' | 'steps' | 'floating'>): RateType {
  if (terms.floating === undefined) return terms.steps.length > 0 ? 'stepped' : 'fixed';
  return terms.floating.firstReset > terms.start ? 'hybrid' : 'floating';
}

export function rateCanChange({ floating, steps }: Pick<Terms, 'floating' | 'steps'>): boolean {
  return floating !== undefined || steps.length > 0;
}
