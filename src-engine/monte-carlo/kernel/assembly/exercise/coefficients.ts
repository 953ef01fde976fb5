// Weights on the tenor nodes become the linear coefficients of an exercise value, one for each component of a step.

import {
  CREDIT_TERMS,
  DEFAULT_WEIGHT,
  DELAY_WEIGHT,
  FIRST_CROSS_TERMS,
  INDEX_WEIGHT,
  NODE_WEIGHT_BYTES,
  RATE_TERMS,
  SECOND_CROSS_TERMS,
  TODAYS_SURVIVAL,
} from '../../layout';
import { add, addProduct, all, mul, sub, VECTOR } from '../simd';

/** A run of tenor nodes. Each address but `coefficients` is that of the first node's entry. */
@unmanaged
class Nodes {
  coefficients: usize;
  count: i32;
  weights: usize;
  rateLoadings: usize;
  creditLoadings: usize;
}

function weightAt(address: usize): v128 {
  return all(<f32>load<f64>(address));
}

/** Adds `scale` × Σ weight·loading to the rate coefficients, for the weights at byte offset `which`. */
export function addRateCoefficients(nodes: Nodes, which: usize, scale: f32): void {
  let low = all(0);
  let high = all(0);
  for (let left = nodes.count, at = nodes.rateLoadings, weights = nodes.weights + which; left > 0; left--) {
    low = addProduct(low, weightAt(weights), v128.load(at));
    high = addProduct(high, weightAt(weights), v128.load(at, VECTOR));
    at += 2 * VECTOR;
    weights += NODE_WEIGHT_BYTES;
  }
  const out = nodes.coefficients + RATE_TERMS * 4;
  v128.store(out, addProduct(v128.load(out), all(scale), low));
  v128.store(out, addProduct(v128.load(out, VECTOR), all(scale), high), VECTOR);
}

/**
 * Sets the credit and cross coefficients of a borrower who keeps one rating. With X the random part of a discount factor
 * and Y that of survival, the weights are on XᵢYᵢ and on Xᵢ(Yᵢ₋₁ − Yᵢ).
 */
export function setCreditCoefficients(nodes: Nodes): void {
  let credit = all(0);
  let first = all(0);
  let second = all(0);
  let before = v128.load(nodes.creditLoadings);
  for (let node: usize = 0; node < <usize>nodes.count; node++) {
    const weights = nodes.weights + node * NODE_WEIGHT_BYTES;
    const rates = nodes.rateLoadings + node * 2 * VECTOR;
    const here = v128.load(nodes.creditLoadings + node * VECTOR);
    const term = addProduct(mul(weightAt(weights), here), weightAt(weights + DEFAULT_WEIGHT), sub(before, here));
    credit = add(credit, term);
    first = addProduct(first, term, v128.load32_splat(rates));
    second = addProduct(second, term, v128.load32_splat(rates, 4));
    before = here;
  }
  v128.store(nodes.coefficients, credit, CREDIT_TERMS * 4);
  v128.store(nodes.coefficients, first, FIRST_CROSS_TERMS * 4);
  v128.store(nodes.coefficients, second, SECOND_CROSS_TERMS * 4);
}

/**
 * Adds what floating coupons do where credit is random or `migrates`. The index weights up to a node are the weight on the
 * next period's forward rate, and that goes with survival to the period's end: (Xᵢ₋₁ − Xᵢ)(1 + Yᵢ).
 */
