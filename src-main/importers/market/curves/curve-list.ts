import { type Day, formatDate } from '../../../../src-engine/dates/calendar.ts';
import type { DayCount } from '../../../../src-engine/dates/day-count.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import type { FixedLeg } from '../../../../src-engine/market/conventions.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row, type Sheet } from '../../table/table.ts';
import { datedRows, isDate } from '../dated-rows.ts';
import { isFigure, readFractions, unitIn } from '../figures.ts';
import { cellAt, choiceIn, columnNamed, currencyIn, labelsOf, listed, TITLE_ROWS, wordsOf } from '../file.ts';
import type { CurveKind, Reading } from '../options.ts';
import { bareUnit, readTenor } from '../tenors.ts';
import {
  curveKindIn,
  type CurveTable,
  DISCOUNT_WORDS,
  parKindIn,
  type Quotes,
  rateUnit,
  ZERO_WORDS,
} from './curve-table.ts';

const TENOR_WORDS = /\b(tenors?|term|maturity|maturities|mty|pillar|laufzeit|years?|months?|days|time)\b|^t$/;
const AS_OF_WORDS = /^((curve|valuation|trade|quote|reference|observation) )?(date|datum)$|^as ?of( date)?$/;
const NOT_PAR_WORDS = /\b(zeros?|zc|spot|discount|dfs?|forward|fwd|shift(ed)?|change|chg|spread|bid|ask|offer)\b/;
/** A bid and an ask further apart than this suggest a slip in copying. */
const WIDE_QUOTE = 0.0008;

const FREQUENCY_WORDS: readonly (readonly [FixedLeg['frequency'], RegExp])[] = [
  ['semiannual', /^(semi|half|6 ?m|2$|s$)/],
  ['annual', /^(annual|year|1 ?y|12 ?m|1$|a$)/],
  ['quarterly', /^(quarter|3 ?m|4$|q$)/],
  ['monthly', /^(month|1 ?m|12$|m$)/],
];
const DAY_COUNT_WORDS: readonly (readonly [DayCount, RegExp])[] = [
  ['30E/360', /^(e ?30|30 ?e) ?360/],
  ['30/360', /^(u ?)?(30|thirty) ?u? ?360/],
  ['ACT/360', /^a(ct|ctual)? ?360/],
  ['ACT/365F', /^a(ct|ctual)? ?365/],
  ['ACT/ACT', /^act(ual)? ?act/],
];

interface Layout {
  readonly header: Row | undefined;
  readonly body: readonly Row[];
  readonly column: number;
  readonly tenorOf: (row: Row) => string | undefined;
}

/** Finds the column of tenors: those that carry their unit, or else numbers or dates under a header that says so. */
function layoutOf(rows: readonly Row[], reading: Reading): Layout | undefined {
  const top = rows.slice(0, TITLE_ROWS);
  const isQuote = ({ cells }: Row, column: number): boolean =>
    cells.some((cell, at) => at !== column && isFigure(cell));
  for (const [at, row] of top.entries()) {
    const column = row.cells.findIndex((cell) => readTenor(cell) !== undefined);
    const header = rows[at - 1];
    if (column < 0 || !isQuote(row, column) || top.slice(0, at).some(({ cells }) => cells.filter(isFigure).length > 1))
      continue;
    // A first tenor without a quote is not the header.
    const start = top.findIndex(({ cells }) => readTenor(cells[column]) !== undefined);
    const tenorOf = ({ cells }: Row): string | undefined => readTenor(cells[column]);
    return { header: start === at ? header : rows[start - 1], body: rows.slice(start), column, tenorOf };
  }
  const start = top.findIndex(({ cells }) => cells.filter((cell) => isFigure(cell) || isDate(cell)).length > 1);
  const [header, body] = [rows[start - 1], rows.slice(start)];
  const hasHeader = header !== undefined && header.cells.filter((cell) => cell !== '').length > 1;
  const column = hasHeader ? (columnNamed(header, TENOR_WORDS) ?? columnNamed(header, /\bdate\b/)) : 0;
  if (start < 0 || column === undefined) return undefined;
  if (isDate(body[0]?.cells[column])) {
    const dates = new Map(datedRows(body, column, reading.dateOrder).map(({ row, date }) => [row, formatDate(date)]));
    return { header, body, column, tenorOf: ({ row }) => dates.get(row) };
  }
  const units = columnNamed(header, /^units?$/);
  const bare = bareUnit(wordsOf(header?.cells[column]));
  const tenorOf = (row: Row): string | undefined =>
    readTenor(cellText(row.cells[column]) + cellText(cellAt(row, units)), bare);
  return { header, body, column, tenorOf };
}

