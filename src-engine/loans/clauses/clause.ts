import { InputError, quoted } from '../../errors.ts';
import { splitAllowance } from './allowance.ts';
import type { Segment } from './kind.ts';
import { CLAUSE_KINDS, presetOf } from './kinds.ts';
import { open } from './kinds/open.ts';

/** Segments in order, without gaps. After the last the loan is open. */
export type Clause = readonly Segment[];

/** A segment before it has a place; `months` is undefined for `(*)`, which takes what the others leave of the term. */
interface Stretch extends Pick<Segment, 'kind' | 'size' | 'spread'> {
  readonly months: number | undefined;
}

const SEGMENT = /^([A-Z]*)(?:(\d+(?:\.\d+)?)(%?))?(?:\+(\d+(?:\.\d+)?))?\((\d+|\*)\)$/;
const STEP_DOWN = /^\d+(?:\.\d+)?%?(?:-\d+(?:\.\d+)?%?)+$/;
/** The largest number after a code, in per cent or in months. */
export const LARGEST_SIZE = 100;
/** In basis points. */
export const LARGEST_SPREAD = 2000;

const fault = (message: string): InputError => new InputError(message, 'prepayment');

/** `source` is what a message quotes. */
function parseStretch(part: string, source: string): Stretch {
  const [, code, size, sign, spread, months] = SEGMENT.exec(part) ?? [];
  const kind = CLAUSE_KINDS.find((known) => known.code === code);
  const isPercent = kind?.size?.unit === 'percent';
  const fits = size === undefined ? kind?.size?.initial === undefined : isPercent || (kind?.size && sign === '');
  if (kind === undefined || !fits || (spread !== undefined && !kind.takesSpread)) {
    throw fault(
      `${quoted(source)} is not part of a prepayment clause. Write open, none, a step-down such as 5-4-3-2-1, ` +
        'or segments such as L(24),YM1(60),2%(12),O(4).',
    );
  }
  if (Number(months) > 9999) throw fault(`${quoted(source)} has too many months.`);
  if (Number(size) > LARGEST_SIZE)
    throw fault(`The penalty in ${quoted(source)} is above ${LARGEST_SIZE}${isPercent ? '%' : ' months'}.`);
  if (Number(spread) > LARGEST_SPREAD) throw fault(`The spread in ${quoted(source)} is above ${LARGEST_SPREAD} bp.`);
  return {
    kind,
    size: Number(size ?? 0) / (isPercent ? 100 : 1),
    spread: Number(spread) > 0 ? Number(spread) / 1e4 : undefined,
    months: months === '*' ? undefined : Number(months),
  };
}

function parseStretches(text: string): Stretch[] {
  const { prepayment } = splitAllowance(text);
  const spelled = (presetOf(prepayment)?.segments ?? prepayment.trim()).toUpperCase();
  if (STEP_DOWN.test(spelled)) return spelled.split('-').map((step) => parseStretch(`${step}(12)`, text));
  const parts = spelled.split(/[\s,]+/).filter((part) => part !== '');
  if (parts.length === 0) throw fault('The prepayment clause is empty. Write open if the borrower may always prepay.');
  return parts.map((part) => parseStretch(part, part));
}

/** A book has few clauses and many loans. */
const parsed = new Map<string, readonly Stretch[]>();
const MOST_KEPT = 1000;

function stretchesOf(text: string): readonly Stretch[] {
  if (parsed.size >= MOST_KEPT) parsed.clear();
  if (!parsed.has(text)) parsed.set(text, parseStretches(text));
  return parsed.get(text)!;
}

/** Reads a clause for a loan whose last payment lies in month `termMonths`. */
export function parseClause(text: string, termMonths: number): Clause {
  const stretches = stretchesOf(text);
  if (stretches.filter(({ months }) => months === undefined).length > 1) {
    throw fault('Only one segment of a clause may take the rest of the term with (*).');
  }
  const rest = Math.max(0, termMonths - stretches.reduce((sum, { months }) => sum + (months ?? 0), 0));
  const clause: Segment[] = [];
  for (const { kind, size, spread, months = rest } of stretches) {
    const from = clause.at(-1)?.to ?? 0;
    if (months > 0) clause.push({ kind, from, to: from + months, size, spread });
  }
  return clause;
}

/** The text that `parseClause` reads back as the same segments. */
export function formatClause(clause: Clause): string {
  const parts = clause.map(({ kind, from, to, size, spread }) => {
    const number = Number((size * (kind.size?.unit === 'percent' ? 100 : 1)).toFixed(6));
    const isShown = size > 0 || kind.size?.initial !== undefined;
    const plus = spread ? `+${Number((spread * 1e4).toFixed(4))}` : '';
    return `${kind.code}${isShown ? number : ''}${kind.code === '' ? '%' : ''}${plus}(${to - from})`;
  });
  return parts.length === 0 ? 'open' : parts.join(',');
}

/** The segment that governs the payment of `month`. */
export function segmentAt(clause: Clause, month: number): Segment {
  for (const segment of clause) if (month <= segment.to) return segment;
  return { kind: open, from: clause.at(-1)?.to ?? 0, to: Infinity, size: 0 };
}
