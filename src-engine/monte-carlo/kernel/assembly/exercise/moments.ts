// The components are standardised, so a quantity's moments come from its pair of coefficients. `later` is the second's share.

import { COEFFICIENT_BYTES, CONSTANT_TERM, CREDIT_TERMS, FIRST_CROSS_TERMS, RATE_TERMS } from '../../layout';

function coefficient(coefficients: usize, term: i32): f64 {
  return <f64>load<f32>(coefficients + 4 * <usize>term);
}

export function meanOf(pair: usize): f64 {
  return coefficient(pair, CONSTANT_TERM);
}

/** The small products of rate and credit components are left out. */
function covariance(a: usize, b: usize, later: f64): f64 {
  let own = 0.0;
  let next = 0.0;
  for (let term = RATE_TERMS; term < FIRST_CROSS_TERMS; term++) {
    own += coefficient(a, term) * coefficient(b, term);
    next += coefficient(a + COEFFICIENT_BYTES, term) * coefficient(b + COEFFICIENT_BYTES, term);
  }
  return own + later * (next - own);
}

/** The covariance with the first credit component. */
function creditLoading(pair: usize, later: f64): f64 {
  const own = coefficient(pair, CREDIT_TERMS);
  return own + later * (coefficient(pair + COEFFICIENT_BYTES, CREDIT_TERMS) - own);
}

/** Of a date's gain and forward gain, under the deflator's weights. */
@unmanaged
export class Moments {
  meanGain: f64;
  meanForward: f64;
  gainVariance: f64;
  forwardVariance: f64;
  covariance: f64;
  /** Their covariances with the first credit component. */
  gainCredit: f64;
  forwardCredit: f64;

  /** Where the two are linear in the components. */
  setFromCoefficients(gain: usize, forward: usize, later: f64): void {
    this.meanGain = meanOf(gain);
    this.meanForward = meanOf(forward);
    this.gainVariance = covariance(gain, gain, later);
    this.forwardVariance = covariance(forward, forward, later);
    this.covariance = covariance(gain, forward, later);
    this.gainCredit = creditLoading(gain, later);
    this.forwardCredit = creditLoading(forward, later);
  }
}

export const moments = changetype<Moments>(memory.data(offsetof<Moments>()));
