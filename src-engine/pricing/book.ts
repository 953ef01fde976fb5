import type { BookBehaviour } from '../loans/behaviour/book.ts';
import type { Loan, LoanRow } from '../loans/loan.ts';
import { type Rejection, rejectionOf } from '../loans/rejection.ts';
import { REPLICATES } from '../monte-carlo/settings.ts';
import type { LiveLoan } from './loan/live-loan.ts';
import type { Simulation } from './loan/simulation.ts';
import { type Appraisal, appraise, prepareLoan } from './loan/valuation.ts';
import type { LoanValuation } from './results.ts';
import { type BookPart, DEVIATION_UNITS, FLOW_UNITS, FLOWS } from './totals.ts';

export interface BookWork {
  readonly rows: readonly LoanRow[];
  /** Of the loans that state none. */
  readonly behaviour?: BookBehaviour | undefined;
  /** In place of `prepareLoan`. */
  readonly prepare?: typeof prepareLoan;
  /** Called after each loan that is valued. It may throw to stop the work. */
  readonly onLoan?: ((done: number) => void) | undefined;
}

/** An order that keeps loans on the same paths together. It never changes a result. */
function byPaths(a: Loan, b: Loan): number {
  const compare = (first = '', second = ''): number => +(first > second) - +(first < second);
  return compare(a.rating, b.rating) || compare(a.maturity, b.maturity) || (a.termMonths ?? 0) - (b.termMonths ?? 0);
}

/**
 * Hands each row that can be valued to `visit`, with its index in the rows, and gives the rest. Only one schedule is held
 * at a time.
 */
export function visitLoans(
  simulation: Simulation,
  { rows, behaviour, prepare = prepareLoan, onLoan }: BookWork,
  visit: (live: LiveLoan, index: number) => void,
): Rejection[] {
  const rejected: Rejection[] = [];
  const order = [...rows.keys()].sort((a, b) => byPaths(rows[a]!.loan, rows[b]!.loan));
  for (const [done, index] of order.entries()) {
    const { row, loan } = rows[index]!;
    let live: LiveLoan;
    try {
      live = prepare(simulation, loan, behaviour);
    } catch (error) {
      rejected.push(rejectionOf(row, loan.id, error));
      continue;
    }
    visit(live, index);
    onLoan?.(done + 1);
  }
  return rejected;
}

/** Values rows; `finish` makes each loan's result. A row that cannot be valued is rejected, and the others go on. */
export function valuePart<Result extends LoanValuation>(
  simulation: Simulation,
  work: BookWork,
  finish: (appraisal: Appraisal) => Result,
): BookPart<Result> {
  const loans: Result[] = [];
  const flows: number[] = [];
  const deviations = new Array<number>(REPLICATES).fill(0);
  const rejected = visitLoans(simulation, work, (live, index) => {
    const appraisal = appraise(simulation, live, work.rows[index]!.row);
    const { price, outlook } = appraisal;
    let at = 0;
    for (const year of outlook.flows) {
      for (const flow of FLOWS) flows[at] = (flows[at++] ?? 0) + Math.round(year[flow] * FLOW_UNITS);
      flows[at] = (flows[at++] ?? 0) + 1;
    }
    price.deviations.forEach((deviation, replicate) => {
      deviations[replicate]! += Math.round(deviation * DEVIATION_UNITS);
    });
    loans.push(finish(appraisal));
  });
  return { loans, rejected, flows, deviations };
}
