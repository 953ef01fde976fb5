import { isStochastic } from '../../../market/credit.ts';
import type { ResolvedCredit } from '../../../market/resolve.ts';
import { spreadModel } from '../../../models/credit/spread-model.ts';
import type { MarketModel } from '../../../models/rates/market-model.ts';
import { brownianNormals } from '../../random/brownian.ts';
import { DefaultableRateDynamics, SpreadDynamics } from './defaultable.ts';
import { ForwardDynamics } from './dynamics.ts';
import type { Scheme, SchemeSetup } from './scheme.ts';
import { Stepper } from './stepper.ts';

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

/** The credits that a path has beside its rates. */
export interface PathCredits {
  /** Each is a party with factors of its own. */
  readonly credits: readonly ResolvedCredit[];
  /** Of each later party's factors with the first party's; 0 if left out. */
  readonly correlation?: number;
}

/** Any of the model's choices, in double precision. Family 0 is the rates, and the credits follow. */
export class GeneralScheme implements Scheme {
  step = 0;
  readonly #setup: SchemeSetup;
  readonly #model: MarketModel;
  readonly #correlation: number;
  readonly #families: readonly Family[];
  readonly #moving: readonly Family[];
  /** The step at which the normals begin; undefined until they are drawn. */
  #drawnFrom: number | undefined;

  constructor(model: MarketModel, { credits, correlation = 0 }: PathCredits, setup: SchemeSetup) {
    const [{ choices }, { periods, range }] = [model, setup];
    const { creditState } = choices;
    const rateStepper = new Stepper(new ForwardDynamics(model.rates, periods, choices), choices.scheme);
    const ofCredits = credits.map((credit) => {
      const spreads = spreadModel(credit, model.tenor);
      const own = new ForwardDynamics(spreads, periods, { measure: 'spot', blend: 0 });
      const Direct = creditState === 'spread' ? SpreadDynamics : DefaultableRateDynamics;
      const dynamics = creditState === 'hazard' ? own : new Direct(own, rateStepper);
      return new Family(new Stepper(dynamics, choices.creditScheme), spreads.factors, range.count);
    });
    [this.#setup, this.#model, this.#correlation] = [setup, model, correlation];
    this.#families = [new Family(rateStepper, model.rates.factors, range.count), ...ofCredits];
    this.#moving = this.#families.filter(
      (_, at) => at === 0 || creditState !== 'hazard' || isStochastic(credits[at - 1]!),
    );
  }

  /** A credit's H comes from whatever was evolved: S = H·(1 + δL), and Lᵈ = L + S. */
  forward(family: number, period: number): Float64Array {
    const [evolved, rates] = [this.#families[family]!.states[period]!, this.#families[0]!.states[period]!];
    const [{ creditState }, accrual] = [this.#model.choices, this.#model.tenor.accruals[period]!];
    if (family === 0 || creditState === 'hazard') return evolved;
    return evolved.map(
      (state, path) => (creditState === 'spread' ? state : state - rates[path]!) / (1 + accrual * rates[path]!),
    );
  }

  advance(step: number): void {
    const [{ grid, range }, moving] = [this.#setup, this.#moving];
    const firstLive = grid.periodAt[step]! + 1;
    const offset = (step - (this.#drawnFrom ??= this.#drawNormals(step))) * range.count;
    for (const { stepper } of moving) {
      stepper.dynamics.prepare({ from: grid.times[step]!, to: grid.times[step + 1]!, firstLive });
    }
    for (let path = 0; path < range.count; path++)
      for (const family of moving) family.stepPath(path, firstLive, offset);
  }

  /** Starts path p from where path `parents[p]` of `source` stands. */
  startFrom(source: GeneralScheme, parents: Int32Array): void {
    this.#families.forEach(({ states }, family) => {
      states.forEach((state, period) => {
        const from = source.#families[family]!.states[period]!;
        for (let path = 0; path < state.length; path++) state[path] = from[parents[path]!]!;
      });
    });
    this.step = source.step;
  }

  #drawNormals(step: number): number {
    const [{ grid, range, noise }, correlation] = [this.#setup, this.#correlation];
    const [rates, ...credits] = this.#families as [Family, ...Family[]];
    const times = grid.times.slice(step).map((time) => time - grid.times[step]!);
    const drawn: Float32Array[] = [];
    const normalsOf = (factor: number): Float32Array =>
      (drawn[factor] ??= brownianNormals(times, noise(factor), range));
    const creditFactors = Math.max(...credits.map(({ factors }) => factors));
    const apart = Math.sqrt(1 - correlation ** 2);
    rates.normals = Array.from({ length: rates.factors }, (_, factor) => normalsOf(factor));
    credits.forEach((credit, party) => {
      if (!this.#moving.includes(credit)) return;
      credit.normals = Array.from({ length: credit.factors }, (_, factor) => {
        const own = normalsOf(rates.factors + party * creditFactors + factor);
        if (party === 0 || correlation === 0) return own;
        return normalsOf(rates.factors + factor).map((first, at) => correlation * first + apart * own[at]!);
      });
    });
    return step;
  }
}
