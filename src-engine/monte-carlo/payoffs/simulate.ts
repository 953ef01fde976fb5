import type { Day } from '../../dates/calendar.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import type { Tenor } from '../../models/rates/tenor.ts';
import { type Estimate, Mean } from '../estimate.ts';
import type { PathRequest } from '../paths/path-source.ts';
import type { PathValues } from '../paths/schemes/scheme.ts';
import { gridOn, type TimeGrid } from '../paths/time-grid.ts';
import { batches, type Run } from '../run.ts';
import { periodsTo } from './claim.ts';
import { PathReader } from './path-reader.ts';

const MONTHLY_STEP_DAYS = 31;

/** What a product needs of the paths. */
export interface Plan extends Partial<Pick<PathRequest, 'credits' | 'correlation' | 'spreads'>> {
  /** The dates on which it reads them. */
  readonly dates: readonly Day[];
  /** The date of its last flow. */
  readonly until: Day;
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

export function requestFor({ market, settings, stepDays }: Run, { dates, until, ...parties }: Plan): PathRequest {
  const { tenor } = modelOf(market);
  const periods = Math.max(1, periodsTo(tenor, until));
  const grid = gridThrough(tenor, dates, stepDays);
  return { market, settings, grid, periods, credits: [], ...parties };
}

/** The mean of each list of values that `read` gives for a batch of paths. */
export function simulate(run: Run, plan: Plan, read: (reader: PathReader) => readonly PathValues[]): Estimate[] {
  const request = requestFor(run, plan);
  const means: Mean[] = [];
  for (const range of batches(run)) {
    const reader = new PathReader({ ...request, range });
    read(reader).forEach((values, index) => (means[index] ??= new Mean()).add(values));
  }
  return means.map(({ estimate }) => estimate);
}
