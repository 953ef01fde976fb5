import type { ResultLine, RunLines, TermLine } from '../../../src-main/services/loan-lines.ts';
import { onCallList } from '../../../src-main/shared/labels/call-list.ts';

/** One loan as the screen knows it: its terms, and what the run made of it. */
export interface Line {
  readonly terms: TermLine;
  readonly result: ResultLine | undefined;
  /** Why the run could not value it. */
  readonly rejection: string | undefined;
  /** Added or edited after the run. */
  readonly changed: boolean;
}

export type SummedFigure = 'balance' | 'undrawn' | 'value' | 'accruedInterest' | 'optionValue' | 'price' | 'duration';

/** The figures of several loans together. Those that need a run are undefined if it valued none of them. */
export interface Sum extends Partial<Pick<ResultLine, SummedFigure>> {
  readonly principal: number;
  /** Weighted by the balance, or before a run by the amount lent. */
  readonly rate: number | undefined;
}

export function joinLines(terms: readonly TermLine[], run: RunLines | undefined, changed: readonly number[]): Line[] {
  const results = new Map(run?.results.map((result) => [result.row, result]));
  const rejections = new Map(run?.rejected.map(({ row, message }) => [row, message]));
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
  return rejection === undefined ? (result?.notices ?? []) : [rejection];
}

export function needsAttention(line: Line): boolean {
  return concerns(line).length > 0;
}

export function likelyToRefinance({ result }: Line): boolean {
  return result !== undefined && onCallList(result.cancelWithinYear, result.gainWithinYear);
}

function ratio(part: number, whole: number): number | undefined {
  return whole > 0 ? part / whole : undefined;
}

export function sumOf(lines: readonly Line[]): Sum {
  const valued = lines.some(({ result }) => result);
  const sum = { principal: 0, interest: 0, lent: 0, balance: 0, undrawn: 0, accrued: 0, value: 0, option: 0, risk: 0 };
  for (const { terms, result } of lines) {
    sum.principal += terms.principal;
    if (terms.rate !== undefined) {
      const weight = result ? result.balance + result.undrawn : valued ? 0 : terms.principal;
      sum.interest += weight * terms.rate;
      sum.lent += weight;
    }
    if (!result) continue;
    sum.balance += result.balance;
    sum.undrawn += result.undrawn;
    sum.accrued += result.accruedInterest;
    sum.value += result.value;
    sum.option += result.optionValue;
    sum.risk += (result.duration ?? 0) * (result.value + result.undrawn);
  }
  const { principal, balance, undrawn, value } = sum;
  const rate = ratio(sum.interest, sum.lent);
  if (!valued) return { principal, rate };
  const price = ratio(100 * (value - sum.accrued + undrawn), balance + undrawn);
  const hasRisk = lines.some(({ result }) => result?.duration !== undefined);
  const duration = hasRisk ? ratio(sum.risk, value + undrawn) : undefined;
  return {
    principal,
    rate,
    balance,
    undrawn,
    value,
    accruedInterest: sum.accrued,
    optionValue: sum.option,
    price,
    duration,
  };
}
