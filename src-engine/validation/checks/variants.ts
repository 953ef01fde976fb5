import { monthsAsTenor } from '../../dates/tenor.ts';
import { isStochastic } from '../../market/credit.ts';
import type { RateModel } from '../../market/rate-model.ts';
import type { ResolvedCredit, ResolvedMarket } from '../../market/resolve.ts';
import { modelOf } from '../../models/rates/market-model.ts';

/** The same curves under a rate model with some fields changed. */
export function withModel(
  resolved: ResolvedMarket,
  changes: Partial<Omit<RateModel, 'type' | 'volatility'>>,
): ResolvedMarket {
  return { ...resolved, market: { ...resolved.market, rateModel: { ...resolved.market.rateModel, ...changes } } };
}

/** The tenor node nearest to `years`, from 1 to the horizon less `spare` periods; 0 if there is no such node. */
export function nodeNear(market: ResolvedMarket, years: number, spare = 0): number {
  const { months, accruals } = modelOf(market).tenor;
  return Math.min(Math.max(Math.round((years * 12) / months), 1), accruals.length - spare);
}

export function nodesNear(market: ResolvedMarket, years: readonly number[], spare = 0): number[] {
  return [...new Set(years.map((each) => nodeNear(market, each, spare)))].filter((node) => node > 0);
}

/** As in `18M` or `5Y`. */
export function nodeName(market: ResolvedMarket, node: number): string {
  return monthsAsTenor(node * modelOf(market).tenor.months);
}

/** From the safest to the riskiest over five years. Those whose spreads do not move are left out, unless none does. */
export function rankedCredits({ credits }: ResolvedMarket): ResolvedCredit[] {
  const all = [...credits.values()].sort((a, b) => b.survival(5) - a.survival(5));
  return all.some(isStochastic) ? all.filter(isStochastic) : all;
}

export function middleCredit(market: ResolvedMarket): ResolvedCredit | undefined {
  const ranked = rankedCredits(market);
  return ranked[ranked.length >> 1];
}
