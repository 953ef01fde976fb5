import { InputError } from '../../../src-engine/errors.ts';
import { cellText } from '../../shared/parse/cell.ts';
import { type DecodedText, decodeText } from './decode.ts';
import { DELIMITER_NAMES, readDelimited } from './delimited.ts';
import { checkFileSize } from './limits.ts';
import type { Row, Table } from './table.ts';

/** A file's bytes, or pasted text. What it holds is told from its content, never from its name. */
export type Source = Uint8Array | string;

/** A workbook is a ZIP archive. */
export function isWorkbook(source: Source): boolean {
  return source[0] === 0x50 && source[1] === 0x4b && (source[2] === 3 || source[2] === 5);
}

/** A workbook as a table; anything else as text, which may yet turn out to be JSON. */
export async function openSource(source: Source): Promise<Table | DecodedText> {
  checkFileSize(source.length);
  if (typeof source === 'string') return { text: source.replace(/^\uFEFF/, ''), encoding: 'Pasted' };
  if (!isWorkbook(source)) return decodeText(source);
  const { readWorkbook } = await import('./workbook.ts');
  return { sheets: readWorkbook(source), delimiter: undefined, form: 'Excel workbook' };
}

/** The text of each row's first cell, on the row's own line. */
function linesOf(rows: readonly Row[]): string {
  return rows.map(({ row, cells }, at) => '\n'.repeat(row - (rows[at - 1]?.row ?? 1)) + cellText(cells[0])).join('');
}

function textTable({ text, encoding }: DecodedText): Table {
  const whole = readDelimited(text);
  // Excel, having opened another country's CSV into one column, saves each line in quotation marks.
  const isWrapped = whole.rows.length > 1 && whole.rows.every(({ cells }) => cells.length === 1) && text.includes('"');
  const { rows, delimiter } = isWrapped ? readDelimited(linesOf(whole.rows)) : whole;
  const form = `${encoding} text separated by ${DELIMITER_NAMES.get(delimiter) ?? delimiter}`;
  return { sheets: [{ name: '', hidden: false, rows }], delimiter, form };
}

/** The table of an opened source, without its empty sheets. */
export function toTable(opened: Table | DecodedText): Table {
  const table = 'text' in opened ? textTable(opened) : opened;
  const sheets = table.sheets.filter(({ rows }) => rows.length > 0);
  if (sheets.length === 0) throw new InputError('The file is empty.');
  return { ...table, sheets };
}

/** The one reader of tapes and market files. It gives at least one sheet with a row, or throws an `InputError`. */
export async function readTable(source: Source): Promise<Table> {
  return toTable(await openSource(source));
}
