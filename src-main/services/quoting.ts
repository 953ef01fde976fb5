import { formatDate, parseDate } from '../../src-engine/dates/calendar.ts';
import { InputError, quoted } from '../../src-engine/errors.ts';
import { movedTo } from '../../src-engine/loans/move.ts';
import { checkLoan } from '../../src-engine/loans/resolve.ts';
import type { ShockSizes } from '../../src-engine/market/shocks.ts';
import type { Book, Durations, HurdleWay } from '../../src-engine/pricing/results.ts';
import type { SolvedSpread } from '../../src-engine/pricing/risk/spread.ts';
import type { Pool } from '../jobs/pool.ts';
import { addRisk } from '../jobs/risk.ts';
import type { JobControl } from '../jobs/task.ts';
import type { RatingOutlook } from '../jobs/tasks/valuation.ts';
import { type LoanRequest, quoteLoan, type RowsRequest, valueBook } from '../jobs/valuation.ts';

/** What starting later means for the lender. */
export interface ForwardQuote {
  /** Of the same loan if it started on the valuation date. */
  readonly spotFairRate: number | null;
  /** The loan's value to the lender if the borrower must take it, and holds it to maturity. */
  readonly forwardValue: number;
  /** What the lender can expect to lose if the borrower takes the loan only where it is then cheaper than a new one. */
  readonly lockCost: number;
  /** Of `lockCost`. */
  readonly standardError: number;
  readonly notices: readonly string[];
}

/** An option on one date is cheap to simulate, and noisier than a loan's value. */
const LEAST_LOCK_PATHS = 4096;

function asBook({ loan, ...rest }: LoanRequest): RowsRequest {
  return { ...rest, rows: [{ row: 1, loan }] };
}

/** The first of a loan's risk figures, which need far less simulating than the rest. */
export function loanDurations(pool: Pool, request: LoanRequest, control: JobControl): Promise<Durations> {
  return pool.run('valuation', 'durations', request, { ...control, interactive: true });
}

/** One loan as a book with its risk figures. Its spread to a price is `loanSpread`'s to find. */
export async function loanRisk(
  pool: Pool,
  request: LoanRequest & { readonly shockSizes?: ShockSizes },
  control: JobControl,
): Promise<Book> {
  const rows = asBook({ ...request, loan: { ...request.loan, marketPrice: undefined } });
  const book = await valueBook(pool, rows, control);
  const [fault] = book.rejected;
  if (fault !== undefined) throw new InputError(fault.message, fault.field);
  return addRisk(pool, rows, book, control);
}

/** The option-adjusted spread to the loan's `marketPrice`; null if no spread gives that price. */
export async function loanSpread(pool: Pool, request: LoanRequest, control: JobControl): Promise<SolvedSpread | null> {
  if (request.loan.marketPrice === undefined) throw new InputError('Give a price to find its spread.', 'marketPrice');
  const [spread] = await pool.run('valuation', 'solveSpreads', asBook(request), { ...control, interactive: true });
  return spread ?? null;
}

export function waysToHurdle(pool: Pool, request: LoanRequest, control: JobControl): Promise<HurdleWay[]> {
  return pool.run('valuation', 'ways', request, { ...control, interactive: true });
}

export function ratingOutlook(pool: Pool, request: LoanRequest, control: JobControl): Promise<RatingOutlook> {
  return pool.run('valuation', 'ratingOutlook', request, { ...control, interactive: true });
}

/** With a `lenderRating`, the lender too must survive to the start. */
export async function forwardQuote(
  pool: Pool,
  request: LoanRequest & { readonly lenderRating?: string },
  control: JobControl,
): Promise<ForwardQuote> {
  const { market, settings, loan, lenderRating } = request;
  const contract = checkLoan(loan);
  const { start } = contract.terms;
  if (start <= parseDate(market.valuationDate)) {
    throw new InputError(`The loan starts on ${formatDate(start)}, which is not after the valuation date.`, 'start');
  }
  const lockRequest = {
    market,
    settings: { ...settings, paths: Math.max(settings.paths, LEAST_LOCK_PATHS) },
    instruments: [{ type: 'loanOption', loan: { ...loan, id: 'lock' }, lenderRating }],
  };
  const spotRequest = { ...request, loan: { ...loan, ...movedTo(contract, market.valuationDate), balance: undefined } };
  const [{ instruments, rejected }, spot] = await Promise.all([
    pool.run('analysis', 'price', lockRequest, control),
    loan.payments === undefined ? quoteLoan(pool, spotRequest, control) : undefined,
  ]);
  const [lock] = instruments;
  if (lock === undefined) throw new InputError(rejected[0]?.message ?? `Loan ${quoted(loan.id)} has no rate lock.`);
  // Both instruments are valued for the borrower.
  return {
    spotFairRate: spot?.fairRate ?? null,
    forwardValue: -Number(lock.forwardValue),
    lockCost: lock.value,
    standardError: lock.standardError,
    notices: lock.notices ?? [],
  };
}
