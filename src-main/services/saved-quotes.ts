import { InputError, quoted } from '../../src-engine/errors.ts';
import { takenFromBook } from '../../src-engine/loans/behaviour/book.ts';
import type { Loan } from '../../src-engine/loans/loan.ts';
import type { Means } from '../api/context.ts';
import type { Pool } from '../jobs/pool.ts';
import type { JobControl } from '../jobs/task.ts';
import { type LoanRequest, quoteLoan } from '../jobs/valuation.ts';
import {
  type QuotedFigures,
  quotedFiguresSchema,
  type QuoteRecord,
  startingOn,
  termsAsOf,
} from '../shared/saved-quote.ts';
import { getMarket } from '../store/markets.ts';
import { getPortfolio } from '../store/portfolios.ts';
import { type Booking, createQuote, getQuote, type SavedQuote, updateQuotes } from '../store/quotes.ts';
import { now, type Store } from '../store/store.ts';
import { VERSION } from '../version.ts';
import { type SavedLoan, saveLoan } from './save-loan.ts';

type NewQuote = LoanRequest & Pick<QuoteRecord, 'borrower' | 'name' | 'expires' | 'marketName' | 'madeUp'>;

/** A saved quote as it would be made on another market. */
export type Repriced = Pick<QuoteRecord, 'loan' | 'figures'>;

export interface BookingRequest extends Booking {
  /** The day on which the loan is paid out. It must be given once the quoted one has passed. */
  readonly start?: string | undefined;
}

async function figuresOf(pool: Pool, request: LoanRequest, control: JobControl): Promise<QuotedFigures> {
  return quotedFiguresSchema.parse(await quoteLoan(pool, request, control));
}

/** The figures are worked out here, so that they are those of the very terms and market that are stored. */
export async function saveQuote({ store, pool }: Means, quote: NewQuote, control: JobControl): Promise<SavedQuote> {
  const { behaviour, ...record } = quote;
  const { market, settings } = record;
  const loan: Loan = { ...quote.loan, ...takenFromBook(quote.loan, behaviour) };
  const figures = await figuresOf(pool, { loan, market, settings }, control);
  control.signal?.throwIfAborted();
  return createQuote(store, { ...record, loan, figures, version: VERSION, createdAt: now() });
}

/** Stores nothing. */
export async function repriceQuote(
  pool: Pool,
  saved: SavedQuote,
  market: QuoteRecord['market'],
  control: JobControl,
): Promise<Repriced> {
  if (market.currency !== saved.market.currency) {
    throw new InputError(
      `The quote is in ${saved.market.currency}, but that market is in ${market.currency}.`,
      'marketId',
    );
  }
  const loan = termsAsOf(saved, market.valuationDate);
  return { loan, figures: await figuresOf(pool, { loan, market, settings: saved.settings }, control) };
}

/** Adds the quote's loan to a portfolio and marks the quote as booked: both, or neither. An empty ID gets a free one. */
export function bookQuote(store: Store, id: number, { portfolioId, loanId, start }: BookingRequest): SavedLoan {
  return store.transaction(() => {
    const { loan, market, booking } = getQuote(store, id);
    const { currency, marketId } = getPortfolio(store, portfolioId);
    if (booking?.isHeld) {
      throw new InputError(
        `The quote is already booked, as loan ${quoted(booking.loanId)} of ${quoted(booking.portfolioName)}.`,
      );
    }
    if (currency !== market.currency) {
      throw new InputError(`The quote is in ${market.currency}, but that portfolio is in ${currency}.`, 'portfolioId');
    }
    const today = marketId === null ? market.valuationDate : getMarket(store, marketId).market.valuationDate;
    if (start === undefined && loan.start !== undefined && loan.start < today) {
      throw new InputError(
        `The quoted start, ${loan.start}, has passed. Give the day on which the loan starts.`,
        'start',
      );
    }
    const saved = saveLoan(store, portfolioId, {
      ...(start === undefined ? loan : startingOn(loan, start)),
      id: loanId,
    });
    updateQuotes(store, [{ id, booking: { portfolioId, loanId: saved.id } }]);
    return saved;
  })();
}
