import { posix } from 'node:path';
import { InputError } from '../../../src-engine/errors.ts';
import type { Cell } from '../../shared/parse/cell.ts';
import { EXCEL_DAY_ZERO } from '../../shared/parse/dates.ts';
import { type Attributes, listParts, visitPart } from './archive.ts';
import { checkRows } from './limits.ts';
import { type NumberFormat, readNumberFormats } from './number-formats.ts';
import type { Row, Sheet } from './table.ts';

/** Workbooks from old Macs count days from 1 January 1904. */
const MAC_DAY_ZERO = EXCEL_DAY_ZERO + 1462;
const MOST_COLUMNS = 16_384;

/** Stands for a formula that was saved without its result, so that it is not taken for an empty cell. */
const UNCALCULATED = '#FORMULA WITHOUT A VALUE';

interface OpenRow extends Row {
  readonly cells: Cell[];
}

interface Workbook {
  readonly archive: Uint8Array;
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
}

function tidy(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))).trim();
}

/** Gathers the text of `<t>` and `<v>` elements, without the phonetic hints of East Asian text. */
class TextGatherer {
  #text = '';
  #listening = false;
  #phonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.#phonetic = true;
    this.#listening = (name === 't' || name === 'v') && !this.#phonetic;
  }

  add(text: string): void {
    if (this.#listening) this.#text += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.#phonetic = false;
    this.#listening = false;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return text;
  }
}

function readStrings(archive: Uint8Array, path: string): string[] {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  visitPart(archive, path, {
    open: (name) => gatherer.open(name),
    text: (text) => gatherer.add(text),
    close(name) {
      gatherer.close(name);
      if (name === 'si') strings.push(tidy(gatherer.take()));
    },
  });
  return strings;
}

function columnIndex(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return Math.min(column, MOST_COLUMNS) - 1;
}

function cellOf({ strings, formats }: Workbook, { t: type = 'n', s: style }: Attributes, stored: string): Cell {
  if (stored === '') return '';
  if (type === 's') {
    const text = strings[Number(stored)];
    if (text === undefined) throw new RangeError('A cell points to a text that is not there.');
    return text;
  }
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  const value = Number(stored);
  return type === 'n' && Number.isFinite(value) ? (formats[Number(style ?? 0)]?.(value) ?? value) : tidy(stored);
}

/** Cells that are merged down a column show their value in each of their rows, but only the first stores it. */
function fillMerged(rows: readonly OpenRow[], ranges: readonly string[]): void {
  if (ranges.length === 0) return;
  const places = new Map(rows.map(({ row }, place) => [row, place]));
  let filled = 0;
  for (const range of ranges) {
    const [, letters, first, last] = /^([A-Z]+)(\d+):\1(\d+)$/.exec(range) ?? [];
    const top = places.get(Number(first));
    if (letters === undefined || top === undefined) continue;
    const column = columnIndex(letters);
    const value = rows[top]?.cells[column] ?? '';
    for (let place = top + 1, below = rows[place]; below && below.row <= Number(last); below = rows[++place]) {
      checkRows(0, (filled += Math.max(1, column - below.cells.length)));
      put(below.cells, column, value);
    }
  }
}

function put(cells: Cell[], column: number, value: Cell): void {
  if (value === '') return;
  while (cells.length < column) cells.push('');
  cells[column] = value;
}

function readRows(workbook: Workbook, path: string): Row[] {
  const rows: OpenRow[] = [];
  const merged: string[] = [];
  const gatherer = new TextGatherer();
  let cells: Cell[] = [];
  let cell: Attributes = {};
  let [row, column, cellCount, isFormula] = [0, -1, 0, false];
  visitPart(workbook.archive, path, {
    open(name, attributes) {
      gatherer.open(name);
      if (name === 'c') {
        cell = attributes;
        column = cell.r === undefined ? column + 1 : columnIndex(cell.r);
        isFormula = false;
      } else if (name === 'f') {
        isFormula = true;
      } else if (name === 'mergeCell') {
        merged.push(attributes.ref ?? '');
      } else if (name === 'row') {
        [row, column, cells] = [Number(attributes.r ?? row + 1), -1, []];
        if (!Number.isInteger(row)) throw new RangeError('A row has no number.');
      }
    },
    text: (text) => gatherer.add(text),
    close(name) {
      gatherer.close(name);
      if (name === 'c') {
        const stored = gatherer.take();
        const value = stored === '' && isFormula && cell.t !== 'str' ? UNCALCULATED : cellOf(workbook, cell, stored);
        put(cells, column, value);
      } else if (name === 'row' && cells.length > 0) {
        checkRows(rows.push({ row, cells }), (cellCount += cells.length));
      }
    },
  });
  fillMerged(rows, merged);
  return rows;
}

function elements(archive: Uint8Array, path: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  visitPart(archive, path, {
    open(name, attributes) {
      if (name === wanted) found.push(attributes);
    },
  });
  return found;
}

function readSheets(archive: Uint8Array): Sheet[] {
  const main = listParts(archive).find((name) => /^xl\/workbook\d*\.xml$/i.test(name));
  if (main === undefined) {
    throw new InputError(
      'This is a ZIP file or a kind of spreadsheet other than XLSX. Unpack it, or save it as "Excel Workbook (.xlsx)" or "CSV".',
    );
  }
  const links = elements(archive, `xl/_rels/${posix.basename(main)}.rels`, 'Relationship');
  const pathOf = (wanted: (link: Attributes) => boolean | undefined): string =>
    posix.resolve('/xl', links.find(wanted)?.Target ?? '').slice(1);
  const pathOfType = (type: string): string => pathOf(({ Type }) => Type?.endsWith(type));
  const from1904 = elements(archive, main, 'workbookPr').some(({ date1904 }) => /^(1|true)$/.test(date1904 ?? ''));
  const workbook: Workbook = {
    archive,
    strings: readStrings(archive, pathOfType('/sharedStrings')),
    formats: readNumberFormats(archive, pathOfType('/styles'), from1904 ? MAC_DAY_ZERO : EXCEL_DAY_ZERO),
  };
  return elements(archive, main, 'sheet').map((sheet) => {
    const link = Object.entries(sheet).find(([name]) => name.endsWith(':id'))?.[1];
    const path = pathOf(({ Id }) => Id === link);
    return { name: sheet.name ?? '', hidden: /hidden/i.test(sheet.state ?? ''), rows: readRows(workbook, path) };
  });
}

/** The sheets of an XLSX file, with the stored values of its formulas. */
export function readWorkbook(archive: Uint8Array): Sheet[] {
  try {
    return readSheets(archive);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The workbook is damaged or incomplete. Open it in Excel and save it again.');
  }
}
