import { z } from 'zod';
import { firmToFitSchema } from '../../../src-engine/calibration/market-fit.ts';
import { InputError, validated } from '../../../src-engine/errors.ts';
import { driverSchema } from '../../../src-engine/market/driver.ts';
import { CREDIT_STATES } from '../../../src-engine/market/rate-model.ts';
import { creditOf } from '../../../src-engine/market/resolve.ts';
import { firmSchema } from '../../../src-engine/models/firm/terms.ts';
import type { Run } from '../../../src-engine/monte-carlo/run.ts';
import { field, ratingField } from '../../../src-engine/pricing/instruments/fields.ts';
import { EXAMPLE_LOAN, loanField } from '../../../src-engine/pricing/instruments/loan-field.ts';
import { correlationField } from '../../../src-engine/pricing/instruments/types/loan-forward.ts';
import type { Form } from '../forms.ts';
import { firmFitPlots, firmPlots } from './firm.ts';
import { cancellablePlots, forwardPlot } from './loans.ts';
import { pathPlots, schemePlots } from './paths.ts';
import type { Plot } from './plot.ts';
import { jumpPlots, migrationPlots } from './ratings.ts';

/** Charts that are drawn together from one form. */
export interface PlotSet extends Form {
  /** Checks `fields` and works the charts out, or throws an `InputError`. */
  draw(fields: unknown, run: Run): Plot[];
}

function definePlots<Schema extends z.ZodObject>(
  form: Form & { schema: Schema },
  draw: (terms: z.output<Schema>, run: Run) => Plot[],
): PlotSet {
  return { ...form, draw: (fields, run) => draw(validated(form.schema, fields, 'The form'), run) };
}

function yearsField(example: number): z.ZodNumber {
  return field(z.number().min(1).max(100), {
    label: 'Years',
    kind: 'number',
    example,
    help: 'At most to the model’s horizon.',
  });
}

export const PLOT_SETS: readonly PlotSet[] = [
  definePlots(
    {
      type: 'paths',
      label: 'Paths and fans',
      help: 'Rates, spreads and survival as the model moves them.',
      schema: z.strictObject({
        years: yearsField(20),
        rating: field(z.string().optional(), { label: 'Rating', kind: 'rating', example: 'middling' }),
      }),
    },
    ({ years, rating }, run) => pathPlots(run, years, rating === undefined ? undefined : creditOf(run.market, rating)),
  ),
  definePlots(
    {
      type: 'schemes',
      label: 'Schemes',
      help: 'The four schemes for credit on the same random numbers. Rates keep the chosen scheme, and do not jump.',
      schema: z.strictObject({
        years: yearsField(10),
        rating: field(z.string(), { label: 'Rating', kind: 'rating', example: 'safest' }),
        creditState: field(z.enum(CREDIT_STATES), {
          label: 'Credit evolves',
          kind: 'choice',
          example: 'defaultableRate',
        }),
        stepMonths: field(z.int().min(1).max(12), {
          label: 'Longest step',
          kind: 'months',
          example: 3,
          help: 'Every tenor date is a step too.',
        }),
      }),
    },
    ({ years, rating, creditState, stepMonths }, run) =>
      schemePlots({ ...run, stepDays: 31 * stepMonths }, years, creditOf(run.market, rating), creditState),
  ),
  definePlots(
    {
      type: 'forward',
      label: 'Loan forward',
      help: 'The same loan, starting later and later, with one and with two parties who can default.',
      schema: z.strictObject({
        loan: loanField({ ...EXAMPLE_LOAN, termMonths: 60 }),
        lenderRating: field(z.string(), { label: 'Lender’s rating', kind: 'rating' }),
        spreadCorrelation: correlationField,
      }),
    },
    (terms, run) => {
      const { termMonths } = terms.loan;
      if (termMonths === undefined) throw new InputError('The term is missing.', 'loan.termMonths');
      return [forwardPlot(run, terms, termMonths)];
    },
  ),
  definePlots(
    {
      type: 'cancellable',
      label: 'Cancellable loan',
      help: 'A loan from today against its coupon and against the barrier, for both kinds of borrower.',
      schema: z.strictObject({
        loan: loanField({ ...EXAMPLE_LOAN, termMonths: 120, prepayment: 'open', cpr: undefined, anyDay: undefined }),
      }),
    },
    ({ loan }, run) => {
      const { rate } = loan;
      if (rate === undefined) throw new InputError('The rate is missing.', 'loan.rate');
      return cancellablePlots(run, { start: run.market.market.valuationDate, ...loan, rate });
    },
  ),
  definePlots(
    {
      type: 'migration',
      label: 'Rating migration',
      help: 'Ratings over time, for a market with a transition matrix.',
      schema: z.strictObject({ years: yearsField(20), rating: ratingField }),
    },
    ({ years, rating }, run) => migrationPlots(run, years, creditOf(run.market, rating)),
  ),
  definePlots(
    {
      type: 'jumps',
      label: 'Jumps',
      help: 'What a normal inverse Gaussian driver with these parameters does to options on the market’s rates, with the horizon cut to the fixing.',
      schema: z.strictObject({
        years: yearsField(1),
        alpha: field(z.number(), {
          label: 'Alpha',
          kind: 'number',
          example: 2,
          help: 'The lower, the heavier the tails.',
        }),
        beta: field(z.number(), { label: 'Beta', kind: 'number', example: 0.5, help: 'The skew.' }),
        delta: field(z.number(), {
          label: 'Delta',
          kind: 'number',
          example: 1.8,
          help: 'The variance is near delta ÷ alpha.',
        }),
      }),
    },
    ({ years, ...jumps }, { market }) =>
      jumpPlots(market, years, validated(driverSchema, { type: 'nig', ...jumps }, 'The driver')),
  ),
  definePlots(
    {
      type: 'firm',
      label: 'Firm value',
      help: 'A firm’s spread and chance of default against the maturity of its debt.',
      schema: firmSchema.strict(),
    },
    (firm, run) => firmPlots(run, firm),
  ),
  definePlots(
    {
      type: 'firmFit',
      label: 'Firm value, fitted',
      help: 'The short rate fitted to the market’s curve, and the correlation to a rating’s zero bonds.',
      schema: firmToFitSchema,
    },
    (terms, run) => firmFitPlots(run, terms),
  ),
];
