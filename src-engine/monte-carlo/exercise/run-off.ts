import type { Day } from '../../dates/calendar.ts';
import type { DailyCurve } from '../../market/daily-curve.ts';
import type { Reading } from '../components/path-store.ts';
import { BLOCK_PATHS, BLOCK_ROW_BYTES } from '../kernel/layout.ts';
import type { CallableBond } from '../payoffs/callable-bond.ts';
import type { ExerciseProblem } from './problem.ts';

/** The chances, seen from today, of the ways in which a bond goes on or ends. What is left over is default. */
export interface RunOff {
  /** For each payment: that it is made. */
  readonly paid: readonly number[];
  /** For each exercise date: that the bond is still running when it comes, and that it is called on it. */
  readonly running: readonly number[];
  readonly called: readonly number[];
}

/** A bond whose decisions are in the memory. */
interface Decided extends Pick<ExerciseProblem, 'paths' | 'memory'> {
  readonly bond: Pick<CallableBond, 'payments' | 'exerciseDates'>;
}

/** The step that most paths read. */
function nearestStep({ step, split }: Reading, count: number): number {
  return step + (2 * split > count ? 1 : 0);
}

/** The paths' mean survival to each step under migration, were nobody to exercise. */
function simulatedSurvival({ paths: { store, migration }, memory }: ExerciseProblem): readonly number[] | undefined {
  if (migration === undefined) return undefined;
  const { steps, ratings, rating } = migration;
  memory.reset(rating);
  return (memory.survivals[rating] ??= steps.map((_, step) => {
    if (step > 0) memory.mix(steps[step - 1]!.forward, 0, store.count);
    return (
      store.workspace.floats(memory.byRating, ratings * store.count).reduce((sum, chance) => sum + chance) / store.count
    );
  }));
}

/** Applies the decisions of date `k`, or none for −1. Gives the sum of the chances that are left and survive to `step`. */
function removeExercised(
  { bond, paths: { store, credit, migration }, memory }: Decided,
  step: number,
  k: number,
  isWhole: boolean,
): number {
  const { kernel } = store.workspace;
  if (!credit && !migration && isWhole)
    return kernel.countHolders(memory.decisionsOn(k), memory.decisionsOn(k - 1), store.count);
  const weights = migration ? undefined : credit?.[step];
  return kernel.removeExercised({
    chances: memory.byRating,
    ratings: memory.ratings.length,
    count: store.count,
    decisions: memory.decisionsOn(k),
    share: k < 0 ? 0 : bond.exerciseDates[k]!.share * bond.exerciseDates[k]!.attention,
    credit: weights?.blocks ?? 0,
    blockBytes: BLOCK_ROW_BYTES * ((weights?.count ?? 0) + 1),
  });
}

/**
 * After `backwardInduction`: carries each rating's chance forward on every path, and takes off those who call. They are the
 * better credits, so those who stay default more often than `survival`, which holds for all issuers together. The lists
 * end with the last date up to `until`.
 */
export function runOffOf(problem: ExerciseProblem, survival: DailyCurve, until: Day = Infinity): RunOff {
  const { bond, paths, memory } = problem;
  const { store, credit, migration } = paths;
  const simulated = simulatedSurvival(problem);
  const isWhole =
    bond.barrierSpread === 0 && bond.exerciseDates.every(({ share, attention }) => share * attention === 1);
  memory.reset(migration?.rating ?? 0);
  const paid: number[] = [];
  const running: number[] = [];
  const called: number[] = [];
  // Of those who would survive: the share that has not chosen to call, and the share that has not turned over.
  let step = 0;
  let holding = 1;
  let unturned = 1;
  while (paid.length < bond.payments.length) {
    const payment = bond.payments[paid.length]!.date;
    const next = bond.exerciseDates[called.length];
    const date = Math.min(payment, next?.date ?? payment);
    if (date > until) break;
    const from = step;
    for (const last = nearestStep(store.readingOf(date), store.count); step < last; step++)
      if (migration) memory.mix(migration.steps[step]!.forward, 0, store.count);
    const all = store.count * Math.max(simulated?.[step] ?? 1, Number.MIN_VALUE);
    // One rating's deflators change only from one tenor period to the next.
    const hasMoved = migration ? step > from : credit?.[step]!.firstNode !== credit?.[from]!.firstNode;
    if (hasMoved && called.length > 0 && holding > 0) holding = removeExercised(problem, step, -1, isWhole) / all;
    const alive = survival(date);
    const before = unturned * holding;
    if (date === payment) paid.push(alive * before);
    if (next?.date !== date) continue;
    if (holding > 0) holding = removeExercised(problem, step, called.length, isWhole) / all;
    unturned *= 1 - next.turnover;
    running.push(alive * before);
    called.push(alive * Math.max(before - unturned * holding, 0));
  }
  return { paid, running, called };
}

/** The mean of the rates' deflator on `step`, with each path weighed by its chance of surviving and still holding. */
function meanDeflator({ paths: { store, rates, credit, migration }, memory }: Decided, step: number): number {
  const { f32 } = store.workspace;
  const ratings = memory.ratings.length;
  const [ofRates, ofCredit] = [rates[step]!, migration ? undefined : credit?.[step]];
  let [deflated, held] = [0, 0];
  for (let path = 0; path < store.count; path++) {
    const inBlock = path % BLOCK_PATHS;
    const first = memory.byRating / 4 + (path - (path % 4)) * ratings + (path % 4);
    let chance = 0;
    for (let rating = 0; rating < ratings; rating++) chance += f32[first + 4 * rating]!;
    if (ofCredit) chance *= f32[ofCredit.blocks / 4 + (path - inBlock) * (ofCredit.count + 1) + inBlock]!;
    held += chance;
    deflated += chance * f32[ofRates.blocks / 4 + (path - inBlock) * (ofRates.count + 1) + inBlock]!;
  }
  return held > 0 ? deflated / held : 1;
}

/** After `backwardInduction`, for each payment: the mean discount factor of the paths on which it is made, over today's curve's. */
export function holdersDeflators(decided: Decided): number[] {
  const { bond, paths, memory } = decided;
  const { store, migration } = paths;
  memory.reset(migration?.rating ?? 0);
  let [step, k] = [0, 0];
  const advanceTo = (date: Day): void => {
    for (const last = nearestStep(store.readingOf(date), store.count); step < last; step++)
      if (migration) memory.mix(migration.steps[step]!.forward, 0, store.count);
  };
  return bond.payments.map(({ date }, j) => {
    for (; bond.exerciseDates[k]?.next === j; k++) {
      advanceTo(bond.exerciseDates[k]!.date);
      removeExercised(decided, step, k, false);
    }
    advanceTo(date);
    return k === 0 ? 1 : meanDeflator(decided, step);
  });
}
