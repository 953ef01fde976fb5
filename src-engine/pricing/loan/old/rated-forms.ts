import type { Day } from '../../../dates/calendar.ts';
import { balanceBefore } from '../../../loans/resolve.ts';
import type { Reading } from '../../../monte-carlo/components/path-store.ts';
import { CONSTANT_LANE, NODE_BYTES, type RatingStep } from '../../../monte-carlo/components/rating-paths.ts';
import { GainForms, type LoanPaths, weightBytes } from '../../../monte-carlo/exercise/gain-forms.ts';
import { FORM_BYTES, RATE_COMPONENTS } from '../../../monte-carlo/kernel/layout.ts';
import type { Address } from '../../../monte-carlo/kernel/workspace.ts';
import { type LiveLoan, type LoanCurves, marginDiscount } from '../live-loan.ts';
import type { Opportunity } from '../opportunities.ts';

export interface MigratingPaths extends LoanPaths {
  readonly steps: readonly RatingStep[];
}

/** `RatedForms` needs this much memory in a store with `periods`. */
export function ratedWeightBytes(periods: number): number {
  return weightBytes(periods) + 3 * 8 * (periods + 1);
}

/**
 * The gain from cancelling as a form for each rating, given that the borrower has it on the step that is read. The payments
 * are weighted on the tenor nodes as without migration; then each rating's survival takes the place of today's curve.
 */
export class RatedForms {
  readonly #payments: GainForms;
  readonly #live: LiveLoan;
  readonly #curves: LoanCurves;
  readonly #paths: MigratingPaths;
  /** Three doubles a node: 1 ÷ today's survival, what full recovery in the period before is worth, and that times its delay. */
  readonly #terms: Address;
  readonly #lastNode: number;
  /** Defaults after this date are in the weights. It lies in the period that payment `#ending` ends. */
  #date: Day;
  #ending: number;

  constructor(live: LiveLoan, curves: LoanCurves, paths: MigratingPaths, memory: Address) {
    const { periods, tenor, workspace } = paths.store;
    this.#payments = new GainForms({ ...live, recovery: 0 }, { ...curves, recovery: undefined }, paths, memory);
    this.#live = live;
    this.#curves = curves;
    this.#paths = paths;
    this.#terms = memory + weightBytes(periods);
    this.#ending = live.loan.payments.length - 1;
    this.#date = live.loan.payments[this.#ending]!.date;
    this.#lastNode = paths.store.periodOf(this.#date) + 1;
    const { f64 } = workspace;
    f64.fill(0, this.#terms / 8, this.#terms / 8 + 3 * (this.#lastNode + 1));
    for (let node = 0; node <= this.#lastNode; node++)
      f64[this.#terms / 8 + 3 * node] = 1 / curves.survival(tenor.dates[node]!);
  }

  /** What 1 on `date` is worth today, for a balance of 1, default aside. */
  worth(date: Day): number {
    return marginDiscount(this.#live, this.#curves, date) / this.#payments.unit;
  }

  /** Goes back to an earlier opportunity, with its fixed redemption. */
  moveTo(opportunity: Opportunity): void {
    const { payments } = this.#live.loan;
    this.#payments.moveTo(opportunity);
    for (; this.#ending > opportunity.unpaid; this.#ending--) this.#addDefaultsFrom(payments[this.#ending - 1]!.date);
    this.#addDefaultsFrom(opportunity.date);
  }

  makeWhole(through: number): void {
    this.#payments.makeWhole(through);
  }

  /** Writes the gain on the current date, as it is expected on the steps of `reading`, to a pair of forms. */
  write(pair: Address, rating: number, { step, split }: Reading, madeWhole: boolean): void {
    this.#writeForm(pair, rating, step, madeWhole);
    if (split > 0) this.#writeForm(pair + FORM_BYTES, rating, step + 1, madeWhole);
  }

  #writeForm(form: Address, rating: number, step: number, madeWhole: boolean): void {
    const { store, rates, steps } = this.#paths;
    const { kernel, f32 } = store.workspace;
    const from = store.periodOf(this.#date);
    const { loadings, tableBytes, firstNode } = steps[step]!;
    const table = loadings + rating * tableBytes + NODE_BYTES * (from - firstNode);
    kernel.setRatedTerms(
      form,
      this.#payments.weights,
      this.#terms,
      this.#live.loan.terms.loan.recovery ?? -1,
      rates[step]!.loadings + 4 * RATE_COMPONENTS * (from - rates[step]!.firstNode),
      table,
      from,
      this.#lastNode,
    );
    if (!madeWhole) return;
    const [start, end] = [store.tenor.dates[from]!, store.tenor.dates[from + 1]!];
    const relative = (side: number): number =>
      f32[(table + side * NODE_BYTES) / 4 + CONSTANT_LANE]! / this.#curves.survival(side === 0 ? start : end);
    const later = (this.#date - start) / (end - start);
    this.#payments.addMakeWhole(form, step, relative(0) + later * (relative(1) - relative(0)));
  }

  /** A default between `date` and `#date` recovers a share of the balance on the next payment date. */
  #addDefaultsFrom(date: Day): void {
    const [{ store }, { loan }, until] = [this.#paths, this.#live, this.#date];
    const { dates } = store.tenor;
    const paidOn = loan.payments[this.#ending]!.date;
    const recovered = balanceBefore(loan, this.#ending) * this.worth(paidOn);
    for (let period = store.periodOf(date); dates[period]! < until; period++) {
      const [start, end] = [dates[period]!, dates[period + 1]!];
      const share = (Math.min(end, until) - Math.max(start, date)) / (end - start);
      const at = this.#terms / 8 + 3 * (period + 1);
      store.workspace.f64[at + 1]! += recovered * share;
      store.workspace.f64[at + 2]! += (recovered * share * (paidOn - end)) / (end - start);
    }
    this.#date = date;
  }
}
