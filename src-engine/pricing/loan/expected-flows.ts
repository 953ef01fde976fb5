// What a loan is expected to pay and to draw, date by date. Amounts are undiscounted, and the chances are those that prices imply.
import { addMonths, type Day } from '../../dates/calendar.ts';
import { redemptionOn } from '../../loans/clauses/redemption.ts';
import { makeWholeCost } from '../../loans/payoff/make-whole.ts';
import { accruedBy } from '../../loans/resolve.ts';
import type { CashFlow } from '../projection/totals.ts';
import { netOf } from './cash-flows.ts';
import { faceOf, type LiveLoan, recoveryOf, scheduledFace } from './live-loan.ts';
import type { PrepaymentDate } from './prepayment-dates.ts';
import type { LoanPrice } from './price-loan.ts';
import type { Simulation } from './simulation.ts';

/** For a face of 1. A make-whole amount is the one that today's forward curves give. */
function penaltyOn({ market }: Simulation, live: LiveLoan, prepayment: PrepaymentDate): number {
  const { loan, position, today, credit, margin } = live;
  const { date, next, strike, balance, accruedInterest, makeWhole } = prepayment;
  const face = scheduledFace(live);
  const fixed = strike / netOf(live)(date) / face - balance - accruedInterest;
  if (makeWhole === undefined) return fixed;
  const following = position.next + next;
  const redemption = redemptionOn(loan, date > loan.periods[following]!.start ? following : following - 1, date);
  const basis = { today, discount: market.discount, credit: { ...credit, margin } };
  return Math.max(fixed, makeWholeCost(redemption, redemption.penalty!.makeWhole!, basis).amount / face);
}

/**
 * Hands `add` each expected amount. As in the value, a default and its recovery fall on the next payment date. What is
 * repaid, prepaid and in default adds up to the balance and what is drawn.
 */
export function visitExpectedFlows(
  simulation: Simulation,
  { expected: live, prepaymentDates, runOff }: LoanPrice,
  add: (date: Day, flow: CashFlow, amount: number) => void,
): void {
  const { loan, position, today } = live;
  const { survival } = simulation.curvesFor(live.credit);
  const face = faceOf(live);
  let running = 1;
  let outstanding = position.balance;
  for (let j = position.next, k = 0; j < loan.periods.length; j++) {
    const { end, draws, opening, interest, principal } = loan.periods[j]!;
    for (const { date, value } of draws) {
      if (date <= today) continue;
      // Nobody can prepay before the last draw, so only a default keeps one from being made.
      const drawn = value * position.scale * survival(date);
      outstanding += drawn;
      add(date, 'drawn', drawn);
    }
    for (; prepaymentDates[k]?.next === j - position.next; k++) {
      const prepayment = prepaymentDates[k]!;
      const { date, balance, accruedInterest } = prepayment;
      const chance = runOff.called[k]!;
      if (chance === 0) continue;
      running -= chance;
      outstanding -= chance * face * balance;
      add(date, 'prepaid', chance * face * balance);
      add(date, 'interest', chance * face * accruedInterest);
      add(date, 'penalties', chance * face * penaltyOn(simulation, live, prepayment));
    }
    running = Math.min(runOff.paid[j - position.next]!, Math.max(running, 0));
    const paying = running * position.scale;
    const defaulted = outstanding - paying * opening;
    outstanding = paying * (opening - principal);
    add(end, 'interest', paying * interest);
    add(end, 'principal', paying * principal);
    add(end, 'defaulted', defaulted);
    add(end, 'recoveries', defaulted * recoveryOf(live));
  }
}

/** The interest that is expected to accrue in the next twelve months, whenever it is paid. */
export function interestEarned(simulation: Simulation, { expected: live, prepaymentDates, runOff }: LoanPrice): number {
  const { loan, position, today } = live;
  const { survival } = simulation.curvesFor(live.credit);
  const yearEnd = addMonths(today, 12);
  let earned = -position.accruedInterest;
  let running = 1;
  let since = today;
  for (let j = position.next, k = 0; j < loan.periods.length; j++) {
    const period = loan.periods[j]!;
    for (; prepaymentDates[k]?.next === j - position.next && prepaymentDates[k]!.date <= yearEnd; k++) {
      running -= runOff.called[k]!;
      earned += runOff.called[k]! * faceOf(live) * prepaymentDates[k]!.accruedInterest;
    }
    if (period.end > yearEnd) {
      const accruing = (Math.max(running, 0) * survival(yearEnd)) / Math.max(survival(since), Number.MIN_VALUE);
      return earned + accruing * position.scale * accruedBy(loan, period, yearEnd);
    }
    running = runOff.paid[j - position.next]!;
    since = period.end;
    earned += running * position.scale * period.interest;
  }
  return earned;
}
