import type { Day } from '../../../../src-engine/dates/calendar.ts';
import type { DayCount } from '../../../../src-engine/dates/day-count.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import type { FixedLeg } from '../../../../src-engine/market/conventions.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { columnLetters, isBlank, type Row } from '../../table/table.ts';
import { otherColumnsNotice } from '../choose.ts';
import { datedRows, isDate } from '../dated-rows.ts';
import { figureColumns, isFigure, readFractions, unitIn } from '../figures.ts';
import { cellAt, choiceIn, columnNamed, currencyIn, labelsOf, listed, TITLE_ROWS, wordsOf } from '../file.ts';
import { seriesNotice, seriesOf, splitWanted } from '../long-form.ts';
import { readTenorHeader } from '../tenors.ts';
import { curveKindIn, type CurveSheet, type CurveTable, type Quotes, rateUnit } from './curve-table.ts';
import { type Block, blocksBeside, titledBlock } from './list-blocks.ts';
import { type CurveColumns, curveColumns } from './list-columns.ts';
import { type ListLayout, listLayout, periodColumns, periodReader, rowsAbove } from './list-layout.ts';

const AS_OF_WORDS =
  /^((curve|valuation|trade|quote|reference|observation|base|market|pricing|business|cob) )?(date|datum|dt)$|^as ?of( date)?$|^time period$/;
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

/** A list whose columns are settled. */
interface List extends Pick<CurveColumns, 'columns' | 'kind'> {
  readonly source: CurveSheet;
  readonly layout: ListLayout;
  /** The header or titles that may name the unit. */
  readonly unitWords: string;
}

