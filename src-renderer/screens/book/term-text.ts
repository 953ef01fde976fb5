import type { Assumption } from '../../../src-engine/loans/assumptions.ts';
import { LOAN_FIELDS, type LoanField } from '../../../src-engine/loans/fields.ts';
import type { FieldValue } from '../../../src-engine/loans/loan.ts';
import { BASIS_WORDS } from '../../../src-main/shared/labels/assumptions.ts';
import { choiceName } from '../../../src-main/shared/labels/choices.ts';
import { format } from '../../lib/format.ts';
import { clauseText } from './columns.ts';

/** What one of a loan's fields can hold. */
export type TermValue = FieldValue | undefined;

/** The value of one of a loan's fields, as the user reads it. */
export function termText(field: LoanField, value: NonNullable<TermValue>): string {
  const { kind } = LOAN_FIELDS[field];
  if (Array.isArray(value)) {
    const entries = value.map(([date, figure]) =>
      kind === 'datedRates'
        ? `${termText('rate', figure)} from ${format.date(date)}`
        : `${termText('principal', figure)} on ${format.date(date)}`,
    );
    return entries.join('; ') || 'None';
  }
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') {
    if (kind === 'percent') return format.exactPercent(value, field === 'rate' ? 3 : 2);
    return kind === 'months' ? format.count(value, 'month') : format.number(value, 2);
  }
  if (kind === 'choice' || field === 'riskWeight') return choiceName(value);
  return kind === 'date' ? format.date(value) : kind === 'clause' ? clauseText(value) : value;
}

export function termOrNone(field: LoanField, value: TermValue): string {
  return value === undefined || value === '' ? 'not stated' : termText(field, value);
}

/** A value, and how it was come by if it is an assumption. */
export function termWithBasis(field: LoanField, value: TermValue, basis: Assumption['basis'] | undefined): string {
  return termOrNone(field, value) + (basis === undefined ? '' : `, ${BASIS_WORDS[basis]}`);
}
