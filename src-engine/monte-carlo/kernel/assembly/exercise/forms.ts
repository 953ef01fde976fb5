// A set of payments, as weights on the tenor nodes, becomes a form: one coefficient for each component of a step.

import { FORM_CREDIT, FORM_FIRST_CROSS, FORM_RATES, FORM_SECOND_CROSS } from '../../layout';
import { add, addProduct, all, LANES, mul, sub } from '../lanes';

function weightAt(weights: usize, node: i32): v128 {
  return all(<f32>load<f64>(weights + <usize>node * 8));
}

/** Adds scale × Σ weight·loading, over nodes `from` to `to`, to the form's rate coefficients. `loadings` start at `from`. */
export function addRateTerms(form: usize, weights: usize, scale: f32, loadings: usize, from: i32, to: i32): void {
  let low = all(0);
  let high = all(0);
  for (let node = from, at = loadings; node <= to; node++, at += 2 * LANES) {
    const weight = weightAt(weights, node);
    low = addProduct(low, weight, v128.load(at));
    high = addProduct(high, weight, v128.load(at, LANES));
  }
  v128.store(form, addProduct(v128.load(form, FORM_RATES * 4), all(scale), low), FORM_RATES * 4);
  v128.store(form, addProduct(v128.load(form, FORM_RATES * 4 + LANES), all(scale), high), FORM_RATES * 4 + LANES);
}

export function setRateTerms(form: usize, weights: usize, loadings: usize, from: i32, to: i32): void {
  v128.store(form, all(0), FORM_RATES * 4);
  v128.store(form, all(0), FORM_RATES * 4 + LANES);
  addRateTerms(form, weights, 1, loadings, from, to);
}

/**
 * Sets the form's credit and cross coefficients. With X the random part of a discount factor and Y that of survival,
 * `weights` are on XᵢYᵢ and `defaultWeights` on Xᵢ(Yᵢ₋₁ − Yᵢ).
 */
export function setCreditTerms(
  form: usize,
  weights: usize,
  defaultWeights: usize,
  rateLoadings: usize,
  creditLoadings: usize,
  from: i32,
  to: i32,
): void {
  let credit = all(0);
  let first = all(0);
  let second = all(0);
  let before = v128.load(creditLoadings);
  for (
    let node = from, rates = rateLoadings, at = creditLoadings;
    node <= to;
    node++, rates += 2 * LANES, at += LANES
  ) {
    const here = v128.load(at);
    const term = addProduct(mul(weightAt(weights, node), here), weightAt(defaultWeights, node), sub(before, here));
    credit = add(credit, term);
    first = addProduct(first, term, v128.load32_splat(rates));
    second = addProduct(second, term, v128.load32_splat(rates, 4));
    before = here;
  }
  v128.store(form, credit, FORM_CREDIT * 4);
  v128.store(form, first, FORM_FIRST_CROSS * 4);
  v128.store(form, second, FORM_SECOND_CROSS * 4);
}
