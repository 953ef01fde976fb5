import { withoutBank } from '../../../src-engine/market/bank-in-force.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { termsAsOf } from '../../../src-main/shared/saved-quote.ts';
import type { StoredMarket } from '../../../src-main/store/markets.ts';
import type { QuoteSummary } from '../../../src-main/store/quotes.ts';
import { api, json } from '../../lib/api.ts';
import { format } from '../../lib/format.ts';
import { navigate } from '../../lib/router.svelte.ts';
import { todaysDate } from '../../lib/today.ts';
import { record, type Reversal } from '../../state/undo.svelte.ts';
import type { Draft } from '../quote/draft.ts';
import { quoting } from '../quote/quoting.svelte.ts';
import { marketsIn, todaysMarket } from './markets.ts';

interface OnForm {
  readonly draft: Draft;
  readonly market: StoredMarket | undefined;
  readonly madeUp: boolean;
  readonly expires: string | undefined;
}

/** Shows a quote, and gives what brings back the one before. */
function put({ draft, market, madeUp, expires }: OnForm): Reversal {
  const { page } = quoting;
  const before = { draft: page.draft, market: quoting.market, madeUp: quoting.madeUp, expires: page.expires };
  // The market comes first, since a change of it moves the start of the loan that is on the form.
  if (market) quoting.showIn(market);
  page.replace(draft);
  [quoting.marketId, quoting.madeUp, page.expires] = [market?.id, madeUp, expires];
  return () => Promise.resolve(put(before));
}

const textOf = (market: Market): string => JSON.stringify(withoutBank(market));

/**
 * Opens Quote on a copy of a saved quote: on its own market if that is still there, and otherwise on today's. The bank's
 * assumptions are those now in force.
 */
export async function reopen({ id }: QuoteSummary): Promise<void> {
  const saved = await json(api['saved-quotes'][':id'].$get({ param: { id: String(id) } }));
  const { currency } = saved.market;
  const own = marketsIn(currency).find(({ market }) => textOf(market) === textOf(saved.market));
  const market = own ?? todaysMarket(currency);
  if (market === undefined) throw new Error(`There is no market in ${currency} to open it on. Add one under Markets.`);
  const { valuationDate } = market.market;
  const expires = saved.expires < todaysDate() ? undefined : saved.expires;
  // So that undoing has a quote to go back to, if Quote has not been shown yet.
  if (quoting.market) quoting.showIn(quoting.market);
  const reverse = put({ draft: termsAsOf(saved, valuationDate), market, madeUp: saved.madeUp, expires });
  const elsewhere =
    `The market of “${saved.name}” has been changed or is not here, so this is priced on ${market.name} of ` +
    `${format.date(valuationDate)}. The saved figures are unchanged.`;
  record({ what: `opening “${saved.name}” for ${saved.borrower}`, reverse }, own ? undefined : elsewhere);
  navigate('quote');
}
