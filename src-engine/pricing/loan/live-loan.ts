import { type Day, yearsBetween } from '../../dates/calendar.ts';
import { InputError, quoted } from '../../errors.ts';
import type { Behaviour } from '../../loans/behaviour/presets.ts';
import { balanceBefore, periodStart, type ResolvedLoan } from '../../loans/resolve.ts';
import { buildSchedule } from '../../loans/schedule.ts';
import { knownBalance, type Standing, standingOn } from '../../loans/standing.ts';
import type { DailyCurve } from '../../market/daily-curve.ts';
import { creditOf, type ResolvedCredit, type ResolvedMarket } from '../../market/resolve.ts';

/** A loan as it stands in a market: what is left of it, and whose credit it is. A sensitivity changes one field. */
export interface LiveLoan extends Standing, Behaviour {
  /** From when the lender bears the borrower's credit: today, or a commitment's start. */
  readonly from: Day;
  readonly credit: ResolvedCredit;
  readonly recovery: number;
  readonly margin: number;
}

/** Today's curves for one loan. */
export interface LoanCurves {
  readonly today: Day;
  /** Risk-free. */
  readonly discount: DailyCurve;
  readonly survival: DailyCurve;
  /** In the migration model's own curves: the mean recovery on the defaults between two dates, which depends on the last rating. */
  readonly recovery?: (from: Day, to: Day) => number;
}

/**
 * The payments to value. They are the contract's without its rounding to cents, scaled to the contract's balance, so
 * that a loan of 100 has the same price as one of 100 million.
 */
function withoutRounding(rounded: Standing, today: Day): Standing {
  const { position } = rounded;
  const { terms } = rounded.loan;
  const loan = { ...rounded.loan, payments: buildSchedule(terms, (cents) => cents, knownBalance(terms, today)) };
  if (position.next >= loan.payments.length) return rounded;
  const scale = (position.balance + position.undrawn) / balanceBefore(loan, position.next);
  return { loan, position: { ...position, scale } };
}

/** Throws an `InputError` for a loan that has ended, or that does not fit the market. */
export function liveLoan(market: ResolvedMarket, contract: ResolvedLoan): LiveLoan {
  const { loan: given, start, behaviour, barrier, cpr } = contract.terms;
  if (given.currency !== undefined && given.currency.toUpperCase() !== market.market.currency) {
    const message = `The loan is in ${quoted(given.currency)}, but the market is in ${market.market.currency}.`;
    throw new InputError(message, 'currency');
  }
  const { loan, position } = withoutRounding(standingOn(contract, market.today), market.today);
  const credit = creditOf(market, given.rating);
  const from = Math.max(market.today, start);
  return {
    loan,
    position,
    from,
    credit,
    recovery: given.recovery ?? credit.recovery,
    margin: credit.margin,
    behaviour,
    barrier,
    cpr,
  };
}

/** What is, or will be, outstanding: the amount that prices and durations are relative to. */
export function faceOf({ position }: LiveLoan): number {
  return position.balance + position.undrawn;
}

export function lastPaymentDate({ loan }: LiveLoan): Day {
  return loan.payments.at(-1)!.date;
}

/** The share recovered on a default in the period that payment `k` ends. */
export function recoveryOf({ loan, from, recovery }: LiveLoan, curves: LoanCurves, k: number): number {
  if (curves.recovery === undefined || loan.terms.loan.recovery !== undefined) return recovery;
  return curves.recovery(Math.max(from, periodStart(loan, k)), loan.payments[k]!.date);
}

/** The risk-free discount factor with the loan's margin. */
export function marginDiscount({ margin }: LiveLoan, { today, discount }: LoanCurves, date: Day): number {
  return margin === 0 ? discount(date) : discount(date) * Math.exp(-margin * yearsBetween(today, date));
}

/**
 * Σ P·e^(−margin·t)·[payment × survival + recovery × balance × chance of default in the period], less the value of a
 * commitment's principal. It needs no simulation.
 */
export function valueWithoutOption(live: LiveLoan, curves: LoanCurves): number {
  const { loan, position, from } = live;
  let survived = curves.survival(from);
  const drawing = position.undrawn * survived * marginDiscount(live, curves, from);
  let value = 0;
  for (let k = position.next; k < loan.payments.length; k++) {
    const { date, interest, principal } = loan.payments[k]!;
    const survives = curves.survival(date);
    const expected = (interest + principal) * survives + live.recovery * balanceBefore(loan, k) * (survived - survives);
    value += expected * marginDiscount(live, curves, date);
    survived = survives;
  }
  return position.scale * value - drawing;
}
