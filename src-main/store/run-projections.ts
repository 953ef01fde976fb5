import type { Projection } from '../../src-engine/pricing/projection/totals.ts';
import { getRun } from './runs.ts';
import type { Store } from './store.ts';

export function readProjection(store: Store, runId: number): Projection | undefined {
  const select = store.prepare<[number], string>('SELECT projection FROM run_projections WHERE run_id = ?');
  const json = select.pluck().get(runId);
  return json === undefined ? undefined : (JSON.parse(json) as Projection);
}

/** A run that already has one keeps it. */
export function saveProjection(store: Store, runId: number, projection: Projection): void {
  store
    .prepare('INSERT OR IGNORE INTO run_projections (run_id, projection) VALUES (?, ?)')
    .run(getRun(store, runId).id, JSON.stringify(projection));
}
