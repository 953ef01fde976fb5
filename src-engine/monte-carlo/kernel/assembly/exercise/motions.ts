// Reads the stored Brownian motions. `layout.ts` has their form.

import { MOTION_HEADER_BYTES } from '../../layout';

/** Where one date reads the motions. */
@unmanaged
export class Motions {
  stepBytes: usize;
  factors: i32;
  /** The date's step, or 0 for no date. The paths below `split` read the next. */
  step: usize;
  split: i32;

  stepOf(path: i32): usize {
    return path < this.split ? this.step + this.stepBytes : this.step;
  }

  /** Of four paths. */
  at(path: i32): usize {
    return this.stepOf(path) + MOTION_HEADER_BYTES + <usize>(2 * path * this.factors);
  }
}

/** The variance of each motion's change from one step to a later one. */
export function varianceBetween(step: usize, later: usize): f64 {
  return load<f64>(later) - load<f64>(step);
}

/** The first of the two motions in a vector of 16-bit numbers. */
export function low(pair: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(pair));
}

export function high(pair: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_s(pair));
}

/** How two motions change from `from` to `to`. */
export function changes(from: usize, to: usize): v128 {
  return i16x8.sub(v128.load(to), v128.load(from));
}
