// Longstaff–Schwartz backward induction, with one hold value and one decision for each rating. No rating and no default is
// ever drawn: between dates, each rating's value becomes the mean over where the chain may take it, given the path.
import { addMonths } from '../../dates/calendar.ts';
import type { Reading } from '../components/path-store.ts';
import { meanOf } from '../estimate.ts';
import { COEFFICIENT_BYTES, CONSTANT_TERM, CONTROL, RECORD_BYTES, REFINANCING_COST, VALUE } from '../kernel/layout.ts';
import type { Address } from '../kernel/workspace.ts';
import { ExerciseValue } from './exercise-value.ts';
import type { ExerciseProblem, IssuerPaths } from './problem.ts';

/** The issuer's right to call, in today's money. */
export interface OptionEstimate {
  /** What it costs the holder, in each replicate. */
  readonly costs: readonly number[];
  /** What it is worth to the issuer, net of the barriers. */
  readonly issuerValue: number;
  /** The part of that which those who choose to call within a year gain. */
  readonly gainWithinYear: number;
}

/** Fills `records` from the pair of coefficients `gain`, and from the pair `forward`. */
function readGains(
  { store, rates, credit }: IssuerPaths,
  { step, split }: Reading,
  records: Address,
  gain: Address,
  forward: Address,
): void {
  for (let later = split > 0 ? 1 : 0; later >= 0; later--) {
    const rate = rates[step + later]!;
    const survival = credit?.[step + later];
    store.workspace.kernel.readGains({
      records,
      from: later ? 0 : split,
      to: later ? split : store.count,
      gain: gain + later * COEFFICIENT_BYTES,
      forward: forward + later * COEFFICIENT_BYTES,
      rates: rate.blocks,
      rateCount: rate.count,
      credit: survival?.blocks ?? 0,
      creditCount: survival?.count ?? 0,
    });
  }
}

/** Takes `fields` of the records from the steps that each path reads on one date to an earlier date's. */
function mixBack(
  { paths, memory }: ExerciseProblem,
  later: Reading,
  earlier: Reading,
  fields: readonly (number | undefined)[],
): void {
  for (let step = later.step; step >= earlier.step; step--) {
    const [from, to] = [
      step === earlier.step ? earlier.split : 0,
      step === later.step ? later.split : paths.store.count,
    ];
    for (const field of fields) memory.mix(paths.migration!.steps[step]!.back, from, to, field);
  }
}

function estimateOf({ bond, paths: { store, migration }, memory }: ExerciseProblem): OptionEstimate {
  const rating = migration?.rating ?? 0;
  const { state, records } = memory.ratings[rating]!;
  store.workspace.kernel.endInduction(state, records, store.count);
  const values = memory.replicateMeans(records + VALUE, RECORD_BYTES);
  const barriers = memory.replicateMeans(records + REFINANCING_COST, RECORD_BYTES);
  // An optimal issuer's values are net of the barrier, which the holder never receives.
  const costs = bond.optimal ? values.map((value, replicate) => value + barriers[replicate]!) : values;
  const gainWithinYear = meanOf(memory.replicateMeans(memory.rowOf(rating), memory.rowBytes));
  return { costs, issuerValue: meanOf(costs) - meanOf(barriers), gainWithinYear };
}

/** Decides on all paths at once, from the last date back. The decisions stay in the memory, for `runOffOf`. */
export function backwardInduction(problem: ExerciseProblem): OptionEstimate {
  const { bond, curves, paths, memory } = problem;
  const { store, migration } = paths;
  const { exerciseDates } = bond;
  memory.reserve(exerciseDates.length);
  memory.reset();
  const [{ kernel, f32 }, { count }, ratings] = [store.workspace, store, memory.ratings.length];
  const value = new ExerciseValue(problem);
  const yearEnd = addMonths(curves.today, 12);
  const hasBarriers = exerciseDates.some(({ barrier }) => barrier > 0);
  const mixed = hasBarriers ? [VALUE, CONTROL, REFINANCING_COST] : [VALUE, CONTROL];
  for (const { records, state, gain } of memory.ratings) {
    kernel.startInduction(records, gain, state, bond.optimal, paths.credit ? 2 : paths.rateFactors > 1 ? 1 : 0);
  }

  for (let k = exerciseDates.length - 1; k >= 0; k--) {
    const { date, makeWhole, barrier, turnover } = exerciseDates[k]!;
    const reading = store.readingOf(date);
    const earlier = store.readingOf(k === 0 ? curves.today : exerciseDates[k - 1]!.date);
    const cost = barrier && barrier * curves.discount(date) * (migration ? 1 : curves.survival(date));
    value.moveTo(exerciseDates[k]!);
    if (makeWhole) {
      for (let rating = 0; rating < ratings; rating++) value.write(memory.ratings[rating]!.floor, rating, reading);
      value.makeWhole(makeWhole);
    }
    for (let rating = 0; rating < ratings; rating++) {
      const { records, gain, forward, floor, state } = memory.ratings[rating]!;
      value.write(gain, rating, reading);
      readGains(paths, reading, records, gain, forward);
      if (makeWhole) readGains(paths, reading, memory.floorRecords, floor, forward);
      const exerciseDate = {
        records,
        count,
        split: reading.split,
        barrier: cost,
        turnover,
        decisions: memory.decisionsOn(k) + rating,
        ratings,
        floorRecords: makeWhole ? memory.floorRecords : 0,
        floorGain: makeWhole ? f32[floor / 4 + CONSTANT_TERM]! : Infinity,
      };
      kernel.decide(exerciseDate, state);
      if (hasBarriers) kernel.recordOnExercise(exerciseDate, records + REFINANCING_COST, RECORD_BYTES, 0, cost);
      if (date <= yearEnd) kernel.recordOnExercise(exerciseDate, memory.rowOf(rating), memory.rowBytes, 1, -cost);
      value.write(forward, rating, earlier, earlier.step + 1 === reading.step ? gain : 0);
    }
    if (migration) mixBack(problem, reading, earlier, date <= yearEnd ? [...mixed, undefined] : mixed);
  }
  return estimateOf(problem);
}
