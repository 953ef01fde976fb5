import { type Clause, formatClause, type Segment } from '../../../src-engine/loans/clauses/clause.ts';

/** A segment as the builder shows it: with a length, and its place given by its order. */
export interface Stretch extends Pick<Segment, 'kind' | 'share'> {
  readonly months: number;
}

const NEW_STRETCH: Stretch = { kind: 'penalty', share: 0.01, months: 12 };

export function takesShare(kind: Segment['kind']): boolean {
  return kind === 'penalty' || kind === 'yieldMaintenance';
}

export function stretchesOf(clause: Clause): Stretch[] {
  return clause.map(({ kind, share, from, to }) => ({ kind, share, months: to - from }));
}

/** The clause's text, as a tape would hold it. */
export function clauseOf(stretches: readonly Stretch[]): string {
  return formatClause(
    stretches.map(({ kind, share, months }) => ({ kind, share: takesShare(kind) ? share : 0, from: 0, to: months })),
  );
}

/** Adds a year's penalty. Where the term is already full, the last segment makes room for it. */
export function withAnother(stretches: readonly Stretch[], termMonths: number): Stretch[] {
  const last = stretches.at(-1);
  const left = termMonths - stretches.reduce((sum, { months }) => sum + months, 0);
  if (last === undefined || left > 0) return [...stretches, { ...NEW_STRETCH, months: Math.min(12, left) }];
  const withinTerm = last.months + left;
  if (last.kind === 'open' && stretches.length === 1) return withAnother([], termMonths);
  if (withinTerm < 2) return [...stretches, NEW_STRETCH];
  const months = Math.min(12, Math.floor(withinTerm / 2));
  return [...stretches.slice(0, -1), { ...last, months: withinTerm - months }, { ...NEW_STRETCH, months }];
}
