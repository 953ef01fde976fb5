import type { PathStore } from '../components/path-store.ts';
import type { Transition } from '../components/rating-paths.ts';
import { NODE_WEIGHT_BYTES, PAIR_BYTES, RECORD_BYTES } from '../kernel/layout.ts';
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
}

/** The memory that every backward induction on one store reuses. */
export class InductionMemory {
  readonly ratings: readonly RatingMemory[];
  readonly ratingBytes: number;
  readonly floorRecords: Address;
  readonly nodeWeights: Address;
  /** A number for each path and rating: for each four paths, a vector for each rating. */
  readonly byRating: Address;
  /** Two doubles for each replicate. */
  readonly sums: Address;
  /** By today's rating: the paths' mean survival to each step, were nobody to exercise. */
  readonly survivals: (readonly number[] | undefined)[] = [];
  readonly #store: PathStore;
  #decisions: Address = 0;
  #dates = 0;

  constructor(store: PathStore, ratings: number) {
    const { workspace, count, periods } = store;
    const recordBytes = (count / 4) * RECORD_BYTES;
    this.#store = store;
    this.ratings = Array.from({ length: ratings }, () => {
      const records = workspace.allocate(recordBytes + 3 * PAIR_BYTES + workspace.kernel.inductionBytes());
      const pair = (index: number): Address => records + recordBytes + index * PAIR_BYTES;
      return { records, gain: pair(0), forward: pair(1), floor: pair(2), state: pair(3) };
    });
    this.floorRecords = workspace.allocate(recordBytes);
    this.ratingBytes = (this.floorRecords - this.ratings[0]!.records) / ratings;
    this.nodeWeights = workspace.allocate(NODE_WEIGHT_BYTES * (periods + 1));
    this.byRating = workspace.allocate(4 * ratings * count);
    this.sums = workspace.allocate(16 * REPLICATES);
  }

  /** Makes room for the decisions of so many exercise dates. */
  reserve(dates: number): void {
    if (dates <= this.#dates) return;
    this.#dates = Math.max(dates, 2 * this.#dates, this.#store.grid.dates.length);
    this.#decisions = this.#store.workspace.allocate(((this.#dates + 1) * this.ratings.length * this.#store.count) / 4);
  }

  /** Who exercises on date `k`. Those of index −1 are never set, and so stand for nobody. */
  decisionsOn(k: number): Address {
    return this.#decisions + ((k + 1) * this.ratings.length * this.#store.count) / 4;
  }

  /** The entry of `byRating` for one path, as an index into the 32-bit floats. */
  indexOf(path: number, rating: number): number {
    return this.byRating / 4 + (path - (path % 4)) * this.ratings.length + 4 * rating + (path % 4);
  }

  /** Sets `byRating` to 0, and then to 1 for `rating` if one is given. */
  reset(rating?: number): void {
    const { workspace, count } = this.#store;
    const values = workspace.floats(this.byRating, this.ratings.length * count);
    values.fill(rating !== undefined && this.ratings.length === 1 ? 1 : 0);
    if (rating === undefined || this.ratings.length === 1) return;
    for (let path = 0; path < count; path++) workspace.f32[this.indexOf(path, rating)] = 1;
  }

  /** Takes paths `from` to `to` over one step of the ratings' chain: a field of the records, or without one `byRating`. */
  mix({ intensities, halfStep, moves }: Transition, from: number, to: number, field?: number): void {
    const ratings = this.ratings.length;
    const [values, ratingBytes, vectorBytes] =
      field === undefined
        ? [this.byRating, 16, 16 * ratings]
        : [this.ratings[0]!.records + field, this.ratingBytes, RECORD_BYTES];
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
  const [ratings, known] = [migration?.ratings ?? 1, memories.get(store) ?? []];
  memories.set(store, known);
  return (known[ratings] ??= new InductionMemory(store, ratings));
}
