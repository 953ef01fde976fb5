import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../src-engine/errors.ts';
import { byKind } from '../../src-engine/loans/rejection.ts';
import { MOST_MOVES } from '../shared/book/causes.ts';
import { readRejected, readResults } from '../store/run-results.ts';
import { getRun, type Run } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import { type EngineChange, engineChangeBetween } from './engine-change.ts';

/** One loan's part in the change. A value is null in a run that did not value the loan. */
export interface LoanMove {
  readonly id: string;
  readonly before: number | null;
  readonly after: number | null;
  readonly change: number;
}

/** Some loans, and what they add to the change in fair value. */
export interface Contribution {
  readonly loans: number;
  readonly change: number;
}

const ASSUMPTIONS = ['market', 'behaviour', 'settings', 'shockSizes', 'version'] as const;

/** The three contributions add up to the change in the total. Loans are matched by ID. */
export interface Comparison {
  readonly before: Run;
  readonly after: Run;
  readonly added: Contribution;
  /** Deleted, matured or no longer valued. */
  readonly gone: Contribution;
  /** The loans in both: the market, time, payments made and edits. */
  readonly rest: Contribution;
  readonly differing: readonly (typeof ASSUMPTIONS)[number][];
  /** Where the version is all that differs. */
  readonly engineChange?: EngineChange | undefined;
  /** How many loans the later run could not value, apart from those that had ended. */
  readonly unvalued: number;
  /** The largest moves, either way. */
  readonly moves: readonly LoanMove[];
}

async function valuesById(store: Store, run: Run): Promise<Map<string, number>> {
  return new Map(await readResults(store, run, ({ id, value }) => [id, value] as const));
}

function contribution(moves: readonly LoanMove[]): Contribution {
  return { loans: moves.length, change: moves.reduce((sum, { change }) => sum + change, 0) };
}

export function comparableRuns(store: Store, beforeId: number, afterId: number): Pick<Comparison, 'before' | 'after'> {
  const [before, after] = [getRun(store, beforeId), getRun(store, afterId)];
  if (before.market.currency !== after.market.currency) {
    throw new InputError(`A run in ${before.market.currency} cannot be compared with one in ${after.market.currency}.`);
  }
  return { before, after };
}

export async function compareRuns(store: Store, beforeId: number, afterId: number): Promise<Comparison> {
  const { before, after } = comparableRuns(store, beforeId, afterId);
  const [was, is] = await Promise.all([valuesById(store, before), valuesById(store, after)]);
  const moves = [...new Set([...was.keys(), ...is.keys()])].map((id): LoanMove => {
    const [from, to] = [was.get(id), is.get(id)];
    return { id, before: from ?? null, after: to ?? null, change: (to ?? 0) - (from ?? 0) };
  });
  return {
    before,
    after,
    added: contribution(moves.filter((move) => move.before === null)),
    gone: contribution(moves.filter((move) => move.after === null)),
    rest: contribution(moves.filter((move) => move.before !== null && move.after !== null)),
    differing: ASSUMPTIONS.filter((part) => !isDeepStrictEqual(before[part], after[part])),
    engineChange: engineChangeBetween(before, after),
    unvalued: byKind(await readRejected(store, after)).errors.length,
    moves: moves
      .filter(({ change }) => change !== 0)
      .sort((one, other) => Math.abs(other.change) - Math.abs(one.change))
      .slice(0, MOST_MOVES),
  };
}
