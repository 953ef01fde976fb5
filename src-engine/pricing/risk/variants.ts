import { scaledModel } from '../../market/rate-model.ts';
import type { ResolvedMarket } from '../../market/resolve.ts';
import type { ZeroShift } from '../../market/shocks.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import type { Variant } from '../loan/simulation.ts';

/** Whether the model can start from this market's rates: none is at or below −displacement. */
function canSimulate(market: ResolvedMarket): boolean {
  const { initial, displacements } = modelOf(market).rates;
  return initial.every((forward, period) => forward + displacements[period]! > 0);
}

export function shifted(market: ResolvedMarket, shift: ZeroShift): ResolvedMarket {
  return { ...market, discount: (years) => market.discount(years) * Math.exp(-shift(years) * years) };
}

/**
 * The market with its zero curve shifted. Under Hull-White the random part of bonds does not depend on the curve, so the
 * paths are kept. They are also kept where the model could not start from the shifted rates, and `strained` says so.
 */
export function curveVariant(base: ResolvedMarket, key: string, shift: ZeroShift): Variant {
  const market = shifted(base, shift);
  const { type, driver } = base.market.rateModel;
  if (type === 'hullWhite' && driver === undefined) return { key, market, keepsPaths: true, strained: false };
  const strained = !canSimulate(market);
  return { key, market, keepsPaths: strained, strained };
}

/** The market with every rate's volatility times `scale`. */
export function volatilityVariant(base: ResolvedMarket, key: string, scale: number): Variant {
  const market = { ...base, market: { ...base.market, rateModel: scaledModel(base.market.rateModel, scale) } };
  return { key, market, keepsPaths: false };
}
