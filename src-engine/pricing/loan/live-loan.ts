import { addMonths, type Day } from '../../dates/calendar.ts';
import { InputError, quoted } from '../../errors.ts';
import type { FullBehaviour } from '../../loans/behaviour/presets.ts';
import { hasAllowance } from '../../loans/clauses/allowance.ts';
import { firstAllowedDate } from '../../loans/clauses/redemption.ts';
import { hasLimits } from '../../loans/coupons/rate-terms.ts';
import { reprojected } from '../../loans/coupons/rates.ts';
import { drawnAfter } from '../../loans/draws.ts';
import type { Period } from '../../loans/periods.ts';
import { type Contract, periodsOf, type ResolvedLoan, resolveTerms } from '../../loans/resolve.ts';
import { knownBalance, type Standing, standingOn } from '../../loans/standing.ts';
import type { Terms } from '../../loans/terms.ts';
import { type IndexForwards, indexIn } from '../../market/index-forwards.ts';
import { creditOf, type ResolvedCredit, type ResolvedMarket } from '../../market/resolve.ts';

/** A loan as it stands in a market: what is left of it, and whose credit it is. A sensitivity changes one field. */
export interface LiveLoan extends Standing, FullBehaviour {
  readonly today: Day;
  readonly credit: ResolvedCredit;
  /** The rating's, and the loan's extra margin. */
  readonly margin: number;
  readonly index: IndexForwards | undefined;
}

export function indexFor(market: ResolvedMarket, { floating, periodMonths }: Terms): IndexForwards | undefined {
  return floating && indexIn(market, floating.index, periodMonths);
}

/** The face as the schedule has it: what its amounts are divided by to be for a face of 1. */
export function scheduledFace({ loan, position }: Standing): number {
  const { opening, end } = loan.periods[position.next]!;
  return position.undrawn > 0 ? opening + drawnAfter(loan.terms.draws, end - 1) : opening;
}

function unroundedPeriods(contract: Contract, today: Day): Period[] {
  return periodsOf(contract, (cents) => cents, knownBalance(contract.terms, today));
}

/**
 * The payments to value. They are the contract's without its rounding to cents, scaled to the contract's balance, so
 * that a loan of 100 has the same price as one of 100 million.
 */
function withoutRounding(rounded: Standing, today: Day): Standing {
  const { position } = rounded;
  const loan = { ...rounded.loan, periods: unroundedPeriods(rounded.loan, today) };
  if (position.next >= loan.periods.length) return rounded;
  const scale = (position.balance + position.undrawn) / scheduledFace({ loan, position });
  return { loan, position: { ...position, scale } };
}

/** Throws an `InputError` for a loan that has ended, or that does not fit the market. */
export function liveLoan(market: ResolvedMarket, contract: ResolvedLoan): LiveLoan {
  const { loan: given, behaviour, maturity } = contract.terms;
  if (given.currency !== undefined && given.currency.toUpperCase() !== market.market.currency) {
    const message = `The loan is in ${quoted(given.currency)}, but the market is in ${market.market.currency}.`;
    throw new InputError(message, 'currency');
  }
  const { loan, position } = withoutRounding(standingOn(contract, market.today), market.today);
  const credit = creditOf(market, given.rating);
  const index = indexFor(market, loan.terms);
  const margin = credit.marginTo(maturity) + (given.extraMargin ?? 0);
  return { loan, position, today: market.today, credit, margin, index, ...behaviour };
}

/** The same borrower's loan on other `terms`, as `market` projects it. */
export function onTerms(market: ResolvedMarket, live: LiveLoan, terms: Terms): LiveLoan {
  const { loan, position, index } = liveLoan(market, resolveTerms(terms, indexFor(market, terms)));
  return { ...live, loan, position, index };
}

/** The loan in a market with other rates. Its resets follow them, and the rate in force stays. */
export function inMarket(market: ResolvedMarket, live: LiveLoan): LiveLoan {
  const { terms } = live.loan;
  const index = indexFor(market, terms);
  if (live.index === index) return live;
  const contract = { ...live.loan, projection: index, coupons: reprojected(terms, live.loan.coupons, index!) };
  const periods = unroundedPeriods(contract, live.today);
  // Only rounding can leave a payment that the unrounded schedule lacks, and then it is the last.
  return { ...live, index, loan: live.position.next < periods.length ? { ...contract, periods } : live.loan };
}

/** What is, or will be, outstanding: the amount that prices and durations are relative to. */
export function faceOf({ position }: LiveLoan): number {
  return position.balance + position.undrawn;
}

export function lastPaymentDate({ loan }: LiveLoan): Day {
  return loan.periods.at(-1)!.end;
}

/** The last date whose rates bear on the loan. Its last index may end after its last payment. */
export function lastRateDate({ loan, index }: LiveLoan): Day {
  const { end, reset } = loan.periods.at(-1)!;
  return reset === undefined ? end : Math.max(end, index!.fixingOn(reset.date).end);
}

/** Whether the rate follows a short index without limits, with each payment and within a year. Its option then hardly moves with rates. */
export function floatsFreely({ loan, today, index }: LiveLoan): boolean {
  const { floating, periodMonths } = loan.terms;
  if (floating === undefined || hasLimits(floating) || index!.tenorMonths > 12) return false;
  return floating.resetMonths <= periodMonths && floating.firstReset <= addMonths(today, 12);
}

/** In full or in part. */
export function canBeCancelled({ loan, position, today }: LiveLoan): boolean {
  if (firstAllowedDate(loan, today) !== undefined) return true;
  return loan.periods.some((_, k) => k >= position.next && hasAllowance(loan, k));
}

export function recoveryOf({ loan, credit }: LiveLoan): number {
  return loan.terms.loan.recovery ?? credit.recovery;
}
