import { InputError, orInputError, quoted } from '../../../../src-engine/errors.ts';
import type { Source } from '../../table/read-table.ts';
import type { Sheet } from '../../table/table.ts';
import { whichSheet } from '../choose.ts';
import { currencyIn, dateIn, type NamedSource, sheetsOf, TITLE_ROWS, turned, wordsOf } from '../file.ts';
import { withoutKeys } from '../keyed-quotes.ts';
import type { Reading } from '../options.ts';
import { readCurveHistory } from './curve-history.ts';
import { readCurveList } from './curve-list.ts';
import { refuseLookAlikes } from './curve-publishers.ts';
import { type CurveTable, SAME_QUOTE } from './curve-table.ts';
import { RATE_WORDS } from './list-columns.ts';

/** The Treasury's XML feed as text with a row a day. Anything else is left as it is. */
export function withoutXml(source: Source): Source {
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

/** The curve on one sheet; undefined if it has none. */
export function curveIn(file: NamedSource, whole: Sheet, reading: Reading): CurveTable | undefined {
  const { sheet, notices } = withoutKeys(whole, 'curve');
  const top = sheet.rows.slice(0, TITLE_ROWS);
  refuseLookAlikes(top);
  // The Bank of England's workbook has forward rates beside its spot rates.
  if (/\binstantaneous\b.*\bforward curve\b/.test(wordsOf(...(top[0]?.cells ?? [])))) return undefined;
  const upright = { file, sheet, rows: sheet.rows, reading, isLoose: false };
  const sideways = { ...upright, rows: turned(sheet.rows) };
  const loose = { ...upright, isLoose: true };
  const table =
    readCurveHistory(upright) ??
    readCurveHistory(sideways) ??
    readCurveHistory(loose) ??
    readCurveList(upright) ??
    readCurveList(loose) ??
    readCurveList(sideways);
  if (table === undefined) return undefined;
  const sheetDate = dateIn(sheet.name);
  return {
    ...table,
    dates: table.dates ?? (sheetDate === undefined ? undefined : [sheetDate]),
    notices: [...notices, ...(table.notices ?? [])],
  };
}

/** What came of one sheet: its curve, or what keeps that from being read. */
interface Found {
  readonly sheet: Sheet;
  readonly table?: CurveTable;
  readonly fault?: InputError;
}

const OTHER_FIGURES =
  /\b(spreads?|vol\w*|cds|default|cpr|cash ?flows?|changes?|chg|dv01|premiums?|margins?|loans?|offers?)\b/;
/** A first sheet so named is the curve, and the others are workings. */
const THE_CURVE = /^((zero|yield) )?curve$/;

/** Whether a sheet holds a curve, and not notes or other figures that happen to read as one. */
function holdsCurve({ sheet, table, fault }: Found): boolean {
  if (OTHER_FIGURES.test(wordsOf(sheet.name, table?.dates ? '' : table?.words))) return false;
  if (table === undefined) {
    const namesRates = (name: string): boolean =>
      RATE_WORDS.test(wordsOf(name)) || currencyIn(wordsOf(name)) !== undefined;
    return fault?.field !== undefined && (fault.choices?.some(namesRates) ?? true);
  }
  if (table.dates !== undefined) return true;
  const read = orInputError(() => table.quotesOn(table.labelDate ?? 0));
  return read instanceof InputError ? read.field !== undefined || table.kind !== undefined : read.quotes.length > 1;
}

/** Sheets by date, or by range of tenors, make one curve, unless they disagree on their last common date. */
function areOneCurve({ table: a }: Found, { table: b }: Found): boolean {
  if (a?.dates === undefined || b?.dates === undefined) return false;
  const others = new Set(b.dates);
  const date = a.dates.reduce((last, day) => (others.has(day) ? Math.max(last, day) : last), -Infinity);
  if (date === -Infinity) return true;
  const differ = (key: 'kind' | 'currency'): boolean =>
    a[key] !== undefined && b[key] !== undefined && a[key] !== b[key];
  const agree = orInputError(() => {
    const values = new Map(a.quotesOn(date).quotes.map(({ tenor, value }) => [tenor, value]));
    return b
      .quotesOn(date)
      .quotes.every(({ tenor, value }) => Math.abs((values.get(tenor) ?? value) - value) <= SAME_QUOTE);
  });
  return agree !== false && !differ('kind') && !differ('currency');
}

/** The tables of one file's curve. Where its sheets hold several curves, the user must say which. */
export async function curveTables(file: NamedSource, reading: Reading): Promise<CurveTable[]> {
  const sheets = await sheetsOf({ ...file, source: withoutXml(file.source) });
  const found = sheets.flatMap((sheet): Found[] => {
    const table = orInputError(() => curveIn(file, sheet, reading));
    return table === undefined ? [] : [table instanceof InputError ? { sheet, fault: table } : { sheet, table }];
  });
  const likely = found.length > 1 ? found.filter(holdsCurve) : found;
  const contents = likely.map(({ sheet }) => JSON.stringify(sheet.rows.slice(-TITLE_ROWS).map(({ cells }) => cells)));
  const curves = THE_CURVE.test(wordsOf(likely[0]?.sheet.name))
    ? likely.slice(0, 1)
    : likely.filter(({ table }, at) => table?.dates !== undefined || contents.indexOf(contents[at] ?? '') === at);
  if (curves.some((one, at) => curves.slice(0, at).some((other) => !areOneCurve(one, other)))) {
    throw whichSheet(
      curves.map(({ sheet }) => sheet),
      'curves',
    );
  }
  const taken = curves.length > 0 ? curves : [found.find(({ table }) => table) ?? found[0]];
  return taken.map((one) => {
    if (one?.table === undefined) {
      throw (
        one?.fault ??
        new InputError(
          'No curve was found. It needs tenors, such as 6M and 5Y, with a rate or discount factor for each.',
        )
      );
    }
    const said = sheets.length > 1 ? [`The curve was read from the sheet ${quoted(one.sheet.name)}.`] : [];
    return { ...one.table, notices: [...said, ...(one.table.notices ?? [])] };
  });
}
