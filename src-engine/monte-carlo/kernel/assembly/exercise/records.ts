import { DEFLATOR, FORWARD_GAIN, GAIN, RECORD_BYTES, VALUE } from '../../layout';
import { addProduct, all, div, held, mul, sub } from '../simd';

/** A gain on a balance of 1 is known to about 1e-7 in single precision. Below that squared, it is as good as certain. */
export const LEAST_VARIANCE = 1e-14;

/** On fewer paths, a regression's further variables add as much noise as they explain. */
export const LEAST_PATHS_FOR_FURTHER = 512;

export function recordAt(records: usize, path: i32): usize {
  return records + <usize>(path >> 2) * RECORD_BYTES;
}

/** Adds to each gain the share `lead` of what it is expected to lose by the next date. */
export function raiseGains(records: usize, count: i32, lead: f64): void {
  const share = held(lead);
  for (let at = records, end = recordAt(records, count); at < end; at += RECORD_BYTES) {
    const gain = v128.load(at, GAIN);
    v128.store(at, addProduct(gain, share, f32x4.pmax(sub(gain, v128.load(at, FORWARD_GAIN)), all(0))), GAIN);
  }
}

/**
 * Once the forward gains are continuation values: moves each value towards that fitted one, the further the nearer the gain less
 * the `barrier` comes to it. At the boundary the two are one, so a path's value no longer jumps when its decision changes.
 */
export function blendValues(records: usize, count: i32, barrier: f64): void {
  const one = held(1);
  const least = held(Math.sqrt(LEAST_VARIANCE));
  const cost = held(barrier);
  for (let at = records, end = recordAt(records, count); at < end; at += RECORD_BYTES) {
    const fitted = v128.load(at, FORWARD_GAIN);
    const ratio = div(sub(v128.load(at, GAIN), cost), f32x4.pmax(fitted, least));
    const near = f32x4.pmin(f32x4.pmax(ratio, all(0)), one);
    const value = v128.load(at, VALUE);
    v128.store(at, addProduct(value, mul(near, near), sub(mul(v128.load(at, DEFLATOR), fitted), value)), VALUE);
  }
}

/** Lowers each gain to that of the `other` records, which take its own: the borrower must pay the larger of two redemptions. */
export function capGains(records: usize, other: usize, count: i32): void {
  for (let at: usize = 0, end = recordAt(0, count); at < end; at += RECORD_BYTES) {
    const gain = v128.load(records + at, GAIN);
    v128.store(records + at, f32x4.pmin(gain, v128.load(other + at, GAIN)), GAIN);
    v128.store(other + at, gain, GAIN);
  }
}
