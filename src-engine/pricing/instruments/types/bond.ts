import { z } from 'zod';
import { type Day, formatDate, parseDate } from '../../../dates/calendar.ts';
import { InputError } from '../../../errors.ts';
import { creditOf } from '../../../market/resolve.ts';
import { type Estimate, exact } from '../../../monte-carlo/estimate.ts';
import { onSurvival, valueToday } from '../../../monte-carlo/payoffs/claim.ts';
import type { Run } from '../../../monte-carlo/run.ts';
import { priceRatedBond } from '../credit-claims.ts';
import { dateField, notionalField, optionalRatingField, rateField } from '../fields.ts';
import { defineInstrument, runOf } from '../instrument.ts';
import { fixedLegShape, fixedPeriods } from '../legs.ts';

const shape = {
  notional: notionalField,
  maturity: dateField('Maturity', '5Y'),
  rating: optionalRatingField('Rating', 'The issuer’s. Without it the bond is free of default.'),
};

export interface PromisedPayment {
  readonly date: Day;
  readonly amount: number;
}

/** Recovery of Treasury: after a default, the recovery share of each payment still comes on its date. */
function priceBond(run: Run, payments: readonly PromisedPayment[], rating: string | undefined): Estimate {
  const { market } = run;
  const coming = payments.filter(({ date }) => date > market.today);
  if (coming.length === 0) {
    throw new InputError(`The bond has matured by the valuation date, ${formatDate(market.today)}.`, 'maturity');
  }
  const credit = rating === undefined ? undefined : creditOf(market, rating);
  if (credit && market.market.migration) return priceRatedBond(run, credit, coming);
  const recovery = credit?.recovery ?? 0;
  const flows = coming.flatMap(({ date, amount }) => [
    onSurvival((1 - recovery) * amount, date),
    { amount: recovery * amount, paid: date },
  ]);
  return exact(valueToday(market, flows, credit));
}

export const zeroBond = defineInstrument(
  {
    type: 'zeroBond',
    label: 'Zero bond',
    help: 'Pays the notional at maturity, or its recovery share then if the issuer has defaulted.',
    schema: z.strictObject(shape),
  },
  ({ notional, maturity, rating }, pricing) =>
    priceBond(runOf(pricing), [{ date: parseDate(maturity), amount: notional }], rating),
);

export const couponBond = defineInstrument(
  {
    type: 'couponBond',
    label: 'Coupon bond',
    help: 'A zero bond for each coupon and for the notional. Its value includes accrued interest.',
    schema: z.strictObject({
      ...shape,
      coupon: rateField('Coupon', 0.05),
      start: dateField('Start', '0D', 'The date from which the coupon dates roll.'),
      ...fixedLegShape,
    }),
  },
  (terms, pricing) => {
    const maturity = parseDate(terms.maturity);
    const coupons = fixedPeriods(parseDate(terms.start), maturity, terms).map(({ end, yearFraction }) => ({
      date: end,
      amount: terms.notional * terms.coupon * yearFraction,
    }));
    return priceBond(runOf(pricing), [...coupons, { date: maturity, amount: terms.notional }], terms.rating);
  },
);
