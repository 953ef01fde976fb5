import { z } from 'zod';
import { isoDateSchema } from '../dates/calendar.ts';
import { quoted } from '../errors.ts';

export const MOST_MONTHS = 1200;
/** Up to here, whole cents are exact in a double. */
export const LARGEST_AMOUNT = 1e13;

/** How a value is read and shown. A `percent` is held as a fraction; a `price` is per 100. */
export type FieldKind =
  'text' | 'money' | 'percent' | 'price' | 'date' | 'months' | 'choice' | 'clause' | 'flag' | ListKind;

/** Lists of dates, each with a rate or with an amount. */
export type ListKind = 'datedRates' | 'datedAmounts';
export type DatedList = [date: string, value: number][];

export const isListKind = (kind: FieldKind): kind is ListKind => kind === 'datedRates' || kind === 'datedAmounts';

/** What a field may hold. */
export interface FieldType<Schema extends z.ZodType = z.ZodType> {
  readonly kind: FieldKind;
  readonly schema: Schema;
  readonly choices?: readonly string[];
}

export interface FieldEntry extends FieldType {
  readonly label: string;
  /** What earlier exports headed it with. */
  readonly formerLabel?: string;
  /** One sentence for a loan officer. */
  readonly help: string;
  /** Stands in where a loan is silent, and is then reported. */
  readonly default?: string | number;
  /** What an empty field means, where it has no default. */
  readonly whenEmpty?: string;
  /** The headers that name it in a tape, best first. `a/b` is either word, and a name after `?` is vague. */
  readonly headers: string;
}

type Optional<Schema extends z.ZodType> = FieldType<z.ZodOptional<Schema>>;

export function optional<Schema extends z.ZodType>(kind: FieldKind, schema: Schema): Optional<Schema> {
  return { kind, schema: schema.optional() };
}

export const amount = z.number().max(LARGEST_AMOUNT);
export const date = optional('date', isoDateSchema);
export const months = (least: number): Optional<z.ZodInt> => optional('months', z.int().min(least).max(MOST_MONTHS));
export const text = (least: number, most: number): Optional<z.ZodString> =>
  optional('text', z.string().min(least).max(most));

/** Text that is often a number, as a code is. */
export function nameSchema(least: number, most: number): z.ZodType<string> {
  return z.preprocess((name) => (typeof name === 'number' ? String(name) : name), z.string().min(least).max(most));
}

export function choice<Choice extends string>(choices: readonly Choice[]): Optional<z.ZodType<Choice, Choice>> {
  return { ...optional('choice', z.enum(choices)), choices };
}

export function datedList(kind: ListKind, value: z.ZodNumber): Optional<z.ZodType<DatedList, DatedList>> {
  const pair = z.tuple([isoDateSchema, value], 'must be a date and a number, as in ["2030-01-01", 0.05]');
  return optional(kind, z.array(pair).max(MOST_MONTHS));
}

/** A rate or share. A value out of range is most often a percentage given for a fraction, so the message has both. */
export function percent(least: number, most: number): Optional<z.ZodNumber> {
  const error = (issue: { input?: unknown }): string =>
    `must be from ${least * 100}% to ${most * 100}% (${least} to ${most} as a fraction), not ${quoted(issue.input)}`;
  return optional('percent', z.number().min(least, { error }).max(most, { error }));
}
