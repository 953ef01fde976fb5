import { InputError, quoted } from '../../../src-engine/errors.ts';
import type { Loan, LoanRow } from '../../../src-engine/loans/loan.ts';
import { type Rejection, rejectionOf } from '../../../src-engine/loans/rejection.ts';
import { lacksRate } from '../../../src-engine/loans/terms.ts';
import type { TapeContext } from './options.ts';

const PROGRESS_STEP = 2048;

/** Sees that every row ends as a loan or as a rejection, and that no two loans share an id. */
export class Ledger {
  readonly loans: LoanRow[] = [];
  readonly rejected: Rejection[] = [];
  readonly #rowOfId = new Map<string, number>();
  readonly #context: TapeContext;
  readonly #total: number;

  constructor(total: number, context: TapeContext) {
    this.#total = total;
    this.#context = context;
  }

  /** Enters the loan that `make` gives, or the `InputError` that it throws. */
  enter(row: number, id: string, make: () => Loan): void {
    const done = this.loans.length + this.rejected.length;
    if (done % PROGRESS_STEP === 0) this.#context.onProgress?.(done, this.#total);
    try {
      const loan = make();
      this.#check(loan);
      this.#rowOfId.set(loan.id, row);
      this.loans.push({ row, loan });
    } catch (error) {
      this.rejected.push(rejectionOf(row, id, error));
    }
  }

  #check(loan: Loan): void {
    const { id, currency } = loan;
    const { currency: expected, rateOptional } = this.#context;
    if (lacksRate(loan) && !rateOptional) throw new InputError('rate is missing.', 'rate');
    if (currency !== undefined && expected !== undefined && currency.toUpperCase() !== expected) {
      throw new InputError(
        `The loan’s currency is ${currency}, not ${expected}. Value it on a market in its own currency.`,
        'currency',
      );
    }
    const first = this.#rowOfId.get(id);
    if (first !== undefined)
      throw new InputError(`The id ${quoted(id)} is repeated: row ${first} already has it.`, 'id');
  }
}
