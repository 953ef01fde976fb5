// Today's inter-rating spreads, period by period, so that each rating's curve is met with migration.
import { Matrix, solve } from 'ml-matrix';
import type { Curve } from '../../market/curve.ts';
import { advanceOutlook, type ChainModel, copyOutlook, type Outlook, rowSum, startOutlook } from './outlook.ts';

/** The least intensity between two neighbouring ratings, a year: a hundredth of a basis point. */
export const SPREAD_FLOOR = 1e-6;
/** As for a market's own hazards. Chasing a curve that is out of reach would otherwise overflow. */
const MOST_INTENSITY = 10;

/** Errors count relative to a rating's intensity, but no intensity counts as lower than this. */
const LEAST_SCALE = 0.001;
/** Once the curves cannot be met, what is missing is made up over this many years and not at once. */
const CATCH_UP_YEARS = 2;
/**
 * With time, borrowers from all ratings come to be spread alike, and the curves stop telling the spreads apart. This
 * weight on staying near the last period's then keeps them from swinging; the first is for curves that can be met.
 */
const STEADINESS = { exact: 1e-4, nearest: 0.3 };
/** An exact solution that moves an intensity by more than this multiple of the curve's own is such a swing. */
const LARGEST_SWING = 4;

/** The x ≥ `floor` that minimises |Ax − b|, by active sets, from a start that is allowed. */
function flooredLeastSquares(a: Matrix, b: Matrix, start: readonly number[], floor: number): number[] {
  const gram = a.transpose().mmul(a);
  const pull = a.transpose().mmul(Matrix.sub(b, a.mmul(Matrix.columnVector(start.map(() => floor)))));
  let x = start.map((value) => value - floor);
  let free = x.flatMap((value, j) => (value > 0 ? [j] : []));
  for (let round = 0; round < 10 * x.length; round++) {
    const best = x.map(() => 0);
    if (free.length > 0) {
      solve(gram.selection(free, free), pull.selection(free, [0]))
        .to1DArray()
        .forEach((value, at) => (best[free[at]!] = value));
    }
    const reaches = free.map((j) => (best[j]! < 0 ? x[j]! / (x[j]! - best[j]!) : 1));
    const reach = Math.min(1, ...reaches);
    x = x.map((value, j) => Math.max(value + reach * (best[j]! - value), 0));
    if (reach < 1) {
      free = free.filter((_, at) => reaches[at]! > reach);
      continue;
    }
    const slopes = Matrix.sub(pull, gram.mmul(Matrix.columnVector(x)))
      .to1DArray()
      .map((slope, j) => (free.includes(j) ? 0 : slope));
    if (!(Math.max(...slopes) > 1e-9)) break;
    free.push(slopes.indexOf(Math.max(...slopes)));
  }
  return x.map((value) => value + floor);
}

/** One period's problem. The unknowns are the intensities xⱼ = ln(1 + δHⱼ)/δ between neighbouring ratings. */
interface Period {
  /** The intensity, over the period, of the survivors from each starting rating. */
  readonly intensities: (x: readonly number[]) => number[];
  readonly scales: readonly number[];
  readonly previous: readonly number[];
}

/** Gauss-Newton steps towards `targets`. The intensities are all but linear in x, so the slopes are taken once. */
function approach({ intensities, scales, previous }: Period, targets: readonly number[], steadiness: number): number[] {
  const BUMP = 1e-6;
  const base = intensities(previous);
  const columns = previous.map((value, j) => [
    ...intensities(previous.with(j, value + BUMP)).map((bumped, i) => (bumped - base[i]!) / BUMP / scales[i]!),
    ...scales.map((scale, i) => (j <= i ? steadiness / scale : 0)),
  ]);
  const a = new Matrix(columns).transpose();
  const size = scales.length;
  const anchor = a.mmul(Matrix.columnVector(previous)).to1DArray().slice(size);
  let x = [...previous];
  for (let round = 0; round < 3; round++) {
    const linear = a.mmul(Matrix.columnVector(x));
    const wanted = intensities(x).map((now, i) => linear.get(i, 0) + (targets[i]! - now) / scales[i]!);
    const next = flooredLeastSquares(a, Matrix.columnVector([...wanted, ...anchor]), x, SPREAD_FLOOR);
    if (!next.every(Number.isFinite)) break;
    x = next.map((intensity) => Math.min(intensity, MOST_INTENSITY));
  }
  return x;
}

export interface SolvedSpreads {
  /** Hⱼ(0): for each rating, a figure for each period. */
  readonly spreads: readonly (readonly number[])[];
  /** What they imply at each tenor date. */
  readonly outlooks: readonly Outlook[];
}

/** Where no positive spreads meet the curves, some rest on the floor and the others come as near as they can. */
export function solveSpreads(model: ChainModel, curves: readonly Curve[]): SolvedSpreads {
  const { size, times } = model;
  const outlooks = [startOutlook(size, 0)];
  const spreads = curves.map((): number[] => []);
  const hazardsBy = (outlook: Outlook): number[] =>
    curves.map((_, i) => -Math.log(Math.max(rowSum(outlook.alive, size, i), 1e-300)));
  const curveHazards = (node: number): number[] =>
    curves.map((curve) => -Math.log(Math.max(curve(times[node]!), 1e-300)));
  let previous: number[] | undefined;
  let previousScales: readonly number[] = [];

  for (let period = 0; period < times.length - 1; period++) {
    const accrual = times[period + 1]! - times[period]!;
    const after = (x: readonly number[]): Outlook => {
      const outlook = copyOutlook(outlooks[period]!);
      const growth = x.map((intensity) => Math.expm1(intensity * accrual));
      advanceOutlook(model, outlook, period, growth);
      return outlook;
    };
    const [reached, from] = [hazardsBy(outlooks[period]!), curveHazards(period)];
    const own = curveHazards(period + 1).map((hazard, i) => (hazard - from[i]!) / accrual);
    const targets = (years: number): number[] =>
      own.map((intensity, i) => intensity + (from[i]! - reached[i]!) / years);
    const problem: Period = {
      intensities: (x) => hazardsBy(after(x)).map((hazard, i) => (hazard - reached[i]!) / accrual),
      scales: own.map((intensity) => Math.max(intensity, LEAST_SCALE)),
      previous: previous ?? own.map((intensity, i) => Math.max(intensity - (own[i - 1] ?? 0), SPREAD_FLOOR)),
    };

    let x = approach(problem, targets(accrual), STEADINESS.exact);
    const misses = problem
      .intensities(x)
      .map((intensity, i) => (intensity - targets(accrual)[i]!) / problem.scales[i]!);
    const sizes = problem.scales.map((scale, j) => Math.max(scale, previousScales[j] ?? 0));
    const swings = x.some((value, j) => Math.abs(value - problem.previous[j]!) > LARGEST_SWING * sizes[j]!);
    if (swings || Math.hypot(...misses) > 0.01) {
      x = approach(problem, targets(CATCH_UP_YEARS), STEADINESS.nearest);
    }
    x.forEach((intensity, j) => spreads[j]!.push(Math.expm1(intensity * accrual) / accrual));
    outlooks.push(after(x));
    [previous, previousScales] = [x, problem.scales];
  }
  return { spreads, outlooks };
}
