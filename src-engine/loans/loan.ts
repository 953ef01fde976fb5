import { z } from 'zod';
import { isoDateSchema } from '../dates/calendar.ts';
import { DAY_COUNTS } from '../dates/day-count.ts';
import { quoted, validated } from '../errors.ts';

export const FREQUENCIES = ['monthly', 'quarterly', 'semiannual', 'annual'] as const;
export const AMORTIZATIONS = ['annuity', 'linear', 'bullet'] as const;
export const BEHAVIOURS = ['optimal', 'threshold'] as const;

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

export const MOST_MONTHS = 1200;
/** Up to here, whole cents are exact in a double. */
const LARGEST_AMOUNT = 1e13;

const amount = z.number().max(LARGEST_AMOUNT);
const months = z.int().max(MOST_MONTHS);

/** A rate or share. A value out of range is most often a percentage given for a fraction, so the message has both. */
function fraction(least: number, most: number): z.ZodNumber {
  const error = (issue: { input?: unknown }): string =>
    `must be from ${least * 100}% to ${most * 100}% (${least} to ${most} as a fraction), not ${quoted(issue.input)}`;
  return z.number().min(least, { error }).max(most, { error });
}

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

/** The fields that fit in one cell of a table or one control of a form. */
export const fieldsSchema = z.object({
  id: z.preprocess((id) => (typeof id === 'number' ? String(id) : id), z.string().min(1).max(200)),
  borrower: z.string().max(500).optional(),
  currency: z.string().max(10).optional(),
  principal: amount.min(0.01),
  rate: fraction(-0.2, 1).optional(),
  start: isoDateSchema.optional(),
  firstPayment: isoDateSchema.optional(),
  maturity: isoDateSchema.optional(),
  termMonths: months.min(1).optional(),
  frequency: z.enum(FREQUENCIES).optional(),
  amortization: z.enum(AMORTIZATIONS).optional(),
  amortizationMonths: months.min(1).optional(),
  interestOnlyMonths: months.min(0).optional(),
  instalment: amount.positive().optional(),
  dayCount: z.enum(DAY_COUNTS).optional(),
  balance: amount.min(0).optional(),
  prepayment: z.string().max(2000).optional(),
  anyDay: z.boolean().optional(),
  rating: z.string().min(1).max(200).optional(),
  recovery: fraction(0, 1).optional(),
  behaviour: z.enum(BEHAVIOURS).optional(),
  barrier: fraction(0, 1).optional(),
  cpr: fraction(0, 1).optional(),
  fee: fraction(0, 0.25).optional(),
  marketPrice: z.number().min(1).max(300).optional(),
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
export type ListedPayment = z.output<typeof listedPaymentSchema>;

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

/** A row that could not be read or valued. */
export interface Rejection {
  readonly row: number;
  readonly id: string;
  /** Empty where no one field is to blame. */
  readonly field: string;
  readonly message: string;
}
