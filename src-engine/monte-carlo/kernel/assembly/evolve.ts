import { add, addProduct, all, div, held, LANES, mul, sub } from './lanes';

/** Lognormal rates can explode under the spot measure. A path that reaches this has lost all its weight anyway. */
const LARGEST_FORWARD: f32 = 1e4;

/** eˣ − 1: Taylor's series at x ÷ 2^halvings, doubled back. Its even degree keeps eˣ positive for any x. */
function expm1(x: v128, halvings: i32, shrink: v128): v128 {
  const y = mul(x, shrink);
  const square = mul(y, y);
  const high = addProduct(addProduct(all(1.0 / 24), y, all(1.0 / 120)), square, all(1.0 / 720));
  let result = addProduct(y, square, addProduct(addProduct(all(0.5), y, all(1.0 / 6)), square, high));
  for (let left = halvings; left > 0; left--) result = mul(result, add(result, all(2)));
  return result;
}

/**
 * One predictor-corrector step of log(F + displacement) for one forward, under the spot measure. Call it for each live
 * period in order: the drift Σⱼ≤ᵢ δⱼλⱼ/(1 + δⱼFⱼ) builds up in `shocks`.
 *
 * `loadings` holds σe√dt for each factor. `shocks` holds a row of paths for each factor, and starts as the step's
 * normals. `corrections`, of the same shape, starts at 0 and gathers how the predicted forwards change the drift.
 */
export function evolveForward(
  forward: usize,
  count: i32,
  accrual: f32,
  displacement: f32,
  loadings: usize,
  factors: i32,
  shocks: usize,
  corrections: usize,
  halvings: i32,
): void {
  const row = <usize>count * 4;
  const lastLoading = loadings + <usize>factors * 4;
  let variance: f32 = 0;
  for (let at = loadings; at < lastLoading; at += 4) variance += load<f32>(at) * load<f32>(at);
  const shrink = held(1 / <f64>(1 << halvings));
  const delta = held(accrual);
  const shift = held(displacement);
  const convexity = held(-0.5 * variance);

  for (let path: usize = 0; path < row; path += LANES) {
    const rate = v128.load(forward + path);
    const displaced = add(rate, shift);
    const weight = div(mul(delta, displaced), addProduct(all(1), delta, rate));
    let exponent = convexity;
    for (let at = loadings, shock = shocks + path; at < lastLoading; at += 4, shock += row) {
      const loading = v128.load32_splat(at);
      const sum = addProduct(v128.load(shock), weight, loading);
      v128.store(shock, sum);
      exponent = addProduct(exponent, loading, sum);
    }

    const predicted = f32x4.pmin(all(LARGEST_FORWARD), addProduct(rate, displaced, expm1(exponent, halvings, shrink)));
    const moved = add(predicted, shift);
    const change = sub(div(mul(delta, moved), addProduct(all(1), delta, predicted)), weight);
    let drift = all(0);
    for (let at = loadings, correction = corrections + path; at < lastLoading; at += 4, correction += row) {
      const loading = v128.load32_splat(at);
      const sum = addProduct(v128.load(correction), change, loading);
      v128.store(correction, sum);
      drift = addProduct(drift, loading, sum);
    }
    // Half the change of drift is so small that two terms of its exponential do.
    v128.store(forward + path, addProduct(predicted, moved, mul(drift, addProduct(all(0.5), drift, all(0.125)))));
  }
}
