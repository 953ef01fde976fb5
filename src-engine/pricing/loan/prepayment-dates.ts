// A loan's clause and allowance as the exercise dates of its payoff, in the units of `cash-flows.ts`.
import { type Day, yearsBetween } from '../../dates/calendar.ts';
import { turnoverIn } from '../../loans/behaviour/turnover.ts';
import { hasAllowance } from '../../loans/clauses/allowance.ts';
import type { MakeWhole, Segment } from '../../loans/clauses/kind.ts';
import { makeWholePayments, type Redemption, redemptionOn } from '../../loans/clauses/redemption.ts';
import type {
  CallableBond,
  ExerciseDate,
  RateStrike,
  Reset,
  RiskFreeMakeWhole,
} from '../../monte-carlo/payoffs/callable-bond.ts';
import { netOf, paymentsOf, perRateOf, resetsOf } from './cash-flows.ts';
import { type LiveLoan, scheduledFace } from './live-loan.ts';

/** A date on which the borrower may cancel. `balance` and `accruedInterest` are as paid, without the margin. */
export interface PrepaymentDate extends ExerciseDate {
  readonly balance: number;
  readonly accruedInterest: number;
}

export interface LoanPayoff extends CallableBond {
  readonly exerciseDates: readonly PrepaymentDate[];
}

/** The dates of one segment share its flows. Its spread is in their amounts from today, and in each date's scale back. */
function makeWholeReader(live: LiveLoan): (redemption: Redemption, makeWhole: MakeWhole) => ExerciseDate['makeWhole'] {
  const [{ loan, position, today }, net] = [live, netOf(live)];
  const shared = new Map<Segment, RiskFreeMakeWhole['flows']>();
  return ({ date, next, segment }, { through: last, discounting }) => {
    if (last < next) return undefined;
    const [through, { end, closing }] = [last - position.next, loan.periods[last]!];
    if (discounting === 'credit') return { through, balance: closing * net(end) };
    const spread = (day: Day): number => Math.exp(-(segment.spread ?? 0) * yearsBetween(today, day));
    const flows =
      shared.get(segment) ??
      makeWholePayments(loan, next, last).map(({ paid, amount }, at) => ({
        paid,
        amount: amount * spread(paid),
        perRate: perRateOf(live, loan.periods[next + at]!) * spread(paid),
      }));
    shared.set(segment, flows);
    return { through, flows, scale: net(date) / spread(date) };
  };
}

/** Undefined where the period's rate is known, or bears on neither the penalty nor any accrued interest. */
function rateStrikeOf(
  live: LiveLoan,
  k: number,
  { date, period, penalty }: Redemption,
  factor: number,
): RateStrike | undefined {
  if (period.reset === undefined || (penalty?.byRate === undefined && date === period.end)) return undefined;
  const { perRate = 0, most = 0 } = penalty?.byRate ?? {};
  const accruedPerRate = date === period.end ? 0 : perRateOf(live, period, date) * factor;
  return { payment: k - live.position.next, perRate: perRate * factor, most: most * factor, accruedPerRate };
}

/** The dates after today that the clause allows, in order. With `anyDay`, those of `steps` between payments count too. */
function prepaymentDatesOf(live: LiveLoan, steps: readonly Day[]): PrepaymentDate[] {
  const [{ loan, position, today }, net, unit] = [live, netOf(live), scheduledFace(live)];
  const { periodMonths, freeShare, loan: stated } = loan.terms;
  const [usualTurnover, makeWholeOf] = [turnoverIn(live, periodMonths), makeWholeReader(live)];

  const dateOf = (k: number, redemption: Redemption, share: number, turnover: number): PrepaymentDate => {
    const { date, penalty, period, next, balance, accruedInterest } = redemption;
    const factor = net(date);
    return {
      date,
      next: next - position.next,
      strike: (balance + (penalty?.amount ?? 0) + accruedInterest) * factor,
      makeWhole: penalty?.makeWhole && makeWholeOf(redemption, penalty.makeWhole),
      byRate: rateStrikeOf(live, k, redemption, factor),
      share,
      barrier: (period.listed?.barrier ?? live.barrier * balance) * factor,
      turnover,
      balance: balance / unit,
      accruedInterest: accruedInterest / unit,
    };
  };

  const dates: PrepaymentDate[] = [];
  for (let k = position.next, step = 0; k < loan.periods.length; k++) {
    const { start, end, month } = loan.periods[k]!;
    for (; stated.anyDay && steps[step]! < end; step++) {
      const between = steps[step]! > Math.max(start, today) ? redemptionOn(loan, k, steps[step]!) : undefined;
      if (between?.penalty) dates.push(dateOf(k, between, 1, 0));
    }
    const redemption = redemptionOn(loan, k, end);
    const months = month - (k === 0 ? 0 : loan.periods[k - 1]!.month);
    let turnover = months === periodMonths ? usualTurnover : turnoverIn(live, months);
    // On one date the order is turnover, the free part, and prepayment in full.
    if (hasAllowance(loan, k)) {
      if (redemption.penalty && turnover > 0) dates.push(dateOf(k, redemption, 0, turnover));
      const share = Math.min(1, (freeShare * stated.principal) / (redemption.balance * position.scale));
      dates.push(dateOf(k, { ...redemption, penalty: undefined }, share, 0));
      turnover = 0;
    }
    if (redemption.penalty) dates.push(dateOf(k, redemption, 1, turnover));
  }
  return dates;
}

export function payoffOf(live: LiveLoan, steps: readonly Day[], resets: readonly Reset[] = resetsOf(live)): LoanPayoff {
  const { payments, recovery } = paymentsOf(live);
  const exerciseDates = prepaymentDatesOf(live, steps);
  return { payments, recovery, resets, exerciseDates, optimal: live.behaviour === 'optimal' };
}
