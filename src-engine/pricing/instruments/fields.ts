import { z } from 'zod';
import { type Day, formatDate, isoDateSchema, parseDate } from '../../dates/calendar.ts';
import { InputError } from '../../errors.ts';
import type { FieldKind } from '../../loans/field-types.ts';
import type { ResolvedMarket } from '../../market/resolve.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import { periodsTo } from '../../monte-carlo/payoffs/claim.ts';

/** How a form shows a field. */
export interface FieldWords {
  readonly label: string;
  /** A `group` is an object of described fields; a `json` field is typed as JSON. */
  readonly kind: FieldKind | 'number' | 'rating' | 'group' | 'json';
  readonly help?: string;
  /** What a new form starts with. For a date it is a tenor, such as `5Y`; for a rating, `safest` or `middling`. */
  readonly example?: unknown;
}

export const FIELD_WORDS = z.registry<FieldWords>();

/** `schema` with the words for its form. It goes outermost, around `optional` and `default`. */
export function field<Schema extends z.ZodType>(schema: Schema, words: FieldWords): Schema {
  const own = schema.clone();
  FIELD_WORDS.add<z.ZodType>(own, words);
  return own;
}

export const notionalField = field(z.number().positive().max(1e13), {
  label: 'Notional',
  kind: 'money',
  example: 1_000_000,
});

export function rateField(label: string, example: number): z.ZodNumber {
  const error = 'must be a fraction from -0.2 to 1, such as 0.05 for 5%';
  return field(z.number().min(-0.2, error).max(1, error), { label, kind: 'percent', example });
}

export function dateField(label: string, example: string, help?: string): typeof isoDateSchema {
  return field(isoDateSchema, { label, kind: 'date', example, help });
}

export const ratingField = field(z.string().min(1), { label: 'Rating', kind: 'rating' });

export function optionalRatingField(label: string, help: string): z.ZodOptional<z.ZodString> {
  return field(z.string().min(1).optional(), { label, kind: 'rating', help });
}

/** The date of `name`, which may not come before the valuation date. */
export function comingDate({ today }: ResolvedMarket, text: string, name: string): Day {
  const date = parseDate(text, name);
  if (date < today) throw new InputError(`${name} is before the valuation date, ${formatDate(today)}.`, name);
  return date;
}

/** The tenor node that the date of `name` is. */
export function tenorNode(market: ResolvedMarket, text: string, name: string): number {
  const { tenor } = modelOf(market);
  const date = comingDate(market, text, name);
  const node = periodsTo(tenor, date, name);
  if (tenor.dates[node] === date) return node;
  const [before, after] = [formatDate(tenor.dates[node - 1]!), formatDate(tenor.dates[node]!)];
  throw new InputError(`${name} must be one of the model’s tenor dates; the nearest are ${before} and ${after}.`, name);
}
