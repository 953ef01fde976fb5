import { LOAN_FIELD_NAMES, type LoanField } from '../../../src-engine/loans/fields.ts';
import { type Basis, type FieldValue, type Loan, sameValue } from '../../../src-engine/loans/loan.ts';

/** A month's tape changes every balance, so each field lists at most this many. */
const MOST_LISTED = 5000;

/** One side of a change. `value` is left out where the loan has none. For listed payments it is their number. */
export interface TermState {
  readonly value?: FieldValue;
  readonly basis?: Basis;
}

export interface TermChange {
  readonly id: string;
  readonly before: TermState;
  readonly after: TermState;
}

/** What an import does to one term of the loans that the portfolio already holds. */
export interface TermChanges {
  readonly field: LoanField | 'payments';
  /** How many loans it changes in. */
  loans: number;
  /** The first of them. */
  readonly listed: TermChange[];
}

/** Collects old and new values, a term at a time. */
export class Changes {
  readonly #byField = new Map<TermChanges['field'], TermChanges>();

  add(stored: Loan, loan: Loan): void {
    const stateOf = (some: Loan, field: LoanField): TermState => ({ value: some[field], basis: some.assumed?.[field] });
    for (const field of LOAN_FIELD_NAMES) {
      if (sameValue(stored[field], loan[field]) && stored.assumed?.[field] === loan.assumed?.[field]) continue;
      this.#count(field, { id: loan.id, before: stateOf(stored, field), after: stateOf(loan, field) });
    }
    if (JSON.stringify(stored.payments) === JSON.stringify(loan.payments)) return;
    const [before, after] = [{ value: stored.payments?.length }, { value: loan.payments?.length }];
    this.#count('payments', { id: loan.id, before, after });
  }

  /** The rarest first, since those are the ones to check. */
  get all(): TermChanges[] {
    return [...this.#byField.values()].sort((a, b) => a.loans - b.loans);
  }

  #count(field: TermChanges['field'], change: TermChange): void {
    const changes = this.#byField.get(field) ?? { field, loans: 0, listed: [] };
    if (changes.loans++ < MOST_LISTED) changes.listed.push(change);
    this.#byField.set(field, changes);
  }
}
