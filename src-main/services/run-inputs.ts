import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../src-engine/errors.ts';
import { withoutBank } from '../../src-engine/market/bank-in-force.ts';
import { defaultShockSizes, type ShockSizes } from '../../src-engine/market/shocks.ts';
import type { RiskRequest } from '../jobs/risk.ts';
import { getMarket } from '../store/markets.ts';
import type { Portfolio } from '../store/portfolios.ts';
import type { Run, RunInputs } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import { VERSION } from '../version.ts';
import { mapLoans } from './loan-lines.ts';

export type OutOfDateCause = 'loans' | 'market' | 'behaviour' | 'settings' | 'shockSizes' | 'version';

function shockSizesOf({ shockSizes, currency }: Portfolio): ShockSizes {
  return shockSizes ?? defaultShockSizes(currency);
}

/** What valuing the portfolio now would start from. The bank's assumptions are left out, so that editing them ages no run. */
export function runInputs(store: Store, portfolio: Portfolio): RunInputs {
  const { id, name, currency, marketId, madeUp, revision, behaviour, settings } = portfolio;
  if (marketId === null) throw new InputError('Choose a market to value this portfolio on.', 'marketId');
  const { name: marketName, market } = getMarket(store, marketId);
  if (market.currency !== currency) {
    throw new InputError(`The portfolio is in ${currency}, but its market is in ${market.currency}.`, 'marketId');
  }
  const shockSizes = shockSizesOf(portfolio);
  return {
    portfolioId: id,
    portfolioName: name,
    madeUp,
    revision,
    marketName,
    market: withoutBank(market),
    behaviour,
    settings,
    shockSizes,
  };
}

export async function requestOf(store: Store, inputs: RunInputs): Promise<RiskRequest> {
  const { portfolioId, revision, market, settings, behaviour, shockSizes } = inputs;
  return { market, settings, behaviour, shockSizes, rows: await mapLoans(store, portfolioId, revision, (row) => row) };
}

/** What has changed since `run`; empty while its results are the portfolio's present ones. */
export function outOfDate(store: Store, portfolio: Portfolio, run: Run): OutOfDateCause[] {
  const market = portfolio.marketId === null ? undefined : getMarket(store, portfolio.marketId).market;
  const same: Record<OutOfDateCause, boolean> = {
    loans: run.revision === portfolio.revision,
    market: isDeepStrictEqual(run.market, market && withoutBank(market)),
    behaviour: isDeepStrictEqual(run.behaviour, portfolio.behaviour),
    settings: isDeepStrictEqual(run.settings, portfolio.settings),
    shockSizes: isDeepStrictEqual(run.shockSizes, shockSizesOf(portfolio)),
    version: run.version === VERSION,
  };
  return (Object.keys(same) as OutOfDateCause[]).filter((cause) => !same[cause]);
}
