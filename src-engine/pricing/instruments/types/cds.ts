import { z } from 'zod';
import { formatDate, parseDate, yearsBetween } from '../../../dates/calendar.ts';
import { InputError } from '../../../errors.ts';
import { creditOf } from '../../../market/resolve.ts';
import { migrationNotices } from '../../../models/migration/report.ts';
import { modelOf } from '../../../models/rates/market-model.ts';
import { periodsTo } from '../../../monte-carlo/payoffs/claim.ts';
import { type CreditTerm, priceCreditClaims } from '../credit-claims.ts';
import { dateField, notionalField, rateField, ratingField } from '../fields.ts';
import { defineInstrument, runOf } from '../instrument.ts';

export const cds = defineInstrument(
  {
    type: 'cds',
    label: 'Credit default swap',
    help: 'For the buyer of protection: the loss at the end of the tenor period of default, against a spread for each period survived.',
    schema: z.strictObject({
      notional: notionalField,
      maturity: dateField('Maturity', '5Y'),
      spread: rateField('Spread', 0.01),
      rating: ratingField,
    }),
    figures: {
      fairSpread: { label: 'Fair spread', unit: 'percent', help: 'The spread at which the swap is worth nothing.' },
      protection: { label: 'Protection', unit: 'money', help: 'What the payment on default is worth today.' },
      premiums: { label: 'Premiums', unit: 'money', help: 'What the spread payments are worth today.' },
    },
  },
  ({ notional, spread, ...terms }, pricing) => {
    const run = runOf(pricing);
    const { today, discount } = run.market;
    const [credit, maturity] = [creditOf(run.market, terms.rating), parseDate(terms.maturity)];
    if (maturity <= today)
      throw new InputError(`maturity must come after the valuation date, ${formatDate(today)}.`, 'maturity');
    const { tenor } = modelOf(run.market);
    const periods = tenor.dates.slice(0, periodsTo(tenor, maturity, 'maturity')).map((start, period) => {
      const end = Math.min(tenor.dates[period + 1]!, maturity);
      return { start, end, worth: notional * discount(yearsBetween(today, end)) };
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
