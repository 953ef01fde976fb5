import { assume } from '../../../../src-engine/loans/assumptions.ts';
import { ALTERNATIVES, LOAN_FIELDS, type LoanField, TAG_FIELDS } from '../../../../src-engine/loans/fields.ts';
import { settlePsa } from '../cells/psa.ts';
import { type Entry, type Role, ROLES } from '../roles.ts';

/** Fields that another of the row's fields already settles, so that a value given for all rows must not override it. */
const SETTLED_BY: Partial<Record<keyof Entry, keyof Entry>> = { ...ALTERNATIVES, start: 'firstPayment', psa: 'cpr' };

/** These say how to read a row, whether to take it, or what to group it with. They are no term of a loan. */
const ABOUT_THE_ROW: readonly Role[] = ['asOf', 'status', 'termUnit', 'currency', ...TAG_FIELDS];

export function isLoanField(role: string): role is LoanField {
  return role in LOAN_FIELDS;
}

/** The term of a loan that a value given for `role` goes into, if any. */
export function termFilledBy(role: Role): LoanField | undefined {
  if (ABOUT_THE_ROW.includes(role)) return undefined;
  if (isLoanField(role)) return role;
  return ROLES[role].field === 'rate' ? undefined : ROLES[role].field;
}

/** Gives `entry` each of the `fills` that it lacks, but for those to `skip`, and marks its own fields as filled in. */
export function fill(entry: Record<string, unknown>, fills: Entry, skip: readonly Role[] = []): void {
  const lacking = (Object.keys(fills) as Role[]).filter(
    (role) => !skip.includes(role) && entry[role] === undefined && entry[SETTLED_BY[role] ?? role] === undefined,
  );
  for (const role of lacking) {
    entry[role] = fills[role];
    if (isLoanField(role) && termFilledBy(role) !== undefined) assume(entry, role, 'filled');
  }
  if (!lacking.includes('psa')) return;
  settlePsa(entry);
  assume(entry, 'cpr', 'filled');
}

export function fillsWithout(fills: Entry, isLeftOut: (role: Role) => boolean): Entry {
  return Object.fromEntries(Object.entries(fills).filter(([role]) => !isLeftOut(role as Role)));
}
