import type { Projection } from '../../src-engine/pricing/projection/totals.ts';
import type { Run } from '../../src-main/store/runs.ts';
import { api, job } from '../lib/api.ts';
import { lastingByKey } from '../lib/lasting.svelte.ts';
import { Latest } from '../lib/latest.svelte.ts';
import { portfolios } from './lists.svelte.ts';

/** By portfolio. The work goes on, and can still be cancelled, when the user has been elsewhere meanwhile. */
export const valuationOf = lastingByKey<number, Latest<Run>>(() => new Latest());

/** By run. */
export const riskOf = lastingByKey<number, Latest<Run>>(() => new Latest());

/** By run. */
export const projectionOf = lastingByKey<number, Latest<Projection>>(() => new Latest());

/** Up to here, risk figures come quickly enough to work them out unasked. */
const SMALL_BOOK = 500;

/** The runs whose risk has been asked for since the window opened. What the user cancelled does not start again. */
const asked = new Set<number>();

export async function addRisk(runId: number): Promise<void> {
  if (riskOf(runId).pending) return;
  asked.add(runId);
  const call = api.runs[':id'].risk;
  const run = await riskOf(runId).run((watch) => job(call.$post({ param: { id: String(runId) } }), watch));
  if (run) await portfolios.refresh();
}

/** Completes a small run that lacks its risk figures, as the sample does on a first launch. */
export function offerRisk({ id, hasRisk, totals: { loans } }: Run): void {
  if (!hasRisk && loans > 0 && loans <= SMALL_BOOK && !asked.has(id)) void addRisk(id);
}

/** Has a run's cash flows worked out, unless they are there or on their way. */
export function project(runId: number): void {
  const projection = projectionOf(runId);
  if (projection.pending || projection.value) return;
  const call = api.runs[':id']['cash-flows'];
  void projection.run((watch) => job(call.$post({ param: { id: String(runId) } }), watch));
}

/** Shows the values as soon as they are there, and lets the risk figures follow. Resolves to the run, if it was made. */
export function valuePortfolio(id: number, { withRisk = true } = {}): Promise<Run | undefined> {
  const valuation = valuationOf(id);
  // The last run's risk would only hold up the new one.
  if (valuation.value) riskOf(valuation.value.id).cancel();
  valuation.clear();
  return valuation.run(async (watch) => {
    const stored = await job(api.portfolios[':id'].value.$post({ param: { id: String(id) } }), watch);
    if (withRisk && stored.totals.loans > 0) void addRisk(stored.id);
    await portfolios.refresh();
    return stored;
  });
}
