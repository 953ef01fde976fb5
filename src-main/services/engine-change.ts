import { isDeepStrictEqual } from 'node:util';
import type { Run } from '../store/runs.ts';

/** What another version's engine makes of a run's own inputs. */
export interface EngineChange {
  /** The version that made the run. */
  readonly version: string;
  /** The new fair value less the run's. */
  readonly difference: number;
  /** Of the run's fair value. */
  readonly standardError: number;
}

type Outcome = Pick<Run, 'version' | 'totals'>;

/** For two valuations of the same inputs. Undefined if one version made both. */
export function engineChange(before: Outcome, after: Outcome): EngineChange | undefined {
  if (before.version === after.version) return undefined;
  const { value, standardError } = before.totals;
  return { version: before.version, difference: after.totals.value - value, standardError };
}

const VALUED_FROM = ['portfolioId', 'revision', 'market', 'behaviour', 'settings'] as const;

/** Undefined too where the runs' inputs differ, since the engine's part of the difference is then unknown. */
export function engineChangeBetween(before: Run, after: Run): EngineChange | undefined {
  const hasSameInputs = VALUED_FROM.every((input) => isDeepStrictEqual(before[input], after[input]));
  return hasSameInputs ? engineChange(before, after) : undefined;
}
