import type { SwaptionQuotes } from '../../../../src-engine/calibration/volatility-fit.ts';
import { type Day, formatDate, parseDate } from '../../../../src-engine/dates/calendar.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { type Cell, cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import { datedRows } from '../dated-rows.ts';
import { type Entry, isFigure, median, readFigures, readFractions, unitIn, withValues } from '../figures.ts';
import {
  cellAt,
  choiceIn,
  columnNamed,
  currencyIn,
  type Imported,
  labelsOf,
  type NamedSource,
  naming,
  nearestDate,
  otherDateNotice,
  TITLE_ROWS,
  visibleSheets,
  wordsOf,
} from '../file.ts';
import { findMatrix } from '../matrix.ts';
import type { Reading, Unit } from '../options.ts';
import { bareUnit, readTenor, type TenorUnit, tenorYears } from '../tenors.ts';

type SwaptionType = SwaptionQuotes['type'];

interface Cube {
  readonly quotes: readonly { expiry: string; tenor: string; cell: Cell | undefined; date?: Day }[];
  readonly firstRow: Row | undefined;
  /** The header of the column that was read, which outranks the rest of the file's words. */
  readonly heading: string;
}

const TYPE_WORDS: readonly (readonly [SwaptionType, RegExp])[] = [
  ['lognormal', /\b(log ?normal|black|sln|shifted)\b/],
  ['normal', /\b(normal|bachelier|nvol|bpvol|bps?)\b/],
];

function tenorIn(row: Row, cell: Cell | undefined, bare: TenorUnit): string {
  const tenor = readTenor(cell, bare);
  if (tenor !== undefined) return tenor;
  throw new InputError(`Row ${row.row} has figures, but ${quoted(cellText(cell))} is not a tenor such as 6M or 5Y.`);
}

