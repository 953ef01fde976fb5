import type { Driver } from '../../market/driver.ts';
import { driverIncrement } from '../../models/jumps/nig.ts';
import type { TimeGrid } from '../paths/time-grid.ts';
import { brownianNormals, type Noise, type PathRange } from './brownian.ts';
import { mix } from './sobol.ts';

/** Added to a factor's number, it names the noise of that factor's random clock, apart from every other. */
const CLOCK_FACTORS = 1000;

/** One factor's increments: Brownian without a driver. With one, the same normals run on a random clock. */
export class Increments {
  readonly #driver: Driver | undefined;
  readonly #times: readonly number[];
  readonly #range: PathRange;
  readonly #key: number;
  readonly #shocks: Float32Array;
  readonly #clocks: Float32Array | undefined;

  constructor(driver: Driver | undefined, grid: TimeGrid, noise: Noise, range: PathRange) {
    const clock = { ...noise, factor: CLOCK_FACTORS + noise.factor };
    this.#driver = driver;
    this.#times = grid.times;
    this.#range = range;
    this.#key = mix(noise.seed, clock.factor);
    this.#shocks = brownianNormals(grid.times, noise, range);
    this.#clocks = driver && brownianNormals(grid.times, clock, range);
  }

  /** The `draw`-th uniform number of a path on a step. `fill` uses draw 0. */
  uniform(step: number, path: number, draw: number): number {
    return ((mix(mix(mix(this.#key, step), draw), this.#range.first + path) >>> 0) + 0.5) / 2 ** 32;
  }

  /** Writes each path's increment over `step`, under the measure that e^(tilt·x) makes of the driver's own. */
  fill(out: Float32Array, step: number, tilts?: Float32Array): void {
    const { count } = this.#range;
    const years = this.#times[step + 1]! - this.#times[step]!;
    for (let path = 0, at = step * count; path < count; path++, at++) {
      const [shock, tilt] = [this.#shocks[at]!, tilts?.[path] ?? 0];
      out[path] =
        this.#driver === undefined
          ? tilt * years + Math.sqrt(years) * shock
          : driverIncrement(this.#driver, years, tilt, {
              shock,
              clock: this.#clocks![at]!,
              uniform: this.uniform(step, path, 0),
            });
    }
  }
}
