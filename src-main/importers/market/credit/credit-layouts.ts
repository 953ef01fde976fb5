import type { Day } from '../../../../src-engine/dates/calendar.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { type Cell, cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import { likeliestColumn, namedColumn, otherColumnsNotice, type Wanted } from '../choose.ts';
import { dateColumn, type DatedRow, datedRows, isDate } from '../dated-rows.ts';
import { figureColumns, isFigure } from '../figures.ts';
import { cellAt, columnNamed, columnsNamed, nearestDate, TITLE_ROWS, turned, wordsOf } from '../file.ts';
import { blankRowsNotice, seriesNotice, seriesOf, splitWanted } from '../long-form.ts';
import { findMatrix } from '../matrix.ts';
import type { Reading } from '../options.ts';
import { bareUnit, readTenor, readTenorHeader } from '../tenors.ts';

/** One figure of a credit table. Without a tenor, it holds for all. */
export interface CreditCell {
  readonly name: string;
  readonly tenor: string | undefined;
  readonly cell: Cell | undefined;
  readonly recovery?: Cell;
}

export interface CreditLayout {
  readonly cells: readonly CreditCell[];
  readonly firstRow: Row | undefined;
  /** The headers of the figures, which outrank the rest of the file's words. */
  readonly heading: string;
  /** Whether its recovery column holds the loss, not what is recovered. */
  readonly givesLoss?: boolean;
  readonly date?: Day;
  readonly notices?: readonly string[];
}

const NAME_WORDS = /\b(ratings?|grades?|name|ticker|issuer|entity|borrower|obligor|class)\b/;
const RECOVERY_WORDS = /\b(recovery|rec|rr|lgd)\b/;
const FIGURE_WORDS = /\b(spreads?|oas|cds|yields?|pd|default|quote|mid|bps?|rate|value)\b/;

/** FRED's keys for the ICE BofA spreads by rating. */
const FRED_RATINGS = /^BAML(?:C0A\dC|H0A\dHY)(AAA|AA|A|BBB|BB|B|C)$/i;

function recoveryOf(header: Row): { column: number | undefined; givesLoss: boolean } {
  const column = columnNamed(header, RECOVERY_WORDS);
  return { column, givesLoss: /\blgd\b/.test(wordsOf(cellAt(header, column))) };
}

/** The first column of figures, unless others of the same kind stand beside it, as for several regions. */
function figureColumn(header: Row, numeric: readonly number[], wanted: Wanted): number | undefined {
  if (wanted.column !== undefined && numeric.length > 0) return namedColumn(header, numeric, wanted);
  const named = columnsNamed(header, FIGURE_WORDS, numeric);
  const kindAt = (at: number | undefined): string | undefined => FIGURE_WORDS.exec(wordsOf(cellAt(header, at)))?.[0];
  return likeliestColumn(
    header,
    named.filter((at) => kindAt(at) === kindAt(named[0])),
    wanted,
  );
}

/** A row a figure: a name, perhaps a tenor, and the figure. */
function readList(rows: readonly Row[], reading: Reading, today: Day, wanted: Wanted): CreditLayout | undefined {
  for (const [at, header] of rows.slice(0, TITLE_ROWS).entries()) {
    if (header.cells.some((cell) => isFigure(cell) || readTenorHeader(cell) !== undefined)) return undefined;
    const name = columnNamed(header, NAME_WORDS);
    const tenor = columnNamed(header, /^(tenor|term|maturity|horizon|years?)\b/, name);
    const recovery = recoveryOf(header);
    if (name === undefined) continue;
    const all = rows.slice(at + 1);
    const dates = columnNamed(header, /^(as ?of|date)$/);
    const numeric = figureColumns(all, name, tenor, recovery.column, dates);
    const { ofColumns, ofSeries } = splitWanted(header, all, numeric, wanted);
    const figure =
      figureColumn(header, numeric, ofColumns) ?? columnNamed(header, FIGURE_WORDS, name, tenor, recovery.column);
    if (figure === undefined) continue;
    const quotedRows = all.filter((row) => !isBlank(row.cells[figure]));
    const series = seriesOf(
      { header, rows: quotedRows, keys: [name, tenor, dates], figures: [figure], isOneList: true },
      ofSeries,
    );
    const below = quotedRows.filter(series.has);
    const dated = dates === undefined ? undefined : datedRows(below, dates, reading.dateOrder);
    const date =
      dated &&
      nearestDate(
        dated.map((row) => row.date),
        today,
      );
    const cells = (dated?.filter((row) => row.date === date) ?? below).map((row) => {
      const length = readTenor(cellAt(row, tenor), bareUnit(wordsOf(cellAt(header, tenor))));
      if (tenor !== undefined && length === undefined) {
        throw new InputError(
          `In row ${row.row}, ${quoted(cellText(row.cells[tenor]))} is not a tenor such as 6M or 5Y.`,
        );
      }
      return {
        name: cellText(row.cells[name]),
        tenor: length,
        cell: row.cells[figure],
        recovery: cellAt(row, recovery.column),
      };
    });
    return {
      cells,
      firstRow: rows[at + 1],
      heading: wordsOf(header.cells[figure]),
      givesLoss: recovery.givesLoss,
      date,
      notices: [
        ...seriesNotice(series.name),
        ...blankRowsNotice(all.filter(series.has), figure),
        ...(ofColumns.column === undefined ? otherColumnsNotice(header, [figure], numeric) : []),
      ],
    };
  }
  return undefined;
}

