import { InputError, quoted } from '../../src-engine/errors.ts';
import { asEdited } from '../../src-engine/loans/assumptions.ts';
import { type Loan, parseLoan } from '../../src-engine/loans/loan.ts';
import { checkLoan } from '../../src-engine/loans/resolve.ts';
import { NotFoundError } from '../errors.ts';
import { changeLoans, findLoan } from '../store/loans.ts';
import { getPortfolio } from '../store/portfolios.ts';
import type { Store } from '../store/store.ts';

export interface SavedLoan {
  readonly id: string;
  /** What undoes it; null if nothing changed. */
  readonly changeId: number | null;
}

export function getLoan(store: Store, portfolioId: number, id: string): Loan {
  getPortfolio(store, portfolioId);
  const found = findLoan(store, portfolioId, id);
  if (found === undefined) throw new NotFoundError(`This portfolio has no loan with the ID ${quoted(id)}.`);
  return found.loan;
}

function freeId(store: Store, portfolioId: number): string {
  for (let number = getPortfolio(store, portfolioId).loanCount + 1; ; number++) {
    const id = `L-${String(number).padStart(4, '0')}`;
    if (findLoan(store, portfolioId, id) === undefined) return id;
  }
}

/**
 * Adds a loan, or puts it in the place of the loan whose ID is `replaces`. Unlike an import it never overwrites another
 * loan that has the same ID. An empty ID gets a free one.
 */
export function saveLoan(store: Store, portfolioId: number, terms: Loan, replaces?: string): SavedLoan {
  return store.transaction(() => {
    const before = replaces === undefined ? undefined : getLoan(store, portfolioId, replaces);
    const loan = parseLoan({ ...asEdited(terms, before), id: terms.id === '' ? freeId(store, portfolioId) : terms.id });
    const { id } = loan;
    checkLoan(loan);
    if (id !== replaces && findLoan(store, portfolioId, id) !== undefined) {
      throw new InputError(`This portfolio already has a loan with the ID ${quoted(id)}. Choose another.`, 'id');
    }
    const remove = replaces === undefined || replaces === id ? [] : [replaces];
    return { id, changeId: changeLoans(store, portfolioId, { put: [loan], remove }).changeId };
  })();
}
