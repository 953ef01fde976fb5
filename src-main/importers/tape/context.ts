import type { Market } from '../../../src-engine/market/market.ts';
import type { TapeContext } from './options.ts';

/** What a market expects of loans. Without one, balances are those of the computer's own date. */
export function tapeContext(market: Market | undefined): TapeContext {
  // Sweden writes its dates as YYYY-MM-DD.
  if (market === undefined) return { today: new Date().toLocaleDateString('sv-SE') };
  const ratings = [...Object.keys(market.credit), ...Object.keys(market.grades ?? {})];
  return { today: market.valuationDate, currency: market.currency, ratings, indices: market.indices };
}
