import { z } from 'zod';

/** A fault in what the user gave. Its message is a sentence for the user; any other error is a fault of ours. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The field to fix, as a dotted path, where one field is to blame. */
  readonly field: string | undefined;
  /** What that field may be, where only the input shows it. */
  readonly choices: readonly string[] | undefined;

  constructor(message: string, field?: string, choices?: readonly string[]) {
    super(message);
    this.field = field;
    this.choices = choices;
  }
}

/** What `work` gives, or the `InputError` that it throws. */
export function orInputError<Value>(work: () => Value): Value | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
};

/** A value as a message quotes it: short, and in quotes if it is text. */
export function quoted(value: unknown): string {
  const text = typeof value === 'number' || value === undefined ? String(value) : JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}

/** What follows a field's name in a message, for the faults that a schema does not word itself. */
function complaint(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${quoted(issue.input)}`;
    case 'invalid_value':
      return `must be one of ${issue.values.map(String).join(', ')}, not ${quoted(issue.input)}`;
    case 'too_small':
      return issue.origin === 'number'
        ? `must be ${issue.inclusive ? 'at least' : 'above'} ${String(issue.minimum)}, not ${quoted(issue.input)}`
        : `must have a length of at least ${String(issue.minimum)}`;
    case 'too_big':
      return issue.origin === 'number'
        ? `must be ${issue.inclusive ? 'at most' : 'below'} ${String(issue.maximum)}, not ${quoted(issue.input)}`
        : `must have a length of at most ${String(issue.maximum)}`;
    case 'unrecognized_keys':
      return `has no field named ${issue.keys.map(quoted).join(' or ')}`;
    default:
      return undefined;
  }
}

/** Checks `value` against `schema`, or throws its first fault. `subject` names the whole, as in "The market". */
export function validated<Schema extends z.ZodType>(schema: Schema, value: unknown, subject: string): z.output<Schema> {
  const plain = schema.safeParse(value);
  if (plain.success) return plain.data;
  // Parsing with our own wording is several times slower, so only a failure pays for it.
  const issue = schema.safeParse(value, { error: complaint }).error?.issues[0];
  const path = issue?.path.map(String) ?? [];
  const blamed = issue?.code === 'unrecognized_keys' ? [...path, ...issue.keys.slice(0, 1)] : path;
  throw new InputError(
    `${path.join('.') || subject} ${issue?.message ?? 'is not valid'}.`,
    blamed.join('.') || undefined,
  );
}

const shown = (bound: number): string => (Math.abs(bound) >= 1e7 ? bound.toExponential() : String(bound));

/** A model parameter. Its message gives the whole range, whichever end was passed. */
export function between(least: number, most: number): z.ZodNumber {
  const error = (issue: { input?: unknown }): string =>
    `must be from ${shown(least)} to ${shown(most)}, not ${quoted(issue.input)}`;
  return z.number().min(least, { error }).max(most, { error });
}
