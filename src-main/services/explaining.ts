import { type CauseTotal, causeTotals, largestMoves, type LoanCauses } from '../shared/book/causes.ts';
import type { Means } from '../api/context.ts';
import { attribute, type Attribution, type Valued } from '../jobs/causes/attribute.ts';
import type { JobControl } from '../jobs/task.ts';
import { readResults } from '../store/run-results.ts';
import type { Run } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import { comparableRuns } from './compare-runs.ts';
import { mapLoans } from './loan-lines.ts';

/** The change between two runs, with every loan's part in it. */
export interface ExplainedRuns extends Attribution {
  readonly before: Run;
  readonly after: Run;
  /** Every cause, in order. They add up to the change in fair value. */
  readonly causes: readonly CauseTotal[];
}

/** What the window shows of it. */
export interface Explanation extends Pick<ExplainedRuns, 'causes' | 'scheduled' | 'passedOver'> {
  /** The loans that moved most in all, and for each cause those that it moved most. */
  readonly moves: readonly LoanCauses[];
}

/** Runs never change, so the export of what is on the screen need not value the book again. */
const lastExplained = new WeakMap<Store, Attribution & { readonly ids: string }>();

async function valuedIn(store: Store, run: Run): Promise<Valued> {
  const { portfolioId, revision, market, settings, behaviour, version } = run;
  const terms = new Map(await mapLoans(store, portfolioId, revision, ({ row, loan }) => [row, loan] as const));
  const loans = await readResults(store, run, ({ id, row, value }) => {
    const loan = terms.get(row);
    if (loan === undefined) throw new RangeError(`Run ${run.id} has a result for row ${row}, but no loan.`);
    return [id, { loan, value }] as const;
  });
  return { market, settings, behaviour, version, loans: new Map(loans) };
}

export async function explainRuns(
  { store, pool }: Means,
  beforeId: number,
  afterId: number,
  control: JobControl,
): Promise<ExplainedRuns> {
  const { before, after } = comparableRuns(store, beforeId, afterId);
  const ids = `${beforeId} ${afterId}`;
  let known = lastExplained.get(store);
  if (known?.ids !== ids) {
    known = { ids, ...(await attribute(pool, await valuedIn(store, before), await valuedIn(store, after), control)) };
    lastExplained.set(store, known);
  }
  const { loans, scheduled, passedOver } = known;
  return { before, after, loans, scheduled, passedOver, causes: causeTotals(loans) };
}

export function explanationOf({ causes, scheduled, passedOver, loans }: ExplainedRuns): Explanation {
  const largest = [undefined, ...causes.map(({ cause }) => cause)].flatMap((by) => largestMoves(loans, by));
  return { causes, scheduled, passedOver, moves: [...new Set(largest)] };
}
