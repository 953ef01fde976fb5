// Who exercises on a date, and what follows from that. Decisions are kept as a byte for each four paths and each rating.

import { DEFLATOR, FORWARD_GAIN, GAIN, RECORD_BYTES, VALUE } from '../../layout';
import { add, addProduct, all, CHUNK, held, largest, mul, sub, total, VECTOR } from '../simd';
import { recordAt } from './records';

/** The borrower's rule: exercise where the gain beats the value of waiting by more than the cost of refinancing. */
function exercises(gain: v128, waiting: v128, barrier: v128): v128 {
  return f32x4.gt(sub(gain, waiting), barrier);
}

/** One date, for the borrowers of one rating. */
@unmanaged
export class ExerciseDate {
  records: usize;
  count: i32;
  /** The paths below this have read the later step. */
  split: i32;
  barrier: f64;
  /** The share of the bond that choosing to exercise calls. */
  share: f64;
  /** The share that prepays whatever the gain. */
  turnover: f64;
  /** This rating's first byte; its others lie `ratings` apart. */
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
  /** The largest gain that was not taken, or 0. */
  largestWaiting: f64;
}

const outcome = changetype<Outcome>(memory.data(offsetof<Outcome>()));

/** The share that exercising leaves, and the turnover. The loop has no registers to spare for them. */
const SHARES = memory.data(2 * VECTOR, VECTOR);

/** Applies the rule. The values are net of `deduction`. */
export function exercise(date: ExerciseDate, deduction: f64): Outcome {
  const barrier = held(date.barrier);
  const deducted = held(deduction);
  const isPlain = date.turnover == 0 && date.share == 1;
  v128.store(SHARES, all(<f32>(1 - date.share)));
  v128.store(SHARES, all(<f32>date.turnover), VECTOR);
  const ratings = date.ratings;
  let waiting = all(0);
  let values = 0.0;
  let products = 0.0;
  let gains = 0.0;
  for (let from = 0, decision = date.decisions; from < date.count; from += CHUNK) {
    let valueSums = all(0);
    let productSums = all(0);
    let gainSums = all(0);
    const end = recordAt(date.records, min(from + CHUNK, date.count));
    for (let at = recordAt(date.records, from); at < end; at += RECORD_BYTES, decision += ratings) {
      const gain = v128.load(at, GAIN);
      const exercised = exercises(gain, v128.load(at, FORWARD_GAIN), barrier);
      const deflator = v128.load(at, DEFLATOR);
      const netGain = mul(deflator, sub(gain, deducted));
      let value = v128.bitselect(netGain, v128.load(at, VALUE), exercised);
      if (!isPlain) {
        value = addProduct(value, v128.load(SHARES), sub(v128.load(at, VALUE), value));
        value = addProduct(value, v128.load(SHARES, VECTOR), sub(mul(deflator, gain), value));
      }
      v128.store(at, value, VALUE);
      store<u8>(decision, i32x4.bitmask(exercised));
      waiting = f32x4.pmax(waiting, v128.andnot(gain, exercised));
      valueSums = add(valueSums, value);
      productSums = addProduct(productSums, value, gain);
      gainSums = add(gainSums, netGain);
    }
    values += total(valueSums);
    products += total(productSums);
    gains += total(gainSums);
  }
  outcome.meanValue = values / date.count;
  outcome.covariance = products / date.count - outcome.meanValue * (gains / date.count + deduction);
  outcome.largestWaiting = largest(waiting);
  return outcome;
}

/** For each byte of decisions, a mask of the paths that do not exercise. */
const STAYING = memory.data(16 * VECTOR, VECTOR);
for (let bit = 0; bit < 64; bit++) store<i32>(STAYING + 4 * bit, ((bit >> 2) >> (bit & 3)) & 1 ? 0 : -1);

export function staying(decision: usize): v128 {
  return v128.load(STAYING + ((<usize>load<u8>(decision)) << 4));
}

/**
 * After `exercise`: in a row whose vectors lie `stride` bytes apart, those who choose to exercise take the deflated
 * `ofGain` × gain + `constant`, and those who turn over take nothing.
 */
export function recordOnExercise(date: ExerciseDate, row: usize, stride: usize, ofGain: f64, constant: f64): void {
  const slope = held(ofGain);
  const intercept = held(constant);
  const unturned = held(1 - date.turnover);
  const kept = held(1 - date.share);
  const isPartial = date.share < 1;
  const ratings = date.ratings;
  const end = recordAt(date.records, date.count);
  for (let record = date.records, decision = date.decisions, at = row; record < end; record += RECORD_BYTES) {
    let taken = mul(v128.load(record, DEFLATOR), addProduct(intercept, slope, v128.load(record, GAIN)));
    if (isPartial) taken = addProduct(taken, kept, sub(v128.load(at), taken));
    v128.store(at, mul(unturned, v128.bitselect(v128.load(at), taken, staying(decision))));
    decision += ratings;
    at += stride;
  }
}

/** The chance of still holding the loan, on each path and in each rating. */
@unmanaged
class Holders {
  /** For each four paths, a vector for each rating. */
  chances: usize;
  ratings: i32;
  count: i32;
  decisions: usize;
  /** The share that exercising calls. */
  share: f64;
  /** For one rating: blocks, so many bytes apart, whose deflators are the random part of survival. Otherwise 0. */
  credit: usize;
  blockBytes: usize;
}

const ONES = memory.data<f32>([1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1], VECTOR);
function keep(at: usize, decision: usize, left: v128): v128 {
  const chance = v128.load(at);
  const kept = v128.bitselect(chance, mul(chance, left), staying(decision));
  v128.store(at, kept);
  return kept;
}

/** Takes those who exercise off the chances. Gives the sum of the chances that are left and survive. */
export function removeExercised(holders: Holders): f64 {
  const stride = holders.credit ? holders.blockBytes : 0;
  const end = holders.chances + 4 * <usize>(holders.count * holders.ratings);
  const left = held(1 - holders.share);
  let sum = 0.0;
  for (let at = holders.chances, decision = holders.decisions, weights = holders.credit || ONES; at < end;) {
    let even = all(0);
    let odd = all(0);
    for (const stop = min(at + 4 * CHUNK, end); at < stop; at += 4 * VECTOR, decision += 4, weights += stride) {
      even = addProduct(even, keep(at, decision, left), v128.load(weights));
      odd = addProduct(odd, keep(at + VECTOR, decision + 1, left), v128.load(weights, VECTOR));
      even = addProduct(even, keep(at + 2 * VECTOR, decision + 2, left), v128.load(weights, 2 * VECTOR));
      odd = addProduct(odd, keep(at + 3 * VECTOR, decision + 3, left), v128.load(weights, 3 * VECTOR));
    }
    sum += total(add(even, odd));
  }
  return sum;
}

/** The same where all paths weigh alike and every call is in full: adds the `earlier` decisions to a date's own. Gives how many paths are left. */
export function countHolders(decisions: usize, earlier: usize, count: i32): i32 {
  let left = count;
  for (let at: usize = 0; at < <usize>(count >> 2); at += 4) {
    const gone = load<u32>(decisions + at) | load<u32>(earlier + at);
    store<u32>(decisions + at, gone);
    left -= popcnt(gone);
  }
  return left;
}
