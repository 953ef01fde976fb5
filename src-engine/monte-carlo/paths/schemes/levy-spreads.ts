import type { Driver } from '../../../market/driver.ts';
import { checkLoadings } from '../../../models/jumps/domain.ts';
import { cumulant, type JumpRule, jumpRule } from '../../../models/jumps/nig.ts';
import type { ForwardModel } from '../../../models/rates/forward-model.ts';
import { scratchWorkspace } from '../../kernel/workspace.ts';
import { Increments } from '../../random/increments.ts';
import { ROOM_TO_RISE } from './levy-rates.ts';
import { KernelScheme, type SchemeSetup } from './scheme.ts';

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
export class LevySpreads extends KernelScheme {
  readonly #spreads: readonly ForwardModel[];
  readonly #driver: Driver | undefined;
  readonly #rule: JumpRule;
  readonly #increments: Increments | undefined;

  /** `spreads` are Hⱼ, from the best rating down. A credit on its own is a stack of one. */
  constructor(spreads: readonly ForwardModel[], driver: Driver | undefined, factor: number, setup: SchemeSetup) {
    super(spreads, setup);
    [this.#spreads, this.#driver, this.#rule] = [spreads, driver, ruleFor(spreads, driver)];
    this.#increments = isRandom(spreads)
      ? new Increments(driver, setup.grid, setup.noise(factor), setup.range)
      : undefined;
  }

  advance(step: number): void {
    if (this.#increments === undefined) return;
    const [{ grid, periods, range }, { sizes, weights }] = [this.setup, this.#rule];
    const [{ count }, nodes, from, to] = [range, sizes.length, grid.times[step]!, grid.times[step + 1]!];
    const [workspace, bytes] = [scratchWorkspace(), 4 * count * nodes];
    const [forward, increments] = [workspace.allocate(4 * count), workspace.allocate(4 * count)];
    const terms = workspace.allocate(8 + 8 * nodes);
    // A row for each node: of the kernel's `better`, then its `corner`, then each rating's `earlier`.
    const better = workspace.allocate(bytes * (this.#spreads.length + 2));
    const [{ kernel, f32 }, moved, corner] = [workspace, workspace.floats(forward, count), better + bytes];
    this.#increments.fill(workspace.floats(increments, count), step);
    for (let period = grid.periodAt[step]! + 1; period < periods; period++) {
      f32.fill(0, better / 4, (corner + bytes) / 4);
      this.#spreads.forEach((model, rating) => {
        const volatility = model.volatility(period, (from + to) / 2);
        const loading = volatility < LEAST_LOADING ? 0 : volatility;
        f32[terms / 4] = loading;
        f32[terms / 4 + 1] = -cumulant(this.#driver, loading) * (to - from);
        sizes.forEach((size, node) => {
          f32[terms / 4 + 2 + 2 * node] = Math.expm1(loading * size);
          f32[terms / 4 + 3 + 2 * node] = weights[node]! * (to - from);
        });
        const [row, accrual, earlier] = [
          this.forward(rating, period),
          model.tenor.accruals[period]!,
          better + bytes * (rating + 2),
        ];
        moved.set(row);
        kernel.moveSpread({ forward, count, accrual, nodes, terms, increments, earlier, better, corner });
        row.set(moved);
      });
    }
  }
}
