import { addMonths } from '../dates/calendar.ts';
import { InputError } from '../errors.ts';
import { swapLeg } from '../market/conventions.ts';
import { ILLUSTRATIVE_RATE_MODEL } from '../market/illustrative.ts';
import { choicesOf, type RateModel, scaledModel } from '../market/rate-model.ts';
import type { ResolvedMarket } from '../market/resolve.ts';
import { checkDisplacement, rateForwardModel } from '../models/rates/forward-model.ts';
import { tenorOf } from '../models/rates/tenor.ts';
import { findRoot } from '../pricing/root-search.ts';
import { forwardSwap, swaptionVolatility } from './swaption-approximation.ts';

/** The swaption that stands for the whole surface: in five years, on a five-year swap. */
const BENCHMARK_MONTHS = 60;
const HIGHEST_SCALE = 3;

/** The benchmark's normal volatility, in basis points, with every σ of `rateModel` times a scale. */
function benchmarkBp({ market, today, discount }: ResolvedMarket, rateModel: RateModel): (scale: number) => number {
  const tenor = tenorOf(today, rateModel);
  const months = Math.min(BENCHMARK_MONTHS, Math.floor((tenor.accruals.length * tenor.months) / 2));
  const leg = swapLeg(market.currency, market.valuationDate);
  const swap = forwardSwap(tenor, discount, leg, addMonths(today, months), months);
  const model = rateForwardModel(rateModel, tenor, discount);
  checkDisplacement(model, swap.firstPeriod + swap.slopes.length);
  // A blend changes what σ is relative to, which today is the same as another displacement.
  const { blend } = choicesOf(rateModel);
  const displacements = model.displacements.map((shift, i) => (1 - blend) * shift + blend * (1 - model.initial[i]!));
  return (scale) => {
    const volatility = (period: number, time: number): number => scale * model.volatility(period, time);
    return 1e4 * swaptionVolatility({ ...model, displacements, volatility }, swap);
  };
}

/** Rate volatility as one figure: how many basis points a year the five-year swap rate moves over the next five years. */
export function volatilityBp(resolved: ResolvedMarket): number {
  return benchmarkBp(resolved, resolved.market.rateModel)(1);
}

/** The market's rate model, scaled so that `volatilityBp` is `targetBp`. One without volatility has no shape to keep. */
export function withVolatilityBp(resolved: ResolvedMarket, targetBp: number): RateModel {
  const { rateModel } = resolved.market;
  const { tenorMonths, horizonYears, driver } = rateModel;
  if (targetBp === 0) return scaledModel(rateModel, 0);
  const model =
    volatilityBp(resolved) > 0 ? rateModel : { ...ILLUSTRATIVE_RATE_MODEL, tenorMonths, horizonYears, driver };
  const at = benchmarkBp(resolved, model);
  const start = targetBp / at(1);
  const search = { start, slope: at(1), least: 0, most: HIGHEST_SCALE * start, tolerance: 1e-12 };
  const scale = findRoot((scale) => at(scale) - targetBp, search);
  if (scale === undefined) {
    throw new InputError(`The rate model cannot reach ${targetBp} bp with so small a displacement.`, 'volatilityBp');
  }
  return scaledModel(model, scale);
}
