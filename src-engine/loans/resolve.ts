import { type Day, monthsToReach } from '../dates/calendar.ts';
import { yearFraction } from '../dates/day-count.ts';
import { InputError } from '../errors.ts';
import type { Behaviour } from './behaviour/presets.ts';
import { type Clause, parseClause } from './clauses/clause.ts';
import type { Loan } from './loan.ts';
import { lastClauseMonth } from './payment-dates.ts';
import { buildSchedule, coversInterest, type Payment, statedInstalment } from './schedule.ts';
import { scheduleNotices } from './schedule-notices.ts';
import { completeTerms, type Terms } from './terms.ts';

/** A loan with every date and amount fixed. It knows nothing of a market or of today. */
export interface ResolvedLoan {
  readonly terms: Terms;
  readonly payments: readonly Payment[];
  readonly clause: Clause;
  /** The clause month of the payment at maturity, even if the loan is repaid before. */
  readonly lastMonth: number;
  /** What the user should know of its terms and its schedule. */
  readonly notices: readonly string[];
}

/** As `resolveLoan`, but a stated instalment may fall short of the interest, as it can at a rate that is being tried. */
export function resolveTerms(terms: Terms): ResolvedLoan {
  const payments = buildSchedule(terms);
  const lastMonth = terms.loan.payments === undefined ? lastClauseMonth(terms) : (payments.at(-1)?.month ?? 0);
  const clause = parseClause(terms.prepayment, lastMonth);
  return { terms, payments, clause, lastMonth, notices: scheduleNotices(terms, payments) };
}

/** `usual` is the behaviour of loans that state none. Throws an `InputError` if the fields do not fit together. */
export function resolveLoan(loan: Loan, usual?: Behaviour): ResolvedLoan {
  const terms = completeTerms(loan, usual);
  const instalment = statedInstalment(terms);
  const owed = Math.min(loan.principal, loan.balance ?? loan.principal);
  if (instalment !== undefined && !coversInterest(terms, instalment, owed)) {
    throw new InputError(`An instalment of ${instalment} does not cover the interest.`, 'instalment');
  }
  return resolveTerms(terms);
}

/** The months to maturity as a lender states them: odd days at the start add none, and a short last period is not whole. */
export function termOf({ terms, lastMonth }: ResolvedLoan): number {
  return Math.min(lastMonth, monthsToReach(terms.start, terms.maturity));
}

export function paymentAt({ payments }: ResolvedLoan, k: number): Payment {
  const payment = payments[k];
  if (payment === undefined) throw new RangeError(`The schedule has no payment ${k}.`);
  return payment;
}

/** The date on which the interest of payment `k` starts to run. */
export function periodStart(loan: ResolvedLoan, k: number): Day {
  return k === 0 ? loan.terms.start : paymentAt(loan, k - 1).date;
}

/** The scheduled balance that is outstanding until payment `k`. */
export function balanceBefore(loan: ResolvedLoan, k: number): number {
  return paymentAt(loan, k).opening;
}

/** The scheduled interest of payment `k` that has run up by `date`. */
export function accruedBy(loan: ResolvedLoan, k: number, date: Day): number {
  const { terms } = loan;
  const from = periodStart(loan, k);
  if (date <= from) return 0;
  if (terms.loan.payments === undefined) {
    return balanceBefore(loan, k) * terms.rate * yearFraction(terms.dayCount, from, date);
  }
  const { date: to, interest } = paymentAt(loan, k);
  return (interest * (date - from)) / (to - from);
}
