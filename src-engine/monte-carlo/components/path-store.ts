import type { Day } from '../../dates/calendar.ts';
import type { RatingStack } from '../../models/migration/stack.ts';
import type { Tenor } from '../../models/rates/tenor.ts';
import { BLOCK_PATHS, CREDIT_COMPONENTS, RATE_COMPONENTS } from '../kernel/layout.ts';
import type { Workspace } from '../kernel/workspace.ts';
import type { PathSource } from '../paths/path-source.ts';
import { monthlyGrid, type TimeGrid } from '../paths/time-grid.ts';
import { componentBytes, type Components, Compressor, type Shape, type ShortEnd } from './components.ts';
import { type Motions, storeMotions } from './motions.ts';
import { RatingCompressor, type RatingStep } from './rating-paths.ts';
import { Slots } from './slots.ts';

/**
 * Where a date's random part is read. A date seldom falls on a step, so the paths below `split` read the next step and
 * the others `step`, in the proportion that is right on average. No date of the contract moves.
 */
export interface Reading {
  readonly step: number;
  readonly split: number;
  /** The tenor node at or before the date, and how far the date lies from it to the next. The horizon ends the last period. */
  readonly node: number;
  readonly share: number;
}

/** Simulated scenarios and ratings are kept up to these sizes. */
const RATE_BUDGET_BYTES = 48e6;
const CREDIT_BUDGET_BYTES = 160e6;

/** A market's paths up to one horizon, reduced to components, in the memory in which options are then valued. */
export class PathStore {
  readonly workspace: Workspace;
  readonly tenor: Tenor;
  readonly grid: TimeGrid;
  readonly periods: number;
  readonly count: number;
  readonly #readings: (Reading | undefined)[];
  readonly #compressor: Compressor;
  readonly #rates: Slots<Components>;
  readonly #credits: Slots<Components>;
  #motions: Motions | undefined;
  #ratings: readonly RatingStep[] | undefined;

  constructor(workspace: Workspace, tenor: Tenor, periods: number, count: number) {
    this.workspace = workspace;
    this.tenor = tenor;
    this.grid = monthlyGrid(tenor, periods);
    this.periods = periods;
    this.count = count;
    this.#readings = new Array<Reading | undefined>(this.grid.dates.at(-1)! - tenor.dates[0]! + 1).fill(undefined);
    const shape: Shape = { tenor, steps: this.grid.dates.length, periods, count };
    this.#compressor = new Compressor(this.workspace, shape, RATE_COMPONENTS);
    this.#rates = new Slots(this.workspace, componentBytes(shape, RATE_COMPONENTS), RATE_BUDGET_BYTES);
    this.#credits = new Slots(this.workspace, componentBytes(shape, CREDIT_COMPONENTS), CREDIT_BUDGET_BYTES);
  }

  /** The rates known as `key`, simulated on first use. They stay valid until the next call. */
  rates(key: string, open: (grid: TimeGrid) => PathSource, shortEnd: ShortEnd): Components {
    return this.#rates.get(key, (address) => {
      const paths = open(this.grid);
      return this.#compressor.compress(paths, paths.rates, RATE_COMPONENTS, address, shortEnd);
    });
  }

  /** Likewise for the first credit of the paths that `open` gives. */
  credit(key: string, open: (grid: TimeGrid) => PathSource): Components {
    return this.#credits.get(key, (address) => {
      const paths = open(this.grid);
      return this.#compressor.compress(paths, paths.credits[0]!, CREDIT_COMPONENTS, address, 'fixed');
    });
  }

  /** The Brownian motions behind all of them. */
  motions(open: (grid: TimeGrid) => PathSource): Motions {
    return (this.#motions ??= storeMotions(this.workspace, open(this.grid)));
  }

  /** The ratings of the market's `stack`. They share one set of paths, and so do all rate scenarios. */
  ratings(stack: RatingStack, open: (grid: TimeGrid) => PathSource): readonly RatingStep[] {
    return (this.#ratings ??= new RatingCompressor(this, stack, open(this.grid)).compress());
  }

  /** How far `date` lies from tenor node `node` to the next. */
  shareOf(node: number, date: Day): number {
    const { dates } = this.tenor;
    return (date - dates[node]!) / (dates[node + 1]! - dates[node]!);
  }

  /** As in a reading. Beyond the horizon, where an index may end, the last period runs on. */
  placeOf(date: Day): Pick<Reading, 'node' | 'share'> {
    if (date <= this.tenor.dates[this.periods]!) return this.readingOf(date);
    return { node: this.periods - 1, share: this.shareOf(this.periods - 1, date) };
  }

  /** The node of `placeOf`, found by walking from the node `start`. */
  walkToNode(start: number, date: Day): number {
    const { dates } = this.tenor;
    let node = start;
    while (node > 0 && date < dates[node]!) node--;
    while (node < this.periods - 1 && date >= dates[node + 1]!) node++;
    return node;
  }

  /** For a date up to the horizon. */
  readingOf(date: Day): Reading {
    return (this.#readings[date - this.grid.dates[0]!] ??= this.#read(date));
  }

  #read(date: Day): Reading {
    const { dates, periodAt } = this.grid;
    const step = dates.findLastIndex((each) => each <= date);
    const share = (date - dates[step]!) / ((dates[step + 1] ?? Infinity) - dates[step]!);
    const node = Math.min(periodAt[step]!, this.periods - 1);
    return {
      step,
      split: BLOCK_PATHS * Math.round((share * this.count) / BLOCK_PATHS),
      node,
      share: this.shareOf(node, date),
    };
  }
}
