import { type Day, parseDate } from '../../../../src-engine/dates/calendar.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { type Cell, cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import { likeliestColumn, namedColumn, onlySheet, otherColumnsNotice, type Wanted } from '../choose.ts';
import { datedRows } from '../dated-rows.ts';
import { figureColumns, isFigure } from '../figures.ts';
import {
  cellAt,
  columnNamed,
  columnsNamed,
  type Labels,
  labelsOf,
  type NamedSource,
  nearestDate,
  sheetsOf,
  TITLE_ROWS,
  wordsOf,
} from '../file.ts';
import { withoutKeys } from '../keyed-quotes.ts';
import { blankRowsNotice, seriesNotice, seriesOf, splitWanted } from '../long-form.ts';
import { findMatrix } from '../matrix.ts';
import type { Reading } from '../options.ts';
import { bareUnit, readTenor, type TenorUnit, tenorYears } from '../tenors.ts';

export interface Cube {
  readonly quotes: readonly { expiry: string; tenor: string; cell: Cell | undefined; date?: Day }[];
  readonly firstRow: Row | undefined;
  /** The header of the column that was read, which outranks the rest of the file's words. */
  readonly heading: string;
  readonly notices: readonly string[];
}

/** The distance of a strike from the money, whose basis points are not those of the volatilities. */
const OFFSET = /\b\d+ (?:bps?\b|%)/g;

function tenorIn(row: Row, cell: Cell | undefined, bare: TenorUnit): string {
  const tenor = readTenor(cell, bare);
  if (tenor !== undefined) return tenor;
  throw new InputError(`Row ${row.row} has figures, but ${quoted(cellText(cell))} is not a tenor such as 6M or 5Y.`);
}

const VOLATILITY_WORDS = /\b\w{0,2}vol(atility|s)?\b(?! type)|\b(quote|value|mid|sigma)\b/;
const AT_THE_MONEY = /\b(atmf?|at the money)\b(?!.*\d)|^0+( 0+)? ?(bps?|%)?$/;
const AWAY = /atmf? ?[-+] ?0*[1-9]|(?:^|\s)[-+]0*[1-9]\d* ?bp|^\+\d/i;
/** Figures that stand beside volatilities, or on a sheet laid out like theirs. */
const OTHER_FIGURES = /\b(strikes?|forwards?|fwds?|rates?|premiums?|prices?|annuit\w*|shifts?|errors?)\b/;

/** The column to read: of a smile, that at the money; of normal and lognormal ones, the kind that is wanted. */
function volatilityColumn(
  header: Row,
  numeric: readonly number[],
  reading: Reading,
  wanted: Wanted,
): number | undefined {
  if (wanted.column !== undefined) return namedColumn(header, numeric, wanted);
  const isVolatility = (words: string): boolean => !OTHER_FIGURES.test(words) || /vol/.test(words);
  const usable = numeric.filter((at) => isVolatility(wordsOf(header.cells[at])));
  const atTheMoney = columnsNamed(header, AT_THE_MONEY, usable);
  const among = atTheMoney.length > 0 ? atTheMoney : usable;
  const ofType = columnsNamed(
    header,
    reading.swaptionType === 'lognormal' ? /\b(log ?normal|black)\b/ : /(?<!log )\bnormal\b/,
    among,
  );
  const likely = [ofType, atTheMoney, columnsNamed(header, VOLATILITY_WORDS, among)].find(({ length }) => length > 0);
  return likeliestColumn(header, likely ?? [], wanted);
}

function pairOf(row: Row | undefined): string[] {
  return (
    /^(\d+ ?[a-z]*?) ?(?:x|×|into|[-_/ ]|(?<=[a-z])) ?(\d+ ?[a-z]*)$/i.exec(cellText(row?.cells[0]))?.slice(1) ?? []
  );
}

