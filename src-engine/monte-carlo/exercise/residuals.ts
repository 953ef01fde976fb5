// A floating bond's exercise value holds each reset as a straight line in its index, until it fixes. A reset's residual is
// what its payments are worth on the fixing day at the path's own rate, less that line. Going back, the realised residuals are
// summed on each path. A regression of that sum joins the gain for the decision, and the sum itself goes into the result.
import type { Day } from '../../dates/calendar.ts';
import { motionsOn } from '../components/motions.ts';
import type { Reading } from '../components/path-store.ts';
import { addBond } from '../floating/index-loadings.ts';
import type { PathRates } from '../floating/path-rates.ts';
import {
  COEFFICIENT_BYTES,
  CONSTANT_TERM,
  CORRECTION,
  RATE_COMPONENTS,
  RATE_TERMS,
  RECORD_BYTES,
  RESIDUAL_CONTROL,
  RESIDUAL_SUM,
  STATE,
  SURVIVAL_WEIGHT,
  VALUE,
} from '../kernel/layout.ts';
import type { Address } from '../kernel/workspace.ts';
import { type ExerciseDate, lastDateOf, type Reset } from '../payoffs/callable-bond.ts';
import { NodeWeights } from './node-weights.ts';
import type { ExerciseProblem } from './problem.ts';
import { readGains } from './read-gains.ts';
import { type ResidualShares, sharesInGain } from './residual-shares.ts';

/** Keeps the regression's second variable finite where a rate is certain. */
const LEAST_DEVIATION = 1e-9;

/** An exercise date, with what its gain holds of the residuals. */
interface Visit extends ResidualShares {
  readonly exerciseDate: ExerciseDate;
  /** The index of the reset that sets the next payment; −1 before the first. */
  readonly reset: number;
  /** Whether the known residual joins the sum: the reset fixes on this date, and no earlier visit is on the same. */
  readonly joinsSum: boolean;
}

/** Walks back through a bond's resets, beside its backward induction or without one. */
export class Residuals {
  readonly #problem: ExerciseProblem;
  readonly #rates: PathRates;
  /** For each payment, today's value of one more unit of rate on it and on all later ones. */
  readonly #annuities: Float64Array;
  /** Of the reset `#loaded`: its payments from `#from` on at a rate of 1, and its line in the index. */
  readonly #annuity: NodeWeights;
  readonly #index: NodeWeights;
  readonly #movesAreLimited: boolean;
  #loaded = -1;
  #from = 0;
  /** The resets from this index on are in the sums. */
  #summed: number;
  /** Where the sums stand, under migration. */
  #reading: Reading | undefined;
  #visit: Visit | undefined;
  #later: Visit | undefined;

  constructor(problem: ExerciseProblem, rates: PathRates) {
    const { bond, curves, paths, memory } = problem;
    this.#problem = problem;
    this.#rates = rates;
    this.#annuity = new NodeWeights(problem, memory.nodeWeights.annuity);
    this.#index = new NodeWeights(problem, memory.nodeWeights.index);
    this.#movesAreLimited = bond.resets.some(({ largestMove }) => largestMove < Infinity);
    this.#summed = bond.resets.length;
    this.#annuities = new Float64Array(bond.payments.length + 1);
    for (let j = bond.payments.length - 1; j >= 0; j--) {
      const { date, perRate } = bond.payments[j]!;
      this.#annuities[j] = this.#annuities[j + 1]! + perRate * curves.discount(date) * curves.survival(date);
    }
    const { workspace, count } = paths.store;
    for (const { residuals } of memory.ratings) workspace.floats(residuals, (count * RECORD_BYTES) / 16).fill(0);
  }