/** The quotes in one day's rows. */
function quotesIn({ source, layout, columns, kind, unitWords }: List, rows: readonly Row[], date: Day): Quotes {
  const { header, column, tenorOf } = layout;
  const unquoted: string[] = [];
  const lines = rows.flatMap((row) => {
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
  const read = readFractions(entries, (sizes) => source.reading.curveUnit ?? rateUnit(kind, unitWords, sizes));
  const oneSided = lines.filter(({ cells }) => cells.length < columns.length).map(({ tenor }) => tenor);
  const values = [...read.values];
  const quotedRows = lines.map(({ row }) => row);
  const periodOf = kind === 'zero' || kind === 'discount' ? undefined : periodReader(layout, quotedRows, date, source);
  // In a statistical download, a frequency is that of the observations.
  const isStatistic = columnNamed(header, /^obs value$/) !== undefined;
  const quotes = lines.map(({ row, tenor, cells }) => {
    const sides = values.splice(0, cells.length);
    const value = sides.reduce((sum, side) => sum + side) / sides.length;
    return { tenor, ...periodOf?.(row, tenor), sides, value, leg: isStatistic ? undefined : legOf(header, row) };
  });
  return {
    quotes,
    reading: read.reading + (columns.length === 2 ? ', at the mid of bid and ask' : ''),
    warnings: sideNotices(quotes),
    notices: [
      ...(oneSided.length > 0
        ? [`There is only a bid or an ask for ${listed(oneSided)}, which stands for the mid.`]
        : []),
      ...(unquoted.length > 0 ? [`There is no figure for ${listed(unquoted)}.`] : []),
    ],
  };
}

/** The column with the day of the quotes: one that is headed so, or any other with dates where the tenors come again. */
function asOfColumn({ header, body, column, tenorOf }: ListLayout, starts: number | undefined): number | undefined {
  const tenors = body.flatMap((row) => tenorOf(row) ?? []);
  const dated = body[0]?.cells.findIndex((cell, at) => at !== column && at !== starts && isDate(cell)) ?? -1;
  return (
    columnNamed(header, AS_OF_WORDS, column) ??
    (dated >= 0 && new Set(tenors).size <= tenors.length / 2 ? dated : undefined)
  );
}

/** One of a sheet's several lists, as if it stood alone. */
function readBlock(
  source: CurveSheet,
  { title, rows }: Block,
  column: string | undefined,
  notices: readonly string[],
): CurveTable | undefined {
  const sheet = source.rows === source.sheet.rows ? { ...source.sheet, rows } : source.sheet;
  const table = readCurveList({ ...source, file: { ...source.file, column }, sheet, rows });
  return (
    table && {
      ...table,
      currency: currencyIn(wordsOf(title)) ?? table.currency,
      notices: [...notices, ...(table.notices ?? [])],
    }
  );
}

/** A list of quotes with tenors down the page; undefined if the rows are not laid out so. */
export function readCurveList(source: CurveSheet): CurveTable | undefined {
  const { file, sheet, rows, reading } = source;
  const layout = listLayout(source);
  if (layout === undefined) return undefined;
  const { header, body, column, tenorOf } = layout;
  const { instrument, start } = periodColumns(layout);
  const asOf = asOfColumn(layout, start);
  const beside = blocksBeside(source, layout);
  const titled = asOf === undefined ? titledBlock(source, layout, beside) : undefined;
  if (titled !== undefined) return readBlock(source, titled, undefined, seriesNotice(titled.title));
  const numeric = figureColumns(body.filter(tenorOf), column, asOf, start);
  // Tenors both down and across are those of volatilities.
  const isMatrix = numeric.length > 1 && numeric.every((at) => readTenorHeader(header?.cells[at]) !== undefined);
  if (numeric.length === 0 || (isMatrix && file.column === undefined)) return undefined;

  const labels = labelsOf(file.name, sheet, body[0]);
  const titles = wordsOf(...rowsAbove(source, header).flatMap(({ cells }) => cells));
  const wanted = splitWanted(header, body, numeric, { column: file.column, currency: reading.currency });
  const {
    columns,
    kind: headedKind,
    isChosen,
  } = curveColumns(header, numeric, labels.words, wanted.ofColumns, reading.curveKind);
  const [first = 0] = columns;
  const unread = wanted.ofColumns.column === undefined ? otherColumnsNotice(header, columns, numeric) : [];
  const block = beside.findLast(({ from }) => from < first);
  if (block !== undefined) {
    return readBlock(
      source,
      block,
      wanted.ofSeries.column ?? (wanted.ofColumns.column && columnLetters(first)),
      unread,
    );
  }
  const quotedRows = body.filter((row) => tenorOf(row) !== undefined && columns.some((at) => !isBlank(row.cells[at])));
  const series = seriesOf(
    { header, rows: quotedRows, keys: [asOf, start, column], figures: columns, others: [instrument] },
    wanted.ofSeries,
  );
  const own = body.filter(series.has);
  const ownWords = wordsOf(...columns.map((at) => header?.cells[at]));
  const about = isChosen ? wordsOf(titles, sheet.name, file.name) : labels.words;
  const seriesKind = series.name === undefined ? undefined : curveKindIn(series.words);
  const instruments = wordsOf(
    ...own.slice(0, TITLE_ROWS).flatMap((row) => [cellAt(row, instrument), row.cells[column]]),
  );
  const kind =
    reading.curveKind ??
    seriesKind ??
    headedKind ??
    curveKindIn(about) ??
    curveKindIn(series.words) ??
    curveKindIn(instruments);

  const dated = asOf === undefined ? [] : datedRows(own, asOf, reading.dateOrder);
  // Beside each tenor, a column of dates that all differ holds maturities, not the day of the quotes.
  const isHistory =
    new Set(dated.map(({ date }) => date)).size < dated.length ||
    (dated.length > 0 && new Set(dated.map(tenorOf)).size === 1);

  const notices = [...(layout.notices ?? []), ...seriesNotice(series.name), ...unread];
  const list = { source, layout, columns, kind, unitWords: unitIn(ownWords) ? ownWords : titles };
  const parameters = wordsOf(
    ...rows.slice(header ? rows.indexOf(header) + 1 : 0, rows.length - body.length).map(({ cells }) => cells[column]),
  );
  const currencies = wordsOf(...own.slice(0, 1).map((row) => cellAt(row, columnNamed(header, /^(currency|ccy)$/))));
  const withFigures = dated.filter(({ cells }) => columns.some((at) => !isBlank(cells[at])));
  return {
    name: file.name,
    publisher: undefined,
    kind,
    words: `${ownWords} ${titles} ${parameters}`,
    currency: [currencies, series.words, ownWords, about].map(currencyIn).find(Boolean),
    dates: isHistory ? withFigures.map(({ date }) => date) : undefined,
    labelDate: labels.date,
    tenorCount: new Set(own.map(tenorOf)).size,
    notices,
    quotesOn: (date) => quotesIn(list, isHistory ? dated.filter((row) => row.date === date) : own, date),
  };
}
