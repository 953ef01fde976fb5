import type { Day } from '../../dates/calendar.ts';
import type { ResolvedCredit, ResolvedMarket } from '../../market/resolve.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import type { Tenor } from '../../models/rates/tenor.ts';
import { type Estimate, Mean } from '../estimate.ts';
import type { PathRequest } from '../paths/path-request.ts';
import { openPaths } from '../paths/path-source.ts';
import type { PathValues } from '../paths/paths.ts';
import { gridOn, type TimeGrid } from '../paths/time-grid.ts';
import type { PathRange } from '../random/brownian.ts';
import type { Settings } from '../settings.ts';
import { periodsTo } from './claim.ts';
import { PathReader } from './path-reader.ts';

/** Only this many paths are in memory at once. */
const BATCH_PATHS = 2048;
const MONTHLY_STEP_DAYS = 31;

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

/** What a product needs of the paths. */
export interface Plan {
  /** The dates on which it reads them. */
  readonly dates: readonly Day[];
  /** The date of its last flow. */
  readonly until: Day;
  readonly credits?: readonly ResolvedCredit[];
  readonly correlation?: number;
}

/** `run`, with its progress counting as the stretch of the whole from `from` to `to`. */
export function partOf<Whole extends Pick<Run, 'progress'>>(run: Whole, from: number, to: number): Whole {
  return { ...run, progress: (share: number) => run.progress?.(from + share * (to - from)) };
}

/** Steps on `dates` and on the tenor dates before the last of them, with longer gaps split evenly. */
function gridThrough(tenor: Tenor, dates: readonly Day[], stepDays = MONTHLY_STEP_DAYS): TimeGrid {
  const today = tenor.dates[0]!;
  const last = Math.max(today, ...dates);
  const anchors = [...new Set([...tenor.dates.filter((date) => date <= last), ...dates])].sort((a, b) => a - b);
  const steps = anchors.slice(1).flatMap((to, index) => {
    const from = anchors[index]!;
    const parts = Math.ceil((to - from) / stepDays);
    return Array.from({ length: parts }, (_, part) => from + Math.round(((part + 1) * (to - from)) / parts));
  });
  return gridOn(tenor, [today, ...steps]);
}

export function requestFor({ market, settings, stepDays }: Run, plan: Plan): PathRequest {
  const { tenor } = modelOf(market);
  const periods = Math.max(1, periodsTo(tenor, plan.until));
  const grid = gridThrough(tenor, plan.dates, stepDays);
  return { market, settings, grid, periods, credits: plan.credits ?? [], correlation: plan.correlation };
}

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

/** The mean of each list of values that `read` gives for a batch of paths. */
export function simulate(run: Run, plan: Plan, read: (reader: PathReader) => readonly PathValues[]): Estimate[] {
  const request = requestFor(run, plan);
  const means: Mean[] = [];
  for (const range of batches(run)) {
    const reader = new PathReader(openPaths({ ...request, range }), run.market, request.credits);
    read(reader).forEach((values, index) => (means[index] ??= new Mean()).add(values));
  }
  return means.map(({ estimate }) => estimate);
}
