import { type Cell, isFigure, type Table } from '../../shared/table.ts';
import type { CsvDialect } from './csv-dialect.ts';

/** A spreadsheet would run such text. Apostrophes count too, so that a reader can always take exactly one off. */
const FORMULA = /^'*[=+\-@\t\r]/;
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;
const LIKE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** The shortest digits that read back as `value` × 10^`shift`, without an exponent and without rounding. */
function decimalText(value: number, shift = 0): string {
  const plain = String(value);
  if (value === 0 || (shift === 0 && !plain.includes('e'))) return plain;
  const [mantissa = '', exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const whole = Number(exponent) + shift + 1;
  const sign = value < 0 ? '-' : '';
  if (whole <= 0) return `${sign}0.${'0'.repeat(-whole)}${digits}`;
  if (whole >= digits.length) return sign + digits.padEnd(whole, '0');
  return `${sign}${digits.slice(0, whole)}.${digits.slice(whole)}`;
}

function numberText(value: number, { delimiter, decimalMark }: CsvDialect, shift = 0): string {
  const text = decimalText(value, shift);
  if (decimalMark === 'comma') return text.replace('.', ',');
  // Between semicolons, 1.234 is most often a thousand and more. A fourth decimal shows that it is not.
  return delimiter === ';' && shift === 0 && LIKE_THOUSANDS.test(text) ? `${text}0` : text;
}

function field(cell: Cell, dialect: CsvDialect): string {
  if (isFigure(cell)) {
    // A bare 0.25 could be read as a quarter or as a quarter of one per cent.
    const isRate = cell.kind === 'percent' && typeof cell.value === 'number';
    return isRate ? `${numberText(cell.value, dialect, 2)}%` : field(cell.value, dialect);
  }
  if (typeof cell === 'number') return numberText(cell, dialect);
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * Numbers keep every digit, and rates are fractions as in JSON; only a `percent` `Figure` is written with its sign.
 * Dates and text, with the clauses and dated lists that it holds, are the same in every dialect.
 */
export function* csvText({ columns, rows }: Table, dialect: CsvDialect): Generator<string> {
  const line = (cells: readonly Cell[]): string =>
    `${cells.map((cell) => field(cell, dialect)).join(dialect.delimiter)}\n`;
  yield line(columns.map(({ key }) => key));
  for (const row of rows()) yield line(row);
}

/** Excel takes a file for UTF-8 only if it starts with this mark, and many programs trip on it: so only if needed. */
export function byteOrderMark({ rows }: Table): string {
  for (const row of rows())
    if (row.some((cell) => typeof cell === 'string' && /\P{ASCII}/u.test(cell))) return '\ufeff';
  return '';
}
