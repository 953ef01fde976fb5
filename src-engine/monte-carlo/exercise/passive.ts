// Issuers who never choose to call. They leave by turnover alone, at times that do not depend on the market.
import { type CallableBond, type IssuerCurves, paymentValue } from '../payoffs/callable-bond.ts';
import { meanOf } from '../estimate.ts';
import { REPLICATES } from '../settings.ts';
import { backwardInduction, type OptionEstimate } from './backward-induction.ts';
import type { ExerciseProblem } from './problem.ts';
import type { RunOff } from './run-off.ts';

export interface CallOption {
  readonly estimate: OptionEstimate;
  readonly runOff: RunOff;
}

export function passiveRunOff(
  { payments, exerciseDates }: Pick<CallableBond, 'payments' | 'exerciseDates'>,
  { survival }: IssuerCurves,
): RunOff {
  const running: number[] = [];
  const called: number[] = [];
  let unturned = 1;
  const paid = payments.map(({ date }, j) => {
    while (exerciseDates[called.length]?.next === j) {
      const { date: day, turnover } = exerciseDates[called.length]!;
      running.push(unturned * survival(day));
      called.push(running.at(-1)! * turnover);
      unturned *= 1 - turnover;
    }
    return unturned * survival(date);
  });
  return { paid, running, called };
}

/** The mean gain on a date is today's value of the later payments, less that of the strike. Only a make-whole needs paths. */
function passiveCosts(problem: ExerciseProblem): readonly number[] {
  const { bond, curves } = problem;
  if (bond.exerciseDates.some(({ turnover, makeWhole }) => turnover > 0 && makeWhole)) {
    const exerciseDates = bond.exerciseDates.map((date) => ({ ...date, attention: 0 }));
    return backwardInduction({ ...problem, bond: { ...bond, exerciseDates } }).costs;
  }
  let cost = 0;
  let holdValue = 0;
  let from = bond.payments.length;
  for (const { date, next, strike, turnover } of bond.exerciseDates.toReversed()) {
    if (turnover === 0) continue;
    while (from > next) holdValue += paymentValue(bond, bond.payments[--from]!, curves);
    cost += turnover * (holdValue - strike * curves.discount(date) * curves.survival(date) - cost);
  }
  return new Array<number>(REPLICATES).fill(cost);
}

/** The weighted mean of the option of the `others`, and that of the `share` of issuers who are passive. */
export function withPassive({ estimate, runOff }: CallOption, share: number, problem: ExerciseProblem): CallOption {
  const costs = passiveCosts(problem);
  const passive = passiveRunOff(problem.bond, problem.curves);
  const mean = (others: number, own: number): number => others + share * (own - others);
  const means = (others: readonly number[], own: readonly number[]): number[] =>
    others.map((value, at) => mean(value, own[at]!));
  return {
    estimate: {
      costs: means(estimate.costs, costs),
      issuerValue: mean(estimate.issuerValue, meanOf(costs)),
      gainWithinYear: mean(estimate.gainWithinYear, 0),
      residuals: estimate.residuals,
    },
    runOff: {
      paid: means(runOff.paid, passive.paid),
      running: means(runOff.running, passive.running),
      called: means(runOff.called, passive.called),
    },
  };
}
