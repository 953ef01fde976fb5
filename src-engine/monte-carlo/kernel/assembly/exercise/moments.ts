// The components are standardised, so a quantity's moments come from its pair of forms. `later` is the second's share.

import { FORM_BYTES, FORM_CONSTANT, FORM_CREDIT, FORM_FIRST_CROSS, FORM_RATES } from '../../layout';

function coefficient(form: usize, term: i32): f64 {
  return <f64>load<f32>(form + 4 * <usize>term);
}

export function meanOf(pair: usize): f64 {
  return coefficient(pair, FORM_CONSTANT);
}

/** The small products of rate and credit components are left out. */
export function covariance(a: usize, b: usize, later: f64): f64 {
  let own = 0.0;
  let next = 0.0;
  for (let term = FORM_RATES; term < FORM_FIRST_CROSS; term++) {
    own += coefficient(a, term) * coefficient(b, term);
    next += coefficient(a + FORM_BYTES, term) * coefficient(b + FORM_BYTES, term);
  }
  return own + later * (next - own);
}

/** The covariance with the first credit component. */
export function creditLoading(pair: usize, later: f64): f64 {
  const own = coefficient(pair, FORM_CREDIT);
  return own + later * (coefficient(pair + FORM_BYTES, FORM_CREDIT) - own);
}
