import type { QuoteSummary } from '../../../src-main/store/quotes.ts';
import { folded } from '../../lib/folded.ts';

/** The quotes that have every word of `search` in their borrower, name, ID, rating, clause, market or booking. */
export function searchQuotes(quotes: readonly QuoteSummary[], search: string): QuoteSummary[] {
  const words = folded(search).split(/\s+/);
  return quotes.filter(({ borrower, name, loan, marketName, booking }) => {
    const booked = booking && `booked ${booking.loanId} ${booking.portfolioName}`;
    const text = folded([borrower, name, loan.id, loan.rating, loan.prepayment, marketName, booked].join(' '));
    return words.every((word) => text.includes(word));
  });
}
