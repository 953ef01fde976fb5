import type { LoanField } from './fields.ts';
import { type Basis, type FieldValue, type Loan, sameValue } from './loan.ts';
import type { DefaultsUsed } from './terms.ts';

/** A value that a loan is valued with, although neither its file nor its user stated it. */
export interface Assumption {
  readonly field: LoanField;
  readonly value: FieldValue;
  readonly basis: Basis | 'default';
}

/** The loans that share an assumption. `value` is undefined where it differs between them. */
export interface AssumptionUse extends Omit<Assumption, 'value'> {
  value: FieldValue | undefined;
  loans: number;
  balance: number;
}

/** Under these, many loans share each of a few values. The others give each loan its own. */
const COUNTED_BY_VALUE: ReadonlySet<Assumption['basis']> = new Set(['default', 'filled', 'letterGrade', 'mappedGrade']);

/** What was filled in or assumed when the loan was imported. */
export function assumedAtImport(loan: Partial<Loan>): Assumption[] {
  return (Object.entries(loan.assumed ?? {}) as [LoanField, Basis][]).flatMap(([field, basis]) => {
    const value = loan[field];
    return value === undefined ? [] : [{ field, value, basis }];
  });
}

export function assumedByDefault(defaults: DefaultsUsed): Assumption[] {
  return (Object.entries(defaults) as [LoanField, FieldValue | undefined][]).flatMap(([field, value]) =>
    value === undefined ? [] : [{ field, value, basis: 'default' }],
  );
}

/** Records on `loan` that a field's value is an assumption. */
export function assume(loan: Pick<Partial<Loan>, 'assumed'>, field: LoanField, basis: Basis): void {
  loan.assumed = { ...loan.assumed, [field]: basis };
}

/** `loan`, with the fields for which `isStated` holds no longer marked as assumed. */
export function asStated<Some extends Partial<Loan>>(loan: Some, isStated: (field: LoanField) => boolean): Some {
  if (loan.assumed === undefined) return loan;
  const left = assumedAtImport(loan).flatMap(({ field, basis }) => (isStated(field) ? [] : [[field, basis] as const]));
  return { ...loan, assumed: left.length === 0 ? undefined : Object.fromEntries(left) };
}

/** A loan after an edit: a value that the user has changed is the user's own. */
export function asEdited(loan: Loan, before: Loan | undefined): Loan {
  return before === undefined
    ? loan
    : asStated(loan, (field) => field in (before.assumed ?? {}) && !sameValue(loan[field], before[field]));
}

/** How many loans rest on each assumption, and with what balance, in the order in which they first come up. */
export function tallyAssumptions<Item>(
  items: Iterable<Item>,
  assumptionsOf: (item: Item) => readonly Assumption[],
  balanceOf: (item: Item) => number,
): AssumptionUse[] {
  const uses = new Map<string, AssumptionUse>();
  for (const item of items) {
    for (const { field, value, basis } of assumptionsOf(item)) {
      const key = `${field} ${basis} ${COUNTED_BY_VALUE.has(basis) ? String(value) : ''}`;
      const use = uses.get(key) ?? { field, value, basis, loans: 0, balance: 0 };
      if (!sameValue(use.value, value)) use.value = undefined;
      use.loans++;
      use.balance += balanceOf(item);
      uses.set(key, use);
    }
  }
  return [...uses.values()];
}
