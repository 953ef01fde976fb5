import { figureColumn } from '../../shared/book/columns.ts';
import type { Formatter } from '../../shared/format.ts';
import { CAPITAL_CAVEAT, ILLUSTRATIVE_RETURN } from '../../shared/labels/returns.ts';
import { type Table, table } from '../../shared/table.ts';
import type { Report } from '../report.ts';
import { bookReport, type BookReportInput } from './book.ts';
import { fieldColumn, filled, RATE_COLUMN } from './book/columns.ts';
import { valuedEntries } from './book/input.ts';

const RETURN_FIGURES = ['returnOnCapital', 'hurdleRate', 'hurdleSpread'] as const;

function returnParts(input: BookReportInput, format: Formatter): (Table | string)[] {
  const [{ bank }, entries] = [input.market, valuedEntries(input)];
  if (bank === undefined || entries.length === 0) return [];
  const columns = [fieldColumn('id'), RATE_COLUMN, fieldColumn('spread'), ...RETURN_FIGURES.map(figureColumn)];
  return [
    table(`Against the hurdle of ${format(bank.hurdle, 'exactPercent')}`, entries, filled(columns, entries)),
    CAPITAL_CAVEAT,
    ...(bank.illustrative ? [ILLUSTRATIVE_RETURN] : []),
  ];
}

/** A quoted book. In a terminal, whose first table is wide already, the returns have one of their own. */
export function quotedBookReport(input: BookReportInput): Report {
  const report = bookReport(input);
  return { ...report, text: (format) => report.text(format).toSpliced(1, 0, ...returnParts(input, format)) };
}
