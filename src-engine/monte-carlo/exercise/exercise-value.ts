import type { Day } from '../../dates/calendar.ts';
import type { Reading } from '../components/path-store.ts';
import { COEFFICIENT_BYTES, RISK_FREE_WEIGHT, SURVIVAL_WEIGHT } from '../kernel/layout.ts';
import type { Address } from '../kernel/workspace.ts';
import {
  annuityOf,
  type ExerciseDate,
  lastDateOf,
  recoveryShare,
  type RiskFreeMakeWhole,
  type RiskyMakeWhole,
} from '../payoffs/callable-bond.ts';
import { NodeWeights } from './node-weights.ts';
import type { ExerciseProblem } from './problem.ts';

/** The `flows` from index `from` on are in the risk-free weights, and worth `value`. So are the resets from `reset` on. */
interface MakeWholeLeg {
  readonly flows: RiskFreeMakeWhole['flows'];
  from: number;
  reset: number;
  value: number;
}

/**
 * The exercise value, hold value − strike, as linear coefficients on the components of any step. It walks back through the
 * dates, and keeps the later payments as weights on the tenor nodes.
 */
export class ExerciseValue {
  readonly #problem: ExerciseProblem;
  readonly #weights: NodeWeights;
  /** The payments from this index on are in the weights, with the recovery on a default after `#date`. */
  #next: number;
  #date: Day;
  /** Today's survival to `#date`, and the discount factor of payment `#next`. */
  #survival = 1;
  #discount = 1;
  /** The resets from this index on fix on or after `#seenFrom`, so their indices are in the weights. */
  #reset: number;
  #seenFrom: Day;
  #holdValue = 0;
  /** What is in the weights for the strike, on `#date`. */
  #strike = 0;
  #leg: MakeWholeLeg | undefined;
  /** Under a risky make-whole the gain is that from calling at its end, for the balance: this, walked back to there. */
  #rest: ExerciseValue | undefined;
  #strikeIs: 'fixed' | 'riskFree' | 'risky' = 'fixed';

  constructor(problem: ExerciseProblem, weights = problem.memory.nodeWeights.gain) {
    const { bond, curves } = problem;
    this.#problem = problem;
    this.#weights = new NodeWeights(problem, weights).clear(curves.today, lastDateOf(bond, bond.resets.at(-1)));
    this.#next = bond.payments.length;
    this.#reset = bond.resets.length;
    this.#seenFrom = this.#date = bond.payments.at(-1)!.date;
  }

  /** Goes back to an earlier date, with its fixed strike. */
  moveTo({ date, next, strike }: Pick<ExerciseDate, 'date' | 'next' | 'strike'>): void {
    const { bond, curves } = this.#problem;
    this.#strikeIs = 'fixed';
    this.#setStrike(0);
    while (this.#next > next) {
      const payment = bond.payments[this.#next - 1]!;
      const survived = curves.survival(payment.date);
      this.#addDefaultsFrom(payment.date, survived);
      this.#next--;
      this.#discount = curves.discount(payment.date);
      this.#addToHoldValue(payment.date, payment.amount * this.#discount * survived);
    }
    this.#addDefaultsFrom(date, curves.survival(date));
    this.#setStrike(strike * curves.discount(date) * curves.survival(date));
    this.#addIndicesFrom(date);
  }

  /** Replaces the current date's fixed strike by the make-whole amount. */
  makeWhole(makeWhole: RiskFreeMakeWhole | RiskyMakeWhole): void {
    if ('flows' in makeWhole) this.#makeWholeRiskFree(makeWhole);
    else this.#makeWholeRisky(makeWhole);
  }

  /**
   * Writes the current date's exercise value, as one who has `rating` on the steps of `reading` expects it, to a pair. `known`
   * is where the later step's coefficients are written already.
   */
  write(pair: Address, rating: number, { step, split }: Reading, known: Address = 0): void {
    const source = this.#strikeIs === 'risky' ? this.#rest! : this;
    source.#writeOn(pair, rating, step);
    if (split > 0 && known === 0) source.#writeOn(pair + COEFFICIENT_BYTES, rating, step + 1);
    else if (split > 0)
      this.#problem.paths.store.workspace.kernel.copy(pair + COEFFICIENT_BYTES, known, COEFFICIENT_BYTES);
  }

  #makeWholeRisky({ through, balance }: RiskyMakeWhole): void {
    const { bond, memory } = this.#problem;
    if (this.#rest === undefined || this.#rest.#next !== through + 1) {
      this.#rest = new ExerciseValue(this.#problem, memory.nodeWeights.rest);
      this.#rest.moveTo({ date: bond.payments[through]!.date, next: through + 1, strike: balance });
    }
    this.#rest.#addIndicesFrom(this.#date);
    this.#strikeIs = 'risky';
  }