/** A row a quote: under "expiry" and "tenor", or under one label such as 1Yx5Y. */
function readList(rows: readonly Row[], reading: Reading): Cube | undefined {
  for (const [at, header] of rows.slice(0, TITLE_ROWS).entries()) {
    const expiry = columnNamed(header, /\b(expiry|expiries|expiration|option|exercise)\b/);
    const tenor = columnNamed(header, /\b(tenor|swap|term|length|underlying|tail|maturity)\b/, expiry);
    const column = (pattern: RegExp): number | undefined => columnNamed(header, pattern, expiry, tenor);
    const value =
      column(reading.swaptionType === 'lognormal' ? /\b(log ?normal|black)\b/ : /(?<!log )\bnormal\b/) ??
      column(/\b\w{0,2}vol(atility|s)?\b(?! type)|\b(quote|value|mid|sigma)\b/);
    const below = rows.slice(at + 1).filter((row) => !isBlank(cellAt(row, value)));
    const pairOf = (row: Row | undefined): string[] =>
      /^(\d+ ?[a-z]*?) ?(?:x|×|into|[-_/ ]|(?<=[a-z])) ?(\d+ ?[a-z]*)$/i.exec(cellText(row?.cells[0]))?.slice(1) ?? [];
    const paired = expiry === undefined || tenor === undefined;
    if (value === undefined || below.length === 0 || (paired && pairOf(below[0]).length === 0)) continue;

    const [strike, date] = [column(/\b(strike|offset|moneyness)\b/), column(/^(as ?of|(\w+ )?date)$/)];
    const offsets = below.filter((row) => /^(atm|[-+]?0+([.,]0+)? ?(bps?|%)?)$/i.test(cellText(cellAt(row, strike))));
    const body = offsets.length > 0 ? offsets : below;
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
    const type = body.slice(0, 1).map((row) => cellAt(row, column(/\b(type|model)\b/)));
    return { quotes, firstRow: rows[at + 1], heading: wordsOf(header.cells[value], ...type) };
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
  return { quotes, firstRow: body[0], heading: corner };
}

/** Normal volatilities lie near 0.008, or 80 bp. Anything else could be lognormal, in percent or as a fraction. */
function typeBySize(entries: readonly Entry[]): SwaptionType {
  const figures = readFigures(entries);
  const middle = median(figures.map(({ value }) => value).sort((a, b) => a - b));
  const unit = figures[0]?.unit;
  if (unit === '%') return middle > 4 ? 'lognormal' : 'normal';
  if (unit === 'bp' || middle < 0.04 || middle > 45) return 'normal';
  throw new InputError(`Volatilities near ${middle} may be normal or lognormal: say which.`, 'swaptionType');
}

function unitBySize(type: SwaptionType, middle: number): Unit {
  if (type === 'lognormal') return middle > 3 ? 'percent' : 'fraction';
  return middle > 4 ? 'bp' : middle > 0.04 ? 'percent' : 'fraction';
}

function checkedQuotes(
  type: SwaptionType,
  read: readonly (Cube['quotes'][number] & Entry & { value: number })[],
): SwaptionQuotes['quotes'] {
  const seen = new Set<string>();
  return read.map(({ expiry, tenor, value, what, cell }) => {
    if (seen.has(what)) throw new InputError(`${what} is there twice. Give one at-the-money quote for each.`);
    seen.add(what);
    if (value <= 0 || value > (type === 'normal' ? 0.1 : 10)) {
      throw new InputError(
        `${what} is ${cellText(cell)}, which cannot be a ${type} volatility. Leave a missing quote blank.`,
      );
    }
    if (!/[MY]$/.test(tenor))
      throw new InputError(`${what} is on a swap of ${tenor}, which is not a whole number of months.`);
    return { expiry, swapMonths: Math.round(tenorYears(tenor) * 12), volatility: value };
  });
}

/** At-the-money swaption volatilities, from a matrix or a list. Of several dates, it takes the nearest to the market's. */
export function importSwaptions(
  { name, source }: NamedSource,
  reading: Reading,
  market: Market,
): Promise<Imported<SwaptionQuotes>> {
  return naming(name, async () => {
    const today = parseDate(market.valuationDate);
    const cubes = (await visibleSheets(source)).flatMap((sheet) => {
      const cube = readList(sheet.rows, reading) ?? readMatrix(sheet.rows);
      if (!cube?.quotes.some(({ cell }) => isFigure(cell))) return [];
      const labels = labelsOf(name, sheet, cube.firstRow);
      return [{ ...cube, labels, quotes: cube.quotes.map((quote) => ({ ...quote, date: quote.date ?? labels.date })) }];
    });
    const date = nearestDate(
      [...new Set(cubes.flatMap(({ quotes }) => quotes.flatMap((quote) => quote.date ?? [])))],
      today,
    );
    const cube = cubes.find(({ quotes }) => quotes.some((quote) => quote.date === date));
    if (cube === undefined) {
      throw new InputError(
        'No swaption volatilities were found. It needs expiries down and swap tenors across, or columns headed expiry, tenor and volatility.',
      );
    }
    const entries = cube.quotes
      .filter((quote) => quote.date === date)
      .map((quote) => ({ ...quote, what: `The ${quote.expiry} × ${quote.tenor} volatility` }));
    const stated =
      reading.swaptionType ?? choiceIn(cube.heading, TYPE_WORDS) ?? choiceIn(cube.labels.words, TYPE_WORDS);
    const type = stated ?? typeBySize(entries);
    if (type === 'lognormal' && reading.shift === undefined && /\b(shifted|sln)\b/.test(cube.labels.words)) {
      throw new InputError('These volatilities are shifted lognormal: give the shift.', 'shift');
    }
    const read = readFractions(
      entries,
      (sizes) => reading.swaptionUnit ?? unitIn(cube.heading) ?? unitBySize(type, median(sizes)),
    );
    const shift = type === 'lognormal' ? (reading.shift ?? 0) : 0;
    const currency = currencyIn(cube.labels.words) ?? market.currency;
    return {
      value: { type, shift, quotes: checkedQuotes(type, withValues(entries, read.values)) },
      source:
        `${type} swaption volatilities${date === undefined ? '' : ` of ${formatDate(date)}`} from ${name}, read ${read.reading}` +
        (shift > 0 ? ` with a shift of ${Number((shift * 100).toFixed(4))}%` : ''),
      notices: [
        ...(stated === undefined
          ? [
              `${name} does not say whether its volatilities are normal or lognormal. By their size they are taken as ${type}.`,
            ]
          : []),
        ...otherDateNotice('volatilities', date, today),
        ...(currency === market.currency
          ? []
          : [`The volatilities look like ${currency} ones, but the market is in ${market.currency}.`]),
      ],
    };
  });
}
