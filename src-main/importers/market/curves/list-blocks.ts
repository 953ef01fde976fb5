// Several lists on one sheet, side by side or one below another, each with tenors of its own.
import { cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import { chooseSeries, namesColumn, namesLike } from '../choose.ts';
import { isFigure } from '../figures.ts';
import { currencyIn, wordsOf } from '../file.ts';
import type { CurveSheet } from './curve-table.ts';
import { type ListLayout, otherTenorColumns, rowsAbove } from './list-layout.ts';

export interface Block {
  /** Empty where it has none. */
  readonly title: string;
  /** The sheet's rows without the other lists. Each cell stays in its row and column. */
  readonly rows: readonly Row[];
}

const filled = (row: Row | undefined): string[] => row?.cells.filter((cell) => !isBlank(cell)).map(cellText) ?? [];

/** The lists that stand side by side, each with its first column. None where there is only one. */
export function blocksBeside(source: CurveSheet, layout: ListLayout): (Block & { readonly from: number })[] {
  const { header, column } = layout;
  const [second, ...later] = otherTenorColumns(layout);
  if (header === undefined || second === undefined) return [];
  // Columns before the tenors, such as the instrument's, belong to each list if each has them.
  const leads = (count: number): boolean =>
    !isBlank(header.cells[column - count]) && header.cells[column - count] === header.cells[second - count];
  let lead = 0;
  while (leads(lead + 1)) lead++;
  const starts = [column, second, ...later].map((at) => at - lead);
  const above = rowsAbove(source, header);
  const titles = starts.map((from, at) => filled(cut(above.at(-1), from, starts[at + 1])).join(' '));
  const isTitled = !titles.includes('');
  const shared = above.length - (isTitled ? 1 : 0);
  return starts.map((from, at) => ({
    from,
    title: isTitled ? (titles[at] ?? '') : '',
    rows: source.rows.map((row, index) => (index < shared ? row : cut(row, from, starts[at + 1], column - lead))),
  }));
}

/** The row with the cells from `from` up to `to`, and the first `kept`. */
function cut(row: Row | undefined, from: number, to = Infinity, kept = 0): Row {
  return {
    row: row?.row ?? 0,
    cells: row?.cells.slice(0, to).map((cell, at) => (at < kept || at >= from ? cell : '')) ?? [],
  };
}

/** The lists that stand one below another, each under a title. A list without a header has the first one's. */
function blocksBelow(source: CurveSheet, layout: ListLayout): (Block & { quotes: Row[] })[] {
  const { header, body, column, tenorOf } = layout;
  if (header === undefined) return [];
  const isWords = (row: Row | undefined): row is Row =>
    row !== undefined && tenorOf(row) === undefined && !row.cells.some(isFigure);
  // Each later list begins at its title, which stands above its first quote or above its own header.
  const starts = body.flatMap((row, at) => {
    const [title, last] = [body[at - 2], body[at - 1]];
    if (tenorOf(row) === undefined || !isWords(last)) return [];
    const isHeader = filled(last).length > 1 && (isWords(title) || last.cells[column] === header.cells[column]);
    return isHeader ? (isWords(title) ? [at - 2] : []) : [at - 1];
  });
  const above = rowsAbove(source, header);
  const lists = [0, ...starts].map((from, at) => {
    const own = body.slice(from, starts[at]);
    const [title, ...rest] = at === 0 ? [above.at(-1), header, ...own] : own;
    return { title, rest: rest.filter((row) => row !== undefined), quotes: own.filter(tenorOf) };
  });
  return lists.map(({ title, rest, quotes }) => ({
    title: filled(title).join(' ') || `From row ${header.row}`,
    rows: [...above.slice(0, -1), ...(title ? [title] : []), ...(rest[0] === quotes[0] ? [header] : []), ...rest],
    quotes,
  }));
}

/** Whether one tenor has different figures in two of the lists. Sections of one curve have not. */
function disagree(blocks: readonly { quotes: readonly Row[] }[], { tenorOf }: ListLayout): boolean {
  const figures = blocks.map(
    ({ quotes }) => new Map(quotes.map((row) => [tenorOf(row), row.cells.filter(isFigure).map(cellText).join()])),
  );
  return figures.some((one, at) =>
    figures.slice(0, at).some((other) => [...one].some(([tenor, text]) => (other.get(tenor) ?? text) !== text)),
  );
}

/** Of several titled lists that are different curves, the one that the user means. Undefined if the sheet has no such lists. */
export function titledBlock(source: CurveSheet, layout: ListLayout, beside: readonly Block[]): Block | undefined {
  const { column } = source.file;
  const below = beside.length > 0 ? [] : blocksBelow(source, layout);
  const blocks = [...beside, ...below];
  const titles = blocks.map(({ title }) => title);
  if (titles.length < 2 || new Set(titles).size < titles.length) return undefined;
  const differ = new Set(titles.flatMap((title) => currencyIn(wordsOf(title)) ?? [])).size > 1;
  const isHeader = column !== undefined && namesColumn(layout.header, [...(layout.header?.cells.keys() ?? [])], column);
  const isNamed =
    column !== undefined && namesLike(titles, column).length > 0 && (!isHeader || titles.includes(column));
  const mustChoose = beside.length > 0 ? differ && !isHeader : differ || disagree(below, layout);
  if (!isNamed && !mustChoose) return undefined;
  const wanted = { column: isNamed || !isHeader ? column : undefined, currency: source.reading.currency };
  return blocks[titles.indexOf(chooseSeries(titles, wanted))];
}
