import { yearsBetween } from '../../dates/calendar.ts';
import { baselShocks, type ShockSizes, type ZeroShift } from '../../market/shocks.ts';
import { type BookWork, visitLoans } from '../book.ts';
import { lastRateDate, type LiveLoan } from '../loan/live-loan.ts';
import { firstYearCpr } from '../loan/prepayment-speed.ts';
import { priceLoan, valueOf } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import { curveVariant, volatilityVariant } from './variants.ts';

/** The move behind each duration. */
export const BUMP = 0.0025;
export const SHIFTS_BP = [-300, -200, -100, 0, 100, 200, 300] as const;
export const KEY_YEARS = [1, 2, 5, 10, 20, 30] as const;

/** One change of the market or of the loans, as plain data so that it can be sent to a worker. */
export type Scenario =
  | { readonly kind: 'parallel' | 'margin' | 'barrier' | 'turnover' | 'volatility'; readonly size: number }
  | { readonly kind: 'keyRate'; readonly key: number; readonly size: number }
  | { readonly kind: 'basel'; readonly name: string; readonly sizes: ShockSizes };

/** By row, in the order given. A row that cannot be valued, or that the scenario cannot touch, has NaN. */
export interface ScenarioValues {
  readonly values: Float64Array;
  readonly valuesWithoutOption: Float64Array;
  readonly firstYearCprs: Float64Array;
  /** The shifted rates lay outside the model, so they were given today's swings in basis points. */
  readonly strained: boolean;
}

export const VOLATILITY_UP: Scenario = { kind: 'volatility', size: 0.1 };
export const BARRIER_UP: Scenario = { kind: 'barrier', size: 0.01 };
export const TURNOVER_UP: Scenario = { kind: 'turnover', size: 0.01 };

export function scenarioKey(scenario: Scenario): string {
  return JSON.stringify(scenario);
}

/** All the scenarios that the risk figures are made from. */
export function riskScenarios(sizes: ShockSizes): Scenario[] {
  return [
    ...[BUMP, -BUMP].flatMap((size): Scenario[] => [
      { kind: 'parallel', size },
      { kind: 'margin', size },
      ...KEY_YEARS.map((_, key): Scenario => ({ kind: 'keyRate', key, size })),
    ]),
    VOLATILITY_UP,
    BARRIER_UP,
    TURNOVER_UP,
    ...SHIFTS_BP.filter((bp) => bp !== 0).map((bp): Scenario => ({ kind: 'parallel', size: bp / 1e4 })),
    ...baselShocks(sizes).map(({ name }): Scenario => ({ kind: 'basel', name, sizes })),
  ];
}

/** 1 at a key rate, falling in a line to 0 at its neighbours; the outer ones run on flat. Together they add up to 1. */
function tent(key: number, years: number): number {
  const [peak, neighbour] = [KEY_YEARS[key]!, KEY_YEARS[years < KEY_YEARS[key]! ? key - 1 : key + 1]];
  return neighbour === undefined ? 1 : Math.max((years - neighbour) / (peak - neighbour), 0);
}

function zeroShiftOf(scenario: Scenario): ZeroShift | undefined {
  switch (scenario.kind) {
    case 'parallel':
      return () => scenario.size;
    case 'keyRate':
      return (years) => scenario.size * tent(scenario.key, years);
    case 'basel':
      return baselShocks(scenario.sizes).find(({ name }) => name === scenario.name)?.shift;
    default:
      return undefined;
  }
}

function changedLoan(live: LiveLoan, scenario: Scenario): LiveLoan {
  switch (scenario.kind) {
    case 'margin':
      return { ...live, margin: live.margin + scenario.size };
    case 'barrier':
      return { ...live, barrier: live.barrier + scenario.size };
    case 'turnover':
      return { ...live, cpr: Math.min(live.cpr + scenario.size, 1) };
    default:
      return live;
  }
}

/** Values rows in one scenario, on the same random numbers as their base values. */
export function valueScenario(base: Simulation, scenario: Scenario, work: BookWork): ScenarioValues {
  const [key, shift] = [scenarioKey(scenario), zeroShiftOf(scenario)];
  const curve = shift && curveVariant(base.market, key, shift);
  const variant = scenario.kind === 'volatility' ? volatilityVariant(base.market, key, 1 + scenario.size) : curve;
  const simulation = variant ? base.under(variant) : base;
  const untouchedYears = scenario.kind === 'keyRate' ? (KEY_YEARS[scenario.key - 1] ?? 0) : 0;
  const values = new Float64Array(work.rows.length).fill(NaN);
  const [valuesWithoutOption, firstYearCprs] = [values.slice(), values.slice()];
  visitLoans(base, work, (live, index) => {
    if (yearsBetween(base.market.today, lastRateDate(live)) <= untouchedYears) return;
    const price = priceLoan(simulation, changedLoan(live, scenario));
    values[index] = valueOf(price);
    valuesWithoutOption[index] = price.valueWithoutOption;
    firstYearCprs[index] = firstYearCpr(price);
  });
  return { values, valuesWithoutOption, firstYearCprs, strained: curve?.strained ?? false };
}
