import { figureColumn } from '../../shared/book/columns.ts';
import { counted, type Formatter } from '../../shared/format.ts';
import type { FigureName } from '../../shared/labels/figures.ts';
import { isEmpty, type Table, table } from '../../shared/table.ts';
import type { Report } from '../report.ts';
import { defaultsInWords } from './assumption-uses.ts';
import { defaultsOf, importedTable, warningsOf } from './book/assumptions.ts';
import { fieldColumn, filled, RATE_COLUMN } from './book/columns.ts';
import { type BookReportInput, valuedEntries } from './book/input.ts';
import { bookPrintout } from './book/printout.ts';
import { projectionParts } from './book/projection.ts';
import { bookSheets } from './book/sheets.ts';
import { riskBase, shocksTable, totalRow } from './book/summary.ts';
import { tapeTable } from './book/tape.ts';

export type { BookReportInput };

const VALUE_FIGURES: readonly FigureName[] = [
  'optionValue',
  'value',
  'standardError',
  'accruedInterest',
  'price',
  'expectedLife',
  'firstYearCpr',
];
const QUOTE_FIGURES: readonly FigureName[] = [
  'fairRateWithoutOption',
  'fairRate',
  'fairSpread',
  'floorValue',
  'capValue',
  'optionValue',
  'price',
];
const RISK_FIGURES: readonly FigureName[] = ['duration', 'convexity', 'dv01', 'spreadDuration', 'optionAdjustedSpread'];

function terminalParts(input: BookReportInput, format: Formatter): (Table | string)[] {
  const { book, market } = input;
  const entries = valuedEntries(input);
  const figures: FigureName[] = [
    'balance',
    ...(book.totals.undrawn > 0 ? (['undrawn'] as const) : []),
    ...(book.loans[0]?.fairRate === undefined ? VALUE_FIGURES : QUOTE_FIGURES),
    ...RISK_FIGURES,
  ];
  const columns = filled(
    [
      fieldColumn('id'),
      RATE_COLUMN,
      fieldColumn('index'),
      fieldColumn('spread'),
      fieldColumn('extraMargin'),
      ...figures.map(figureColumn),
    ],
    entries,
  );
  return [
    ...(entries.length === 0 ? [] : [table('', entries, columns, totalRow(columns, book.totals))]),
    ...(book.totals.shocks === undefined
      ? []
      : [shocksTable(book.totals), `Shock sizes: ${book.totals.shockSet ?? ''}.`]),
    ...riskBase(book.totals, market.currency, format),
    ...projectionParts(book.totals),
    ...[importedTable(input, format)].filter((one) => !isEmpty(one)),
    ...book.loans.flatMap(({ id, fairRateNote }) => (fairRateNote === undefined ? [] : [`${id}: ${fairRateNote}`])),
    `${counted(format, entries.length, 'loan')} in ${market.currency}, valued on ${market.valuationDate}.`,
    ...warningsOf(input, format),
    ...defaultsInWords(defaultsOf(input), format),
  ];
}

/** A valued or quoted book, in every format. */
export function bookReport(input: BookReportInput): Report {
  const { book, market, settings, version } = input;
  const { valuationDate, currency, illustrative } = market;
  return {
    locale: input.locale,
    json: () => ({
      loans: valuedEntries(input).map(({ loan: { assumed }, result }) => (assumed ? { ...result, assumed } : result)),
      rejected: book.rejected,
      totals: book.totals,
      notices: book.notices,
      run: { valuationDate, currency, illustrative, madeUp: input.madeUp, ...settings, version },
    }),
    csv: () => tapeTable(input),
    text: (format) => terminalParts(input, format),
    sheets: (format) => bookSheets(input, format),
    printout: (format) => bookPrintout(input, format),
  };
}
