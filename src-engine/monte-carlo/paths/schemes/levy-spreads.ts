import type { Driver } from '../../../market/driver.ts';
import { checkLoadings } from '../../../models/jumps/domain.ts';
import { cumulant, type JumpRule, jumpRule } from '../../../models/jumps/nig.ts';
import type { ForwardModel } from '../../../models/rates/forward-model.ts';
import { modelOf } from '../../../models/rates/market-model.ts';
import { scratchWorkspace } from '../../kernel/workspace.ts';
import type { Noise, PathRange } from '../../random/brownian.ts';
import { Increments } from '../../random/increments.ts';
import { type PathRequest, sobolFactors } from '../path-request.ts';
import type { TimeGrid } from '../time-grid.ts';
import { ROOM_TO_RISE } from './levy-rates.ts';

interface SpreadRequest {
  /** Hⱼ, from the best rating down. A credit on its own is a stack of one. */
  readonly spreads: readonly ForwardModel[];
  readonly driver: Driver | undefined;
  readonly grid: TimeGrid;
  /** A period's spreads never depend on later periods, so these may stop short of the horizon. */
  readonly periods: number;
  readonly noise: Noise;
  readonly range: PathRange;
}

/** A smaller loading moves nothing that single precision can see, and its products would be slow subnormal numbers. */
const LEAST_LOADING = 1e-6;

export function isRandom(spreads: readonly ForwardModel[]): boolean {
  return spreads.some((model) => model.volatility(0, 0) > 0);
}

function ruleFor(spreads: readonly ForwardModel[], driver: Driver | undefined): JumpRule {
  let exposure = 0;
  for (const model of spreads) {
    if (driver) checkLoadings(model, driver, 'a rating’s spreads');
    model.initial.forEach(
      (spread, period) => (exposure += model.tenor.accruals[period]! * spread * model.volatility(period, 0)),
    );
  }
  return jumpRule(driver, -ROOM_TO_RISE * exposure - Math.max(...spreads.map((model) => model.volatility(0, 0))));
}

/**
 * A stack of spreads on one shared credit factor. They are independent of the rates, and so are the same under every
 * risk-free measure. Each stays positive, which keeps the ratings' rates in order.
 */
export class SpreadPaths {
  readonly #request: SpreadRequest;
  readonly #rule: JumpRule;
  readonly #increments: Increments | undefined;
  readonly #forwards: Float32Array;
  #step = 0;

  constructor(request: SpreadRequest) {
    const { spreads, driver, grid, periods, noise, range } = request;
    this.#request = request;
    this.#rule = ruleFor(spreads, driver);
    this.#increments = isRandom(spreads) ? new Increments(driver, grid, noise, range) : undefined;
    this.#forwards = new Float32Array(range.count * periods * spreads.length);
    spreads.forEach(({ initial }, rating) => {
      for (let period = 0; period < periods; period++) this.#row(rating, period).fill(initial[period]!);
    });
  }

  /** Hⱼ of a period on every path. It steps on to `step` if it has not got there yet. */
  spreadAt(step: number, rating: number, period: number): Float32Array {
    if (!(period >= 0 && period < this.#request.periods)) throw new RangeError(`Period ${period} is not simulated.`);
    while (this.#increments && this.#step < step) this.#advance(this.#increments, this.#step++);
    return this.#row(rating, period);
  }

  #row(rating: number, period: number): Float32Array {
    const { range, spreads } = this.#request;
    const first = range.count * (period * spreads.length + rating);
    return this.#forwards.subarray(first, first + range.count);
  }

  #advance(increments: Increments, step: number): void {
    const { spreads, driver, grid, periods, range } = this.#request;
    const { sizes, weights } = this.#rule;
    const [from, to] = [grid.times[step]!, grid.times[step + 1]!];
    const [workspace, bytes] = [scratchWorkspace(), 4 * range.count * sizes.length];
    const forward = workspace.allocate(4 * range.count);
    const moves = workspace.allocate(4 * range.count);
    const terms = workspace.allocate(8 + 8 * sizes.length);
    // A row for each node: of the kernel's `better`, then its `corner`, then each rating's `earlier`.
    const better = workspace.allocate(bytes * (spreads.length + 2));
    const { kernel, f32 } = workspace;
    const moved = workspace.floats(forward, range.count);
    increments.fill(workspace.floats(moves, range.count), step);
    for (let period = grid.periodAt[step]! + 1; period < periods; period++) {
      f32.fill(0, better / 4, (better + 2 * bytes) / 4);
      spreads.forEach((model, rating) => {
        const volatility = model.volatility(period, (from + to) / 2);
        const loading = volatility < LEAST_LOADING ? 0 : volatility;
        f32[terms / 4] = loading;
        f32[terms / 4 + 1] = -cumulant(driver, loading) * (to - from);
        sizes.forEach((size, node) => {
          f32[terms / 4 + 2 + 2 * node] = Math.expm1(loading * size);
          f32[terms / 4 + 3 + 2 * node] = weights[node]! * (to - from);
        });
        const [row, accrual] = [this.#row(rating, period), model.tenor.accruals[period]!];
        const earlier = better + bytes * (rating + 2);
        moved.set(row);
        kernel.moveSpread(forward, range.count, accrual, moves, terms, sizes.length, earlier, better, better + bytes);
        row.set(moved);
      });
    }
  }
}

/** The paths of a stack on a market's credit factor: that of its `party`-th party to a contract. */
export function spreadPathsFor(
  { market, settings, grid, periods }: Omit<PathRequest, 'credits'>,
  spreads: readonly ForwardModel[],
  range: PathRange,
  party = 0,
): SpreadPaths {
  const noise = { seed: settings.seed, factor: modelOf(market).rates.factors + party, factors: sobolFactors(market) };
  return new SpreadPaths({ spreads, driver: market.market.rateModel.driver, grid, periods, noise, range });
}
