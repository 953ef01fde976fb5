// The formulas for a loan's risk figures.
import type { ShockSizes } from '../../market/shocks.ts';
import type { Purpose } from '../loan/precision.ts';
import type { Durations, Figures, LoanValuation, Risk } from '../results.ts';
import type { ScenarioTable } from './scenario-table.ts';
import {
  BARRIER_UP,
  baselChanges,
  BUMP,
  type Change,
  KEY_YEARS,
  parallelShift,
  SHIFTS_BP,
  TURNOVER_UP,
  VOLATILITY_UP,
} from './scenarios.ts';

/** From a loan and its index in the table. */
type Reader<Result> = (loan: LoanValuation, index: number) => Result;

/** A commitment's value is near 0, so durations are relative to the value with the undrawn principal put back. */
export function exposureOf({ value, undrawn }: Figures): number {
  return value + undrawn;
}

export function relativeTo(figures: Figures, amount: number): number {
  return exposureOf(figures) === 0 ? 0 : amount / exposureOf(figures);
}

function changeReader(table: ScenarioTable, change: Change, purpose: Purpose = 'scenario'): Reader<number> {
  const read = table.reader({ change, purpose }, 'small');
  return ({ value }, index) => read(index).value - value;
}

/** From the table of `DURATION_SCENARIOS`. */
export function durationReader(table: ScenarioTable): Reader<Durations> {
  const moved = (size: number): Reader<number> => changeReader(table, { kind: 'parallel', size }, 'duration');
  const [readDown, readUp] = [moved(-BUMP), moved(BUMP)];
  return (loan, index) => {
    const [down, up] = [readDown(loan, index), readUp(loan, index)];
    const fall = (down - up) / (2 * BUMP);
    return { duration: relativeTo(loan, fall), convexity: relativeTo(loan, (down + up) / BUMP ** 2), dv01: fall / 1e4 };
  };
}

/** From the table of those and of `furtherScenarios(sizes)`. */
export function riskReader(table: ScenarioTable, sizes: ShockSizes): Reader<Risk> {
  const durationTo = (moved: (size: number) => Change): Reader<number> => {
    const [down, up] = [changeReader(table, moved(-BUMP)), changeReader(table, moved(BUMP))];
    return (loan, index) => relativeTo(loan, (down(loan, index) - up(loan, index)) / (2 * BUMP));
  };
  const shocked = (change: Change): ReturnType<ScenarioTable['reader']> =>
    table.reader({ change, purpose: 'scenario' }, 'large');
  const durations = durationReader(table);
  const margin = durationTo((size) => ({ kind: 'margin', size }));
  const keyRates = KEY_YEARS.map(
    (years, key) => [`${years}Y`, durationTo((size) => ({ kind: 'keyRate', key, size }))] as const,
  );
  const volatility = changeReader(table, VOLATILITY_UP);
  const [barrier, turnover] = [changeReader(table, BARRIER_UP), changeReader(table, TURNOVER_UP)];
  const shifts = SHIFTS_BP.map((bp) => [bp, shocked(parallelShift(bp))] as const);
  const shocks = baselChanges(sizes).map(({ name, change }) => [name, shocked(change)] as const);

  return (loan, index) => ({
    ...durations(loan, index),
    spreadDuration: margin(loan, index),
    keyRateDurations: Object.fromEntries(keyRates.map(([tenor, read]) => [tenor, read(loan, index)])),
    volatilitySensitivity: volatility(loan, index),
    barrierSensitivity: barrier(loan, index),
    turnoverSensitivity: turnover(loan, index),
    shifts: shifts.map(([bp, read]) => ({ bp, ...read(index) })),
    shocks: shocks.map(([name, read]) => {
      const { value, valueWithoutOption } = read(index);
      return { name, value, valueWithoutOption, change: value - loan.value };
    }),
  });
}
