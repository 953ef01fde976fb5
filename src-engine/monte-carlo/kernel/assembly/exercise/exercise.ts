// Who exercises on a date, and what that makes of the option's value.

import { DECISION_BYTES, DEFLATOR, FORWARD_GAIN, GAIN, RECORD_BYTES, REFINANCING_COST, VALUE } from '../../layout';
import { add, addProduct, all, CHUNK, held, largest, mul, sub, total } from '../simd';
import { choosingAt, storeChoosing, storeMask } from './decisions';
import { recordAt } from './records';

/** Where all have one barrier, any edge above it times this is at least 1. */
const STEP_SLOPE = 1e30;

/** One date, for the borrowers of one rating. */
@unmanaged
export class ExerciseDate {
  records: usize;
  count: i32;
  /** The date's step of the Brownian motions. The paths below `split` have read the next. */
  step: usize;
  split: i32;
  /** The borrowers' costs of refinancing are spread evenly between these. */
  lowestBarrier: f64;
  highestBarrier: f64;
  /** The share of the bond that is called where all who consider exercising choose to. */
  share: f64;
  /** The share that prepays whatever the gain. */
  turnover: f64;
  /** The share of the loss from waiting until the next date that those who exercise are spared. */
  lead: f64;
  /** This rating's first decisions. Those of the other ratings lie before its next. */
  decisions: usize;
  ratings: i32;
  /** Under yield maintenance, records of the gain if only the floor were due, and its mean; otherwise 0 and ∞. */
  floorRecords: usize;
  floorGain: f64;
}

/** What a date's decisions leave. */
@unmanaged
class Outcome {
  meanValue: f64;
  /** Of the value with the gain, under the deflator's weights. */
  covariance: f64;
  /** The largest gain that not all took, or 0. */
  largestWaiting: f64;
}

const outcome = changetype<Outcome>(memory.data(offsetof<Outcome>()));

/** A date's figures, each filling a vector. The loops have no registers to spare for them. */
@unmanaged
class Rule {
  lowest: v128;
  /** The share who choose to exercise, for each unit of edge above the lowest barrier. */
  slope: v128;
  /** How far the mean barrier of all lies above the lowest. */
  halfWidth: v128;
  share: v128;
  turnover: v128;
  unturned: v128;
  /** 1 if the values are net of the barriers, else 0. */
  deducted: v128;
  one: v128;

  set(date: ExerciseDate, isNet: bool): void {
    const width = date.highestBarrier - date.lowestBarrier;
    this.lowest = all(<f32>date.lowestBarrier);
    this.slope = all(<f32>min(1 / width, STEP_SLOPE));
    this.halfWidth = all(<f32>(width / 2));
    this.share = all(<f32>date.share);
    this.turnover = all(<f32>date.turnover);
    this.unturned = all(<f32>(1 - date.turnover));
    this.deducted = all(isNet ? 1 : 0);
    this.one = all(1);
  }

  /** The mean barrier of the share who are `choosing` to exercise. */
  @inline
  barrierOf(choosing: v128): v128 {
    return addProduct(this.lowest, choosing, this.halfWidth);
  }

  /** What is left of an amount once the share `called` takes `taken` in its place, and turnover takes nothing. */
  @inline
  after(amount: v128, called: v128, taken: v128): v128 {
    return mul(this.unturned, addProduct(amount, called, sub(taken, amount)));
  }
}

const rule = changetype<Rule>(memory.data(offsetof<Rule>(), 16));

/**
 * The borrower exercises where the gain beats the value of waiting by more than the cost of refinancing. With `isNet`, the
 * values are net of that cost.
 */
export function exercise(date: ExerciseDate, isNet: bool): Outcome {
  rule.set(date, isNet);
  const isPlain = date.turnover == 0 && date.share == 1 && date.highestBarrier == 0;
  const stride = <usize>date.ratings * DECISION_BYTES;
  const zero = held(0);
  let waiting = zero;
  let values = 0.0;
  let products = 0.0;
  let gains = 0.0;
  for (let from = 0, decision = date.decisions; from < date.count; from += CHUNK) {
    let valueSums = zero;
    let productSums = zero;
    let gainSums = zero;
    const end = recordAt(date.records, min(from + CHUNK, date.count));
    for (let at = recordAt(date.records, from); at < end; at += RECORD_BYTES, decision += stride) {
      const gain = v128.load(at, GAIN);
      const edge = sub(gain, v128.load(at, FORWARD_GAIN));
      const deflator = v128.load(at, DEFLATOR);
      const deflated = mul(deflator, gain);
      let value = v128.load(at, VALUE);
      if (isPlain) {
        const exercised = f32x4.gt(edge, zero);
        value = v128.bitselect(deflated, value, exercised);
        v128.store(at, v128.andnot(v128.load(at, REFINANCING_COST), exercised), REFINANCING_COST);
        storeMask(decision, exercised);
        waiting = f32x4.pmax(waiting, v128.andnot(gain, exercised));
      } else {
        const choosing = f32x4.pmin(f32x4.pmax(mul(sub(edge, rule.lowest), rule.slope), zero), rule.one);
        const called = mul(choosing, rule.share);
        const cost = mul(deflator, rule.barrierOf(choosing));
        value = rule.after(value, called, sub(deflated, mul(rule.deducted, cost)));
        value = addProduct(value, rule.turnover, deflated);
        v128.store(at, rule.after(v128.load(at, REFINANCING_COST), called, cost), REFINANCING_COST);
        storeChoosing(decision, choosing);
        waiting = f32x4.pmax(waiting, v128.and(gain, f32x4.lt(choosing, rule.one)));
      }
      v128.store(at, value, VALUE);
      valueSums = add(valueSums, value);
      productSums = addProduct(productSums, value, gain);
      gainSums = add(gainSums, deflated);
    }
    values += total(valueSums);
    products += total(productSums);
    gains += total(gainSums);
  }
  outcome.meanValue = values / date.count;
  outcome.covariance = (products - outcome.meanValue * gains) / date.count;
  outcome.largestWaiting = largest(waiting);
  return outcome;
}

/**
 * After `exercise`: in a row whose vectors lie `stride` bytes apart, those who choose to exercise take their deflated gain
 * less their barrier, and those who turn over take nothing.
 */
export function recordNetGains(date: ExerciseDate, row: usize, stride: usize): void {
  const decisionBytes = <usize>date.ratings * DECISION_BYTES;
  const end = recordAt(date.records, date.count);
  for (let record = date.records, decision = date.decisions, at = row; record < end; record += RECORD_BYTES) {
    const choosing = choosingAt(decision);
    const taken = mul(v128.load(record, DEFLATOR), sub(v128.load(record, GAIN), rule.barrierOf(choosing)));
    v128.store(at, rule.after(v128.load(at), mul(choosing, rule.share), taken));
    decision += decisionBytes;
    at += stride;
  }
}
