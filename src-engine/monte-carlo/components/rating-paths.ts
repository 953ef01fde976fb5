import { advanceOutlook, rowSum, startOutlook } from '../../models/migration/outlook.ts';
import type { RatingStack } from '../../models/migration/stack.ts';
import { BLOCK_PATHS } from '../kernel/layout.ts';
import type { Address } from '../kernel/workspace.ts';
import type { PathSource } from '../paths/path-source.ts';
import type { StepComponents } from './components.ts';
import { type CreditState, creditState, STATE_COMPONENTS } from './credit-state.ts';
import type { PathStore } from './path-store.ts';

/** A node's two vectors in a rating's table: survival to it, and the mean recovery in the period before it. */
export const NODE_BYTES = 32;
/** Within a vector, the constant follows the components. */
export const CONSTANT_LANE = STATE_COMPONENTS;

/** The spreads' level is their sum over this many years ahead. */
const LEVEL_YEARS = 5;

/** Looking back over a spread that has exploded must not swamp the fit. */
const LARGEST_GROWTH = 2;

/** The way from one step to the next: half its years, each path's default intensity in each rating, and the moves. */
export interface Transition {
  readonly halfStep: number;
  readonly intensities: Address;
  readonly moves: Address;
}

/** One step's credit components. `loadings` is a table for each rating, each with the nodes from `firstNode`. */
export interface RatingStep extends StepComponents {
  readonly tableBytes: number;
  /** For taking values back from the next step, and for carrying chances on to it. */
  readonly back: Transition;
  readonly forward: Transition;
}

/** Reduces the spreads' paths to what the backward induction needs, in the memory of the store that holds the rates. */
export class RatingCompressor {
  readonly #store: PathStore;
  readonly #stack: RatingStack;
  readonly #paths: PathSource;

  constructor(store: PathStore, stack: RatingStack, paths: PathSource) {
    this.#store = store;
    this.#stack = stack;
    this.#paths = paths;
  }

  compress(): RatingStep[] {
    const { grid, periods, workspace } = this.#store;
    const { size } = this.#stack.chain;
    let intensities = 0;
    return grid.times.map((time, step): RatingStep => {
      if (step > 0) this.#paths.advance();
      const [firstNode, running] = [grid.periodAt[Math.max(step - 1, 0)]!, grid.periodAt[step]!];
      if (running < periods && (step === 0 || running > firstNode)) intensities = this.#storeIntensities(running);
      const state = creditState(this.#levels(step));
      const tableBytes = NODE_BYTES * (periods - firstNode + 1);
      const loadings = workspace.allocate(size * tableBytes);
      state.typical.forEach((_, which) => this.#addToTables(loadings, step, firstNode, state, which));
      const years = (grid.times[step + 1] ?? time) - time;
      const blocks = this.#storeComponents(state);
      const count = state.components.length;
      return { count, blocks, firstNode, loadings, tableBytes, ...this.#storeMoves(years, intensities) };
    });
  }

  #levels(step: number): Float64Array {
    const { grid, periods, count, tenor } = this.#store;
    const levels = new Float64Array(count);
    const first = Math.min(grid.periodAt[step]! + 1, periods - 1);
    for (let period = first; period < Math.min(first + (12 * LEVEL_YEARS) / tenor.months, periods); period++) {
      for (let rating = 0; rating < this.#stack.chain.size; rating++) {
        const spreads = this.#paths.spreads[rating]!.forward(period);
        for (let path = 0; path < count; path++) levels[path]! += spreads[path]!;
      }
    }
    return levels;
  }

  #storeIntensities(period: number): Address {
    const { workspace, count, tenor } = this.#store;
    const [{ size }, accrual] = [this.#stack.chain, tenor.accruals[period]!];
    const intensities = workspace.allocate(4 * size * count);
    const { f32 } = workspace;
    for (let rating = 0; rating < size; rating++) {
      const spreads = this.#paths.spreads[rating]!.forward(period);
      for (let path = 0; path < count; path++) {
        const at = intensities / 4 + (path - (path % 4)) * size + 4 * rating + (path % 4);
        f32[at] = (rating === 0 ? 0 : f32[at - 4]!) + Math.log1p(accrual * spreads[path]!) / accrual;
      }
    }
    return intensities;
  }

  #storeMoves(years: number, intensities: Address): Pick<RatingStep, 'back' | 'forward'> {
    const { workspace } = this.#store;
    const { size, movesOver } = this.#stack.chain;
    const [moves, transposed] = [workspace.allocate(4 * size * size), workspace.allocate(4 * size * size)];
    movesOver(years).forEach((chance, at) => {
      workspace.f32[moves / 4 + at] = workspace.f32[transposed / 4 + (at % size) * size + Math.floor(at / size)] =
        chance;
    });
    const back = { halfStep: years / 2, intensities, moves };
    return { back, forward: { ...back, moves: transposed } };
  }

  /** In the kernel's blocks. Their deflator is 1: survival is applied when the ratings are mixed. */
  #storeComponents({ components }: CreditState): Address {
    const { workspace, count } = this.#store;
    const rows = components.length + 1;
    const blocks = workspace.allocate(4 * rows * count);
    const memory = workspace.floats(blocks, rows * count).fill(1);
    components.forEach((component, index) => {
      for (let path = 0; path < count; path += BLOCK_PATHS) {
        memory.set(component.subarray(path, path + BLOCK_PATHS), path * rows + (index + 1) * BLOCK_PATHS);
      }
    });
    return blocks;
  }

