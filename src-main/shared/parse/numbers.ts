import { type Cell, significant } from './cell.ts';
import { infer, type Inference } from './inference.ts';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** A number as it is shown: `5.25%` has the value 5.25 and the unit `%`. */
export interface Figure {
  readonly value: number;
  /** What stands before or after it, in lower case: `%`, `bp`, `$`, `eur`, `months`; empty for a bare number. */
  readonly unit: string;
}

const LONGEST = 60;
const PLAIN = /^-?\d+(?:\.\d+)?$/;
const WHOLE = /^\d+$/;
/** Sign, unit, sign, digits with their marks, exponent, unit, sign. */
const PARTS =
  /^([-+]?) ?([\p{L}\p{Sc}%]{0,4}|\p{L}{2,3}\.(?= )) ?([-+(]?) ?([.,]?\d(?:[\d.,' ]*\d)?[.,]?)(e[-+]?\d+)?\)? ?([\p{L}\p{Sc}%][\p{L}\p{Sc}. ]*)?(-?)$/u;

/** Digits in groups of three, or in India's groups of two before the last three. */
const DIGITS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^(?:\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  comma: /^(?:\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,\d*)?$/,
};

const UNIT_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(?:%|pct|per ?cent|prozent)(?: ?p\.? ?a\.?)?$/, '%'],
  [/^(?:bps?|basis points?)$/, 'bp'],
];

function tidy(text: string): string {
  return text.toLowerCase().replace(/\s+/g, ' ').replace(/[−–]/g, '-').replace(/’/g, "'").replace(/^'/, '');
}

function parseFigure(text: string, mark: DecimalMark): Figure | undefined {
  if (text.length > LONGEST) return undefined;
  // Accountants put a negative amount in brackets, and write a whole one as 1.000,-.
  const bare = tidy(text)
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/([.,])--?(?= |$)/, '$100');
  const [, first = '', before = '', second = '', digits, exponent = '', after = '', last = ''] = PARTS.exec(bare) ?? [];
  const sign = first + second + last;
  if (digits === undefined || sign.length > 1 || !DIGITS[mark].test(digits)) return undefined;
  if (bare.includes(')') !== (sign === '(')) return undefined;
  const plain = mark === 'point' ? digits.replace(/[,' ]/g, '') : digits.replace(/[.' ]/g, '').replace(',', '.');
  const size = Number(plain + exponent);
  if (!Number.isFinite(size)) return undefined;
  const unit = `${before} ${after}`.trim();
  return {
    value: sign === '' || sign === '+' ? size : 0 - size,
    unit: UNIT_SPELLINGS.find(([spelling]) => spelling.test(unit))?.[1] ?? unit,
  };
}

/** Undefined for anything but a number that is well formed under `mark`. The caller must check its unit. */
export function readFigure(cell: Cell | undefined, mark: DecimalMark): Figure | undefined {
  if (cell === undefined) return undefined;
  if (typeof cell === 'number') return { value: cell, unit: '' };
  if (typeof cell !== 'string') {
    return cell.kind === 'percent' ? { value: significant(cell.value * 100), unit: '%' } : undefined;
  }
  const isPlain = cell.length <= LONGEST && (mark === 'point' ? PLAIN : WHOLE).test(cell);
  return isPlain ? { value: Number(cell), unit: '' } : parseFigure(cell, mark);
}

/** `value` × 10 to the `power`, by moving its decimal digits: 5.1 ÷ 100 is not 0.051 in binary. */
export function shifted(value: number, power: number): number {
  const [digits = '', exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + power}`);
}

/** The fraction of a figure in `%` or `bp`, or of a bare one taken in the unit `bare`; undefined for other units. */
export function toFraction({ value, unit }: Figure, bare: '%' | 'bp' | 'fraction'): number | undefined {
  const taken = unit === '' ? bare : unit;
  if (unit === '' && bare === 'fraction') return value;
  return taken === '%' ? shifted(value, -2) : taken === 'bp' ? shifted(value, -4) : undefined;
}

/** One point that cannot be a separator of thousands: the common case, which needs no parsing. */
const CLEARLY_POINT = /^-?\d+\.(?:\d\d?|\d{4,})$/;

/**
 * The decimal mark of these cells. `1,250` reads both ways, unless one of them would pass `largest`: give 1000 for
 * rates, where 5.375 cannot mean 5,375.
 */
export function decideDecimalMark(cells: Iterable<Cell | undefined>, largest = Infinity): Inference<DecimalMark> {
  return infer(cells, DECIMAL_MARKS, (text) => {
    if (!text.includes('.') && !text.includes(',')) return undefined;
    if (CLEARLY_POINT.test(text)) return 'point';
    const [point, comma] = [readFigure(text, 'point')?.value, readFigure(text, 'comma')?.value];
    if (point === comma) return undefined;
    if (point === undefined || comma === undefined) return point === undefined ? 'comma' : 'point';
    if (Math.max(Math.abs(point), Math.abs(comma)) < largest) return 'both';
    return Math.abs(point) < Math.abs(comma) ? 'point' : 'comma';
  });
}

/** Rates without a unit that all lie below this are fractions. */
export const RATE_FRACTIONS_BELOW = 0.3;
