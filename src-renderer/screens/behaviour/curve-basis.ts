import { monthsToReach, parseDate } from '../../../src-engine/dates/calendar.ts';
import { LONGEST_TYPICAL_MONTHS, SHORTEST_TYPICAL_MONTHS, type TypicalLoan } from '../../../src-engine/market/fits.ts';
import { ratingNamed } from '../../../src-engine/market/resolve.ts';
import type { Settings } from '../../../src-engine/monte-carlo/settings.ts';
import type { TermLine } from '../../../src-main/shared/book/lines.ts';
import type { StoredMarket } from '../../../src-main/store/markets.ts';

/** What an S-curve is plotted for. */
export interface CurveBasis {
  readonly marketId: number;
  readonly settings: Settings | undefined;
  readonly loan: Partial<TypicalLoan>;
}

/** The commonest rating of `loans`, and their middle time left in whole years. Undefined without a market. */
export function curveBasis(
  stored: StoredMarket | undefined,
  loans: readonly Pick<TermLine, 'rating' | 'maturity'>[],
  settings?: Settings,
): CurveBasis | undefined {
  if (stored === undefined) return undefined;
  const { id: marketId, market } = stored;
  const byRating = [...Map.groupBy(loans, ({ rating }) => rating)].sort(([, a], [, b]) => b.length - a.length);
  const rating = byRating.map(([name]) => ratingNamed(market, name)).find(Boolean);
  const maturities = loans.flatMap(({ maturity }) => maturity ?? []).sort();
  const middle = maturities[maturities.length >> 1];
  if (middle === undefined) return { marketId, settings, loan: { rating } };
  const years = Math.round(monthsToReach(parseDate(market.valuationDate), parseDate(middle)) / 12);
  const longest = Math.min(LONGEST_TYPICAL_MONTHS, 12 * Math.floor(market.rateModel.horizonYears));
  return {
    marketId,
    settings,
    loan: { rating, termMonths: Math.max(Math.min(12 * years, longest), SHORTEST_TYPICAL_MONTHS) },
  };
}
