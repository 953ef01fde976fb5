import type { Day } from '../../dates/calendar.ts';
import { balanceBefore } from '../../loans/resolve.ts';
import { type LiveLoan, type LoanCurves, marginDiscount, recoveryOf } from '../../pricing/loan/live-loan.ts';
import type { Opportunity } from '../../pricing/loan/opportunities.ts';
import type { Components } from '../components/components.ts';
import type { PathStore, Reading } from '../components/path-store.ts';
import { CREDIT_COMPONENTS, FORM_BYTES, FORM_CONSTANT, RATE_COMPONENTS } from '../kernel/layout.ts';
import type { Address } from '../kernel/workspace.ts';

/** The simulated market in which one loan is swept. */
export interface LoanPaths {
  readonly store: PathStore;
  readonly rates: Components;
  readonly rateFactors: number;
  /** Undefined where the borrower's credit is not random. */
  readonly credit: Components | undefined;
}

/** `GainForms` needs this much memory in a store with `periods`. */
export function weightBytes(periods: number): number {
  return 3 * 8 * (periods + 1);
}

/**
 * The gain from cancelling, hold value − redemption, as a form in the components of any step. It walks back through
 * the loan's dates, and keeps the later payments as weights on the tenor nodes: each payment's value today, from its
 * true date, shared between the two nodes around it. Amounts are in today's money, for a balance of 1.
 */
export class GainForms {
  /** The scheduled balance today, which all amounts are divided by. */
  readonly unit: number;
  readonly #live: LiveLoan;
  readonly #curves: LoanCurves;
  readonly #paths: LoanPaths;
  readonly #memory: Float64Array;
  // Indices into the memory: weights on discount × survival, on default in each period, and on discount alone.
  readonly #weights: number;
  readonly #defaultWeights: number;
  readonly #riskFreeWeights: number;
  readonly #lastNode: number;
  /** The payments from this index on are in the weights, with the recovery on a default after `#date`. */
  #unpaid: number;
  #date: Day;
  #holdValue = 0;
  /** What is in the weights for the redemption, on `#date`. */
  #redemption = 0;
  /** Under yield maintenance: what the payments up to index `through` and the balance then are worth risk-free. */
  #makeWhole: { through: number; from: number; value: number } | undefined;

  constructor(live: LiveLoan, curves: LoanCurves, paths: LoanPaths, memory: Address) {
    const { payments } = live.loan;
    const nodes = paths.store.periods + 1;
    this.unit = balanceBefore(live.loan, live.position.next);
    this.#live = live;
    this.#curves = curves;
    this.#paths = paths;
    this.#weights = memory / 8;
    this.#defaultWeights = this.#weights + nodes;
    this.#riskFreeWeights = this.#weights + 2 * nodes;
    this.#memory = paths.store.workspace.f64.fill(0, this.#weights, this.#weights + 3 * nodes);
    this.#unpaid = payments.length;
    this.#date = payments.at(-1)!.date;
    this.#lastNode = paths.store.periodOf(this.#date) + 1;
  }

