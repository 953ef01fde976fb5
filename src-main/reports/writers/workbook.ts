import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import ExcelJS, { type CellValue, type Style, type Worksheet } from 'exceljs';
import { InputError } from '../../../src-engine/errors.ts';
import type { Formatter } from '../../shared/format.ts';
import { alignsRight, type Cell, type CellKind, isFigure, type Table } from '../../shared/table.ts';
import type { Sheet } from '../report.ts';

const MOST_ROWS = 1_048_576;
const MOST_CHARACTERS = 32_767;
/** How many rows are read to choose the widths of the columns, and written between two reports of progress. */
const BATCH = 500;
const WIDEST = 80;

const NUMBER_FORMATS: Readonly<Record<CellKind, string>> = {
  text: '@',
  flag: 'General',
  precise: 'General',
  money: '#,##0',
  integer: '0',
  cents: '#,##0.00',
  price: '0.00',
  years: '0.00',
  number: '#,##0.00',
  percent: '0.000%',
  share: '0.0%',
  exactPercent: '0.00####%',
  date: 'yyyy-mm-dd',
};

const FONT = { name: 'Calibri', size: 11 };
const LOOKS = {
  plain: {},
  wrapped: { alignment: { wrapText: true, vertical: 'top' } },
  title: { font: { ...FONT, bold: true, size: 13, color: { argb: 'FF16324F' } } },
  total: { font: { ...FONT, bold: true }, border: { top: { style: 'thin' } } },
  header: {
    font: { ...FONT, bold: true, color: { argb: 'FFFFFFFF' } },
    fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FF16324F' } },
  },
} as const satisfies Record<string, Partial<Style>>;

type Look = keyof typeof LOOKS;

/** The library finds a style that it has seen by identity, and is many times slower with a new object for each cell. */
const styles = new Map<string, Partial<Style>>();

function styleOf(look: Look, kind: CellKind, right: boolean): Partial<Style> {
  const key = `${look} ${kind} ${String(right)}`;
  let style = styles.get(key);
  if (style === undefined) {
    const alignment = { horizontal: right ? 'right' : 'left', vertical: 'top' } as const;
    styles.set(key, (style = { numFmt: NUMBER_FORMATS[kind], alignment, ...LOOKS[look] }));
  }
  return style;
}

/** What XML cannot hold, and an underscore that Excel would take for the start of such an escape as `_x0041_`. */
const ESCAPED = /(?![\t\n\r])[\p{Cc}\ufffe\uffff]|_(?=x[\dA-F]{4}_)/gu;

const escape = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** Text is always stored as text, so that it cannot become a formula. */
function stored(value: string | number | boolean, kind: CellKind): CellValue {
  if (typeof value !== 'string') return value;
  if (kind === 'date' && /^\d{4}-\d\d-\d\d$/.test(value)) return new Date(value);
  return value.slice(0, MOST_CHARACTERS).replace(ESCAPED, escape);
}

function addRow(sheet: Worksheet, cells: readonly Cell[], kinds: readonly CellKind[], look: Look): void {
  const row = sheet.addRow([]);
  if (row.number > MOST_ROWS) {
    throw new InputError(`${sheet.name} has more rows than a workbook can hold. Export it as CSV instead.`);
  }
  cells.forEach((cell, index) => {
    const columnKind = kinds[index] ?? 'text';
    const { kind, value } = isFigure(cell) ? cell : { kind: columnKind, value: cell };
    if (value === undefined || value === null || value === '') return;
    const wraps = look === 'plain' && kinds.length > 0 && typeof value === 'string' && value.length > WIDEST;
    const target = row.getCell(index + 1);
    target.value = stored(value, kind);
    target.style = styleOf(wraps ? 'wrapped' : look, kind, alignsRight(columnKind));
  });
  row.commit();
}

function columnWidths(tables: readonly Table[], format: Formatter): number[] {
  const widths: number[] = [];
  for (const { columns, rows, total = [] } of tables) {
    // A header leaves room for its filter's button.
    const sample = [columns.map(({ label }): Cell => `${label}  `), total];
    for (const row of rows()) if (sample.push([...row]) > BATCH) break;
    columns.forEach(({ kind }, index) => {
      const longest = Math.max(...sample.map((row) => format(row[index], kind).length));
      widths[index] = Math.max(widths[index] ?? 10, Math.min(longest + 3, WIDEST));
    });
  }
  return widths;
}

function sheetName(name: string, taken: readonly string[]): string {
  const tidy = name.replace(/[\\/?*[\]:']/g, ' ').trim() || 'Sheet';
  const short = tidy.slice(0, 31);
  const clashes = ['history', ...taken].some((other) => other.toLowerCase() === short.toLowerCase());
  return clashes ? `${tidy.slice(0, 26)} ${taken.length + 1}` : short;
}

/** `onRows` hears how many rows have been written so far. */
export async function workbookBytes(
  sheets: readonly Sheet[],
  format: Formatter,
  onRows?: (rows: number) => void,
): Promise<Uint8Array> {
  const stream = new PassThrough();
  const bytes = buffer(stream);
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({ stream, useStyles: true, useSharedStrings: true });
  workbook.creator = workbook.lastModifiedBy = 'Loanwright';
  const names: string[] = [];
  let written = 0;
  for (const { name, intro = [], tables } of sheets) {
    const isList = tables.length === 1 && intro.length === 0;
    names.push(sheetName(name, names));
    const sheet = workbook.addWorksheet(names.at(-1), {
      views: [isList ? { state: 'frozen', xSplit: 1, ySplit: 1 } : { showGridLines: false }],
    });
    sheet.columns = columnWidths(tables, format).map((width) => ({ width }));
    intro.forEach((line, index) => addRow(sheet, [line], [], index === 0 ? 'title' : 'plain'));
    for (const [index, { title, columns, rows, total }] of tables.entries()) {
      const kinds = columns.map(({ kind }) => kind);
      if (index + intro.length > 0) addRow(sheet, [], [], 'plain');
      if (!isList) addRow(sheet, [title], [], 'title');
      addRow(
        sheet,
        columns.map(({ label }) => label),
        kinds,
        'header',
      );
      let last = 1;
      for (const row of rows()) {
        addRow(sheet, row, kinds, 'plain');
        last++;
        if (++written % BATCH > 0) continue;
        onRows?.(written);
        // The archive compresses what is waiting only while this loop rests.
        await setImmediate();
      }
      if (isList) sheet.autoFilter = { from: { row: 1, column: 1 }, to: { row: last, column: columns.length } };
      if (total !== undefined) addRow(sheet, total, kinds, 'total');
    }
    sheet.commit();
  }
  await workbook.commit();
  return bytes;
}
