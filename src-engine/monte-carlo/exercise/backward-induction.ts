// Longstaff–Schwartz backward induction, with one hold value and one decision for each rating. No rating and no default is
// ever drawn: between dates, each rating's value becomes the mean over where the chain may take it, given the path.
import { addMonths } from '../../dates/calendar.ts';
import { motionsOn } from '../components/motions.ts';
import { meanOf } from '../estimate.ts';
import { CONSTANT_TERM, CONTROL, RECORD_BYTES, REFINANCING_COST, VALUE } from '../kernel/layout.ts';
import type { CallableBond } from '../payoffs/callable-bond.ts';
import { ExerciseValue } from './exercise-value.ts';
import type { ExerciseProblem } from './problem.ts';
import { readGains } from './read-gains.ts';
import { Residuals } from './residuals.ts';

/** The issuer's right to call, in today's money. */
export interface OptionEstimate {
  /** What it costs the holder, in each replicate. */
  readonly costs: readonly number[];
  /** What it is worth to the issuer, net of the barriers. */
  readonly issuerValue: number;
  /** The part of that which those who choose to call within a year gain. */
  readonly gainWithinYear: number;
  /** With `pathRates`: what the residuals add to the value of the payments, in each replicate. */
  readonly residuals?: readonly number[];
}

function estimateOf({ bond, paths: { store, motions, migration }, memory }: ExerciseProblem): OptionEstimate {
  const rating = migration?.rating ?? 0;
  const { state, records } = memory.ratings[rating]!;
  store.workspace.kernel.endInduction(state, records, store.count, motions.first);
  const controlled = memory.replicateMeans(records + VALUE, RECORD_BYTES);
  // Far out of the money the control variate's noise can exceed the option, which without turnover is never below 0.
  const isNoise = meanOf(controlled) < 0 && bond.exerciseDates.every(({ turnover }) => turnover === 0);
  const values = isNoise ? controlled.map(() => 0) : controlled;
  const barriers = memory.replicateMeans(records + REFINANCING_COST, RECORD_BYTES);
  // An optimal issuer's values are net of the barrier, which the holder never receives.
  const costs = bond.optimal ? values.map((value, replicate) => value + barriers[replicate]!) : values;
  const gainWithinYear = meanOf(memory.replicateMeans(memory.rowOf(rating), memory.rowBytes));
  return { costs, issuerValue: meanOf(costs) - meanOf(barriers), gainWithinYear };
}

/**
 * A group loses the more, the larger it is beside the rest of the term: the exercise boundary then moves within it. Against
 * valuations on every date, the weight that leaves no bias lies between 0.3 and 1, by market.
 */
const NEAR_MATURITY = 0.6;

/**
 * Those who act on date `k`, if it stands for others, are spared this share of what waiting until the next one loses. By the
 * variance of a random walk's overshoot, acting on every m-th date only loses (m − 1)/4 of one period's expected fall in the gain.
 */
function leadOf({ exerciseDates, payments }: CallableBond, k: number): number {
  const { makeWhole, attention, standsFor, next } = exerciseDates[k]!;
  if (makeWhole || standsFor === 1) return 0;
  const gap = Math.max((exerciseDates[k + 1]?.next ?? payments.length) - next, 1);
  const shareOfTerm = Math.min(standsFor / (payments.length - next), 1);
  return ((attention ** standsFor * (standsFor - 1)) / 4 / gap) * (1 + NEAR_MATURITY * shareOfTerm);
}

/** Decides on all paths at once, from the last date back. The decisions stay in the memory, for `runOffOf`. */
export function backwardInduction(problem: ExerciseProblem): OptionEstimate {
  const { bond, curves, paths, memory } = problem;
  const { store, migration } = paths;
  const { exerciseDates } = bond;
  memory.reserve(exerciseDates.length);
  memory.reset();
  const { kernel, f32 } = store.workspace;
  const { count } = store;
  const ratings = memory.ratings.length;
  const value = new ExerciseValue(problem);
  const residuals = problem.pathRates && new Residuals(problem, problem.pathRates);
  const yearEnd = addMonths(curves.today, 12);
  const hasBarriers = exerciseDates.some(({ barrier }) => barrier > 0);
  const mixed = hasBarriers ? [VALUE, CONTROL, REFINANCING_COST] : [VALUE, CONTROL];
  const variables = paths.credit ? 2 : paths.rateFactors > 1 || residuals ? 1 : 0;
  const { stepBytes, factors } = paths.motions;
  const optimal = Number(bond.optimal);
  const smooth = problem.smooth ? 1 : 0;
  for (const { records, state, gain: coefficients } of memory.ratings)
    kernel.startInduction({ records, state, coefficients, optimal, smooth, variables, stepBytes, factors });

  for (let k = exerciseDates.length - 1; k >= 0; k--) {
    const { date, makeWhole, barrier, share, attention, turnover } = exerciseDates[k]!;
    const reading = store.readingOf(date);
    const earlier = store.readingOf(k === 0 ? curves.today : exerciseDates[k - 1]!.date);
    const cost = barrier && barrier * curves.discount(date) * (migration ? 1 : curves.survival(date));
    value.moveTo(exerciseDates[k]!);
    residuals?.moveTo(k);
    if (makeWhole) {
      for (let rating = 0; rating < ratings; rating++) value.write(memory.ratings[rating]!.floor, rating, reading);
      value.makeWhole(makeWhole);
    }
    for (let rating = 0; rating < ratings; rating++) {
      const { records, gain, forward, floor, state } = memory.ratings[rating]!;
      value.write(gain, rating, reading);
      readGains(paths, reading, records, gain, forward);
      if (makeWhole) readGains(paths, reading, memory.floorRecords, floor, forward);
      residuals?.addToGains(rating);
      const exerciseDate = {
        records,
        count,
        step: motionsOn(paths.motions, reading.step),
        split: reading.split,
        lowestBarrier: cost * (1 - bond.barrierSpread),
        highestBarrier: cost * (1 + bond.barrierSpread),
        share: share * attention,
        turnover,
        lead: leadOf(bond, k),
        // An induction in which nobody chooses leaves the decisions of the one before it.
        decisions: memory.decisionsOn(share * attention > 0 ? k : -1, rating),
        ratings,
        floorRecords: makeWhole ? memory.floorRecords : 0,
        floorGain: makeWhole ? f32[floor / 4 + CONSTANT_TERM]! : Infinity,
      };
      kernel.decide(exerciseDate, state);
      if (residuals) kernel.correctExercised(exerciseDate, memory.ratings[rating]!.residuals);
      if (date <= yearEnd) kernel.recordNetGains(exerciseDate, memory.rowOf(rating), memory.rowBytes);
      value.write(forward, rating, earlier, earlier.step + 1 === reading.step ? gain : 0);
    }
    if (migration) memory.mixBack(migration.steps, reading, earlier, date <= yearEnd ? [...mixed, undefined] : mixed);
  }
  if (residuals === undefined) return estimateOf(problem);
  const sums = residuals.end();
  return { ...estimateOf(problem), residuals: sums };
}
