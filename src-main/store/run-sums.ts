import type { RiskSummary } from '../../src-engine/pricing/risk/totals.ts';
import type { BookSums } from '../../src-engine/pricing/totals.ts';
import { VERSION } from '../version.ts';
import type { RunInputs } from './runs.ts';
import type { Store } from './store.ts';

export interface RunSums {
  readonly values: BookSums;
  readonly risk: RiskSummary;
}

export function insertSums<Part extends keyof RunSums>(
  store: Store,
  runId: number,
  part: Part,
  sums: RunSums[Part],
): void {
  const json = JSON.stringify(sums, (_, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value));
  store.prepare('INSERT INTO run_sums (run_id, part, sums) VALUES (?, ?, ?)').run(runId, part, json);
}

function parseSums(json: string): unknown {
  return JSON.parse(json, (_, value: unknown) =>
    typeof value === 'string' && /^-?\d+n$/.test(value) ? BigInt(value.slice(0, -1)) : value,
  );
}

/** Of the portfolio's latest run in which this version gave any loan the figures of `part` that `inputs` would give it. */
export function latestSums<Part extends keyof RunSums>(
  store: Store,
  { portfolioId, market, behaviour, settings, shockSizes }: RunInputs,
  part: Part,
): { runId: number; sums: RunSums[Part] } | undefined {
  const found = store
    .prepare<unknown[], { runId: number; sums: string }>(
      `SELECT run_id AS runId, sums FROM run_sums JOIN runs ON runs.id = run_id
       WHERE portfolio_id = ? AND part = ? AND version = ? AND market = ? AND behaviour = ? AND settings = ?
         AND (part = 'values' OR shock_sizes = ?)
       ORDER BY run_id DESC LIMIT 1`,
    )
    .get(
      portfolioId,
      part,
      VERSION,
      ...[market, behaviour, settings, shockSizes].map((input) => JSON.stringify(input)),
    );
  return found && { runId: found.runId, sums: parseSums(found.sums) as RunSums[Part] };
}
