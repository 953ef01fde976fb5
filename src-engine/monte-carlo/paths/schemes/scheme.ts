import type { ForwardModel } from '../../../models/rates/forward-model.ts';
import type { Noise, PathRange } from '../../random/brownian.ts';
import type { TimeGrid } from '../time-grid.ts';

/** One number for each path. */
export type PathValues = Float32Array | Float64Array;

/** Which paths a scheme evolves. */
export interface SchemeSetup {
  readonly grid: TimeGrid;
  /** How many tenor periods have forwards. */
  readonly periods: number;
  readonly range: PathRange;
  /** The market's factors are the rates', and then each party's. */
  readonly noise: (factor: number) => Noise;
}

/** A way to take some families of forward rates through time. */
export interface Scheme {
  /** The step that it has reached. */
  step: number;
  forward(family: number, period: number): PathValues;
  /** Takes all its families from `step` to the next. */
  advance(step: number): void;
}

/**
 * A scheme that runs in the kernel, in single precision. Each step borrows the kernel's scratch memory, so any number can be
 * under way at once.
 */
export abstract class KernelScheme implements Scheme {
  step = 0;
  protected readonly setup: SchemeSetup;
  /** By family, period and path. */
  protected readonly forwards: Float32Array;

  constructor(models: readonly ForwardModel[], setup: SchemeSetup) {
    this.setup = setup;
    this.forwards = new Float32Array(models.length * setup.periods * setup.range.count);
    models.forEach(({ initial }, family) => {
      for (let period = 0; period < setup.periods; period++) this.forward(family, period).fill(initial[period]!);
    });
  }

  forward(family: number, period: number): Float32Array {
    const { periods, range } = this.setup;
    if (!(period >= 0 && period < periods)) throw new RangeError(`Period ${period} is not simulated.`);
    const first = (family * periods + period) * range.count;
    return this.forwards.subarray(first, first + range.count);
  }

  abstract advance(step: number): void;
}
