import type { DrawnForm, FormField } from '../../../src-main/analysis/forms.ts';

/** What a form's controls hold, by `nameOf`. A `json` field holds its text. */
export type Draft = Record<string, unknown>;

/** The field as an error names it. */
export function nameOf({ path }: FormField): string {
  return path.join('.');
}

export function exampleDraft({ fields }: DrawnForm): Draft {
  return Object.fromEntries(
    fields.map((field) => [nameOf(field), field.kind === 'json' ? JSON.stringify(field.example) : field.example]),
  );
}

/** Text that is not JSON goes on as text, so that the field's own rule says what it should be. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** The draft as a file would hold it: nested, and without the fields that are empty. */
export function fieldsOf({ fields }: DrawnForm, draft: Draft): Record<string, unknown> {
  const whole: Draft = {};
  for (const field of fields) {
    const held = draft[nameOf(field)];
    const value = typeof held === 'string' ? held.trim() : held;
    if (value === undefined || value === '') continue;
    const parent = field.path.slice(0, -1).reduce((object, key) => (object[key] ??= {}) as Draft, whole);
    parent[field.path.at(-1) ?? ''] = field.kind === 'json' && typeof value === 'string' ? parsed(value) : value;
  }
  return whole;
}

/** The control that should show an error about `blamed`, which may lie within it, as a list's line does. */
export function blamedField({ fields }: DrawnForm, blamed: string | undefined): FormField | undefined {
  return fields.find((field) => `${blamed ?? ''}.`.startsWith(`${nameOf(field)}.`));
}

/** `message`, beginning with the control's label where it began with the name that a file uses. */
export function inFormWords(message: string, field: FormField): string {
  const name = [nameOf(field), field.path.at(-1) ?? ''].find((each) => message.startsWith(`${each} `));
  return name === undefined ? message : field.label + message.slice(name.length);
}
