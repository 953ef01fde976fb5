import { type Day, formatDate, fromCivil } from '../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../src-engine/errors.ts';
import { type Cell, cellText } from '../../shared/parse/cell.ts';
import { readDate } from '../../shared/parse/dates.ts';
import { readTable, type Source } from '../table/read-table.ts';
import { isBlank, namedSheet, type Row, type Sheet } from '../table/table.ts';
import type { Place } from './options.ts';
import { withTabs } from './typed-text.ts';

/** A file as it was chosen, or pasted text under a name such as "Pasted table". */
export interface NamedSource extends Place {
  readonly name: string;
  readonly source: Source;
}

/** What a reader found, how it read it, and what the user should know. */
export interface Imported<Value> {
  readonly value: Value;
  /** For the market's record of its sources. */
  readonly source: string;
  readonly notices: readonly string[];
}

/** A header is looked for this far down. */
export const TITLE_ROWS = 40;

/** Puts the file's name before any fault that `work` finds. */
export async function naming<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`, error.field, error.choices) : error;
  }
}

const ROW_LABELS = /^(date|term|tenor|maturity|expiry|from( to)?)$/;

/** Without rows of dashes, and with the rows' labels in front if they stood in the last column. */
function tidied(sheet: Sheet): Sheet {
  const rows = sheet.rows.filter(({ cells }) => !cells.every(isBlank));
  const headings =
    rows.find(({ cells }) => cells.filter((cell) => cell !== '').length > 2)?.cells.map((cell) => wordsOf(cell)) ?? [];
  const at = headings.findIndex((heading) => ROW_LABELS.test(heading));
  if (at <= 0 || at < headings.length - 1) return { ...sheet, rows };
  return {
    ...sheet,
    rows: rows.map(({ row, cells }) => ({ row, cells: [cells[at] ?? '', ...cells.toSpliced(at, 1)] })),
  };
}

/** The sheet that the user has named, or else those that are not hidden. */
export async function sheetsOf({ source, sheet }: Omit<NamedSource, 'name'>): Promise<readonly Sheet[]> {
  const { sheets } = await readTable(withTabs(source));
  const visible = sheets.some(({ hidden }) => !hidden) ? sheets.filter(({ hidden }) => !hidden) : sheets;
  return (sheet === undefined ? visible : [namedSheet(sheets, sheet)])
    .map(tidied)
    .filter(({ rows }) => rows.length > 0);
}

/** Lower-case words with one space between, so that `zeroRate`, `ZERO_RATE` and `Zero rate` are alike. */
export function wordsOf(...cells: readonly (Cell | undefined)[]): string {
  return cells
    .map(cellText)
    .join(' ')
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/%/g, ' % ')
    .replace(/[^\p{L}\d%€]+/gu, ' ')
    .trim();
}

/** The first choice whose pattern the words match. */
export function choiceIn<Choice>(words: string, choices: readonly (readonly [Choice, RegExp])[]): Choice | undefined {
  return choices.find(([, pattern]) => pattern.test(words))?.[0];
}

export function columnsNamed(header: Row | undefined, pattern: RegExp, among: readonly number[]): number[] {
  return among.filter((at) => pattern.test(wordsOf(header?.cells[at])));
}

/** The first column whose header matches, or undefined. */
export function columnNamed(
  header: Row | undefined,
  pattern: RegExp,
  ...taken: (number | undefined)[]
): number | undefined {
  const index = header?.cells.findIndex((cell, at) => !taken.includes(at) && pattern.test(wordsOf(cell))) ?? -1;
  return index < 0 ? undefined : index;
}

export function cellAt(row: Row, column: number | undefined): Cell | undefined {
  return column === undefined ? undefined : row.cells[column];
}

/** A sheet of more rows than this is a history, never a table on its side. */
const MOST_TURNED = 400;

/** The table on its side, without the titles above it. Its rows are numbered by the columns that they were. */
export function turned(rows: readonly Row[]): Row[] {
  const table = rows.filter(({ cells }) => cells.filter((cell) => cell !== '').length > 1);
  if (table.length > MOST_TURNED) return [];
  return Array.from({ length: Math.max(0, ...table.map(({ cells }) => cells.length)) }, (_, column) => ({
    row: column + 1,
    cells: table.map(({ cells }) => cells[column] ?? ''),
  })).filter(({ cells }) => cells.some((cell) => cell !== ''));
}

/** A date that stands in a name or a title and can be read in only one way. */
export function dateIn(cell: Cell): Day | undefined {
  if (typeof cell !== 'string') return typeof cell === 'object' ? readDate(cell, 'mdy') : undefined;
  const [, year, , month, day] = /(?<!\d)((?:19|20)\d\d)([-_./]?)(\d\d)\2(\d\d)(?!\d)/.exec(cell) ?? [];
  if (year !== undefined) return fromCivil(Number(year), Number(month), Number(day));
  const written = /\d\d?[-./ ]+(?:\d\d?|\p{L}{3,9})[-./ ]+\d{4}|\p{L}{3,9} \d\d?,? \d{4}/u.exec(cell)?.[0];
  const [monthFirst, dayFirst] = [readDate(written, 'mdy'), readDate(written, 'dmy')];
  return monthFirst !== undefined && dayFirst !== undefined && monthFirst !== dayFirst
    ? undefined
    : (monthFirst ?? dayFirst);
}

/** What a file says about itself outside its figures, nearest first: header, titles, the sheet's name, its own name. */
export interface Labels {
  readonly words: string;
  readonly date: Day | undefined;
}

export function labelsOf(name: string, sheet: Sheet, firstDataRow: Row | undefined): Labels {
  const end = firstDataRow === undefined ? 0 : sheet.rows.indexOf(firstDataRow);
  // A table that was turned has its labels down the first column.
  const above =
    end < 0 ? sheet.rows.map(({ cells }) => cells[0] ?? '') : sheet.rows.slice(0, end).flatMap(({ cells }) => cells);
  const cells = [...above.slice(0, 2000), sheet.name, name];
  return { words: wordsOf(...cells), date: cells.map(dateIn).find((date) => date !== undefined) };
}

const COUNTRY_WORDS = Object.entries({
  USD: 'united states|usa',
  EUR: 'eurozone|germany?|bunds?|france|french|italy|italian|spain|spanish|netherlands|dutch|belgium|austria|finland|ireland|portugal|greece',
  GBP: 'united kingdom|uk',
  CHF: 'swiss|switzerland',
  JPY: 'japan(ese)?',
  CAD: 'canada|canadian',
  AUD: 'australian?',
  NZD: 'new zealand',
  SEK: 'sweden|swedish',
  NOK: 'norway|norwegian',
  DKK: 'denmark|danish',
}).map(([code, names]) => [code, new RegExp(`\\b(${names})\\b`)] as const);

const CURRENCY_WORDS: readonly (readonly [string, RegExp])[] = [
  ...'USD EUR GBP CHF JPY CAD AUD NZD SEK NOK DKK PLN CZK HUF SGD HKD ZAR INR CNY MXN BRL'
    .split(' ')
    .map((code) => [code, new RegExp(`\\b${code}\\b`, 'i')] as const),
  ['USD', /\b(sofr|ust|fed funds)\b/],
  ['EUR', /\b(estr|ester|eonia|euribor|euro)\b|€/],
  ['GBP', /\b(sonia|gilts?)\b/],
  ['CHF', /\bsaron\b/],
  ['JPY', /\b(tonar?|jgb)\b/],
  ['CAD', /\bcorra\b/],
  ...COUNTRY_WORDS,
];

export function currencyIn(words: string): string | undefined {
  return choiceIn(words, CURRENCY_WORDS);
}

export function namesCountry(words: string): boolean {
  return choiceIn(words, COUNTRY_WORDS) !== undefined;
}

/** The date to use for quotes that go with a market of `today`: the latest that is not after it, else the earliest. */
export function nearestDate(dates: readonly Day[], today: Day): Day | undefined {
  const rising = dates.toSorted((a, b) => a - b);
  return rising.findLast((date) => date <= today) ?? rising[0];
}

export function otherDateNotice(what: string, date: Day | undefined, today: Day): string[] {
  if (date === undefined || date === today) return [];
  return [`The ${what} are of ${formatDate(date)}, but the market is of ${formatDate(today)}.`];
}

/** A list for a message, cut short where it is long. */
export function listed(items: readonly string[], most = 8): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}
