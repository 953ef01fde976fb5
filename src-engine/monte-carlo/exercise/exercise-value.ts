import type { Day } from '../../dates/calendar.ts';
import type { Reading } from '../components/path-store.ts';
import { CONSTANT_LANE, NODE_BYTES } from '../components/rating-paths.ts';
import {
  COEFFICIENT_BYTES,
  CONSTANT_TERM,
  CREDIT_COMPONENTS,
  DEFAULT_WEIGHT,
  DELAY_WEIGHT,
  NODE_WEIGHT_BYTES,
  RATE_COMPONENTS,
  RATE_TERMS,
  RISK_FREE_WEIGHT,
  SURVIVAL_WEIGHT,
  TODAYS_SURVIVAL,
} from '../kernel/layout.ts';
import type { Address } from '../kernel/workspace.ts';
import { type ExerciseDate, recoveryShare } from '../payoffs/callable-bond.ts';
import type { Flow } from '../payoffs/claim.ts';
import type { ExerciseProblem } from './problem.ts';

/**
 * The exercise value, hold value − strike, as linear coefficients on the components of any step. It walks back through the
 * dates, and keeps the later payments as weights on the tenor nodes: each payment's value today, from its true date, shared
 * between the two nodes around it. Under migration, each rating's own survival and recovery then replace today's curves'.
 */
export class ExerciseValue {
  readonly #problem: ExerciseProblem;
  readonly #f64: Float64Array;
  readonly #weights: Address;
  readonly #lastNode: number;
  /** The payments from this index on are in the weights, with the recovery on a default after `#date`. */
  #next: number;
  #date: Day;
  #holdValue = 0;
  /** What is in the weights for the strike, on `#date`. */
  #strike = 0;
  /** The `flows` from index `from` on are in the risk-free weights, and worth `value`. */
  #makeWhole = { flows: [] as readonly Flow[], from: 0, value: 0 };
  #isMadeWhole = false;

  constructor(problem: ExerciseProblem) {
    const { bond, curves, paths, memory } = problem;
    const { store } = paths;
    this.#problem = problem;
    this.#weights = memory.nodeWeights;
    this.#next = bond.payments.length;
    this.#date = bond.payments.at(-1)!.date;
    this.#lastNode = store.readingOf(this.#date).node + 1;
    this.#f64 = store.workspace.f64.fill(0, this.#at(0, 0), this.#at(this.#lastNode + 1, 0));
    for (let node = 0; paths.migration && node <= this.#lastNode; node++) {
      this.#f64[this.#at(node, TODAYS_SURVIVAL)] = curves.survival(store.tenor.dates[node]!);
    }
  }

  /** Goes back to an earlier date, with its fixed strike. */
  moveTo({ date, next, strike }: ExerciseDate): void {
    const { bond, curves } = this.#problem;
    this.#isMadeWhole = false;
    this.#setStrike(0);
    while (this.#next > next) {
      const payment = bond.payments[this.#next - 1]!;
      this.#addDefaultsFrom(payment.date);
      this.#next--;
      this.#addToHoldValue(
        payment.date,
        payment.amount * curves.discount(payment.date) * curves.survival(payment.date),
      );
    }
    this.#addDefaultsFrom(date);
    this.#setStrike(strike * curves.discount(date) * curves.survival(date));
  }

