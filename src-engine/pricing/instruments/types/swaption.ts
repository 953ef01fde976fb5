import { z } from 'zod';
import { isoDateSchema, parseDate } from '../../../dates/calendar.ts';
import { modelOf } from '../../../models/rates/market-model.ts';
import { periodsTo, scaled, valueToday } from '../../../monte-carlo/payoffs/claim.ts';
import { priceEuropeans } from '../../../monte-carlo/payoffs/european.ts';
import { priceBermudan } from '../exercise/bermudan.ts';
import { instrument } from '../instrument.ts';
import { fixedLegShape, fixedPeriods, payerSwap } from '../legs.ts';
import { comingDate, notional, rateSchema } from '../terms.ts';

const shape = {
  side: z.enum(['payer', 'receiver']),
  exercise: z.enum(['european', 'bermudan']).default('european'),
  notional,
  strike: rateSchema,
  start: isoDateSchema,
  maturity: isoDateSchema,
  ...fixedLegShape,
};

export const swaption = instrument(shape, (terms, run) => {
  const { market } = run;
  const maturity = parseDate(terms.maturity);
  periodsTo(modelOf(market).tenor, maturity, 'maturity');
  const periods = fixedPeriods(comingDate(market, terms.start, 'start'), maturity, terms);
  const amount = terms.side === 'payer' ? terms.notional : -terms.notional;
  const entries = (terms.exercise === 'european' ? periods.slice(0, 1) : periods).map(({ start }, index) => ({
    expiry: start,
    flows: scaled(payerSwap(periods.slice(index), terms.strike), amount),
  }));
  const estimate = entries.length === 1 ? priceEuropeans(run, entries).total : priceBermudan(run, entries);
  const floating = valueToday(market, payerSwap(periods, 0));
  const annuity = floating - valueToday(market, payerSwap(periods, 1));
  return { ...estimate, forwardRate: floating / annuity, annuity };
});
