import type { TimeGrid } from './time-grid.ts';

/** One number for each path. */
export type PathValues = Float32Array | Float64Array;

/** One family of forward rates on every path: the risk-free L, or one rating's H. It only moves forward in time. */
export interface ForwardPaths {
  /**
   * The forward of tenor period `period` at the current step; after its fixing, the fixed value. The array is valid
   * until the next `advance`.
   */
  forward(period: number): PathValues;
}

/**
 * A market's paths, step by step: all that a product may read. Survival to node n is Π_{j<n} 1/(1 + δⱼHⱼ). A bond to
 * node n, divided by the numeraire, is Π_{j<n} 1/(1 + δⱼLⱼ) under the spot measure, and P(0,T_N)·Π_{j≥n} (1 + δⱼLⱼ)
 * under the terminal one.
 */
export interface MarketPaths {
  readonly grid: TimeGrid;
  readonly count: number;
  readonly measure: 'spot' | 'terminal';
  /** How many tenor periods have forwards: under the terminal measure, all of the model's. */
  readonly periods: number;
  /** The index into `grid.times`; 0 before the first `advance`. */
  readonly step: number;
  readonly rates: ForwardPaths;
  /** In the order in which the credits were asked for. */
  readonly credits: readonly ForwardPaths[];
  advance(): void;
}
