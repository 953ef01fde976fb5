// Operations on rows: one 32-bit float for each of `count` paths.

import { add, addProduct, all, CHUNK, div, VECTOR, mul, sub, total } from './simd';

/** The mean of a·b, over whole blocks. */
export function meanProduct(a: usize, b: usize, count: i32): f64 {
  let sum: f64 = 0;
  for (let from = 0; from < count; from += CHUNK) {
    const end = <usize>min(from + CHUNK, count) * 4;
    let s0 = all(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let at = <usize>from * 4; at < end; at += 4 * VECTOR) {
      s0 = addProduct(s0, v128.load(a + at), v128.load(b + at));
      s1 = addProduct(s1, v128.load(a + at, VECTOR), v128.load(b + at, VECTOR));
      s2 = addProduct(s2, v128.load(a + at, 2 * VECTOR), v128.load(b + at, 2 * VECTOR));
      s3 = addProduct(s3, v128.load(a + at, 3 * VECTOR), v128.load(b + at, 3 * VECTOR));
    }
    sum += total(add(add(s0, s1), add(s2, s3)));
  }
  return sum / count;
}

/** out = a·b */
export function multiplyRows(out: usize, a: usize, b: usize, count: i32): void {
  for (let at: usize = 0; at < <usize>count * 4; at += VECTOR) {
    v128.store(out + at, mul(v128.load(a + at), v128.load(b + at)));
  }
}

/** out = scale·row − shift */
export function scaleRow(out: usize, row: usize, scale: f32, shift: f32, count: i32): void {
  for (let at: usize = 0; at < <usize>count * 4; at += VECTOR) {
    v128.store(out + at, sub(mul(all(scale), v128.load(row + at)), all(shift)));
  }
}

/** out += scale·row */
export function addRow(out: usize, row: usize, scale: f32, count: i32): void {
  for (let at: usize = 0; at < <usize>count * 4; at += VECTOR) {
    v128.store(out + at, addProduct(v128.load(out + at), all(scale), v128.load(row + at)));
  }
}

/** out = scale·bond ÷ (1 + accrual·forward): the bond that matures one period later. */
export function discountRow(out: usize, bond: usize, forward: usize, accrual: f32, scale: f32, count: i32): void {
  for (let at: usize = 0; at < <usize>count * 4; at += VECTOR) {
    const growth = addProduct(all(1), all(accrual), v128.load(forward + at));
    v128.store(out + at, div(mul(all(scale), v128.load(bond + at)), growth));
  }
}

/** Copies a row into blocks of 16 paths that lie `stride` bytes apart. */
export function spreadRow(out: usize, row: usize, stride: usize, count: i32): void {
  for (let from = row, to = out; from < row + <usize>count * 4; from += 4 * VECTOR, to += stride) {
    v128.store(to, v128.load(from));
    v128.store(to, v128.load(from, VECTOR), VECTOR);
    v128.store(to, v128.load(from, 2 * VECTOR), 2 * VECTOR);
    v128.store(to, v128.load(from, 3 * VECTOR), 3 * VECTOR);
  }
}

/** Sets four doubles at `sums`: the sum of each lane over `vectors` vectors that lie `stride` bytes apart. */
export function sumLanes(sums: usize, row: usize, stride: usize, vectors: i32): void {
  let low = f64x2.splat(0);
  let high = low;
  for (let left = vectors, at = row; left > 0; left--, at += stride) {
    low = f64x2.add(low, f64x2.promote_low_f32x4(v128.load64_zero(at)));
    high = f64x2.add(high, f64x2.promote_low_f32x4(v128.load64_zero(at, 8)));
  }
  v128.store(sums, low);
  v128.store(sums, high, VECTOR);
}
