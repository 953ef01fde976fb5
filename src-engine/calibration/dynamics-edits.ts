import type { Driver } from '../market/driver.ts';
import type { Market } from '../market/market.ts';
import { withPart } from '../market/parts.ts';
import { resolveMarket } from '../market/resolve.ts';
import { checkOneFactor, spreadModel } from '../models/credit/spread-model.ts';
import { checkJumpingRates, checkLoadings } from '../models/jumps/domain.ts';
import { modelOf } from '../models/rates/market-model.ts';
import { withVolatilityBp } from './volatility-level.ts';

/** What a user can type about how rates move, where it takes the model to apply or to check it. */
export interface DynamicsEdit {
  readonly volatilityBp?: number | undefined;
  readonly horizonYears?: number | undefined;
  /** Null turns jumps off. */
  readonly driver?: Driver | null | undefined;
}

/** Refuses now what every valuation would refuse later. */
function checkJumps(market: Market): void {
  const { driver } = market.rateModel;
  if (driver === undefined) return;
  const resolved = resolveMarket(market);
  const { rates, tenor } = modelOf(resolved);
  checkJumpingRates(rates, driver);
  for (const credit of resolved.credits.values()) {
    checkOneFactor(credit);
    checkLoadings(spreadModel(credit, tenor), driver, `the spreads of ${credit.name}`);
  }
}

export function withDynamics(market: Market, edit: DynamicsEdit): Market {
  const { volatilityBp, horizonYears = market.rateModel.horizonYears, driver = market.rateModel.driver } = edit;
  let edited: Market = { ...market, rateModel: { ...market.rateModel, horizonYears, driver: driver ?? undefined } };
  if (volatilityBp !== undefined) {
    const rateModel = withVolatilityBp(resolveMarket(edited), volatilityBp);
    edited = withPart(edited, 'rateModel', { rateModel, fit: undefined }, `Typed in as ${volatilityBp} bp a year.`);
  }
  checkJumps(edited);
  return edited;
}
