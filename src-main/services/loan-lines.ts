import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Loan, LoanRow } from '../../src-engine/loans/loan.ts';
import type { Rejection } from '../../src-engine/loans/rejection.ts';
import type { LoanValuation } from '../../src-engine/pricing/results.ts';
import { NotFoundError } from '../errors.ts';
import { type TermLine, termLine } from '../shared/book/lines.ts';
import { loanAt, loanPages } from '../store/loans.ts';
import { getPortfolio } from '../store/portfolios.ts';
import { readRejected, readResult, readResults } from '../store/run-results.ts';
import { getRun } from '../store/runs.ts';
import type { Store } from '../store/store.ts';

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
  | 'currentRate'
  | 'firstYearCpr'
  | 'prepaysAtOnce'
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

function resultLine(loan: LoanValuation): ResultLine {
  const { row, balance, undrawn, accruedInterest, value, optionValue, price, gainWithinYear, duration, dv01 } = loan;
  const figures = { balance, undrawn, accruedInterest, value, optionValue, price, gainWithinYear, duration, dv01 };
  const notices = loan.notices.length > 0 ? loan.notices : undefined;
  const { currentRate, firstYearCpr, prepaysAtOnce } = loan;
  return {
    row,
    ...figures,
    currentRate,
    firstYearCpr,
    prepaysAtOnce,
    cancelWithinYear: loan.cancelByYear[0] ?? 0,
    notices,
  };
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
