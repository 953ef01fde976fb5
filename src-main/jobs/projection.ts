import { combineProjections, type Projection } from '../../src-engine/pricing/projection/totals.ts';
import { runPieces } from './chunks.ts';
import type { Pool } from './pool.ts';
import { type RiskRequest, shockSizesOf } from './risk.ts';
import type { JobControl } from './task.ts';
import { piecesOf } from './valuation.ts';

/** The expected cash flows and interest income of the rows that can be valued. */
export async function projectBook(pool: Pool, request: RiskRequest, control: JobControl = {}): Promise<Projection> {
  const shockSizes = shockSizesOf(request);
  const parts = await runPieces(pool, 'Projecting cash flows', piecesOf(request, pool.size), control, (piece, own) =>
    pool.run('projections', 'project', { ...piece, shockSizes }, own),
  );
  return combineProjections(parts, request.market.valuationDate, shockSizes);
}
