// What a bank assumes to turn a loan's value into a return on its capital. No value depends on it.
import { z } from 'zod';
import { quoted } from '../errors.ts';
import { LARGEST_AMOUNT } from '../loans/field-types.ts';
import { riskWeightSchema } from '../loans/risk-weight.ts';
import { HIGHEST_MARGIN, LOWEST_MARGIN } from './credit.ts';
import { pointsSchema } from './curve.ts';

/** The range of each of the bank's shares. The return divides by the capital ratio, and the hurdle rate by 1 − the tax rate. */
export const BANK_RANGES = {
  runningCost: { min: 0, max: 0.2 },
  taxRate: { min: 0, max: 0.9 },
  capitalRatio: { min: 0.01, max: 1 },
  hurdle: { min: 0, max: 1 },
} as const;

function share({ min, max }: { min: number; max: number }): z.ZodNumber {
  const error = ({ input }: { input?: unknown }): string =>
    `must be from ${min * 100}% to ${max * 100}% (${min} to ${max} as a fraction), not ${quoted(input)}`;
  return z.number().min(min, { error }).max(max, { error });
}

export const bankSchema = z.strictObject({
  /** What the bank pays above the risk-free curve, by a loan's remaining term. */
  fundingSpread: pointsSchema(LOWEST_MARGIN, HIGHEST_MARGIN),
  /** A share of the balance a year. */
  runningCost: share(BANK_RANGES.runningCost),
  /** Of making one loan, in the market's currency. */
  upfrontCost: z.number().min(0).max(LARGEST_AMOUNT),
  taxRate: share(BANK_RANGES.taxRate),
  /** Capital as a share of risk-weighted assets. */
  capitalRatio: share(BANK_RANGES.capitalRatio),
  /** Of the loans that state none. */
  riskWeight: riskWeightSchema,
  /** The return on capital that the bank asks for, after tax. */
  hurdle: share(BANK_RANGES.hurdle),
  /** Some of the figures are made up. Whatever shows a return on them says so. */
  illustrative: z.boolean().optional(),
});

export type Bank = z.output<typeof bankSchema>;

/** The assumptions that are one figure each. */
export type BankFigure = Exclude<keyof Bank, 'fundingSpread' | 'illustrative'>;
