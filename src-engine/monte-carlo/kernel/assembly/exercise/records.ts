import { DEFLATOR, GAIN, HEDGE, RECORD_BYTES, STOP, VALUE } from '../../layout';
import { add, addProduct, all, CHUNK, held, hold, LANES, mul, sub, total } from '../lanes';

/** Below this variance, a gain is as good as certain. */
export const LEAST_VARIANCE = 1e-14;

export function recordAt(records: usize, path: i32): usize {
  return records + <usize>(path >> 2) * RECORD_BYTES;
}

/** No path has any value yet, and each stops at index `never`. */
export function clearRecords(records: usize, count: i32, never: i32): void {
  memory.fill(records, 0, recordAt(0, count));
  for (let at = records, end = recordAt(records, count); at < end; at += RECORD_BYTES) {
    v128.store(at, i32x4.splat(never), STOP);
  }
}

/** Lowers each gain to that of the `other` records: the borrower must pay the larger of two redemptions. */
export function capGains(records: usize, other: usize, count: i32): void {
  for (let at: usize = 0, end = recordAt(0, count); at < end; at += RECORD_BYTES) {
    v128.store(records + at, f32x4.pmin(v128.load(records + at, GAIN), v128.load(other + at, GAIN)), GAIN);
  }
}

/**
 * In a row whose vectors lie `spacing` vectors apart, the paths that cancel on `date` take their gain less `barrier`. All
 * are then scaled by `stay`.
 */
export function keepGains(
  row: usize,
  spacing: i32,
  records: usize,
  count: i32,
  date: i32,
  barrier: f32,
  stay: f32,
): void {
  const end = recordAt(records, count);
  const today = hold(i32x4.splat(date));
  const bother = held(barrier);
  const staying = held(stay);
  for (let record = records, at = row; record < end; record += RECORD_BYTES, at += <usize>spacing * LANES) {
    const felt = mul(v128.load(record, DEFLATOR), sub(v128.load(record, GAIN), bother));
    const cancels = i32x4.eq(v128.load(record, STOP), today);
    v128.store(at, mul(staying, v128.bitselect(felt, v128.load(at), cancels)));
  }
}

/** The slope of the values on the deflated gain of the date last visited, whose mean is `gain`. */
function slopeOnHedge(records: usize, count: i32, gain: f32): f32 {
  let values = 0.0;
  let offsets = 0.0;
  let products = 0.0;
  let squares = 0.0;
  for (let from = 0; from < count; from += CHUNK) {
    let valueSums = all(0);
    let offsetSums = all(0);
    let productSums = all(0);
    let squareSums = all(0);
    for (
      let at = recordAt(records, from), end = recordAt(records, min(from + CHUNK, count));
      at < end;
      at += RECORD_BYTES
    ) {
      const value = v128.load(at, VALUE);
      const offset = sub(v128.load(at, HEDGE), all(gain));
      valueSums = add(valueSums, value);
      offsetSums = add(offsetSums, offset);
      productSums = addProduct(productSums, value, offset);
      squareSums = addProduct(squareSums, offset, offset);
    }
    values += total(valueSums);
    offsets += total(offsetSums);
    products += total(productSums);
    squares += total(squareSums);
  }
  const variance = squares - (offsets * offsets) / count;
  return variance > count * LEAST_VARIANCE ? <f32>((products - (values * offsets) / count) / variance) : 0;
}

/**
 * Closes the hedge from today to the first date, whose gain is worth `gain` today. It sets `replicates`
 * doubles at `means`, a multiple of four: the mean value of each replicate's paths.
 */
export function meanValues(records: usize, count: i32, gain: f32, replicates: i32, means: usize): void {
  const delta = slopeOnHedge(records, count, gain);
  const share = f64x2.splat(<f64>replicates / count);
  for (let first = 0; first < replicates; first += 4) {
    let low = f64x2.splat(0);
    let high = low;
    for (let path = first; path < count; path += replicates) {
      const at = recordAt(records, path);
      const value = sub(v128.load(at, VALUE), mul(all(delta), sub(v128.load(at, HEDGE), all(gain))));
      low = f64x2.add(low, f64x2.promote_low_f32x4(value));
      high = f64x2.add(high, f64x2.promote_low_f32x4(f32x4.shuffle(value, value, 2, 3, 2, 3)));
    }
    v128.store(means + 8 * <usize>first, f64x2.mul(low, share));
    v128.store(means + 8 * <usize>first, f64x2.mul(high, share), LANES);
  }
}
