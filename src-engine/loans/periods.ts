import { formatDate } from '../dates/calendar.ts';
import type { Segment } from './clauses/kind.ts';
import type { ListedPayment } from './loan.ts';
import { wholeCents } from './money.ts';
import type { Accrual } from './payment-dates.ts';

/**
 * One period of a loan, which its payment ends. The schedule, the payoff quote and every pricer read this one list.
 * Amounts are in the loan's currency.
 */
export interface Period extends Accrual {
  /** Paid out on `start`. */
  readonly draw: number;
  /** Outstanding until the payment. */
  readonly opening: number;
  readonly rate: number;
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

/** A payment as it is printed. */
export interface PaymentLine {
  readonly date: string;
  readonly payment: number;
  readonly interest: number;
  readonly principal: number;
  readonly balance: number;
}

/** A period's payment for print, with its amounts times `scale`. The principal is the fall in the balance, so that lines add up. */
export function paymentLine({ end, opening, interest, principal, closing }: Period, scale = 1): PaymentLine {
  const cents = (amount: number): number => wholeCents(amount * scale * 100);
  const repaid = cents(opening) - cents(closing);
  const paid = interest === 0 ? repaid : cents(interest + principal);
  return {
    date: formatDate(end),
    payment: paid / 100,
    interest: (paid - repaid) / 100,
    principal: repaid / 100,
    balance: cents(closing) / 100,
  };
}
