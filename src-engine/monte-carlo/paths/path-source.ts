import { InputError } from '../../errors.ts';
import { isStochastic } from '../../market/credit.ts';
import { type ModelChoices, unusualChoices } from '../../market/rate-model.ts';
import type { ResolvedMarket } from '../../market/resolve.ts';
import { checkOneFactor, spreadModel } from '../../models/credit/spread-model.ts';
import { checkDisplacement, type ForwardModel } from '../../models/rates/forward-model.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import { brownianNormals, type PathRange } from '../random/brownian.ts';
import type { Settings } from '../settings.ts';
import { GeneralScheme, type PathCredits } from './schemes/general.ts';
import { LevyRates } from './schemes/levy-rates.ts';
import { LevySpreads } from './schemes/levy-spreads.ts';
import { LogEuler } from './schemes/log-euler.ts';
import type { PathValues, Scheme, SchemeSetup } from './schemes/scheme.ts';
import type { TimeGrid } from './time-grid.ts';

/** Which paths a product wants. The market's rate model chooses the measure, the scheme and the jumps. */
export interface PathRequest extends PathCredits {
  readonly market: ResolvedMarket;
  readonly settings: Settings;
  /** The Brownian bridge spans all of it, however few steps are then taken. */
  readonly grid: TimeGrid;
  /** How many tenor periods need forwards. */
  readonly periods: number;
  /** The spreads between ratings, from the best down. They move with the first party's factor. */
  readonly spreads?: readonly ForwardModel[];
  /** All of the settings' paths if left out. */
  readonly range?: PathRange;
  /** False keeps Brownian paths out of the kernel, so that they can branch. */
  readonly kernel?: boolean;
}

/** One family of forward rates on every path: the risk-free L, or one credit's H. */
export interface ForwardPaths {
  /** A tenor period's forward on the current step; after its fixing, the fixed value. It is valid until `advance`. */
  forward(period: number): PathValues;
}

/** Throws an `InputError` if the model cannot start from today's rates, or cannot have jumps with its other choices. */
function checkRequest({ market, credits, correlation = 0 }: PathRequest, periods: number): void {
  const [{ rates, choices }, { rateModel }] = [modelOf(market), market.market];
  const blended = choices.blend / (1 - choices.blend);
  checkDisplacement({ ...rates, displacements: rates.displacements.map((shift) => shift + blended) }, periods);
  if (rateModel.driver === undefined) return;
  const choice = unusualChoices(rateModel).find((name) => name !== 'measure');
  if (choice !== undefined) {
    const field = `rateModel.${choice}`;
    throw new InputError(`${field} cannot be set together with a jump driver: remove one of them.`, field);
  }
  if (correlation !== 0) {
    const message = 'With a jump driver, two parties’ spreads are independent: their correlation must be 0.';
    throw new InputError(message, 'correlation');
  }
  credits.forEach(checkOneFactor);
}

/**
 * A market's paths, step by step: all that a product may read. Survival to node n is Π_{j<n} 1/(1 + δⱼHⱼ). A bond to node n,
 * divided by the numeraire, is Π_{j<n} 1/(1 + δⱼLⱼ) under the spot measure, and P(0,T_N)·Π_{j≥n} (1 + δⱼLⱼ) under the
 * terminal one. A family that nobody reads is never evolved.
 */
export class PathSource {
  readonly grid: TimeGrid;
  readonly count: number;
  readonly measure: ModelChoices['measure'];
  /** How many tenor periods have rates and credits: under the terminal measure, all of the model's. */
  readonly periods: number;
  readonly rates: ForwardPaths;
  /** Both in the order of the request. */
  readonly credits: readonly ForwardPaths[];
  readonly spreads: readonly ForwardPaths[];
  /** The index into `grid.times`. */
  step = 0;
  readonly #general: () => GeneralScheme;
  readonly #setup: SchemeSetup;
  readonly #rateFactors: number;

  constructor(request: PathRequest) {
    const { market, settings, grid, spreads = [], range = { first: 0, count: settings.paths } } = request;
    const [model, { rateModel }] = [modelOf(market), market.market];
    const [{ rates, tenor, choices }, { driver }] = [model, rateModel];
    const periods = choices.measure === 'terminal' ? tenor.accruals.length : request.periods;
    [this.grid, this.count, this.measure, this.periods] = [grid, range.count, choices.measure, periods];
    // The factors that take Sobol dimensions depend on the market alone, so that a loan has the same digits in any book.
    const factors = rates.factors + ([...market.credits.values()].some(isStochastic) ? 1 : 0);
    const setup: SchemeSetup = { grid, periods, range, noise: (factor) => ({ seed: settings.seed, factor, factors }) };
    const credits = request.credits.map((credit) => spreadModel(credit, tenor));
    const oneFactorEach = !request.correlation && credits.every((credit) => credit.factors === 1);
    const fitsKernel = request.kernel !== false && oneFactorEach && unusualChoices(rateModel).length === 0;

    [this.#setup, this.#rateFactors] = [setup, rates.factors];
    this.#general = this.#upToDate(() => new GeneralScheme(model, request, setup));
    const families = [rates, ...credits].map((family, at): ForwardPaths => {
      const factor = at === 0 ? 0 : rates.factors + at - 1;
      const scheme = this.#upToDate((): Scheme => {
        checkRequest(request, periods);
        if (driver === undefined) return fitsKernel ? new LogEuler(family, factor, setup) : this.#general();
        return at === 0 ? new LevyRates(model, driver, setup) : new LevySpreads([family], driver, factor, setup);
      });
      return { forward: (period) => scheme().forward(driver || fitsKernel ? 0 : at, period) };
    });
    [this.rates, ...this.credits] = families as [ForwardPaths, ...ForwardPaths[]];
    const stack = this.#upToDate(
      () => new LevySpreads(spreads, driver, rates.factors, { ...setup, periods: request.periods }),
    );
    this.spreads = spreads.map((_, rating) => ({ forward: (period) => stack().forward(rating, period) }));
  }

  advance(): void {
    this.step++;
  }

  /** What drives the paths, as `brownianNormals` has it: at most so many of the rates' factors, and then credit's first. */
  leadingNormals(most: number): Float32Array[] {
    const [{ grid, noise, range }, ofRates] = [this.#setup, this.#rateFactors];
    const factors = Array.from({ length: Math.min(ofRates, most) }, (_, factor) => factor);
    if (noise(0).factors > ofRates) factors.push(ofRates);
    return factors.map((factor) => brownianNormals(grid.times, noise(factor), range));
  }

  /** The paths of `request`, of which path p goes on from where `parents[p]` stands here. Both need `kernel: false`. */
  branch(request: PathRequest, parents: Int32Array): PathSource {
    const branches = new PathSource(request);
    branches.#general().startFrom(this.#general(), parents);
    branches.step = this.step;
    return branches;
  }

  /** Opens a scheme when it is first asked for, and brings it to the current step. */
  #upToDate<Some extends Scheme>(open: () => Some): () => Some {
    let scheme: Some | undefined;
    return () => {
      scheme ??= open();
      while (scheme.step < this.step) scheme.advance(scheme.step++);
      return scheme;
    };
  }
}
