import { z } from 'zod';
import { isoDateSchema } from '../dates/calendar.ts';
import { bankSchema } from './bank.ts';
import { creditSchema } from './credit.ts';
import { zeroCurveSchema } from './curve.ts';
import { prepaymentFitSchema, volatilityFitSchema } from './fits.ts';
import { indexSchema } from './indices.ts';
import { migrationSchema } from './migration.ts';
import { rateModelSchema } from './rate-model.ts';
import { rateSheetSchema } from './rate-sheet.ts';

export const MARKET_PARTS = ['curve', 'rateModel', 'credit', 'migration'] as const;
export type MarketPart = (typeof MARKET_PARTS)[number];

const name = z.string().min(1).max(200);

export const currencySchema = z.string().regex(/^[A-Z]{3}$/, 'must be a code of three capitals, such as USD');

/** A market as its file holds it. `parseMarket` also checks that the parts fit together. */
export const marketSchema = z.object({
  valuationDate: isoDateSchema,
  currency: currencySchema,
  curve: zeroCurveSchema,
  rateModel: rateModelSchema,
  credit: z.record(name, creditSchema),
  /** Each replaces the built-in index of the same key. */
  indices: z.record(name, indexSchema).optional(),
  migration: migrationSchema.optional(),
  /** A bank's own grades, each mapped to a key of `credit`. */
  grades: z.record(name, name).optional(),
  /** The parts that are made up. Every screen and report that uses one says so. */
  illustrative: z.array(z.enum(MARKET_PARTS)).optional(),
  /** Where each part came from, in words. */
  sources: z.partialRecord(z.enum(MARKET_PARTS), z.string().max(2000)).optional(),
  /** What the user said of the curve's file, such as its `curveKind`. A month end reads the next file with the same answers. */
  curveReading: z.record(z.string().max(50), z.string().max(2000)).optional(),
  fit: volatilityFitSchema.optional(),
  prepaymentFit: prepaymentFitSchema.optional(),
  rateSheet: rateSheetSchema.optional(),
  /** With it, a quote has a return on capital. */
  bank: bankSchema.optional(),
});

export type Market = z.output<typeof marketSchema>;
