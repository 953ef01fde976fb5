import { InputError } from '../../../src-engine/errors.ts';
import type { Formatter } from '../../shared/format.ts';
import { alignsRight, type Cell, type CellKind, isFigure, type Table } from '../../shared/table.ts';
import type { Sheet } from '../report.ts';
import { xlsxChunks } from './xlsx/package.ts';
import type { Look, Style } from './xlsx/styles.ts';
import type { SheetRow } from './xlsx/worksheet.ts';

const MOST_ROWS = 1_048_576;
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

/** The writer knows a style by its identity, so each is made once. */
const styles: Partial<Record<Look, Partial<Record<CellKind, Record<'left' | 'right', Style>>>>> = {};

function styleOf(look: Look, kind: CellKind, right: boolean): Style {
  const both = ((styles[look] ??= {})[kind] ??= {
    left: { look, numberFormat: NUMBER_FORMATS[kind], align: 'left' },
    right: { look, numberFormat: NUMBER_FORMATS[kind], align: 'right' },
  });
  return right ? both.right : both.left;
}

function sheetRow(cells: readonly Cell[], kinds: readonly CellKind[], look: Look): SheetRow {
  return cells.map((cell, index) => {
    const columnKind = kinds[index] ?? 'text';
    const { kind, value } = isFigure(cell) ? cell : { kind: columnKind, value: cell };
    if (value === undefined || value === null || value === '') return undefined;
    const isText = typeof value === 'string';
    const wraps = look === 'plain' && kinds.length > 0 && isText && value.length > WIDEST;
    return {
      value: isText && kind === 'date' && /^\d{4}-\d\d-\d\d$/.test(value) ? new Date(value) : value,
      style: styleOf(wraps ? 'wrapped' : look, kind, !wraps && alignsRight(columnKind)),
    };
  });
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

function isList({ intro = [], tables }: Sheet): boolean {
  return tables.length === 1 && intro.length === 0;
}

function* sheetRows(sheet: Sheet, onRow: () => void): Generator<SheetRow> {
  const { intro = [], tables } = sheet;
  yield* intro.map((line, index) => sheetRow([line], [], index === 0 ? 'title' : 'plain'));
  for (const [index, { title, columns, rows, total }] of tables.entries()) {
    const kinds = columns.map(({ kind }) => kind);
    const labels = columns.map(({ label }) => label);
    if (index + intro.length > 0) yield [];
    if (!isList(sheet)) yield sheetRow([title], [], 'title');
    yield sheetRow(labels, kinds, 'header');
    for (const row of rows()) {
      yield sheetRow(row, kinds, 'plain');
      onRow();
    }
    if (total !== undefined) yield sheetRow(total, kinds, 'total');
  }
}

function* withinLimit(name: string, rows: Iterable<SheetRow>): Generator<SheetRow> {
  let count = 0;
  for (const row of rows) {
    if (++count > MOST_ROWS) {
      throw new InputError(`${name} has more rows than a workbook can hold. Export it as CSV instead.`);
    }
    yield row;
  }
}

/** The file's bytes, made as they are asked for. `onRows` hears how many rows have been written so far. */
export function workbookChunks(
  sheets: readonly Sheet[],
  format: Formatter,
  onRows?: (rows: number) => void,
): Iterable<Uint8Array> {
  const names: string[] = [];
  let written = 0;
  const onRow = (): void => {
    if (++written % BATCH === 0) onRows?.(written);
  };
  return xlsxChunks(
    sheets.map((sheet) => {
      const name = sheetName(sheet.name, names);
      names.push(name);
      const list = isList(sheet) ? sheet.tables[0] : undefined;
      return {
        name,
        columns: columnWidths(sheet.tables, format).map((width) => ({ width })),
        rows: withinLimit(name, sheetRows(sheet, onRow)),
        view: list ? 'frozen' : 'page',
        filter: list && { hasTotal: list.total !== undefined },
      };
    }),
  );
}
