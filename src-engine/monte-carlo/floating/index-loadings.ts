// An index on a step, from the loadings of the bonds that it is made of. `Fixing` has the formula.
import type { Day } from '../../dates/calendar.ts';
import type { Fixing, IndexForwards } from '../../market/index-forwards.ts';
import type { IssuerPaths } from '../exercise/problem.ts';
import { RATE_COMPONENTS } from '../kernel/layout.ts';

/** A number for each rate component, from index `at` of `values`. */
export interface Loadings {
  readonly values: Float32Array | Float64Array;
  readonly at: number;
}

/** Adds `first` times the loadings of a node, and `second` times the next one's. */
function addNodes(
  { values, at }: Loadings,
  paths: IssuerPaths,
  step: number,
  node: number,
  first: number,
  second: number,
): void {
  const { loadings, firstNode, count } = paths.rates[step]!;
  const { f32 } = paths.store.workspace;
  const row = (loadings >>> 2) + RATE_COMPONENTS * (node - firstNode);
  for (let c = 0; c < count; c++) values[at + c]! += first * f32[row + c]! + second * f32[row + RATE_COMPONENTS + c]!;
}

/** Adds `weight` times the loadings of the bond to `date`. */
export function addBond(out: Loadings, paths: IssuerPaths, step: number, date: Day, weight: number): void {
  const { node, share } = paths.store.placeOf(date);
  addNodes(out, paths, step, node, weight * (1 - share), weight * share);
}

/**
 * Adds an index's loadings to those of its `numerator` and `denominator`. In a market model the running period's rate has
 * stopped moving, so the next period's stands in for it: the fixing then keeps its full variance up to its own day.
 */
export function addIndex(
  numerator: Loadings,
  denominator: Loadings,
  paths: IssuerPaths,
  step: number,
  { parts }: Fixing,
): void {
  const { store } = paths;
  const { dates } = store.tenor;
  const running = store.grid.periodAt[step]!;
  const last = store.periods - 1;
  const firstMoving = paths.shortEnd === 'moving' ? 0 : running + (dates[running]! < store.grid.dates[step]! ? 1 : 0);
  for (const { from, to, slope, share } of parts) {
    addBond(denominator, paths, step, to, share);
    for (let period = store.placeOf(from).node, day = from; day < to; period++) {
      const until = period === last ? to : Math.min(to, dates[period + 1]!);
      const moving = Math.min(Math.max(period, firstMoving), last);
      const weight = (slope * (until - day)) / (dates[moving + 1]! - dates[moving]!);
      addNodes(numerator, paths, step, moving, weight, -weight);
      day = until;
    }
  }
}

const scratch = new Float64Array(3 * RATE_COMPONENTS);
const [NUMERATOR, DENOMINATOR, ANNUITY] = [0, 1, 2].map((row) => ({ values: scratch, at: row * RATE_COMPONENTS })) as [
  Loadings,
  Loadings,
  Loadings,
];

/** A payment at a reset's rate, with its share of their value today. */
export interface PaymentShare {
  readonly date: Day;
  readonly share: number;
}

/**
 * What a reset's payments can expect of the index above its forward, since they are not paid when the index's own are. To
 * second order it is the index's covariance with their annuity, less that with its own.
 */
export function convexityAdjustment(paths: IssuerPaths, fixing: Fixing, payments: readonly PaymentShare[]): number {
  const { step, split } = paths.store.readingOf(fixing.date);
  let adjustment = 0;
  for (let later = split > 0 ? 1 : 0; later >= 0; later--) {
    scratch.fill(0);
    addIndex(NUMERATOR, DENOMINATOR, paths, step + later, fixing);
    for (const { date, share } of payments) addBond(ANNUITY, paths, step + later, date, share);
    const weight = later ? split / paths.store.count : 1 - split / paths.store.count;
    for (let c = 0; c < RATE_COMPONENTS; c++) {
      adjustment += weight * scratch[c]! * (scratch[ANNUITY.at + c]! - scratch[DENOMINATOR.at + c]!);
    }
  }
  return adjustment;
}

/** For each day from today: the payment date that was last asked for, and its adjustment. */
const remembered = new WeakMap<IssuerPaths['rates'], WeakMap<IndexForwards, Float64Array>>();

/** The same for fixings of `index` that are paid once. Those are alike in every loan, so each is worked out once. */
export function singlePaymentAdjustments(paths: IssuerPaths, index: IndexForwards): (fixed: Day, paid: Day) => number {
  const { rates, store } = paths;
  const { today } = index;
  const byIndex = remembered.get(rates) ?? new WeakMap<IndexForwards, Float64Array>();
  const known = byIndex.get(index) ?? new Float64Array(2 * (store.tenor.dates[store.periods]! - today));
  remembered.set(rates, byIndex.set(index, known));
  return (fixed, date) => {
    const at = 2 * (fixed - today);
    if (known[at] !== date)
      known.set([date, convexityAdjustment(paths, index.fixingOn(fixed), [{ date, share: 1 }])], at);
    return known[at + 1]!;
  };
}
