import type { Loan } from '../../../src-engine/loans/loan.ts';
import { api, json } from '../../lib/api.ts';
import { redirect } from '../../lib/router.svelte.ts';
import { portfolios } from '../../state/lists.svelte.ts';
import { inTurn, record, type Reversal, type SavingForm, watchForm } from '../../state/undo.svelte.ts';
import { toastError } from '../../ui/toasts.svelte.ts';
import { loanReversal } from '../portfolios/actions.ts';
import { type Fault, faultOf, readDraft } from './draft.ts';
import { editInWords } from './draft-steps.ts';
import type { QuotePageState } from './page-state.svelte.ts';

const SAVE_AFTER_MS = 600;
const NEEDS_ID: Fault = { field: 'id', message: 'A loan in a portfolio needs an ID.' };

export function loadLoan(portfolioId: number, id: string): Promise<Loan> {
  return json(api.quote.loan.$get({ query: { portfolioId: String(portfolioId), id } }));
}

/** A loan as the form would save it, so that opening one never counts as an edit. */
const asOnForm = (loan: Loan): Loan => readDraft(loan).contract?.terms.loan ?? loan;

/** Keeps a stored loan and its form the same: edits save themselves, each as a step to undo, and an undo shows in the form. */
export class LoanEdits implements SavingForm {
  /** The one whose page is open. An undo of its ID must tell it where its loan has gone. */
  static #open: LoanEdits | undefined;

  /** The loan as it is stored. */
  stored: Loan;
  fault = $state.raw<Fault>();
  /** Whether any edit has been saved. */
  hasSaved = $state(false);
  readonly #portfolioId: number;
  readonly #page: QuotePageState;
  #id: string;
  /** What is typed and not yet sent. It is sent when the typing rests, or the user leaves. */
  #unsent: Loan | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Why the form cannot be saved as it stands. It is kept here, since the page's own is lost when it closes. */
  #unreadable: string | undefined;

  constructor(portfolioId: number, page: QuotePageState, loan: Loan) {
    this.#portfolioId = portfolioId;
    this.#page = page;
    this.#id = loan.id;
    this.stored = $state.raw(asOnForm(loan));
  }

  isStored(loan: Partial<Loan> | undefined): boolean {
    return JSON.stringify(loan) === JSON.stringify(this.stored);
  }

  /** Follows the form until the function that this returns is called, which saves what is left. */
  open(): () => void {
    const unwatch = watchForm((LoanEdits.#open = this));
    return () => {
      unwatch();
      if (LoanEdits.#open === this) LoanEdits.#open = undefined;
      this.flush();
      void inTurn(() => this.#reportUnsaved());
    };
  }

  /** Call this in an effect. A field whose text does not read keeps its earlier value, and the others are saved. */
  follow(): void {
    const { reading, loan, draft } = this.#page;
    const isEdited = loan === undefined && (reading.contract !== undefined || !this.isStored(draft));
    this.#unreadable = isEdited ? (reading.fault?.message ?? 'One of its terms could not be read.') : undefined;
    this.#unsent = reading.contract?.terms.loan;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), SAVE_AFTER_MS);
  }

  /** With `keepalive`, the request outlives the page. */
  flush(keepalive = false): void {
    const loan = this.#unsent;
    this.#unsent = undefined;
    clearTimeout(this.#timer);
    if (loan) void inTurn(() => this.#save(loan, keepalive));
  }

  discard(): boolean {
    if (this.fault === undefined && this.#unreadable === undefined) return false;
    this.#show(this.stored);
    return true;
  }

  async reload(): Promise<void> {
    const loan = await loadLoan(this.#portfolioId, this.#id).then(asOnForm, () => undefined);
    if (loan && !this.isStored(loan)) this.#show(loan);
    else if (!loan && LoanEdits.#open === this) redirect('portfolios', this.#portfolioId);
  }

  #show(loan: Loan): void {
    this.stored = loan;
    this.fault = this.#unreadable = this.#unsent = undefined;
    this.#page.replace(loan);
  }

  #reportUnsaved(): void {
    const reason = this.fault?.message ?? this.#unreadable;
    if (reason !== undefined) toastError(new Error(`The last edit of loan ${this.#id} was not saved. ${reason}`));
  }

  /** Never rejects: a failure is left in `fault`. */
  async #save(loan: Loan, keepalive: boolean): Promise<void> {
    this.fault = loan.id === '' ? NEEDS_ID : undefined;
    if (this.fault !== undefined || this.isStored(loan)) return;
    const [portfolioId, before] = [this.#portfolioId, this.stored];
    try {
      const request = { portfolioId, loan, replaces: before.id };
      const { changeId } = await json(api.quote.loan.$post({ json: request }, { init: { keepalive } }));
      [this.stored, this.#id, this.hasSaved] = [loan, loan.id, true];
      if (changeId === null) return;
      const reverse = this.#followingId(loanReversal(portfolioId, changeId), loan.id, before.id);
      record({ what: `${editInWords(before, loan)} on loan ${before.id}`, reverse, owner: this });
      await portfolios.refresh();
    } catch (error) {
      this.fault = faultOf(error);
    }
  }

  #followingId(reverse: Reversal, from: string, to: string): Reversal {
    return async () => {
      const again = await reverse();
      const open = LoanEdits.#open;
      if (open && open.#portfolioId === this.#portfolioId && open.#id === from) open.#id = to;
      return this.#followingId(again, to, from);
    };
  }
}
