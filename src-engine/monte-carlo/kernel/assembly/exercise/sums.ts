// The sums of a regression of time value, the value less the forward gain, over the paths whose gain is above `floor`.
// Each path has its deflator as its weight. The results are added to the doubles at `sums`.

import { DEFLATOR, FORWARD_GAIN, GAIN, RECORD_BYTES, STATE, VALUE } from '../../layout';
import { add, addProduct, addTotal, all, CHUNK, div, held, mul, sub } from '../simd';
import { Linear } from './linear';
import { recordAt } from './records';

/** Sets u = width ÷ (width + the gain's excess over `floor`, at most `reach`) − `centre`. */
export function setState(records: usize, count: i32, floor: f64, reach: f64, width: f64, centre: f64): void {
  const lowest = held(floor);
  const highest = held(floor + reach);
  const scale = held(width);
  const shift = held(width - floor);
  const middle = held(centre);
  for (let at = records, end = recordAt(records, count); at < end; at += RECORD_BYTES) {
    const gain = f32x4.pmin(f32x4.pmax(v128.load(at, GAIN), lowest), highest);
    v128.store(at, sub(div(scale, add(gain, shift)), middle), STATE);
  }
}

/** Σ uᵖ for p = 0…6, then Σ time value·uᵖ for p = 0…3. */
export function sumPowers(records: usize, count: i32, floor: f64, sums: usize): void {
  const lowest = held(floor);
  for (let from = 0; from < count; from += CHUNK) {
    let s0 = all(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    let s4 = s0;
    let s5 = s0;
    let s6 = s0;
    let t0 = s0;
    let t1 = s0;
    let t2 = s0;
    let t3 = s0;
    const end = recordAt(records, min(from + CHUNK, count));
    for (let at = recordAt(records, from); at < end; at += RECORD_BYTES) {
      const inside = f32x4.gt(v128.load(at, GAIN), lowest);
      const u = v128.load(at, STATE);
      let weight = v128.load(at, DEFLATOR);
      let target = v128.and(inside, sub(v128.load(at, VALUE), mul(weight, v128.load(at, FORWARD_GAIN))));
      t0 = add(t0, target);
      t1 = add(t1, (target = mul(target, u)));
      t2 = add(t2, (target = mul(target, u)));
      t3 = addProduct(t3, target, u);
      s0 = add(s0, (weight = v128.and(inside, weight)));
      s1 = add(s1, (weight = mul(weight, u)));
      s2 = add(s2, (weight = mul(weight, u)));
      s3 = add(s3, (weight = mul(weight, u)));
      s4 = add(s4, (weight = mul(weight, u)));
      s5 = add(s5, (weight = mul(weight, u)));
      s6 = addProduct(s6, weight, u);
    }
    addTotal(sums, s0);
    addTotal(sums + 8, s1);
    addTotal(sums + 16, s2);
    addTotal(sums + 24, s3);
    addTotal(sums + 32, s4);
    addTotal(sums + 40, s5);
    addTotal(sums + 48, s6);
    addTotal(sums + 56, t0);
    addTotal(sums + 64, t1);
    addTotal(sums + 72, t2);
    addTotal(sums + 80, t3);
  }
}

/** What brings a further variable x and x·u in: Σ x·uᵖ to p = 4, Σ x²·uᵖ to 2, Σ time value·x·uᵖ to 1. */
export function sumFurther(records: usize, count: i32, floor: f64, variable: Linear, sums: usize): void {
  const lowest = held(floor);
  for (let from = 0; from < count; from += CHUNK) {
    let s0 = all(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    let s4 = s0;
    let q0 = s0;
    let q1 = s0;
    let q2 = s0;
    let t0 = s0;
    let t1 = s0;
    const end = recordAt(records, min(from + CHUNK, count));
    for (let at = recordAt(records, from); at < end; at += RECORD_BYTES) {
      const x = v128.and(f32x4.gt(v128.load(at, GAIN), lowest), variable.on(at));
      const u = v128.load(at, STATE);
      let term = v128.load(at, DEFLATOR);
      const target = mul(x, sub(v128.load(at, VALUE), mul(term, v128.load(at, FORWARD_GAIN))));
      t0 = add(t0, target);
      t1 = addProduct(t1, target, u);
      s0 = add(s0, (term = mul(term, x)));
      q0 = addProduct(q0, term, x);
      s1 = add(s1, (term = mul(term, u)));
      q1 = addProduct(q1, term, x);
      s2 = add(s2, (term = mul(term, u)));
      q2 = addProduct(q2, term, x);
      s3 = add(s3, (term = mul(term, u)));
      s4 = addProduct(s4, term, u);
    }
    addTotal(sums, s0);
    addTotal(sums + 8, s1);
    addTotal(sums + 16, s2);
    addTotal(sums + 24, s3);
    addTotal(sums + 32, s4);
    addTotal(sums + 40, q0);
    addTotal(sums + 48, q1);
    addTotal(sums + 56, q2);
    addTotal(sums + 64, t0);
    addTotal(sums + 72, t1);
  }
}