/** Names down and tenors across. */
function readMatrix(rows: readonly Row[]): CreditLayout | undefined {
  const matrix = findMatrix(rows);
  if (matrix === undefined) return undefined;
  const { header, columns, body, labelColumn } = matrix;
  const names = columnNamed(header, NAME_WORDS) ?? labelColumn;
  if (body.every(({ cells }) => readTenor(cells[names]) !== undefined) || isDate(body[0]?.cells[names]))
    return undefined;
  const recovery = recoveryOf(header);
  const cells = body.flatMap((row) =>
    columns
      .filter(({ index }) => !isBlank(row.cells[index]))
      .map(({ index, tenor }) => ({
        name: cellText(row.cells[names]),
        tenor,
        cell: row.cells[index],
        recovery: cellAt(row, recovery.column),
      })),
  );
  return {
    cells,
    firstRow: body[0],
    heading: wordsOf(...columns.map(({ index }) => header.cells[index])),
    givesLoss: recovery.givesLoss,
  };
}

export interface SpreadHistory {
  readonly series: readonly { readonly name: string; readonly index: number }[];
  readonly rows: readonly DatedRow[];
  readonly firstRow: Row | undefined;
}

/** Dates down and names across; undefined if the rows are not laid out so. */
export function readHistory(rows: readonly Row[], reading: Reading): SpreadHistory | undefined {
  const start = rows
    .slice(0, TITLE_ROWS)
    .findIndex(
      ({ cells }, at) =>
        at > 0 && cells.slice(0, 2).some(isDate) && cells.length > 1 && !cells.slice(1).every((cell) => cell === ''),
    );
  const [header, body] = [rows[start - 1], rows.slice(start)];
  const dates = start < 0 ? undefined : dateColumn(body, () => true);
  if (header === undefined || dates === undefined) return undefined;
  const series = header.cells.flatMap((cell, index) => {
    const name = cellText(cell).replace(FRED_RATINGS, (_, rating: string) => (rating === 'C' ? 'CCC' : rating));
    return index !== dates && name !== '' && body.some(({ cells }) => isFigure(cells[index])) ? [{ name, index }] : [];
  });
  return series.length === 0
    ? undefined
    : { series, rows: datedRows(body, dates, reading.dateOrder), firstRow: body[0] };
}

function readDayOfHistory(rows: readonly Row[], reading: Reading, today: Day): CreditLayout | undefined {
  const history = readHistory(rows, reading);
  if (history === undefined || history.series.some(({ name }) => readTenor(name) !== undefined)) return undefined;
  const filled = history.rows.filter(({ cells }) => history.series.some(({ index }) => !isBlank(cells[index])));
  const date = nearestDate(
    filled.map((row) => row.date),
    today,
  );
  const row = filled.find((line) => line.date === date);
  const cells = history.series.map(({ name, index }) => ({ name, tenor: undefined, cell: row?.cells[index] }));
  return { cells, firstRow: history.firstRow, heading: '', date };
}

/** Two columns without a header, as they are pasted. */
function readPairs(rows: readonly Row[]): CreditLayout | undefined {
  if (!rows.every(({ cells }) => cells.length === 2 && isFigure(cells[1]) && readTenor(cells[0]) === undefined))
    return undefined;
  const cells = rows.map(({ cells: [name, cell] }) => ({ name: cellText(name), tenor: undefined, cell }));
  return { cells, firstRow: rows[0], heading: '' };
}

/** Whether some row's labels come again down a column, as in a transition matrix. */
function isTransitionMatrix(rows: readonly Row[]): boolean {
  const top = rows.slice(0, TITLE_ROWS);
  const labels = new Set(top.map(({ cells }) => cellText(cells.find((cell) => cell !== ''))));
  return top.some(
    ({ cells }) =>
      cells.slice(1).filter((cell) => !isFigure(cell) && cell !== '' && labels.has(cellText(cell))).length > 2,
  );
}

/** The figures of a credit table in any of its layouts; undefined if the rows hold none. */
export function creditLayout(
  rows: readonly Row[],
  reading: Reading,
  today: Day,
  wanted: Wanted,
): CreditLayout | undefined {
  if (isTransitionMatrix(rows)) {
    throw new InputError(
      'This is a matrix of rating transitions, not a table of spreads: import it as rating migration.',
    );
  }
  return (
    readList(rows, reading, today, wanted) ??
    readDayOfHistory(rows, reading, today) ??
    readMatrix(rows) ??
    readMatrix(turned(rows)) ??
    readPairs(rows)
  );
}
