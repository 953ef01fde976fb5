import {
  type Clause,
  CLAUSE_PRESETS,
  type ClausePreset,
  type Segment,
  type SegmentKind,
} from '../../../src-engine/loans/clauses/clause.ts';
import type { PayoffLimb } from '../../../src-engine/loans/payoff.ts';

/** Writes a fraction as a percentage, in the reader's locale. */
type Percent = (share: number) => string;

export const SEGMENT_NAMES: Readonly<Record<SegmentKind, string>> = {
  lockout: 'Lockout',
  defeasance: 'Defeasance',
  penalty: 'Penalty',
  yieldMaintenance: 'Yield maintenance',
  france: 'French cap',
  euConsumer: 'EU consumer cap',
  open: 'Open',
};

export const LIMB_WORDS: Readonly<Record<PayoffLimb, string>> = {
  open: 'The loan is open: there is no penalty.',
  percentage: 'The percentage of the balance binds.',
  yieldMaintenance: 'Yield maintenance binds: the lost yield is above the floor.',
  floor: 'The floor binds: the lost yield does not exceed it.',
  sixMonthsInterest: 'Six months’ interest binds: it is less than 3% of the balance.',
  interestStillDue: 'The interest still due binds: it is less than the percentage of the balance.',
  listed: 'The redemption that the loan lists for this payment binds.',
  lockout: 'The loan is locked out: it cannot be cancelled.',
  defeasance: 'The loan cannot be cancelled, only defeased: securities then keep up the lender’s payments.',
};

export function presetOf(text: string): ClausePreset | undefined {
  const name = text.trim().toLowerCase();
  return CLAUSE_PRESETS.find((preset) => preset.name === name);
}

const WORDED_CLAUSES = ['open', 'none', 'yield-maintenance'];

/** A clause for a table's cell. A bare `none` could be read as "no penalty", the opposite of what it means. */
export function clauseName(text: string): string {
  const preset = presetOf(text);
  return preset !== undefined && WORDED_CLAUSES.includes(preset.name) ? preset.label : text;
}

/**
 * The segments that cover a loan of `termMonths` from end to end: none runs past it, an open one fills the rest, and
 * equal neighbours are one. Yield maintenance is never joined, since it counts the yield to its own end.
 */
export function overTerm(clause: Clause, termMonths: number): Segment[] {
  const open: Segment = { kind: 'open', from: clause.at(-1)?.to ?? 0, to: termMonths, share: 0 };
  const segments: Segment[] = [];
  for (const segment of [...clause, open].filter(({ from }) => from < termMonths)) {
    const last = segments.at(-1);
    const joins = last?.kind === segment.kind && last.share === segment.share && last.kind !== 'yieldMaintenance';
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
export function segmentLabel({ kind, share }: Segment, percent: Percent): string {
  return kind === 'penalty' ? percent(share) : SEGMENT_NAMES[kind];
}

/** What cancelling costs on top of the balance. */
export function segmentRule({ kind, share }: Segment, percent: Percent): string {
  const floor = share > 0 ? `, and at least ${percent(share)} of the balance` : '';
  const rules: Record<SegmentKind, string> = {
    lockout: 'Cannot be cancelled',
    defeasance: 'Cannot be cancelled, only defeased',
    penalty: `${percent(share)} of the balance`,
    yieldMaintenance: `The yield lost to the end of this period, at the day’s risk-free rates${floor}`,
    france: `Six months’ interest, and at most ${percent(0.03)} of the balance`,
    euConsumer: `${percent(0.01)} of the balance, ${percent(0.005)} in the last year, and at most the interest still due`,
    open: 'No penalty',
  };
  return rules[kind];
}
