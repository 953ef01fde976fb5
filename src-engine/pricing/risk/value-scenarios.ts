import { yearsBetween } from '../../dates/calendar.ts';
import type { ResolvedMarket } from '../../market/resolve.ts';
import { baselShocks, type ZeroShift } from '../../market/shocks.ts';
import { standardErrorOf } from '../../monte-carlo/estimate.ts';
import { type BookWork, visitLoans } from '../book.ts';
import { lastRateDate, type LiveLoan } from '../loan/live-loan.ts';
import { firstYearCpr } from '../loan/prepayment-speed.ts';
import { priceLoan, valueOf } from '../loan/price-loan.ts';
import type { Simulation, Variant } from '../loan/simulation.ts';
import { valueLoan } from '../loan/valuation.ts';
import type { Durations } from '../results.ts';
import { durationReader } from './figures.ts';
import { ScenarioTable } from './scenario-table.ts';
import { type Change, DURATION_SCENARIOS, KEY_YEARS, type Scenario, type ScenarioValues } from './scenarios.ts';
import { curveVariant, volatilityVariant } from './variants.ts';

/** 1 at a key rate, falling in a line to 0 at its neighbours; the outer ones run on flat. Together they add up to 1. */
function tent(key: number, years: number): number {
  const [peak, neighbour] = [KEY_YEARS[key]!, KEY_YEARS[years < KEY_YEARS[key]! ? key - 1 : key + 1]];
  return neighbour === undefined ? 1 : Math.max((years - neighbour) / (peak - neighbour), 0);
}

function zeroShiftOf(change: Change): ZeroShift | undefined {
  switch (change.kind) {
    case 'parallel':
      return () => change.size;
    case 'keyRate':
      return (years) => change.size * tent(change.key, years);
    case 'basel':
      return baselShocks(change.sizes).find(({ name }) => name === change.name)?.shift;
    default:
      return undefined;
  }
}

const variants = new WeakMap<ResolvedMarket, Map<string, Variant>>();

/** Kept with the market, and with each the curves and the index forwards that its loans have asked for. */
export function variantOf(market: ResolvedMarket, change: Change): Variant | undefined {
  const [known, key] = [variants.get(market) ?? new Map<string, Variant>(), JSON.stringify(change)];
  variants.set(market, known);
  if (!known.has(key)) {
    const shift = zeroShiftOf(change);
    if (shift) known.set(key, curveVariant(market, key, shift));
    if (change.kind === 'volatility') known.set(key, volatilityVariant(market, key, 1 + change.size));
  }
  return known.get(key);
}

function changedLoan(live: LiveLoan, change: Change): LiveLoan {
  switch (change.kind) {
    case 'margin':
      return { ...live, margin: live.margin + change.size };
    case 'barrier':
      return { ...live, barrier: live.barrier + change.size };
    case 'turnover':
      return { ...live, cpr: Math.min(live.cpr + change.size, 1) };
    default:
      return live;
  }
}

function valueScenario(
  base: Simulation,
  { change, purpose }: Scenario,
  loans: ReadonlyMap<number, LiveLoan>,
  rows: number,
  onLoan: () => void,
): ScenarioValues {
  const variant = variantOf(base.market, change);
  const simulation = base.under(variant, purpose);
  const untouchedYears = change.kind === 'keyRate' ? (KEY_YEARS[change.key - 1] ?? 0) : 0;
  const values = new Float64Array(rows).fill(NaN);
  const [valuesWithoutOption, firstYearCprs, standardErrors] = [values.slice(), values.slice(), values.slice()];
  for (const [index, live] of loans) {
    onLoan();
    if (yearsBetween(base.market.today, lastRateDate(live)) <= untouchedYears) continue;
    const price = priceLoan(simulation, changedLoan(live, change));
    // NaN would be read as a loan that the scenario does not touch.
    if (Number.isNaN(valueOf(price))) throw new Error(`A loan has no value in the scenario ${JSON.stringify(change)}.`);
    values[index] = valueOf(price);
    valuesWithoutOption[index] = price.valueWithoutOption;
    firstYearCprs[index] = firstYearCpr(price);
    standardErrors[index] = standardErrorOf(price.deviations);
  }
  return { values, valuesWithoutOption, firstYearCprs, standardErrors, strained: variant?.strained ?? false };
}

/** Values rows in each scenario, on the same random numbers as their base values. Their schedules are made once for all. */
export function valueScenarios(base: Simulation, scenarios: readonly Scenario[], work: BookWork): ScenarioValues[] {
  const loans = new Map<number, LiveLoan>();
  visitLoans(base, { ...work, onLoan: undefined }, (live, index) => loans.set(index, live));
  let done = 0;
  const onLoan = (): void => work.onLoan?.(Math.floor(done++ / scenarios.length));
  return scenarios.map((scenario) => valueScenario(base, scenario, loans, work.rows.length, onLoan));
}

/** Of the work's one loan, as its risk figures have them. Throws an `InputError` if it cannot be valued. */
export function loanDurations(base: Simulation, work: BookWork): Durations {
  const loan = valueLoan(base, work.rows[0]!, work.behaviour);
  const table = new ScenarioTable([loan]);
  valueScenarios(base, DURATION_SCENARIOS, work).forEach((values, at) =>
    table.enter(DURATION_SCENARIOS[at]!, work.rows, values),
  );
  return durationReader(table)(loan, 0);
}
