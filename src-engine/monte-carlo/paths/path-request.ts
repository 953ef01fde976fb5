import { isStochastic } from '../../market/credit.ts';
import type { ResolvedCredit, ResolvedMarket } from '../../market/resolve.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import type { PathRange } from '../random/brownian.ts';
import type { Settings } from '../settings.ts';
import type { TimeGrid } from './time-grid.ts';

/** Which paths a product wants. */
export interface PathRequest {
  readonly market: ResolvedMarket;
  readonly settings: Settings;
  /** The Brownian bridge spans all of it, however few steps are then taken. */
  readonly grid: TimeGrid;
  /** How many tenor periods need forwards. */
  readonly periods: number;
  /** Each is a party with factors of its own. */
  readonly credits: readonly ResolvedCredit[];
  /** Of each later party's factors with the first party's; 0 if left out. */
  readonly correlation?: number;
  /** All of the settings' paths if left out. */
  readonly range?: PathRange;
}

export function rangeOf({ range, settings }: PathRequest): PathRange {
  return range ?? { first: 0, count: settings.paths };
}

/**
 * How many factors take Sobol dimensions: the rates', and the first party's if any credit of the market moves. It does
 * not depend on the request, so a loan has the same digits in any book.
 */
export function sobolFactors(market: ResolvedMarket): number {
  return modelOf(market).rates.factors + ([...market.credits.values()].some(isStochastic) ? 1 : 0);
}