  #makeWholeRiskFree({ through, flows, scale }: RiskFreeMakeWhole): void {
    const { discount, survival } = this.#problem.curves;
    const { resets } = this.#problem.bond;
    if (this.#leg?.flows !== flows) {
      this.#weights.clearWeight(RISK_FREE_WEIGHT);
      this.#leg = { flows, from: flows.length, reset: resets.length, value: 0 };
    }
    const leg = this.#leg;
    while (leg.from > 0 && flows[leg.from - 1]!.paid > this.#date) {
      const { paid, amount } = flows[--leg.from]!;
      leg.value += amount * discount(paid);
      this.#weights.add(RISK_FREE_WEIGHT, paid, amount * discount(paid));
    }
    const firstPayment = through + 1 - flows.length;
    while (leg.reset > this.#reset) {
      const { fixing, first, end, slope } = resets[--leg.reset]!;
      const coupons = flows.slice(first - firstPayment, end - firstPayment);
      const annuity = coupons.reduce((sum, { paid, perRate }) => sum + perRate * discount(paid), 0);
      this.#weights.addIndex(RISK_FREE_WEIGHT, fixing, slope * annuity);
    }
    this.#setStrike(leg.value * scale * survival(this.#date));
    this.#strikeIs = 'riskFree';
  }

  #writeOn(coefficients: Address, rating: number, step: number): void {
    const weights = this.#weights;
    const nodes = weights.write(coefficients, rating, step, this.#seenFrom, this.#holdValue - this.#strike);
    if (this.#strikeIs !== 'riskFree') return;
    // The weights hold the make-whole amount as if it were fixed. This adds how rates move it.
    const { value } = this.#leg!;
    const { kernel } = this.#problem.paths.store.workspace;
    weights.add(RISK_FREE_WEIGHT, this.#date, -value);
    kernel.addRateCoefficients(
      nodes,
      RISK_FREE_WEIGHT,
      (-weights.relativeSurvival(nodes, this.#date) * this.#strike) / value,
    );
    weights.add(RISK_FREE_WEIGHT, this.#date, value);
  }

  /** Lets the payments in the weights follow the indices that fix from `date` on. */
  #addIndicesFrom(date: Day): void {
    const { bond, curves } = this.#problem;
    this.#seenFrom = date;
    while (this.#reset > 0 && bond.resets[this.#reset - 1]!.fixing.date >= date) {
      const { fixing, first, end, slope } = bond.resets[--this.#reset]!;
      this.#weights.addRiskyIndex(fixing, slope * annuityOf(bond, curves, Math.max(first, this.#next), end));
    }
  }

  #addToHoldValue(date: Day, value: number): void {
    this.#holdValue += value;
    this.#weights.add(SURVIVAL_WEIGHT, date, value);
  }

  #setStrike(value: number): void {
    this.#weights.add(SURVIVAL_WEIGHT, this.#date, this.#strike - value);
    this.#strike = value;
  }

  /** Moves `#date` back to `date`, adding what a default in between recovers on the next payment date. */
  #addDefaultsFrom(date: Day, survived: number): void {
    const { bond, curves, paths } = this.#problem;
    const until = this.#date;
    const defaulted = survived - this.#survival;
    this.#date = date;
    this.#survival = survived;
    if (date === until) return;
    const payment = bond.payments[this.#next]!;
    const recovery = paths.migration ? 1 : recoveryShare(bond, payment, curves);
    if (recovery === 0) return;
    const weight = recovery * payment.exposure * this.#discount;
    if (!paths.migration) this.#addToHoldValue(payment.date, weight * defaulted);
    if (paths.migration || paths.credit)
      this.#weights.addDefaults(date, until, paths.migration ? weight : weight * survived, payment.date);
  }
}
