import { InputError, quoted } from '../../../src-engine/errors.ts';
import type { BookBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
import { DEFAULT_BEHAVIOUR } from '../../../src-engine/loans/behaviour/presets.ts';
import type { Loan, LoanRow } from '../../../src-engine/loans/loan.ts';
import type { TypicalLoan } from '../../../src-engine/market/fits.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { creditOf } from '../../../src-engine/market/resolve.ts';
import type { Settings } from '../../../src-engine/monte-carlo/settings.ts';
import { type BookWork, valuePart } from '../../../src-engine/pricing/book.ts';
import { quoteAlternatives } from '../../../src-engine/pricing/quote/alternatives.ts';
import { quoteLoan, quotePart } from '../../../src-engine/pricing/quote/quote.ts';
import { type SCurve, sCurveOf, typicalLoanIn } from '../../../src-engine/pricing/quote/s-curve.ts';
import { waysToHurdle } from '../../../src-engine/pricing/quote/ways-to-hurdle.ts';
import type { Durations, HurdleWay, LoanQuote, Quote, QuoteAlternatives } from '../../../src-engine/pricing/results.ts';
import type { Scenario, ScenarioValues } from '../../../src-engine/pricing/risk/scenarios.ts';
import { optionAdjustedSpreads, type SolvedSpread } from '../../../src-engine/pricing/risk/spread.ts';
import { loanDurations, valueScenarios } from '../../../src-engine/pricing/risk/value-scenarios.ts';
import type { BookPart } from '../../../src-engine/pricing/totals.ts';
import { migrationReport } from '../../analysis/migration-report.ts';
import { simulationFor } from '../simulations.ts';
import type { TaskContext } from '../task.ts';

export interface MarketRequest {
  readonly market: Market;
  readonly settings: Settings;
  /** Of the loans that state none. */
  readonly behaviour?: BookBehaviour | undefined;
}

export interface RowsRequest extends MarketRequest {
  /** No two have the same `row`. */
  readonly rows: readonly LoanRow[];
}

export interface LoanRequest extends MarketRequest {
  readonly loan: Loan;
}

function workOf({ rows, behaviour }: RowsRequest, { progress }: TaskContext): BookWork {
  return { rows, behaviour, onLoan: (done) => progress({ label: 'Valuing loans', done, total: rows.length }) };
}

export function simulateAhead({ market, settings }: MarketRequest): void {
  simulationFor(market, settings).simulateAhead();
}

export function value(request: RowsRequest, context: TaskContext): BookPart {
  const simulation = simulationFor(request.market, request.settings);
  return valuePart(simulation, workOf(request, context), ({ valuation }) => valuation);
}

export function solveFairRates(request: RowsRequest, context: TaskContext): BookPart<LoanQuote> {
  return quotePart(simulationFor(request.market, request.settings), workOf(request, context));
}

export function valueInScenarios(
  request: RowsRequest & { scenarios: readonly Scenario[] },
  context: TaskContext,
): ScenarioValues[] {
  return valueScenarios(simulationFor(request.market, request.settings), request.scenarios, workOf(request, context));
}

export function durations({ market, settings, loan, behaviour }: LoanRequest, context: TaskContext): Durations {
  const work = workOf({ market, settings, behaviour, rows: [{ row: 1, loan }] }, context);
  return loanDurations(simulationFor(market, settings), work);
}

export function solveSpreads(request: RowsRequest, context: TaskContext): (SolvedSpread | undefined)[] {
  return optionAdjustedSpreads(simulationFor(request.market, request.settings), workOf(request, context));
}

export function quote({ market, settings, loan, behaviour }: LoanRequest): Quote {
  return quoteLoan(simulationFor(market, settings), loan, behaviour);
}

export function compare({ market, settings, loan, behaviour }: LoanRequest, context: TaskContext): QuoteAlternatives {
  return quoteAlternatives(simulationFor(market, settings), loan, behaviour, (done, total) =>
    context.progress({ label: 'Comparing', done, total }),
  );
}

export function ways({ market, settings, loan, behaviour }: LoanRequest, context: TaskContext): HurdleWay[] {
  return waysToHurdle(simulationFor(market, settings), loan, behaviour, (done, total) =>
    context.progress({ label: 'Finding ways to the hurdle', done, total }),
  );
}

export function sCurve({
  market,
  settings,
  behaviour = DEFAULT_BEHAVIOUR,
  loan,
}: MarketRequest & { loan: Partial<TypicalLoan> }): SCurve {
  return sCurveOf(simulationFor(market, settings), typicalLoanIn(market, loan), behaviour);
}

/** Where a borrower's rating may go. */
export interface RatingOutlook {
  /** From best to worst. */
  readonly ratings: readonly string[];
  /** The index of the borrower's rating now. */
  readonly today: number;
  /** From year 0 on: the chance of each rating, and last of default. */
  readonly chances: readonly (readonly number[])[];
}

export function ratingOutlook({ market, settings, loan }: LoanRequest): RatingOutlook {
  const resolved = simulationFor(market, settings).market;
  const { name } = creditOf(resolved, loan.rating);
  const { ratings } = migrationReport(resolved);
  const own = ratings.find((rating) => rating.name === name);
  if (own === undefined) throw new InputError(`${quoted(name)} is not in the transition matrix.`, 'rating');
  return { ratings: ratings.map((rating) => rating.name), today: ratings.indexOf(own), chances: own.chances };
}
