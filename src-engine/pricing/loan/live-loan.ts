import type { Day } from '../../dates/calendar.ts';
import { InputError, quoted } from '../../errors.ts';
import type { Behaviour } from '../../loans/behaviour/presets.ts';
import { firstAllowedDate } from '../../loans/clauses/redemption.ts';
import { periodsOf, type ResolvedLoan } from '../../loans/resolve.ts';
import { knownBalance, type Standing, standingOn } from '../../loans/standing.ts';
import { creditOf, type ResolvedCredit, type ResolvedMarket } from '../../market/resolve.ts';

/** A loan as it stands in a market: what is left of it, and whose credit it is. A sensitivity changes one field. */
export interface LiveLoan extends Standing, Behaviour {
  readonly today: Day;
  readonly credit: ResolvedCredit;
  readonly margin: number;
}

/**
 * The payments to value. They are the contract's without its rounding to cents, scaled to the contract's balance, so
 * that a loan of 100 has the same price as one of 100 million.
 */
function withoutRounding(rounded: Standing, today: Day): Standing {
  const { position } = rounded;
  const { terms } = rounded.loan;
  const loan = { ...rounded.loan, periods: periodsOf(rounded.loan, (cents) => cents, knownBalance(terms, today)) };
  if (position.next >= loan.periods.length) return rounded;
  const scale = (position.balance + position.undrawn) / loan.periods[position.next]!.opening;
  return { loan, position: { ...position, scale } };
}

/** Throws an `InputError` for a loan that has ended, or that does not fit the market. */
export function liveLoan(market: ResolvedMarket, contract: ResolvedLoan): LiveLoan {
  const { loan: given, behaviour, barrier, cpr } = contract.terms;
  if (given.currency !== undefined && given.currency.toUpperCase() !== market.market.currency) {
    const message = `The loan is in ${quoted(given.currency)}, but the market is in ${market.market.currency}.`;
    throw new InputError(message, 'currency');
  }
  const { loan, position } = withoutRounding(standingOn(contract, market.today), market.today);
  const credit = creditOf(market, given.rating);
  return { loan, position, today: market.today, credit, margin: credit.margin, behaviour, barrier, cpr };
}

/** What is, or will be, outstanding: the amount that prices and durations are relative to. */
export function faceOf({ position }: LiveLoan): number {
  return position.balance + position.undrawn;
}

export function lastPaymentDate({ loan }: LiveLoan): Day {
  return loan.periods.at(-1)!.end;
}

export function canBeCancelled({ loan, today }: LiveLoan): boolean {
  return firstAllowedDate(loan, today) !== undefined;
}

export function recoveryOf({ loan, credit }: LiveLoan): number {
  return loan.terms.loan.recovery ?? credit.recovery;
}
