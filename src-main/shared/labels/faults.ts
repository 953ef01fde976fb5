import { LOAN_FIELD_NAMES, LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';

const LABELS = new Map<string, string>(LOAN_FIELD_NAMES.map((field) => [field, LOAN_FIELDS[field].label]));

/** The label of a loan's field. Any other name stays as it is. */
export const fieldLabel = (field: string): string => LABELS.get(field) ?? field;

/** A loan's fault for a screen or a report: a message that starts with a field's name starts with its label instead. */
export function faultInWords({ field = '', message }: { field: string | undefined; message: string }): string {
  return LABELS.has(field) ? message.replace(new RegExp(`^(loan\\.)?${field}\\b`), fieldLabel(field)) : message;
}
