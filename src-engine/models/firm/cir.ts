// The short rate of Cox, Ingersoll and Ross: dr = (a − b·r)dt + σ√r dW.

export interface ShortRate {
  readonly initial: number;
  readonly a: number;
  readonly b: number;
  readonly volatility: number;
}

/** B(τ) = −∂ln P/∂r for a bond with τ years to run. */
export function bondSensitivity({ b, volatility }: ShortRate, years: number): number {
  const h = Math.hypot(b, Math.SQRT2 * volatility);
  const span = h === 0 ? years : -Math.expm1(-h * years) / h;
  return span / (1 - ((h - b) * span) / 2);
}

/** P(0,τ) = exp(−a·∫B − r·B(τ)), arranged to hold as b or σ goes to 0. */
export function cirBond(model: ShortRate, years: number): number {
  const { initial, a, b, volatility } = model;
  const h = Math.hypot(b, Math.SQRT2 * volatility);
  let integral = (years * years) / 2;
  if (h * years > 1e-7) {
    const span = -Math.expm1(-h * years) / h;
    const x = (volatility * volatility * span) / (h + b);
    integral = (2 * (years - span * (x === 0 ? 1 : -Math.log1p(-x) / x))) / (h + b);
  }
  return Math.exp(-a * integral - initial * bondSensitivity(model, years));
}
