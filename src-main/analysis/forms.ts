import { z } from 'zod';
import { formatDate } from '../../src-engine/dates/calendar.ts';
import { tenorDate } from '../../src-engine/dates/tenor.ts';
import type { FieldKind } from '../../src-engine/loans/field-types.ts';
import { LOAN_FIELDS, type LoanField } from '../../src-engine/loans/fields.ts';
import type { ResolvedMarket } from '../../src-engine/market/resolve.ts';
import { rankedCredits } from '../../src-engine/validation/checks/variants.ts';
import type { FigureDescription } from '../shared/labels/figures.ts';
import { CONTROLS } from './controls.ts';

/** How a form shows a field. */
export interface Control {
  readonly label: string;
  /** A `json` field is typed as JSON. */
  readonly kind: FieldKind | 'number' | 'rating' | 'json';
  /** What a new form starts with. For a date it is a tenor, such as `5Y`; for a rating, `safest` or `middling`. */
  readonly example?: unknown;
  readonly help?: string;
}

/** Something that the user fills in: a type of instrument, or a set of charts. */
export interface Form {
  /** Names it in a file or a request. */
  readonly type: string;
  readonly label: string;
  /** One sentence on what it is. */
  readonly help: string;
  /** By a field's name, where its control differs from the usual one in `CONTROLS`. */
  readonly controls?: Readonly<Record<string, Partial<Control>>>;
  /** The fields of its `loan` that it shows, with their examples. */
  readonly loan?: Partial<Record<LoanField | 'payments', unknown>>;
  /** The numbers in its result beyond the value and its error. */
  readonly figures?: Readonly<Record<string, FigureDescription>>;
}

export interface FormField extends Control {
  /** Where its value goes. */
  readonly path: readonly string[];
  readonly required: boolean;
  readonly choices?: readonly string[];
}

/** A form as plain data, with examples that suit one market. */
export interface DrawnForm extends Omit<Form, 'controls' | 'loan'> {
  readonly fields: readonly FormField[];
}

function unwrapped(schema: z.core.$ZodType): z.core.$ZodType {
  return schema instanceof z.ZodOptional || schema instanceof z.ZodDefault ? unwrapped(schema.unwrap()) : schema;
}

function exampleIn(market: ResolvedMarket, { kind, example }: Control, required: boolean): unknown {
  if (kind === 'date' && typeof example === 'string') return formatDate(tenorDate(market.today, example));
  if (kind !== 'rating' || (example === undefined && !required)) return example;
  const ranked = rankedCredits(market);
  return ranked[example === 'safest' ? 0 : ranked.length >> 1]?.name;
}

function controlOf({ controls, loan }: Form, [first, name = first]: readonly [string, ...string[]]): Control {
  if (first !== 'loan' || name === 'payments') return { ...CONTROLS[name], ...controls?.[name] } as Control;
  const { label, kind, help } = LOAN_FIELDS[name as LoanField];
  return { label, kind: name === 'rating' ? name : kind, help, example: loan?.[name as LoanField] };
}

export function drawForm(form: Form & { readonly schema: z.ZodObject }, market: ResolvedMarket): DrawnForm {
  const fieldsOf = ({ shape }: z.ZodObject, parent: [string] | []): FormField[] =>
    Object.keys((parent[0] === 'loan' && form.loan) || shape).flatMap((name): FormField[] => {
      const schema = shape[name] as z.ZodType;
      const [inner, whenLeftOut] = [unwrapped(schema), schema.safeParse(undefined)];
      if (inner instanceof z.ZodObject) return fieldsOf(inner, [name]);
      const [path, required] = [[...parent, name] as const, !whenLeftOut.success];
      const control = controlOf(form, path);
      const choices = inner instanceof z.ZodEnum ? inner.options.map(String) : undefined;
      return [
        { ...control, path, required, example: exampleIn(market, control, required) ?? whenLeftOut.data, choices },
      ];
    });
  const { type, label, help, figures } = form;
  return { type, label, help, figures, fields: fieldsOf(form.schema, []) };
}
