import { matcher } from '../../../src-main/shared/search.ts';
import type { QuoteSummary } from '../../../src-main/store/quotes.ts';

/** The quotes that have every word of `search` in their borrower, name, ID, rating, clause, market or booking. */
export function searchQuotes(quotes: readonly QuoteSummary[], search: string): QuoteSummary[] {
  const matches = matcher(search);
  return quotes.filter(({ borrower, name, loan, marketName, booking }) => {
    const booked = booking && `booked ${booking.loanId} ${booking.portfolioName}`;
    return matches([borrower, name, loan.id, loan.rating, loan.prepayment, marketName, booked].join(' '));
  });
}
