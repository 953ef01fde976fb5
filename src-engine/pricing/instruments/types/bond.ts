import { formatDate, isoDateSchema, parseDate } from '../../../dates/calendar.ts';
import { InputError } from '../../../errors.ts';
import { creditOf } from '../../../market/resolve.ts';
import { migrationNotices } from '../../../models/migration/stack.ts';
import { type Estimate, exact } from '../../../monte-carlo/estimate.ts';
import { type Flow, scaled, valueToday } from '../../../monte-carlo/payoffs/claim.ts';
import type { Run } from '../../../monte-carlo/run.ts';
import { priceCreditClaims } from '../credit-claims.ts';
import { instrument } from '../instrument.ts';
import { fixedLegShape, fixedPeriods, payerSwap } from '../legs.ts';
import { notional, rateSchema, ratingSchema } from '../terms.ts';

const shape = { notional, maturity: isoDateSchema, rating: ratingSchema.optional() };

/** Recovery of Treasury: after a default, each payment's recovery share, that of the last rating, still comes on its date. */
function priceBond(run: Run, payments: readonly Flow[], rating: string | undefined): Estimate {
  const { market } = run;
  const coming = payments.filter(({ paid }) => paid > market.today);
  if (coming.length === 0) {
    throw new InputError(`The bond has matured by the valuation date, ${formatDate(market.today)}.`, 'maturity');
  }
  const riskFree = valueToday(market, coming);
  if (rating === undefined) return exact(riskFree);
  const credit = creditOf(market, rating);
  const losses = coming.map((flow) => ({ date: flow.paid, onLoss: valueToday(market, [flow]) }));
  const loss = priceCreditClaims(run, credit, [losses])[0]!;
  return { ...loss, value: riskFree - loss.value, ...migrationNotices(market, credit, coming.at(-1)!.paid) };
}

export const zeroBond = instrument(shape, (terms, run) =>
  priceBond(run, [{ paid: parseDate(terms.maturity), amount: terms.notional }], terms.rating),
);

export const couponBond = instrument(
  { ...shape, coupon: rateSchema, start: isoDateSchema, ...fixedLegShape },
  (terms, run) => {
    const periods = fixedPeriods(parseDate(terms.start), parseDate(terms.maturity), terms);
    // What a receiver swap gets, without the notional that it gives at the start.
    return priceBond(run, scaled(payerSwap(periods, terms.coupon).slice(1), -terms.notional), terms.rating);
  },
);
