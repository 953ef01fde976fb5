// How a row is read when the portfolio already holds its loan.
import { assume } from '../../../../src-engine/loans/assumptions.ts';
import { ALTERNATIVES, type LoanField } from '../../../../src-engine/loans/fields.ts';
import type { Loan } from '../../../../src-engine/loans/loan.ts';
import { UNSTATED_PENALTY } from '../cells/cell-readers.ts';
import type { Entry, Role } from '../roles.ts';
import { hasPeriods } from './clause-periods.ts';
import { fillsWithout, isLoanField, termFilledBy } from './fills.ts';

const ENDS: readonly Role[] = ['maturity', 'termMonths', 'paymentCount', 'remainingMonths'];

/** The fields that a row cannot be read without, each with the cells that would give it. */
const NEEDED_TO_READ: readonly (readonly [LoanField, readonly Role[]])[] = [
  ['principal', ['principal']],
  ['rate', ['rate']],
  ['index', ['index']],
  ['spread', ['spread']],
  ['frequency', ['frequency']],
  ['start', ['start']],
  ['firstPayment', ['firstPayment', 'firstRepayment']],
  ['maturity', ENDS],
  ['termMonths', ENDS],
];

function hasUnsizedPenalty({ prepayment, hasPenalty, premium, prepayable }: Entry): boolean {
  const isUnsized = prepayment === UNSTATED_PENALTY || (prepayment === undefined && hasPenalty === true);
  return isUnsized && premium === undefined && prepayable !== false;
}

/** A clause that the row contradicts, by saying that there is a penalty, counts as none. */
function clauseOf(stored: Loan, entry: Entry): string | undefined {
  return stored.prepayment === 'open' && hasUnsizedPenalty(entry) ? undefined : stored.prepayment;
}

/** The fills that still apply: those for the terms that the stored loan has no value for. */
export function fillsFor(fills: Entry, stored: Loan | undefined, entry: Entry = {}): Entry {
  if (stored === undefined) return fills;
  const values = { ...stored, prepayment: clauseOf(stored, entry) };
  return fillsWithout(fills, (role) => {
    const field = isLoanField(role) ? role : termFilledBy(role);
    // The row's own periods make its clause anew, and a filled part goes into that.
    if (field === undefined || (field === 'prepayment' && !isLoanField(role) && hasPeriods(entry))) return false;
    return (values[field] ?? values[ALTERNATIVES[field] ?? field]) !== undefined;
  });
}

/** Gives a row what its other cells are read against, where it lacks that and the stored loan has it. */
export function addStoredTerms(entry: Entry, stored: Loan | undefined): void {
  if (stored === undefined) return;
  const endsWithFixedRate = (entry.fixedUntil ?? entry.fixedMonths) !== undefined;
  const lacking = NEEDED_TO_READ.filter(([field, cells]) => {
    const isReadAnew = endsWithFixedRate && stored.assumed?.[field] === 'endOfFixedRate';
    return stored[field] !== undefined && !isReadAnew && cells.every((role) => entry[role] === undefined);
  }).map(([field]) => field);
  if (hasUnsizedPenalty(entry) && !hasPeriods(entry) && clauseOf(stored, entry) !== undefined)
    lacking.push('prepayment');
  if (lacking.includes('termMonths')) entry.termUnit = undefined;
  if (entry.rate === undefined) entry.payments ??= stored.payments;
  if (entry.interestOnly === false && stored.assumed?.amortization === 'interestOnly') entry.amortization ??= 'annuity';
  for (const field of lacking) {
    Object.assign(entry, { [field]: stored[field] });
    const basis = stored.assumed?.[field];
    if (basis !== undefined) assume(entry, field, basis);
  }
}
