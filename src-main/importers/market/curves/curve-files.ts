import { InputError } from '../../../../src-engine/errors.ts';
import type { Source } from '../../table/read-table.ts';
import type { Sheet } from '../../table/table.ts';
import { dateIn, type NamedSource, TITLE_ROWS, turned, visibleSheets, wordsOf } from '../file.ts';
import type { Reading } from '../options.ts';
import { readCurveHistory } from './curve-history.ts';
import { readCurveList } from './curve-list.ts';
import { refuseLookAlikes } from './curve-publishers.ts';
import type { CurveTable } from './curve-table.ts';

/** The Treasury's XML feed as text with a row a day. Anything else is left as it is. */
function withoutXml(source: Source): Source {
  const textOf = (part: Source): string => (typeof part === 'string' ? part : new TextDecoder().decode(part));
  if (!/<\?xml[^]*<d:NEW_DATE/.test(textOf(source.slice(0, 4000)))) return source;
  const days = textOf(source)
    .split('<m:properties')
    .slice(1)
    .map(
      (day) =>
        new Map([...day.matchAll(/<d:(\w+)[^>]*>([^<]*)<\/d:/g)].map(([, tag = '', text]) => [tag, text?.trim()])),
    );
  const tags = [...new Set(['NEW_DATE', ...days.flatMap((day) => [...day.keys()])])];
  return [tags, ...days.map((day) => tags.map((tag) => day.get(tag) ?? ''))]
    .map((cells) => cells.join('\t'))
    .join('\n');
}

function tableOf(name: string, sheet: Sheet, reading: Reading): CurveTable | undefined {
  const top = sheet.rows.slice(0, TITLE_ROWS);
  refuseLookAlikes(top);
  // The Bank of England's workbook has forward rates beside its spot rates.
  if (/\binstantaneous\b.*\bforward curve\b/.test(wordsOf(...(top[0]?.cells ?? [])))) return undefined;
  const sideways = turned(sheet.rows);
  const table =
    readCurveHistory(name, sheet, sheet.rows, reading) ??
    readCurveHistory(name, sheet, sideways, reading) ??
    readCurveList(name, sheet, sheet.rows, reading) ??
    readCurveList(name, sheet, sideways, reading);
  const sheetDate = dateIn(sheet.name);
  return table && !table.dates && sheetDate !== undefined ? { ...table, dates: [sheetDate] } : table;
}

/** The tables of one file: all of its sheets where they are dated, else the first that holds a curve. */
export async function curveTables({ name, source }: NamedSource, reading: Reading): Promise<CurveTable[]> {
  const tables: CurveTable[] = [];
  let fault: InputError | undefined;
  for (const sheet of await visibleSheets(withoutXml(source))) {
    try {
      const table = tableOf(name, sheet, reading);
      if (table !== undefined) tables.push(table);
    } catch (error) {
      // A sheet of notes must not stop the one that holds the curve, but a question about a curve must be answered.
      if (!(error instanceof InputError) || error.field !== undefined) throw error;
      fault ??= error;
    }
  }
  const dated = tables.filter(({ dates }) => dates !== undefined);
  if (tables.length > 0) return dated.length > 0 ? dated : tables.slice(0, 1);
  throw (
    fault ??
    new InputError('No curve was found. It needs tenors, such as 6M and 5Y, with a rate or discount factor for each.')
  );
}