/** The columns to read, of which a bid and an ask are two, and what they hold. */
function figureColumns(
  { header, body, column }: Layout,
  words: string,
  stated?: CurveKind,
): { kind?: CurveKind; columns: number[] } {
  const numeric = [
    ...(body.find(({ cells }) => cells.some((cell, at) => at !== column && isFigure(cell)))?.cells ?? []).keys(),
  ].filter((at) => at !== column && body.some(({ cells }) => isFigure(cells[at])));
  const named = (pattern: RegExp, but?: RegExp): number[] =>
    numeric
      .filter((at) => pattern.test(wordsOf(header?.cells[at])) && !but?.test(wordsOf(header?.cells[at])))
      .slice(0, 1);
  const sides = [...named(/\b(bid|geld)\b/), ...named(/\b(ask|offer|brief)\b/)];
  const [zero, discount] = [named(ZERO_WORDS), named(DISCOUNT_WORDS)];
  const first = (...choices: number[][]): number[] => choices.find((columns) => columns.length > 0) ?? [];
  const quote = first(
    named(/\bmid\b/, NOT_PAR_WORDS),
    sides.length === 2 ? sides : [],
    named(/\b(par|market|quote|last|swap|ois)\b/, NOT_PAR_WORDS),
    named(/\b(rates?|yields?|value|zins(satz)?)\b/, NOT_PAR_WORDS),
    numeric.length === 1 && zero.length + discount.length === 0 ? numeric : [],
  );
  const ownKind = zero.length > 0 ? 'zero' : discount.length > 0 ? 'discount' : undefined;
  const kind =
    stated ??
    (ownKind === undefined ? curveKindIn(words) : ((quote.length > 0 ? parKindIn(words) : undefined) ?? ownKind));
  const columns = first(kind === 'zero' ? zero : kind === 'discount' ? discount : [], quote);
  if (columns.length > 0) return { kind, columns };
  const names = numeric.map((at) => quoted(cellText(header?.cells[at])));
  throw new InputError(
    stated !== undefined && ownKind !== undefined
      ? `It has no column of ${stated} quotes, only ${listed(names)}.`
      : 'It does not show which column holds the curve: head it “rate”, “zero rate” or “discount factor”.',
    ownKind === undefined ? undefined : 'curveKind',
  );
}

function legOf(header: Row | undefined, row: Row): Partial<FixedLeg> {
  const read = <Choice>(name: RegExp, choices: readonly (readonly [Choice, RegExp])[]): Choice | undefined => {
    const cell = cellAt(row, columnNamed(header, name));
    const choice = choiceIn(wordsOf(cell), choices);
    if (choice !== undefined || isBlank(cell)) return choice;
    throw new InputError(
      `In row ${row.row}, ${quoted(cellText(cell))} is not one of ${listed(choices.map(([known]) => String(known)))}.`,
    );
  };
  return {
    frequency: read(/^(fixed (leg )?)?freq(uency)?$/, FREQUENCY_WORDS),
    dayCount: read(/^(fixed (leg )?)?(day ?count|dcc)$/, DAY_COUNT_WORDS),
  };
}

