import { z } from 'zod';
import { parseDate } from '../../../dates/calendar.ts';
import { modelOf } from '../../../models/rates/market-model.ts';
import { periodsTo, scaled, valueToday } from '../../../monte-carlo/payoffs/claim.ts';
import { priceEuropeans } from '../../../monte-carlo/payoffs/european.ts';
import { priceBermudan } from '../exercise/bermudan.ts';
import { comingDate, dateField, field, notionalField, rateField } from '../fields.ts';
import { defineInstrument, runOf } from '../instrument.ts';
import { fixedLegShape, fixedPeriods, payerSwap } from '../legs.ts';

export const swaption = defineInstrument(
  {
    type: 'swaption',
    label: 'Swaption',
    help: 'The right to enter a swap at its start or, if Bermudan, the rest of it at the start of any of its periods.',
    schema: z.strictObject({
      side: field(z.enum(['payer', 'receiver']), {
        label: 'Side',
        kind: 'choice',
        example: 'payer',
        help: 'A payer pays the fixed rate.',
      }),
      exercise: field(z.enum(['european', 'bermudan']).default('european'), { label: 'Exercise', kind: 'choice' }),
      notional: notionalField,
      strike: rateField('Strike', 0.04),
      start: dateField('Start', '2Y'),
      maturity: dateField('Maturity', '7Y'),
      ...fixedLegShape,
    }),
    figures: {
      forwardRate: { label: 'Forward swap rate', unit: 'percent', help: 'The strike at which the swap is worth 0.' },
      annuity: { label: 'Annuity', unit: 'number', help: 'Today’s value of 1 a year on the fixed leg.' },
    },
  },
  (terms, pricing) => {
    const run = runOf(pricing);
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
  },
);