/** A row a quote: under "expiry" and "tenor", or under one label such as 1Yx5Y. */
function readList(rows: readonly Row[], reading: Reading, wanted: Wanted): Cube | undefined {
  for (const [at, header] of rows.slice(0, TITLE_ROWS).entries()) {
    const expiry = columnNamed(header, /\b(expiry|expiries|expiration|option|exercise)\b/);
    const tenor = columnNamed(header, /\b(tenor|swap|term|length|underlying|tail|maturity)\b/, expiry);
    const paired = expiry === undefined || tenor === undefined;
    const all = rows.slice(at + 1);
    if (paired && (pairOf(all[0]).length === 0 || pairOf(header).length > 0)) continue;
    const column = (pattern: RegExp): number | undefined => columnNamed(header, pattern, expiry, tenor);
    const [strike, date] = [column(/^(?!.*vol).*\b(strike|offset|moneyness)\b/), column(/^(as ?of|(\w+ )?date)$/)];
    const keys = paired ? [0] : [expiry, tenor];
    const numeric = figureColumns(all, ...keys, strike, date);
    const { ofColumns, ofSeries } = splitWanted(header, all, numeric, wanted);
    const value = numeric.length === 0 ? undefined : volatilityColumn(header, numeric, reading, ofColumns);
    if (value === undefined) continue;

    const below = all.filter(({ cells }) => !isBlank(cells[value]));
    const offsets = below.filter((row) => /^(atm|[-+]?0+([.,]0+)? ?(bps?|%)?)$/i.test(cellText(cellAt(row, strike))));
    const labels = [header.cells[value], ...(offsets.length > 0 ? [] : below.map((row) => cellAt(row, strike)))];
    const away = labels.map(cellText).find((label) => AWAY.test(label));
    if (away !== undefined && ofColumns.column === undefined) {
      throw new InputError(
        `These volatilities are for ${quoted(away)}, and none is at the money, as a calibration needs.`,
      );
    }
    const quotedRows = offsets.length > 0 ? offsets : below;
    const series = seriesOf(
      { header, rows: quotedRows, keys: [...keys, date], figures: [value], others: [strike] },
      ofSeries,
    );
    const body = quotedRows.filter(series.has);
    const dated: readonly (Row & { date?: Day })[] =
      date === undefined ? body : datedRows(body, date, reading.dateOrder);
    const quotes = dated.map((row) => {
      const [first, second] = paired ? pairOf(row) : [row.cells[expiry], row.cells[tenor]];
      return {
        expiry: tenorIn(row, first, bareUnit(wordsOf(cellAt(header, expiry)))),
        tenor: tenorIn(row, second, bareUnit(wordsOf(cellAt(header, tenor)))),
        cell: row.cells[value],
        date: row.date,
      };
    });
    return {
      quotes,
      firstRow: rows[at + 1],
      heading: `${wordsOf(header.cells[value]).replace(OFFSET, '')} ${series.words}`,
      notices: [
        ...seriesNotice(series.name),
        ...blankRowsNotice(all.filter(series.has), value),
        ...(ofColumns.column === undefined ? otherColumnsNotice(header, [value], numeric) : []),
      ],
    };
  }
  return undefined;
}

/** Expiries down and swap tenors across, unless only the top has lengths under a year or the corner says otherwise. */
function readMatrix(rows: readonly Row[]): Cube | undefined {
  const matrix = findMatrix(rows);
  if (matrix === undefined) return undefined;
  const { header, columns, body, labelColumn, bare } = matrix;
  if (body.every(({ cells }) => readTenor(cells[labelColumn], bare) === undefined)) return undefined;
  const cells = body.flatMap((row) => {
    const down = tenorIn(row, row.cells[labelColumn], bare);
    return columns.map(({ index, tenor }) => ({ down, across: tenor, cell: row.cells[index] }));
  });
  const isShort = (side: 'down' | 'across'): boolean => cells.some((cell) => tenorYears(cell[side]) < 1);
  const corner = wordsOf(header.cells[labelColumn]);
  const isTurned = !isShort('down') && (isShort('across') || /\b(tenor|swap)\b.*\b(expiry|option)\b/.test(corner));
  const quotes = cells
    .filter(({ cell }) => !isBlank(cell))
    .map(({ down, across, cell }) => ({ expiry: isTurned ? across : down, tenor: isTurned ? down : across, cell }));
  return { quotes, firstRow: body[0], heading: corner, notices: [] };
}

/** The volatilities in a sheet's rows; undefined if it has none. */
export function cubeIn(rows: readonly Row[], reading: Reading, wanted: Wanted): Cube | undefined {
  const cube = readList(rows, reading, wanted) ?? readMatrix(rows);
  return cube?.quotes.some(({ cell }) => isFigure(cell)) ? cube : undefined;
}

/** The sheet with the date nearest to the market's. Where several sheets have that date, or none, the user must choose. */
export async function chooseCube(
  file: NamedSource,
  reading: Reading,
  market: Market,
): Promise<Cube & { labels: Labels; date: Day | undefined }> {
  const wanted = { column: file.column, currency: market.currency };
  const cubes = (await sheetsOf(file)).flatMap((whole) => {
    const { sheet, notices } = withoutKeys(whole, 'swaptions');
    const cube = cubeIn(sheet.rows, reading, wanted);
    if (cube === undefined) return [];
    const labels = labelsOf(file.name, sheet, cube.firstRow);
    const quotes = cube.quotes.map((quote) => ({ ...quote, date: quote.date ?? labels.date }));
    return [
      {
        ...cube,
        sheet,
        quotes,
        labels: { ...labels, words: labels.words.replace(OFFSET, '') },
        notices: [...notices, ...cube.notices],
      },
    ];
  });
  const named = cubes.filter(({ sheet: { name } }) => !OTHER_FIGURES.test(wordsOf(name)) || /vol/i.test(name));
  const likely = named.length > 0 ? named : cubes;
  const dates = new Set(likely.flatMap(({ quotes }) => quotes.flatMap((quote) => quote.date ?? [])));
  const date = nearestDate([...dates], parseDate(market.valuationDate));
  const cube = onlySheet(
    likely.filter(({ quotes }) => quotes.some((quote) => quote.date === date)),
    'volatilities',
  );
  if (cube !== undefined) return { ...cube, date };
  throw new InputError(
    'No swaption volatilities were found. It needs expiries down and swap tenors across, or columns headed expiry, tenor and volatility.',
  );
}