  /** What 1 paid on `date` by a borrower who has survived is worth today, for a balance of 1. */
  worth(date: Day): number {
    return (marginDiscount(this.#live, this.#curves, date) * this.#curves.survival(date)) / this.unit;
  }

  /** Goes back to an earlier opportunity, with its fixed redemption. */
  moveTo({ date, unpaid, redemption }: Opportunity): void {
    const { payments } = this.#live.loan;
    this.#setRedemption(0);
    while (this.#unpaid > unpaid) {
      const payment = payments[this.#unpaid - 1]!;
      this.#addRecoveryFrom(payment.date);
      this.#unpaid--;
      const value = (payment.interest + payment.principal) * this.worth(payment.date);
      this.#holdValue += value;
      this.#spread(this.#weights, payment.date, value);
    }
    this.#addRecoveryFrom(date);
    this.#setRedemption(redemption * this.worth(date));
  }

  /** The doubles, one a node, on discount × survival. */
  get weights(): Address {
    return 8 * this.#weights;
  }

  /** Today's value of the gain on the current date. */
  get mean(): number {
    return this.#holdValue - this.#redemption;
  }

  /** Replaces the fixed redemption by the risk-free value of the payments up to index `through` and the balance then. */
  makeWhole(through: number): void {
    const { payments } = this.#live.loan;
    const { discount } = this.#curves;
    const add = (date: Day, amount: number): number => {
      this.#spread(this.#riskFreeWeights, date, amount * discount(date));
      return amount * discount(date);
    };
    if (this.#makeWhole?.through !== through) {
      const { date, balance } = payments[through]!;
      this.#memory.fill(0, this.#riskFreeWeights, this.#riskFreeWeights + this.#lastNode + 1);
      this.#makeWhole = { through, from: through + 1, value: add(date, balance) };
    }
    const leg = this.#makeWhole;
    while (leg.from > this.#unpaid) {
      const { date, interest, principal } = payments[--leg.from]!;
      leg.value += add(date, interest + principal);
    }
    this.#setRedemption((leg.value * this.worth(this.#date)) / discount(this.#date));
  }

  /** Writes the gain on the current date, as it is expected on the steps of `reading`, to a pair of forms. */
  write(pair: Address, { step, split }: Reading, madeWhole: boolean): void {
    this.#writeForm(pair, step, madeWhole);
    if (split > 0) this.#writeForm(pair + FORM_BYTES, step + 1, madeWhole);
  }

  #writeForm(form: Address, step: number, madeWhole: boolean): void {
    const { store, rates, credit } = this.#paths;
    const { kernel, f32 } = store.workspace;
    const from = store.periodOf(this.#date);
    const to = this.#lastNode;
    const { loadings, firstNode } = rates[step]!;
    const rateLoadings = loadings + 4 * RATE_COMPONENTS * (from - firstNode);
    kernel.setRateTerms(form, 8 * this.#weights, rateLoadings, from, to);
    f32[form / 4 + FORM_CONSTANT] = this.mean;
    if (credit !== undefined) {
      const creditLoadings = credit[step]!.loadings + 4 * CREDIT_COMPONENTS * (from - firstNode);
      kernel.setCreditTerms(form, 8 * this.#weights, 8 * this.#defaultWeights, rateLoadings, creditLoadings, from, to);
    }
    if (madeWhole) this.addMakeWhole(form, step, 1);
  }

  /** The weights hold the make-whole sum as a fixed amount. This adds how rates move it, times `scale`. */
  addMakeWhole(form: Address, step: number, scale: number): void {
    if (this.#makeWhole === undefined) return;
    const { store, rates } = this.#paths;
    const { kernel } = store.workspace;
    const from = store.periodOf(this.#date);
    const to = this.#lastNode;
    const rateLoadings = rates[step]!.loadings + 4 * RATE_COMPONENTS * (from - rates[step]!.firstNode);
    const { value } = this.#makeWhole;
    this.#spread(this.#riskFreeWeights, this.#date, -value);
    kernel.addRateTerms(form, 8 * this.#riskFreeWeights, (-scale * this.#redemption) / value, rateLoadings, from, to);
    this.#spread(this.#riskFreeWeights, this.#date, value);
  }

  #setRedemption(value: number): void {
    this.#spread(this.#weights, this.#date, this.#redemption - value);
    this.#redemption = value;
  }

  #spread(weights: number, date: Day, value: number): void {
    const { store } = this.#paths;
    const node = store.periodOf(date);
    const { dates } = store.tenor;
    const later = (value * (date - dates[node]!)) / (dates[node + 1]! - dates[node]!);
    this.#memory[weights + node]! += value - later;
    this.#memory[weights + node + 1]! += later;
  }

  /** Moves `#date` back to `date`, adding what a default in between recovers on the next payment date. */
  #addRecoveryFrom(date: Day): void {
    const live = this.#live;
    const curves = this.#curves;
    const until = this.#date;
    this.#date = date;
    const recovery = date === until ? 0 : recoveryOf(live, curves, this.#unpaid);
    if (recovery === 0) return;
    const paidOn = live.loan.payments[this.#unpaid]!.date;
    const recovered =
      (recovery * balanceBefore(live.loan, this.#unpaid) * marginDiscount(live, curves, paidOn)) / this.unit;
    const value = recovered * (curves.survival(date) - curves.survival(until));
    this.#holdValue += value;
    this.#spread(this.#weights, paidOn, value);
    if (this.#paths.credit === undefined) return;
    const { store } = this.#paths;
    const { dates } = store.tenor;
    for (let period = store.periodOf(date); dates[period]! < until; period++) {
      const start = dates[period]!;
      const end = dates[period + 1]!;
      const share = (Math.min(end, until) - Math.max(start, date)) / (end - start);
      this.#memory[this.#defaultWeights + period + 1]! += recovered * curves.survival(date) * share;
    }
  }
}
