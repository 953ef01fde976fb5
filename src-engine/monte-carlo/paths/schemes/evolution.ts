import { isStochastic } from '../../../market/credit.ts';
import type { ModelChoices } from '../../../market/rate-model.ts';
import { modelOf, spreadModel } from '../../../models/rates/market-model.ts';
import { brownianNormals } from '../../random/brownian.ts';
import { type PathRequest, rangeOf, sobolFactors } from '../path-request.ts';
import type { ForwardPaths, MarketPaths } from '../paths.ts';
import type { TimeGrid } from '../time-grid.ts';
import { DefaultableRateDynamics, SpreadDynamics } from './defaultable.ts';
import { ForwardDynamics } from './dynamics.ts';
import { Stepper } from './schemes.ts';

/** For each of a family's factors, a standard normal at step × count + path. */
type Normals = readonly Float32Array[];

/** One family's states on every path. */
class Family {
  readonly stepper: Stepper;
  /** By period and then path. */
  readonly states: Float64Array[];
  readonly factors: number;
  normals: Normals = [];
  private readonly draw: Float64Array;

  constructor(stepper: Stepper, factors: number, count: number) {
    this.stepper = stepper;
    this.factors = factors;
    this.states = stepper.dynamics.initial.map((initial) => new Float64Array(count).fill(initial));
    this.draw = new Float64Array(factors);
  }

  stepPath(path: number, firstLive: number, offset: number): void {
    const { states, stepper, draw, normals } = this;
    const { before, after } = stepper;
    for (let factor = 0; factor < normals.length; factor++) draw[factor] = normals[factor]![offset + path]!;
    for (let i = firstLive; i < states.length; i++) before[i] = states[i]![path]!;
    stepper.step(firstLive, draw);
    for (let i = firstLive; i < states.length; i++) states[i]![path] = after[i]!;
  }
}

/** H from whatever was evolved: S = H·(1 + δL), and Lᵈ = L + S. */
function hazardsOf(
  credit: Family,
  rates: Family,
  state: ModelChoices['creditState'],
  accruals: readonly number[],
): ForwardPaths {
  if (state === 'hazard') return { forward: (period) => credit.states[period]! };
  const hazards: Float64Array[] = [];
  return {
    forward(period) {
      const [evolved, rate] = [credit.states[period]!, rates.states[period]!];
      const out = (hazards[period] ??= new Float64Array(rate.length));
      for (let path = 0; path < out.length; path++) {
        const spread = state === 'spread' ? evolved[path]! : evolved[path]! - rate[path]!;
        out[path] = spread / (1 + accruals[period]! * rate[path]!);
      }
      return out;
    },
  };
}

/** Paths under any of the model's choices, in double precision. The terminal numeraire matures at node `periods`. */
export class Evolution implements MarketPaths {
  readonly grid: TimeGrid;
  readonly count: number;
  readonly measure: ModelChoices['measure'];
  readonly periods: number;
  readonly rates: ForwardPaths;
  readonly credits: readonly ForwardPaths[];
  step = 0;
  private readonly request: PathRequest;
  /** The rates, then each credit. */
  private readonly families: readonly Family[];
  private readonly moving: readonly Family[];
  /** The step at which the normals begin; undefined until they are drawn. */
  private drawnFrom: number | undefined;

  constructor(request: PathRequest) {
    const { tenor, rates: model, choices } = modelOf(request.market);
    const { periods } = request;
    const { creditState } = choices;
    const { count } = rangeOf(request);
    const rateStepper = new Stepper(new ForwardDynamics(model, periods, choices), choices.scheme);
    const rates = new Family(rateStepper, model.factors, count);
    const credits = request.credits.map((credit) => {
      const spreads = spreadModel(credit, tenor);
      const own = new ForwardDynamics(spreads, periods, { measure: 'spot', blend: 0 });
      const Direct = creditState === 'spread' ? SpreadDynamics : DefaultableRateDynamics;
      const dynamics = creditState === 'hazard' ? own : new Direct(own, rateStepper);
      return new Family(new Stepper(dynamics, choices.creditScheme), spreads.factors, count);
    });
    this.request = request;
    this.grid = request.grid;
    this.count = count;
    this.measure = choices.measure;
    this.periods = periods;
    this.families = [rates, ...credits];
    this.moving = [rates, ...credits.filter((_, at) => creditState !== 'hazard' || isStochastic(request.credits[at]!))];
    this.rates = { forward: (period) => rates.states[period]! };
    this.credits = credits.map((credit) => hazardsOf(credit, rates, creditState, tenor.accruals));
  }

  advance(): void {
    const { grid, step, moving, count } = this;
    const drawnFrom = this.drawnFrom ?? this.drawNormals(grid.times.length - 1, this.request.settings.seed);
    const firstLive = grid.periodAt[step]! + 1;
    const offset = (step - drawnFrom) * count;
    for (const { stepper } of moving) {
      stepper.dynamics.prepare({ from: grid.times[step]!, to: grid.times[step + 1]!, firstLive });
    }
    for (let path = 0; path < count; path++) for (const family of moving) family.stepPath(path, firstLive, offset);
    this.step++;
  }

  /** Restarts path p from where path `parents[p]` of `source` stands, with fresh normals up to step `lastStep`. */
  branchFrom(source: Evolution, parents: Int32Array, lastStep: number, seed: number): void {
    this.families.forEach(({ states }, family) => {
      states.forEach((state, period) => {
        const from = source.families[family]!.states[period]!;
        for (let path = 0; path < state.length; path++) state[path] = from[parents[path]!]!;
      });
    });
    this.step = source.step;
    this.drawNormals(lastStep, seed);
  }

  private drawNormals(lastStep: number, seed: number): number {
    const { grid, step, request } = this;
    const [rates, ...credits] = this.families as [Family, ...Family[]];
    const times = grid.times.slice(step, lastStep + 1).map((time) => time - grid.times[step]!);
    const drawn: Float32Array[] = [];
    const normalsOf = (factor: number): Float32Array =>
      (drawn[factor] ??= brownianNormals(
        times,
        { seed, factor, factors: sobolFactors(request.market) },
        rangeOf(request),
      ));
    const creditFactors = Math.max(...credits.map(({ factors }) => factors));
    const correlation = request.correlation ?? 0;
    const apart = Math.sqrt(1 - correlation ** 2);
    rates.normals = Array.from({ length: rates.factors }, (_, factor) => normalsOf(factor));
    credits.forEach((credit, party) => {
      if (!this.moving.includes(credit)) return;
      credit.normals = Array.from({ length: credit.factors }, (_, factor) => {
        const own = normalsOf(rates.factors + party * creditFactors + factor);
        if (party === 0 || correlation === 0) return own;
        return normalsOf(rates.factors + factor).map((first, at) => correlation * first + apart * own[at]!);
      });
    });
    return (this.drawnFrom = step);
  }
}
