import type { BookBehaviour } from '../../../../src-engine/loans/behaviour/book.ts';
import type { Loan, LoanRow } from '../../../../src-engine/loans/loan.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import type { Settings } from '../../../../src-engine/monte-carlo/settings.ts';
import type { Projection } from '../../../../src-engine/pricing/projection/totals.ts';
import type { Book, FairRates, LimitValues, LoanValuation } from '../../../../src-engine/pricing/results.ts';
import { type BookLine, termLine } from '../../../shared/book/lines.ts';

export type Result = LoanValuation & Partial<FairRates> & LimitValues;

/** A run: what went in, and what came out. */
export interface BookReportInput {
  /** Of the portfolio or the tape. */
  readonly name: string;
  readonly book: Book<Result> & { readonly totals: Partial<Projection> };
  readonly rows: readonly LoanRow[];
  readonly market: Market;
  readonly settings: Settings;
  /** Of the loans that state none. */
  readonly behaviour?: BookBehaviour;
  /** Of the Loanwright that made the run. */
  readonly version: string;
  /** The loans are samples. */
  readonly madeUp?: boolean;
  /** What else must be read first, such as that the run is out of date. */
  readonly warnings?: readonly string[];
  /** The book's notices as the PDF and the workbook have them, where its own are worded for a terminal. */
  readonly printedNotices?: readonly string[];
  /** The CSV keeps the terms of rejected loans too, as the export of a stored portfolio must. */
  readonly keepRejected?: boolean;
  readonly locale?: string;
}

/** A loan beside its result. Only a rejected loan has none. */
export interface Entry<Outcome extends Result | undefined = Result> {
  readonly loan: Loan;
  readonly result: Outcome;
}

export function valuedEntries({ book, rows }: BookReportInput): Entry[] {
  const loans = new Map(rows.map(({ row, loan }) => [row, loan]));
  return book.loans.map((result) => {
    const loan = loans.get(result.row);
    if (loan === undefined) throw new RangeError(`The run has a result for row ${result.row}, but no loan.`);
    return { loan, result };
  });
}

/** The valued loans as the window lists them. */
export function linesOf(entries: readonly Entry[]): BookLine[] {
  return entries.map(({ loan, result }) => ({ terms: termLine({ row: result.row, loan }), result }));
}
