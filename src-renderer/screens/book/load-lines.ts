import type { RunLines } from '../../../src-main/services/loan-lines.ts';
import type { TermLine } from '../../../src-main/shared/book/lines.ts';
import type { Run } from '../../../src-main/store/runs.ts';
import { api, json } from '../../lib/api.ts';
import { joinLines, type Line } from './lines.ts';

/** Remembers the last answer, which is large and never changes: an edit reloads only terms, and a run only results. */
function rememberLast<Value>(): (key: string, load: () => Promise<Value>) => Promise<Value> {
  let last: { key: string; value: Promise<Value> } | undefined;
  return (key, load) => {
    if (last?.key === key) return last.value;
    const value = load();
    last = { key, value };
    value.catch(() => (last = undefined));
    return value;
  };
}

const lastTerms = rememberLast<TermLine[]>();
const lastResults = rememberLast<RunLines>();
const lastLines = rememberLast<Line[]>();

/** A portfolio's loans at `revision`, each with what `run` made of it. */
export function loadLines(
  portfolioId: number,
  revision: number,
  run: Run | null,
  changedRows: readonly number[] = [],
): Promise<Line[]> {
  const termsKey = `${portfolioId} ${revision}`;
  const runKey = run ? `${run.id} ${String(run.hasRisk)}` : '';
  const request = { param: { id: String(portfolioId) }, query: { revision: String(revision) } };
  return lastLines(`${termsKey} ${runKey}`, async () => {
    const [terms, results] = await Promise.all([
      lastTerms(termsKey, () => json(api.portfolios[':id'].lines.$get(request))),
      run ? lastResults(runKey, () => json(api.runs[':id'].lines.$get({ param: { id: String(run.id) } }))) : undefined,
    ]);
    return joinLines(terms, results, changedRows);
  });
}
