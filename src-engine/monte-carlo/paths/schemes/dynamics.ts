import type { ModelChoices } from '../../../market/rate-model.ts';
import type { ForwardModel } from '../../../models/rates/forward-model.ts';

/** One step of time. Forwards before `firstLive` have fixed. */
export interface Step {
  readonly from: number;
  readonly to: number;
  readonly firstLive: number;
}

/** The random part of a step, by period. With λ the loadings relative to the scale: */
export interface Diffusion {
  /** λ·ΔW. */
  readonly shock: Float64Array;
  /** |λ|²·Δt. */
  readonly variance: Float64Array;
  /** Milstein's term of second order in ΔW, relative to the scale. */
  readonly secondOrder: Float64Array;
}

/**
 * The drift and loadings of a family of states Xᵢ on one path: dXᵢ = (slope·Xᵢ + levelᵢ)·(μᵢ dt + λᵢ·dW). The bracket
 * is the scale. Giving μ and λ relative to it keeps them defined where a spread is 0.
 */
export interface Dynamics {
  readonly initial: readonly number[];
  readonly slope: number;
  readonly levels: Float64Array;
  /** Called once a step, before any path. */
  prepare(step: Step): void;
  /** μ·Δt. `atEnd` says that `state` is a prediction for the step's end. */
  drift(state: Float64Array, out: Float64Array, atEnd: boolean): void;
  /** `normals` holds a standard normal for each of the family's own factors. */
  diffusion(state: Float64Array, normals: Float64Array, out: Diffusion): void;
}

export function newDiffusion(periods: number): Diffusion {
  const byPeriod = (): Float64Array => new Float64Array(periods);
  return { shock: byPeriod(), variance: byPeriod(), secondOrder: byPeriod() };
}

/** A market model: the risk-free rates L, or a credit's H, whose drift is the spot one under either measure. */
export class ForwardDynamics implements Dynamics {
  readonly initial: readonly number[];
  readonly slope: number;
  readonly levels: Float64Array;
  readonly accruals: Float64Array;
  private readonly model: ForwardModel;
  private readonly terminal: boolean;
  /** σᵢ·eᵢ·√Δt at the step's midpoint, by factor and then period. */
  private readonly loadings: Float64Array[];
  private readonly variances: Float64Array;
  private readonly weights: Float64Array;
  private firstLive = 0;

  constructor(model: ForwardModel, periods: number, { measure, blend }: Pick<ModelChoices, 'measure' | 'blend'>) {
    this.model = model;
    this.terminal = measure === 'terminal';
    this.initial = model.initial.slice(0, periods);
    this.slope = 1 - blend;
    this.levels = Float64Array.from(this.initial, (_, i) => this.slope * model.displacements[i]! + blend);
    this.accruals = Float64Array.from(model.tenor.accruals.slice(0, periods));
    this.loadings = Array.from({ length: model.factors }, () => new Float64Array(periods));
    this.variances = new Float64Array(periods);
    this.weights = new Float64Array(periods);
  }

  prepare({ from, to, firstLive }: Step): void {
    this.firstLive = firstLive;
    for (let i = firstLive; i < this.variances.length; i++) {
      const size = this.model.volatility(i, (from + to) / 2) * Math.sqrt(to - from);
      this.variances[i] = size * size;
      this.loadings.forEach((loading, factor) => (loading[i] = size * this.model.directions[i]![factor]!));
    }
  }

  drift(state: Float64Array, out: Float64Array): void {
    const { accruals, levels, slope, weights } = this;
    for (let i = this.firstLive; i < state.length; i++) {
      weights[i] = (accruals[i]! * (slope * state[i]! + levels[i]!)) / (1 + accruals[i]! * state[i]!);
    }
    this.weightedDrift(weights, out);
  }

  /** λᵢ·Σ_{j≤i} wⱼλⱼ·Δt under the spot measure, and −λᵢ·Σ_{j>i} wⱼλⱼ·Δt under the terminal one. */
  weightedDrift(weights: Float64Array, out: Float64Array): void {
    const { firstLive, terminal } = this;
    for (let i = firstLive; i < out.length; i++) out[i] = 0;
    for (const loading of this.loadings) {
      let sum = 0;
      if (terminal) for (let i = firstLive; i < out.length; i++) sum -= weights[i]! * loading[i]!;
      for (let i = firstLive; i < out.length; i++) {
        sum += weights[i]! * loading[i]!;
        out[i]! += loading[i]! * sum;
      }
    }
  }

  diffusion(state: Float64Array, normals: Float64Array, { shock, variance, secondOrder }: Diffusion): void {
    const { firstLive, loadings, slope, variances } = this;
    for (let i = firstLive; i < state.length; i++) {
      let sum = 0;
      for (let factor = 0; factor < loadings.length; factor++) sum += loadings[factor]![i]! * normals[factor]!;
      shock[i] = sum;
      variance[i] = variances[i]!;
      secondOrder[i] = 0.5 * slope * (sum * sum - variances[i]!);
    }
  }
}
