import type { ForwardModel } from '../../../models/rates/forward-model.ts';
import { scratchWorkspace } from '../../kernel/workspace.ts';
import { brownianNormals } from '../../random/brownian.ts';
import { KernelScheme, type SchemeSetup } from './scheme.ts';

/** The kernel's series for the exponential holds up to this, and a shock rarely passes five deviations. */
const SERIES_RANGE = 0.4;
const DEVIATIONS = 5;

/** The default scheme, for one family: log-Euler with a predictor-corrector drift, under the spot measure. */
export class LogEuler extends KernelScheme {
  readonly #model: ForwardModel;
  readonly #normals: readonly Float32Array[];

  constructor(model: ForwardModel, firstFactor: number, setup: SchemeSetup) {
    super([model], setup);
    this.#model = model;
    this.#normals = Array.from({ length: model.factors }, (_, factor) =>
      brownianNormals(setup.grid.times, setup.noise(firstFactor + factor), setup.range),
    );
  }

  advance(step: number): void {
    const model = this.#model;
    const workspace = scratchWorkspace();
    const { grid, periods, range } = this.setup;
    const { count } = range;
    const { factors } = model;
    const forward = workspace.allocate(4 * count);
    const loadings = workspace.allocate(4 * factors);
    const shocks = workspace.allocate(4 * factors * count);
    const corrections = workspace.allocate(4 * factors * count);
    const moved = workspace.floats(forward, count);
    const from = grid.times[step]!;
    const to = grid.times[step + 1]!;
    this.#normals.forEach((normals, factor) => {
      workspace.f32.set(normals.subarray(step * count, (step + 1) * count), shocks / 4 + factor * count);
    });
    for (let period = grid.periodAt[step]! + 1; period < periods; period++) {
      const deviation = model.volatility(period, (from + to) / 2) * Math.sqrt(to - from);
      model.directions[period]!.forEach((share, factor) => (workspace.f32[loadings / 4 + factor] = deviation * share));
      const row = this.forward(0, period);
      const accrual = model.tenor.accruals[period]!;
      const displacement = model.displacements[period]!;
      const halvings = 32 - Math.clz32((DEVIATIONS * Math.abs(deviation)) / SERIES_RANGE);
      moved.set(row);
      workspace.kernel.evolveForward({
        forward,
        count,
        accrual,
        displacement,
        factors,
        loadings,
        shocks,
        corrections,
        halvings,
      });
      row.set(moved);
    }
  }
}
