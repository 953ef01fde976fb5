// The one place where a loan's periods become a payoff. Amounts are for a face of 1, and net of the margin from today.
import { type Day, yearsBetween } from '../../dates/calendar.ts';
import { turnoverIn } from '../../loans/behaviour/turnover.ts';
import { makeWholePayments, redemptionOn } from '../../loans/clauses/redemption.ts';
import type { CallableBond, ExerciseDate, RiskyBond } from '../../monte-carlo/payoffs/callable-bond.ts';
import type { Flow } from '../../monte-carlo/payoffs/claim.ts';
import type { LiveLoan } from './live-loan.ts';

/** A date on which the borrower may cancel. `balance` and `accruedInterest` are as paid, without the margin. */
export interface PrepaymentDate extends ExerciseDate {
  readonly balance: number;
  readonly accruedInterest: number;
}

export interface LoanPayoff extends CallableBond {
  readonly exerciseDates: readonly PrepaymentDate[];
}

/** What a scheduled amount is divided by. */
export function unitOf({ loan, position }: LiveLoan): number {
  return loan.periods[position.next]!.opening;
}

/** What a scheduled amount of 1 on a date counts for. */
function netOf(live: LiveLoan): (date: Day) => number {
  const [{ today, margin }, unit] = [live, unitOf(live)];
  return (date) => (margin === 0 ? 1 : Math.exp(-margin * yearsBetween(today, date))) / unit;
}

/** The payments still to come. */
export function paymentsOf(live: LiveLoan): RiskyBond {
  const [{ loan, position, today }, net] = [live, netOf(live)];
  const payments = loan.periods.slice(position.next).map(({ start, end, opening, interest, principal }) => {
    const factor = net(end);
    return {
      from: Math.max(start, today),
      date: end,
      amount: (interest + principal) * factor,
      exposure: opening * factor,
    };
  });
  return { payments, recovery: loan.terms.loan.recovery };
}

/** What the lender pays out from `date` on, to a borrower who has not defaulted. */
export function drawsOf(live: LiveLoan, date: Day): RiskyBond {
  const draws = live.loan.periods.filter(({ start, draw }) => draw > 0 && start >= date);
  const payments = draws.map(({ start, draw }) => ({
    from: start,
    date: start,
    amount: draw * netOf(live)(start),
    exposure: 0,
  }));
  return { payments, recovery: 0 };
}

/** The dates after today that the clause allows, in order. With `anyDay`, those of `steps` between payments count too. */
function prepaymentDatesOf(live: LiveLoan, steps: readonly Day[]): PrepaymentDate[] {
  const [{ loan, position, today }, net, unit] = [live, netOf(live), unitOf(live)];
  const { periodMonths, loan: stated } = loan.terms;
  const usualTurnover = turnoverIn(live, periodMonths);
  const dates: PrepaymentDate[] = [];
  const makeWholeFlows: Flow[][] = [];

  const add = (k: number, date: Day, turnover: number): void => {
    const { penalty, period, next, balance, accruedInterest } = redemptionOn(loan, k, date);
    if (penalty === undefined) return;
    const factor = net(date);
    const through = penalty.makeWhole?.through ?? -1;
    dates.push({
      date,
      next: next - position.next,
      strike: (balance + penalty.amount + accruedInterest) * factor,
      makeWhole:
        through < next
          ? undefined
          : { flows: (makeWholeFlows[through] ??= makeWholePayments(loan, next, through)), scale: factor },
      barrier: (period.listed?.barrier ?? live.barrier * balance) * factor,
      turnover,
      balance: balance / unit,
      accruedInterest: accruedInterest / unit,
    });
  };

  for (let k = position.next, step = 0; k < loan.periods.length; k++) {
    const { start, end, month } = loan.periods[k]!;
    for (; stated.anyDay && steps[step]! < end; step++)
      if (steps[step]! > Math.max(start, today)) add(k, steps[step]!, 0);
    const months = month - (loan.periods[k - 1]?.month ?? 0);
    add(k, end, months === periodMonths ? usualTurnover : turnoverIn(live, months));
  }
  return dates;
}

export function payoffOf(live: LiveLoan, steps: readonly Day[]): LoanPayoff {
  const { payments, recovery } = paymentsOf(live);
  return { payments, recovery, exerciseDates: prepaymentDatesOf(live, steps), optimal: live.behaviour === 'optimal' };
}
