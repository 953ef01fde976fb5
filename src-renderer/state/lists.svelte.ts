import type { StoredMarket } from '../../src-main/store/markets.ts';
import type { Portfolio } from '../../src-main/store/portfolios.ts';
import type { QuoteSummary } from '../../src-main/store/quotes.ts';
import { api, json } from '../lib/api.ts';
import { Latest } from '../lib/latest.svelte.ts';

/** A list that several screens show. Whoever changes one of its items refreshes it. */
class SharedList<Item> extends Latest<Item[]> {
  readonly #load: () => Promise<Item[]>;
  #last: Promise<unknown> = Promise.resolve();

  constructor(load: () => Promise<Item[]>) {
    super();
    this.#load = load;
    void this.refresh();
  }

  /** Resolves once the list is up to date, even if a later refresh overtakes this one. */
  readonly refresh = async (): Promise<void> => {
    this.#last = this.run(this.#load);
    for (let awaited; awaited !== this.#last;) await (awaited = this.#last);
  };
}

export const portfolios = new SharedList<Portfolio>(() => json(api.portfolios.$get()));

/** The latest date first. */
export const markets = new SharedList<StoredMarket>(() => json(api.markets.$get()));

/** In the order in which they were saved. */
export const savedQuotes = new SharedList<QuoteSummary>(() => json(api['saved-quotes'].$get()));

export function marketOf({ marketId }: Portfolio): StoredMarket | undefined {
  return markets.value?.find(({ id }) => id === marketId);
}
