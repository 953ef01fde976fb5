// A floating rate on every path, one reset at a time.

import { DEFLATOR, FORWARD_GAIN, GAIN, RECORD_BYTES } from '../layout';
import { recordAt } from './exercise/records';
import { add, addProduct, addTotal, all, CHUNK, div, held, mul, sub, VECTOR } from './simd';

/** An index is a ratio. Its denominator is about 1, and only the wildest paths could take it down to this. */
const LEAST_DENOMINATOR = 0.05;

@unmanaged
class Reset {
  /** Their gain is the numerator of the index's change from its forward, and their forward gain the denominator less 1. */
  records: usize;
  count: i32;
  /** Rows of rates: the one before, and the one to set. */
  previous: usize;
  rates: usize;
  /** The forward index plus the spread. */
  unlimited: f64;
  largestMove: f64;
  floor: f64;
  cap: f64;
  /** What the rates are measured from in the sums. */
  centre: f64;
  /** Six doubles, to which are added the deflated sums of 1, r, n, r², n² and r·n, for the rate r and the numerator n. */
  sums: usize;
}

export function resetRates(reset: Reset): void {
  const unlimited = held(reset.unlimited);
  const move = held(reset.largestMove);
  const floor = held(reset.floor);
  const cap = held(reset.cap);
  const centre = held(reset.centre);
  const one = held(1);
  const least = held(LEAST_DENOMINATOR);
  const rates = reset.rates;
  const previous = reset.previous;
  for (let from = 0, row: usize = 0; from < reset.count; from += CHUNK) {
    let weights = all(0);
    let r = weights;
    let n = weights;
    let rr = weights;
    let nn = weights;
    let rn = weights;
    const end = recordAt(reset.records, min(from + CHUNK, reset.count));
    for (let at = recordAt(reset.records, from); at < end; at += RECORD_BYTES, row += VECTOR) {
      const numerator = v128.load(at, GAIN);
      const before = v128.load(previous + row);
      let rate = add(unlimited, div(numerator, f32x4.pmax(add(one, v128.load(at, FORWARD_GAIN)), least)));
      rate = f32x4.pmin(f32x4.pmax(rate, sub(before, move)), add(before, move));
      rate = f32x4.pmin(f32x4.pmax(rate, floor), cap);
      v128.store(rates + row, rate);
      rate = sub(rate, centre);
      const weight = v128.load(at, DEFLATOR);
      const weightedRate = mul(weight, rate);
      const weightedNumerator = mul(weight, numerator);
      weights = add(weights, weight);
      r = add(r, weightedRate);
      n = add(n, weightedNumerator);
      rr = addProduct(rr, weightedRate, rate);
      nn = addProduct(nn, weightedNumerator, numerator);
      rn = addProduct(rn, weightedRate, numerator);
    }
    addTotal(reset.sums, weights);
    addTotal(reset.sums + 8, r);
    addTotal(reset.sums + 16, n);
    addTotal(reset.sums + 24, rr);
    addTotal(reset.sums + 32, nn);
    addTotal(reset.sums + 40, rn);
  }
}