  /** Replaces the current date's fixed strike by the make-whole amount. */
  makeWhole({ flows, scale }: NonNullable<ExerciseDate['makeWhole']>): void {
    const { discount, survival } = this.#problem.curves;
    if (this.#makeWhole.flows !== flows) {
      for (let node = 0; node <= this.#lastNode; node++) this.#f64[this.#at(node, RISK_FREE_WEIGHT)] = 0;
      this.#makeWhole = { flows, from: flows.length, value: 0 };
    }
    const leg = this.#makeWhole;
    while (leg.from > 0 && flows[leg.from - 1]!.paid > this.#date) {
      const { paid, amount } = flows[--leg.from]!;
      leg.value += amount * discount(paid);
      this.#spread(RISK_FREE_WEIGHT, paid, amount * discount(paid));
    }
    this.#setStrike(leg.value * scale * survival(this.#date));
    this.#isMadeWhole = true;
  }

  /**
   * Writes the current date's exercise value, as one who has `rating` on the steps of `reading` expects it, to a pair. `known`
   * is where the later step's coefficients are written already.
   */
  write(pair: Address, rating: number, { step, split }: Reading, known: Address = 0): void {
    this.#writeOn(pair, rating, step);
    if (split > 0 && known === 0) this.#writeOn(pair + COEFFICIENT_BYTES, rating, step + 1);
    else if (split > 0)
      this.#problem.paths.store.workspace.kernel.copy(pair + COEFFICIENT_BYTES, known, COEFFICIENT_BYTES);
  }

  #writeOn(coefficients: Address, rating: number, step: number): void {
    const { store, rates, credit, migration } = this.#problem.paths;
    const { kernel, f32 } = store.workspace;
    const { node, share } = store.readingOf(this.#date);
    const skipped = node - rates[step]!.firstNode;
    const nodes = {
      coefficients,
      count: this.#lastNode - node + 1,
      weights: 8 * this.#at(node, 0),
      rateLoadings: rates[step]!.loadings + 4 * RATE_COMPONENTS * skipped,
      creditLoadings: (credit?.[step]!.loadings ?? 0) + 4 * CREDIT_COMPONENTS * skipped,
    };
    /** This rating's survival to the current date, over today's curve's. */
    let survival = 1;
    if (migration) {
      const { loadings, tableBytes } = migration.steps[step]!;
      nodes.creditLoadings = loadings + rating * tableBytes + NODE_BYTES * skipped;
      kernel.setRatingCoefficients(nodes, this.#problem.bond.recovery ?? -1);
      const at = nodes.creditLoadings / 4 + CONSTANT_LANE;
      const before = f32[at]! / this.#f64[this.#at(node, TODAYS_SURVIVAL)]!;
      const after = f32[at + NODE_BYTES / 4]! / this.#f64[this.#at(node + 1, TODAYS_SURVIVAL)]!;
      survival = before + (after - before) * share;
    } else {
      f32[(coefficients >>> 2) + CONSTANT_TERM] = this.#holdValue - this.#strike;
      for (let term = 0; term < RATE_COMPONENTS; term++) f32[(coefficients >>> 2) + RATE_TERMS + term] = 0;
      kernel.addRateCoefficients(nodes, SURVIVAL_WEIGHT, 1);
      if (credit) kernel.setCreditCoefficients(nodes);
    }
    if (!this.#isMadeWhole) return;
    // The weights hold the make-whole amount as if it were fixed. This adds how rates move it.
    const { value } = this.#makeWhole;
    this.#spread(RISK_FREE_WEIGHT, this.#date, -value);
    kernel.addRateCoefficients(nodes, RISK_FREE_WEIGHT, (-survival * this.#strike) / value);
    this.#spread(RISK_FREE_WEIGHT, this.#date, value);
  }

  /** The index of one of a node's weights among the doubles. */
  #at(node: number, weight: number): number {
    return (this.#weights + node * NODE_WEIGHT_BYTES + weight) >>> 3;
  }

  #spread(weight: number, date: Day, value: number): void {
    const { node, share } = this.#problem.paths.store.readingOf(date);
    const later = value * share;
    this.#f64[this.#at(node, weight)]! += value - later;
    this.#f64[this.#at(node + 1, weight)]! += later;
  }

  #addToHoldValue(date: Day, value: number): void {
    this.#holdValue += value;
    this.#spread(SURVIVAL_WEIGHT, date, value);
  }

  #setStrike(value: number): void {
    this.#spread(SURVIVAL_WEIGHT, this.#date, this.#strike - value);
    this.#strike = value;
  }

  /** Moves `#date` back to `date`, adding what a default in between recovers on the next payment date. */
  #addDefaultsFrom(date: Day): void {
    const { bond, curves, paths } = this.#problem;
    const { store, credit, migration } = paths;
    const until = this.#date;
    if (date === until) return;
    this.#date = date;
    const payment = bond.payments[this.#next]!;
    const recovery = migration ? 1 : recoveryShare(bond, payment, curves);
    if (recovery === 0) return;
    let weight = recovery * payment.exposure * curves.discount(payment.date);
    if (!migration) {
      const survived = curves.survival(date);
      this.#addToHoldValue(payment.date, weight * (survived - curves.survival(until)));
      if (!credit) return;
      weight *= survived;
    }
    for (let node = store.readingOf(date).node; store.tenor.dates[node]! < until; node++) {
      const share = Math.min(store.shareOf(node, until), 1) - Math.max(store.shareOf(node, date), 0);
      this.#f64[this.#at(node + 1, DEFAULT_WEIGHT)]! += weight * share;
      this.#f64[this.#at(node + 1, DELAY_WEIGHT)]! += weight * share * (store.shareOf(node, payment.date) - 1);
    }
  }
}
