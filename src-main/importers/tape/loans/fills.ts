import { assume } from '../../../../src-engine/loans/assumptions.ts';
import { LOAN_FIELDS, type LoanField, TAG_FIELDS } from '../../../../src-engine/loans/fields.ts';
import { settlePsa } from '../cells/psa.ts';
import { type Entry, PERIODS, type Role, ROLES } from '../roles.ts';

/** For each fill, the other cells that state the same term, which a value given for all rows must not override. */
const STATED_BY: Partial<Record<Role, readonly Role[]>> = {
  start: ['firstPayment'],
  maturity: ['termMonths', 'paymentCount', 'remainingMonths'],
  termMonths: ['maturity', 'paymentCount'],
  interestOnlyMonths: ['interestOnlyEnd', 'firstRepayment'],
  interestOnlyEnd: ['interestOnlyMonths', 'firstRepayment'],
  amortizationMonths: ['balloon', 'initialRepayment'],
  instalment: ['balloon'],
  firstReset: ['fixedMonths'],
  floor: ['indexFloor'],
  cap: ['lifetimeIncrease', 'caps'],
  periodicCap: ['caps'],
  psa: ['cpr'],
};

const PENALTIES = PERIODS.flatMap((period) => [`${period}End`, `${period}Months`] as const);

/** For each flag, the fills that its "no" rules out. */
const RULED_OUT_BY: readonly (readonly [Role, readonly Role[]])[] = [
  ['interestOnly', ['interestOnlyMonths', 'interestOnlyEnd', 'firstRepayment']],
  ['hasBalloon', ['balloon', 'amortizationMonths']],
  ['hasPenalty', ['premium', ...PENALTIES.filter((role) => !role.startsWith('lockout'))]],
];

/** The fills that go against no cell of a row. `refused` are the roles whose cells say "none". */
export function fillsAllowedBy(entry: Entry, refused: readonly Role[], fills: Entry): Entry {
  const isBullet = fills.amortization === 'bullet' || fills.amortization === 'interestOnly';
  const ruledOut: Role[] = [
    ...refused,
    ...RULED_OUT_BY.flatMap(([flag, roles]) => (entry[flag] === false ? roles : [])),
    ...(entry.interestOnly === false && isBullet ? (['amortization'] as const) : []),
  ];
  return ruledOut.length === 0 ? fills : fillsWithout(fills, (role) => ruledOut.includes(role));
}

/** These say how to read a row, whether to take it, or what to group it with. They are no term of a loan. */
const ABOUT_THE_ROW: readonly Role[] = [
  'asOf',
  'status',
  'repaidOn',
  'writtenOffOn',
  'termUnit',
  'currency',
  ...TAG_FIELDS,
];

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
    (role) =>
      !skip.includes(role) &&
      entry[role] === undefined &&
      !STATED_BY[role]?.some((other) => entry[other] !== undefined),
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
