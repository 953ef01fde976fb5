import { type Day, monthsToReach, rollMonths } from '../../dates/calendar.ts';
import { lastDrawDate } from '../draws.ts';
import { balanceOn } from '../periods.ts';
import { accruedBy, type ResolvedLoan } from '../resolve.ts';
import { segmentAt } from './clause.ts';
import type { Penalty, Prepayment, Segment } from './kind.ts';

/** What repaying in full on one date comes to. */
export interface Redemption extends Prepayment {
  /** Undefined while the loan cannot be cancelled. */
  penalty: Penalty | undefined;
  readonly segment: Segment;
}

const LISTED = 'The redemption that the loan lists for this payment applies.';

/** A loan cannot be prepaid until after its last draw. */
export function isStillDrawing({ terms }: ResolvedLoan, date: Day): boolean {
  return terms.draws.length > 1 && date <= lastDrawDate(terms);
}

/** On a `date` in period `k`. On the period's last day, its payment counts as made. */
export function redemptionOn(loan: ResolvedLoan, k: number, date: Day): Redemption {
  const period = loan.periods[k]!;
  const isPaid = date === period.end;
  // After a long first period the last days lie in a month beyond the last payment's, which the clause need not cover.
  const segment = isPaid
    ? period.segment
    : segmentAt(loan.clause, Math.min(monthsToReach(loan.terms.start, date), loan.lastMonth));
  const next = isPaid ? k + 1 : k;
  const balance = isPaid ? period.closing : balanceOn(period, date);
  const accruedInterest = isPaid ? 0 : accruedBy(loan, period, date);
  const redemption: Redemption = { loan, date, period, next, balance, accruedInterest, segment, penalty: undefined };
  if (next === loan.periods.length || isStillDrawing(loan, date)) return redemption;
  const listed = period.listed?.redemption;
  const { penalty } = segment.kind;
  if (listed !== undefined) redemption.penalty = { amount: listed - period.closing, rule: LISTED };
  else if (typeof penalty !== 'string') redemption.penalty = penalty(redemption, segment);
  return redemption;
}

/** The first date after `after` on which the contract allows cancelling; undefined if there is none. */
export function firstAllowedDate(loan: ResolvedLoan, after: Day): Day | undefined {
  const { start, loan: stated } = loan.terms;
  for (let k = 0; k < loan.periods.length; k++) {
    const period = loan.periods[k]!;
    let day = Math.max(after, period.start) + 1;
    if (isStillDrawing(loan, day)) day = lastDrawDate(loan.terms) + 1;
    // Between payments, the clause changes only from one of its months to the next.
    for (; stated.anyDay && day < period.end; day = rollMonths(start, monthsToReach(start, day)) + 1) {
      if (redemptionOn(loan, k, day).penalty) return day;
    }
    if (period.end > after && redemptionOn(loan, k, period.end).penalty) return period.end;
  }
  return undefined;
}

/** What a lender who is made whole `through` a period is owed: the payments from period `next` on, and the balance then. */
export function makeWholePayments(
  { periods }: ResolvedLoan,
  next: number,
  through: number,
): { paid: Day; amount: number }[] {
  return periods.slice(next, through + 1).map(({ end, interest, principal, closing }, at) => ({
    paid: end,
    amount: interest + principal + (next + at === through ? closing : 0),
  }));
}
