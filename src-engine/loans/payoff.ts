import { addMonths, type Day, formatDate, monthsToReach, rollMonths, yearsBetween } from '../dates/calendar.ts';
import { InputError } from '../errors.ts';
import {
  firstAllowedDay,
  type Limb,
  type Redemption,
  redemptionAfter,
  redemptionBefore,
  segmentOn,
} from './clauses/redemption.ts';
import { roundMoney } from './money.ts';
import { accruedBy, balanceBefore, paymentAt, periodStart, type ResolvedLoan } from './resolve.ts';
import { standingOn } from './standing.ts';

/** The rule that decides a payoff. Under `lockout` and `defeasance` there is none to be had. */
export type PayoffLimb = Limb | 'yieldMaintenance' | 'lockout' | 'defeasance';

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
  readonly limb: PayoffLimb;
  /** Under yield maintenance, its two limbs, of which the larger is the penalty. */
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

/** The value on `date` of 1 paid with payment `k`. */
function discounter(loan: ResolvedLoan, date: Day, basis: PayoffBasis): (k: number) => number {
  const { referenceYield, discount, today = date } = basis;
  const { periodMonths } = loan.terms;
  if (referenceYield !== undefined) {
    if (!(referenceYield >= -0.2 && referenceYield <= 1)) {
      throw new InputError('The reference yield must be from −20% to 100%.', 'referenceYield');
    }
    const periodsTo = (k: number): number => monthsBetween(date, paymentAt(loan, k).date) / periodMonths;
    return (k) => (1 + (referenceYield * periodMonths) / 12) ** -periodsTo(k);
  }
  if (discount === undefined || date < today) {
    const cause = discount === undefined ? 'there is no market' : 'the date is before the market’s';
    throw new InputError(`Yield maintenance needs a reference yield here, since ${cause}.`, 'referenceYield');
  }
  return (k) => discount(yearsBetween(today, paymentAt(loan, k).date)) / discount(yearsBetween(today, date));
}

/** The value of the payments from `next` to `through`, and of the balance then. */
function valueOfPayments(loan: ResolvedLoan, next: number, through: number, factor: (k: number) => number): number {
  let value = paymentAt(loan, through).balance * factor(through);
  for (let k = next; k <= through; k++) {
    const { interest, principal } = paymentAt(loan, k);
    value += (interest + principal) * factor(k);
  }
  return value;
}

function nextAllowedDate(loan: ResolvedLoan, date: Day, next: number): string | null {
  for (let k = next; k < loan.payments.length; k++) {
    const day = loan.terms.loan.anyDay ? firstAllowedDay(loan, k, Math.max(date, periodStart(loan, k)) + 1) : undefined;
    if (day !== undefined) return formatDate(day);
    if (redemptionAfter(loan, k)) return formatDate(paymentAt(loan, k).date);
  }
  return null;
}

/** Throws an `InputError` for a date outside the loan's life, or if yield maintenance has nothing to discount with. */
export function payoffQuote(contract: ResolvedLoan, date: Day, basis: PayoffBasis = {}): Payoff {
  const { start, loan: stated } = contract.terms;
  const actual = stated.balance === undefined ? undefined : standingOn(contract, basis.today ?? date);
  const [loan, scale] = [actual?.loan ?? contract, actual?.position.scale ?? 1];
  const next = loan.payments.findIndex((payment) => payment.date > date);
  if (date < start || next < 0) {
    const [from, to] = [start, paymentAt(loan, loan.payments.length - 1).date].map(formatDate);
    throw new InputError(
      `The loan runs from ${from!} to its last payment on ${to!}: choose a date in between.`,
      'date',
    );
  }
  const isPaymentDate = next > 0 && paymentAt(loan, next - 1).date === date;
  const governing = isPaymentDate ? next - 1 : next;
  const cost: Redemption | undefined = isPaymentDate
    ? redemptionAfter(loan, governing)
    : redemptionBefore(loan, governing, date);
  const [scheduled, accrued] = [balanceBefore(loan, next), accruedBy(loan, next, date)];
  const isAllowed = cost !== undefined && (isPaymentDate || stated.anyDay === true);
  const standing = {
    date: formatDate(date),
    balance: roundMoney(scale * scheduled),
    accruedInterest: roundMoney(scale * accrued),
    ...(!isAllowed && { nextAllowed: nextAllowedDate(loan, date, next) }),
  };
  if (cost === undefined) {
    const { kind } = segmentOn(loan, governing, date);
    return { ...standing, penalty: null, total: null, limb: kind === 'defeasance' ? kind : 'lockout' };
  }
  const owing = (penalty: number, limb: PayoffLimb): Payoff => ({
    ...standing,
    penalty,
    total: roundMoney(standing.balance + standing.accruedInterest + penalty),
    limb,
  });
  const floor = roundMoney(scale * cost.penalty);
  const through = cost.makeWholeThrough;
  if (through === undefined) return owing(floor, cost.limb);
  const value = through < next ? scheduled : valueOfPayments(loan, next, through, discounter(loan, date, basis));
  const lostYield = roundMoney(scale * (value - scheduled - accrued));
  const larger = lostYield > floor ? owing(lostYield, 'yieldMaintenance') : owing(floor, 'floor');
  return { ...larger, makeWhole: { lostYield, floor } };
}
