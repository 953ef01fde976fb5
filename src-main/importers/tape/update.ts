import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../../src-engine/errors.ts';
import { assume } from '../../../src-engine/loans/assumptions.ts';
import { parseClause } from '../../../src-engine/loans/clauses/clause.ts';
import { ALTERNATIVES, LOAN_FIELD_NAMES, type LoanField, SCHEDULE_FIELDS } from '../../../src-engine/loans/fields.ts';
import { type Basis, type Loan, parseLoan, sameValue } from '../../../src-engine/loans/loan.ts';
import { lastClauseMonth } from '../../../src-engine/loans/payment-dates.ts';
import { completeTerms } from '../../../src-engine/loans/terms.ts';
import { overTerm } from '../../shared/labels/clauses.ts';

/** Under these the file gives a clause's periods, but not the size of its penalty. */
const UNSIZED: readonly (Basis | undefined)[] = ['penaltyAssumed', 'floorAssumed', 'partlyFilled'];

/** False too where the terms do not fit together, which the review then reports. */
function holds(check: () => boolean): boolean {
  try {
    return check();
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Whether a loan's clause and another have the same kinds of segment in the same months, whatever their percentages. */
function hasSamePeriods(loan: Loan, other: string): boolean {
  const terms = completeTerms(loan);
  const last = lastClauseMonth(terms);
  const periods = (text: string): unknown =>
    overTerm(
      parseClause(text, last).map((segment) => ({ ...segment, size: 0 })),
      last,
    );
  return isDeepStrictEqual(periods(terms.prepayment), periods(other));
}

/** Whether a stored value that the row does not hold can stand beside what it does hold. */
function fitsBeside(field: LoanField, stored: Loan, read: Loan): boolean {
  if (read.payments !== undefined) return stored.payments !== undefined || !SCHEDULE_FIELDS.includes(field);
  if (ALTERNATIVES[field] === undefined) return true;
  return holds(() => completeTerms({ ...read, [field]: stored[field] }).notices.length === 0);
}

/** Whether a field keeps its stored value: the row does not hold it, or only assumes what the user has stated. */
function stays(field: LoanField, stored: Loan, read: Loan): boolean {
  if (stored[field] === undefined) return false;
  if (read[field] === undefined) return fitsBeside(field, stored, read);
  const basis = read.assumed?.[field];
  if (basis === undefined || stored.assumed?.[field] !== undefined) return false;
  if (sameValue(read[field], stored[field])) return true;
  return (
    field === 'prepayment' && UNSIZED.includes(basis) && holds(() => hasSamePeriods(read, stored.prepayment ?? ''))
  );
}

/** A stored loan with what a file's row holds laid over it. It is `stored` itself if nothing changes. */
export function updatedLoan(stored: Loan, read: Loan): Loan {
  const fields: Partial<Loan> = { payments: read.payments };
  for (const field of LOAN_FIELD_NAMES) {
    const source = stays(field, stored, read) ? stored : read;
    const basis = source.assumed?.[field];
    Object.assign(fields, { [field]: source[field] });
    if (basis !== undefined) assume(fields, field, basis);
  }
  const loan = JSON.parse(JSON.stringify(parseLoan(fields))) as Loan;
  return isDeepStrictEqual(loan, stored) ? stored : loan;
}
