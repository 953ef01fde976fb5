import { type Diffusion, type Dynamics, type ForwardDynamics, newDiffusion, type Step } from './dynamics.ts';
import type { Stepper } from './stepper.ts';

/**
 * The spreads S = Lᵈ − L, as the thesis evolves them. Fries's loadings for Lᵈ are λ·(1 + δLᵈ)/(1 + δL) on the rate
 * factors and S·f on the credit's own, so dS/S = δ·dL/(1 + δL) + f·Σ δSf/(1 + δLᵈ) dt + f·dW′ under either measure.
 * It reads the rates' step on the same path, which must be taken first.
 */
export class SpreadDynamics implements Dynamics {
  readonly initial: readonly number[];
  readonly slope = 1;
  readonly levels: Float64Array;
  /** μ·Δt of the rates, as the last call of `drift` found it. */
  readonly rateDrift: Float64Array;
  private readonly own: ForwardDynamics;
  private readonly rates: Stepper;
  private readonly weights: Float64Array;
  private firstLive = 0;

  /** `own` gives the loadings f and the initial H. */
  constructor(own: ForwardDynamics, rates: Stepper) {
    this.own = own;
    this.rates = rates;
    this.initial = own.initial.map((hazard, i) => hazard * (1 + own.accruals[i]! * rates.dynamics.initial[i]!));
    this.levels = own.levels;
    this.rateDrift = new Float64Array(own.initial.length);
    this.weights = new Float64Array(own.initial.length);
  }

  prepare(step: Step): void {
    this.firstLive = step.firstLive;
    this.own.prepare(step);
  }

  /** What a relative move of Lᵢ does to log(1 + δᵢLᵢ). */
  private exposure(i: number, rate: number): number {
    const { slope, levels } = this.rates.dynamics;
    const accrual = this.own.accruals[i]!;
    return (accrual * (slope * rate + levels[i]!)) / (1 + accrual * rate);
  }

  drift(spreads: Float64Array, out: Float64Array, atEnd: boolean): void {
    const { weights, rateDrift } = this;
    const { accruals } = this.own;
    const rates = atEnd ? this.rates.after : this.rates.before;
    if (atEnd) this.rates.dynamics.drift(rates, rateDrift, true);
    else rateDrift.set(this.rates.drift);
    for (let i = this.firstLive; i < out.length; i++) {
      weights[i] = (accruals[i]! * spreads[i]!) / (1 + accruals[i]! * (rates[i]! + spreads[i]!));
    }
    this.own.weightedDrift(weights, out);
    for (let i = this.firstLive; i < out.length; i++) out[i]! += this.exposure(i, rates[i]!) * rateDrift[i]!;
  }

  diffusion(spreads: Float64Array, normals: Float64Array, out: Diffusion): void {
    const { before, diffusion: ofRates } = this.rates;
    this.own.diffusion(spreads, normals, out);
    for (let i = this.firstLive; i < spreads.length; i++) {
      const exposure = this.exposure(i, before[i]!);
      out.secondOrder[i]! += exposure * (ofRates.secondOrder[i]! + ofRates.shock[i]! * out.shock[i]!);
      out.shock[i]! += exposure * ofRates.shock[i]!;
      out.variance[i]! += exposure * exposure * ofRates.variance[i]!;
    }
  }
}

/** The defaultable rates Lᵈ = L + S themselves, on the scale of the rates. No scheme on them keeps S above 0. */
export class DefaultableRateDynamics implements Dynamics {
  readonly initial: readonly number[];
  readonly slope: number;
  readonly levels: Float64Array;
  private readonly spread: SpreadDynamics;
  private readonly rates: Stepper;
  private readonly accruals: Float64Array;
  private readonly spreads: Float64Array;
  private readonly ofSpreads: Diffusion;
  private firstLive = 0;

  constructor(own: ForwardDynamics, rates: Stepper) {
    this.spread = new SpreadDynamics(own, rates);
    this.rates = rates;
    this.accruals = own.accruals;
    this.initial = this.spread.initial.map((spread, i) => rates.dynamics.initial[i]! + spread);
    this.slope = rates.dynamics.slope;
    this.levels = rates.dynamics.levels;
    this.spreads = new Float64Array(this.initial.length);
    this.ofSpreads = newDiffusion(this.initial.length);
  }

  prepare(step: Step): void {
    this.firstLive = step.firstLive;
    this.spread.prepare(step);
  }

  private spreadsOver(rates: Float64Array, state: Float64Array): Float64Array {
    for (let i = this.firstLive; i < state.length; i++) this.spreads[i] = state[i]! - rates[i]!;
    return this.spreads;
  }

  drift(state: Float64Array, out: Float64Array, atEnd: boolean): void {
    const { slope, levels } = this;
    const rates = atEnd ? this.rates.after : this.rates.before;
    const spreads = this.spreadsOver(rates, state);
    this.spread.drift(spreads, out, atEnd);
    for (let i = this.firstLive; i < out.length; i++) {
      const ofRate = (slope * rates[i]! + levels[i]!) * this.spread.rateDrift[i]!;
      out[i] = (ofRate + spreads[i]! * out[i]!) / (slope * state[i]! + levels[i]!);
    }
  }

  diffusion(state: Float64Array, normals: Float64Array, out: Diffusion): void {
    const { slope, levels, ofSpreads } = this;
    const { before: rates, diffusion: ofRates } = this.rates;
    const spreads = this.spreadsOver(rates, state);
    this.spread.diffusion(spreads, normals, ofSpreads);
    for (let i = this.firstLive; i < state.length; i++) {
      const scale = slope * state[i]! + levels[i]!;
      const rateShare = (slope * rates[i]! + levels[i]!) / scale;
      const spreadShare = spreads[i]! / scale;
      // L and S share the rate factors, so their sum has a covariance term.
      const covariance = rateShare * ((this.accruals[i]! * spreads[i]!) / (1 + this.accruals[i]! * rates[i]!));
      out.shock[i] = rateShare * ofRates.shock[i]! + spreadShare * ofSpreads.shock[i]!;
      out.secondOrder[i] = rateShare * ofRates.secondOrder[i]! + spreadShare * ofSpreads.secondOrder[i]!;
      out.variance[i] =
        rateShare * (rateShare + 2 * covariance) * ofRates.variance[i]! + spreadShare ** 2 * ofSpreads.variance[i]!;
    }
  }
}
