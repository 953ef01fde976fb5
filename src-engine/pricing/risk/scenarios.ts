import { baselShocks, type ShockSizes } from '../../market/shocks.ts';
import type { Purpose } from '../loan/precision.ts';

/** The move behind each duration. */
export const BUMP = 0.0025;
export const SHIFTS_BP = [-300, -200, -100, 0, 100, 200, 300] as const;
export const KEY_YEARS = [1, 2, 5, 10, 20, 30] as const;

/** One change of the market or of the loans. */
export type Change =
  | { readonly kind: 'none' }
  | { readonly kind: 'parallel' | 'margin' | 'barrier' | 'turnover' | 'volatility'; readonly size: number }
  | { readonly kind: 'keyRate'; readonly key: number; readonly size: number }
  | { readonly kind: 'basel'; readonly name: string; readonly sizes: ShockSizes };

/** A valuation to make, as plain data so that it can be sent to a worker. */
export interface Scenario {
  readonly change: Change;
  readonly purpose: Purpose;
}

/** By row, in the order given. A row that cannot be valued, or that the scenario cannot touch, has NaN. */
export interface ScenarioValues {
  readonly values: Float64Array;
  readonly valuesWithoutOption: Float64Array;
  readonly firstYearCprs: Float64Array;
  readonly standardErrors: Float64Array;
  /** The shifted rates lay outside the model, so they were given today's swings in basis points. */
  readonly strained: boolean;
}

export const NO_CHANGE: Change = { kind: 'none' };
export const VOLATILITY_UP: Change = { kind: 'volatility', size: 0.1 };
export const BARRIER_UP: Change = { kind: 'barrier', size: 0.01 };
export const TURNOVER_UP: Change = { kind: 'turnover', size: 0.01 };

export function parallelShift(bp: number): Change {
  return { kind: 'parallel', size: bp / 1e4 };
}

/** A parallel shock is a shift like any other, and is valued once if it is among them. */
export function baselChanges(sizes: ShockSizes): { name: string; change: Change }[] {
  return baselShocks(sizes).map(({ name, parallelBp }) => ({
    name,
    change: parallelBp === undefined ? { kind: 'basel', name, sizes } : parallelShift(parallelBp),
  }));
}

export const DURATION_SCENARIOS: readonly Scenario[] = [
  NO_CHANGE,
  { kind: 'parallel', size: -BUMP } as const,
  { kind: 'parallel', size: BUMP } as const,
].map((change) => ({ change, purpose: 'duration' }));

/** With `DURATION_SCENARIOS`, all that the risk figures are made from. */
export function furtherScenarios(sizes: ShockSizes): Scenario[] {
  const changes = [
    NO_CHANGE,
    BARRIER_UP,
    TURNOVER_UP,
    ...[BUMP, -BUMP].map((size): Change => ({ kind: 'margin', size })),
    VOLATILITY_UP,
    ...KEY_YEARS.flatMap((_, key) => [BUMP, -BUMP].map((size): Change => ({ kind: 'keyRate', key, size }))),
    ...SHIFTS_BP.filter((bp) => bp !== 0).map(parallelShift),
    ...baselChanges(sizes).map(({ change }) => change),
  ];
  const distinct = new Map(changes.map((change) => [JSON.stringify(change), change]));
  return [...distinct.values()].map((change) => ({ change, purpose: 'scenario' }));
}
