import { type Cell, cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row, type Sheet } from '../../table/table.ts';
import { isFigure } from '../figures.ts';
import { ratingKey } from './scale.ts';

/** A block whose rows carry the names of its columns. */
export interface Block {
  readonly sheet: Sheet;
  readonly header: Row;
  readonly columns: readonly string[];
  readonly rows: readonly { readonly row: number; readonly name: string; readonly cells: readonly Cell[] }[];
  /** The words in the title just above it, in its corner, and in rows without figures above its first. */
  readonly captions: readonly string[];
}

/** How far from the left edge the figures may start, and how many rows may stand between them and their header. */
const MOST_INDENT = 6;
const MOST_CAPTIONS = 3;

/** The block under row `at` whose names start in column `from`, and whose figures start in column `figuresFrom`. */
function blockAt(sheet: Sheet, at: number, from: number, figuresFrom: number): Block | undefined {
  const header = sheet.rows[at];
  if (header === undefined) return undefined;
  const names = header.cells.slice(from).map(cellText);
  const columns = names.includes('') ? names.slice(0, names.indexOf('')) : names;
  if (columns.length < 2 || columns.some((name) => /\d[.,]\d/.test(name))) return undefined;
  const keys = new Set(columns.map(ratingKey));
  const title = sheet.rows[at - 1]?.cells.map(cellText).filter((text) => text !== '') ?? [];
  const captions = [...(title.length === 1 ? title : []), ...header.cells.slice(0, from).map(cellText)];
  const rows: Block['rows'][number][] = [];
  for (let next = at + 1, line = sheet.rows[next]; line !== undefined; line = sheet.rows[++next]) {
    const labels = line.cells.slice(0, figuresFrom).map(cellText);
    const cells = line.cells.slice(figuresFrom, figuresFrom + columns.length);
    const name = labels.findLast((label) => keys.has(ratingKey(label)));
    if (name !== undefined && !cells.every(isBlank)) {
      // The first rating again starts another table.
      if (rows[0] !== undefined && ratingKey(rows[0].name) === ratingKey(name)) break;
      rows.push({ row: line.row, name, cells });
    } else if (rows.length > 0) {
      // S&P prints each row's standard deviations under it, in brackets and without a name.
      if (labels.some((label) => label !== '') || !cellText(cells[0]).startsWith('(')) break;
    } else if (cells.every(isBlank) && next <= at + MOST_CAPTIONS) {
      captions.push(...labels);
    } else break;
  }
  if (rows.length === 0) return undefined;
  const isRemark = (column: number): boolean =>
    rows.some(({ cells }) => !isBlank(cells[column])) && !rows.some(({ cells }) => isFigure(cells[column]));
  const width = columns.findLastIndex((_, column) => !isRemark(column)) + 1;
  return { sheet, header, columns: columns.slice(0, width), rows, captions };
}

/** Every block of the sheets, from the top. */
export function findMatrices(sheets: readonly Sheet[]): Block[] {
  const blocks: Block[] = [];
  for (const sheet of sheets) {
    for (let at = 0; at < sheet.rows.length; at++) {
      const candidates = Array.from({ length: MOST_INDENT }, (_, column) => blockAt(sheet, at, column + 1, column + 1));
      // Statistics programs leave out the corner cell, which shifts the header to the left.
      const shifted = sheet.rows[at + 1]?.cells.length === (sheet.rows[at]?.cells.length ?? 0) + 1;
      if (shifted) candidates.unshift(blockAt(sheet, at, 0, 1));
      const [block] = candidates.filter((found) => found !== undefined).sort((a, b) => b.rows.length - a.rows.length);
      if (block === undefined) continue;
      blocks.push(block);
      at += block.rows.length;
    }
  }
  return blocks;
}
