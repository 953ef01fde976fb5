// The risk-free rates of Eberlein and Grbac's Lévy Libor model. log(Lₖ + displacement) moves by b dt + σₖ dX, where X
// is a Lévy process under the terminal measure and, with Πₖ(x) = Π_{l>k} (1 + ℓₗ(e^(σₗx) − 1)),
//
//   b = −cumulant(σₖ) − ∫(e^(σₖx) − 1)(Πₖ(x) − 1)ν(dx).
//
// Over decades the terminal measure's weights scatter widely, so by default X is drawn under the spot measure. There its
// jump measure is Π·ν, with Π over all live periods. For θ = Σℓσ that is e^(θx)·ν, which is NIG again, plus
// (Π − e^(θx))·ν, which is positive and finite: a rare further jump.
import type { Driver } from '../../../market/driver.ts';
import { checkJumpingRates, jumpLoading } from '../../../models/jumps/domain.ts';
import { cumulant, type JumpRule, jumpRule } from '../../../models/jumps/nig.ts';
import type { ForwardModel } from '../../../models/rates/forward-model.ts';
import type { MarketModel } from '../../../models/rates/market-model.ts';
import { type Address, scratchWorkspace } from '../../kernel/workspace.ts';
import { Increments } from '../../random/increments.ts';
import { KernelScheme, type SchemeSetup } from './scheme.ts';

/** The quadrature is chosen for rates up to this many times today's. */
export const ROOM_TO_RISE = 3;

function ruleFor(rates: ForwardModel, driver: Driver): JumpRule {
  const loadings = rates.initial.map((_, period) => (period === 0 ? 0 : jumpLoading(rates, period, 0)));
  const reach = rates.initial.reduce((sum, rate, period) => {
    const accrual = rates.tenor.accruals[period]!;
    const share = (accrual * (rate + rates.displacements[period]!)) / (1 + accrual * rate);
    return sum + Math.min(ROOM_TO_RISE * share, 1) * loadings[period]!;
  }, loadings[1] ?? 0);
  return jumpRule(driver, reach);
}

/** Every period of the model is evolved, however few are read: the drifts and the jump measure depend on them all. */
export class LevyRates extends KernelScheme {
  readonly #rates: ForwardModel;
  readonly #driver: Driver;
  readonly #isSpot: boolean;
  readonly #rule: JumpRule;
  readonly #increments: readonly Increments[];

  constructor({ rates, choices }: MarketModel, driver: Driver, setup: SchemeSetup) {
    super([rates], { ...setup, periods: rates.initial.length });
    checkJumpingRates(rates, driver);
    [this.#rates, this.#driver, this.#isSpot] = [rates, driver, choices.measure === 'spot'];
    this.#rule = ruleFor(rates, driver);
    this.#increments = Array.from(
      { length: rates.factors },
      (_, factor) => new Increments(factor === 0 ? driver : undefined, setup.grid, setup.noise(factor), setup.range),
    );
  }

  advance(step: number): void {
    const [{ grid, range, periods }, { factors, tenor, displacements }] = [this.setup, this.#rates];
    const [{ count }, first, nodes] = [range, grid.periodAt[step]! + 1, this.#rule.sizes.length];
    const [from, to] = [grid.times[step]!, grid.times[step + 1]!];
    const [workspace, rowBytes, termBytes] = [scratchWorkspace(), 4 * count, 4 + 8 * (factors + nodes)];
    const [forwards, drifts] = [workspace.allocate(periods * rowBytes), workspace.allocate(periods * rowBytes)];
    const sums = workspace.allocate((factors + nodes) * rowBytes);
    const increments = workspace.allocate(factors * rowBytes);
    const allTerms = workspace.allocate(periods * termBytes);
    const { kernel, f32 } = workspace;
    const row = (rows: Address, index: number): Float32Array => workspace.floats(rows + index * rowBytes, count);
    const live = tenor.accruals.flatMap((accrual, period) => {
      if (period < first) return [];
      const [forward, drift] = [forwards + period * rowBytes, drifts + period * rowBytes];
      const [terms, displacement] = [allTerms + period * termBytes, displacements[period]!];
      this.#writeTerms(f32, terms, period, from, to);
      return { forward, count, accrual, displacement, factors, nodes, terms, sums, drift, increments };
    });

    f32.set(this.forwards, forwards / 4);
    for (const rate of live.toReversed()) kernel.jumpDrift(rate);
    this.#increments.forEach((own, factor) =>
      own.fill(row(increments, factor), step, this.#isSpot ? row(sums, factor) : undefined),
    );
    if (this.#isSpot) this.#addRareJumps(row(increments, 0), (index) => row(sums, index), step, to - from);
    for (const rate of live) kernel.moveRate(rate);
    this.forwards.set(workspace.floats(forwards, this.forwards.length));
  }

  #writeTerms(f32: Float32Array, terms: Address, period: number, from: number, to: number): void {
    const [rates, driver] = [this.#rates, this.#driver];
    const volatility = rates.volatility(period, (from + to) / 2);
    const direction = rates.directions[period]!;
    let [constant, at] = [0, terms / 4 + 1];
    direction.forEach((share, factor) => {
      const loading = volatility * share;
      constant -= cumulant(factor === 0 ? driver : undefined, loading) * (to - from);
      f32[at++] = loading;
      f32[at++] = factor === 0 ? 0 : -loading * (to - from);
    });
    this.#rule.sizes.forEach((size, node) => {
      const rise = Math.expm1(volatility * direction[0]! * size);
      f32[at++] = rise;
      f32[at++] = -rise * this.#rule.weights[node]! * (to - from);
    });
    f32[terms / 4] = constant;
  }

  #addRareJumps(moves: Float32Array, sumsRow: (index: number) => Float32Array, step: number, years: number): void {
    const { sizes, weights } = this.#rule;
    const tilts = sumsRow(0);
    const products = sizes.map((_, node) => sumsRow(this.#rates.factors + node));
    for (let path = 0; path < moves.length; path++) {
      let left = this.#increments[0]!.uniform(step, path, 1);
      for (let node = 0; node < sizes.length && left > 0; node++) {
        left -= Math.max(products[node]![path]! - Math.expm1(tilts[path]! * sizes[node]!), 0) * weights[node]! * years;
        if (left <= 0) moves[path]! += sizes[node]!;
      }
    }
  }
}
