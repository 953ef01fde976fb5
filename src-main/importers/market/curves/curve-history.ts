import { type Day, formatDate } from '../../../../src-engine/dates/calendar.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import { chooseSeries, columnNames, type Wanted } from '../choose.ts';
import { dateColumn, type DatedRow, datedRows, isDate } from '../dated-rows.ts';
import { figureColumns, isFigure, readFractions, withValues } from '../figures.ts';
import { columnNamed, currencyIn, labelsOf, listed, TITLE_ROWS, wordsOf } from '../file.ts';
import { seriesNotice, seriesOf } from '../long-form.ts';
import { bareUnit, readTenorHeader, tenorsInside } from '../tenors.ts';
import { type Publisher, PUBLISHERS, type TenorColumn } from './curve-publishers.ts';
import { curveKindIn, type CurveSheet, type CurveTable, type Quotes, rateUnit } from './curve-table.ts';

interface Layout {
  readonly publisher: Publisher | undefined;
  readonly above: Row | undefined;
  readonly header: Row;
  readonly columns: readonly TenorColumn[];
  readonly below: readonly Row[];
  readonly dates: number;
}

/** Yields of inflation-linked bonds, which stand beside the nominal ones in some tables. */
const REAL_WORDS = /\b(indexed|inflation|real|linked|linkers?|tips|breakeven)\b/;
/** Dates at most this many days apart are those of a history, and no maturities. */
const DAILY = 7;

function layoutsOf({ rows, isLoose }: CurveSheet, publisher: Publisher | undefined): Layout[] {
  let above = '';
  return rows.slice(0, TITLE_ROWS).flatMap((header, at): Layout[] => {
    above += ` ${wordsOf(...header.cells.slice(0, 40))}`;
    if (publisher?.shownBy?.test(above) === false) return [];
    const corner = wordsOf(header.cells[0]);
    const bare = /^(date|datum|years?|months?|tenor|term|maturity)\b/.test(corner) ? bareUnit(corner) : undefined;
    const inside = isLoose && !/maturity|expiry/.test(corner) ? tenorsInside(header.cells.map(cellText)) : [];
    const columns = header.cells.flatMap((cell, index) => {
      const tenor = publisher
        ? publisher.tenorOf(cellText(cell))
        : (readTenorHeader(cell, bare) ?? inside[index]?.tenor);
      return tenor === undefined || (isLoose && REAL_WORDS.test(wordsOf(cell))) ? [] : [{ index, tenor }];
    });
    const first = columns[0];
    if (first === undefined) return [];
    const below = rows.slice(at + 1);
    // In a list, a cell that looks like a tenor has words or other tenors below it.
    const firstDated = below.slice(0, TITLE_ROWS).find(({ cells }) => cells.some(isDate))?.cells ?? [];
    if (
      columns.every(
        ({ index }) =>
          /\p{L}/u.test(cellText(firstDated[index])) && !isBlank(firstDated[index]) && !isFigure(firstDated[index]),
      )
    )
      return [];
    const dates = dateColumn(below, (column) => column < first.index);
    return dates === undefined || isDate(header.cells[dates])
      ? []
      : [{ publisher, above: rows[at - 1], header, columns, below, dates }];
  });
}

function layoutOf(source: CurveSheet): Layout | undefined {
  // A title may hold a tenor too, so the row with the most of them is the header.
  if (source.isLoose) return layoutsOf(source, undefined).sort((a, b) => b.columns.length - a.columns.length)[0];
  return [...PUBLISHERS, undefined].reduce<Layout | undefined>(
    (found, by) => found ?? layoutsOf(source, by)[0],
    undefined,
  );
}

/** Bills and bonds of one issuer make one curve. */
const OF_ANY_CURVE =
  /\b(t|bills?|notes?|bonds?|treasury|government|govt|benchmark|yields?|rates?|constant|maturity|of|on|at)\b|%/g;

/**
 * The columns of one curve, and its name if that had to be chosen. There are several where a tenor comes again, or where
 * long headers say different things. What else a header says, or a title over it, names its curve.
 */
