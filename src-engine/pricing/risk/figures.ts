import { baselShocks, type ShockSizes } from '../../market/shocks.ts';
import type { Book, Figures, LoanValuation, Risk, ScenarioValue } from '../results.ts';
import {
  BARRIER_UP,
  BUMP,
  KEY_YEARS,
  type Scenario,
  scenarioKey,
  type ScenarioValues,
  SHIFTS_BP,
  TURNOVER_UP,
  VOLATILITY_UP,
} from './scenarios.ts';

const STRAINED =
  'Some shocks take rates below the floor that the rate model’s displacement sets. In those, rates were given the ' +
  'same swings in basis points as today.';

type Outcome = ScenarioValue & Pick<Figures, 'firstYearCpr'>;
type Column = Omit<ScenarioValues, 'strained'>;

/** Every loan's value in every scenario. A loan that a scenario does not touch keeps its base value. */
export class ScenarioTable {
  /** Whether any scenario took rates outside the model. */
  strained = false;
  readonly #loans: readonly LoanValuation[];
  readonly #indexOfRow: ReadonlyMap<number, number>;
  readonly #columns = new Map<string, Column>();

  constructor(loans: readonly LoanValuation[]) {
    this.#loans = loans;
    this.#indexOfRow = new Map(loans.map(({ row }, index) => [row, index]));
  }

  /** The loans' values in `scenario`, in their order. */
  column(scenario: Scenario): Column {
    const column = this.#columns.get(scenarioKey(scenario)) ?? {
      values: Float64Array.from(this.#loans, ({ value }) => value),
      valuesWithoutOption: Float64Array.from(this.#loans, ({ valueWithoutOption }) => valueWithoutOption),
      firstYearCprs: Float64Array.from(this.#loans, ({ firstYearCpr = 0 }) => firstYearCpr),
    };
    this.#columns.set(scenarioKey(scenario), column);
    return column;
  }

  enter(scenario: Scenario, rows: readonly { readonly row: number }[], result: ScenarioValues): void {
    const { values, valuesWithoutOption, firstYearCprs } = this.column(scenario);
    this.strained ||= result.strained;
    rows.forEach(({ row }, at) => {
      const index = this.#indexOfRow.get(row);
      if (index === undefined || Number.isNaN(result.values[at])) return;
      values[index] = result.values[at]!;
      valuesWithoutOption[index] = result.valuesWithoutOption[at]!;
      firstYearCprs[index] = result.firstYearCprs[at]!;
    });
  }

  total(scenario: Scenario): Outcome {
    const { values, valuesWithoutOption, firstYearCprs } = this.column(scenario);
    const faces = Float64Array.from(this.#loans, ({ balance, undrawn }) => balance + undrawn);
    const sum = (list: Float64Array): number => list.reduce((total, value) => total + value, 0);
    const prepaying = sum(faces.map((face, index) => face * firstYearCprs[index]!));
    return {
      value: sum(values),
      valueWithoutOption: sum(valuesWithoutOption),
      firstYearCpr: prepaying && prepaying / sum(faces),
    };
  }
}

/**
 * The formulas for the risk figures. `lookUp` finds a scenario's values once, and each subject then reads its own. A
 * commitment's value is near 0, so durations are relative to the value with the undrawn principal put back.
 */
function riskReader<Key>(
  sizes: ShockSizes,
  lookUp: (scenario: Scenario) => (key: Key) => Outcome,
): (base: Figures, key: Key) => Risk {
  type Reader = ReturnType<typeof lookUp>;
  const bothWays = (moved: (size: number) => Scenario): [Reader, Reader] => [lookUp(moved(-BUMP)), lookUp(moved(BUMP))];
  const parallel = bothWays((size) => ({ kind: 'parallel', size }));
  const margin = bothWays((size) => ({ kind: 'margin', size }));
  const keyRates = KEY_YEARS.map(
    (years, key) => [`${years}Y`, bothWays((size) => ({ kind: 'keyRate', key, size }))] as const,
  );
  const [volatility, barrier, turnover] = [lookUp(VOLATILITY_UP), lookUp(BARRIER_UP), lookUp(TURNOVER_UP)];
  const shifts = SHIFTS_BP.map((bp) => [bp, lookUp({ kind: 'parallel', size: bp / 1e4 })] as const);
  const shocks = baselShocks(sizes).map(({ name }) => [name, lookUp({ kind: 'basel', name, sizes })] as const);

  return (base, key) => {
    const exposure = base.value + base.undrawn;
    const relative = (amount: number): number => (exposure === 0 ? 0 : amount / exposure);
    const change = (read: Reader): number => read(key).value - base.value;
    const fall = ([down, up]: readonly [Reader, Reader]): number => (change(down) - change(up)) / (2 * BUMP);
    return {
      duration: relative(fall(parallel)),
      convexity: relative((change(parallel[0]) + change(parallel[1])) / BUMP ** 2),
      dv01: fall(parallel) / 1e4,
      spreadDuration: relative(fall(margin)),
      keyRateDurations: Object.fromEntries(keyRates.map(([tenor, moves]) => [tenor, relative(fall(moves))])),
      volatilitySensitivity: change(volatility),
      barrierSensitivity: change(barrier),
      turnoverSensitivity: change(turnover),
      shifts: shifts.map(([bp, read]) => ({ bp, ...read(key) })),
      shocks: shocks.map(([name, read]) => {
        const { value, valueWithoutOption } = read(key);
        return { name, value, valueWithoutOption, change: change(read) };
      }),
    };
  };
}

/** The book with its risk figures, from a table of its loans' values in `riskScenarios(sizes)`. */
export function withRisk<Result extends LoanValuation>(
  book: Book<Result>,
  sizes: ShockSizes,
  table: ScenarioTable,
): Book<Result> {
  const loanRisk = riskReader<number>(sizes, (scenario) => {
    const { values, valuesWithoutOption, firstYearCprs } = table.column(scenario);
    return (index) => ({
      value: values[index]!,
      valueWithoutOption: valuesWithoutOption[index]!,
      firstYearCpr: firstYearCprs[index]!,
    });
  });
  const totalRisk = riskReader<undefined>(sizes, (scenario) => {
    const total = table.total(scenario);
    return () => total;
  });
  return {
    ...book,
    loans: book.loans.map((loan, index) => ({ ...loan, ...loanRisk(loan, index) })),
    totals: { ...book.totals, ...totalRisk(book.totals, undefined), shockSet: sizes.name },
    notices: table.strained ? [...book.notices, STRAINED] : book.notices,
  };
}
