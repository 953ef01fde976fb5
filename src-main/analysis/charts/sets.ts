import { z } from 'zod';
import { firmToFitSchema } from '../../../src-engine/calibration/firm-fit.ts';
import { validated } from '../../../src-engine/errors.ts';
import { driverSchema } from '../../../src-engine/market/driver.ts';
import { CREDIT_STATES } from '../../../src-engine/market/rate-model.ts';
import { creditOf } from '../../../src-engine/market/resolve.ts';
import { firmSchema } from '../../../src-engine/models/firm/terms.ts';
import type { Run } from '../../../src-engine/monte-carlo/run.ts';
import { innerLoanSchema, ratingSchema } from '../../../src-engine/pricing/instruments/terms.ts';
import { forwardShape } from '../../../src-engine/pricing/instruments/types/loan-forward.ts';
import type { LineChart, Plot } from '../../shared/charts/chart.ts';
import { EXAMPLE_LOAN } from '../controls.ts';
import type { Control, Form } from '../forms.ts';
import { firmFitPlots, firmPlots } from './firm.ts';
import { cancellablePlots, forwardPlot } from './loans.ts';
import { pathPlots, schemePlots } from './paths.ts';
import { jumpPlots, migrationPlots } from './ratings.ts';

/** Charts that are drawn together from one form. */
export interface PlotSet extends Form {
  readonly schema: z.ZodObject;
  /** Checks `fields` and works the charts out, or throws an `InputError`. */
  draw(fields: unknown, run: Run): LineChart[];
}

function plotSet<Shape extends z.ZodRawShape>(
  form: Form,
  shape: Shape,
  draw: (terms: z.output<z.ZodObject<Shape>>, run: Run) => Plot[],
): PlotSet {
  const schema = z.strictObject(shape);
  const charts = (plots: Plot[]): LineChart[] => plots.map((plot) => ({ type: 'line', ...plot }));
  return { ...form, schema, draw: (fields, run) => charts(draw(validated(schema, fields, 'The form'), run)) };
}

const years = z.number().min(1).max(100);
const yearsOf = (example: number): Partial<Control> => ({
  label: 'Years',
  example,
  help: 'At most to the model’s horizon.',
});

export const PLOT_SETS: readonly PlotSet[] = [
  plotSet(
    {
      type: 'paths',
      label: 'Paths and fans',
      help: 'Rates, spreads and survival as the model moves them.',
      controls: { years: yearsOf(20), rating: { example: 'middling' } },
    },
    { years, rating: z.string().optional() },
    ({ years, rating }, run) => pathPlots(run, years, rating === undefined ? undefined : creditOf(run.market, rating)),
  ),
  plotSet(
    {
      type: 'schemes',
      label: 'Schemes',
      help: 'The four schemes for credit on the same random numbers. Rates keep the chosen scheme, and do not jump.',
      controls: { years: yearsOf(10), rating: { example: 'safest' } },
    },
    { years, rating: z.string(), creditState: z.enum(CREDIT_STATES), stepMonths: z.int().min(1).max(12) },
    ({ years, rating, creditState, stepMonths }, run) =>
      schemePlots({ ...run, stepDays: 31 * stepMonths }, years, creditOf(run.market, rating), creditState),
  ),
  plotSet(
    {
      type: 'forward',
      label: 'Loan forward',
      help: 'The same loan, starting later and later, with one and with two parties who can default.',
      loan: { ...EXAMPLE_LOAN, termMonths: 60 },
    },
    { ...forwardShape, lenderRating: z.string() },
    (terms, run) => [forwardPlot(run, terms)],
  ),
  plotSet(
    {
      type: 'cancellable',
      label: 'Prepayable loan',
      help: 'A loan from today against its coupon and against the refinancing threshold, for both kinds of borrower.',
      loan: { ...EXAMPLE_LOAN, termMonths: 120, prepayment: 'open', cpr: undefined, anyDay: undefined },
    },
    { loan: innerLoanSchema },
    ({ loan }, run) => cancellablePlots(run, { start: run.market.market.valuationDate, ...loan }),
  ),
  plotSet(
    {
      type: 'migration',
      label: 'Rating migration',
      help: 'Ratings over time, for a market with a transition matrix.',
      controls: { years: yearsOf(20) },
    },
    { years, rating: ratingSchema },
    ({ years, rating }, run) => migrationPlots(run, years, creditOf(run.market, rating)),
  ),
  plotSet(
    {
      type: 'jumps',
      label: 'Jumps',
      help: 'What a normal inverse Gaussian driver with these parameters does to options on the market’s rates, with the horizon cut to the fixing.',
      controls: { years: yearsOf(1) },
    },
    { years, alpha: z.number(), beta: z.number(), delta: z.number() },
    ({ years, ...jumps }, { market }) =>
      jumpPlots(market, years, validated(driverSchema, { type: 'nig', ...jumps }, 'The driver')),
  ),
  plotSet(
    {
      type: 'firm',
      label: 'Firm value',
      help: 'A firm’s spread and chance of default against the maturity of its debt.',
    },
    firmSchema.shape,
    (firm, run) => firmPlots(run, firm),
  ),
  plotSet(
    {
      type: 'firmFit',
      label: 'Firm value, fitted',
      help: 'The short rate fitted to the market’s curve, and the correlation to a rating’s zero bonds.',
      controls: { assets: { example: 120 } },
    },
    firmToFitSchema.shape,
    (terms, run) => firmFitPlots(run, terms),
  ),
];
