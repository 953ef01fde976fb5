import { addMonths, type Day, monthsToReach, rollMonths } from '../../dates/calendar.ts';
import { accruedBy, balanceBefore, paymentAt, type ResolvedLoan } from '../resolve.ts';
import { type Segment, segmentAt } from './clause.ts';

/** The rule of a clause that sets a penalty. */
export type Limb = 'open' | 'percentage' | 'floor' | 'sixMonthsInterest' | 'interestStillDue' | 'listed';

/** What cancelling costs the borrower, for the scheduled balance and without accrued interest. */
export interface Redemption {
  readonly balance: number;
  /** Paid on top of the balance. Under yield maintenance it is the floor. */
  readonly penalty: number;
  readonly limb: Limb;
  /** Under yield maintenance, the index of the last payment that the lender is made whole for. */
  readonly makeWholeThrough?: number;
}

/** The last payment that `segment` covers, from payment `k` on; undefined if the segment ends before payment `k`. */
function lastPaymentOf({ payments }: ResolvedLoan, segment: Segment, k: number): number | undefined {
  let last = k - 1;
  while (last + 1 < payments.length && payments[last + 1]!.month <= segment.to) last++;
  return last < k ? undefined : last;
}

/** The segment that governs `date`: that of payment `k` on its own date, and on an earlier day that of the day's month. */
export function segmentOn(loan: ResolvedLoan, k: number, date: Day): Segment {
  const payment = paymentAt(loan, k);
  // After a long first period the last days lie in a month beyond the last payment's, which the clause need not cover.
  const month = date === payment.date ? payment.month : Math.min(monthsToReach(loan.terms.start, date), loan.lastMonth);
  return segmentAt(loan.clause, month);
}

function lesser(balance: number, percentage: number, cap: number, capLimb: Limb): Redemption {
  return cap < percentage
    ? { balance, penalty: Math.max(cap, 0), limb: capLimb }
    : { balance, penalty: percentage, limb: 'percentage' };
}

/** On `date`, in the period that payment `k` ends, with payment `unpaid` the first still to come. */
function underClause(loan: ResolvedLoan, k: number, date: Day, unpaid: number): Redemption | undefined {
  const segment = segmentOn(loan, k, date);
  const balance = balanceBefore(loan, unpaid);
  switch (segment.kind) {
    case 'lockout':
    case 'defeasance':
      return undefined;
    case 'open':
      return { balance, penalty: 0, limb: 'open' };
    case 'penalty':
      return { balance, penalty: balance * segment.share, limb: 'percentage' };
    case 'yieldMaintenance': {
      const makeWholeThrough = lastPaymentOf(loan, segment, k);
      return { balance, penalty: balance * segment.share, limb: 'floor', makeWholeThrough };
    }
    case 'france':
      return lesser(balance, 0.03 * balance, (balance * loan.terms.rate) / 2, 'sixMonthsInterest');
    case 'euConsumer': {
      const share = addMonths(date, 12) >= loan.terms.maturity ? 0.005 : 0.01;
      const interest = loan.payments.slice(unpaid).reduce((sum, payment) => sum + payment.interest, 0);
      return lesser(balance, share * balance, interest - accruedBy(loan, unpaid, date), 'interestStillDue');
    }
  }
}

/** What cancelling just after payment `k` costs; undefined while it is not allowed, and after the last payment. */
export function redemptionAfter(loan: ResolvedLoan, k: number): Redemption | undefined {
  if (k >= loan.payments.length - 1) return undefined;
  const { date, balance } = paymentAt(loan, k);
  const listed = loan.terms.loan.payments?.[k]?.redemption;
  if (listed !== undefined) return { balance, penalty: listed - balance, limb: 'listed' };
  return underClause(loan, k, date, k + 1);
}

/** What cancelling on `date`, a day before payment `k` and after the one before it, costs. */
export function redemptionBefore(loan: ResolvedLoan, k: number, date: Day): Redemption | undefined {
  const listed = loan.terms.loan.payments?.[k]?.redemption;
  if (listed === undefined) return underClause(loan, k, date, k);
  return { balance: balanceBefore(loan, k), penalty: listed - paymentAt(loan, k).balance, limb: 'listed' };
}

/** The first day from `from` on, and before payment `k`, on which the clause allows cancelling; undefined if there is none. */
export function firstAllowedDay(loan: ResolvedLoan, k: number, from: Day): Day | undefined {
  const { start } = loan.terms;
  for (let day = from; day < paymentAt(loan, k).date; day = rollMonths(start, monthsToReach(start, day)) + 1) {
    if (redemptionBefore(loan, k, day)) return day;
  }
  return undefined;
}
