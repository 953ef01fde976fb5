import { defaultShockSizes, type ShockSizes } from '../../src-engine/market/shocks.ts';
import type { Book, LoanValuation, Risk } from '../../src-engine/pricing/results.ts';
import { riskReader } from '../../src-engine/pricing/risk/figures.ts';
import { ScenarioTable } from '../../src-engine/pricing/risk/scenario-table.ts';
import { DURATION_SCENARIOS, furtherScenarios, type Scenario } from '../../src-engine/pricing/risk/scenarios.ts';
import { NO_SPREAD, type SolvedSpread, spreadSearch, valueAtPrice } from '../../src-engine/pricing/risk/spread.ts';
import { type BookSpread, riskSums, type RiskSummary, withRiskSummary } from '../../src-engine/pricing/risk/totals.ts';
import { runPieces } from './chunks.ts';
import type { Pool } from './pool.ts';
import type { JobControl } from './task.ts';
import { piecesOf, type RowsRequest, solveSpreads } from './valuation.ts';

export interface RiskRequest extends RowsRequest {
  /** By default, the newest published set for the market's currency. */
  readonly shockSizes?: ShockSizes | undefined;
  /** A price per 100 for the whole book, to which its option-adjusted spread is solved. */
  readonly price?: number | undefined;
}

/** Each loan's own risk figures, and whether any scenario took rates outside the model. */
export interface LoanRisks<Result> {
  readonly loans: (Result & Risk)[];
  readonly strained: boolean;
}

const SPREAD_LABEL = 'Solving the option-adjusted spread';

/** A task makes its loans' schedules once for so many scenarios. By default a worker can keep all their paths, up to 31 years. */
const SCENARIOS_A_TASK = 8;

/** The request for just the `loans`. */
function requestFor<Request extends RowsRequest>(request: Request, loans: readonly LoanValuation[]): Request {
  const wanted = new Set(loans.map(({ row }) => row));
  return { ...request, rows: request.rows.filter(({ row }) => wanted.has(row)) };
}

async function scenarioTable(
  pool: Pool,
  label: string,
  request: RowsRequest,
  loans: readonly LoanValuation[],
  groups: readonly (readonly Scenario[])[],
  control: JobControl,
): Promise<ScenarioTable> {
  const table = new ScenarioTable(loans);
  // Each scenario is simulated by every worker that takes part in it, so a small book gives each to one worker.
  const chunks = piecesOf(requestFor(request, loans), Math.ceil(pool.size / groups.length));
  const pieces = groups.flatMap((scenarios) => chunks.map((chunk) => ({ ...chunk, scenarios })));
  await runPieces(pool, label, pieces, control, async (piece, own) => {
    const results = await pool.run('valuation', 'valueInScenarios', piece, own);
    results.forEach((result, at) => table.enter(piece.scenarios[at] as Scenario, piece.rows, result));
  });
  return table;
}

function riskGroups(sizes: ShockSizes): (readonly Scenario[])[] {
  const [groups, rest] = [[DURATION_SCENARIOS], furtherScenarios(sizes)];
  while (rest.length > 0) groups.push(rest.splice(0, SCENARIOS_A_TASK));
  return groups;
}

/** The one addition to every margin at which `loans` are together worth `target`. */
async function commonSpread(
  pool: Pool,
  request: RowsRequest,
  loans: readonly LoanValuation[],
  target: number,
  control: JobControl,
): Promise<SolvedSpread | null> {
  const steps = spreadSearch(loans.reduce((sum, loan) => sum + loan.balance + loan.undrawn, 0));
  let step = steps.next();
  while (!step.done) {
    const scenario: Scenario = { change: { kind: 'margin', size: step.value }, purpose: 'price' };
    const table = await scenarioTable(pool, SPREAD_LABEL, request, loans, [[scenario]], control);
    step = steps.next(table.total(scenario) - target);
  }
  return step.value ?? null;
}

/** The option-adjusted spread of a valued book to the request's `price`, or else of its loans that have a `marketPrice`. */
export async function bookSpread(
  pool: Pool,
  request: RiskRequest,
  { loans, totals }: Book,
  control: JobControl = {},
): Promise<BookSpread> {
  if (request.price !== undefined && loans.length > 0)
    return commonSpread(pool, request, loans, valueAtPrice(totals, request.price), control);
  const prices = new Map(request.rows.map(({ row, loan }) => [row, loan.marketPrice]));
  const priced = loans.filter(({ row }) => prices.get(row) !== undefined);
  const target = priced.reduce((sum, loan) => sum + valueAtPrice(loan, prices.get(loan.row) ?? 0), 0);
  return priced.length === 0 ? undefined : commonSpread(pool, request, priced, target, control);
}

/** Adds the spread of each loan that has a `marketPrice`. */
async function withSpreads<Result extends LoanValuation>(
  pool: Pool,
  request: RowsRequest,
  loans: Result[],
  control: JobControl,
): Promise<Result[]> {
  const rows = requestFor(request, loans).rows.filter(({ loan }) => loan.marketPrice !== undefined);
  if (rows.length === 0) return loans;
  const spreads = await solveSpreads(pool, SPREAD_LABEL, { ...request, rows }, control);
  const priced = new Set(rows.map(({ row }) => row));
  return loans.map((loan): Result => {
    if (!priced.has(loan.row)) return loan;
    const own = spreads.get(loan.row);
    return {
      ...loan,
      ...(own && { optionAdjustedSpread: own.spread }),
      notices: [...loan.notices, ...(own?.notices ?? [NO_SPREAD])],
    };
  });
}

export function shockSizesOf({ shockSizes, market }: RiskRequest): ShockSizes {
  return shockSizes ?? defaultShockSizes(market.currency);
}

/** For some or all of the `loans` that `request` gave. */
export async function loanRisks<Result extends LoanValuation>(
  pool: Pool,
  request: RiskRequest,
  loans: readonly Result[],
  control: JobControl,
): Promise<LoanRisks<Result>> {
  const sizes = shockSizesOf(request);
  const table = await scenarioTable(pool, 'Measuring risk', request, loans, riskGroups(sizes), control);
  const read = riskReader(table, sizes);
  const withRisk = loans.map((loan, index) => ({ ...loan, ...read(loan, index) }));
  return { loans: await withSpreads(pool, request, withRisk, control), strained: table.strained };
}

/** The risk of every loan of the book that `request` gave. */
export async function measureRisk<Result extends LoanValuation>(
  pool: Pool,
  request: RiskRequest,
  book: Book<Result>,
  control: JobControl,
): Promise<{ loans: Result[]; summary: RiskSummary }> {
  const { loans, strained } = await loanRisks(pool, request, book.loans, control);
  return {
    loans,
    summary: { sums: riskSums(loans), strained, spread: await bookSpread(pool, request, book, control) },
  };
}

/** Adds the risk figures to the book that `request` gave, for each loan and in total. */
export async function addRisk<Result extends LoanValuation>(
  pool: Pool,
  request: RiskRequest,
  book: Book<Result>,
  control: JobControl = {},
): Promise<Book<Result>> {
  const { loans, summary } = await measureRisk(pool, request, book, control);
  return { ...book, loans, ...withRiskSummary(book, summary, shockSizesOf(request)) };
}
