import type { BookBehaviour } from '../../src-engine/loans/behaviour/book.ts';
import type { Market } from '../../src-engine/market/market.ts';
import type { ShockSizes } from '../../src-engine/market/shocks.ts';
import type { Settings } from '../../src-engine/monte-carlo/settings.ts';
import type { Book, LoanValuation, Risk, Totals } from '../../src-engine/pricing/results.ts';
import type { RiskSummary } from '../../src-engine/pricing/risk/totals.ts';
import type { BookSums } from '../../src-engine/pricing/totals.ts';
import { NotFoundError } from '../errors.ts';
import { VERSION } from '../version.ts';
import { packResults, type Renewal } from './pack-results.ts';
import { getPortfolio } from './portfolios.ts';
import { resultsIn } from './run-results.ts';
import { insertSums } from './run-sums.ts';
import { now, type Store } from './store.ts';

/** All that a run was made from. Its loans are `listLoans(store, portfolioId, revision)`. */
export interface RunInputs {
  readonly portfolioId: number;
  readonly portfolioName: string;
  readonly madeUp: boolean;
  readonly revision: number;
  readonly marketName: string;
  readonly market: Market;
  readonly behaviour: BookBehaviour;
  readonly settings: Settings;
  readonly shockSizes: ShockSizes;
}

/** A valuation as it was made, which never changes except that its risk figures may follow, once. */
export interface Run extends RunInputs {
  readonly id: number;
  readonly createdAt: string;
  /** Of the program that made it. */
  readonly version: string;
  readonly totals: Totals;
  readonly notices: readonly string[];
  readonly rejectedCount: number;
  readonly hasRisk: boolean;
}

/** What a list of runs shows of each. */
export interface RunSummary extends Pick<
  Run,
  'id' | 'createdAt' | 'portfolioId' | 'portfolioName' | 'madeUp' | 'marketName'
> {
  readonly market: Pick<Market, 'valuationDate' | 'currency' | 'illustrative'>;
  readonly totals: Pick<
    Totals,
    | 'loans'
    | 'balance'
    | 'undrawn'
    | 'accruedInterest'
    | 'value'
    | 'price'
    | 'optionValue'
    | 'duration'
    | 'firstYearCpr'
  >;
}

export function summaryOf({ id, createdAt, portfolioId, portfolioName, madeUp, marketName, ...run }: Run): RunSummary {
  const { valuationDate, currency, illustrative } = run.market;
  const { loans, balance, undrawn, accruedInterest, value, price, optionValue, duration, firstYearCpr } = run.totals;
  const market = { valuationDate, currency, illustrative };
  const totals = { loans, balance, undrawn, accruedInterest, value, price, optionValue, duration, firstYearCpr };
  return { id, createdAt, portfolioId, portfolioName, madeUp, marketName, market, totals };
}

/** What adding risk may set on a loan's result. */
const RISK_FIELDS = Object.keys({
  duration: true,
  convexity: true,
  dv01: true,
  spreadDuration: true,
  keyRateDurations: true,
  volatilitySensitivity: true,
  barrierSensitivity: true,
  turnoverSensitivity: true,
  shifts: true,
  shocks: true,
  optionAdjustedSpread: true,
  notices: true,
} satisfies Record<keyof Risk | 'optionAdjustedSpread' | 'notices', true>) as (keyof LoanValuation)[];

const SELECT = `
  SELECT json_object(
    'id', runs.id, 'portfolioId', portfolio_id, 'portfolioName', portfolio_name, 'revision', runs.revision,
    'madeUp', json(iif(runs.made_up, 'true', 'false')), 'createdAt', runs.created_at, 'version', version,
    'marketName', market_name, 'market', json(market), 'behaviour', json(runs.behaviour),
    'settings', json(runs.settings), 'shockSizes', json(runs.shock_sizes), 'rejectedCount', rejected_count,
    'totals', json(coalesce(run_risks.totals, runs.totals)), 'notices', json(coalesce(run_risks.notices, runs.notices)),
    'hasRisk', json(iif(run_id IS NULL, 'false', 'true')))
  FROM runs JOIN portfolios ON portfolios.id = portfolio_id LEFT JOIN run_risks ON run_id = runs.id
  WHERE deleted_at IS NULL`;

