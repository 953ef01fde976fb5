import type { Market } from '../../src-engine/market/market.ts';
import { NotFoundError } from '../errors.ts';
import type { QuoteLabels, QuoteRecord } from '../shared/saved-quote.ts';
import { now, type Store } from './store.ts';

export interface Booking {
  readonly portfolioId: number;
  readonly loanId: string;
}

export interface StoredBooking extends Booking {
  readonly portfolioName: string;
  /** False once the loan or its portfolio is deleted, or the loan has another ID. */
  readonly isHeld: boolean;
}

/** A quote keeps a copy of its market, so changing or deleting a market changes no quote. */
export interface SavedQuote extends QuoteRecord {
  readonly id: number;
  readonly booking: StoredBooking | null;
}

export interface QuoteChanges extends Partial<QuoteLabels> {
  readonly booking?: Booking | null;
  readonly deleted?: boolean;
}

/** For a list: without the bulk of its market. */
export interface QuoteSummary extends Omit<SavedQuote, 'market'> {
  readonly market: Pick<Market, 'valuationDate' | 'currency' | 'illustrative'>;
}

/** Each row is one quote as JSON. */
const SELECT = `
  SELECT json_object(
    'id', id, 'borrower', borrower, 'name', name, 'expires', expires, 'loan', json_set(loan, '$.borrower', borrower),
    'marketName', market_name, 'market', json(market), 'settings', json(settings), 'figures', json(figures),
    'version', version, 'madeUp', json(iif(made_up, 'true', 'false')), 'createdAt', created_at,
    'booking', json((
      SELECT json_object('portfolioId', id, 'portfolioName', name, 'loanId', quotes.loan_id, 'isHeld', json(iif(
        deleted_at IS NULL AND EXISTS (
          SELECT 1 FROM loans WHERE portfolio_id = portfolios.id AND loan_id = quotes.loan_id AND until_change IS NULL
        ), 'true', 'false')))
      FROM portfolios WHERE id = quotes.portfolio_id)))
  FROM quotes WHERE deleted_at IS NULL`;
const GONE = 'That quote no longer exists.';

/** In the order in which they were saved. */
export function listQuotes(store: Store): SavedQuote[] {
  const rows = store.prepare<[], string>(`${SELECT} ORDER BY created_at, id`).pluck().all();
  return rows.map((row) => JSON.parse(row) as SavedQuote);
}

export function summaryOf({ market: { valuationDate, currency, illustrative }, ...quote }: SavedQuote): QuoteSummary {
  return { ...quote, market: { valuationDate, currency, illustrative } };
}

export function getQuote(store: Store, id: number): SavedQuote {
  const row = store.prepare<[number], string>(`${SELECT} AND id = ?`).pluck().get(id);
  if (row === undefined) throw new NotFoundError(GONE);
  return JSON.parse(row) as SavedQuote;
}

export function createQuote(store: Store, record: QuoteRecord, booking?: Booking): SavedQuote {
  const { loan, market, settings, figures, madeUp } = record;
  const { lastInsertRowid } = store
    .prepare(
      `INSERT INTO quotes (borrower, name, expires, loan, market_name, market, settings, figures, version, made_up,
         portfolio_id, loan_id, created_at)
       VALUES (:borrower, :name, :expires, :loan, :marketName, :market, :settings, :figures, :version, :madeUp,
         :portfolioId, :loanId, :createdAt)`,
    )
    .run({
      ...record,
      loan: JSON.stringify({ ...loan, borrower: undefined }),
      market: JSON.stringify(market),
      settings: JSON.stringify(settings),
      figures: JSON.stringify(figures),
      madeUp: Number(madeUp),
      portfolioId: booking?.portfolioId ?? null,
      loanId: booking?.loanId ?? null,
    });
  return getQuote(store, Number(lastInsertRowid));
}

/** Changes each quote as it says: all of them, or none. */
export function updateQuotes(store: Store, edits: readonly (QuoteChanges & { readonly id: number })[]): void {
  store.transaction(() => {
    for (const { id, booking, deleted, borrower = null, name = null, expires = null } of edits) {
      const set = (columns: string, ...values: unknown[]): void => {
        const { changes } = store.prepare(`UPDATE quotes SET ${columns} WHERE id = ?`).run(...values, id);
        if (changes === 0) throw new NotFoundError(GONE);
      };
      set(
        'borrower = ifnull(?, borrower), name = ifnull(?, name), expires = ifnull(?, expires)',
        borrower,
        name,
        expires,
      );
      if (booking !== undefined) set('portfolio_id = ?, loan_id = ?', booking?.portfolioId, booking?.loanId);
      if (deleted !== undefined) set('deleted_at = ?', deleted ? now() : null);
    }
  })();
}
