import { setImmediate as nextTurn } from 'node:timers/promises';
import { formatDate } from '../../src-engine/dates/calendar.ts';
import { InputError } from '../../src-engine/errors.ts';
import { type Assumption, assumedAtImport } from '../../src-engine/loans/assumptions.ts';
import type { Loan, LoanRow, Rejection } from '../../src-engine/loans/loan.ts';
import { completeTerms, type DefaultsUsed } from '../../src-engine/loans/terms.ts';
import type { LoanValuation } from '../../src-engine/pricing/results.ts';
import { NotFoundError } from '../errors.ts';
import { loanAt, loanPages } from '../store/loans.ts';
import { getPortfolio } from '../store/portfolios.ts';
import { readRejected, readResult, readResults } from '../store/run-results.ts';
import { getRun } from '../store/runs.ts';
import type { Store } from '../store/store.ts';

/** What the table shows of a loan's terms. */
export interface TermLine extends Pick<Loan, 'id' | 'borrower' | 'principal' | 'rate' | 'rating' | 'prepayment'> {
  readonly row: number;
  /** Worked out from the term where the loan states none. */
  readonly maturity?: string;
  /** The fields that a default stands in for. */
  readonly defaults?: readonly (keyof DefaultsUsed)[];
  /** What was filled in or assumed at import; left out where nothing was. */
  readonly assumed?: readonly Assumption[];
}

/** What the table shows of a loan's result. */
export interface ResultLine extends Pick<
  LoanValuation,
  | 'row'
  | 'balance'
  | 'undrawn'
  | 'accruedInterest'
  | 'value'
  | 'optionValue'
  | 'price'
  | 'gainWithinYear'
  | 'duration'
  | 'dv01'
> {
  readonly cancelWithinYear: number;
  /** Left out where there are none. */
  readonly notices?: readonly string[];
}

export interface RunLines {
  readonly results: readonly ResultLine[];
  readonly rejected: readonly Rejection[];
}

/** What `keep` makes of each loan at `revision`, in order. The window is served between pages. */
export async function mapLoans<Kept>(
  store: Store,
  portfolioId: number,
  revision: number,
  keep: (row: LoanRow) => Kept,
): Promise<Kept[]> {
  const kept: Kept[] = [];
  for (const page of loanPages(store, portfolioId, revision)) {
    kept.push(...page.map(keep));
    await nextTurn();
  }
  return kept;
}

function termLine({ row, loan }: LoanRow): TermLine {
  const { id, borrower, principal, rate, rating } = loan;
  const line = { row, id, borrower, principal, rate, rating, assumed: loan.assumed && assumedAtImport(loan) };
  try {
    const { maturity, prepayment, defaults } = completeTerms(loan);
    const fields = Object.keys(defaults) as (keyof DefaultsUsed)[];
    return { ...line, prepayment, maturity: formatDate(maturity), defaults: fields };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Valuing rejects this loan and gives the reason; until then it shows as it was entered.
    return { ...line, prepayment: loan.prepayment, maturity: loan.maturity };
  }
}

function resultLine(loan: LoanValuation): ResultLine {
  const { row, balance, undrawn, accruedInterest, value, optionValue, price, gainWithinYear, duration, dv01 } = loan;
  const figures = { balance, undrawn, accruedInterest, value, optionValue, price, gainWithinYear, duration, dv01 };
  const notices = loan.notices.length > 0 ? loan.notices : undefined;
  return { row, ...figures, cancelWithinYear: loan.cancelByYear[0] ?? 0, notices };
}

export function termLines(store: Store, portfolioId: number, revision: number): Promise<TermLine[]> {
  return mapLoans(store, getPortfolio(store, portfolioId).id, revision, termLine);
}

export async function runLines(store: Store, runId: number): Promise<RunLines> {
  const run = getRun(store, runId);
  return { results: await readResults(store, run, resultLine), rejected: await readRejected(store, run) };
}

/** One loan as a run had it, in full. It has no result if the run rejected it. */
export interface RunLoan {
  readonly loan: Loan;
  readonly result: LoanValuation | null;
}

export async function runLoan(store: Store, runId: number, row: number): Promise<RunLoan> {
  const run = getRun(store, runId);
  const loan = loanAt(store, run.portfolioId, run.revision, row);
  if (loan === undefined) throw new NotFoundError('That loan was not in this run.');
  return { loan, result: (await readResult(store, run, row)) ?? null };
}
