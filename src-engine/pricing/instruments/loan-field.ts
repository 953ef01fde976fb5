import { z } from 'zod';
import { InputError } from '../../errors.ts';
import { LOAN_FIELDS, type LoanField } from '../../loans/fields.ts';
import { type Loan, loanSchema } from '../../loans/loan.ts';
import { field } from './fields.ts';

/** What the forms for loans start with, dates aside. */
export const EXAMPLE_LOAN = {
  principal: 1_000_000,
  rate: 0.06,
  rating: 'middling',
  frequency: 'semiannual',
  amortization: 'bullet',
  dayCount: '30/360',
};

/**
 * A loan inside an instrument, with any of a tape's fields. Its form shows those that `shown` names, starting with the
 * values given there.
 */
export function loanField(shown: Partial<Record<LoanField | 'payments', unknown>>): z.ZodType<Loan> {
  const described = Object.entries(shown).map(([name, example]) => {
    const schema = loanSchema.shape[name as keyof Loan];
    if (name === 'payments') {
      const help = 'In place of the rate and maturity: a list of date, interest, principal, redemption and barrier.';
      return [name, field(schema, { label: 'Own payments', kind: 'json', help })] as const;
    }
    const { label, kind, help } = LOAN_FIELDS[name as LoanField];
    return [name, field(schema, { label, help, kind: name === 'rating' ? 'rating' : kind, example })] as const;
  });
  const own = Object.fromEntries(described);
  // A form follows the order of the keys, which the first spread sets.
  const shape = { ...own, ...loanSchema.shape, ...own, id: loanSchema.shape.id.default('loan') };
  return field(z.strictObject(shape), { label: 'Loan', kind: 'group' });
}

/** Runs `work`, and places any field that it blames under `loan`. */
export function withinLoan<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error.field?.startsWith('rateModel')) throw error;
    throw new InputError(error.message, error.field === undefined ? 'loan' : `loan.${error.field}`);
  }
}
