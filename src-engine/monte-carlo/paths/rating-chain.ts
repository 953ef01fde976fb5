import type { ResolvedCredit, ResolvedMarket } from '../../market/resolve.ts';
import { checkOneFactor, spreadModel } from '../../models/credit/spread-model.ts';
import { migratingIndex, ratingStack } from '../../models/migration/stack.ts';
import type { ForwardModel } from '../../models/rates/forward-model.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import type { PathSource } from './path-source.ts';

/** The ratings that a borrower may come to have, best first. One who does not migrate has one. */
export interface RatingScale {
  readonly ratings: readonly ResolvedCredit[];
  /** The borrower's rating today. */
  readonly index: number;
  readonly spreads: readonly ForwardModel[];
  /** For each tenor period, the moves over one of its `splits` equal parts. */
  readonly moves: readonly Float64Array[];
  readonly splits: number;
}

export function ratingScaleOf(market: ResolvedMarket, credit: ResolvedCredit): RatingScale {
  const { tenor } = modelOf(market);
  const index = migratingIndex(market, credit);
  if (index >= 0) {
    const { ratings, spreads, chain } = ratingStack(market)!;
    const moves = tenor.accruals.map((years) => chain.movesOver(years / chain.splits));
    return { ratings, index, spreads, moves, splits: chain.splits };
  }
  checkOneFactor(credit);
  const moves = tenor.accruals.map(() => Float64Array.of(1));
  return { ratings: [credit], index: 0, spreads: [spreadModel(credit, tenor)], moves, splits: 1 };
}

/** The same scale, for a borrower who keeps today's rating until default. */
export function withoutMoves(scale: RatingScale): RatingScale {
  const size = scale.index + 1;
  const stay = Float64Array.from({ length: size * size }, (_, at) => (at % (size + 1) === 0 ? 1 : 0));
  const [ratings, spreads] = [scale.ratings.slice(0, size), scale.spreads.slice(0, size)];
  return { ratings, index: scale.index, spreads, moves: scale.moves.map(() => stay), splits: 1 };
}

/** For each rating, a number for each path. */
export type ByRating = Float64Array[];

/** Given a path, the rating is a Markov chain. This holds its probabilities on every path, a tenor period at a time. */
export class RatingChain {
  readonly alive: ByRating;
  /** By the last rating before default. */
  readonly defaulted: ByRating;
  /** 1 + δS for each rating's whole spread S in the running period. */
  readonly growths: ByRating;
  readonly #scale: RatingScale;
  readonly #halves: ByRating;
  readonly #moved: ByRating;
  #period = 0;

  constructor(scale: RatingScale, count: number) {
    const rows = (): ByRating => scale.ratings.map(() => new Float64Array(count));
    this.#scale = scale;
    [this.alive, this.defaulted, this.growths, this.#halves, this.#moved] = [rows(), rows(), rows(), rows(), rows()];
    this.alive[scale.index]!.fill(1);
  }

  /** Makes `period` the running one, and takes `paths` on to its fixing. */
  fix(paths: PathSource, period: number): void {
    while (paths.grid.periodAt[paths.step]! < period) paths.advance();
    const { spreads, splits } = this.#scale;
    this.#period = period;
    this.growths.forEach((growth, rating) => {
      const spread = paths.spreads[rating]!.forward(period);
      const [better, half] = [this.growths[rating - 1], this.#halves[rating]!];
      const accrual = spreads[rating]!.tenor.accruals[period]!;
      for (let path = 0; path < growth.length; path++) {
        growth[path] = (better ? better[path]! : 1) * (1 + accrual * spread[path]!);
        half[path] = splits === 1 ? 1 / Math.sqrt(growth[path]!) : growth[path]! ** (-0.5 / splits);
      }
    });
  }

  /** Carries the probabilities to the running period's end. */
  advance(): void {
    this.carry(this.alive, this.defaulted);
  }

  /** Multiplies `weights`, by rating at the period's start, by exp(Λδ): default for half of each part, moves, default. */
  carry(weights: ByRating, defaulted?: ByRating): void {
    const { moves, splits } = this.#scale;
    const size = weights.length;
    const survive = (from: ByRating, to: ByRating): void => {
      from.forEach((row, rating) => {
        const [half, lost, kept] = [this.#halves[rating]!, defaulted?.[rating], to[rating]!];
        for (let path = 0; path < row.length; path++) {
          if (lost) lost[path]! += row[path]! * (1 - half[path]!);
          kept[path] = row[path]! * half[path]!;
        }
      });
    };
    for (let split = 0; split < splits; split++) {
      survive(weights, weights);
      this.#moved.forEach((row, to) => {
        row.fill(0);
        weights.forEach((source, from) => {
          const chance = moves[this.#period]![from * size + to]!;
          if (chance > 0) for (let path = 0; path < row.length; path++) row[path]! += chance * source[path]!;
        });
      });
      survive(this.#moved, weights);
    }
  }
}
