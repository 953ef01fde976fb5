import type { Day } from '../../dates/calendar.ts';
import { type Redemption, redemptionAfter, redemptionBefore } from '../../loans/clauses/redemption.ts';
import { accruedBy, periodStart } from '../../loans/resolve.ts';
import type { LiveLoan } from './live-loan.ts';

/** A date on which the borrower may cancel. Amounts are for the scheduled balance, in the money of that date. */
export interface Opportunity {
  readonly date: Day;
  /** The index of the first payment that cancelling does away with. */
  readonly unpaid: number;
  readonly balance: number;
  /** Interest since the last payment; 0 on a payment date. */
  readonly accrued: number;
  /** All that the borrower pays, accrued interest included. Under yield maintenance it is the floor. */
  readonly redemption: number;
  /** Under yield maintenance, the index of the last payment that the lender is made whole for. */
  readonly makeWholeThrough: number | undefined;
  /** The gain that it takes to move the borrower. */
  readonly barrier: number;
  /** The share of the remaining loans that prepay on this date whatever the gain. */
  readonly turnover: number;
}

/** The dates after today that the clause allows, in order. With `anyDay`, those of `steps` between payments count too. */
export function opportunitiesOf(live: LiveLoan, steps: readonly Day[]): Opportunity[] {
  const { loan, position, from } = live;
  const { anyDay = false, payments: listed } = loan.terms.loan;
  const turnoverIn = (months: number): number => 1 - (1 - live.cpr) ** (months / 12);
  const usualTurnover = turnoverIn(loan.terms.periodMonths);
  const opportunities: Opportunity[] = [];

  const add = (date: Day, k: number, unpaid: number, cost: Redemption | undefined, turnover: number): void => {
    if (cost === undefined) return;
    const { balance, penalty, makeWholeThrough } = cost;
    const accrued = unpaid === k ? accruedBy(loan, k, date) : 0;
    const barrier = listed?.[k]?.barrier ?? live.barrier * balance;
    const redemption = balance + penalty + accrued;
    opportunities.push({ date, unpaid, balance, accrued, redemption, makeWholeThrough, barrier, turnover });
  };

  let step = 0;
  for (let k = position.next; k < loan.payments.length; k++) {
    const { date, month } = loan.payments[k]!;
    for (; anyDay && steps[step]! < date; step++) {
      const day = steps[step]!;
      if (day > from && day > periodStart(loan, k)) add(day, k, k, redemptionBefore(loan, k, day), 0);
    }
    const months = month - (loan.payments[k - 1]?.month ?? 0);
    const turnover = months === loan.terms.periodMonths ? usualTurnover : turnoverIn(months);
    add(date, k, k + 1, redemptionAfter(loan, k), turnover);
  }
  return opportunities;
}
