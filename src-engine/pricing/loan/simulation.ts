import { type Day, formatDate, yearsBetween } from '../../dates/calendar.ts';
import { InputError } from '../../errors.ts';
import { isStochastic } from '../../market/credit.ts';
import { type DailyCurve, dailyCurve, dailyDiscount } from '../../market/daily-curve.ts';
import type { ResolvedCredit, ResolvedMarket } from '../../market/resolve.ts';
import { modelCurves } from '../../models/migration/model-curves.ts';
import { migratingIndex, ratingStack } from '../../models/migration/stack.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import type { PathStore } from '../../monte-carlo/components/path-store.ts';
import { PathStores } from '../../monte-carlo/components/path-stores.ts';
import type { IssuerPaths } from '../../monte-carlo/exercise/problem.ts';
import { type PathRequest, PathSource } from '../../monte-carlo/paths/path-source.ts';
import { isRandom } from '../../monte-carlo/paths/schemes/levy-spreads.ts';
import type { TimeGrid } from '../../monte-carlo/paths/time-grid.ts';
import type { IssuerCurves } from '../../monte-carlo/payoffs/callable-bond.ts';
import type { Settings } from '../../monte-carlo/settings.ts';
import { floatsFreely, lastPaymentDate, lastRateDate, type LiveLoan } from './live-loan.ts';
import { type Precision, precisionFor, type Purpose, type RiskSources } from './precision.ts';

/**
 * A loan is valued on paths that run to the first of these horizons that covers it, or to the model's. That depends on
 * the loan alone, so its digits do not depend on the book, and a short loan never waits for fifty years of paths.
 */
const HORIZON_YEARS = [6, 11, 21, 31, 41];

type CreditCurves = Pick<IssuerCurves, 'survival' | 'recovery'>;

/** A changed market in which to value with the same random numbers. */
export interface Variant {
  /** Tells it from the other variants of its market. */
  readonly key: string;
  readonly market: ResolvedMarket;
  /** Keeps the random part of rates from the unchanged market, where it would be simulated again. */
  readonly keepsPaths: boolean;
  /** It keeps them because the model cannot start from its rates. */
  readonly strained?: boolean;
}

interface Origin {
  readonly base: Simulation;
  readonly variant: Variant;
  readonly purpose: Purpose;
}

/** A market with its simulated paths. They are made when a loan first needs them, and kept until another's are made. */
export class Simulation {
  readonly market: ResolvedMarket;
  readonly settings: Settings;
  readonly precision: Precision;
  readonly #discount: DailyCurve;
  readonly #base: Simulation;
  readonly #rates: Pick<Variant, 'key' | 'market'>;
  readonly #stores: PathStores;
  /** By rating: its own survival, and the migration model's curves. */
  readonly #credits: { own: Map<string, DailyCurve>; model: Map<string, CreditCurves> };

  /** Use `under` for a variant. */
  constructor(market: ResolvedMarket, settings: Settings, origin?: Origin) {
    this.market = market;
    this.settings = settings;
    this.precision = precisionFor(origin?.purpose ?? 'price', settings.paths);
    this.#discount = dailyDiscount(market);
    this.#base = origin?.base ?? this;
    this.#rates = origin?.variant.keepsPaths ? origin.base.#rates : { key: origin?.variant.key ?? '', market };
    this.#stores = origin ? origin.base.#stores : new PathStores();
    this.#credits = origin ? origin.base.#credits : { own: new Map(), model: new Map() };
  }