function oneCurve(
  { publisher, above, header, columns }: Layout,
  { isLoose }: CurveSheet,
  wanted: Wanted,
): { columns: readonly TenorColumn[]; name?: string } {
  if (publisher !== undefined) return { columns };
  const rests = tenorsInside(columns.map(({ index }) => cellText(header.cells[index]))).map(
    (inside) => inside?.rest ?? '',
  );
  const titles = columns.map(({ index }) => cellText(above?.cells.slice(0, index + 1).findLast((cell) => cell !== '')));
  const repeats = new Set(columns.map(({ tenor }) => tenor)).size < columns.length;
  const names = new Set(rests).size > 1 || !repeats ? rests : titles;
  const keys = names.map((name) => (repeats ? name : wordsOf(wordsOf(name).replace(OF_ANY_CURVE, ''))));
  const curves = [...new Set(keys)].map((key) => names[keys.indexOf(key)] ?? '');
  const currencies = new Set(curves.flatMap((name) => currencyIn(wordsOf(name)) ?? []));
  if (curves.length === 1 || !(repeats || isLoose || currencies.size > 1)) return { columns };
  const name = chooseSeries(curves, wanted);
  return { columns: columns.filter((_, at) => keys[at] === keys[names.indexOf(name)]), name };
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
export function readCurveHistory(source: CurveSheet): CurveTable | undefined {
  const { file, sheet, reading, isLoose } = source;
  const { name } = file;
  const layout = layoutOf({ ...source, rows: sideBySide(source.rows) });
  if (layout === undefined) return undefined;
  const { publisher, header } = layout;
  const wanted = { column: file.column, currency: reading.currency };
  const curve = oneCurve(layout, source, wanted);
  const { columns } = curve;
  const figures = columns.map(({ index }) => index);
  const quotedRows = layout.below.filter(
    ({ cells }) => isDate(cells[layout.dates]) && figures.some((at) => !isBlank(cells[at])),
  );
  const series = seriesOf(
    { header, rows: quotedRows, keys: [layout.dates], figures },
    curve.name === undefined ? wanted : { currency: reading.currency },
  );
  const chosen = curve.name ?? series.name;
  const words = chosen === undefined ? labelsOf(name, sheet, layout.below[0]).words : wordsOf(chosen, sheet.name, name);
  const kind = reading.curveKind ?? publisher?.kind ?? curveKindIn(words);
  const currency = publisher?.currency ?? currencyIn(series.words) ?? currencyIn(words);
  const isAmerican = kind === 'treasury' && (reading.currency ?? currency ?? 'USD') === 'USD';
  const usualOrder = publisher?.dateOrder ?? (isAmerican ? 'mdy' : undefined);
  const dated = datedRows(layout.below.filter(series.has), layout.dates, reading.dateOrder, usualOrder).filter(
    ({ cells }) => columns.some(({ index }) => !isBlank(cells[index])),
  );
  // "Date, 6M Euribor zero rate" is a list by maturity, unless its dates run day by day.
  const [first, second] = dated;
  const isDaily = first !== undefined && (second === undefined || Math.abs(second.date - first.date) <= DAILY);
  if (isLoose && new Set(layout.columns.map(({ tenor }) => tenor)).size === 1 && !isDaily) return undefined;
  const unread =
    isLoose && curve.name === undefined ? figureColumns(dated.slice(-TITLE_ROWS), layout.dates, ...figures) : [];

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
      notices: [
        ...seriesNotice(chosen),
        ...(unread.length > 0
          ? [`These columns were not used: ${listed(columnNames(header, unread).map(quoted))}.`]
          : []),
        ...(shifted > 0 ? [`${shifted} other rows of ${name} have shifted columns; this date’s row has not.`] : []),
      ],
    };
  };
  return {
    name,
    publisher,
    kind,
    words,
    currency,
    dates: dated.map(({ date }) => date),
    labelDate: undefined,
    tenorCount: columns.length,
    quotesOn,
  };
}
