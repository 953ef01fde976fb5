import { lacksRate } from '../../src-engine/loans/terms.ts';
import type { Means } from '../api/context.ts';
import type { ExportedFile } from '../jobs/exported-file.ts';
import type { Pool } from '../jobs/pool.ts';
import type { JobControl } from '../jobs/task.ts';
import { type LoanRequest, quoteAlternatives, quoteLoan } from '../jobs/valuation.ts';
import { type BookReportInput, type Entry, valuedEntries } from '../reports/documents/book/input.ts';
import { termSheetReport } from '../reports/documents/term-sheet.ts';
import type { Copy, Offer, QuotedLoan, TermSheetInput } from '../reports/documents/term-sheet/input.ts';
import type { Report } from '../reports/report.ts';
import { getLetterhead } from '../store/letterhead.ts';

/** All that a term sheet shows of one loan. */
async function quoteForSheet(pool: Pool, request: LoanRequest, copy: Copy, control: JobControl): Promise<QuotedLoan> {
  const quote = await quoteLoan(pool, request, control);
  const alternatives = copy === 'lender' ? await quoteAlternatives(pool, request, control) : undefined;
  return { loan: request.loan, quote, alternatives };
}

/** One loan's term sheet as a PDF, under the stored letterhead. */
export async function termSheet(
  { store, pool }: Means,
  request: LoanRequest & Omit<TermSheetInput, 'loans'>,
  control: JobControl,
): Promise<ExportedFile> {
  const loans = [await quoteForSheet(pool, request, request.copy, control)];
  const input = { ...request, loans, letterhead: getLetterhead(store) };
  return pool.run('reports', 'termSheet', input, { ...control, interactive: true });
}

/** A loan without a rate is offered at its fair one, to the thousandth of a per cent that the sheet prints. */
function offered({ loan, result: { fairRate } }: Entry): Entry['loan'] {
  if (!lacksRate(loan) || typeof fairRate !== 'number') return loan;
  return { ...loan, rate: Number(fairRate.toFixed(5)) };
}

/** A term sheet for each loan of a quoted book. */
export async function termSheets(
  pool: Pool,
  input: BookReportInput & Offer,
  copy: Copy,
  control: JobControl,
): Promise<Report> {
  const { market, settings, book, letterhead, expires } = input;
  const entries = valuedEntries(input);
  const loans: QuotedLoan[] = [];
  for (const entry of entries) {
    control.onProgress?.({ label: 'Making term sheets', done: loans.length, total: entries.length });
    const one = await quoteForSheet(pool, { market, settings, loan: offered(entry) }, copy, { signal: control.signal });
    loans.push({ ...one, quote: { ...one.quote, row: entry.result.row } });
  }
  return termSheetReport({ copy, loans, rejected: book.rejected, market, settings, letterhead, expires });
}