  /** Adds one typical path's outlook, from every rating, to the coefficients in the tables. */
  #addToTables(tables: Address, step: number, firstNode: number, { typical, fit }: CreditState, which: number): void {
    const { grid, periods, tenor, workspace } = this.#store;
    const { chain, ratings } = this.#stack;
    const [{ size }, { f32 }, time] = [chain, workspace, grid.times[step]!];
    const recoveries = ratings.map(({ recovery }) => recovery);
    const weights = [0, 1, 2, 3].map(
      (lane) => (lane === CONSTANT_LANE ? fit.at(-1) : fit.slice(0, -1)[lane])?.[which] ?? 0,
    );
    const add = (rating: number, node: number, vector: number, value: number): void => {
      const at = (tables + NODE_BYTES * (rating * (periods - firstNode + 1) + node - firstNode)) / 4 + 4 * vector;
      for (let lane = 0; lane < 4; lane++) f32[at + lane]! += weights[lane]! * value;
    };
    const accrued = new Float64Array(size);
    const readAccrued = (period: number): void => {
      for (let rating = 0; rating < size; rating++) {
        const spreads = this.#paths.spreads[rating]!.forward(period);
        let sum = 0;
        for (const path of typical[which]!) sum += spreads[path]!;
        accrued[rating] = (tenor.accruals[period]! * sum) / typical[which]!.length;
      }
    };

    // The first node lies before the step. Survival "to" it is above 1, so that dates in between interpolate rightly.
    readAccrued(firstNode);
    const share = (time - tenor.times[firstNode]!) / tenor.accruals[firstNode]!;
    let growth = 1;
    const recovered = recoveries.map((recovery, rating) => {
      growth = Math.min(growth * (1 + accrued[rating]!), LARGEST_GROWTH);
      add(rating, firstNode, 0, growth ** share);
      return recovery * (1 - growth ** share);
    });

    const outlook = startOutlook(size, time);
    for (let period = firstNode; period < periods; period++) {
      readAccrued(period);
      advanceOutlook(chain, outlook, period, accrued);
      for (let rating = 0; rating < size; rating++) {
        const total = rowSum(outlook.defaulted, size, rating, recoveries);
        add(rating, period + 1, 0, rowSum(outlook.alive, size, rating));
        add(rating, period + 1, 1, total - recovered[rating]!);
        recovered[rating] = total;
      }
    }
  }
}
