import { z } from 'zod';
import { InputError, quoted } from '../../src-engine/errors.ts';
import { asEdited, asStated } from '../../src-engine/loans/assumptions.ts';
import { splitAllowance } from '../../src-engine/loans/clauses/allowance.ts';
import { parseClause } from '../../src-engine/loans/clauses/clause.ts';
import { MOST_MONTHS } from '../../src-engine/loans/field-types.ts';
import { ALTERNATIVES, fieldsSchema, type LoanField } from '../../src-engine/loans/fields.ts';
import { type Loan, type LoanRow, parseLoan } from '../../src-engine/loans/loan.ts';
import { INDEX_FIELDS } from '../../src-engine/loans/rate-fields.ts';
import { completeTerms } from '../../src-engine/loans/terms.ts';
import { faultInWords } from '../shared/labels/faults.ts';
import { changeLoans, copyLoans, findLoan, type LoanChange, type LoanEdit, rowsChangedSince } from '../store/loans.ts';
import {
  createPortfolio,
  getPortfolio,
  listPortfolios,
  MOST_NAME_LENGTH,
  type Portfolio,
} from '../store/portfolios.ts';
import { latestRun, type Run } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import { type EngineChange, engineChangeBetween } from './engine-change.ts';
import { mapLoans } from './loan-lines.ts';
import { outOfDate, type OutOfDateCause } from './run-inputs.ts';

/** A portfolio with its latest results, and how far they still hold. */
export interface PortfolioState {
  readonly portfolio: Portfolio;
  readonly run: Run | null;
  readonly outOfDate: readonly OutOfDateCause[];
  /** The loans that were added or edited after the run. */
  readonly changedRows: readonly number[];
  /** Where the run renews one of another version, and nothing else has changed. */
  readonly engineChange?: EngineChange | undefined;
}

export function portfolioState(store: Store, id: number): PortfolioState {
  const portfolio = getPortfolio(store, id);
  const run = latestRun(store, id);
  if (run === undefined) return { portfolio, run: null, outOfDate: [], changedRows: [] };
  const changedRows = run.revision === portfolio.revision ? [] : rowsChangedSince(store, id, run.revision);
  const earlier = latestRun(store, id, run.id);
  const engineChange = earlier && engineChangeBetween(earlier, run);
  return { portfolio, run, outOfDate: outOfDate(store, portfolio, run), changedRows, engineChange };
}

function copyName(store: Store, name: string): string {
  const taken = new Set(listPortfolios(store).map((portfolio) => portfolio.name));
  for (let count = 1; ; count++) {
    const suffix = count === 1 ? ' (copy)' : ` (copy ${count})`;
    const candidate = name.slice(0, MOST_NAME_LENGTH - suffix.length) + suffix;
    if (!taken.has(candidate)) return candidate;
  }
}

/** A copy of a portfolio's loans and choices. Its runs stay with the original. */
export function duplicatePortfolio(store: Store, id: number): Portfolio {
  return store.transaction(() => {
    const original = getPortfolio(store, id);
    const copy = createPortfolio(store, { ...original, name: copyName(store, original.name) });
    copyLoans(store, id, copy.id);
    return getPortfolio(store, copy.id);
  })();
}

const sharedTermsSchema = fieldsSchema.omit({ id: true }).partial();

export const selectionEditSchema = z.object({
  ids: z.array(z.string().max(200)),
  set: sharedTermsSchema.default({}),
  /** Fields to empty, so that their defaults apply. */
  clear: z.array(sharedTermsSchema.keyof()).default([]),
});

type SelectionEdit = z.output<typeof selectionEditSchema>;

function edited(loan: Loan, { set, clear }: SelectionEdit): Loan {
  try {
    const withdrawn = Object.keys(set).map((field) => ALTERNATIVES[field as LoanField]);
    const gone = new Set<string | undefined>([
      ...clear,
      ...withdrawn,
      ...(clear.includes('index') ? INDEX_FIELDS : []),
    ]);
    const kept = Object.fromEntries(Object.entries(loan).filter(([field]) => !gone.has(field)));
    const result = asStated(parseLoan({ ...kept, ...set }), (field) => field in set);
    completeTerms(result);
    return result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`Loan ${quoted(loan.id)}: ${faultInWords(error)} No loan was changed.`, error.field);
  }
}

/** So many are looked up one by one. For more, the whole portfolio is read, with pauses in which the window is served. */
const FEW_LOANS = 1000;

/** Gives several loans the same terms, as one change: all of them, or none if one would no longer make sense. */
export async function editLoans(store: Store, id: number, asked: SelectionEdit): Promise<LoanChange> {
  const { prepayment } = asked.set;
  if (prepayment !== undefined) parseClause(prepayment, MOST_MONTHS);
  const isParted = prepayment !== undefined && asked.set.freeShare === undefined;
  const edit = isParted ? { ...asked, set: { ...asked.set, ...splitAllowance(prepayment) } } : asked;
  const chosen = new Set(edit.ids);
  const { revision } = getPortfolio(store, id);
  const change = (row: LoanRow | undefined): Loan | null =>
    row && chosen.has(row.loan.id) ? edited(row.loan, edit) : null;
  const loans =
    chosen.size <= FEW_LOANS
      ? [...chosen].map((loanId) => change(findLoan(store, id, loanId)))
      : await mapLoans(store, id, revision, change);
  const put = loans.filter((loan) => loan !== null);
  if (put.length < chosen.size || getPortfolio(store, id).revision !== revision) {
    throw new InputError('The portfolio has changed meanwhile, so no loan was edited. Select the loans again.');
  }
  return changeLoans(store, id, { put });
}

/** Puts and removes whole loans, as one change. */
export function putLoans(store: Store, id: number, { put = [], remove }: LoanEdit): LoanChange {
  const edited = put.map((loan) => (loan.assumed ? asEdited(loan, findLoan(store, id, loan.id)?.loan) : loan));
  return changeLoans(store, id, { put: edited, remove });
}
