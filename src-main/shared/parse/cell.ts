import { formatDate } from '../../../src-engine/dates/calendar.ts';

/** A workbook's number with a format that gives it meaning: a `percent` holds a fraction, and a `date` a `Day`. */
export interface FormattedCell {
  readonly kind: 'percent' | 'date';
  readonly value: number;
}

/** Text is trimmed, and empty for an empty cell. Only a workbook gives anything but text. */
export type Cell = string | number | FormattedCell;

/** Drops the noise beyond the 15 digits that a spreadsheet shows, as 5.25 ÷ 100 or 0.07 × 100 leave it. */
export function significant(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

/** A cell as a message or a header shows it. */
export function cellText(cell: Cell | undefined): string {
  if (typeof cell === 'string') return cell;
  if (cell === undefined) return '';
  if (typeof cell === 'number') return String(significant(cell));
  return cell.kind === 'date' ? formatDate(cell.value) : `${significant(cell.value * 100)}%`;
}