function selectRuns(store: Store, rest: string, ...values: number[]): Run[] {
  const rows = store
    .prepare<number[], string>(`${SELECT} ${rest}`)
    .pluck()
    .all(...values);
  return rows.map((json) => JSON.parse(json) as Run);
}

/** The newest first: of one portfolio, or of all. */
export function listRuns(store: Store, portfolioId?: number): Run[] {
  return portfolioId === undefined
    ? selectRuns(store, 'ORDER BY runs.id DESC')
    : selectRuns(store, 'AND portfolio_id = ? ORDER BY runs.id DESC', portfolioId);
}

/** With `before`, the latest that is earlier than that run. */
export function latestRun(store: Store, portfolioId: number, before = Number.MAX_SAFE_INTEGER): Run | undefined {
  return selectRuns(
    store,
    'AND portfolio_id = ? AND runs.id < ? ORDER BY runs.id DESC LIMIT 1',
    portfolioId,
    before,
  )[0];
}

export function getRun(store: Store, id: number): Run {
  const [run] = selectRuns(store, 'AND runs.id = ?', id);
  if (run === undefined) throw new NotFoundError('That run no longer exists.');
  return run;
}

/** Stores a book's values, all of them or none. Without its `sums`, no later run can renew it. */
export async function saveRun(
  store: Store,
  inputs: RunInputs,
  book: Book,
  sums?: BookSums,
  renewal?: Renewal,
): Promise<Run> {
  const [values, rejected] = await Promise.all([
    packResults(store, 'values', book.loans, renewal),
    packResults(store, 'rejected', book.rejected, renewal),
  ]);
  return store.transaction(() => {
    getPortfolio(store, inputs.portfolioId);
    const json = [inputs.market, inputs.behaviour, inputs.settings, inputs.shockSizes, book.totals, book.notices];
    const { lastInsertRowid } = store
      .prepare(
        `INSERT INTO runs (portfolio_id, portfolio_name, made_up, revision, market_name, version, created_at,
           rejected_count, market, behaviour, settings, shock_sizes, totals, notices)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      )
      .run(
        [inputs.portfolioId, inputs.portfolioName, Number(inputs.madeUp), inputs.revision, inputs.marketName],
        [VERSION, now(), (renewal?.earlier.rejectedCount ?? 0) + rejected.added],
        json.map((value) => JSON.stringify(value)),
      );
    const id = Number(lastInsertRowid);
    values.insert(id);
    rejected.insert(id);
    if (sums) insertSums(store, id, 'values', sums);
    return getRun(store, id);
  })();
}

/** Adds the risk figures of `book`, which must be the run's own loans. A run that already has some keeps them. */
export async function saveRunRisk(
  store: Store,
  id: number,
  book: Omit<Book, 'rejected'>,
  summary?: RiskSummary,
  renewal?: Renewal,
): Promise<Run> {
  const risk = await packResults(store, 'risk', book.loans, renewal, {
    read: (run, block) => resultsIn(store, run, block),
    keep: (loan) => Object.fromEntries(RISK_FIELDS.map((key) => [key, loan[key]])),
  });
  return store.transaction(() => {
    if (!getRun(store, id).hasRisk) {
      store
        .prepare('INSERT INTO run_risks (run_id, totals, notices) VALUES (?, ?, ?)')
        .run(id, JSON.stringify(book.totals), JSON.stringify(book.notices));
      risk.insert(id);
      if (summary) insertSums(store, id, 'risk', summary);
    }
    return getRun(store, id);
  })();
}
