import type { Day } from '../../dates/calendar.ts';
import type { DailyCurve } from '../../market/daily-curve.ts';
import { BLOCK_ROW_BYTES } from '../kernel/layout.ts';
import type { ExerciseDate } from '../payoffs/callable-bond.ts';
import type { ExerciseProblem } from './problem.ts';

/** The chances, seen from today, of the ways in which a bond goes on or ends. What is left over is default. */
export interface RunOff {
  /** For each payment: that it is made. */
  readonly paid: readonly number[];
  /** For each exercise date: that the bond is called on it. */
  readonly called: readonly number[];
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

/**
 * After `backwardInduction`: carries each rating's chance forward on every path, and takes off those who call. They are the
 * better credits, so those who stay default more often than `survival`, which holds for all issuers together.
 */
export function runOffOf(problem: ExerciseProblem, survival: DailyCurve): RunOff {
  const { bond, paths, memory } = problem;
  const { store, credit, migration } = paths;
  const [{ kernel, f64 }, { count }, { sums }] = [store.workspace, store, memory];
  const simulated = simulatedSurvival(problem);
  memory.reset(migration?.rating ?? 0);
  let step = 0;
  // Of those who would survive: the share that has not chosen to call, and the share that has not turned over.
  let [holding, unturned] = [1, 1];

  /** Goes on to the step nearest `date`, and applies the decisions of date `k`, or none for −1. Gives the share before. */
  const reach = (date: Day, k: number): number => {
    for (const last = store.stepNear(date); step < last; step++)
      if (migration) memory.mix(migration.steps[step]!.forward, 0, count);
    const weights = migration ? undefined : credit?.[step];
    f64[sums / 8] = f64[sums / 8 + 1] = 0;
    kernel.removeExercised({
      chances: memory.byRating,
      ratings: memory.ratings.length,
      count,
      decisions: memory.decisionsOn(k),
      credit: weights?.blocks ?? 0,
      blockBytes: BLOCK_ROW_BYTES * ((weights?.count ?? 0) + 1),
      sums,
    });
    const all = count * Math.max(simulated?.[step] ?? 1, Number.MIN_VALUE);
    holding = f64[sums / 8 + 1]! / all;
    return f64[sums / 8]! / all;
  };

  const called: number[] = [];
  /** Gives the chance that the bond is outstanding until the next exercise date. */
  const exercise = ({ date, turnover }: ExerciseDate): number => {
    const [alive, before] = [survival(date) * unturned, reach(date, called.length)];
    called.push(alive * (before - holding + holding * turnover));
    unturned *= 1 - turnover;
    return alive * before;
  };
  const paid = bond.payments.map(({ date }) => {
    let next = bond.exerciseDates[called.length];
    for (; next !== undefined && next.date < date; next = bond.exerciseDates[called.length]) exercise(next);
    if (next?.date === date) return exercise(next);
    return survival(date) * unturned * (called.length > 0 && (credit ?? migration) ? reach(date, -1) : holding);
  });
  return { paid, called };
}
