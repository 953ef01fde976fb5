import type { Day } from '../../dates/calendar.ts';
import { checkMigration, type Migration } from '../../market/migration.ts';
import type { ResolvedCredit, ResolvedMarket } from '../../market/resolve.ts';
import { checkOneFactor, spreadModel } from '../credit/spread-model.ts';
import { driverVariance } from '../jumps/nig.ts';
import type { ForwardModel } from '../rates/forward-model.ts';
import { type Tenor, tenorOf } from '../rates/tenor.ts';
import { type Generator, generatorOf, movesOf } from './generator.ts';
import { type ChainModel, type Outlook, rowSum } from './outlook.ts';
import { solveSpreads } from './solve-spreads.ts';

/** The longest stretch, in months, over which default and migration are taken in turn and not together. */
const SPLIT_MONTHS = 3;

/** A market's ratings, best first, with the spreads between them: 1 + δL of rating i is (1 + δL)·Π_{j≤i} (1 + δHⱼ). */
export interface RatingStack {
  readonly ratings: readonly ResolvedCredit[];
  readonly tenor: Tenor;
  readonly generator: Generator;
  readonly chain: ChainModel;
  /** Hⱼ, one for each rating. */
  readonly spreads: readonly ForwardModel[];
  /** Today's outlook to each tenor date. */
  readonly outlooks: readonly Outlook[];
}

function solveStack({ market, today, credits }: ResolvedMarket, migration: Migration): RatingStack {
  checkMigration(migration, credits);
  const ratings = migration.ratings.map((name) => credits.get(name)!);
  ratings.forEach(checkOneFactor);
  const tenor = tenorOf(today, market.rateModel);
  const generator = generatorOf(migration);
  const volatilities = ratings.map(({ volatility }) => volatility * Math.sqrt(driverVariance(market.rateModel.driver)));
  const total = volatilities.reduce((sum, volatility) => sum + volatility) || 1;
  const weighted = (values: readonly number[]): number =>
    values.reduce((sum, value, j) => sum + value * volatilities[j]!, 0) / total;
  const chain: ChainModel = {
    size: ratings.length,
    movesOver: movesOf(generator),
    splits: Math.ceil(tenor.months / SPLIT_MONTHS),
    volatilities,
    volatility: weighted(volatilities),
    meanReversion: weighted(ratings.map(({ meanReversion }) => meanReversion)),
    times: tenor.times,
  };
  const { spreads, outlooks } = solveSpreads(
    chain,
    ratings.map(({ survival }) => survival),
  );
  const models = ratings.map((rating, j) => ({ ...spreadModel(rating, tenor), initial: spreads[j]! }));
  return { ratings, tenor, generator, chain, spreads: models, outlooks };
}

/** By the market's credits, which a shock to the risk-free curve leaves as they are. */
const solved = new WeakMap<ResolvedMarket['credits'], RatingStack>();

/** The stack that meets the market's curves with its migration; undefined for a market without one. */
export function ratingStack(market: ResolvedMarket): RatingStack | undefined {
  const { migration } = market.market;
  if (migration === undefined) return undefined;
  if (!solved.has(market.credits)) solved.set(market.credits, solveStack(market, migration));
  return solved.get(market.credits);
}

/** The model's mean default intensity up to tenor date `node`, less that of the curve of rating `index`. */
export function curveError({ ratings, tenor, outlooks }: RatingStack, index: number, node: number): number {
  const logOf = (survival: number): number => Math.log(Math.max(survival, 1e-300));
  const years = tenor.times[node]!;
  return (logOf(ratings[index]!.survival(years)) - logOf(rowSum(outlooks[node]!.alive, ratings.length, index))) / years;
}

/** Where a credit stands in the market's migration, from 0 for the best rating; −1 if it does not migrate. */
export function migratingIndex({ market }: ResolvedMarket, { name }: ResolvedCredit): number {
  return market.migration?.ratings.indexOf(name) ?? -1;
}

/** An error in a rating's mean default intensity, a year, is worth a word from here: half a basis point. */
export const NOTABLE_ERROR = 0.00005;

/** What to say of a contract on `credit` that runs until `date`, if the market has migration and there is anything to say. */
export function migrationNotices(market: ResolvedMarket, credit: ResolvedCredit, date: Day): { notices?: string[] } {
  const [stack, index] = [ratingStack(market), migratingIndex(market, credit)];
  if (stack === undefined) return {};
  if (index < 0)
    return { notices: [`${credit.name} is not in the transition matrix, so it is valued without migration.`] };
  const { dates } = stack.tenor;
  const node = Math.min(dates.findLastIndex((each) => each < date) + 1, dates.length - 1);
  const error = node > 0 ? curveError(stack, index, node) : 0;
  if (Math.abs(error) < NOTABLE_ERROR) return {};
  const size = `${Math.abs(error * 1e4).toFixed(1)} bp a year ${error > 0 ? 'above' : 'below'}`;
  return {
    notices: [
      `With migration, the default rate to maturity is ${size} the ${credit.name} curve: the matrix allows no closer fit.`,
    ],
  };
}
