import { formatDate, isoDateSchema, parseDate, yearsBetween } from '../../../dates/calendar.ts';
import { InputError } from '../../../errors.ts';
import { creditOf } from '../../../market/resolve.ts';
import { migrationNotices } from '../../../models/migration/stack.ts';
import { modelOf } from '../../../models/rates/market-model.ts';
import { periodsTo } from '../../../monte-carlo/payoffs/claim.ts';
import { type CreditTerm, priceCreditClaims } from '../credit-claims.ts';
import { instrument } from '../instrument.ts';
import { notional, rateSchema, ratingSchema } from '../terms.ts';

export const cds = instrument(
  { notional, maturity: isoDateSchema, spread: rateSchema, rating: ratingSchema },
  ({ spread, ...terms }, run) => {
    const { today, discount } = run.market;
    const [credit, maturity] = [creditOf(run.market, terms.rating), parseDate(terms.maturity)];
    if (maturity <= today)
      throw new InputError(`maturity must come after the valuation date, ${formatDate(today)}.`, 'maturity');
    const { tenor } = modelOf(run.market);
    const periods = tenor.dates.slice(0, periodsTo(tenor, maturity, 'maturity')).map((start, period) => {
      const end = Math.min(tenor.dates[period + 1]!, maturity);
      return { start, end, worth: terms.notional * discount(yearsBetween(today, end)) };
    });
    const protectionTerms = periods.flatMap(({ start, end, worth }): CreditTerm[] => [
      { date: end, onLoss: worth },
      { date: start, onLoss: -worth },
    ]);
    const premiumTerms = (rate: number): CreditTerm[] =>
      periods.map(({ start, end, worth }) => ({ date: end, onSurvival: rate * worth * yearsBetween(start, end) }));
    const claims = [[...protectionTerms, ...premiumTerms(-spread)], protectionTerms, premiumTerms(1)];
    const [swap, protection, annuity] = priceCreditClaims(run, credit, claims);
    return {
      ...swap!,
      fairSpread: protection!.value / annuity!.value,
      protection: protection!.value,
      premiums: spread * annuity!.value,
      ...migrationNotices(run.market, credit, maturity),
    };
  },
);
