import type { PortfolioState } from '../../../src-main/services/portfolios.ts';
import { api, json } from '../../lib/api.ts';
import { offerRisk } from '../../state/valuing.ts';
import type { Line } from '../book/lines.ts';
import { loadLines } from '../book/load-lines.ts';

export interface LoadedPortfolio extends PortfolioState {
  readonly lines: readonly Line[];
}

/** `onstate` hears of it before its lines are there, which takes seconds for a large book. */
export async function loadPortfolio(id: number, onstate: (state: PortfolioState) => void): Promise<LoadedPortfolio> {
  const state = await json(api.portfolios[':id'].$get({ param: { id: String(id) } }));
  const { portfolio, run, changedRows, outOfDate } = state;
  if (run && outOfDate.length === 0) offerRisk(run);
  onstate(state);
  return { ...state, lines: await loadLines(id, portfolio.revision, run, changedRows) };
}
