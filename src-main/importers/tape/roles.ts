import type { FieldEntry, FieldKind } from '../../../src-engine/loans/field-types.ts';
import { LOAN_FIELDS, type LoanField } from '../../../src-engine/loans/fields.ts';
import type { Amortization, Loan } from '../../../src-engine/loans/loan.ts';
import { INDEX_FIELDS } from '../../../src-engine/loans/rate-fields.ts';

export type RoleDescription = Pick<FieldEntry, 'label' | 'kind' | 'help' | 'choices'>;

interface StandIn extends RoleDescription {
  /** The loan's field that it bears on. */
  readonly field: LoanField;
}

const standIn = (label: string, kind: FieldKind, field: LoanField, help: string): StandIn => ({
  label,
  kind,
  field,
  help,
});

/** What tapes hold instead of a loan's own fields. */
const STAND_INS = {
  asOf: standIn('Reporting date', 'date', 'balance', 'The day on which the row was true.'),
  status: standIn('Status', 'text', 'balance', 'Loans that are repaid, cancelled or in default are left out.'),
  repaidOn: standIn('Date repaid', 'text', 'balance', 'Or yes or no. A loan so marked is left out.'),
  writtenOffOn: standIn('Date written off', 'text', 'balance', 'Or yes or no. A loan so marked is left out.'),
  rateType: standIn('Fixed or floating', 'text', 'rate', 'A floating rate needs an index and a spread.'),
  floats: standIn('Floats (yes or no)', 'flag', 'rate', 'A floating rate needs an index and a spread.'),
  isFixed: standIn('Fixed (yes or no)', 'flag', 'rate', 'A floating rate needs an index and a spread.'),
  revolves: standIn('Revolving (yes or no)', 'flag', 'rate', 'Revolving lines are left out.'),
  fixedUntil: standIn('Next reset', 'date', 'firstReset', 'The day until which the rate in force is fixed.'),
  fixedMonths: standIn('Fixed-rate period', 'months', 'firstReset', 'The months from the start to the first reset.'),
  indexFloor: standIn('Floor on the index', 'percent', 'floor', 'With the spread, it sets the floor.'),
  lifetimeIncrease: standIn('Lifetime increase', 'percent', 'cap', 'With the initial rate, it sets the cap.'),
  caps: standIn('Caps, as in 2/1/5', 'text', 'cap', 'The first, periodic and lifetime rises, in points.'),
  termUnit: standIn('Unit of the term', 'text', 'termMonths', 'Months or years, row by row.'),
  paymentCount: standIn('Number of payments', 'months', 'termMonths', 'With the frequency, it sets the term.'),
  remainingMonths: standIn('Remaining term', 'months', 'maturity', 'Months left from the reporting date.'),
  firstRepayment: standIn('First repayment', 'date', 'firstPayment', 'The first payment that repays principal.'),
  interestOnly: standIn('Interest only (yes or no)', 'flag', 'amortization', 'With no period given, yes is a bullet.'),
  interestOnlyEnd: standIn('Interest only until', 'date', 'interestOnlyMonths', 'The last day without repayments.'),
  balloon: standIn('Balloon', 'money', 'instalment', 'The principal left at maturity; it sets the instalment.'),
  hasBalloon: standIn('Has a balloon (yes or no)', 'flag', 'instalment', 'Yes needs a figure that sizes it.'),
  prepayable: standIn('May prepay (yes or no)', 'flag', 'prepayment', 'No means that the loan cannot be prepaid.'),
  hasPenalty: standIn('Has a penalty (yes or no)', 'flag', 'prepayment', 'No means open.'),
  lockoutEnd: standIn('Lockout until', 'date', 'prepayment', 'The last day on which the loan cannot be prepaid.'),
  lockoutMonths: standIn(
    'Lockout period',
    'months',
    'prepayment',
    'Months at the start in which the loan cannot be prepaid.',
  ),
  defeasanceEnd: standIn('Defeasance until', 'date', 'prepayment', 'The last day of defeasance.'),
  defeasanceMonths: standIn('Defeasance period', 'months', 'prepayment', 'Months of defeasance, after any lockout.'),
  yieldMaintenanceEnd: standIn('Yield maintenance until', 'date', 'prepayment', 'The last day of yield maintenance.'),
  yieldMaintenanceMonths: standIn('Yield maintenance period', 'months', 'prepayment', 'Its months, after any lockout.'),
  premiumEnd: standIn('Penalty until', 'date', 'prepayment', 'The last day on which prepaying costs a penalty.'),
  premiumMonths: standIn('Penalty period', 'months', 'prepayment', 'Months with a penalty, after any other period.'),
  premium: standIn('Penalty size', 'percent', 'prepayment', 'The penalty, as a share of the balance.'),
  openMonths: standIn('Open period', 'months', 'prepayment', 'Months at the end in which prepaying is free.'),
  psa: standIn(
    'Speed in PSA',
    'percent',
    'cpr',
    '100% PSA is a base prepayment speed of 6% a year, after a ramp of 30 months.',
  ),
} as const;

