/** Of a change in value between two valuations, in the order in which they are applied. The split depends on it. */
export const CAUSES = [
  'gone',
  'time',
  'balances',
  'rates',
  'volatility',
  'credit',
  'ratings',
  'terms',
  'assumptions',
  'added',
] as const;

export type Cause = (typeof CAUSES)[number];

/** One loan's part in the change. A value is null in a valuation that lacks the loan. */
export interface LoanCauses {
  readonly id: string;
  readonly borrower?: string | undefined;
  readonly before: number | null;
  readonly after: number | null;
  readonly change: number;
  /** They add up to `change`. */
  readonly causes: Partial<Record<Cause, number>>;
}

/** Less than half a cent is rounding. */
const hasMoved = (change = 0): boolean => Math.abs(change) >= 0.005;

/** One cause's part in the change of a book, and how many loans it moved. */
export interface CauseTotal {
  readonly cause: Cause;
  readonly change: number;
  readonly loans: number;
}

/** Every cause, in order. */
export function causeTotals(loans: readonly LoanCauses[]): CauseTotal[] {
  return CAUSES.map((cause) => ({
    cause,
    change: loans.reduce((sum, { causes }) => sum + (causes[cause] ?? 0), 0),
    loans: loans.reduce((count, { causes }) => count + Number(hasMoved(causes[cause])), 0),
  }));
}

/** How many loans a list of the largest moves holds. */
export const MOST_MOVES = 50;

/** The loans that moved most, either way: by one `cause`, or in all. */
export function largestMoves(loans: readonly LoanCauses[], cause?: Cause): LoanCauses[] {
  const sizeOf = (loan: LoanCauses): number => Math.abs(cause === undefined ? loan.change : (loan.causes[cause] ?? 0));
  return loans
    .filter((loan) => hasMoved(sizeOf(loan)))
    .sort((one, other) => sizeOf(other) - sizeOf(one))
    .slice(0, MOST_MOVES);
}
