import { type Day, formatDate } from '../dates/calendar.ts';
import type { Segment } from './clauses/kind.ts';
import { type Dated, rateCanChange } from './coupons/rate-terms.ts';
import type { Coupon } from './coupons/rates.ts';
import { drawnAfter, totalDrawn } from './draws.ts';
import type { ListedPayment } from './loan.ts';
import { inCents } from './money.ts';
import type { Accrual } from './payment-dates.ts';
import type { Terms } from './terms.ts';

/**
 * One period of a loan, which its payment ends. The schedule, the payoff quote and every pricer read this one list.
 * Amounts are in the loan's currency.
 */
export interface Period extends Accrual {
  /** Paid out from `start` on, and before `end`. */
  readonly draws: readonly Dated[];
  /** Outstanding just before the payment, and so with the period's draws. */
  readonly opening: number;
  readonly rate: number;
  /** Where the rate is only projected: the reset that will set it. Periods under one reset share the object. */
  readonly reset: Coupon['reset'];
  readonly interest: number;
  readonly principal: number;
  /** Outstanding after the payment. */
  readonly closing: number;
  /** The month of the clause in which the payment lies. */
  readonly month: number;
  /** The part of the clause that sets the redemption just after the payment. */
  readonly segment: Segment;
  /** The contract's own line, whose redemption and barrier prevail. */
  readonly listed: ListedPayment | undefined;
}

/** Outstanding on a date before the period's payment. */
export function balanceOn({ opening, draws }: Period, date: Day): number {
  return opening - drawnAfter(draws, date);
}

/** A payment as it is printed. */
export interface PaymentLine {
  readonly date: string;
  readonly payment: number;
  readonly interest: number;
  readonly principal: number;
  readonly balance: number;
  /** Of the period, for a loan whose rate can change. */
  readonly rate?: number;
  /** Paid out in the period, for a loan with later draws. */
  readonly drawn?: number;
}

/** A period's payment for print, with its amounts times `scale`. The principal is the fall in the balance, so that lines add up. */
export function paymentLine(terms: Terms, period: Period, scale = 1): PaymentLine {
  const { end, opening, rate, interest, principal, closing, draws } = period;
  const cents = (amount: number): number => inCents(amount * scale);
  const repaid = cents(opening) - cents(closing);
  const paid = interest === 0 ? repaid : cents(interest + principal);
  return {
    date: formatDate(end),
    payment: paid / 100,
    interest: (paid - repaid) / 100,
    principal: repaid / 100,
    balance: cents(closing) / 100,
    ...(rateCanChange(terms) && { rate }),
    ...(terms.draws.length > 1 && { drawn: totalDrawn(draws) }),
  };
}