const OWN_FIELDS = Object.fromEntries(
  Object.entries(LOAN_FIELDS).map(([field, { label, kind, choices, help }]): [string, RoleDescription] => [
    field,
    { label, kind, choices, help },
  ]),
) as Record<LoanField, RoleDescription>;

/** What a column can stand for. */
export type Role = LoanField | keyof typeof STAND_INS;

export const ROLES: Readonly<Record<Role, RoleDescription & Partial<StandIn>>> = { ...OWN_FIELDS, ...STAND_INS };
export const ROLE_NAMES = Object.keys(ROLES) as readonly Role[];

/** A way of repaying as a tape words it. What the last three mean depends on further figures. */
export type Repayment = Amortization | 'balloon' | 'interestOnly' | 'partlyInterestOnly';

/** A row's cells once they are read. Dates are `YYYY-MM-DD`, and shares are fractions. */
export type Entry = Partial<
  Omit<Loan, 'amortization'> & { amortization: Repayment } & Record<
      'asOf' | 'fixedUntil' | 'firstRepayment' | `${'interestOnly' | Period}End`,
      string
    > &
    Record<'status' | 'repaidOn' | 'writtenOffOn' | 'rateType' | 'caps' | 'termUnit', string> &
    /** What stood in place of a rate or a spread, such as "SOFR + 2.5%". */
    Record<'rateWords', string> &
    Record<
      | 'balloon'
      | 'indexFloor'
      | 'lifetimeIncrease'
      | 'premium'
      | 'psa'
      | 'paymentCount'
      | `${'remaining' | 'fixed' | 'open' | Period}Months`,
      number
    > &
    Record<'floats' | 'isFixed' | 'revolves' | 'hasBalloon' | 'interestOnly' | 'prepayable' | 'hasPenalty', boolean>
>;

/** The parts of a clause whose end or length a tape may give, in their order. */
export const PERIODS = ['lockout', 'defeasance', 'yieldMaintenance', 'premium'] as const;
export type Period = (typeof PERIODS)[number];

/** Further names of roles, which flags and remembered mappings may hold. */
export const ALIASES: ReadonlyMap<string, Role> = new Map([
  ['margin', 'spread'],
  ['resets', 'resetMonths'],
]);

/** The roles that only a rate which resets has a use for. */
export const FLOATING_ROLES: readonly Role[] = [...INDEX_FIELDS, 'indexFloor', 'lifetimeIncrease', 'caps'];

const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');
const BY_OWN_NAME = new Map([...ROLE_NAMES.map((role) => [letters(role), role] as const), ...ALIASES]);

/** The role with this name, whatever its letter case and spacing. */
export function roleNamed(name: string): Role | undefined {
  return BY_OWN_NAME.get(letters(name));
}
