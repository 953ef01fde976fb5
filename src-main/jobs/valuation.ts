import type { Book, LoanQuote, Quote, QuoteAlternatives } from '../../src-engine/pricing/results.ts';
import type { SolvedSpread } from '../../src-engine/pricing/risk/spread.ts';
import { type BookPart, combineParts } from '../../src-engine/pricing/totals.ts';
import { chunksOf, runPieces } from './chunks.ts';
import type { Pool } from './pool.ts';
import type { JobControl } from './task.ts';
import type { LoanRequest, MarketRequest, RowsRequest } from './tasks/valuation.ts';

export type { LoanRequest, RowsRequest };

/** The request in pieces for `workers`, with nothing in them that the workers do not need. */
export function piecesOf({ market, settings, behaviour, rows }: RowsRequest, workers: number): RowsRequest[] {
  return chunksOf(rows, workers).map((chunk) => ({ market, settings, behaviour, rows: chunk }));
}

/** Has every worker simulate while the caller reads a book. Whatever is wrong with the market, valuing the book will say. */
export function simulateAhead(pool: Pool, request: MarketRequest): void {
  for (let worker = 0; worker < pool.size; worker++)
    pool.run('valuation', 'simulateAhead', request).catch(() => undefined);
}

export function valueParts(pool: Pool, request: RowsRequest, control: JobControl): Promise<BookPart[]> {
  return runPieces(pool, 'Valuing loans', piecesOf(request, pool.size), control, (piece, own) =>
    pool.run('valuation', 'value', piece, own),
  );
}

export async function valueBook(pool: Pool, request: RowsRequest, control: JobControl = {}): Promise<Book> {
  return combineParts(await valueParts(pool, request, control));
}

export async function quoteBook(pool: Pool, request: RowsRequest, control: JobControl = {}): Promise<Book<LoanQuote>> {
  const parts = await runPieces(pool, 'Solving fair rates', piecesOf(request, pool.size), control, (piece, own) =>
    pool.run('valuation', 'solveFairRates', piece, own),
  );
  return combineParts(parts);
}

/** By row, for the loans that have one: the addition to the margin that gives the `marketPrice`. */
export async function solveSpreads(
  pool: Pool,
  label: string,
  request: RowsRequest,
  control: JobControl,
): Promise<Map<number, SolvedSpread>> {
  const solved = new Map<number, SolvedSpread>();
  await runPieces(pool, label, piecesOf(request, pool.size), control, async (piece, own) => {
    const spreads = await pool.run('valuation', 'solveSpreads', piece, own);
    piece.rows.forEach(({ row }, at) => spreads[at] && solved.set(row, spreads[at]));
  });
  return solved;
}

/** Throws an `InputError` that names the field if the loan cannot be valued. */
export function quoteLoan(pool: Pool, request: LoanRequest, control: JobControl = {}): Promise<Quote> {
  return pool.run('valuation', 'quote', request, { ...control, interactive: true });
}

export function quoteAlternatives(
  pool: Pool,
  request: LoanRequest,
  control: JobControl = {},
): Promise<QuoteAlternatives> {
  return pool.run('valuation', 'compare', request, { ...control, interactive: true });
}
