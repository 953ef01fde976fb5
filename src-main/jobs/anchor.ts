import type { LoanRow } from '../../src-engine/loans/loan.ts';
import type { Book } from '../../src-engine/pricing/results.ts';
import type { Pool } from './pool.ts';
import type { JobControl } from './task.ts';
import { type RowsRequest, solveSpreads } from './valuation.ts';

const NOT_ANCHORED = 'It is not anchored: no extra margin from −50% to 200% gives its price.';
const NO_PRICE = 'It is not anchored, since it has no price to anchor it to.';

/** Far finer than a price shows, and short enough to read in a form. */
const DECIMALS = 7;

/** By row: the extra margin at which a loan is worth its `marketPrice`. A loan that has none, or no such price, is left out. */
export async function anchorMargins(
  pool: Pool,
  request: RowsRequest,
  control: JobControl,
): Promise<Map<number, number>> {
  const rows = request.rows.flatMap(({ row, loan }) =>
    loan.marketPrice === undefined ? [] : { row, loan: { ...loan, extraMargin: undefined } },
  );
  const solved = await solveSpreads(pool, 'Anchoring loans to their prices', { ...request, rows }, control);
  return new Map([...solved].map(([row, { spread }]) => [row, Number(spread.toFixed(DECIMALS))]));
}

export function withMargins(rows: readonly LoanRow[], margins: ReadonlyMap<number, number>): LoanRow[] {
  return rows.map(({ row, loan }) => ({
    row,
    loan: margins.has(row) ? { ...loan, extraMargin: margins.get(row) } : loan,
  }));
}

/** The book of `rows`, with a notice on each loan that has none of the `margins`. */
export function withAnchorNotices(book: Book, rows: readonly LoanRow[], margins: ReadonlyMap<number, number>): Book {
  const unpriced = new Set(rows.flatMap(({ row, loan }) => (loan.marketPrice === undefined ? row : [])));
  const loans = book.loans.map((loan) =>
    margins.has(loan.row)
      ? loan
      : { ...loan, notices: [...loan.notices, unpriced.has(loan.row) ? NO_PRICE : NOT_ANCHORED] },
  );
  return { ...book, loans };
}
