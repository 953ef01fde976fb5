// Arithmetic on four paths at a time. Only strict SIMD is used, so every machine gives the same digits.

/** Bytes in one vector of four 32-bit floats. */
export const VECTOR = 16;

/** Sums pass into double precision after this many paths: 64 additions a lane, which lose about 8 units in the last place. */
export const CHUNK: i32 = 256;

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

const HELD = memory.data(VECTOR, VECTOR);

/** `vector`, by way of memory. V8 would otherwise work it out again on every turn of the loop that uses it. */
export function hold(vector: v128): v128 {
  v128.store(HELD, vector);
  return v128.load(HELD);
}

/** `all`, for use in a loop. */
export function held(value: f64): v128 {
  return hold(all(<f32>value));
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

/** a + b·c */
export function addProduct(a: v128, b: v128, c: v128): v128 {
  return f32x4.add(a, f32x4.mul(b, c));
}

/** eʸ − 1 by Taylor's series to y⁶, whose error y⁷ ÷ 7! is below 4e-7 for |y| ≤ 0.4. Its even degree keeps eʸ positive. */
export function expm1Series(y: v128): v128 {
  const square = mul(y, y);
  const high = addProduct(addProduct(all(1.0 / 24), y, all(1.0 / 120)), square, all(1.0 / 720));
  return addProduct(y, square, addProduct(addProduct(all(0.5), y, all(1.0 / 6)), square, high));
}

export function total(sums: v128): f64 {
  const pairs = f64x2.add(
    f64x2.promote_low_f32x4(sums),
    f64x2.promote_low_f32x4(f32x4.shuffle(sums, sums, 2, 3, 2, 3)),
  );
  return f64x2.extract_lane(pairs, 0) + f64x2.extract_lane(pairs, 1);
}

/** Adds the four lanes to the double at `address`. */
export function addTotal(address: usize, sums: v128): void {
  store<f64>(address, load<f64>(address) + total(sums));
}

export function largest(values: v128): f32 {
  const pairs = f32x4.pmax(values, f32x4.shuffle(values, values, 2, 3, 2, 3));
  return max(f32x4.extract_lane(pairs, 0), f32x4.extract_lane(pairs, 1));
}
