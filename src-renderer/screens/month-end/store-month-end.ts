import type { BuiltMarket } from '../../../src-main/importers/market/step.ts';
import type { LoanChange } from '../../../src-main/store/loans.ts';
import type { StoredMarket } from '../../../src-main/store/markets.ts';
import type { Portfolio } from '../../../src-main/store/portfolios.ts';
import { api, json } from '../../lib/api.ts';
import { markets, portfolios } from '../../state/lists.svelte.ts';
import { alternating, inTurn, record, type Reversal } from '../../state/undo.svelte.ts';
import { importNotices } from '../markets/actions.ts';
import { loanReversal } from '../portfolios/actions.ts';

/** Takes back several changes as one, the last first. */
function together(reversals: readonly Reversal[]): Reversal {
  return async () => {
    const again: Reversal[] = [];
    for (const reverse of reversals.toReversed()) again.push(await reverse());
    await Promise.all([markets.refresh(), portfolios.refresh()]);
    return together(again);
  };
}

async function created({ market, notices }: BuiltMarket): Promise<StoredMarket> {
  const stored = await json(
    api.markets.$post({ json: { name: `${market.currency} ${market.valuationDate}`, market } }),
  );
  importNotices.set(stored.id, notices);
  return stored;
}

/** Puts the portfolio on the new market. With the `change` that the tape has made, that is one step to undo. */
export function storeMonthEnd(
  { id, name, marketId }: Portfolio,
  market: StoredMarket | BuiltMarket,
  change: LoanChange | undefined,
): Promise<void> {
  const choose = (chosen: number | null): Promise<unknown> =>
    api.portfolios[':id'].$patch({ param: { id: String(id) }, json: { marketId: chosen } });
  return inTurn(async () => {
    const reversals = typeof change?.changeId === 'number' ? [loanReversal(id, change.changeId)] : [];
    try {
      const stored = 'id' in market ? market : await created(market);
      const setDeleted = (deleted: boolean): Promise<unknown> =>
        api.markets[':id'].deleted.$put({ param: { id: String(stored.id) }, json: { deleted } });
      if (stored !== market) reversals.push(alternating(setDeleted, true, false));
      await choose(stored.id);
      reversals.push(alternating(choose, marketId, stored.id));
    } finally {
      if (reversals.length > 0) record({ what: `the month end of “${name}”`, reverse: together(reversals) });
      await Promise.all([markets.refresh(), portfolios.refresh()]);
    }
  });
}
