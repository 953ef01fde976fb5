// Who exercises on a date, and what follows from that. Decisions are kept as a byte for each four paths and each rating.

import { DEFLATOR, FORWARD_GAIN, GAIN, RECORD_BYTES, REFINANCING_COST, VALUE } from '../../layout';
import { add, addProduct, addTotal, all, CHUNK, held, hold, largest, mul, sub, total, VECTOR } from '../simd';
import { recordAt } from './records';

/** The borrower's rule: exercise where the gain beats the value of waiting by more than the cost of refinancing. */
function exercises(gain: v128, continuation: v128, barrier: v128): v128 {
  return f32x4.gt(sub(gain, continuation), barrier);
}

/** One date, for the borrowers of one rating. */
@unmanaged
export class ExerciseDate {
  records: usize;
  count: i32;
  /** The paths below this have read the later step. */
  split: i32;
  barrier: f64;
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

/** Applies the rule. The values are net of `deduction`, and the barriers are summed beside them if `hasBarriers`. */
export function exercise(date: ExerciseDate, deduction: f64, hasBarriers: bool): Outcome {
  const barrier = held(date.barrier);
  const deducted = held(deduction);
  const leaving = held(date.turnover);
  const turnsOver = date.turnover > 0;
  let waiting = all(0);
  let values = 0.0;
  let products = 0.0;
  let gains = 0.0;
  for (let from = 0, decision = date.decisions; from < date.count; from += CHUNK) {
    let valueSums = all(0);
    let productSums = all(0);
    let gainSums = all(0);
    const end = recordAt(date.records, min(from + CHUNK, date.count));
    for (let at = recordAt(date.records, from); at < end; at += RECORD_BYTES, decision += date.ratings) {
      const gain = v128.load(at, GAIN);
      const exercised = exercises(gain, v128.load(at, FORWARD_GAIN), barrier);
      const deflator = v128.load(at, DEFLATOR);
      const netGain = mul(deflator, sub(gain, deducted));
      let value = v128.bitselect(netGain, v128.load(at, VALUE), exercised);
      if (turnsOver) value = addProduct(value, leaving, sub(mul(deflator, gain), value));
      if (hasBarriers) {
        const cost = v128.bitselect(mul(deflator, barrier), v128.load(at, REFINANCING_COST), exercised);
        v128.store(at, sub(cost, mul(leaving, cost)), REFINANCING_COST);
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

/** After `exercise`: in a row whose vectors lie `ratings` apart, those who choose to exercise take their net gain. */
export function keepGains(date: ExerciseDate, row: usize): void {
  const barrier = held(date.barrier);
  const staying = held(1 - date.turnover);
  const end = recordAt(date.records, date.count);
  for (let record = date.records, at = row; record < end; record += RECORD_BYTES, at += <usize>date.ratings * VECTOR) {
    const gain = v128.load(record, GAIN);
    const exercised = exercises(gain, v128.load(record, FORWARD_GAIN), barrier);
    const netGain = mul(v128.load(record, DEFLATOR), sub(gain, barrier));
    v128.store(at, mul(staying, v128.bitselect(netGain, v128.load(at), exercised)));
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
  /** For one rating: blocks, so many bytes apart, whose deflators are the random part of survival. Otherwise 0. */
  credit: usize;
  blockBytes: usize;
  /** Two doubles, to which are added the surviving chances before and after. */
  sums: usize;
}

/** Takes those who exercise off the chances. */
export function removeExercised(holders: Holders): void {
  const bits = hold(i32x4(1, 2, 4, 8));
  const ratings = <usize>holders.ratings;
  for (let entry: usize = 0, entries = <usize>(holders.count >> 2) * ratings; entry < entries;) {
    let before = all(0);
    let after = all(0);
    for (const end = min(entry + CHUNK / 4, entries); entry < end; entry++) {
      const at = holders.chances + entry * VECTOR;
      let chance = v128.load(at);
      const exercised = i32x4.eq(v128.and(v128.load8_splat(holders.decisions + entry), bits), bits);
      v128.store(at, v128.andnot(chance, exercised));
      if (holders.credit != 0)
        chance = mul(chance, v128.load(holders.credit + (entry >> 2) * holders.blockBytes + (entry & 3) * VECTOR));
      before = add(before, chance);
      after = add(after, v128.andnot(chance, exercised));
    }
    addTotal(holders.sums, before);
    addTotal(holders.sums + 8, after);
  }
}
