import { GAIN, RECORD_BYTES } from '../../layout';

/** A gain on a balance of 1 is known to about 1e-7 in single precision. Below that squared, it is as good as certain. */
export const LEAST_VARIANCE = 1e-14;

export function recordAt(records: usize, path: i32): usize {
  return records + <usize>(path >> 2) * RECORD_BYTES;
}

/** Lowers each gain to that of the `other` records: the borrower must pay the larger of two redemptions. */
export function capGains(records: usize, other: usize, count: i32): void {
  for (let at: usize = 0, end = recordAt(0, count); at < end; at += RECORD_BYTES) {
    v128.store(records + at, f32x4.pmin(v128.load(records + at, GAIN), v128.load(other + at, GAIN)), GAIN);
  }
}
