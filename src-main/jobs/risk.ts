import type { LoanRow } from '../../src-engine/loans/loan.ts';
import { defaultShockSizes, type ShockSizes } from '../../src-engine/market/shocks.ts';
import type { Book, LoanValuation } from '../../src-engine/pricing/results.ts';
import { ScenarioTable, withRisk } from '../../src-engine/pricing/risk/figures.ts';
import { riskScenarios, type Scenario } from '../../src-engine/pricing/risk/scenarios.ts';
import { NO_SPREAD, type SolvedSpread, spreadSearch, valueAtPrice } from '../../src-engine/pricing/risk/spread.ts';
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

const SPREAD_LABEL = 'Solving the option-adjusted spread';

async function scenarioTable(
  pool: Pool,
  label: string,
  request: RowsRequest,
  loans: readonly LoanValuation[],
  scenarios: readonly Scenario[],
  control: JobControl,
): Promise<ScenarioTable> {
  const table = new ScenarioTable(loans);
  // Each scenario is simulated by every worker that takes part in it, so a small book gives each to one worker.
  const chunks = piecesOf(request, Math.ceil(pool.size / scenarios.length));
  const pieces = scenarios.flatMap((scenario) => chunks.map((chunk) => ({ ...chunk, scenario })));
  await runPieces(pool, label, pieces, control, async (piece, own) => {
    table.enter(piece.scenario, piece.rows, await pool.run('valuation', 'valueInScenario', piece, own));
  });
  return table;
}

function rowsOf({ rows }: RowsRequest, loans: readonly LoanValuation[]): LoanRow[] {
  const wanted = new Set(loans.map(({ row }) => row));
  return rows.filter(({ row }) => wanted.has(row));
}

/** The one addition to every margin at which `loans` are together worth `target`; undefined if there is none. */
async function commonSpread(
  pool: Pool,
  request: RowsRequest,
  loans: readonly LoanValuation[],
  target: number,
  control: JobControl,
): Promise<SolvedSpread | undefined> {
  const own = { ...request, rows: rowsOf(request, loans) };
  const steps = spreadSearch(loans.reduce((sum, loan) => sum + loan.balance + loan.undrawn, 0));
  let step = steps.next();
  while (!step.done) {
    const scenario: Scenario = { kind: 'margin', size: step.value };
    const table = await scenarioTable(pool, SPREAD_LABEL, own, loans, [scenario], control);
    step = steps.next(table.total(scenario).value - target);
  }
  return step.value;
}

/** The option-adjusted spread of a valued book to a price per 100; undefined if no spread gives that price. */
export function bookSpread(
  pool: Pool,
  request: RowsRequest,
  book: Book,
  price: number,
  control: JobControl = {},
): Promise<SolvedSpread | undefined> {
  return commonSpread(pool, request, book.loans, valueAtPrice(book.totals, price), control);
}

/** Adds the spread of each loan that has a `marketPrice`, and of the book. */
async function withSpreads<Result extends LoanValuation>(
  pool: Pool,
  request: RiskRequest,
  book: Book<Result>,
  control: JobControl,
): Promise<Book<Result>> {
  const rows = rowsOf(request, book.loans).filter(({ loan }) => loan.marketPrice !== undefined);
  if (book.loans.length === 0 || (rows.length === 0 && request.price === undefined)) return book;
  const spreads = await solveSpreads(pool, SPREAD_LABEL, { ...request, rows }, control);
  const prices = new Map(rows.map(({ row, loan }) => [row, loan.marketPrice ?? 0]));
  const loans = book.loans.map((loan): Result => {
    if (!prices.has(loan.row)) return loan;
    const own = spreads.get(loan.row);
    return {
      ...loan,
      ...(own && { optionAdjustedSpread: own.spread }),
      notices: [...loan.notices, ...(own?.notices ?? [NO_SPREAD])],
    };
  });
  const priced = loans.filter(({ row }) => prices.has(row));
  const target = priced.reduce((sum, loan) => sum + valueAtPrice(loan, prices.get(loan.row) ?? 0), 0);
  const common = await (request.price === undefined
    ? commonSpread(pool, request, priced, target, control)
    : bookSpread(pool, request, book, request.price, control));
  const totals = { ...book.totals, ...(common && { optionAdjustedSpread: common.spread }) };
  return { ...book, loans, totals, notices: [...book.notices, ...(common?.notices ?? [NO_SPREAD])] };
}

/** Adds the risk figures to the book that `request` gave, for each loan and in total. */
export async function addRisk<Result extends LoanValuation>(
  pool: Pool,
  request: RiskRequest,
  book: Book<Result>,
  control: JobControl = {},
): Promise<Book<Result>> {
  const sizes = request.shockSizes ?? defaultShockSizes(request.market.currency);
  const valued = { ...request, rows: rowsOf(request, book.loans) };
  const table = await scenarioTable(pool, 'Measuring risk', valued, book.loans, riskScenarios(sizes), control);
  return withSpreads(pool, request, withRisk(book, sizes, table), control);
}
