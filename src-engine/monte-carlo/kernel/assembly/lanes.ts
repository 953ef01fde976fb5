// Arithmetic on four paths at a time. Only strict SIMD is used, so every machine gives the same digits.

/** Bytes in one vector of four 32-bit floats. */
export const LANES = 16;

/** Sums run in single precision over this many paths, then pass into double precision. */
export const CHUNK: i32 = 256;

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

const HELD = memory.data(LANES, LANES);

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
