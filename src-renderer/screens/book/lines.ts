import type { Rejection } from '../../../src-engine/loans/rejection.ts';
import type { ResultLine, RunLines } from '../../../src-main/services/loan-lines.ts';
import type { BookLine, TermLine } from '../../../src-main/shared/book/lines.ts';
import { onCallList } from '../../../src-main/shared/labels/call-list.ts';
import { faultInWords } from '../../../src-main/shared/labels/faults.ts';

/** One loan as the screen knows it: its terms, and what the run made of it. */
export interface Line extends BookLine {
  readonly result: ResultLine | undefined;
  /** Why the run could not value it. */
  readonly rejection: Rejection | undefined;
  /** Added or edited after the run. */
  readonly changed: boolean;
}

export function joinLines(terms: readonly TermLine[], run: RunLines | undefined, changed: readonly number[]): Line[] {
  const results = new Map(run?.results.map((result) => [result.row, result]));
  const rejections = new Map(run?.rejected.map((rejection) => [rejection.row, rejection]));
  const changedRows = new Set(changed);
  return terms.map((line) => ({
    terms: line,
    result: results.get(line.row),
    rejection: rejections.get(line.row),
    changed: changedRows.has(line.row),
  }));
}

/** What the user should know about a loan; empty if all is well. */
export function concerns({ rejection, result }: Line): readonly string[] {
  return rejection === undefined ? (result?.notices ?? []) : [faultInWords(rejection)];
}

export function hasEnded({ rejection }: Line): boolean {
  return rejection?.kind === 'noLongerOutstanding';
}

export function needsAttention(line: Line): boolean {
  return concerns(line).length > 0 && !hasEnded(line);
}

export function likelyToRefinance({ result }: Line): boolean {
  return result !== undefined && onCallList(result.cancelWithinYear, result.gainWithinYear);
}

export function prepaysAtOnce({ result }: Line): boolean {
  return result?.prepaysAtOnce === true;
}
