import { asStated } from '../../../src-engine/loans/assumptions.ts';
import type { Question } from '../../../src-main/api/quote-request.ts';
import type { StoredMarket } from '../../../src-main/store/markets.ts';
import type { PortfolioChoices } from '../../../src-main/store/portfolios.ts';
import { type Draft, readDraft } from './draft.ts';

export type AnswerTab = 'price' | 'return' | 'outlook' | 'risk' | 'schedule' | 'forward';

type Basis = Pick<PortfolioChoices, 'behaviour' | 'settings' | 'shockSizes'>;

/**
 * One loan that is being typed, and where its user is. Its derived fields stop updating once the component that made it
 * has gone, so one that outlives a screen must be made outside of any.
 */
export class QuotePageState {
  draft = $state.raw<Draft>({});
  tab = $state<AnswerTab>('price');
  /** The last day of the offer, if the user has given it one of its own. */
  expires = $state<string>();
  /** False while a field holds text that does not read, so that the draft is behind what the user sees. */
  #fieldsRead = $state(true);
  /** Counts the times that the form had to be drawn anew, to clear text that did not read. */
  edition = $state(0);
  /** Hears of each edit that the user makes, with the draft as it was. */
  onedit: ((changes: Draft, before: Draft) => void) | undefined;
  /** Hears that the user has finished with a field. */
  onrest: (() => void) | undefined;
  readonly #basis: () => Basis | undefined;

  readonly reading = $derived(readDraft(this.draft, this.basis?.behaviour));
  readonly contract = $derived(this.#fieldsRead ? this.reading.contract : undefined);
  readonly loan = $derived(this.contract?.terms.loan);

  constructor(draft: Draft, basis: () => Basis | undefined = () => undefined) {
    this.draft = draft;
    this.#basis = basis;
  }

  /** What the loan's portfolio chooses for it. A quote has none, and takes the defaults. */
  get basis(): Basis | undefined {
    return this.#basis();
  }

  /** An edit by the user, whose value is then no longer an assumption. */
  readonly change = (changes: Draft): void => {
    const before = this.draft;
    this.draft = asStated({ ...before, ...changes }, (field) => field in changes);
    this.onedit?.(changes, before);
  };

  /** Puts other terms in the form, in place of all that it holds. */
  replace(draft: Draft): void {
    this.draft = draft;
    if (this.#fieldsRead) return;
    this.#fieldsRead = true;
    this.edition++;
  }

  readonly show = (tab: AnswerTab): void => {
    this.tab = tab;
  };

  /** Notes whether every field under `form` reads. A dialog that opens from it minds its own. */
  checkFields(form: Element): void {
    this.#fieldsRead = form.querySelector('input:invalid:not(dialog *)') === null;
  }

  questionIn(market: StoredMarket | undefined): Question | undefined {
    const { behaviour, settings, shockSizes } = this.basis ?? {};
    if (this.loan === undefined || market === undefined) return undefined;
    return { loan: this.loan, marketId: market.id, behaviour, settings, shockSizes: shockSizes ?? undefined };
  }
}
