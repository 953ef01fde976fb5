import { InputError, quoted } from '../../errors.ts';

export type SegmentKind = 'lockout' | 'defeasance' | 'penalty' | 'yieldMaintenance' | 'france' | 'euConsumer' | 'open';

/** A stretch of a prepayment clause. It covers the payments of months `from` + 1 to `to`, counted from the start. */
export interface Segment {
  readonly kind: SegmentKind;
  readonly from: number;
  readonly to: number;
  /** A share of the balance: the penalty, or the floor of yield maintenance. 0 for the other kinds. */
  readonly share: number;
}

/** Segments in order, without gaps. After the last the loan is open. */
export type Clause = readonly Segment[];

export interface ClausePreset {
  /** What a tape or form may hold in place of the segments. */
  readonly name: string;
  readonly label: string;
  readonly segments: string;
}

export const CLAUSE_PRESETS: readonly ClausePreset[] = [
  { name: 'open', label: 'Open', segments: 'O(*)' },
  { name: '3-2-1', label: 'Step-down 3-2-1', segments: '3-2-1' },
  { name: '5-4-3-2-1', label: 'Step-down 5-4-3-2-1', segments: '5-4-3-2-1' },
  { name: '5-5-4-4-3-3-2-2-1-1', label: 'Step-down over ten years', segments: '5-5-4-4-3-3-2-2-1-1' },
  { name: 'yield-maintenance', label: 'Yield maintenance', segments: 'YM1(*)' },
  { name: 'cmbs', label: 'CMBS: lockout, defeasance, open', segments: 'L(24),D(*),O(4)' },
  { name: 'germany', label: 'Germany, § 489 BGB', segments: 'L(125)' },
  { name: 'france', label: 'France: six months’ interest, at most 3%', segments: 'FR(*)' },
  { name: 'eu-consumer', label: 'EU consumer credit', segments: 'EU(*)' },
  { name: 'none', label: 'Not cancellable', segments: 'L(*)' },
];

const CODES: Readonly<Record<SegmentKind, string>> = {
  lockout: 'L',
  defeasance: 'D',
  penalty: '',
  yieldMaintenance: 'YM',
  france: 'FR',
  euConsumer: 'EU',
  open: 'O',
};
const KINDS = new Map(Object.entries(CODES).map(([kind, code]) => [code, kind as SegmentKind]));

const SEGMENT = /^([A-Z]*)(?:(\d+(?:\.\d+)?)%?)?\((\d+|\*)\)$/;
const STEP_DOWN = /^\d+(?:\.\d+)?%?(?:-\d+(?:\.\d+)?%?)+$/;

/** A segment before it has a place; `months` is undefined for `(*)`, which takes what the others leave of the term. */
interface Stretch {
  readonly kind: SegmentKind;
  readonly share: number;
  readonly months: number | undefined;
}

function fault(message: string): InputError {
  return new InputError(message, 'prepayment');
}

function share(percent: string, part: string): number {
  const value = Number.parseFloat(percent);
  if (value > 100) throw fault(`The penalty in ${quoted(part)} is above 100%.`);
  return value / 100;
}

function parseStretch(part: string): Stretch {
  const [, code, percent, months] = SEGMENT.exec(part) ?? [];
  const kind = code === undefined ? undefined : KINDS.get(code);
  const takesPercent = kind === 'penalty' || kind === 'yieldMaintenance';
  if (kind === undefined || (percent === undefined ? kind === 'penalty' : !takesPercent)) {
    throw fault(
      `${quoted(part)} is not part of a prepayment clause. Write open, none, a step-down such as 5-4-3-2-1, ` +
        'or segments such as L(24),YM1(60),2%(12),O(4).',
    );
  }
  if (Number(months) > 9999) throw fault(`${quoted(part)} has too many months.`);
  return { kind, share: share(percent ?? '0', part), months: months === '*' ? undefined : Number(months) };
}

function parseStretches(text: string): Stretch[] {
  const tidy = text.trim().toLowerCase();
  const spelled = (CLAUSE_PRESETS.find(({ name }) => name === tidy)?.segments ?? tidy).toUpperCase();
  if (STEP_DOWN.test(spelled)) {
    return spelled.split('-').map((percent) => ({ kind: 'penalty', share: share(percent, text), months: 12 }));
  }
  const parts = spelled.split(/[\s,]+/).filter((part) => part !== '');
  if (parts.length === 0) throw fault('The prepayment clause is empty. Write open if the borrower may always cancel.');
  return parts.map(parseStretch);
}

/** Reads a clause for a loan whose last payment lies in month `termMonths`. */
export function parseClause(text: string, termMonths: number): Clause {
  const stretches = parseStretches(text);
  if (stretches.filter(({ months }) => months === undefined).length > 1) {
    throw fault('Only one segment of a clause may take the rest of the term with (*).');
  }
  const rest = Math.max(0, termMonths - stretches.reduce((sum, { months }) => sum + (months ?? 0), 0));
  const clause: Segment[] = [];
  let from = 0;
  for (const { kind, share, months = rest } of stretches) {
    if (months > 0) clause.push({ kind, from, to: from + months, share });
    from += months;
  }
  return clause;
}

/** The text that `parseClause` reads back as the same segments. */
export function formatClause(clause: Clause): string {
  const parts = clause.map(({ kind, from, to, share }) => {
    const percent = String(Number((share * 100).toFixed(6)));
    const size = kind === 'penalty' ? `${percent}%` : share > 0 ? percent : '';
    return `${CODES[kind]}${size}(${to - from})`;
  });
  return parts.length === 0 ? 'open' : parts.join(',');
}

/** The segment that governs the payment of `month`. */
export function segmentAt(clause: Clause, month: number): Segment {
  for (const segment of clause) if (month <= segment.to) return segment;
  return { kind: 'open', from: clause.at(-1)?.to ?? 0, to: Infinity, share: 0 };
}
