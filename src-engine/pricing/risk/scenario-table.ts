import type { Figures, LoanValuation, ScenarioValue } from '../results.ts';
import { NO_CHANGE, type Scenario, type ScenarioValues } from './scenarios.ts';

export type Outcome = ScenarioValue & Pick<Figures, 'firstYearCpr'>;
type Column = Omit<ScenarioValues, 'strained'>;

const FIGURES = ['values', 'valuesWithoutOption', 'firstYearCprs', 'standardErrors'] as const;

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

  enter(scenario: Scenario, rows: readonly { readonly row: number }[], result: ScenarioValues): void {
    const column = this.#column(scenario);
    this.strained ||= result.strained;
    rows.forEach(({ row }, at) => {
      const index = this.#indexOfRow.get(row);
      if (index !== undefined) for (const figure of FIGURES) column[figure][index] = result[figure][at]!;
    });
  }

  /** Of all loans, as they were valued. */
  total(scenario: Scenario): number {
    return this.#column(scenario).values.reduce((total, value) => total + value, 0);
  }

  /**
   * Reads a loan's outcome, with the unchanged market as a control variate: what the scenario's paths and dates miss of the base
   * value, they miss here too. After a `large` change, less of it applies the more certain the value has become.
   */
  reader(scenario: Scenario, size: 'small' | 'large'): (index: number) => Outcome {
    const [own, control] = [this.#column(scenario), this.#column({ ...scenario, change: NO_CHANGE })];
    return (index) => {
      const { value, valueWithoutOption, firstYearCpr } = this.#loans[index]!;
      if (Number.isNaN(own.values[index])) return { value, valueWithoutOption, firstYearCpr };
      const [error, controlError] = [own.standardErrors[index]!, control.standardErrors[index]!];
      const weight = size === 'large' && error < controlError ? (error / controlError) ** 2 : 1;
      return {
        value: own.values[index]! + weight * (value - control.values[index]!),
        valueWithoutOption:
          own.valuesWithoutOption[index]! + weight * (valueWithoutOption - control.valuesWithoutOption[index]!),
        firstYearCpr: own.firstYearCprs[index]!,
      };
    };
  }

  #column(scenario: Scenario): Column {
    const key = JSON.stringify([scenario.change, scenario.purpose]);
    const empty = (): Float64Array => new Float64Array(this.#loans.length).fill(NaN);
    const column = this.#columns.get(key) ?? {
      values: empty(),
      valuesWithoutOption: empty(),
      firstYearCprs: empty(),
      standardErrors: empty(),
    };
    this.#columns.set(key, column);
    return column;
  }
}
