import type { PricedInstruments } from '../analysis/price-instruments.ts';
import { type CheckResults, gatherChecks } from '../shared/labels/checks.ts';
import { runPieces } from './chunks.ts';
import type { Pool } from './pool.ts';
import type { JobControl } from './task.ts';
import type { AnalysisRequest, PriceRequest } from './tasks/analysis.ts';

/** Instruments differ a thousandfold in cost, so each worker gets several short pieces. */
const PIECES_A_WORKER = 8;

export async function priceInstruments(
  pool: Pool,
  request: PriceRequest,
  control: JobControl,
): Promise<PricedInstruments> {
  const { instruments } = request;
  const size = Math.max(Math.ceil(instruments.length / (pool.size * PIECES_A_WORKER)), 1);
  const pieces = Array.from({ length: Math.ceil(instruments.length / size) }, (_, piece) => ({
    rows: instruments.slice(piece * size, (piece + 1) * size),
    firstRow: piece * size + 1,
  }));
  const results = await runPieces(pool, 'Pricing', pieces, control, ({ rows, firstRow }, own) =>
    pool.run('analysis', 'price', { ...request, instruments: rows, firstRow }, own),
  );
  return {
    instruments: results.flatMap((result) => result.instruments),
    rejected: results.flatMap((result) => result.rejected),
  };
}

export async function runChecks(pool: Pool, request: AnalysisRequest, control: JobControl): Promise<CheckResults> {
  const length = await pool.run('analysis', 'countCheckParts', request.market, { signal: control.signal });
  const pieces = Array.from({ length }, (_, part) => ({ part, rows: [part] }));
  const cases = await runPieces(pool, 'Checking the model', pieces, control, ({ part }, own) =>
    pool.run('analysis', 'checkPart', { ...request, part }, own),
  );
  return gatherChecks(cases.flat());
}
