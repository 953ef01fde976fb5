import { z } from 'zod';
import { isoDateSchema } from '../../../src-engine/dates/calendar.ts';
import { DAY_COUNTS } from '../../../src-engine/dates/day-count.ts';
import { BEHAVIOURS } from '../../../src-engine/loans/behaviour/fields.ts';
import { FREQUENCIES } from '../../../src-engine/loans/fields.ts';
import { COMPOUNDINGS } from '../../../src-engine/market/conventions.ts';
import { HIGHEST_MARGIN, LOWEST_MARGIN } from '../../../src-engine/market/credit.ts';
import { fitOptionsSchema, typicalLoanSchema } from '../../../src-engine/market/fits.ts';
import { currencySchema } from '../../../src-engine/market/market.ts';
import { DATE_ORDERS } from '../../shared/parse/dates.ts';
import { UNITS as TAPE_UNITS } from '../tape/options.ts';

export const CURVE_KINDS = ['treasury', 'ois', 'swap', 'zero', 'discount'] as const;
export const CREDIT_KINDS = ['spreads', 'yields', 'cds', 'defaults'] as const;
export const SWAPTION_TYPES = ['normal', 'lognormal'] as const;
export const UNITS = ['percent', 'bp', 'fraction'] as const;

/** What a file can be given for. */
export const FILE_ROLES = [
  'curve',
  'swaptions',
  'credit',
  'migration',
  'spreadVolatility',
  'prepayments',
  'rateSheet',
] as const;

/** Enough to confirm a volatility to about a tenth of a basis point. */
export const FITTING_PATHS = 4096;

export type FileRole = (typeof FILE_ROLES)[number];
export type CurveKind = (typeof CURVE_KINDS)[number];
export type CreditKind = (typeof CREDIT_KINDS)[number];
export type Unit = (typeof UNITS)[number];

/**
 * What the user says about the files, where they do not show it. A reader that needs an answer throws an `InputError`
 * whose field is its key here: the window then asks beside that control, and the command line names that flag.
 */
export const readingSchema = z
  .object({
    date: isoDateSchema,
    dateOrder: z.enum(DATE_ORDERS),
    currency: currencySchema,
    curveKind: z.enum(CURVE_KINDS),
    curveUnit: z.enum(UNITS),
    compounding: z.enum(COMPOUNDINGS),
    dayCount: z.enum(DAY_COUNTS),
    fixedFrequency: z.enum(FREQUENCIES),
    swaptionType: z.enum(SWAPTION_TYPES),
    swaptionUnit: z.enum(UNITS),
    shift: z.number().min(0).max(0.2),
    ...fitOptionsSchema.shape,
    creditKind: z.enum(CREDIT_KINDS),
    creditUnit: z.enum(UNITS),
    /** In years: later tenors of a credit table are left out. */
    creditHorizon: z.number().positive(),
    recovery: z.number().min(0).max(0.99),
    margin: z.number().min(LOWEST_MARGIN).max(HIGHEST_MARGIN),
    /** Whether the market keeps the ratings that a credit table lacks. */
    addCredit: z.boolean(),
    /** The tenor of the spreads in a history. */
    historyYears: z.number().min(0.25).max(30),
    /** Of option prices, as shares of the notional. */
    priceUnit: z.enum(UNITS),
    prepaymentUnit: z.enum(UNITS),
    incentiveUnit: z.enum(UNITS),
    behaviour: z.enum(BEHAVIOURS),
    ...typicalLoanSchema.shape,
    /** Of a rate sheet's bare numbers. */
    termUnit: z.enum(TAPE_UNITS.months),
    rateUnit: z.enum(UNITS),
  })
  .partial();

export type Reading = z.output<typeof readingSchema>;

/** Where in a file the figures are, if it holds several sets. A column may also be a series in a long list. */
export const placeSchema = z.object({ sheet: z.string().max(2000), column: z.string().max(2000) }).partial();
export type Place = z.output<typeof placeSchema>;

/** A reader that needs a place throws an `InputError` with a field such as `curve.sheet`, and with the choices. */
export const placesSchema = z.partialRecord(z.enum(FILE_ROLES), placeSchema);
export type Places = z.output<typeof placesSchema>;

/** The kinds of file whose readers can choose among columns. */
export const ROLES_WITH_COLUMNS: readonly FileRole[] = ['curve', 'swaptions', 'credit'];

/** Today on the user's calendar, as YYYY-MM-DD. */
export function localDate(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
