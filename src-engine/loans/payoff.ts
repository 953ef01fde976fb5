import { addMonths, type Day, formatDate, monthsToReach, rollMonths, yearsBetween } from '../dates/calendar.ts';
import { InputError } from '../errors.ts';
import { firstAllowedDate, makeWholePayments, type Redemption, redemptionOn } from './clauses/redemption.ts';
import { roundMoney } from './money.ts';
import type { ResolvedLoan } from './resolve.ts';
import { standingOn } from './standing.ts';

export interface PayoffBasis {
  /** The day on which the loan's stated `balance` holds and `discount` starts; by default, the payoff date. */
  readonly today?: Day;
  /** Risk-free discount factors by years from `today`. Yield maintenance uses the forward curve that they imply. */
  readonly discount?: (years: number) => number;
  /** For yield maintenance, in place of the curve. It is compounded as often as the loan pays. */
  readonly referenceYield?: number;
}

/** What it takes to end a loan on one date, in whole cents. A payment on that date counts as paid. */
export interface Payoff {
  readonly date: string;
  readonly balance: number;
  readonly accruedInterest: number;
  /** Null, like `total`, while the loan cannot be cancelled. */
  readonly penalty: number | null;
  readonly total: number | null;
  /** The rule that decides it, in a sentence. */
  readonly rule: string;
  /** Under yield maintenance, the two amounts, of which the larger is the penalty. */
  readonly makeWhole?: { readonly lostYield: number; readonly floor: number };
  /** Set if the contract does not allow this very date: the next that it does, or null if there is none. */
  readonly nextAllowed?: string | null;
}

/**
 * Whole months count as twelfths whatever their days, so that a payment n periods on is discounted n times. That holds
 * too where a short month has cut the day at either end, as from 28 February to 30 March.
 */
function monthsBetween(from: Day, to: Day): number {
  const whole = monthsToReach(from, to);
  if (addMonths(to, -whole) === from) return whole;
  const [before, after] = [rollMonths(from, whole - 1), rollMonths(from, whole)];
  return whole - (after - to) / (after - before);
}

/** The value on `date` of 1 paid later. */
function discounter(loan: ResolvedLoan, date: Day, basis: PayoffBasis): (paid: Day) => number {
  const { referenceYield, discount, today = date } = basis;
  const { periodMonths } = loan.terms;
  if (referenceYield !== undefined) {
    if (!(referenceYield >= -0.2 && referenceYield <= 1)) {
      throw new InputError('The reference yield must be from −20% to 100%.', 'referenceYield');
    }
    return (paid) => (1 + (referenceYield * periodMonths) / 12) ** (-monthsBetween(date, paid) / periodMonths);
  }
  if (discount === undefined || date < today) {
    const cause = discount === undefined ? 'there is no market' : 'the date is before the market’s';
    throw new InputError(`Yield maintenance needs a reference yield here, since ${cause}.`, 'referenceYield');
  }
  return (paid) => discount(yearsBetween(today, paid)) / discount(yearsBetween(today, date));
}

/** What making the lender whole `through` a period costs beyond the balance and its accrued interest. */
function lostYieldOf(
  { loan, date, next, balance, accruedInterest }: Redemption,
  through: number,
  basis: PayoffBasis,
): number {
  if (through < next) return 0;
  const factor = discounter(loan, date, basis);
  const value = makeWholePayments(loan, next, through).reduce(
    (sum, { paid, amount }) => sum + amount * factor(paid),
    0,
  );
  return value - balance - accruedInterest;
}

/** Throws an `InputError` for a date outside the loan's life, or if yield maintenance has nothing to discount with. */
export function payoffQuote(contract: ResolvedLoan, date: Day, basis: PayoffBasis = {}): Payoff {
  const { start, loan: stated } = contract.terms;
  const actual = stated.balance === undefined ? undefined : standingOn(contract, basis.today ?? date);
  const [loan, scale] = [actual?.loan ?? contract, actual?.position.scale ?? 1];
  const last = loan.periods.at(-1)!.end;
  if (date < start || date >= last) {
    const life = `from ${formatDate(start)} to its last payment on ${formatDate(last)}`;
    throw new InputError(`The loan runs ${life}: choose a date in between.`, 'date');
  }
  const k = loan.periods.findIndex(({ end }) => end >= date);
  const redemption = redemptionOn(loan, k, date);
  const { period, penalty, segment } = redemption;
  const [balance, accruedInterest] = [
    roundMoney(scale * redemption.balance),
    roundMoney(scale * redemption.accruedInterest),
  ];
  const [isAllowed, later] = [penalty && (date === period.end || stated.anyDay), firstAllowedDate(loan, date)];
  const nextAllowed = later === undefined ? null : formatDate(later);
  const standing = { date: formatDate(date), balance, accruedInterest, ...(!isAllowed && { nextAllowed }) };
  if (penalty === undefined) return { ...standing, penalty: null, total: null, rule: String(segment.kind.penalty) };
  const owing = (amount: number, rule: string): Payoff => ({
    ...standing,
    penalty: amount,
    total: roundMoney(balance + accruedInterest + amount),
    rule,
  });
  const [floor, { makeWhole }] = [roundMoney(scale * penalty.amount), penalty];
  if (makeWhole === undefined) return owing(floor, penalty.rule);
  const lostYield = roundMoney(scale * lostYieldOf(redemption, makeWhole.through, basis));
  const larger = lostYield > floor ? owing(lostYield, makeWhole.rule) : owing(floor, penalty.rule);
  return { ...larger, makeWhole: { lostYield, floor } };
}
