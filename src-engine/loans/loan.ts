import { z } from 'zod';
import { isoDateSchema } from '../dates/calendar.ts';
import { validated } from '../errors.ts';
import { amount, LARGEST_AMOUNT, MOST_MONTHS } from './field-types.ts';
import {
  type AMORTIZATIONS,
  type DefaultedField,
  fieldsSchema,
  type FREQUENCIES,
  LOAN_FIELDS,
  type LoanField,
} from './fields.ts';

/** How an import came by a value that its file did not state. Stored loans hold these names, so none may be dropped. */
const BASES = [
  'filled',
  'partlyFilled',
  'penaltyAssumed',
  'floorAssumed',
  'lastPaymentDate',
  'fromBalance',
  'fromRemainingTerm',
  'endOfFixedRate',
  'interestOnly',
  'takenAsFixed',
  'letterGrade',
  'mappedGrade',
  'tenorFromResets',
  'fromInstalment',
] as const;

export type Basis = (typeof BASES)[number];
export type Frequency = (typeof FREQUENCIES)[number];
export type Amortization = (typeof AMORTIZATIONS)[number];

export const PERIOD_MONTHS: Readonly<Record<Frequency, number>> = {
  monthly: 1,
  quarterly: 3,
  semiannual: 6,
  annual: 12,
};

/** One line of a loan that lists its own payments. Amounts are in the loan's currency. */
const listedPaymentSchema = z.strictObject({
  date: isoDateSchema,
  interest: amount.min(-LARGEST_AMOUNT),
  principal: amount.min(0),
  /** What cancelling just after this payment costs in all. It overrides the clause. */
  redemption: amount.min(0).optional(),
  /** The gain that it takes to move the borrower on this date. It overrides `barrier`. */
  barrier: amount.min(0).optional(),
});

/** A loan as the user gave it. `LOAN_FIELDS` explains each field, and `completeTerms` fills in what is left out. */
export const loanSchema = fieldsSchema.extend({
  payments: z.array(listedPaymentSchema).min(1).max(MOST_MONTHS).optional(),
  /** The fields whose values were filled in or assumed at import. It bears on no figure. */
  assumed: z.partialRecord(fieldsSchema.keyof(), z.enum(BASES)).optional(),
});

/** A loan that is being typed needs no ID yet. */
export const draftSchema = loanSchema.extend({ id: z.string().max(200).default('') });

export type Loan = z.output<typeof loanSchema>;
export type FieldValue = NonNullable<Loan[LoanField]>;
export type ListedPayment = z.output<typeof listedPaymentSchema>;

/** Whether a field has the same value in two loans. A list counts by what it holds. */
export function sameValue(one: FieldValue | undefined, other: FieldValue | undefined): boolean {
  return one === other || (Array.isArray(one) && JSON.stringify(one) === JSON.stringify(other));
}

export type Defaults = Required<Pick<Loan, DefaultedField>>;

export const DEFAULTS = Object.fromEntries(
  Object.entries(LOAN_FIELDS).flatMap(([field, entry]) => ('default' in entry ? [[field, entry.default]] : [])),
) as Defaults;

/** A tape may have 250,000 rows, and compiled, the schema checks them several times as fast. */
let compiledSchema: typeof loanSchema | undefined;

/** Checks each field on its own. How they fit together is `resolveLoan`'s to check. */
export function parseLoan(value: unknown): Loan {
  return validated((compiledSchema ??= z.compile(loanSchema)), value, 'A loan');
}

/** A loan with its place in its file or portfolio. */
export interface LoanRow {
  /** Counted from 1, as the user sees it. */
  readonly row: number;
  readonly loan: Loan;
}
