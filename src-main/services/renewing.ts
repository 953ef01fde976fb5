// A loan has the same digits in any book, and totals are exact sums. So a run may take an earlier one's results for the loans
// that have not changed, and still be what valuing them all would give.
import type { LoanValuation, Risk } from '../../src-engine/pricing/results.ts';
import { exchanged } from '../../src-engine/pricing/exact-sums.ts';
import { riskSums, withRiskSummary } from '../../src-engine/pricing/risk/totals.ts';
import { combineParts, withPartsExchanged } from '../../src-engine/pricing/totals.ts';
import type { Means } from '../api/context.ts';
import { bookSpread, loanRisks } from '../jobs/risk.ts';
import type { JobControl } from '../jobs/task.ts';
import { valueParts } from '../jobs/valuation.ts';
import { type LoanDifference, loansDiffering } from '../store/loans.ts';
import type { Renewal } from '../store/pack-results.ts';
import { getPortfolio } from '../store/portfolios.ts';
import { readBook, readResultsOf } from '../store/run-results.ts';
import { latestSums, type RunSums } from '../store/run-sums.ts';
import { getRun, type Run, type RunInputs, saveRun, saveRunRisk } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import { requestOf } from './run-inputs.ts';

interface Earlier<Sums> extends Renewal, LoanDifference {
  readonly sums: Sums;
}

/** Undefined where no run will serve, or where so many loans differ that it is quicker to begin anew. */
function earlierFor<Part extends keyof RunSums>(
  store: Store,
  inputs: RunInputs,
  part: Part,
): Earlier<RunSums[Part]> | undefined {
  const found = latestSums(store, inputs, part);
  if (found === undefined) return undefined;
  const [earlier, { id, loanCount }] = [getRun(store, found.runId), getPortfolio(store, inputs.portfolioId)];
  const difference = loansDiffering(store, id, earlier.revision, inputs.revision, loanCount);
  if (difference === undefined) return undefined;
  const rows = new Set([...difference.before, ...difference.after].map(({ row }) => row));
  return { ...difference, earlier, rows, sums: found.sums };
}

/**
 * Stores a run for which only the changed loans are valued; undefined if that cannot be done. A run keeps no loan's own cash
 * flows, so their earlier terms are valued too, to take those out of the totals.
 */
export async function renewValues(
  { store, pool }: Means,
  inputs: RunInputs,
  control: JobControl,
): Promise<Run | undefined> {
  const renewal = earlierFor(store, inputs, 'values');
  if (renewal === undefined) return undefined;
  const gone = await valueParts(pool, { ...inputs, rows: renewal.before }, control);
  const come = await valueParts(pool, { ...inputs, rows: renewal.after }, control);
  control.signal?.throwIfAborted();
  const sums = withPartsExchanged(renewal.sums, gone, come);
  return saveRun(store, inputs, combineParts(come, sums), sums, renewal);
}

/** The same for a run's risk figures. */
export async function renewRisk({ store, pool }: Means, run: Run, control: JobControl): Promise<Run | undefined> {
  const renewal = earlierFor(store, run, 'risk');
  if (renewal === undefined || renewal.earlier.totals.loans === 0 || run.totals.loans === 0) return undefined;
  const { earlier, rows, before, after, sums: was } = renewal;
  const gone = (await readResultsOf(store, earlier, rows)) as (LoanValuation & Risk)[];
  const { loans } = await loanRisks(pool, { ...run, rows: after }, await readResultsOf(store, run, rows), control);
  // The book's spread is one root for all its priced loans together.
  const spread = [...before, ...after].some(({ loan }) => loan.marketPrice !== undefined)
    ? await bookSpread(pool, await requestOf(store, run), await readBook(store, run), control)
    : was.spread;
  const summary = { sums: exchanged(was.sums, riskSums(gone), riskSums(loans)), strained: was.strained, spread };
  return saveRunRisk(store, run.id, { loans, ...withRiskSummary(run, summary, run.shockSizes) }, summary, renewal);
}
