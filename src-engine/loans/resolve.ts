import { type Day, monthsToReach } from '../dates/calendar.ts';
import { yearFraction } from '../dates/day-count.ts';
import { InputError } from '../errors.ts';
import type { Behaviour } from './behaviour/presets.ts';
import { type Clause, parseClause } from './clauses/clause.ts';
import { fixedRatePeriods, type KnownBalance } from './coupons/fixed-rate.ts';
import { coversInterest, statedInstalment } from './coupons/instalment.ts';
import { listedPeriods } from './coupons/listed.ts';
import type { Loan } from './loan.ts';
import { type Rounding, wholeCents } from './money.ts';
import { type Accrual, accrualsOf, lastClauseMonth } from './payment-dates.ts';
import type { Period } from './periods.ts';
import { scheduleNotices } from './schedule-notices.ts';
import { completeTerms, type Terms } from './terms.ts';

/** What a loan's periods are made from. */
export interface Contract {
  readonly terms: Terms;
  readonly clause: Clause;
  /** Up to maturity; none if the loan lists its own payments. */
  readonly accruals: readonly Accrual[];
}

/** A loan with every date and amount fixed. It knows nothing of a market or of today. */
export interface ResolvedLoan extends Contract {
  readonly periods: readonly Period[];
  /** The clause month of the payment at maturity, even if the loan is repaid before. */
  readonly lastMonth: number;
  /** What the user should know of its terms and its schedule. */
  readonly notices: readonly string[];
}

/** The contract's periods, with each amount rounded by `round`. From a `known` balance on, they follow that. */
export function periodsOf(contract: Contract, round: Rounding, known?: KnownBalance): Period[] {
  const { payments } = contract.terms.loan;
  return payments ? listedPeriods(contract, payments) : fixedRatePeriods(contract, round, known);
}

/** As `resolveLoan`, but a stated instalment may fall short of the interest, as it can at a rate that is being tried. */
export function resolveTerms(terms: Terms, known?: KnownBalance): ResolvedLoan {
  const lastMonth = terms.loan.payments ? monthsToReach(terms.start, terms.maturity) : lastClauseMonth(terms);
  const clause = parseClause(terms.prepayment, lastMonth);
  const accruals = terms.loan.payments ? [] : accrualsOf(terms, terms.dayCount);
  const periods = periodsOf({ terms, clause, accruals }, wholeCents, known);
  return { terms, clause, accruals, periods, lastMonth, notices: scheduleNotices(terms, periods) };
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

/** −1 is the last. */
export function periodAt({ periods }: ResolvedLoan, k: number): Period {
  return periods.at(k)!;
}

/** The scheduled interest of a period that has run up by `date`. */
export function accruedBy({ terms }: ResolvedLoan, period: Period, date: Day): number {
  const { start, end, opening, rate, interest, listed } = period;
  if (date <= start) return 0;
  return listed
    ? (interest * (date - start)) / (end - start)
    : opening * rate * yearFraction(terms.dayCount, start, date);
}
