import { type Clause, formatClause } from '../../../src-engine/loans/clauses/clause.ts';
import type { ClauseKind, Segment } from '../../../src-engine/loans/clauses/kind.ts';
import { open } from '../../../src-engine/loans/clauses/kinds/open.ts';
import { percentage } from '../../../src-engine/loans/clauses/kinds/percentage.ts';

/** A segment as the builder shows it: with a length, and its place given by its order. */
export interface Stretch extends Pick<Segment, 'kind' | 'size' | 'spread'> {
  readonly months: number;
}

/** A number in another unit, or one that a kind has no use for, does not carry over. */
export function asKind(stretch: Stretch | undefined, kind: ClauseKind): Omit<Stretch, 'months'> {
  const carriesOver = kind.size !== undefined && kind.size.unit === stretch?.kind.size?.unit;
  return { kind, size: carriesOver ? stretch.size : (kind.size?.initial ?? 0), spread: 0 };
}

const NEW_STRETCH: Stretch = { ...asKind(undefined, percentage), months: 12 };

export function stretchesOf(clause: Clause): Stretch[] {
  return clause.map(({ kind, size, spread, from, to }) => ({ kind, size, spread, months: to - from }));
}

/** The clause's text, as a tape would hold it. */
export function clauseOf(stretches: readonly Stretch[]): string {
  return formatClause(stretches.map(({ months, ...segment }) => ({ ...segment, from: 0, to: months })));
}

/** Adds a year's penalty. Where the term is already full, the last segment makes room for it. */
export function withAnother(stretches: readonly Stretch[], termMonths: number): Stretch[] {
  const last = stretches.at(-1);
  const left = termMonths - stretches.reduce((sum, { months }) => sum + months, 0);
  if (last === undefined || left > 0) return [...stretches, { ...NEW_STRETCH, months: Math.min(12, left) }];
  const withinTerm = last.months + left;
  if (last.kind === open && stretches.length === 1) return withAnother([], termMonths);
  if (withinTerm < 2) return [...stretches, NEW_STRETCH];
  const months = Math.min(12, Math.floor(withinTerm / 2));
  return [...stretches.slice(0, -1), { ...last, months: withinTerm - months }, { ...NEW_STRETCH, months }];
}
