// A decision is the share who choose to exercise, of those who consider it: a byte for each path, in 255ths. Each four
// paths have four bytes for each rating.

import { DECISION_BYTES } from '../../layout';
import { add, addProduct, all, CHUNK, held, mul, sub, total, VECTOR } from '../simd';

const WHOLE: f32 = 255;
/** Added to a float below it, it leaves the nearest whole number in the low bits. */
const ROUNDING: f32 = 8388608;

/** Stores the low byte of each lane. A mask is thus stored as all or none. */
export function storeMask(decision: usize, lanes: v128): void {
  v128.store32_lane(decision, i8x16.shuffle(lanes, lanes, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12, 0, 4, 8, 12), 0);
}

/** Constants for the loops that store and load decisions, which have no registers to spare for them. */
const CONSTANTS = memory.data(3 * VECTOR, VECTOR);
v128.store(CONSTANTS, all(WHOLE));
v128.store(CONSTANTS, all(ROUNDING), VECTOR);
v128.store(CONSTANTS, all(1 / WHOLE), 2 * VECTOR);

export function storeChoosing(decision: usize, choosing: v128): void {
  storeMask(decision, addProduct(v128.load(CONSTANTS, VECTOR), choosing, v128.load(CONSTANTS)));
}

export function choosingAt(decision: usize): v128 {
  const bytes = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(decision)));
  return mul(f32x4.convert_i32x4_s(bytes), v128.load(CONSTANTS, 2 * VECTOR));
}

/** The chance of still holding the loan, on each path and in each rating. */
@unmanaged
class Holders {
  /** For each four paths, a vector for each rating. */
  chances: usize;
  ratings: i32;
  count: i32;
  decisions: usize;
  /** The share of the bond that is called where all choose to. */
  share: f64;
  /** For one rating: blocks, so many bytes apart, whose deflators are the random part of survival. Otherwise 0. */
  credit: usize;
  blockBytes: usize;
}

const ONES = memory.data<f32>([1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1], VECTOR);

function keep(chances: usize, decisions: usize, vector: usize, share: v128): v128 {
  const chance = v128.load(chances + vector * VECTOR);
  const kept = sub(chance, mul(chance, mul(share, choosingAt(decisions + vector * DECISION_BYTES))));
  v128.store(chances + vector * VECTOR, kept);
  return kept;
}

/** Takes those who exercise off the chances. Gives the sum of the chances that are left and survive. */
export function removeExercised(holders: Holders): f64 {
  const stride = holders.credit ? holders.blockBytes : 0;
  const end = holders.chances + 4 * <usize>(holders.count * holders.ratings);
  const share = held(holders.share);
  let sum = 0.0;
  for (let at = holders.chances, decision = holders.decisions, weights = holders.credit || ONES; at < end;) {
    let even = all(0);
    let odd = all(0);
    for (const stop = min(at + 4 * CHUNK, end); at < stop; at += 4 * VECTOR, weights += stride) {
      even = addProduct(even, keep(at, decision, 0, share), v128.load(weights));
      odd = addProduct(odd, keep(at, decision, 1, share), v128.load(weights, VECTOR));
      even = addProduct(even, keep(at, decision, 2, share), v128.load(weights, 2 * VECTOR));
      odd = addProduct(odd, keep(at, decision, 3, share), v128.load(weights, 3 * VECTOR));
      decision += 4 * DECISION_BYTES;
    }
    sum += total(add(even, odd));
  }
  return sum;
}

/**
 * The same where all paths weigh alike and each is called in full or not at all: adds the `earlier` decisions to a date's
 * own. Gives how many paths are left.
 */
export function countHolders(decisions: usize, earlier: usize, count: i32): i32 {
  let left = count;
  for (let at: usize = 0; at < <usize>count; at += VECTOR) {
    const gone = v128.or(v128.load(decisions + at), v128.load(earlier + at));
    v128.store(decisions + at, gone);
    left -= popcnt(i8x16.bitmask(gone));
  }
  return left;
}
