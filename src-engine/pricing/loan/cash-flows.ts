// The one place where a loan's periods become a payoff. Amounts are for a face of 1, and net of the margin from today.
import { type Day, yearsBetween } from '../../dates/calendar.ts';
import { interestPerRate } from '../../loans/coupons/interest.ts';
import { lastDrawDate } from '../../loans/draws.ts';
import type { Period } from '../../loans/periods.ts';
import type { Reset, RiskyBond, RiskyPayment } from '../../monte-carlo/payoffs/callable-bond.ts';
import { type LiveLoan, scheduledFace } from './live-loan.ts';

/** What a scheduled amount of 1 on a date counts for. */
export function netOf(live: LiveLoan): (date: Day) => number {
  const { today, margin } = live;
  const unit = scheduledFace(live);
  return (date) => (margin === 0 ? 1 : Math.exp(-margin * yearsBetween(today, date))) / unit;
}

/** What each further unit of rate adds to a period's interest, if its rate is still to be set. */
export function perRateOf({ loan }: LiveLoan, period: Period, date?: Day): number {
  return period.reset === undefined ? 0 : interestPerRate(loan.terms, period, date);
}

/** The payments still to come. */
export function paymentsOf(live: LiveLoan): RiskyBond {
  const { loan, position, today } = live;
  const net = netOf(live);
  const payments = loan.periods.slice(position.next).map((period) => {
    const { start, end, opening, interest, principal } = period;
    const factor = net(end);
    return {
      from: Math.max(start, today),
      date: end,
      amount: (interest + principal) * factor,
      exposure: opening * factor,
      perRate: perRateOf(live, period) * factor,
    };
  });
  return { payments, recovery: loan.terms.loan.recovery };
}

/**
 * What the lender pays out from `date` on, to a borrower who has not defaulted. A period's payment recovers on all of its
 * draws, so this also takes back the recovery on a default that comes before one.
 */
export function drawsOf(live: LiveLoan, date: Day): RiskyBond {
  const { loan, position, today } = live;
  if (lastDrawDate(loan.terms) < date) return { payments: [], recovery: 0 };
  const net = netOf(live);
  const payments = loan.periods.slice(position.next).flatMap(({ start, end, draws }) =>
    draws.flatMap(({ date: drawn, value }): RiskyPayment[] => {
      if (drawn < date) return [];
      const paidOut = { from: drawn, date: drawn, amount: value * net(drawn), exposure: 0, perRate: 0 };
      const from = Math.max(start, today);
      const exposure = value * net(end);
      const recovered = { from, date: end, amount: 0, exposure, perRate: 0 };
      return drawn === from ? [paidOut] : [paidOut, recovered, { ...recovered, from: drawn, exposure: -exposure }];
    }),
  );
  return { payments, recovery: loan.terms.loan.recovery };
}

/** The resets to come, each at its periods' rate and following its index one for one. */
export function resetsOf({ loan: { periods }, position: { next }, index }: LiveLoan): Reset[] {
  const resets: Reset[] = [];
  for (let first = next, end = next; index !== undefined && first < periods.length; first = end) {
    const { reset, rate } = periods[first]!;
    while (end < periods.length && periods[end]!.reset === reset) end++;
    if (reset === undefined) continue;
    const { date, largestMove } = reset;
    resets.push({ fixing: index.fixingOn(date), first: first - next, end: end - next, rate, slope: 1, largestMove });
  }
  return resets;
}
