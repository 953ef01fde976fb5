import type { LoanValuation } from '../../src-engine/pricing/results.ts';
import type { Means } from '../api/context.ts';
import type { JobControl } from '../jobs/task.ts';
import type { BookReportInput } from '../reports/documents/book.ts';
import { listLoans } from '../store/loans.ts';
import { getPortfolio } from '../store/portfolios.ts';
import { readProjection } from '../store/run-projections.ts';
import { readRejected, readResults } from '../store/run-results.ts';
import { getRun } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import { VERSION } from '../version.ts';
import { outOfDate } from './run-inputs.ts';
import { runProjection } from './valuing.ts';

const OUT_OF_DATE = 'This run is out of date: the portfolio or its market has changed since it was valued.';

/** A loan's lists make up most of a run, and no report shows them: they need not be copied to the worker. */
function withoutLists(loan: LoanValuation): LoanValuation {
  const lists = { shifts: undefined, shocks: undefined, keyRateDurations: undefined, defaultByYear: [] };
  return { ...loan, ...lists, cancelByYear: loan.cancelByYear.slice(0, 1) };
}

/** So that a report has the run's cash flows, whether or not anyone has looked at them. Another version's run gains none. */
export async function projectIfCurrent(means: Means, runId: number, control: JobControl): Promise<void> {
  if (getRun(means.store, runId).version === VERSION) await runProjection(means, runId, control);
}

/** A stored run as its reports need it. */
export async function storedBook(store: Store, runId: number): Promise<BookReportInput> {
  const run = getRun(store, runId);
  const { portfolioId, portfolioName: name, market, settings, behaviour, version, madeUp, totals, notices } = run;
  const isStale = outOfDate(store, getPortfolio(store, portfolioId), run).length > 0;
  const [loans, rejected] = await Promise.all([readResults(store, run, withoutLists), readRejected(store, run)]);
  return {
    name,
    book: { loans, rejected, totals: { ...totals, ...readProjection(store, runId) }, notices },
    rows: listLoans(store, portfolioId, run.revision),
    market,
    settings,
    behaviour,
    version,
    madeUp,
    warnings: isStale ? [OUT_OF_DATE] : [],
    keepRejected: true,
  };
}
