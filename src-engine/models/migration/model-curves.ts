import type { Curve } from '../../market/curve.ts';
import { rowSum } from './outlook.ts';
import { curveError, type RatingStack } from './stack.ts';

/** What the migration model implies today for a borrower with one rating. */
export interface ModelCurves {
  /** The rating's own curve, moved by the model's error against it. */
  readonly survival: Curve;
  /** The mean recovery on the defaults between two times, each at that of its last rating. */
  readonly recovery: (from: number, to: number) => number;
}

/** A ratio of chances below this would be one of rounding errors. */
const LEAST_CHANCE = 1e-12;

export function modelCurves(stack: RatingStack, index: number): ModelCurves {
  const { ratings, tenor, outlooks } = stack;
  const { times, accruals } = tenor;
  const recoveries = ratings.map(({ recovery }) => recovery);
  const errors = times.map((time, node) => (node === 0 ? 0 : curveError(stack, index, node) * time));
  const alive = outlooks.map((outlook) => rowSum(outlook.alive, ratings.length, index));
  const recovered = outlooks.map(({ defaulted }) => rowSum(defaulted, ratings.length, index, recoveries));
  const periodOf = (years: number): number => {
    // A guess from the mean period's length is never more than one out.
    let period = Math.min(Math.floor((years * 12) / tenor.months) + 1, accruals.length - 1);
    while (period > 0 && times[period]! >= years) period--;
    return period;
  };

  const survival: Curve = (years) => {
    const period = periodOf(years);
    const share = Math.min((years - times[period]!) / accruals[period]!, 1);
    const error = errors[period]! + share * (errors[period + 1]! - errors[period]!);
    return Math.max(ratings[index]!.survival(years), 1e-300) * Math.exp(-error);
  };
  const periodRecoveries = accruals.map((_, period) => {
    const lost = alive[period]! - alive[period + 1]!;
    return lost > LEAST_CHANCE ? (recovered[period + 1]! - recovered[period]!) / lost : recoveries[index]!;
  });
  return {
    survival,
    recovery(from, to) {
      const last = periodOf(to);
      if (from >= times[last]!) return periodRecoveries[last]!;
      const [first, before, after] = [periodOf(from), survival(from), survival(to)];
      const recoveredBy = (period: number, left: number): number =>
        recovered[period]! + periodRecoveries[period]! * (alive[period]! - left);
      return before - after > LEAST_CHANCE
        ? (recoveredBy(last, after) - recoveredBy(first, before)) / (before - after)
        : periodRecoveries[last]!;
    },
  };
}
