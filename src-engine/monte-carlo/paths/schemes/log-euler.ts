import type { ForwardModel } from '../../../models/rates/forward-model.ts';
import { scratchWorkspace } from '../../kernel/workspace.ts';
import { brownianNormals, type PathRange } from '../../random/brownian.ts';
import type { ForwardPaths, MarketPaths } from '../paths.ts';
import type { TimeGrid } from '../time-grid.ts';

export interface KernelRequest {
  readonly rates: ForwardModel;
  readonly credits: readonly ForwardModel[];
  readonly grid: TimeGrid;
  readonly seed: number;
  /** How many factors share the Sobol dimensions. The rate factors come first, then one for each credit. */
  readonly factors: number;
  readonly range: PathRange;
  /** How many tenor periods to evolve; by default, those that the grid reaches into. */
  readonly periods?: number;
}

/** The exponential's series is good to single precision up to this, and a shock rarely passes five deviations. */
const SERIES_RANGE = 0.4;
const DEVIATIONS = 5;

/** One family of forwards. Each step borrows the kernel's scratch memory, so any number can be under way at once. */
class KernelForwards {
  readonly #model: ForwardModel;
  readonly #grid: TimeGrid;
  readonly #periods: number;
  readonly #count: number;
  readonly #normals: readonly Float32Array[];
  readonly #forwards: Float32Array;
  #step = 0;

  constructor(model: ForwardModel, firstFactor: number, periods: number, request: KernelRequest) {
    const { grid, seed, factors, range } = request;
    this.#model = model;
    this.#grid = grid;
    this.#periods = periods;
    this.#count = range.count;
    this.#normals = Array.from({ length: model.factors }, (_, factor) =>
      brownianNormals(grid.times, { seed, factor: firstFactor + factor, factors }, range),
    );
    this.#forwards = new Float32Array(periods * range.count);
    for (let period = 0; period < periods; period++) this.#row(period).fill(model.initial[period]!);
  }

  /** Steps on to `step` if it has not got there yet. */
  forwardAt(step: number, period: number): Float32Array {
    while (this.#step < step) this.#advance();
    return this.#row(period);
  }

  #row(period: number): Float32Array {
    if (!(period >= 0 && period < this.#periods)) throw new RangeError(`Period ${period} is not simulated.`);
    return this.#forwards.subarray(period * this.#count, (period + 1) * this.#count);
  }

  #advance(): void {
    const [model, workspace, count, step] = [this.#model, scratchWorkspace(), this.#count, this.#step++];
    const forward = workspace.allocate(4 * count);
    const loadings = workspace.allocate(4 * model.factors);
    const shocks = workspace.allocate(4 * model.factors * count);
    const corrections = workspace.allocate(4 * model.factors * count);
    const moved = workspace.floats(forward, count);
    const [from, to] = [this.#grid.times[step]!, this.#grid.times[step + 1]!];
    this.#normals.forEach((normals, factor) => {
      workspace.f32.set(normals.subarray(step * count, (step + 1) * count), shocks / 4 + factor * count);
    });
    for (let period = this.#grid.periodAt[step]! + 1; period < this.#periods; period++) {
      const deviation = model.volatility(period, (from + to) / 2) * Math.sqrt(to - from);
      const direction = model.directions[period]!;
      for (let factor = 0; factor < model.factors; factor++) {
        workspace.f32[loadings / 4 + factor] = deviation * direction[factor]!;
      }
      const row = this.#row(period);
      moved.set(row);
      workspace.kernel.evolveForward(
        forward,
        count,
        model.tenor.accruals[period]!,
        model.displacements[period]!,
        loadings,
        model.factors,
        shocks,
        corrections,
        32 - Math.clz32((DEVIATIONS * Math.abs(deviation)) / SERIES_RANGE),
      );
      row.set(moved);
    }
  }
}

/**
 * The default evolution: log-Euler with a predictor-corrector drift, under the spot measure, in single precision. A
 * family that nobody reads is never evolved.
 */
export function kernelPaths(request: KernelRequest): MarketPaths {
  const { rates, credits, grid, range } = request;
  const periods = request.periods ?? Math.min(grid.periodAt.at(-1)! + 1, rates.initial.length);
  let step = 0;
  const family = (model: ForwardModel, firstFactor: number): ForwardPaths => {
    let forwards: KernelForwards | undefined;
    return {
      forward: (period) =>
        (forwards ??= new KernelForwards(model, firstFactor, periods, request)).forwardAt(step, period),
    };
  };
  return {
    grid,
    count: range.count,
    measure: 'spot',
    periods,
    get step() {
      return step;
    },
    rates: family(rates, 0),
    credits: credits.map((credit, index) => family(credit, rates.factors + index)),
    advance() {
      step++;
    },
  };
}
