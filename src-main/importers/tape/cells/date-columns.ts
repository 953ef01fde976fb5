import {
  type Day,
  formatDate,
  fromCivil,
  monthsToReach,
  parseDate,
  toCivil,
} from '../../../../src-engine/dates/calendar.ts';
import { quoted } from '../../../../src-engine/errors.ts';
import { type Cell, cellText } from '../../../shared/parse/cell.ts';
import { type DateOrder, decideDateOrder, readDate } from '../../../shared/parse/dates.ts';
import { anyFigure, type Column } from '../columns/columns.ts';
import { cellsOf, columnsOfKind, type Reading } from '../reading.ts';
import type { Role } from '../roles.ts';

const ORDER_NAMES: Readonly<Record<DateOrder, string>> = { mdy: 'month first', dmy: 'day first', ymd: 'year first' };
const DOTTED = /^\d\d?\. ?\d\d?\. ?\d/;
const NUMERIC_DATE = /\b\d\d?[-/]\d\d?[-/](?:\d{4}|\d\d)\b/g;
const MONTH_ONLY = /^(?:\d{6}|\d{4}[-/.]\d\d?|\d\d?[-/.]\d{4}|\p{L}+\.?[-/ ]?\d{2,4})$/u;
const FLAG = '--date-order mdy|dmy|ymd';
const SWAP_FLAG = '--swapped-dates';

const isDotted = (cell: Cell | undefined): boolean => typeof cell === 'string' && DOTTED.test(cell);

/** An order, and why it was taken. */
type Ground = readonly [DateOrder, string];

/** How many rows have dates that fit their term, or a first payment within about two months of the start. */
function agreement({ rows, matches }: Reading, order: DateOrder): number {
  let count = 0;
  for (const { cells } of rows.slice(0, 2000)) {
    const cell = (role: Role): Cell | undefined => cells[matches.get(role)?.index ?? -1];
    const [start, first, maturity] = (['start', 'firstPayment', 'maturity'] as const).map((role) =>
      readDate(cell(role), order),
    );
    const from = start ?? first;
    const term = anyFigure(cell('termMonths'))?.value ?? NaN;
    if (from !== undefined && maturity !== undefined && Math.abs(monthsToReach(from, maturity) - term) <= 1) count++;
    if (start !== undefined && first !== undefined && first - start >= 28 && first - start <= 62) count++;
  }
  return count;
}

/** What else in the file settles the order, where no date of a loan does. */
function circumstances(reading: Reading, cells: readonly Cell[]): Ground | undefined {
  const others = reading.columns.flatMap(({ heading, sample }) =>
    heading.meanings.some(({ role }) => role === 'prepayment' || role === 'id') ? [] : sample,
  );
  const texts = [...reading.margins, ...others.map(cellText)];
  const elsewhere = decideDateOrder(texts.flatMap((text) => text.match(NUMERIC_DATE) ?? []));
  if (elsewhere.status === 'shown') return [elsewhere.choice, `as ${quoted(elsewhere.example)} shows`];
  const [monthFirst, dayFirst] = [agreement(reading, 'mdy'), agreement(reading, 'dmy')];
  if (Math.max(monthFirst, dayFirst) > 1.25 * Math.min(monthFirst, dayFirst)) {
    return [monthFirst > dayFirst ? 'mdy' : 'dmy', 'since only then do the loans’ dates fit together'];
  }
  for (const order of ['mdy', 'dmy'] as const) {
    const dates = cells.flatMap((cell) => readDate(cell, order) ?? []).map(toCivil);
    if (dates.every(({ day }) => day === 1) && new Set(dates.map(({ month }) => month)).size >= 4) {
      return [order, 'since all then fall on the first of a month'];
    }
  }
  const isContinental = [...reading.matches.values()].some(({ heading }) =>
    /zins|taux|montant|betrag/.test(heading.words),
  );
  return isContinental ? ['dmy', 'as is usual with German or French headers'] : undefined;
}

function settleOrder(reading: Reading, cells: readonly Cell[], usual: Ground | undefined): DateOrder {
  const { status, choice, example, counterexample, doubtful } = decideDateOrder(cells);
  if (status === 'moot') return usual?.[0] ?? choice;
  const shown: Ground | undefined =
    status === 'shown' || doubtful === '' ? [choice, `as ${quoted(example)} shows`] : undefined;
  const ground = shown ?? (status === 'unclear' ? (usual ?? circumstances(reading, cells)) : undefined);
  if (ground) {
    reading.findings.say(
      `Dates${doubtful && ` such as ${quoted(doubtful)}`} were read ${ORDER_NAMES[ground[0]]}, ${ground[1]}.`,
      FLAG,
    );
    return ground[0];
  }
  const cause =
    status === 'mixed' ? `${quoted(example)} and ${quoted(counterexample)} disagree` : 'nothing in the file settles it';
  reading.findings.ask({
    text: `The date ${quoted(doubtful)} could have the month or the day first, and ${cause}.`,
    answers: (['mdy', 'dmy'] as const).map((dateOrder) => ({
      label: `${dateOrder === 'mdy' ? 'Month' : 'Day'} first: ${inWords(readDate(doubtful, dateOrder) ?? 0)}`,
      options: { dateOrder },
    })),
  });
  return choice;
}

