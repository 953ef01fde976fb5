import { choicesOf, type ModelChoices } from '../../market/rate-model.ts';
import type { ResolvedMarket } from '../../market/resolve.ts';
import { type ForwardModel, rateForwardModel } from './forward-model.ts';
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
