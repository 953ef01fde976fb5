import { setImmediate as nextTurn } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../src-engine/errors.ts';
import type { Projection } from '../../src-engine/pricing/projection/totals.ts';
import type { Book } from '../../src-engine/pricing/results.ts';
import { NO_SPREAD, type SolvedSpread } from '../../src-engine/pricing/risk/spread.ts';
import { withRiskSummary } from '../../src-engine/pricing/risk/totals.ts';
import { bookSums, combineParts } from '../../src-engine/pricing/totals.ts';
import type { Means } from '../api/context.ts';
import { projectBook } from '../jobs/projection.ts';
import { addRisk, bookSpread, measureRisk } from '../jobs/risk.ts';
import type { JobControl } from '../jobs/task.ts';
import { valueBook, valueParts } from '../jobs/valuation.ts';
import { getPortfolio } from '../store/portfolios.ts';
import { readProjection, saveProjection } from '../store/run-projections.ts';
import { readBook } from '../store/run-results.ts';
import { getRun, type Run, saveRun, saveRunRisk } from '../store/runs.ts';
import { VERSION } from '../version.ts';
import { type EngineChange, engineChange } from './engine-change.ts';
import { renewRisk, renewValues } from './renewing.ts';
import { requestOf, runInputs } from './run-inputs.ts';

/** So many are compared before the window is served again. */
const LOANS_A_TURN = 500;

/** What came of valuing a stored run again. */
export interface Repetition {
  /** Whether every figure of every loan, the totals and the rejected rows came out the same, digit for digit. */
  readonly same: boolean;
  readonly loans: number;
  readonly differingLoans: number;
  /** The total, as it came out this time. */
  readonly value: number;
  /** Where another version made the run. */
  readonly engineChange?: EngineChange | undefined;
}

/** Values the portfolio as it stands and stores that as a run. Cancelled, it stores nothing. */
export async function valuePortfolio({ store, pool }: Means, id: number, control: JobControl = {}): Promise<Run> {
  const inputs = runInputs(store, getPortfolio(store, id));
  const renewed = await renewValues({ store, pool }, inputs, control);
  if (renewed) return renewed;
  const parts = await valueParts(pool, await requestOf(store, inputs), control);
  control.signal?.throwIfAborted();
  const sums = bookSums(parts);
  return saveRun(store, inputs, combineParts(parts, sums), sums);
}

/** Figures from this version's engine would not fit another's values. */
function checkVersion({ version }: Run, wanted: string): void {
  if (version !== VERSION)
    throw new InputError(`Version ${version} made this run. Value the portfolio again to get its ${wanted}.`);
}

/** Gives a run its risk figures, from its own inputs, whatever has become of the portfolio since. */
export async function addRunRisk({ store, pool }: Means, id: number, control: JobControl = {}): Promise<Run> {
  const run = getRun(store, id);
  if (run.hasRisk) return run;
  checkVersion(run, 'risk figures');
  const renewed = await renewRisk({ store, pool }, run, control);
  if (renewed) return renewed;
  const { loans, summary } = await measureRisk(pool, await requestOf(store, run), await readBook(store, run), control);
  return saveRunRisk(store, id, { loans, ...withRiskSummary(run, summary, run.shockSizes) }, summary);
}

/** A run's expected cash flows and interest income. They are worked out once, from its own inputs. */
export async function runProjection({ store, pool }: Means, id: number, control: JobControl = {}): Promise<Projection> {
  const run = getRun(store, id);
  const stored = readProjection(store, id);
  if (stored) return stored;
  checkVersion(run, 'cash flows by month');
  const projection = await projectBook(pool, await requestOf(store, run), control);
  saveProjection(store, id, projection);
  return projection;
}

/** The option-adjusted spread at which a run's loans are together worth `price` per 100. */
export async function spreadToPrice(
  { store, pool }: Means,
  id: number,
  price: number,
  control: JobControl = {},
): Promise<SolvedSpread & { price: number }> {
  const run = getRun(store, id);
  const solved = await bookSpread(
    pool,
    { ...(await requestOf(store, run)), price },
    await readBook(store, run),
    control,
  );
  if (!solved) throw new InputError(NO_SPREAD, 'price');
  return { price, ...solved };
}

/** Whether a fresh result is what was stored. Storing drops undefined fields and the sign of zero, so this does too. */
function sameDigits(fresh: unknown, stored: unknown): boolean {
  return fresh !== undefined && isDeepStrictEqual(JSON.parse(JSON.stringify(fresh)), stored);
}

async function countDiffering(fresh: Book, stored: Book): Promise<number> {
  const byRow = new Map(fresh.loans.map((loan) => [loan.row, loan]));
  let differing = 0;
  for (const [index, loan] of stored.loans.entries()) {
    if (!sameDigits(byRow.get(loan.row), loan)) differing++;
    if (index % LOANS_A_TURN === 0) await nextTurn();
  }
  return differing;
}

/** Values a run again from its stored inputs and compares the digits. It stores nothing. */
export async function repeatRun({ store, pool }: Means, id: number, control: JobControl = {}): Promise<Repetition> {
  const run = getRun(store, id);
  const request = await requestOf(store, run);
  const values = await valueBook(pool, request, control);
  const fresh = run.hasRisk ? await addRisk(pool, request, values, control) : values;
  const stored = await readBook(store, run);
  const differingLoans = await countDiffering(fresh, stored);
  return {
    same: differingLoans === 0 && sameDigits([fresh.totals, fresh.rejected], [stored.totals, stored.rejected]),
    loans: stored.loans.length,
    differingLoans,
    value: fresh.totals.value,
    engineChange: engineChange(run, { version: VERSION, totals: fresh.totals }),
  };
}
