// Steps under a driver that jumps. The drifts are sums over a quadrature rule's jump sizes x, the "nodes", of running
// products. A product is kept less 1, so that a tiny jump loses no digits; u is e^(loading·x) − 1.

import { add, addProduct, all, div, LANES, mul, sub } from './lanes';

/** As in the default evolution: a path that gets here has no weight left. */
const LARGEST_FORWARD: f32 = 1e4;
const LARGEST_PRODUCT: f32 = 1e12;

/** eˣ − 1 for a move of any size: x = n·ln 2 + y, with Taylor's series on y. */
function growth(exponent: v128): v128 {
  const x = f32x4.pmax(all(-30), f32x4.pmin(all(30), exponent));
  const n = f32x4.nearest(mul(x, all(<f32>Math.LOG2E)));
  const y = sub(x, mul(n, all(<f32>Math.LN2)));
  const square = mul(y, y);
  const high = addProduct(addProduct(all(1.0 / 24), y, all(1.0 / 120)), square, all(1.0 / 720));
  const series = addProduct(y, square, addProduct(addProduct(all(0.5), y, all(1.0 / 6)), square, high));
  // Adding 2²³ leaves n + 127 in the low bits, from where it shifts into the exponent.
  const power = i32x4.shl(add(n, all(8388735)), 23);
  return addProduct(sub(power, all(1)), power, series);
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
export function jumpDrift(
  drift: usize,
  forward: usize,
  count: i32,
  accrual: f32,
  displacement: f32,
  terms: usize,
  factors: i32,
  nodes: i32,
  sums: usize,
): void {
  const row = <usize>count * 4;
  const firstNode = terms + 4 + <usize>factors * 8;
  const end = firstNode + <usize>nodes * 8;
  for (let path: usize = 0; path < row; path += LANES) {
    const rate = v128.load(forward + path);
    const share = div(mul(all(accrual), add(rate, all(displacement))), addProduct(all(1), all(accrual), rate));
    let result = v128.load32_splat(terms);
    let at = sums + path;
    for (let term = terms + 4; term < firstNode; term += 8, at += row) {
      const sum = v128.load(at);
      result = addProduct(result, sum, v128.load32_splat(term, 4));
      v128.store(at, addProduct(sum, share, v128.load32_splat(term)));
    }
    for (let term = firstNode; term < end; term += 8, at += row) {
      const product = v128.load(at);
      result = addProduct(result, product, v128.load32_splat(term, 4));
      v128.store(at, compound(product, mul(share, v128.load32_splat(term))));
    }
    v128.store(drift + path, result);
  }
}

/** Moves log(rate + displacement) by its drift and by the `increments`, a row for each factor, with the same `terms`. */
export function moveRate(
  forward: usize,
  drift: usize,
  count: i32,
  displacement: f32,
  terms: usize,
  factors: i32,
  increments: usize,
): void {
  const row = <usize>count * 4;
  const end = terms + 4 + <usize>factors * 8;
  for (let path: usize = 0; path < row; path += LANES) {
    let exponent = v128.load(drift + path);
    for (let term = terms + 4, at = increments + path; term < end; term += 8, at += row) {
      exponent = addProduct(exponent, v128.load32_splat(term), v128.load(at));
    }
    const rate = v128.load(forward + path);
    v128.store(
      forward + path,
      f32x4.pmin(all(LARGEST_FORWARD), addProduct(rate, add(rate, all(displacement)), growth(exponent))),
    );
  }
}

/**
 * One step of the spread H of one rating and period. Call it for each live period in order, and within it for each
 * rating from the best. With h = δH/(1 + δH), a jump multiplies a bond by c = 1/(1 + hu), and there is a row for each
 * node in each of these products of c:
 *
 * - `earlier`, B, over this rating's earlier periods;
 * - `better`, A, over this period's better ratings;
 * - `corner`, C, over the earlier periods of the better ratings.
 *
 * Every rating's survival bonds are martingales when log H has drift −cumulant − ∫u(ABCc − 1)ν + ∫C(A − 1)(B − 1)ν ÷ h.
 * The last part is never negative, and is added to H itself, since h may be tiny. `terms` holds the loading, the
 * cumulant's part, and each node's u and its weight ν·dt.
 */
export function moveSpread(
  forward: usize,
  count: i32,
  accrual: f32,
  increments: usize,
  terms: usize,
  nodes: i32,
  earlier: usize,
  better: usize,
  corner: usize,
): void {
  const row = <usize>count * 4;
  const end = terms + 8 + <usize>nodes * 8;
  const most = all(LARGEST_PRODUCT);
  for (let path: usize = 0; path < row; path += LANES) {
    const spread = v128.load(forward + path);
    const accrued = mul(all(accrual), spread);
    let exponent = addProduct(v128.load32_splat(terms, 4), v128.load32_splat(terms), v128.load(increments + path));
    let cross = all(0);
    for (let term = terms + 8, at = path; term < end; term += 8, at += row) {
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
    const moved = addProduct(addProduct(spread, spread, growth(exponent)), add(all(<f32>1 / accrual), spread), cross);
    v128.store(forward + path, f32x4.pmax(all(0), f32x4.pmin(all(LARGEST_FORWARD), moved)));
  }
}