  /** Goes back to exercise date `k`. */
  moveTo(k: number): void {
    const { exerciseDates, resets } = this.#problem.bond;
    const exerciseDate = exerciseDates[k]!;
    const { date, next, standsFor } = exerciseDate;
    this.#sumResetsAfter(date, standsFor > 1 && exerciseDates[k + 1] !== undefined);
    const reset = this.#summed - 1;
    const isFixing = resets[reset]?.fixing.date === date;
    const joinsSum = isFixing && exerciseDates[k - 1]?.date !== date;
    const firstLater = isFixing ? next : (resets[reset + 1]?.first ?? this.#annuities.length - 1);
    const { running, later } = sharesInGain(this.#problem, exerciseDate, firstLater, this.#annuities);
    this.#later = this.#visit;
    this.#visit = { exerciseDate, reset, joinsSum, running: isFixing ? later : running, later };
    if (joinsSum) this.#summed--;
  }

  /** Once a rating's records hold the linear part of the current date's gains. */
  addToGains(rating: number): void {
    const { bond, paths, memory } = this.#problem;
    const visit = this.#visit!;
    const later = this.#later;
    const { residuals: records, records: gains, state } = memory.ratings[rating]!;
    const spare = memory.spareRecords;
    const { exerciseDate, reset } = visit;
    const { count, workspace } = paths.store;
    const { date, next } = exerciseDate;
    const nextDate = later?.exerciseDate;
    const scale = this.#read(rating, reset, date, next);
    const annuity = reset < 0 ? 0 : workspace.f32[memory.pairs[0] / 4 + CONSTANT_TERM]!;
    const following = bond.resets[reset + 1];
    if (following) this.#setLevels(records, date);
    // With a reset between the two dates, what the next one's gain holds of the residuals takes a regression of its own.
    const skipsReset = following !== undefined && nextDate !== undefined && following.fixing.date < nextDate.date;
    // With one factor, the running rate adds nothing to the level, unless it limits the next move.
    const further = paths.rateFactors > 1 || this.#movesAreLimited ? 1 : 0;
    if (skipsReset) workspace.kernel.fitNextResiduals(records, spare, count, further);
    if (following) workspace.kernel.fitResiduals(records, count, further);

    const near = skipsReset ? undefined : later;
    const isSameDate = nextDate?.date === date;
    const runsOn = near?.reset === reset && reset >= 0 && !isSameDate;
    const paid = runsOn
      ? this.#annuityOf(next, near.exerciseDate.next) / this.#annuityOf(next, bond.resets[reset]!.end)
      : 0;
    workspace.kernel.addResiduals(
      {
        records,
        gains,
        floorRecords: exerciseDate.makeWhole ? memory.floorRecords : 0,
        step: motionsOn(paths.motions, paths.store.readingOf(date).step),
        count,
        knownShare: visit.running,
        laterShare: visit.later,
        nextOfKnown: isSameDate ? near!.running : 0,
        nextOfRate: runsOn ? near.running / scale : 0,
        nextOfLater: near?.later ?? 0,
        paidPerRate: runsOn ? near.running * annuity * (paid || 0) : 0,
        rates: this.#rates.rowOf(reset),
        mean: bond.resets[reset]?.rate ?? 0,
        spare,
        strikeShare: this.#setStrike(spare + STATE, visit),
        nextStrikeShare: near && !near.exerciseDate.makeWhole ? this.#setStrike(spare + VALUE, near) : 0,
        nextOfSpare: skipsReset ? 1 : 0,
        joinsSum: visit.joinsSum ? 1 : 0,
      },
      state,
    );
  }

  /** Goes back to today, and corrects the induction's values. Gives what all residuals are worth, in each replicate. */
  end(): number[] {
    const { curves, paths, memory } = this.#problem;
    const { residuals, records } = memory.ratings[paths.migration?.rating ?? 0]!;
    this.#sumResetsAfter(curves.today);
    paths.store.workspace.kernel.endResiduals(residuals, records, paths.store.count);
    return memory.replicateMeans(residuals + RESIDUAL_SUM, RECORD_BYTES);
  }

  #annuityOf(first: number, end: number): number {
    return this.#annuities[first]! - this.#annuities[end]!;
  }

  /** Where dates are grouped, the middle reset `standsForAll` of those up to the next date. */
  #sumResetsAfter(date: Day, standsForAll = false): void {
    const { resets } = this.#problem.bond;
    const last = this.#summed - 1;
    while (this.#summed > 0 && resets[this.#summed - 1]!.fixing.date > date) this.#summed--;
    const first = this.#summed;
    const middle = (first + last) >> 1;
    const own = standsForAll && last > first ? this.#annuityOf(resets[middle]!.first, resets[middle]!.end) : 0;
    if (own > 0) this.#addToSums(middle, this.#annuityOf(resets[first]!.first, resets[last]!.end) / own);
    else for (let at = last; at >= first; at--) this.#addToSums(at, 1);
    this.#mixTo(date);
  }

  #addToSums(reset: number, weight: number): void {
    const { bond, paths, memory } = this.#problem;
    const { fixing, first } = bond.resets[reset]!;
    this.#mixTo(fixing.date);
    memory.ratings.forEach(({ residuals }, rating) => {
      this.#read(rating, reset, fixing.date, first);
      paths.store.workspace.kernel.addResidualsToSum(residuals, paths.store.count, weight);
    });
  }

  #mixTo(date: Day): void {
    const { paths, memory } = this.#problem;
    if (paths.migration === undefined) return;
    const reading = paths.store.readingOf(date);
    const { records, residuals } = memory.ratings[0]!;
    const fields = [RESIDUAL_SUM, RESIDUAL_CONTROL, CORRECTION].map((field) => residuals - records + field);
    if (this.#reading) memory.mixBack(paths.migration.steps, this.#reading, reading, fields);
    this.#reading = reading;
  }

