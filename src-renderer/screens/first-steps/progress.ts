import type { StoredMarket } from '../../../src-main/store/markets.ts';
import type { Portfolio } from '../../../src-main/store/portfolios.ts';
import { preferences } from '../../lib/preferences.svelte.ts';
import { marketOf, markets, portfolios } from '../../state/lists.svelte.ts';

/** How far the user has come from the sample, judged by what is stored: the steps can be taken anywhere, in any order. */
export interface FirstSteps {
  /** The latest with real interest rates. */
  readonly market: StoredMarket | undefined;
  /** One of the user's own that has loans; if possible, one on real interest rates. */
  readonly portfolio: Portfolio | undefined;
  readonly isOnOwnMarket: boolean;
}

const hasOwnCurve = (stored: StoredMarket | undefined): boolean =>
  stored !== undefined && !stored.market.illustrative?.includes('curve');

export function firstSteps(): FirstSteps {
  const own = (portfolios.value ?? []).filter(({ madeUp, loanCount }) => !madeUp && loanCount > 0);
  const onOwnMarket = own.findLast((portfolio) => hasOwnCurve(marketOf(portfolio)));
  return {
    market: markets.value?.find(hasOwnCurve),
    portfolio: onOwnMarket ?? own.at(-1),
    isOnOwnMarket: onOwnMarket !== undefined,
  };
}

/** They are offered until the user's own loans are on the user's own curve, or the offer is declined. */
export function areFirstStepsOffered(): boolean {
  const isKnown = markets.value !== undefined && portfolios.value !== undefined;
  return isKnown && preferences.value.offersFirstSteps && !firstSteps().isOnOwnMarket;
}
