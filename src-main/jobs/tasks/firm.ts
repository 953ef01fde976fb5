import type { Market } from '../../../src-engine/market/market.ts';
import { resolveMarket } from '../../../src-engine/market/resolve.ts';
import { creditFromBalanceSheet, type FirmCredit } from '../../../src-engine/models/firm/credit-curve.ts';
import type { BalanceSheet } from '../../../src-engine/models/firm/terms.ts';

export function credit({ market, ...sheet }: BalanceSheet & { readonly market: Market }): FirmCredit {
  const { today, discount } = resolveMarket(market);
  return creditFromBalanceSheet(sheet, today, discount);
}
