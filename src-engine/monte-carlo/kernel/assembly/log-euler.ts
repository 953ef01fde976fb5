// The log-Euler scheme with a predictor-corrector drift (Hunter, Jäckel and Joshi), under the spot measure.
import { add, addProduct, all, div, expm1Series, held, mul, sub, VECTOR } from './simd';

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

/** One step of log(F + displacement). Call it for each live period in order. */
export function evolveForward(step: ForwardStep): void {
  const loadings = step.loadings;
  const halvings = step.halvings;
  const row = <usize>step.count * 4;
  const lastLoading = loadings + <usize>step.factors * 4;
  let variance: f32 = 0;
  for (let at = loadings; at < lastLoading; at += 4) variance += load<f32>(at) * load<f32>(at);
  const shrink = held(1 / <f64>(1 << halvings));
  const delta = held(step.accrual);
  const shift = held(step.displacement);
  const convexity = held(-0.5 * variance);

  for (let path: usize = 0; path < row; path += VECTOR) {
    const rate = v128.load(step.forward + path);
    const displaced = add(rate, shift);
    const weight = div(mul(delta, displaced), addProduct(all(1), delta, rate));
    let exponent = convexity;
    for (let at = loadings, shock = step.shocks + path; at < lastLoading; at += 4, shock += row) {
      const loading = v128.load32_splat(at);
      const sum = addProduct(v128.load(shock), weight, loading);
      v128.store(shock, sum);
      exponent = addProduct(exponent, loading, sum);
    }

    const predicted = f32x4.pmin(all(LARGEST_FORWARD), addProduct(rate, displaced, expm1(exponent, halvings, shrink)));
    const moved = add(predicted, shift);
    const change = sub(div(mul(delta, moved), addProduct(all(1), delta, predicted)), weight);
    let drift = all(0);
    for (let at = loadings, correction = step.corrections + path; at < lastLoading; at += 4, correction += row) {
      const loading = v128.load32_splat(at);
      const sum = addProduct(v128.load(correction), change, loading);
      v128.store(correction, sum);
      drift = addProduct(drift, loading, sum);
    }
    // Half the change of drift is so small that two terms of its exponential do.
    v128.store(step.forward + path, addProduct(predicted, moved, mul(drift, addProduct(all(0.5), drift, all(0.125)))));
  }
}
