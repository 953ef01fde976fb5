import { InputError, quoted } from '../../../src-engine/errors.ts';
import type { Cell } from '../../shared/parse/cell.ts';
import { plainText } from '../../shared/parse/words.ts';

export interface Row {
  /** Counted from 1, as a spreadsheet shows it. */
  readonly row: number;
  /** From column A. Rows may differ in length. */
  readonly cells: readonly Cell[];
}

export interface Sheet {
  /** Empty for a text file. */
  readonly name: string;
  readonly hidden: boolean;
  /** Without the blank ones. */
  readonly rows: readonly Row[];
}

export interface Table {
  readonly sheets: readonly Sheet[];
  /** What parts the cells of a text file; undefined for a workbook. */
  readonly delimiter: string | undefined;
  /** The file's form in words, such as "UTF-8 text parted by semicolons". */
  readonly form: string;
}

const NOTHING = /^(?:[-–—.?]+|#?n[/.]?a\.?|nap|nan|nat|null|\(null\)|\(blank\)|nd|k\.\s?a\.|\\N)$/i;

/** Whether a cell is empty, or holds one of the marks that stand for no value, such as `NA` or a dash. */
export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || cell === '' || (typeof cell === 'string' && cell.length < 8 && NOTHING.test(cell));
}

/** A column's name in a spreadsheet, from its index: A, B, … AA. */
export function columnLetters(index: number): string {
  return (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** The sheet that the user means by a name, or by a number counted from 1. */
export function namedSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const sheet = sheets.find(({ name }) => plainText(name) === plainText(wanted)) ?? sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name).filter(Boolean);
  const others = names.length > 0 ? `Its sheets are ${names.map(quoted).join(', ')}.` : 'This is a text file.';
  throw new InputError(`No sheet with rows is named ${quoted(wanted)}. ${others}`, 'sheet', names);
}
