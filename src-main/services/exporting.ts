import type { LoanValuation } from '../../src-engine/pricing/results.ts';
import type { BookReportInput } from '../reports/documents/book.ts';
import { listLoans } from '../store/loans.ts';
import { getPortfolio } from '../store/portfolios.ts';
import { readRejected, readResults } from '../store/run-results.ts';
import { getRun } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import { outOfDate } from './run-inputs.ts';

const OUT_OF_DATE = 'This run is out of date: the portfolio or its market has changed since it was valued.';

/** A loan's lists make up most of a run, and no report shows them: they need not be copied to the worker. */
function withoutLists(loan: LoanValuation): LoanValuation {
  const lists = { shifts: undefined, shocks: undefined, keyRateDurations: undefined, defaultByYear: [] };
  return { ...loan, ...lists, cancelByYear: loan.cancelByYear.slice(0, 1) };
}

/** A stored run as its reports need it. */
export async function storedBook(store: Store, runId: number): Promise<BookReportInput> {
  const run = getRun(store, runId);
  const { portfolioId, portfolioName: name, market, settings, behaviour, version, madeUp, totals, notices } = run;
  const isStale = outOfDate(store, getPortfolio(store, portfolioId), run).length > 0;
  const [loans, rejected] = await Promise.all([readResults(store, run, withoutLists), readRejected(store, run)]);
  return {
    name,
    book: { loans, rejected, totals, notices },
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
