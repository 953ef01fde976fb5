import { MOST_MONTHS } from '../../../loans/loan.ts';
import type { PathStore, Reading } from '../../../monte-carlo/components/path-store.ts';
import type { RatingStep } from '../../../monte-carlo/components/rating-paths.ts';
import { Decider } from '../../../monte-carlo/exercise/decider.ts';
import type { Address } from '../../../monte-carlo/kernel/workspace.ts';
import { ratedWeightBytes } from './rated-forms.ts';

/** A store's rating paths, with the memory that each loan's sweep reuses. A ladder has a number for each path and rating. */
export class LadderSpace {
  readonly store: PathStore;
  readonly steps: readonly RatingStep[];
  readonly size: number;
  /** One for each rating. */
  readonly deciders: readonly Decider[];
  readonly weights: Address;
  readonly ladder: Address;
  /** A row of paths. */
  readonly barriers: Address;
  /** Two doubles. */
  readonly sums: Address;
  readonly #records: Address;
  readonly #stops: Address;
  readonly #survivals = new Map<number, readonly number[]>();

  constructor(store: PathStore, steps: readonly RatingStep[], size: number) {
    const { workspace, count, periods } = store;
    this.store = store;
    this.steps = steps;
    this.size = size;
    this.deciders = Array.from({ length: size }, () => new Decider(store));
    this.weights = workspace.allocate(ratedWeightBytes(periods));
    this.ladder = workspace.allocate(4 * size * count);
    this.barriers = workspace.allocate(4 * count);
    this.sums = workspace.allocate(2 * 8);
    this.#stops = workspace.allocate(((steps.length + MOST_MONTHS + 1) * size * count) / 4);
    this.#records = workspace.allocate(4 * size);
    this.deciders.forEach(({ records }, rating) => (workspace.i32[this.#records / 4 + rating] = records));
  }

  /** Who cancels on an opportunity. Those of index −1 are never set, and so stand for nobody. */
  stopsOn(opportunity: number): Address {
    return this.#stops + ((opportunity + 1) * this.size * this.store.count) / 4;
  }

  /** The ladder's entry for one path and rating, as an index into the 32-bit floats. */
  rungAt(path: number, rating: number): number {
    return this.ladder / 4 + (path - (path % 4)) * this.size + 4 * rating + (path % 4);
  }

  /** Empties the ladder, and then puts every path in `rating`, if one is given. */
  startLadder(rating?: number): void {
    const { workspace, count } = this.store;
    const { f32 } = workspace;
    f32.fill(0, this.ladder / 4, this.ladder / 4 + this.size * count);
    if (rating !== undefined) for (let path = 0; path < count; path++) f32[this.rungAt(path, rating)] = 1;
  }

  /** Takes the deciders' values, and the ladder if asked, from the steps that each path reads on one date to an earlier date's. */
  mixBack(later: Reading, earlier: Reading, withLadder: boolean): void {
    const { workspace, count } = this.store;
    for (let step = later.step; step >= earlier.step; step--) {
      const [from, to] = [step === earlier.step ? earlier.split : 0, step === later.step ? later.split : count];
      const { intensities, halfStep, moves } = this.steps[step]!;
      workspace.kernel.mixRecords(this.#records, this.size, intensities, halfStep, moves, from, to);
      if (withLadder) workspace.kernel.mixLadder(this.ladder, this.size, intensities, halfStep, moves, from, to);
    }
  }

  /** Takes the chances on the ladder from `step` to the next. */
  carry(step: number): void {
    const { workspace, count } = this.store;
    const { intensities, halfStep, transposed } = this.steps[step]!;
    workspace.kernel.mixLadder(this.ladder, this.size, intensities, halfStep, transposed, 0, count);
  }

  /** The paths' mean survival to each step from `rating`, were nobody to cancel. Its first call overwrites the ladder. */
  survivalFrom(rating: number): readonly number[] {
    let survival = this.#survivals.get(rating);
    if (survival === undefined) {
      const { workspace, count } = this.store;
      this.startLadder(rating);
      survival = this.steps.map((_, step) => {
        if (step > 0) this.carry(step - 1);
        return workspace.floats(this.ladder, this.size * count).reduce((sum, chance) => sum + chance) / count;
      });
      this.#survivals.set(rating, survival);
    }
    return survival;
  }
}
