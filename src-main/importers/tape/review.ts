import { formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
import { parseClause } from '../../../src-engine/loans/clauses/clause.ts';
import type { LoanField } from '../../../src-engine/loans/fields.ts';
import type { Loan, LoanRow } from '../../../src-engine/loans/loan.ts';
import { type Rejection, rejectionOf } from '../../../src-engine/loans/rejection.ts';
import { lastClauseMonth } from '../../../src-engine/loans/payment-dates.ts';
import { completeTerms, type DefaultsUsed } from '../../../src-engine/loans/terms.ts';
import { Changes, type TermChanges } from './changes.ts';
import type { TapeContext } from './options.ts';
import type { Tape } from './read-tape.ts';

const LOANS_SHOWN = 100;

/** The terms that bear on a value and that a tape may well lack. */
const FILLABLE = ['rating', 'prepayment', 'frequency', 'amortization', 'dayCount'] as const satisfies LoanField[];
export type Fillable = (typeof FILLABLE)[number];

/** What a user should see of a tape's loans before they are stored. */
export interface Review {
  readonly loanCount: number;
  /** The first loans, with their start and maturity worked out. */
  readonly firstLoans: readonly LoanRow[];
  readonly rejected: readonly Rejection[];
  /** To check against the file's own totals. `balance` is undefined if no loan states one. */
  readonly totals: { readonly principal: number; readonly balance: number | undefined };
  /** How many loans leave each term out. */
  readonly lacking: Readonly<Record<Fillable, number>>;
  /** What then stands in for it. */
  readonly defaults: DefaultsUsed;
  /** How many have matured or been repaid by the valuation date. */
  readonly ended: number;
  /** Old and new values of the loans that the portfolio already holds. */
  readonly changes: readonly TermChanges[];
}

/** Sorts a tape's loans into those that can be stored and those whose terms do not fit together. */
export function reviewTape(tape: Tape, context: TapeContext): { loans: Loan[]; review: Review } {
  const today = parseDate(context.today);
  const loans: Loan[] = [];
  const firstLoans: LoanRow[] = [];
  const rejected = [...tape.rejected];
  const lacking = { rating: 0, prepayment: 0, frequency: 0, amortization: 0, dayCount: 0 };
  const defaults: DefaultsUsed = {};
  const changes = new Changes();
  let ended = 0;
  for (const { row, loan } of tape.loans) {
    try {
      const terms = completeTerms(loan);
      parseClause(terms.prepayment, lastClauseMonth(terms));
      const dates = { start: formatDate(terms.start), maturity: formatDate(terms.maturity) };
      if (loans.push(loan) <= LOANS_SHOWN) firstLoans.push({ row, loan: { ...loan, ...dates } });
      const stored = context.storedLoan?.(loan.id);
      if (stored !== undefined) changes.add(stored, loan);
      Object.assign(defaults, terms.defaults);
      for (const field of FILLABLE) if (loan[field] === undefined) lacking[field]++;
      if (terms.maturity <= today || (loan.balance === 0 && terms.start <= today)) ended++;
    } catch (error) {
      rejected.push(rejectionOf(row, loan.id, error));
    }
  }
  const sum = (field: 'principal' | 'balance'): number => loans.reduce((total, loan) => total + (loan[field] ?? 0), 0);
  const hasBalances = loans.some(({ balance }) => balance !== undefined);
  const totals = { principal: sum('principal'), balance: hasBalances ? sum('balance') : undefined };
  rejected.sort((a, b) => a.row - b.row);
  const review = { loanCount: loans.length, firstLoans, rejected, totals, lacking, defaults, ended };
  return { loans, review: { ...review, changes: changes.all } };
}