function sideNotices(quotes: readonly { tenor: string; sides: readonly number[] }[]): string[] {
  const where = (test: (gap: number) => boolean, fault: string): string[] => {
    const tenors = quotes.filter(({ sides: [bid = 0, ask = bid] }) => test(ask - bid)).map(({ tenor }) => tenor);
    return tenors.length === 0
      ? []
      : [`${fault} at ${listed(tenors)}. The mid is used, but check for a slip in copying.`];
  };
  return [
    ...where((gap) => gap < 0, 'The bid is above the ask'),
    ...where((gap) => gap > WIDE_QUOTE, `Bid and ask are over ${WIDE_QUOTE * 1e4} bp apart`),
  ];
}

/** A list of quotes with tenors down the page; undefined if the rows are not laid out so. */
export function readCurveList(
  name: string,
  sheet: Sheet,
  rows: readonly Row[],
  reading: Reading,
): CurveTable | undefined {
  const layout = layoutOf(rows, reading);
  if (layout === undefined) return undefined;
  const { header, body, column, tenorOf } = layout;
  const labels = labelsOf(name, sheet, body[0]);
  const { kind, columns } = figureColumns(layout, labels.words, reading.curveKind);
  const asOf = columnNamed(header, AS_OF_WORDS, column);
  const dated = asOf === undefined ? [] : datedRows(body, asOf, reading.dateOrder);
  // Beside each tenor, a column of dates that all differ holds maturities, not the day of the quotes.
  const isHistory = new Set(dated.map(({ date }) => date)).size < dated.length;
  const ownWords = wordsOf(...columns.map((at) => header?.cells[at]));
  const titles = wordsOf(
    ...rows
      .slice(0, Math.max(0, rows.indexOf(header ?? rows[0] ?? { row: 0, cells: [] })))
      .flatMap(({ cells }) => cells),
  );

  const quotesOn = (date: Day): Quotes => {
    const unquoted: string[] = [];
    const lines = (isHistory ? dated.filter((row) => row.date === date) : body).flatMap((row) => {
      const [tenor, label] = [tenorOf(row), cellText(row.cells[column])];
      const cells = columns.map((at) => row.cells[at]).filter((cell) => !isBlank(cell));
      if (tenor === undefined) {
        if (!cells.some(isFigure) || /^0+([.,]0*)? ?[a-z]?$/i.test(label)) return [];
        throw new InputError(`Row ${row.row} has a figure, but ${quoted(label)} is not a tenor such as 6M or 5Y.`);
      }
      if (cells.length === 0) unquoted.push(tenor);
      return cells.length === 0 ? [] : [{ row, tenor, cells }];
    });
    const entries = lines.flatMap(({ tenor, cells }) => cells.map((cell) => ({ cell, what: `The ${tenor} figure` })));
    const read = readFractions(
      entries,
      (sizes) => reading.curveUnit ?? rateUnit(kind, unitIn(ownWords) ? ownWords : titles, sizes),
    );
    const oneSided = lines.filter(({ cells }) => cells.length < columns.length).map(({ tenor }) => tenor);
    const values = [...read.values];
    const quotes = lines.map(({ row, tenor, cells }) => {
      const sides = values.splice(0, cells.length);
      return { tenor, sides, value: sides.reduce((sum, side) => sum + side) / sides.length, leg: legOf(header, row) };
    });
    return {
      quotes,
      reading: read.reading + (columns.length === 2 ? ', at the mid of bid and ask' : ''),
      notices: [
        ...sideNotices(quotes),
        ...(oneSided.length > 0
          ? [`There is only a bid or an ask for ${listed(oneSided)}, which stands for the mid.`]
          : []),
        ...(unquoted.length > 0 ? [`There is no figure for ${listed(unquoted)}.`] : []),
      ],
    };
  };
  const currencies = wordsOf(...body.slice(0, 1).map((row) => cellAt(row, columnNamed(header, /^(currency|ccy)$/))));
  return {
    name,
    publisher: undefined,
    kind,
    words: `${ownWords} ${titles}`,
    currency: currencyIn(currencies) ?? currencyIn(labels.words),
    dates: isHistory ? dated.map(({ date }) => date) : undefined,
    labelDate: labels.date,
    tenorCount: body.length,
    quotesOn,
  };
}
