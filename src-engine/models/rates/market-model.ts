import { choicesOf, type ModelChoices } from '../../market/rate-model.ts';
import type { ResolvedCredit, ResolvedMarket } from '../../market/resolve.ts';
import { creditForwardModel, type ForwardModel, rateForwardModel } from './forward-model.ts';
import { type Tenor, tenorOf } from './tenor.ts';

/** What a market's rate model comes to. */
export interface MarketModel {
  readonly tenor: Tenor;
  readonly rates: ForwardModel;
  readonly choices: ModelChoices;
}

const built = new WeakMap<ResolvedMarket, MarketModel>();

/** Kept for each market, since finding the factors takes longer than simulating a batch of paths. */
export function modelOf(market: ResolvedMarket): MarketModel {
  let model = built.get(market);
  if (model === undefined) {
    const { rateModel } = market.market;
    const tenor = tenorOf(market.today, rateModel);
    model = { tenor, rates: rateForwardModel(rateModel, tenor, market.discount), choices: choicesOf(rateModel) };
    built.set(market, model);
  }
  return model;
}

/** A credit's forward default rates H, with its matrix of loadings if it has one: fᵢ(t) = rowᵢ·exp(−κ(Tᵢ − t)). */
export function spreadModel(credit: ResolvedCredit, tenor: Tenor): ForwardModel {
  const { loadings } = credit;
  if (loadings === undefined) return creditForwardModel(credit, tenor);
  const unit = creditForwardModel({ ...credit, volatility: 1 }, tenor);
  const rows = tenor.accruals.map((_, period) => loadings[Math.min(period, loadings.length - 1)]!);
  const sizes = rows.map((row) => Math.hypot(...row));
  return {
    ...unit,
    factors: rows[0]!.length,
    directions: rows.map((row, period) => row.map((loading) => (loading === 0 ? 0 : loading / sizes[period]!))),
    volatility: (period, time) => sizes[period]! * unit.volatility(period, time),
  };
}
