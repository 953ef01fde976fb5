import type { PathStore, Reading } from '../components/path-store.ts';
import type { RatingStep, Transition } from '../components/rating-paths.ts';
import { DECISION_BYTES, NODE_WEIGHT_BYTES, PAIR_BYTES, RECORD_BYTES } from '../kernel/layout.ts';
import type { Address } from '../kernel/workspace.ts';
import { REPLICATES } from '../settings.ts';
import type { IssuerPaths } from './problem.ts';

/** One rating's part of the kernel's memory. */
export interface RatingMemory {
  readonly records: Address;
  /** Pairs of coefficients: of the gain now, of that expected on the next date, and of the gain at a make-whole's floor. */
  readonly gain: Address;
  readonly forward: Address;
  readonly floor: Address;
  readonly state: Address;
  /** The records of a floating bond's residuals. */
  readonly residuals: Address;
}

/** The memory that every backward induction on one store reuses. */
export class InductionMemory {
  readonly ratings: readonly RatingMemory[];
  readonly ratingBytes: number;
  readonly floorRecords: Address;
  readonly spareRecords: Address;
  /** Two pairs of coefficients for any use, and one that stays 0. */
  readonly pairs: readonly [Address, Address];
  readonly zeroPair: Address;
  /** Weights on the nodes: of the exercise value, of what a risky make-whole leaves of it, and of one reset. */
  readonly nodeWeights: Readonly<Record<'gain' | 'rest' | 'annuity' | 'index', Address>>;
  /** A number for each path and rating: for each four paths, a vector for each rating. */
  readonly byRating: Address;
  /** From one rating's vector in it to that of the next four paths. */
  readonly rowBytes: number;
  /** By today's rating: the paths' mean survival to each step, were nobody to exercise. */
  readonly survivals: (readonly number[] | undefined)[] = [];
  readonly #store: PathStore;
  /** Room for `REPLICATES` doubles. */
  readonly sums: Address;
  #decisions: Address = 0;
  #dates = 0;

  constructor(store: PathStore, ratings: number) {
    const { workspace, count, periods } = store;
    const recordBytes = (count / 4) * RECORD_BYTES;
    this.#store = store;
    this.ratings = Array.from({ length: ratings }, () => {
      const records = workspace.allocate(recordBytes + 3 * PAIR_BYTES + workspace.kernel.inductionBytes());
      const pair = (index: number): Address => records + recordBytes + index * PAIR_BYTES;
      return {
        records,
        gain: pair(0),
        forward: pair(1),
        floor: pair(2),
        state: pair(3),
        residuals: workspace.allocate(recordBytes),
      };
    });
    this.floorRecords = workspace.allocate(recordBytes);
    this.ratingBytes = (this.floorRecords - this.ratings[0]!.records) / ratings;
    this.spareRecords = workspace.allocate(recordBytes);
    this.pairs = [workspace.allocate(PAIR_BYTES), workspace.allocate(PAIR_BYTES)];
    this.zeroPair = workspace.allocate(PAIR_BYTES);
    const weights = (): Address => workspace.allocate(NODE_WEIGHT_BYTES * (periods + 1));
    this.nodeWeights = { gain: weights(), rest: weights(), annuity: weights(), index: weights() };
    this.byRating = workspace.allocate(4 * ratings * count);
    this.rowBytes = 16 * ratings;
    this.sums = workspace.allocate(8 * REPLICATES);
  }

  /** Makes room for the decisions of so many exercise dates. */
  reserve(dates: number): void {
    if (dates <= this.#dates) return;
    this.#dates = Math.max(dates, 2 * this.#dates, this.#store.grid.dates.length);
    this.#decisions = this.#store.workspace.allocate((this.#dates + 1) * this.ratings.length * this.#store.count);
  }

  /** Who chooses to exercise on date `k`. Those of index −1 are never set, and so stand for nobody. */
  decisionsOn(k: number, rating = 0): Address {
    return this.#decisions + (k + 1) * this.ratings.length * this.#store.count + rating * DECISION_BYTES;
  }

  /** Where a rating starts in `byRating`. */
  rowOf(rating: number): Address {
    return this.byRating + 16 * rating;
  }

  /** Sets `byRating` to 0, and then to 1 for `rating` if one is given. */
  reset(rating?: number): void {
    const { workspace, count } = this.#store;
    const ratings = this.ratings.length;
    const values = workspace.floats(this.byRating, ratings * count).fill(rating === undefined ? 0 : 1);
    for (let at = 0; rating !== undefined && ratings > 1 && at < values.length; at++)
      if ((at >> 2) % ratings !== rating) values[at] = 0;
  }

  /** Of a row of paths whose vectors lie `stride` bytes apart. */
  replicateMeans(row: Address, stride: number): number[] {
    const { kernel, f64 } = this.#store.workspace;
    const { count } = this.#store;
    const vectors = REPLICATES / 4;
    for (let at = 0; at < vectors; at++)
      kernel.sumLanes(this.sums + 32 * at, row + at * stride, vectors * stride, count / REPLICATES);
    const means: number[] = [];
    for (let replicate = 0; replicate < REPLICATES; replicate++)
      means.push((f64[this.sums / 8 + replicate]! * REPLICATES) / count);
    return means;
  }

  /** Takes `fields` of the records from the steps that each path reads on one date to an earlier date's. */
  mixBack(
    steps: readonly RatingStep[],
    later: Reading,
    earlier: Reading,
    fields: readonly (number | undefined)[],
  ): void {
    for (let step = later.step; step >= earlier.step; step--) {
      const from = step === earlier.step ? earlier.split : 0;
      const to = step === later.step ? later.split : this.#store.count;
      for (const field of fields) this.mix(steps[step]!.back, from, to, field);
    }
  }

  /** Takes paths `from` to `to` over one step of the ratings' chain: a field of the records, or without one `byRating`. */
  mix({ intensities, halfStep, moves }: Transition, from: number, to: number, field?: number): void {
    const ratings = this.ratings.length;
    const values = field === undefined ? this.byRating : this.ratings[0]!.records + field;
    const ratingBytes = field === undefined ? 16 : this.ratingBytes;
    const vectorBytes = field === undefined ? this.rowBytes : RECORD_BYTES;
    this.#store.workspace.kernel.mixRatings({
      values,
      ratingBytes,
      vectorBytes,
      ratings,
      from,
      to,
      intensities,
      halfStep,
      moves,
    });
  }
}

const memories = new WeakMap<PathStore, InductionMemory[]>();

export function memoryFor({ store, migration }: IssuerPaths): InductionMemory {
  const ratings = migration?.ratings ?? 1;
  const known = memories.get(store) ?? [];
  memories.set(store, known);
  return (known[ratings] ??= new InductionMemory(store, ratings));
}
