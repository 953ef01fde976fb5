import type { ExerciseDate } from '../payoffs/callable-bond.ts';
import type { ExerciseProblem } from './problem.ts';

/** What a gain holds of the residuals: that of the reset in force, and those of the resets to come. */
export interface ResidualShares {
  readonly running: number;
  readonly later: number;
}

const WHOLE: ResidualShares = { running: 1, later: 1 };

/**
 * All of them, unless the issuer must make the holder whole. That amount then holds the residuals too, in the proportion in
 * which it covers their payments. The later resets start at payment `firstLater`, and `annuities` are the payments' own.
 */
export function sharesInGain(
  { curves }: ExerciseProblem,
  { date, next, makeWhole }: ExerciseDate,
  firstLater: number,
  annuities: Float64Array,
): ResidualShares {
  if (makeWhole === undefined) return WHOLE;
  const covered = (first: number, end: number): number => {
    if (!('flows' in makeWhole)) return annuities[first]! - annuities[end]!;
    const { flows, scale, through } = makeWhole;
    let value = 0;
    for (let at = first - through - 1; at < end - through - 1; at++) {
      value += flows.at(at)!.perRate * curves.discount(flows.at(at)!.paid);
    }
    return value * scale * curves.survival(date);
  };
  const left = (first: number, end: number): number => {
    const [whole, coveredEnd] = [annuities[first]! - annuities[end]!, Math.min(end, makeWhole.through + 1)];
    return whole > 0 && first < coveredEnd ? 1 - covered(first, coveredEnd) / whole : 1;
  };
  return { running: left(next, firstLater), later: left(firstLater, annuities.length - 1) };
}
