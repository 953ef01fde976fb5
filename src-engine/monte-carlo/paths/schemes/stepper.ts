import type { ModelChoices } from '../../../market/rate-model.ts';
import { type Diffusion, type Dynamics, newDiffusion } from './dynamics.ts';

/** Lognormal rates can explode under the spot measure. Beyond this, a bond is worth nothing to many digits. */
const CEILING = 1e6;

/** (exp(slope·x) − 1) ÷ slope, which is x at slope 0. The series is good to 1e-10 and much faster than `expm1`. */
function growth(x: number, slope: number): number {
  const y = slope * x;
  if (y > 0.125 || y < -0.125) return Math.expm1(y) / slope;
  return x * (1 + y * (1 / 2 + y * (1 / 6 + y * (1 / 24 + y * (1 / 120 + y * (1 / 720 + y * (1 / 5040)))))));
}

/** Takes one family of states over one step, a path at a time. */
export class Stepper {
  /** The caller fills it; `step` leaves it as it is. */
  readonly before: Float64Array;
  readonly after: Float64Array;
  readonly drift: Float64Array;
  readonly diffusion: Diffusion;
  readonly dynamics: Dynamics;
  private readonly scheme: ModelChoices['scheme'];
  private readonly endDrift: Float64Array;

  constructor(dynamics: Dynamics, scheme: ModelChoices['scheme']) {
    const periods = dynamics.initial.length;
    this.dynamics = dynamics;
    this.scheme = scheme;
    this.before = new Float64Array(periods);
    this.after = new Float64Array(periods);
    this.drift = new Float64Array(periods);
    this.endDrift = new Float64Array(periods);
    this.diffusion = newDiffusion(periods);
  }

  step(firstLive: number, normals: Float64Array): void {
    const { dynamics, scheme, drift } = this;
    dynamics.drift(this.before, drift, false);
    dynamics.diffusion(this.before, normals, this.diffusion);
    if (scheme === 'euler' || scheme === 'milstein') {
      this.onState(firstLive, scheme === 'milstein' ? 1 : 0);
      return;
    }
    this.onLogarithm(firstLive, drift);
    if (scheme === 'functionalEuler') return;
    dynamics.drift(this.after, this.endDrift, true);
    this.onLogarithm(firstLive, this.endDrift);
  }

  /** Euler's step, and with `order` 1 Milstein's. */
  private onState(firstLive: number, order: number): void {
    const { before, after, drift } = this;
    const { slope, levels } = this.dynamics;
    const { shock, secondOrder } = this.diffusion;
    for (let i = firstLive; i < before.length; i++) {
      const move = drift[i]! + shock[i]! + order * secondOrder[i]!;
      after[i] = Math.min(before[i]! + (slope * before[i]! + levels[i]!) * move, CEILING);
    }
  }

  /** Euler's step on the logarithm of the scale, with the mean of the drift at the start and `endDrift`. */
  private onLogarithm(firstLive: number, endDrift: Float64Array): void {
    const { before, after, drift } = this;
    const { slope, levels } = this.dynamics;
    const { shock, variance } = this.diffusion;
    for (let i = firstLive; i < before.length; i++) {
      const move = 0.5 * (drift[i]! + endDrift[i]! - slope * variance[i]!) + shock[i]!;
      after[i] = Math.min(before[i]! + (slope * before[i]! + levels[i]!) * growth(move, slope), CEILING);
    }
  }
}
