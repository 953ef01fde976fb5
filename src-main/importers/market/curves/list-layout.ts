// Where a list of quotes has its tenors, and what period each row is for.
import { type Day, formatDate } from '../../../../src-engine/dates/calendar.ts';
import { tenorDate } from '../../../../src-engine/dates/tenor.ts';
import { InputError } from '../../../../src-engine/errors.ts';
import { type Cell, cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import { datedRows, isDate } from '../dated-rows.ts';
import { isFigure } from '../figures.ts';
import { cellAt, columnNamed, TITLE_ROWS, wordsOf } from '../file.ts';
import { bareUnit, readTenor, tenorsInside, tenorText, tenorYears } from '../tenors.ts';
import type { CurveQuote, CurveSheet } from './curve-table.ts';
import { RATE_WORDS } from './list-columns.ts';

const TENOR_WORDS = /\b(tenors?|term|maturity|maturities|mty|pillar|laufzeit|years?|months?|days|time)\b|^t$/;
const TENOR_ONLY = /^((tenor|term|maturity|time) (in )?)?(years?|months?|days)$/;
const END_WORDS = /\b(end|to|maturity|mty|expiry|termination)\b/;
const START_WORDS = /^((forward|fwd) )?(start|from|begin)\b|^(effective|settle\w*|value) (date|dt)$/;
/** Headers of lengths that are not the quote's own. */
const CONVENTION_WORDS = /\b(index|freq\w*|float\w*|fixed|reset|fixing)\b/;
const INSTRUMENT_WORDS = /^((instrument|inst|quote|rate) )?type$|^(instrument|inst|product|kind)s?$/;
/** Spot starts lie within this many days. */
const SPOT_DAYS = 7;

export interface ListLayout {
  readonly header: Row | undefined;
  readonly body: readonly Row[];
  readonly column: number;
  readonly tenorOf: (row: Row) => string | undefined;
  readonly notices?: readonly string[];
}

/** The start and the end of a FRA that is written as 3x6. */
function readFra(cell: Cell | undefined): [start: string | undefined, end: string | undefined] | undefined {
  const [, from, to] = /(?<![\d.])(\d\d?) ?m? ?[x×] ?(\d\d?) ?m?(?![\da-z])/i.exec(cellText(cell)) ?? [];
  return Number(from) < Number(to) ? [tenorText(Number(from), 'M'), tenorText(Number(to), 'M')] : undefined;
}

const plainTenor = (cell: Cell | undefined): string | undefined => readTenor(cell) ?? readFra(cell)?.[1];

/** Reads a column's tenors, also those inside a label such as "Swap 5Y". */
function tenorReader(body: readonly Row[], column: number): ListLayout['tenorOf'] {
  const labels = [...new Set(body.map(({ cells }) => cellText(cells[column])))];
  const inside = tenorsInside(labels);
  const tenors = new Map(labels.map((label, at) => [label, plainTenor(label) ?? inside[at]?.tenor]));
  return ({ cells }) => tenors.get(cellText(cells[column]));
}

/** A column of tenors that carry their unit. */
function withUnits({ rows, isLoose }: CurveSheet): ListLayout | undefined {
  const top = rows.slice(0, TITLE_ROWS);
  const hasTenor = (cell: Cell | undefined): boolean => tenorsInside([cellText(cell)])[0] !== undefined;
  const isTenor = (cell: Cell | undefined): boolean => plainTenor(cell) !== undefined || (isLoose && hasTenor(cell));
  for (const [at, { cells }] of top.entries()) {
    // A start or an index's tenor may stand before the quote's own.
    const heading = top
      .slice(0, at)
      .findLast(
        (row) =>
          row.cells.filter((cell) => cell !== '').length > 1 && !row.cells.some(isFigure) && !row.cells.some(isTenor),
      );
    const isAside = (index: number): boolean =>
      [START_WORDS, CONVENTION_WORDS].some((words) => words.test(wordsOf(heading?.cells[index])));
    const hasOwn = cells.some(
      (cell, index) =>
        !isAside(index) && (isTenor(cell) || (isDate(cell) && END_WORDS.test(wordsOf(heading?.cells[index])))),
    );
    const column = cells.findIndex((cell, index) => isTenor(cell) && !(hasOwn && isAside(index)));
    if (column < 0 || !cells.some((cell, index) => index !== column && isFigure(cell))) continue;
    if (top.slice(0, at).some((above) => above.cells.filter(isFigure).length > 1)) return undefined;
    // A first tenor without a quote is not the header, and nor is a row with a figure.
    const start = top.findIndex(({ cells: some }) =>
      some.some(isFigure)
        ? isTenor(some[column]) || hasTenor(some[column])
        : !/^\p{L}\d/u.test(cellText(some[column])) && plainTenor(some[column]) !== undefined,
    );
    const [above, body] = [rows[start - 1], rows.slice(start)];
    const isQuote = above?.cells.some((cell, index) => isFigure(cell) && isFigure(cells[index])) === true;
    const notices = isQuote
      ? [`Row ${above.row} has a figure, but no tenor such as 1D or 6M, so it was not read.`]
      : [];
    return { header: isQuote ? rows[start - 2] : above, body, column, tenorOf: tenorReader(body, column), notices };
  }
  return undefined;
}

/** Numbers or dates under a header that calls them tenors. */
function underHeader({ rows, reading }: CurveSheet): ListLayout | undefined {
  const start = rows
    .slice(0, TITLE_ROWS)
    .findIndex(({ cells }) => cells.filter((cell) => isFigure(cell) || isDate(cell)).length > 1);
  const [header, body] = [rows[start - 1], rows.slice(start)];
  const hasHeader = header !== undefined && header.cells.filter((cell) => cell !== '').length > 1;
  const starts = columnNamed(header, START_WORDS);
  const named =
    columnNamed(header, TENOR_WORDS, starts) ?? columnNamed(header, END_WORDS) ?? columnNamed(header, /\bdate\b/);
  const column = hasHeader ? named : 0;
  if (start < 0 || column === undefined) return undefined;
  if (isDate(body[0]?.cells[column])) {
    // Dates that keep coming again are the days of a history in long form.
    const repeat = new Set(body.map(({ cells }) => cellText(cells[column]))).size <= body.length / 2;
    if (repeat && !END_WORDS.test(wordsOf(header?.cells[column]))) return undefined;
    const dates = new Map(datedRows(body, column, reading.dateOrder).map(({ row, date }) => [row, formatDate(date)]));
    return { header, body, column, tenorOf: ({ row }) => dates.get(row) };
  }
  const units = columnNamed(header, /^units?$/);
  const bare = bareUnit(wordsOf(header?.cells[column]));
  const labelled = tenorReader(body, column);
  const tenorOf = (row: Row): string | undefined =>
    readTenor(cellText(row.cells[column]) + cellText(cellAt(row, units)), bare) ?? labelled(row);
  return { header, body, column, tenorOf };
}

/** Rising years in the first column, whatever heads it. Rows of parameters may stand above them, as in EIOPA's tables. */
function inFirstColumn({ rows }: CurveSheet): ListLayout | undefined {
  const header = rows.slice(0, TITLE_ROWS).find(({ cells }) => cells.filter((cell) => cell !== '').length > 1);
  if (header === undefined || header.cells.some(isFigure)) return undefined;
  const below = rows.slice(rows.indexOf(header) + 1);
  const column = below.at(-1)?.cells.findIndex((cell) => cell !== '') ?? 0;
  const tenorOf = ({ cells }: Row): string | undefined => readTenor(cells[column], 'Y');
  const start = below.findIndex(({ cells }) => isFigure(cells[column]) || readTenor(cells[column]) !== undefined);
  const body = below.slice(Math.max(0, start));
  const years = body
    .filter(({ cells }) => isFigure(cells[column]) || readTenor(cells[column]))
    .map((row) => tenorYears(tenorOf(row) ?? '0D'));
  if (years.length < 3 || years.some((length, at) => length <= (years[at - 1] ?? 0))) return undefined;
  const notices = isFigure(body[0]?.cells[column])
    ? ['No header names the tenors, so the first column was read as years.']
    : [];
  return { header, body, column, tenorOf, notices };
}

export function listLayout(sheet: CurveSheet): ListLayout | undefined {
  return withUnits(sheet) ?? (sheet.isLoose ? inFirstColumn(sheet) : underHeader(sheet));
}

/** The titles: none where the list has no header. */
export function rowsAbove({ rows }: CurveSheet, header: Row | undefined): readonly Row[] {
  return header === undefined ? [] : rows.slice(0, rows.indexOf(header));
}

/** The tenor columns of further lists to the right: each has figures before it and after it. */
export function otherTenorColumns({ header, body, column, tenorOf }: ListLayout): number[] {
  const top = body.filter(tenorOf).slice(0, TITLE_ROWS);
  const holds = (at: number, test: (cell: Cell | undefined) => boolean): boolean =>
    top.some(({ cells }) => test(cells[at]));
  const heading = (at: number): string => wordsOf(header?.cells[at]);
  const isTenors = (at: number): boolean =>
    holds(at, (cell) => plainTenor(cell) !== undefined)
      ? ![START_WORDS, CONVENTION_WORDS].some((words) => words.test(heading(at)))
      : heading(at) === heading(column) && heading(at) !== '';
  const isQuote = (at: number): boolean =>
    (holds(at, isFigure) || RATE_WORDS.test(heading(at))) && !TENOR_ONLY.test(heading(at));
  const later = [...(header?.cells.keys() ?? [])].filter((at) => at > column);
  return later.filter(isTenors).filter((at, index, all) => {
    const hasQuotes = (from: number, to = Infinity): boolean =>
      later.some((one) => one > from && one < to && isQuote(one));
    return hasQuotes(all[index - 1] ?? column, at) && hasQuotes(at, all[index + 1]);
  });
}

/** The columns that say what each row is, and when it starts. */
export function periodColumns({ header, column }: ListLayout): { instrument?: number; start?: number } {
  return { instrument: columnNamed(header, INSTRUMENT_WORDS, column), start: columnNamed(header, START_WORDS, column) };
}

type Period = Pick<CurveQuote, 'tenor' | 'start' | 'isMoneyMarket'>;

/** Reads the period that each of one day's rows is for. Beside a start, a tenor is a length, unless it is headed as the end. */
export function periodReader(
  layout: ListLayout,
  rows: readonly Row[],
  today: Day,
  { reading }: CurveSheet,
): (row: Row, tenor: string) => Period {
  const { header, column } = layout;
  const { instrument, start: starts } = periodColumns(layout);
  const hasDates = starts !== undefined && rows.some(({ cells }) => isDate(cells[starts]));
  const dates = new Map(hasDates ? datedRows(rows, starts, reading.dateOrder).map(({ row, date }) => [row, date]) : []);
  const spot = Math.max(today, hasDates ? Math.min(...dates.values()) : today);
  const endHeader = wordsOf(header?.cells[column]);
  return (row, tenor) => {
    const words = wordsOf(cellAt(row, instrument), row.cells[column]);
    if (/\b(fut|futures?)\b/.test(words)) {
      throw new InputError(
        `Row ${row.row} is a future. Give its rate as a FRA, with its start and end, or leave it out.`,
      );
    }
    const fra = readFra(row.cells[column]) ?? readFra(cellAt(row, instrument));
    const isFra = fra !== undefined || /\bfras?\b/.test(words);
    const offset =
      fra?.[0] ?? readTenor(cellAt(row, starts), bareUnit(wordsOf(header?.cells[starts ?? -1], endHeader)));
    const stated = dates.get(row.row) ?? (offset === undefined ? undefined : tenorDate(today, offset));
    if (isFra && stated === undefined && fra === undefined && isBlank(cellAt(row, starts))) {
      throw new InputError(
        `Row ${row.row} is a FRA, but does not say when it starts. Write its period as 3x6, or add a column of starts.`,
      );
    }
    const isMoneyMarket = isFra || /\b(depo(sit)?s?|cash|mm)\b/.test(words);
    const start = stated !== undefined && stated > (isFra ? today : spot) + SPOT_DAYS ? stated : undefined;
    if (start === undefined) return { tenor, isMoneyMarket };
    const isEnd = END_WORDS.test(endHeader) && tenorDate(today, tenor) > start;
    const end = fra?.[1] ?? (isEnd ? tenor : formatDate(tenorDate(start, tenor)));
    if (tenorDate(today, end) <= start) throw new InputError(`Row ${row.row} does not end after it starts.`);
    return { tenor: end, start, isMoneyMarket };
  };
}
