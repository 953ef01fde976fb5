import { hasMadeUpCurve } from '../../../src-engine/market/parts.ts';
import type { StoredMarket } from '../../../src-main/store/markets.ts';
import type { Portfolio } from '../../../src-main/store/portfolios.ts';
import { preferences } from '../../lib/preferences.svelte.ts';
import { marketOf, markets, portfolios } from '../../state/lists.svelte.ts';

/** How far the user has come from the sample, judged by what is stored: the steps can be taken anywhere, in any order. */
export interface FirstSteps {
  /** The last that was added with real interest rates. */
  readonly market: StoredMarket | undefined;
  /** The newest of the user's own that has loans; if possible, one on that market. */
  readonly portfolio: Portfolio | undefined;
}

const hasOwnCurve = (stored: StoredMarket | undefined): boolean =>
  stored !== undefined && !hasMadeUpCurve(stored.market);

const newestFirst = (one: { id: number }, other: { id: number }): number => other.id - one.id;

function ownPortfolios(): Portfolio[] {
  return (portfolios.value ?? []).filter(({ madeUp, loanCount }) => !madeUp && loanCount > 0).sort(newestFirst);
}

export function firstSteps(): FirstSteps {
  const [market] = (markets.value ?? []).filter(hasOwnCurve).sort(newestFirst);
  const own = ownPortfolios();
  return { market, portfolio: own.find(({ marketId }) => marketId === market?.id) ?? own[0] };
}

/** They are offered until the user's own loans are on a curve of the user's, or the offer is declined. */
export function areFirstStepsOffered(): boolean {
  if (markets.value === undefined || portfolios.value === undefined) return false;
  return preferences.value.offersFirstSteps && !ownPortfolios().map(marketOf).some(hasOwnCurve);
}
