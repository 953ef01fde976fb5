// Which of the bank's assumptions the window uses with a market, so that they need be entered only once.
import type { Bank } from './bank.ts';
import { ILLUSTRATIVE_BANK } from './illustrative.ts';
import type { Market } from './market.ts';

/** The first of `markets`, which has the latest first, with assumptions to carry over. Real ones go before illustrative ones. */
export function bankSource<Held extends { readonly market: Market }>(
  markets: readonly Held[],
  currency?: string,
): Held | undefined {
  const held = markets.filter(({ market }) => market.bank && (currency ?? market.currency) === market.currency);
  return held.find(({ market }) => !market.bank!.illustrative) ?? held[0];
}

/**
 * A market's own assumptions, or else those that carry over to it, or else illustrative ones. Funding and the upfront cost
 * belong to one currency, so from another only the rest carries over, and the whole counts as illustrative.
 */
export function bankInForce(market: Market, markets: readonly { readonly market: Market }[]): Bank {
  const own = bankSource([{ market }, ...markets], market.currency)?.market.bank;
  if (own !== undefined) return own;
  const { fundingSpread, upfrontCost } = ILLUSTRATIVE_BANK;
  return { ...ILLUSTRATIVE_BANK, ...bankSource(markets)?.market.bank, fundingSpread, upfrontCost, illustrative: true };
}

/** All of a market that a value depends on. */
export function withoutBank(market: Market): Market {
  const rest = { ...market };
  delete rest.bank;
  return rest;
}
