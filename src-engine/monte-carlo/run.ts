import type { ResolvedMarket } from '../market/resolve.ts';
import type { PathRange } from './random/brownian.ts';
import type { Settings } from './settings.ts';

/** Hears what share of some work is done. It may throw, to cancel the work. */
export type Progress = (share: number) => void;

/** What every simulation needs. */
export interface Run {
  readonly market: ResolvedMarket;
  readonly settings: Settings;
  readonly progress?: Progress;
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
export function* batches(
  { settings, progress }: Pick<Run, 'settings' | 'progress'>,
  size = BATCH_PATHS,
): Generator<PathRange> {
  for (let first = 0; first < settings.paths; first += size) {
    progress?.(first / settings.paths);
    yield { first, count: Math.min(size, settings.paths - first) };
  }
}
