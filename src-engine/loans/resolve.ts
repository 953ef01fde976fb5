import { type Day, monthsToReach } from '../dates/calendar.ts';
import { InputError } from '../errors.ts';
import type { BookBehaviour } from './behaviour/book.ts';
import { type Clause, parseClause } from './clauses/clause.ts';
import { coversInterest, statedInstalment } from './coupons/instalment.ts';
import { interestOf } from './coupons/interest.ts';
import { listedPeriods } from './coupons/listed.ts';
import { type Coupon, couponsOf, type IndexProjection, type Indices, resetRate } from './coupons/rates.ts';
import { type KnownBalance, scheduledPeriods } from './coupons/scheduled.ts';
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
  /** Up to maturity, each with its coupon; none if the loan lists its own payments. */
  readonly accruals: readonly Accrual[];
  readonly coupons: readonly Coupon[];
  /** Of its index, if it has one and there is a market. */
  readonly projection: IndexProjection | undefined;
}

/** A loan with every date and amount fixed. Of a market it knows only the projection of its index. */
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
  return payments ? listedPeriods(contract, payments) : scheduledPeriods(contract, round, known);
}

/** An indexed loan that states no rate has today's. */
function withRateInForce(terms: Terms, projection: IndexProjection | undefined): Terms {
  if (terms.floating === undefined || terms.loan.rate !== undefined || projection === undefined) return terms;
  return { ...terms, rate: resetRate(terms.floating, projection.rateOn(projection.today)) };
}

/** As `resolveLoan`, but a stated instalment may fall short of the interest, as it can at a rate that is being tried. */
export function resolveTerms(given: Terms, projection?: IndexProjection, known?: KnownBalance): ResolvedLoan {
  const terms = withRateInForce(given, projection);
  const lastMonth = terms.loan.payments ? monthsToReach(terms.start, terms.maturity) : lastClauseMonth(terms);
  const clause = parseClause(terms.prepayment, lastMonth);
  const accruals = terms.loan.payments ? [] : accrualsOf(terms, terms.dayCount);
  const coupons = couponsOf(terms, accruals, projection);
  const contract = { terms, clause, accruals, coupons, projection };
  const periods = periodsOf(contract, wholeCents, known);
  return {
    terms,
    clause,
    accruals,
    coupons,
    projection,
    periods,
    lastMonth,
    notices: scheduleNotices(contract, periods),
  };
}

function resolveChecked(terms: Terms, projection: IndexProjection | undefined): ResolvedLoan {
  const resolved = resolveTerms(terms, projection);
  const instalment = statedInstalment(resolved.terms);
  const { principal, balance = principal } = terms.loan;
  if (instalment !== undefined && !coversInterest(resolved.terms, instalment, Math.min(principal, balance))) {
    throw new InputError(`An instalment of ${instalment} does not cover the interest.`, 'instalment');
  }
  return resolved;
}

/**
 * `usual` is the behaviour of loans that state none. Without `indices`, an indexed loan keeps its rate. Throws an
 * `InputError` if the fields do not fit together.
 */
export function resolveLoan(loan: Loan, usual?: BookBehaviour, indices?: Indices): ResolvedLoan {
  const terms = completeTerms(loan, usual);
  const projection = terms.floating && indices?.(terms.floating.index, terms.periodMonths);
  if (terms.floating && projection === undefined && loan.rate === undefined) {
    throw new InputError('rate is missing, and without a market the index cannot give it.', 'rate');
  }
  return resolveChecked(terms, projection);
}

/** Checks a loan where no market is at hand. The amounts of an indexed loan without a rate then mean nothing. */
export function checkLoan(loan: Loan, usual?: BookBehaviour): ResolvedLoan {
  return resolveChecked(completeTerms(loan, usual), undefined);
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
  const { start, end, rate, interest, listed } = period;
  if (date <= start) return 0;
  return listed ? (interest * (date - start)) / (end - start) : interestOf(terms, period, period, rate, date);
}
