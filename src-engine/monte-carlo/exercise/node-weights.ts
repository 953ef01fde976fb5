import type { Day } from '../../dates/calendar.ts';
import type { Fixing } from '../../market/index-forwards.ts';
import { CONSTANT_LANE, NODE_BYTES } from '../components/rating-paths.ts';
import {
  CONSTANT_TERM,
  CREDIT_COMPONENTS,
  DEFAULT_WEIGHT,
  DELAY_WEIGHT,
  INDEX_WEIGHT,
  NODE_WEIGHT_BYTES,
  RATE_COMPONENTS,
  RATE_TERMS,
  SURVIVAL_WEIGHT,
  TODAYS_SURVIVAL,
} from '../kernel/layout.ts';
import type { Address, Workspace } from '../kernel/workspace.ts';
import type { ExerciseProblem } from './problem.ts';

type Nodes = Parameters<Workspace['kernel']['addRateCoefficients']>[0];

/**
 * Flows as weights on the tenor nodes: each flow's value today, from its true date, shared between the two nodes around it.
 * They give linear coefficients on the components of any step. Under migration, each rating's own survival and recovery
 * then replace today's curves'.
 */
export class NodeWeights {
  readonly #problem: ExerciseProblem;
  readonly #f64: Float64Array;
  readonly #address: Address;
  #lastNode = 0;
  /** The node of the last flow that was added. The next is seldom far from it. */
  #lastAdded = 0;
  #hasIndex = false;

  constructor(problem: ExerciseProblem, address: Address) {
    this.#problem = problem;
    this.#f64 = problem.paths.store.workspace.f64;
    this.#address = address;
  }

  /** Begins anew, for flows between two dates. */
  clear(from: Day, to: Day): this {
    const { store, migration } = this.#problem.paths;
    const { survival } = this.#problem.curves;
    const first = store.readingOf(from).node;
    this.#lastNode = store.placeOf(to).node + 1;
    this.#lastAdded = this.#lastNode - 1;
    this.#hasIndex = false;
    this.#f64.fill(0, this.#at(first, 0), this.#at(this.#lastNode + 1, 0));
    for (let node = first; migration && node <= this.#lastNode; node++) {
      this.#f64[this.#at(node, TODAYS_SURVIVAL)] = survival(store.tenor.dates[node]!);
    }
    return this;
  }

  /** Sets one `weight` of every node to 0. */
  clearWeight(weight: number): void {
    for (let node = 0; node <= this.#lastNode; node++) this.#f64[this.#at(node, weight)] = 0;
  }

  /** Spreads `value` over the defaults between two dates. Only migration takes into account when it is `paid`. */
  addDefaults(from: Day, to: Day, value: number, paid: Day): void {
    const { store, migration } = this.#problem.paths;
    const start = store.readingOf(from);
    const end = store.readingOf(to);
    for (let node = start.node; node <= end.node; node++) {
      const part = value * ((node === end.node ? end.share : 1) - (node === start.node ? start.share : 0));
      this.#f64[this.#at(node + 1, DEFAULT_WEIGHT)]! += part;
      if (migration) this.#f64[this.#at(node + 1, DELAY_WEIGHT)]! += part * (store.shareOf(node, paid) - 1);
    }
  }

  add(weight: number, date: Day, value: number): void {
    const { store } = this.#problem.paths;
    const node = (this.#lastAdded = store.walkToNode(this.#lastAdded, date));
    const later = value * store.shareOf(node, date);
    this.#f64[this.#at(node, weight)]! += value - later;
    this.#f64[this.#at(node + 1, weight)]! += later;
  }

  /** Adds `value` × the index's change from its forward, to first order. */
  addIndex(weight: number, { parts }: Fixing, value: number): void {
    for (const { from, to, slope } of parts) {
      this.add(weight, from, value * slope);
      this.add(weight, to, -value * slope);
    }
  }

  /** The same for coupons that are paid on survival. Where that is not random, they need no weights of their own. */
  addRiskyIndex(fixing: Fixing, value: number): void {
    const { credit, migration } = this.#problem.paths;
    this.#hasIndex = credit !== undefined || migration !== undefined;
    this.addIndex(this.#hasIndex ? INDEX_WEIGHT : SURVIVAL_WEIGHT, fixing, value);
  }

  /** Writes the coefficients of the flows from `date` on, whose value today is `value`, for one who has `rating` on `step`. */
  write(coefficients: Address, rating: number, step: number, date: Day, value: number): Nodes {
    const { store, rates, credit, migration } = this.#problem.paths;
    const { kernel, f32 } = store.workspace;
    const { node } = store.readingOf(date);
    const skipped = node - rates[step]!.firstNode;
    const nodes = {
      coefficients,
      count: this.#lastNode - node + 1,
      weights: 8 * this.#at(node, 0),
      rateLoadings: rates[step]!.loadings + 4 * RATE_COMPONENTS * skipped,
      creditLoadings: (credit?.[step]!.loadings ?? 0) + 4 * CREDIT_COMPONENTS * skipped,
    };
    if (migration) {
      const { loadings, tableBytes } = migration.steps[step]!;
      nodes.creditLoadings = loadings + rating * tableBytes + NODE_BYTES * skipped;
      kernel.setRatingCoefficients(nodes, this.#problem.bond.recovery ?? -1);
    } else {
      f32[(coefficients >>> 2) + CONSTANT_TERM] = value;
      for (let term = 0; term < RATE_COMPONENTS; term++) f32[(coefficients >>> 2) + RATE_TERMS + term] = 0;
      kernel.addRateCoefficients(nodes, SURVIVAL_WEIGHT, 1);
      if (credit) kernel.setCreditCoefficients(nodes);
    }
    if (this.#hasIndex) kernel.addIndexCoefficients(nodes, migration !== undefined);
    return nodes;
  }

  /** The survival to `date` of the rating that `write` gave `nodes` for, over today's curve's. */
  relativeSurvival({ creditLoadings }: Nodes, date: Day): number {
    const { store, migration } = this.#problem.paths;
    if (migration === undefined) return 1;
    const { node, share } = store.readingOf(date);
    const { f32 } = store.workspace;
    const at = creditLoadings / 4 + CONSTANT_LANE;
    const before = f32[at]! / this.#f64[this.#at(node, TODAYS_SURVIVAL)]!;
    const after = f32[at + NODE_BYTES / 4]! / this.#f64[this.#at(node + 1, TODAYS_SURVIVAL)]!;
    return before + (after - before) * share;
  }

  /** The index of one of a node's weights among the doubles. */
  #at(node: number, weight: number): number {
    return (this.#address + node * NODE_WEIGHT_BYTES + weight) >>> 3;
  }
}
