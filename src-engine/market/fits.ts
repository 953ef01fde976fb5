import { z } from 'zod';
import { tenorSchema } from '../dates/tenor.ts';
import { PRESET_KEYS } from '../loans/behaviour/fields.ts';
import { behaviourSchema } from '../loans/behaviour/presets.ts';
import { AMORTIZATIONS } from '../loans/fields.ts';

export const RATE_MODELS = ['lmm', 'hullWhite'] as const;

/** How the rate model is fitted to swaptions. */
export const fitOptionsSchema = z.object({
  model: z.enum(RATE_MODELS).default('lmm'),
  factors: z.int().min(1).max(10).default(3),
  /**
   * At-the-money quotes say nothing of skew, so it is not fitted. The default makes rates nearly normal, as they are
   * quoted. At 0.1, a right to cancel that is 100 bp out of the money would be worth some 7% less.
   */
  displacement: z.number().min(0).max(1).default(0.5),
  /** Quotes that expire sooner, or whose swap ends later, are shown but not fitted. */
  leastExpiryMonths: z.int().min(0).max(360).default(12),
  mostEndYears: z.int().min(1).max(100).default(30),
});

export type FitOptions = z.output<typeof fitOptionsSchema>;

export function fitOptionsOf(given: Partial<FitOptions> = {}): FitOptions {
  return fitOptionsSchema.parse(given);
}

/** A swaption's quote beside the model's figure. All are normal volatilities, in basis points a year. */
const fittedQuoteSchema = z.object({
  expiry: tenorSchema,
  swapMonths: z.int().min(1).max(1200),
  marketBp: z.number().positive(),
  /** By the approximation that the fit uses. */
  modelBp: z.number(),
  /** False for a quote outside the range that was fitted. */
  fitted: z.boolean(),
  /** For the few that were also priced by simulation. */
  simulatedBp: z.number().optional(),
  standardErrorBp: z.number().optional(),
});

export type FittedQuote = z.output<typeof fittedQuoteSchema>;

/** A calibration's errors, in normal volatility. */
export const volatilityFitSchema = z.object({
  rmsErrorBp: z.number(),
  maxErrorBp: z.number(),
  quotes: z.array(fittedQuoteSchema).max(5000).optional(),
});

export const [SHORTEST_TYPICAL_MONTHS, LONGEST_TYPICAL_MONTHS] = [24, 480];

/** The typical loan behind a table of prepayment rates. It is open to cancel, and pays monthly. */
export const typicalLoanSchema = z.object({
  rating: z.string().min(1).max(200),
  termMonths: z.int().min(SHORTEST_TYPICAL_MONTHS).max(LONGEST_TYPICAL_MONTHS),
  amortization: z.enum(AMORTIZATIONS),
});

export type TypicalLoan = z.output<typeof typicalLoanSchema>;

export const MOST_OBSERVED_RATES = 200;

/** A behaviour fitted to a bank's prepayment rates. It is a record: no loan follows it until a portfolio takes it over. */
export const prepaymentFitSchema = z.object({
  ...behaviourSchema.shape,
  /** The preset that the fit started from. Without one, only `barrier` and `cpr` were fitted. */
  from: z.enum(PRESET_KEYS).optional(),
  loan: typicalLoanSchema,
  /** Prepayment rates are shares a year. `incentive` is the loan's rate less today's rate for such a loan. */
  points: z
    .array(z.object({ incentive: z.number(), observed: z.number(), model: z.number() }))
    .max(MOST_OBSERVED_RATES),
  rmsError: z.number(),
  source: z.string().max(2000),
});

export type PrepaymentFit = z.output<typeof prepaymentFitSchema>;
