// Steps under a driver that jumps. The drifts are sums over a quadrature rule's jump sizes x, the "nodes", of running
// products. A product is kept less 1, so that a tiny jump loses no digits; u is e^(loading·x) − 1.

import { LARGEST_FORWARD } from './log-euler';
import { add, addProduct, all, div, expm1Series, mul, sub, VECTOR } from './simd';

/** Three such products multiplied, 1e36, and e³⁰ = 1e13 times any forward, stay below single precision's 3e38. */
const LARGEST_PRODUCT: f32 = 1e12;
const LARGEST_EXPONENT: f32 = 30;
/** 2²³ + 127. Added to a whole number n, it leaves the biased exponent of 2ⁿ in the low bits. */
const EXPONENT_BIAS: f32 = 8388735;

/** One period's forward on `count` paths. `jumpDrift` says what `terms` and `sums` hold. */
@unmanaged
class RateStep {
  forward: usize;
  count: i32;
  accrual: f32;
  displacement: f32;
  factors: i32;
  nodes: i32;
  terms: usize;
  sums: usize;
  /** A row of paths. */
  drift: usize;
  /** The driver's, in a row of paths for each factor. */
  increments: usize;
}

/** eˣ − 1 for a move of any size: x = n·ln 2 + y, with Taylor's series on y. */
function growth(exponent: v128): v128 {
  const x = f32x4.pmax(all(-LARGEST_EXPONENT), f32x4.pmin(all(LARGEST_EXPONENT), exponent));
  const n = f32x4.nearest(mul(x, all(<f32>Math.LOG2E)));
  const y = sub(x, mul(n, all(<f32>Math.LN2)));
  const power = i32x4.shl(add(n, all(EXPONENT_BIAS)), 23);
  return addProduct(sub(power, all(1)), power, expm1Series(y));
}

/** (1 + a)(1 + b) − 1 */
function compound(a: v128, b: v128): v128 {
  return addProduct(add(a, b), a, b);
}

/**
 * One rate's drift over a step, under the terminal measure. Call it for each live period, last first. `sums` has a row
 * for each factor, Σ ℓ·loading, and then one for each node, Π (1 + ℓu) − 1, both over the later periods. `terms` holds
 * the drift's constant part; each factor's loading and its weight in the drift; each node's u and its weight.
 */
export function jumpDrift(step: RateStep): void {
  const row = <usize>step.count * 4;
  const firstNode = step.terms + 4 + <usize>step.factors * 8;
  const end = firstNode + <usize>step.nodes * 8;
  for (let path: usize = 0; path < row; path += VECTOR) {
    const rate = v128.load(step.forward + path);
    const share = div(
      mul(all(step.accrual), add(rate, all(step.displacement))),
      addProduct(all(1), all(step.accrual), rate),
    );
    let result = v128.load32_splat(step.terms);
    let at = step.sums + path;
    for (let term = step.terms + 4; term < firstNode; term += 8, at += row) {
      const sum = v128.load(at);
      result = addProduct(result, sum, v128.load32_splat(term, 4));
      v128.store(at, addProduct(sum, share, v128.load32_splat(term)));
    }
    for (let term = firstNode; term < end; term += 8, at += row) {
      const product = v128.load(at);
      result = addProduct(result, product, v128.load32_splat(term, 4));
      v128.store(at, compound(product, mul(share, v128.load32_splat(term))));
    }
    v128.store(step.drift + path, result);
  }
}

/** Moves log(rate + displacement) by its drift and by the `increments`, a row for each factor, with the same `terms`. */
export function moveRate(step: RateStep): void {
  const row = <usize>step.count * 4;
  const end = step.terms + 4 + <usize>step.factors * 8;
  for (let path: usize = 0; path < row; path += VECTOR) {
    let exponent = v128.load(step.drift + path);
    for (let term = step.terms + 4, at = step.increments + path; term < end; term += 8, at += row) {
      exponent = addProduct(exponent, v128.load32_splat(term), v128.load(at));
    }
    const rate = v128.load(step.forward + path);
    v128.store(
      step.forward + path,
      f32x4.pmin(all(LARGEST_FORWARD), addProduct(rate, add(rate, all(step.displacement)), growth(exponent))),
    );
  }
}

/**
 * The spread H of one rating and period on `count` paths. With h = δH/(1 + δH), a jump multiplies a bond by
 * c = 1/(1 + hu). Each product of c has a row for each node.
 */
@unmanaged
class SpreadStep {
  forward: usize;
  count: i32;
  accrual: f32;
  nodes: i32;
  /** The loading, the cumulant's part, and each node's u and its weight ν·dt. */
  terms: usize;
  increments: usize;
  /** B, the product over this rating's earlier periods. */
  earlier: usize;
  /** A, over this period's better ratings. */
  better: usize;
  /** C, over the earlier periods of the better ratings. */
  corner: usize;
}

/**
 * Call it for each live period in order, and within it for each rating from the best. Every rating's survival bonds are
 * martingales when log H has drift −cumulant − ∫u(ABCc − 1)ν + ∫C(A − 1)(B − 1)ν ÷ h. The last part is never negative,
 * and is added to H itself, since h may be tiny.
 */
export function moveSpread(step: SpreadStep): void {
  const earlier = step.earlier;
  const better = step.better;
  const corner = step.corner;
  const row = <usize>step.count * 4;
  const end = step.terms + 8 + <usize>step.nodes * 8;
  const most = all(LARGEST_PRODUCT);
  for (let path: usize = 0; path < row; path += VECTOR) {
    const spread = v128.load(step.forward + path);
    const accrued = mul(all(step.accrual), spread);
    let exponent = addProduct(
      v128.load32_splat(step.terms, 4),
      v128.load32_splat(step.terms),
      v128.load(step.increments + path),
    );
    let cross = all(0);
    for (let term = step.terms + 8, at = path; term < end; term += 8, at += row) {
      const u = v128.load32_splat(term);
      const weight = v128.load32_splat(term, 4);
      const rise = mul(accrued, u);
      const own = f32x4.neg(div(rise, add(add(all(1), accrued), rise)));
      const a = v128.load(better + at);
      const b = v128.load(earlier + at);
      const c = v128.load(corner + at);
      cross = addProduct(cross, mul(weight, a), addProduct(b, b, c));
      const nextBetter = f32x4.pmin(most, compound(a, own));
      const nextCorner = f32x4.pmin(most, compound(c, b));
      exponent = sub(exponent, mul(mul(u, weight), compound(nextBetter, nextCorner)));
      v128.store(better + at, nextBetter);
      v128.store(corner + at, nextCorner);
      v128.store(earlier + at, f32x4.pmin(most, compound(b, own)));
    }
    const moved = addProduct(
      addProduct(spread, spread, growth(exponent)),
      add(all(<f32>1 / step.accrual), spread),
      cross,
    );
    v128.store(step.forward + path, f32x4.pmax(all(0), f32x4.pmin(all(LARGEST_FORWARD), moved)));
  }
}
