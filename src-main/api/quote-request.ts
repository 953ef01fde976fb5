import { z } from 'zod';
import { bookBehaviourSchema } from '../../src-engine/loans/behaviour/book.ts';
import { draftSchema } from '../../src-engine/loans/loan.ts';
import { bankInForce } from '../../src-engine/market/bank-in-force.ts';
import type { Market } from '../../src-engine/market/market.ts';
import { shockSizesSchema } from '../../src-engine/market/shocks.ts';
import { settingsSchema } from '../../src-engine/monte-carlo/settings.ts';
import { getMarket, listMarkets } from '../store/markets.ts';
import type { Store } from '../store/store.ts';
import { idSchema } from './checked.ts';

/** One loan, and what to value it on. */
export const questionSchema = z.object({
  loan: draftSchema,
  marketId: idSchema,
  settings: settingsSchema.prefault({}),
  behaviour: bookBehaviourSchema.optional(),
  shockSizes: shockSizesSchema.optional(),
});

export type Question = z.input<typeof questionSchema>;

/** A question with the market that it names, and with the bank's assumptions that are in force there. */
export function withMarket<Body extends { marketId: number }>(store: Store, body: Body): Body & { market: Market } {
  const { market } = getMarket(store, body.marketId);
  const others = market.bank && !market.bank.illustrative ? [] : listMarkets(store);
  return { ...body, market: { ...market, bank: bankInForce(market, others) } };
}
