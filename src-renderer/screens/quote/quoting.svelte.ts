import { takenFromBook } from '../../../src-engine/loans/behaviour/book.ts';
import { datesMoved } from '../../../src-engine/loans/move.ts';
import { hasMadeUpCurve } from '../../../src-engine/market/parts.ts';
import type { StoredMarket } from '../../../src-main/store/markets.ts';
import type { Portfolio } from '../../../src-main/store/portfolios.ts';
import { preferences } from '../../lib/preferences.svelte.ts';
import { navigate } from '../../lib/router.svelte.ts';
import { markets } from '../../state/lists.svelte.ts';
import { record, type Reversal } from '../../state/undo.svelte.ts';
import { type Draft, firstDraft } from './draft.ts';
import { recordEdits } from './draft-steps.ts';
import { QuotePageState } from './page-state.svelte.ts';

/** All that another quote takes the place of. */
interface WholeQuote {
  readonly draft: Draft;
  readonly marketId: number | undefined;
  readonly madeUp: boolean;
  readonly shownAsOf: string | undefined;
}

const newDraft = ({ market }: StoredMarket): Draft => ({
  ...firstDraft(market),
  behaviour: preferences.value.usualBehaviour,
});

/** The Quote screen's loan. It is as the user left it when they come back. */
class Quoting {
  /** Made here, outside of any component, and never replaced. */
  readonly page = new QuotePageState({});
  marketId = $state<number>();
  /** Whether it began as a copy of a sample loan. */
  madeUp = $state(false);
  /** The market's date when the loan was last shown. */
  #shownAsOf: string | undefined;

  /** Until the user chooses, the latest market with real interest rates, or else the latest. */
  readonly market = $derived(
    markets.value?.find(({ id }) => id === this.marketId) ??
      markets.value?.find(({ market }) => !hasMadeUpCurve(market)) ??
      markets.value?.[0],
  );

  constructor() {
    recordEdits(this.page, 'the quote');
  }

  startAfresh(market: StoredMarket): void {
    const quote = { draft: newDraft(market), marketId: this.marketId, madeUp: false, shownAsOf: this.#shownAsOf };
    this.page.show('price');
    this.page.expires = undefined;
    record({ what: 'starting a new quote', reverse: this.#put(quote) }, 'Started a new quote.');
  }

  chooseMarket(marketId: number): void {
    if (marketId === this.market?.id) return;
    record({ what: 'the change of the quote’s market', reverse: this.#put({ ...this.#whole, marketId }) });
  }

  /** A loan that starts on one market's date moves to the next market's, so that it stays a new loan. */
  showIn(stored: StoredMarket): void {
    const [{ draft }, { valuationDate }] = [this.page, stored.market];
    if (Object.keys(draft).length === 0) this.page.replace(newDraft(stored));
    else if (draft.start !== undefined && draft.start === this.#shownAsOf)
      this.page.replace({ ...draft, start: valuationDate, ...datesMoved(draft, draft.start, valuationDate) });
    this.#shownAsOf = valuationDate;
  }

  /** Opens Quote on a copy of a loan, to try changes that are not saved. */
  tryOut(loan: Draft, { behaviour, marketId, madeUp }: Portfolio): void {
    if (this.market) this.showIn(this.market);
    const draft = { ...loan, ...takenFromBook(loan, behaviour), id: undefined };
    const reverse = this.#put({ draft, marketId: marketId ?? undefined, madeUp, shownAsOf: undefined });
    record({ what: `copying loan ${loan.id ?? ''} into the quote`, reverse });
    navigate('quote');
  }

  get #whole(): WholeQuote {
    return { draft: this.page.draft, marketId: this.marketId, madeUp: this.madeUp, shownAsOf: this.#shownAsOf };
  }

  /** Shows `quote`, and gives what brings back the one before. */
  #put(quote: WholeQuote): Reversal {
    const before = this.#whole;
    this.page.replace(quote.draft);
    [this.marketId, this.madeUp, this.#shownAsOf] = [quote.marketId, quote.madeUp, quote.shownAsOf];
    return () => Promise.resolve(this.#put(before));
  }
}

export const quoting = new Quoting();