  /** Puts a reset's payments from `next` on into the weights. */
  #load(at: number, next: number): Reset {
    const { bond } = this.#problem;
    const reset = bond.resets[at]!;
    const { fixing, first, end, slope } = reset;
    if (this.#loaded !== at) {
      this.#loaded = at;
      this.#from = end;
      this.#annuity.clear(fixing.date, bond.payments[end - 1]!.date);
      this.#index
        .clear(fixing.date, lastDateOf(bond, reset))
        .addRiskyIndex(fixing, slope * this.#annuityOf(first, end));
    }
    for (; this.#from > next; this.#from--) {
      this.#annuity.add(
        SURVIVAL_WEIGHT,
        bond.payments[this.#from - 1]!.date,
        this.#annuityOf(this.#from - 1, this.#from),
      );
    }
    return reset;
  }

  /** Sets the residual of reset `at` on `date`, for its payments from `next` on. Gives the scale of its second variable. */
  #read(rating: number, at: number, date: Day, next: number): number {
    const { paths, memory } = this.#problem;
    const { store } = paths;
    const { pairs, zeroPair } = memory;
    const records = memory.ratings[rating]!.residuals;
    const reading = store.readingOf(date);
    const reset = at < 0 ? undefined : this.#load(at, next);
    const annuity = reset ? this.#annuityOf(next, reset.end) : 0;
    const isFixing = reset?.fixing.date === date;
    for (let later = reading.split > 0 ? 1 : 0; reset && later >= 0; later--) {
      this.#annuity.write(pairs[0] + later * COEFFICIENT_BYTES, rating, reading.step + later, date, annuity);
      if (isFixing) this.#index.write(pairs[1] + later * COEFFICIENT_BYTES, rating, reading.step + later, date, 0);
    }
    readGains(paths, reading, records, reset ? pairs[0] : zeroPair, isFixing ? pairs[1] : zeroPair);
    const scale = 1 / Math.max(annuity * (reset ? this.#rates.fits[at]!.deviation : 0), LEAST_DEVIATION);
    const rates = this.#rates.rowOf(at);
    store.workspace.kernel.setResiduals({ records, count: store.count, rates, mean: reset?.rate ?? 0, scale });
    return scale;
  }

  /** The level of rates from `date` to the last payment, with a deviation of 1. */
  #setLevels(records: Address, date: Day): void {
    const { bond, paths, memory } = this.#problem;
    const { store } = paths;
    const coefficients = memory.pairs[1];
    const { step, split } = store.readingOf(date);
    const { kernel, f32 } = store.workspace;
    const level = { values: f32, at: coefficients / 4 + RATE_TERMS };
    for (let later = split > 0 ? 1 : 0; later >= 0; later--) {
      const { blocks: rates, count: rateCount } = paths.rates[step + later]!;
      f32.fill(0, level.at, level.at + RATE_COMPONENTS);
      addBond(level, paths, step + later, date, 1);
      addBond(level, paths, step + later, lastDateOf(bond, bond.resets.at(-1)), -1);
      let variance = LEAST_DEVIATION ** 2;
      for (let c = 0; c < rateCount; c++) variance += f32[level.at + c]! ** 2;
      for (let c = 0; c < rateCount; c++) f32[level.at + c]! /= Math.sqrt(variance);
      kernel.setLevels({
        records,
        from: later ? 0 : split,
        to: later ? split : store.count,
        coefficients,
        rates,
        rateCount,
      });
    }
  }

  /** Writes how far the path's rate moves a strike to `out`. Gives 1, or 0 if it does not. */
  #setStrike(out: Address, { exerciseDate: { date, byRate }, reset: running }: Visit): number {
    if (byRate === undefined) return 0;
    const { bond, curves, paths } = this.#problem;
    const reset = bond.resets[running]!.first <= byRate.payment ? running : running - 1;
    const factor = curves.discount(date) * (paths.migration ? 1 : curves.survival(date));
    const perRate = factor * byRate.perRate;
    const most = factor * byRate.most;
    const accrued = factor * byRate.accruedPerRate;
    const { rate } = bond.resets[reset]!;
    const constant = Math.min(Math.max(perRate * rate, 0), most) + accrued * rate;
    const rates = this.#rates.rowOf(reset);
    const { count, workspace } = paths.store;
    workspace.kernel.setRateStrikes({ out, count, rates, perRate, most, accrued, constant });
    return 1;
  }
}
