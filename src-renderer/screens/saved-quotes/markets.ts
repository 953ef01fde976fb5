import { hasMadeUpCurve } from '../../../src-engine/market/parts.ts';
import type { StoredMarket } from '../../../src-main/store/markets.ts';
import { markets } from '../../state/lists.svelte.ts';

export function marketsIn(currency: string): StoredMarket[] {
  return markets.value?.filter(({ market }) => market.currency === currency) ?? [];
}

/** The latest with real interest rates, or else the latest. */
export function todaysMarket(currency: string): StoredMarket | undefined {
  const suitable = marketsIn(currency);
  return suitable.find(({ market }) => !hasMadeUpCurve(market)) ?? suitable[0];
}
