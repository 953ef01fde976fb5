import { type Day, fromCivil } from '../../../src-engine/dates/calendar.ts';
import type { Cell } from './cell.ts';
import { infer, type Inference } from './inference.ts';

/** Year first matters only for two-digit years, and no cell can show it: `24/03/05` is also a day in 2005. */
export const DATE_ORDERS = ['mdy', 'dmy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The date whose serial number in Excel is 0. */
export const EXCEL_DAY_ZERO: Day = -25_569;
/** A bare number is taken for a serial only from 1970 to 2099: other systems count days from other years. */
const SERIALS = { first: 25_569, last: 73_050 };

/** English, German and French, without accents. A name may be cut short, down to three letters. */
const MONTH_NAMES = [
  'january januar janvier jaenner janner',
  'february februar fevrier',
  'march marz maerz mrz mars',
  'april avril',
  'may mai',
  'june juni juin',
  'july juli juillet',
  'august aout',
  'september septembre',
  'october oktober octobre',
  'november novembre',
  'december dezember decembre',
].map((names) => names.split(' '));

const ISO = /^\d{4}-\d\d-\d\d$/;
/** With `ISO`, the common cases, which need no tidying. */
const THREE_NUMBERS = /^(\d+)[-./](\d+)[-./](\d+)$/;
const TIME_OF_DAY =
  /(?:t|,? |:)\d\d?:\d\d(?::\d\d(?:[.,:]\d+)?)? ?(?:[ap]\.?m\.?|uhr)? ?(?:z|[a-z]{3,4}|[-+]\d\d(?::?\d\d)?)?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;

function monthOf(name: string): number {
  if (name.length < 3 || name === 'jui') return 0;
  return MONTH_NAMES.findIndex((names) => names.some((full) => full.startsWith(name))) + 1;
}

function civil(year: string, month: string | number, day: string, firstYear: number): Day | undefined {
  if ((year.length !== 2 && year.length !== 4) || day.length > 2 || String(month).length > 2) return undefined;
  const full = year.length === 4 ? Number(year) : firstYear + ((Number(year) + 100 - (firstYear % 100)) % 100);
  return fromCivil(full, Number(month), Number(day));
}

function fromNumbers([a = '', b = '', c]: readonly string[], order: DateOrder, firstYear: number): Day | undefined {
  if (c === undefined) {
    if (a.length === 4) return civil(a, b, '1', firstYear);
    return b.length === 4 ? civil(b, a, '1', firstYear) : undefined;
  }
  if (a.length === 4 || order === 'ymd') return civil(a, b, c, firstYear);
  return order === 'mdy' ? civil(c, a, b, firstYear) : civil(c, b, a, firstYear);
}

function fromNamedMonth(parts: readonly string[], at: number, firstYear: number): Day | undefined {
  const month = monthOf(parts[at] ?? '');
  const [a = '', b] = parts.toSpliced(at, 1);
  // `19-Mar` is what Excel makes of both March 2019 and 19 March.
  if (b === undefined) return at === 0 || a.length === 4 ? civil(a, month, '1', firstYear) : undefined;
  return a.length === 4 ? civil(a, month, b, firstYear) : civil(b, month, a, firstYear);
}

/** A serial, `YYYYMM`, `MMYYYY`, `YYYYMMDD`, or eight digits that end in the year, whose first may be a lost zero. */
function fromDigits(text: string, order: DateOrder, firstYear: number): Day | undefined {
  const [digits = ''] = text.split(/[.,]/);
  const serial = Number(digits);
  if (digits.length <= 5)
    return serial >= SERIALS.first && serial <= SERIALS.last ? EXCEL_DAY_ZERO + serial : undefined;
  const cut = (pattern: RegExp): Day | undefined => {
    const parts = pattern.exec(digits.length === 7 ? `0${digits}` : digits);
    return parts ? fromNumbers(parts.slice(1), order, firstYear) : undefined;
  };
  if (digits.length > 6) return cut(/^(\d{4})(\d\d)(\d\d)$/) ?? cut(/^(\d\d)(\d\d)(\d{4})$/);
  return order === 'ymd' ? cut(/^(\d\d)(\d\d)(\d\d)$/) : (cut(/^(\d{4})(\d\d)$/) ?? cut(/^(\d\d)(\d{4})$/));
}

/**
 * A date in any common form; a month alone stands for its first day, and a time of day is dropped. A two-digit year
 * lies in the hundred years from `firstYear`.
 */
export function readDate(cell: Cell | undefined, order: DateOrder, firstYear = 1970): Day | undefined {
  if (typeof cell === 'object') return cell.kind === 'date' ? cell.value : undefined;
  const written = String(cell);
  if (ISO.test(written)) return fromCivil(+written.slice(0, 4), +written.slice(5, 7), +written.slice(8));
  const numbers = THREE_NUMBERS.exec(written);
  if (numbers) return fromNumbers(numbers.slice(1), order, firstYear);
  if (written.length > 60) return undefined;
  if (/^\d{5,8}(?:[.,]\d+)?$/.test(written)) return fromDigits(written, order, firstYear);
  const text = written
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(TIME_OF_DAY, '')
    .replace(WEEKDAY, '')
    .replace(/(?<=\d)(?:st|nd|rd|th|er)\b(?: of)?/, '');
  if (/^\d{8}$/.test(text)) return fromDigits(text, order, firstYear);
  const parts: string[] = /^[a-z\d ./,'–-]+$/.test(text) ? (text.match(/\d+|[a-z]+/g) ?? []) : [];
  const words = parts.filter((part) => part >= 'a');
  if (parts.length < 2 || parts.length > 3 || words.length > 1) return undefined;
  const [word] = words;
  return word === undefined
    ? fromNumbers(parts, order, firstYear)
    : fromNamedMonth(parts, parts.indexOf(word), firstYear);
}

/** Whether these cells put the month or the day first. `3/5/24` reads both ways; `13/5/24` shows the day first. */
export function decideDateOrder(cells: Iterable<Cell | undefined>): Inference<DateOrder> {
  return infer<DateOrder>(new Set(cells), ['mdy', 'dmy'], (text) => {
    if (ISO.test(text)) return undefined;
    const [monthFirst, dayFirst] = [readDate(text, 'mdy'), readDate(text, 'dmy')];
    if (monthFirst === dayFirst) return undefined;
    return monthFirst === undefined ? 'dmy' : dayFirst === undefined ? 'mdy' : 'both';
  });
}

/** Whether a cell is a date in one order or the other. */
export function isDate(cell: Cell | undefined): boolean {
  return (readDate(cell, 'mdy') ?? readDate(cell, 'dmy')) !== undefined;
}