function inWords(date: Day): string {
  return new Date(formatDate(date)).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}

/** A spreadsheet drops the zero of 082009, and what is left would pass for one of its serial numbers. */
function hasLostZeros(cells: readonly Cell[]): boolean {
  const texts = cells.map(cellText).filter((text) => /^\d{5,6}$/.test(text));
  const allAreMonths = texts.every((text) => /^(?:0?[1-9]|1[0-2])(?:19[7-9]|20[0-7])\d$/.test(text));
  return allAreMonths && (texts.length >= 3 || texts.some((text) => text.length === 6));
}

/** Six digits are a year and a month, unless some of the column's can only be a whole date. */
function hasShortDates(cells: readonly Cell[]): boolean {
  const sixes = cells.map(cellText).filter((text) => /^\d{6}$/.test(text));
  return sixes.filter((text) => readDate(text, 'mdy') === undefined).length > sixes.length / 4;
}

function sayIfMonths({ findings }: Reading, { label }: Column, cells: readonly Cell[], order: DateOrder): void {
  const monthOnly = cells.map(cellText).find((text) => MONTH_ONLY.test(text) && readDate(text, order) !== undefined);
  if (monthOnly !== undefined && order !== 'ymd') {
    findings.say(`In ${quoted(label)}, a month such as ${quoted(monthOnly)} was read as its first day.`);
  }
}

/**
 * Excel, opening another country's file, makes dates of those that it can read the wrong way round and leaves the others
 * as text. Says whether a column's real dates are to be turned back.
 */
function isSwapped({ findings, options }: Reading, { label }: Column, cells: readonly Cell[]): boolean {
  const real = cells.flatMap((cell) => (typeof cell === 'object' && cell.kind === 'date' ? toCivil(cell.value) : []));
  if (real.length === 0 || real.some(({ day }) => day > 12)) return false;
  if (options.swappedDates !== undefined) return options.swappedDates;
  const { status, doubtful } = decideDateOrder(cells);
  if (status !== 'shown' || doubtful !== '') return false;
  const text = `${quoted(label)} mixes real dates with dates left as text, as happens when Excel opens another country’s file and swaps day and month.`;
  // Loans that all fall on one day of the month would show no day above 12 either.
  if (new Set(real.map(({ day }) => day)).size < 2) findings.say(`${text} Check that it has not.`, SWAP_FLAG);
  else {
    const answers = [
      { label: 'Swap them back', options: { swappedDates: true } },
      { label: 'The real dates are right', options: { swappedDates: false } },
    ];
    findings.ask({ text, answers });
  }
  return false;
}

function sayIfContradicted({ findings }: Reading, cells: readonly Cell[], given: DateOrder): void {
  const { status, choice, example } = decideDateOrder(cells);
  if (status !== 'shown' || choice === given) return;
  findings.say(
    `Dates were read ${ORDER_NAMES[given]} as you chose, although ${quoted(example)} can only be read ${ORDER_NAMES[choice]}.`,
    FLAG,
  );
}

export type DateReader = (cell: Cell, firstYear: number) => Day | undefined;

/** Settles day-or-month for the whole file, and gives each date column its reader. */
export function dateReaders(reading: Reading): Map<Role, DateReader> {
  const columns = columnsOfKind(reading, 'date').map(([role, column]) => ({
    role,
    column,
    cells: [...new Set(cellsOf(reading, column))],
  }));
  const all = columns.flatMap(({ cells }) => cells);
  const hinted = columns.find(({ column }) => column.heading.dateOrder)?.column;
  const hint: Ground | undefined = hinted?.heading.dateOrder && [
    hinted.heading.dateOrder,
    `as ${quoted(hinted.label)} says`,
  ];
  const given = reading.options.dateOrder ?? (hint?.[0] === 'ymd' ? 'ymd' : undefined);
  if (given !== undefined && given !== 'ymd') sayIfContradicted(reading, all, given);
  const dotted = given ?? settleOrder(reading, all.filter(isDotted), hint ?? ['dmy', 'as is usual with dots']);
  const order =
    given ??
    settleOrder(
      reading,
      all.filter((cell) => !isDotted(cell)),
      hint,
    );
  return new Map(
    columns.map(({ role, column, cells }): [Role, DateReader] => {
      const [padded, short] = [hasLostZeros(cells), order !== 'ymd' && hasShortDates(cells)];
      if (!short) sayIfMonths(reading, column, cells, order);
      const swapped = isSwapped(reading, column, cells);
      const read: DateReader = (cell, firstYear) => {
        if (swapped && typeof cell === 'object' && cell.kind === 'date') {
          const { year, month, day } = toCivil(cell.value);
          return fromCivil(year, day, month);
        }
        if (short && /^\d{6}$/.test(cellText(cell))) return undefined;
        return readDate(
          padded && typeof cell !== 'object' ? String(cell).padStart(6, '0') : cell,
          isDotted(cell) ? dotted : order,
          firstYear,
        );
      };
      return [role, read];
    }),
  );
}

/** Where the hundred years of a two-digit year begin: a start lies mostly in the past, and an end in the future. */
export function firstYearFor(role: Role, today: string): number {
  const looksBack = role === 'start' || role === 'firstPayment' || role === 'asOf';
  return toCivil(parseDate(today)).year - (looksBack ? 85 : 45);
}