export function addIndexCoefficients(nodes: Nodes, migrates: bool): void {
  const out = nodes.coefficients;
  let low = v128.load(out, RATE_TERMS * 4);
  let high = v128.load(out, RATE_TERMS * 4 + VECTOR);
  let first = v128.load(out, FIRST_CROSS_TERMS * 4);
  let second = v128.load(out, SECOND_CROSS_TERMS * 4);
  let sum = 0.0;
  for (let node: usize = 1; node < <usize>nodes.count; node++) {
    const weights = nodes.weights + node * NODE_WEIGHT_BYTES;
    const rates = nodes.rateLoadings + node * 2 * VECTOR;
    const credit = v128.load(nodes.creditLoadings + node * (migrates ? 2 * VECTOR : VECTOR));
    sum += load<f64>(weights - NODE_WEIGHT_BYTES, INDEX_WEIGHT);
    const weight = all(<f32>(migrates ? sum / load<f64>(weights, TODAYS_SURVIVAL) : sum));
    const term = mul(weight, credit);
    const mean = migrates ? f32x4.shuffle(term, term, 3, 3, 3, 3) : weight;
    const forward = sub(v128.load(rates - 2 * VECTOR), v128.load(rates));
    low = addProduct(low, mean, forward);
    high = addProduct(high, mean, sub(v128.load(rates - VECTOR), v128.load(rates, VECTOR)));
    first = addProduct(first, term, f32x4.shuffle(forward, forward, 0, 0, 0, 0));
    second = addProduct(second, term, f32x4.shuffle(forward, forward, 1, 1, 1, 1));
  }
  v128.store(out, low, RATE_TERMS * 4);
  v128.store(out, high, RATE_TERMS * 4 + VECTOR);
  v128.store(out, first, FIRST_CROSS_TERMS * 4);
  v128.store(out, second, SECOND_CROSS_TERMS * 4);
}

/**
 * Sets all coefficients for one rating under migration. Its credit loadings have two vectors a node: survival to it, and
 * the mean recovery on defaults in the period before it; their lanes are on three components, and last constant. With an
 * `ownRecovery` of 0 or more, that share of the fall in survival takes the second's place.
 */
export function setRatingCoefficients(nodes: Nodes, ownRecovery: f32): void {
  let low = all(0);
  let high = all(0);
  let credit = all(0);
  let first = all(0);
  let second = all(0);
  let before = v128.load(nodes.creditLoadings);
  let earlierRates = nodes.rateLoadings;
  for (let node: usize = 0; node < <usize>nodes.count; node++) {
    const weights = nodes.weights + node * NODE_WEIGHT_BYTES;
    const rates = nodes.rateLoadings + node * 2 * VECTOR;
    const table = nodes.creditLoadings + node * 2 * VECTOR;
    const here = v128.load(table);
    const recovered = ownRecovery < 0 ? v128.load(table, VECTOR) : mul(all(ownRecovery), sub(before, here));
    const weight = all(<f32>(load<f64>(weights) / load<f64>(weights, TODAYS_SURVIVAL)));
    const term = addProduct(mul(weight, here), weightAt(weights + DEFAULT_WEIGHT), recovered);
    const late = mul(weightAt(weights + DELAY_WEIGHT), f32x4.shuffle(recovered, recovered, 3, 3, 3, 3));
    const mean = add(f32x4.shuffle(term, term, 3, 3, 3, 3), late);
    low = add(low, sub(mul(mean, v128.load(rates)), mul(late, v128.load(earlierRates))));
    high = add(high, sub(mul(mean, v128.load(rates, VECTOR)), mul(late, v128.load(earlierRates, VECTOR))));
    credit = add(credit, term);
    first = addProduct(first, term, v128.load32_splat(rates));
    second = addProduct(second, term, v128.load32_splat(rates, 4));
    before = here;
    earlierRates = rates;
  }
  const out = nodes.coefficients;
  store<f32>(out, f32x4.extract_lane(credit, 3));
  v128.store(out, low, RATE_TERMS * 4);
  v128.store(out, high, RATE_TERMS * 4 + VECTOR);
  v128.store(out, f32x4.replace_lane(credit, 3, 0), CREDIT_TERMS * 4);
  v128.store(out, f32x4.replace_lane(first, 3, 0), FIRST_CROSS_TERMS * 4);
  v128.store(out, f32x4.replace_lane(second, 3, 0), SECOND_CROSS_TERMS * 4);
}
