import type { ResolvedMarket } from '../market/resolve.ts';
import type { PathRange } from './random/brownian.ts';
import type { Settings } from './settings.ts';

/** Hears what share of some work is done. It may throw, to cancel the work. */
export type Progress = (share: number) => void;

/** What every simulation needs. */
export interface Sampling {
  readonly settings: Settings;
  readonly progress?: Progress;
}

/** A simulation of a market. */
export interface Run extends Sampling {
  readonly market: ResolvedMarket;
  /** The longest step; a month if left out. */
  readonly stepDays?: number;
}

/** `run`, with its progress counting as the stretch of the whole from `from` to `to`. */
export function partOf<Whole extends Pick<Run, 'progress'>>(run: Whole, from: number, to: number): Whole {
  return { ...run, progress: (share: number) => run.progress?.(from + share * (to - from)) };
}

/** Only this many paths are in memory at once. */
const BATCH_PATHS = 2048;

/** The run's paths, a batch at a time. */
export function* batches({ settings, progress }: Sampling, size = BATCH_PATHS): Generator<PathRange> {
  for (let first = 0; first < settings.paths; first += size) {
    progress?.(first / settings.paths);
    yield { first, count: Math.min(size, settings.paths - first) };
  }
}

/** The part of a run that is one of `count` equal stages. */
export const stageOf = (run: Run, index: number, count: number): Run => partOf(run, index / count, (index + 1) / count);
