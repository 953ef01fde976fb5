import type { Rejection } from '../../src-engine/loans/rejection.ts';
import type { Book, LoanValuation } from '../../src-engine/pricing/results.ts';
import { blockNumbers, blocksOf, readBlock } from './blocks.ts';
import type { Run } from './runs.ts';
import type { Store } from './store.ts';

export async function resultsIn(store: Store, run: Run, block: number): Promise<LoanValuation[]> {
  const [values, risk] = await Promise.all([
    readBlock<LoanValuation>(store, run.id, 'values', block),
    run.hasRisk ? readBlock<Partial<LoanValuation>>(store, run.id, 'risk', block) : [],
  ]);
  return values.map((loan, index) => Object.assign(loan, risk[index]));
}

/** Each valued loan's result, in order, or just what `keep` makes of it: a large run is never in memory whole then. */
export async function readResults<Kept>(store: Store, run: Run, keep: (loan: LoanValuation) => Kept): Promise<Kept[]> {
  const kept: Kept[] = [];
  for (const block of blockNumbers(store, run.id, 'values'))
    kept.push(...(await resultsIn(store, run, block)).map(keep));
  return kept;
}

/** Of those among `rows` that the run valued, in order. */
export async function readResultsOf(store: Store, run: Run, rows: ReadonlySet<number>): Promise<LoanValuation[]> {
  const results: LoanValuation[] = [];
  for (const block of blocksOf(rows))
    results.push(...(await resultsIn(store, run, block)).filter(({ row }) => rows.has(row)));
  return results;
}

export async function readResult(store: Store, run: Run, row: number): Promise<LoanValuation | undefined> {
  return (await readResultsOf(store, run, new Set([row])))[0];
}

/** A stored rejection may lack its `kind`. Each loan that had ended then has one of these messages. */
const ENDED_MESSAGE = /^The loan (?:matured on|was repaid by its schedule|has been repaid)/;
type StoredRejection = Omit<Rejection, 'kind'> & Partial<Rejection>;

export async function readRejected(store: Store, run: Run): Promise<Rejection[]> {
  const blocks = blockNumbers(store, run.id, 'rejected');
  const stored = await Promise.all(blocks.map((block) => readBlock<StoredRejection>(store, run.id, 'rejected', block)));
  return stored
    .flat()
    .map((one) => ({ ...one, kind: one.kind ?? (ENDED_MESSAGE.test(one.message) ? 'noLongerOutstanding' : 'error') }));
}

export async function readBook(store: Store, run: Run): Promise<Book> {
  const loans = await readResults(store, run, (loan) => loan);
  return { loans, rejected: await readRejected(store, run), totals: run.totals, notices: run.notices };
}
