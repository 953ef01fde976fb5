import { type Day, formatDate } from '../../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../../src-engine/errors.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row, type Sheet } from '../../table/table.ts';
import { dateColumn, type DatedRow, datedRows } from '../dated-rows.ts';
import { isFigure, readFractions, withValues } from '../figures.ts';
import { columnNamed, currencyIn, labelsOf, TITLE_ROWS, wordsOf } from '../file.ts';
import type { Reading } from '../options.ts';
import { bareUnit, readTenorHeader } from '../tenors.ts';
import { type Publisher, PUBLISHERS, type TenorColumn } from './curve-publishers.ts';
import { curveKindIn, type CurveTable, type Quotes, rateUnit } from './curve-table.ts';

interface Layout {
  readonly publisher: Publisher | undefined;
  readonly header: Row;
  readonly columns: readonly TenorColumn[];
  readonly below: readonly Row[];
  readonly dates: number;
}

function layoutOf(rows: readonly Row[], publisher: Publisher | undefined): Layout | undefined {
  let above = '';
  for (const [at, header] of rows.slice(0, TITLE_ROWS).entries()) {
    above += ` ${wordsOf(...header.cells.slice(0, 40))}`;
    if (publisher?.shownBy?.test(above) === false) continue;
    const corner = wordsOf(header.cells[0]);
    const bare = /^(date|datum|years?|months?|tenor|term|maturity)\b/.test(corner) ? bareUnit(corner) : undefined;
    const columns = header.cells.flatMap((cell, index) => {
      const tenor = publisher ? publisher.tenorOf(cellText(cell)) : readTenorHeader(cell, bare);
      return tenor === undefined ? [] : [{ index, tenor }];
    });
    const first = columns[0];
    if (first === undefined) continue;
    const below = rows.slice(at + 1);
    const dates = dateColumn(below, (column) => column < first.index);
    if (dates !== undefined) return { publisher, header, columns, below, dates };
  }
  return undefined;
}

/** The ECB's data service lists one figure a row, under its series' key: this sets the series side by side. */
function sideBySide(rows: readonly Row[]): readonly Row[] {
  const [header, ...body] = rows;
  const [key, date, value] = [/^key$/, /^time period$/, /^obs value$/].map((name) => columnNamed(header, name));
  if (key === undefined || date === undefined || value === undefined) return rows;
  const keys = new Map([...new Set(body.map(({ cells }) => cellText(cells[key])))].map((text, at) => [text, at + 1]));
  const byDate = new Map<string, { row: number; cells: Row['cells'][number][] }>();
  for (const { row, cells } of body) {
    const day = cellText(cells[date]);
    const line = byDate.get(day) ?? { row, cells: [day] };
    line.cells[keys.get(cellText(cells[key])) ?? 0] = cells[value] ?? '';
    byDate.set(day, line);
  }
  return [{ row: 1, cells: ['Date', ...keys.keys()] }, ...byDate.values()];
}

function shiftOf({ publisher, header, columns }: Layout, row: DatedRow): 'left' | 'right' | undefined {
  const width = header.cells.findLastIndex((cell) => cell !== '') + 1;
  if (row.cells.slice(width).some(isFigure)) return 'right';
  return publisher?.isShifted?.(row, columns) ? 'left' : undefined;
}

/** A history of curves, with dates down and tenors across; undefined if the rows are not laid out so. */
export function readCurveHistory(
  name: string,
  sheet: Sheet,
  rows: readonly Row[],
  reading: Reading,
): CurveTable | undefined {
  const table = sideBySide(rows);
  const layout = [...PUBLISHERS, undefined].reduce<Layout | undefined>(
    (found, by) => found ?? layoutOf(table, by),
    undefined,
  );
  if (layout === undefined) return undefined;
  const { publisher, columns } = layout;
  const { words } = labelsOf(name, sheet, layout.below[0]);
  const kind = reading.curveKind ?? publisher?.kind ?? curveKindIn(words);
  const usualOrder = publisher?.dateOrder ?? (kind === 'treasury' ? 'mdy' : undefined);
  const dated = datedRows(layout.below, layout.dates, reading.dateOrder, usualOrder).filter(({ cells }) =>
    columns.some(({ index }) => !isBlank(cells[index])),
  );

  const quotesOn = (date: Day | undefined): Quotes => {
    const ofDate = dated.filter((row) => row.date === date);
    const entries = ofDate.flatMap((row) => {
      const shift = shiftOf(layout, row);
      if (shift !== undefined) {
        throw new InputError(
          `Row ${row.row}, for ${formatDate(row.date)}, has shifted columns: it has ${shift === 'left' ? 'fewer' : 'more'} ` +
            'figures than the header has tenors, so they stand under the wrong ones. This happens when years with ' +
            'different columns are pasted together: use that year’s own file.',
        );
      }
      return columns
        .filter(({ index }) => !isBlank(row.cells[index]))
        .map(({ index, tenor }) => ({ tenor, cell: row.cells[index], what: `The ${tenor} figure in row ${row.row}` }));
    });
    const read = readFractions(
      entries,
      (sizes) => reading.curveUnit ?? (publisher ? 'percent' : rateUnit(kind, words, sizes)),
    );
    const shifted = dated.filter((row) => shiftOf(layout, row) !== undefined).length;
    return {
      quotes: withValues(entries, read.values),
      reading: read.reading,
      notices: shifted === 0 ? [] : [`${shifted} other rows of ${name} have shifted columns; this date’s row has not.`],
    };
  };
  return {
    name,
    publisher,
    kind,
    words,
    currency: publisher?.currency ?? currencyIn(words),
    dates: dated.map(({ date }) => date),
    labelDate: undefined,
    tenorCount: columns.length,
    quotesOn,
  };
}
