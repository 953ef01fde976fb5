import { type Clause, segmentAt } from '../../../src-engine/loans/clauses/clause.ts';
import type { ClauseFamily, PercentWriter, Segment } from '../../../src-engine/loans/clauses/kind.ts';
import { presetOf } from '../../../src-engine/loans/clauses/kinds.ts';
import type { Tone } from '../charts/chart.ts';

/** In the order in which groups of loans are listed. */
export const CLAUSE_FAMILIES: Readonly<Record<ClauseFamily, { readonly label: string; readonly tone: Tone }>> = {
  open: { label: 'Open', tone: 'good' },
  penalty: { label: 'Penalty', tone: 'warm' },
  lockout: { label: 'Lockout', tone: 'muted' },
  yieldMaintenance: { label: 'Yield maintenance', tone: 'accent' },
  defeasance: { label: 'Defeasance', tone: 'muted' },
};

const WORDED_CLAUSES = ['open', 'none', 'yield-maintenance'];

/** A clause for a table's cell. A bare `none` could be read as "no penalty", the opposite of what it means. */
export function clauseName(text: string): string {
  const preset = presetOf(text);
  return preset !== undefined && WORDED_CLAUSES.includes(preset.name) ? preset.label : text;
}

/**
 * The segments that cover a loan of `termMonths` from end to end: none runs past it, an open one fills the rest, and
 * equal neighbours are one. A make-whole segment is never joined, since it counts the yield to its own end.
 */
export function overTerm(clause: Clause, termMonths: number): Segment[] {
  const segments: Segment[] = [];
  for (const segment of [...clause, segmentAt(clause, Infinity)].filter(({ from }) => from < termMonths)) {
    const last = segments.at(-1);
    const joins = last?.kind === segment.kind && last.size === segment.size && last.kind.family !== 'yieldMaintenance';
    if (joins) segments.pop();
    segments.push({ ...segment, from: joins ? last.from : segment.from, to: Math.min(segment.to, termMonths) });
  }
  return segments;
}

/** The months that a segment covers, as in 13–24. */
export function segmentMonths({ from, to }: Segment): string {
  return to - from === 1 ? `${to}` : `${from + 1}–${to}`;
}

/** Short enough for a timeline. */
export function segmentLabel({ kind, size }: Segment, percent: PercentWriter): string {
  return kind.brief?.(size, percent) ?? kind.label;
}
