// The log-Euler scheme with a predictor-corrector drift (Hunter, Jäckel and Joshi), under the spot measure.
import { add, addProduct, all, CHUNK, div, expm1Series, held, hold, mul, sub, VECTOR } from './simd';

/** Lognormal rates can explode. At this one a single month discounts by a factor of 800, so the path has no weight left. */
export const LARGEST_FORWARD: f32 = 1e4;

/** eˣ − 1: the series at x ÷ 2^halvings, doubled back. */
function expm1(x: v128, halvings: i32, shrink: v128): v128 {
  let result = expm1Series(mul(x, shrink));
  for (let left = halvings; left > 0; left--) result = mul(result, add(result, all(2)));
  return result;
}

/** One period's forward on `count` paths, and the step that it takes. */
@unmanaged
class ForwardStep {
  forward: usize;
  count: i32;
  accrual: f32;
  displacement: f32;
  factors: i32;
  /** σe√dt for each factor. */
  loadings: usize;
  /** A row of paths for each factor. It starts as the step's normals, and gathers the drift Σⱼ≤ᵢ δⱼλⱼ/(1 + δⱼFⱼ). */
  shocks: usize;
  /** Of the same shape. It starts at 0, and gathers how the predicted forwards change the drift. */
  corrections: usize;
  halvings: i32;
}

/** For each four paths of a chunk, two vectors that one loop hands to the next. */
const WEIGHTS = memory.data(4 * CHUNK, VECTOR);
const MOVES = memory.data(4 * CHUNK, VECTOR);

/** Adds `weight` × a factor's loading to its sum, and gives that loading × the new sum. */
function gather(sum: usize, weight: v128, loading: v128): v128 {
  const next = addProduct(v128.load(sum), weight, loading);
  v128.store(sum, next);
  return mul(loading, next);
}

/** Gathers the `WEIGHTS` into each factor's row of `sums`, and adds what that makes of this forward to the `MOVES`. */
function gatherFactors(step: ForwardStep, sums: usize, bytes: usize): void {
  const row = <usize>step.count * 4;
  let factor = 0;
  for (; factor + 3 <= step.factors; factor += 3, sums += 3 * row) {
    const first = hold(v128.load32_splat(step.loadings + 4 * factor));
    const second = hold(v128.load32_splat(step.loadings + 4 * factor, 4));
    const third = hold(v128.load32_splat(step.loadings + 4 * factor, 8));
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      const weight = v128.load(WEIGHTS + at);
      let move = add(v128.load(MOVES + at), gather(sums + at, weight, first));
      move = add(move, gather(sums + row + at, weight, second));
      v128.store(MOVES + at, add(move, gather(sums + 2 * row + at, weight, third)));
    }
  }
  for (; factor < step.factors; factor++, sums += row) {
    const loading = hold(v128.load32_splat(step.loadings + 4 * factor));
    for (let at: usize = 0; at < bytes; at += VECTOR)
      v128.store(MOVES + at, add(v128.load(MOVES + at), gather(sums + at, v128.load(WEIGHTS + at), loading)));
  }
}

/**
 * One step of log(F + displacement). Call it for each live period in order. It takes several short loops, since in one long one
 * the processor would wait for each result in turn.
 */
export function evolveForward(step: ForwardStep): void {
  const halvings = step.halvings;
  let variance: f32 = 0;
  for (let at = step.loadings; at < step.loadings + <usize>step.factors * 4; at += 4)
    variance += load<f32>(at) * load<f32>(at);
  const shrink = held(1 / <f64>(1 << halvings));
  const delta = held(step.accrual);
  const shift = held(step.displacement);
  const convexity = held(-0.5 * variance);
  const one = held(1);
  const largest = held(LARGEST_FORWARD);
  const half = held(0.5);
  const eighth = held(0.125);

  for (let from = 0; from < step.count; from += CHUNK) {
    const bytes = <usize>min(step.count - from, CHUNK) * 4;
    const forward = step.forward + 4 * from;
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      const rate = v128.load(forward + at);
      v128.store(WEIGHTS + at, div(mul(delta, add(rate, shift)), addProduct(one, delta, rate)));
      v128.store(MOVES + at, convexity);
    }
    gatherFactors(step, step.shocks + 4 * from, bytes);
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      const rate = v128.load(forward + at);
      const growth = expm1(v128.load(MOVES + at), halvings, shrink);
      v128.store(forward + at, f32x4.pmin(largest, addProduct(rate, add(rate, shift), growth)));
    }
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      const predicted = v128.load(forward + at);
      const weight = div(mul(delta, add(predicted, shift)), addProduct(one, delta, predicted));
      v128.store(WEIGHTS + at, sub(weight, v128.load(WEIGHTS + at)));
      v128.store(MOVES + at, all(0));
    }
    gatherFactors(step, step.corrections + 4 * from, bytes);
    for (let at: usize = 0; at < bytes; at += VECTOR) {
      const predicted = v128.load(forward + at);
      const drift = v128.load(MOVES + at);
      // Half the change of drift is so small that two terms of its exponential do.
      v128.store(
        forward + at,
        addProduct(predicted, add(predicted, shift), mul(drift, addProduct(half, drift, eighth))),
      );
    }
  }
}
