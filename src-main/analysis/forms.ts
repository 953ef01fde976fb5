import { z } from 'zod';
import { formatDate } from '../../src-engine/dates/calendar.ts';
import { tenorDate } from '../../src-engine/dates/tenor.ts';
import type { ResolvedMarket } from '../../src-engine/market/resolve.ts';
import { FIELD_WORDS, type FieldWords } from '../../src-engine/pricing/instruments/fields.ts';
import { rankedCredits } from '../../src-engine/validation/checks/variants.ts';
import type { FigureDescription } from '../shared/labels/figures.ts';

/** Something that the user fills in: a type of instrument, or a set of charts. */
export interface Form {
  /** Names it in a file or a request. */
  readonly type: string;
  readonly label: string;
  /** One sentence on what it is. */
  readonly help: string;
  /** Each field is described by `field`, so that a control can be drawn for it. */
  readonly schema: z.ZodObject;
  /** The numbers in its result beyond the value and its error. */
  readonly figures?: Readonly<Record<string, FigureDescription>>;
}

/** One control. */
export interface FormField extends FieldWords {
  /** Where its value goes. */
  readonly path: readonly string[];
  readonly required: boolean;
  readonly choices?: readonly string[];
}

/** A form as plain data, with examples that suit one market. */
export interface DrawnForm extends Omit<Form, 'schema'> {
  readonly fields: readonly FormField[];
}

function unwrapped(schema: z.core.$ZodType): z.core.$ZodType {
  return schema instanceof z.ZodOptional || schema instanceof z.ZodDefault ? unwrapped(schema.unwrap()) : schema;
}

function exampleIn(market: ResolvedMarket, { kind, example }: FieldWords, required: boolean): unknown {
  if (kind === 'date' && typeof example === 'string') return formatDate(tenorDate(market.today, example));
  if (kind !== 'rating' || (example === undefined && !required)) return example;
  const ranked = rankedCredits(market);
  return ranked[example === 'safest' ? 0 : ranked.length >> 1]?.name;
}

/** In the order in which they were described. Fields without words, such as a loan's `id`, have no control. */
function fieldsOf(
  object: z.ZodObject,
  market: ResolvedMarket,
  parent: readonly string[],
  needed: boolean,
): FormField[] {
  return Object.entries<z.ZodType>(object.shape).flatMap(([name, schema]): FormField[] => {
    const words = FIELD_WORDS.get(schema);
    if (words === undefined) return [];
    const path = [...parent, name];
    const inner = unwrapped(schema);
    const whenLeftOut = schema.safeParse(undefined);
    const required = needed && !whenLeftOut.success;
    if (words.kind === 'group' && inner instanceof z.ZodObject) return fieldsOf(inner, market, path, required);
    const example = exampleIn(market, words, required) ?? whenLeftOut.data;
    const choices = inner instanceof z.ZodEnum ? inner.options.map(String) : undefined;
    return [{ ...words, path, required, example, choices }];
  });
}

export function drawForm({ type, label, help, figures, schema }: Form, market: ResolvedMarket): DrawnForm {
  return { type, label, help, figures, fields: fieldsOf(schema, market, [], true) };
}