  /** The same simulation with other rates, or for another purpose. Credit is unchanged, so its paths are shared. */
  under(
    variant: Variant = { key: '', market: this.#base.market, keepsPaths: true },
    purpose: Purpose = 'price',
  ): Simulation {
    return new Simulation(variant.market, this.settings, { base: this.#base, variant, purpose });
  }

  /** The market from which the rates' paths start: this one, unless it keeps another's. */
  get simulatedMarket(): ResolvedMarket {
    return this.#rates.market;
  }

  /** Today's curves as the migration model has them, which may miss the rating's own; undefined if it does not migrate. */
  migrationCurvesFor(credit: ResolvedCredit): IssuerCurves | undefined {
    const { today } = this.market;
    const index = migratingIndex(this.market, credit);
    const { model } = this.#credits;
    if (index >= 0 && !model.has(credit.name)) {
      const { survival, recovery } = modelCurves(ratingStack(this.#base.market)!, index);
      const byDate = (from: Day, to: Day): number => recovery(yearsBetween(today, from), yearsBetween(today, to));
      model.set(credit.name, { survival: dailyCurve(survival, today), recovery: byDate });
    }
    return index < 0 ? undefined : { today, discount: this.#discount, ...model.get(credit.name)! };
  }

  /** Today's curves of the rating itself. */
  curvesFor({ name, survival, recovery }: ResolvedCredit): IssuerCurves {
    const { today } = this.market;
    const { own } = this.#credits;
    if (!own.has(name)) own.set(name, dailyCurve(survival, today));
    return { today, discount: this.#discount, survival: own.get(name)!, recovery };
  }

  /** How many tenor periods the loan's paths have. Throws an `InputError` if it outlives the model. */
  periodsFor(live: LiveLoan): number {
    const { dates, months } = modelOf(this.#base.market).tenor;
    const end = lastPaymentDate(live);
    const horizon = dates.at(-1)!;
    if (end > horizon) {
      const message = `The loan runs to ${formatDate(end)}, beyond the rate model’s horizon of ${formatDate(horizon)}.`;
      throw new InputError(`${message} Raise the market’s horizon (horizonYears).`, 'maturity');
    }
    const reach = lastRateDate(live);
    const years = HORIZON_YEARS.find((candidate) => reach <= (dates[(candidate * 12) / months] ?? -Infinity));
    return years === undefined ? dates.length - 1 : (years * 12) / months;
  }

  /** The paths that the loan is valued on. They stay valid until the next call. */
  pathsFor(live: LiveLoan): IssuerPaths {
    const paths = this.#ratePathsFor(live);
    const { credit } = live;
    if (!isStochastic(credit)) return paths;
    return { ...paths, credit: paths.store.credit(credit.name, this.#opener(paths.store, { credits: [credit] })) };
  }

  /** The same for a borrower whose rating migrates. */
  migratingPathsFor(live: LiveLoan): IssuerPaths {
    const paths = this.#ratePathsFor(live);
    const stack = ratingStack(this.#base.market)!;
    const steps = paths.store.ratings(stack, this.#opener(paths.store, { spreads: stack.spreads }));
    const migration = { steps, ratings: stack.ratings.length, rating: migratingIndex(this.market, live.credit) };
    return { ...paths, credit: isRandom(stack.spreads) ? steps : undefined, migration };
  }

  /** Simulates rates to the horizons that nearly every large book needs, before any loan asks for them. */
  simulateAhead(): void {
    const { accruals, months } = modelOf(this.#base.market).tenor;
    const sources = new Set([...this.market.credits.values()].map((credit) => this.#sourcesOf(credit)));
    for (const years of HORIZON_YEARS.slice(0, 3))
      for (const each of sources) this.#ratePaths(Math.min((years * 12) / months, accruals.length), each);
  }

  #sourcesOf(credit: ResolvedCredit, live?: LiveLoan): RiskSources {
    const hasJumps = this.market.market.rateModel.driver !== undefined;
    if (hasJumps || isStochastic(credit) || migratingIndex(this.market, credit) >= 0) return 'several';
    if (live?.loan.periods.at(-1)!.reset) return floatsFreely(live) ? 'freeFloater' : 'several';
    return modelOf(this.#base.market).rates.factors === 1 ? 'oneFactor' : 'several';
  }

  #ratePathsFor(live: LiveLoan): IssuerPaths {
    return this.#ratePaths(this.periodsFor(live), this.#sourcesOf(live.credit, live));
  }

  #ratePaths(periods: number, sources: RiskSources): IssuerPaths {
    const store = this.#stores.get(modelOf(this.#base.market).tenor, periods, this.precision.paths[sources]);
    const shortEnd = this.market.market.rateModel.type === 'hullWhite' ? 'moving' : 'fixed';
    return {
      store,
      rates: store.rates(this.#rates.key, this.#opener(store, { market: this.#rates.market }), shortEnd),
      motions: store.motions(this.#opener(store, {})),
      rateFactors: modelOf(this.#base.market).rates.factors,
      shortEnd,
      credit: undefined,
    };
  }

  #opener({ periods, count }: PathStore, wanted: Partial<PathRequest>): (grid: TimeGrid) => PathSource {
    const settings = { ...this.settings, paths: count };
    return (grid) => new PathSource({ market: this.#base.market, settings, grid, periods, credits: [], ...wanted });
  }
}
