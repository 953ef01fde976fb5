import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../src-engine/errors.ts';
import type { ShockSizes } from '../../../src-engine/market/shocks.ts';
import { type Rolled, rolledTo } from '../../../src-engine/pricing/passage-of-time.ts';
import { projectPart } from '../../../src-engine/pricing/projection/project.ts';
import type { ProjectionPart } from '../../../src-engine/pricing/projection/totals.ts';
import { simulationFor } from '../simulations.ts';
import type { TaskContext } from '../task.ts';
import type { RowsRequest } from './valuation.ts';

export function project(request: RowsRequest & { shockSizes: ShockSizes }, { progress }: TaskContext): ProjectionPart {
  const { market, settings, shockSizes, rows, behaviour } = request;
  const onLoan = (done: number): void => progress({ label: 'Projecting', done, total: rows.length });
  return projectPart(simulationFor(market, settings), shockSizes, { rows, behaviour, onLoan });
}

/** For each row: its scheduled payments up to `date`. Undefined for a loan that an earlier version valued, and this one refuses. */
export function roll({
  market,
  settings,
  behaviour,
  rows,
  date,
}: RowsRequest & { date: string }): (Rolled | undefined)[] {
  const resolved = simulationFor(market, settings).market;
  return rows.map(({ loan }) => {
    try {
      return rolledTo(parseDate(date), resolved, loan, behaviour);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  });
}
