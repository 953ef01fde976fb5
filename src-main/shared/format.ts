import type { ChartUnit } from './charts/chart.ts';
import { keptByKey } from './kept.ts';
import type { FigureUnit } from './labels/figures.ts';
import { type Cell, type CellKind, isFigure } from './table.ts';

type Amount = number | null | undefined;

/** Such as "A, B and C". Sentences are English in every regional format. */
export const listed = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);

/** Stands where there is no figure. */
export const BLANK = '–';

const CALENDAR = { calendar: 'gregory', numberingSystem: 'latn', dateStyle: 'medium' } as const;
const DATES = keptByKey(
  (locale: string | undefined) => new Intl.DateTimeFormat(locale, { ...CALENDAR, timeZone: 'UTC' }),
);
const MOMENTS = keptByKey(
  (locale: string | undefined) => new Intl.DateTimeFormat(locale, { ...CALENDAR, timeStyle: 'short' }),
);

/** The scripts that a PDF can print. A locale whose dates need another gets YYYY-MM-DD. */
const PRINTABLE = /^[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\d\s.,/-]+$/u;

const CELL_STYLES: Readonly<Record<CellKind, Intl.NumberFormatOptions>> = {
  money: decimals(0),
  integer: decimals(0),
  cents: decimals(2),
  price: decimals(2),
  years: decimals(2),
  number: decimals(2),
  percent: { style: 'percent', ...decimals(3) },
  share: { style: 'percent', ...decimals(1) },
  exactPercent: { style: 'percent', maximumFractionDigits: 6 },
  precise: { maximumSignificantDigits: 6, maximumFractionDigits: 0, roundingPriority: 'morePrecision' },
  text: { useGrouping: false, maximumFractionDigits: 20 },
  date: {},
  flag: {},
};

interface Style {
  /** For text that is copied or read by a program: a minus is a hyphen. */
  readonly isPlain?: boolean;
  readonly isoDates?: boolean;
}

/** Writes figures and dates as a locale does. Digits are always Latin and years Gregorian, so that they read back. */
export class Formats {
  readonly #locale: () => string | undefined;
  readonly #style: Style;
  readonly #numberFormats = new Map<string, Intl.NumberFormat>();

  constructor(locale: () => string | undefined, style: Style = {}) {
    this.#locale = locale;
    this.#style = style;
  }

  #write(value: Amount, options: Intl.NumberFormatOptions, name = JSON.stringify(options)): string {
    if (value === null || value === undefined || !Number.isFinite(value)) return BLANK;
    const locale = this.#locale();
    const key = `${locale ?? ''} ${name}`;
    const writer =
      this.#numberFormats.get(key) ??
      new Intl.NumberFormat(locale, { numberingSystem: 'latn', signDisplay: 'negative', ...options });
    this.#numberFormats.set(key, writer);
    return this.#style.isPlain ? writer.format(value) : writer.format(value).replace('-', '−');
  }

  /** A cell of a table, on the screen or in a report. */
  cell = (cell: Cell, kind: CellKind = 'text'): string => {
    if (isFigure(cell)) return this.cell(cell.value, cell.kind);
    if (typeof cell === 'number') return this.#write(cell, CELL_STYLES[kind], kind);
    if (typeof cell === 'boolean') return cell ? 'Yes' : 'No';
    if (cell === null || cell === undefined) return '';
    return kind === 'date' && !this.#style.isoDates && /^\d{4}-\d\d-\d\d$/.test(cell) ? this.date(cell) : cell;
  };

  number = (value: Amount, digits = 0): string => this.#write(value, decimals(digits));

  /** With as many decimals as it needs, up to `most`. */
  plain = (value: Amount, most = 8): string => this.#write(value, { maximumFractionDigits: most });

  ungrouped = (value: Amount): string => this.#write(value, { maximumFractionDigits: 8, useGrouping: false });

  /** A change, with its sign. */
  signed = (value: Amount, digits = 0): string =>
    this.#write(value, { ...decimals(digits), signDisplay: 'exceptZero' });

  /** Without a currency it is the bare amount, as in a table whose heading names the currency. */
  money = (value: Amount, currency?: string, digits = 0): string =>
    this.#write(value, { ...decimals(digits), ...inCurrency(currency) });

  /** A change in money, with its sign. */
  change = (value: Amount, currency: string): string =>
    this.#write(value, { ...decimals(0), ...inCurrency(currency), signDisplay: 'exceptZero' });

  /** Three digits and a magnitude, as in 12.4M. */
  compact = (value: Amount, currency?: string, digits = 3): string =>
    this.#write(value, { notation: 'compact', maximumSignificantDigits: digits, ...inCurrency(currency) });

  percent = (fraction: Amount, digits = 2): string => this.#write(fraction, { style: 'percent', ...decimals(digits) });

  /** A percentage with as many decimals as it needs, up to four. */
  share = (fraction: Amount): string => this.#write(fraction, { style: 'percent', maximumFractionDigits: 4 });

  /** A percentage with at least `digits` decimals, and all that it was given with. */
  exactPercent = (fraction: Amount, digits: number): string =>
    this.#write(fraction, { style: 'percent', minimumFractionDigits: digits, maximumFractionDigits: 8 });

  signedPercent = (fraction: Amount, digits = 2): string =>
    this.#write(fraction, { style: 'percent', ...decimals(digits), signDisplay: 'exceptZero' });

  basisPoints = (fraction: Amount, digits = 0): string =>
    typeof fraction === 'number' ? `${this.number(fraction * 1e4, digits)} bp` : BLANK;

  years = (value: Amount, digits = 1): string =>
    typeof value === 'number' ? `${this.number(value, digits)} years` : BLANK;

  /** As in "1 loan" and "1,240 loans". */
  count = (count: number, one: string, many = `${one}s`): string => `${this.number(count)} ${count === 1 ? one : many}`;

  /** The words are English whatever the locale, so the "and" is too. */
  list = listed;

  /** A result in the unit that `FIGURES` gives it. */
  figure = (value: Amount, unit: FigureUnit, currency?: string): string => {
    if (unit === 'money') return this.money(value, currency);
    if (unit === 'percent') return this.percent(value);
    if (unit === 'share') return this.percent(value, 1);
    return unit === 'years' ? this.years(value, 2) : this.number(value, 2);
  };

  /** A value that is read off a chart. */
  reading = (value: number, unit: ChartUnit, currency?: string): string => {
    if (unit === 'basisPoints') return `${this.plain(value * 1e4, 2)} bp`;
    return this.figure(value, unit, currency);
  };

  /** A mark on a chart's axis. */
  tick = (value: number, unit: ChartUnit): string => {
    if (unit === 'money') return this.compact(value, undefined, 4);
    if (unit === 'basisPoints') return this.reading(value, unit);
    return unit === 'percent' || unit === 'share' ? this.share(value) : this.plain(value, 3);
  };

  /** A calendar date, given as YYYY-MM-DD. */
  date = (iso: string | null | undefined): string => (iso ? DATES(this.#locale()).format(new Date(iso)) : BLANK);

  /** An instant, in the user's time zone. */
  moment = (instant: string | number): string => MOMENTS(this.#locale()).format(new Date(instant));
}

function decimals(digits: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: digits, maximumFractionDigits: digits };
}

function inCurrency(currency: string | undefined): Intl.NumberFormatOptions {
  return currency === undefined ? {} : { style: 'currency', currency };
}

/** Puts a report's cell into words. A cell with no value is empty. */
export type Formatter = Formats['cell'];

/** Without a `locale`, the system's is used. `isoDates` keeps dates as YYYY-MM-DD. */
export function createFormatter(locale?: string, isoDates = false): Formatter {
  const keepsIso = isoDates || !PRINTABLE.test(DATES(locale).format(0));
  return new Formats(() => locale, { isPlain: true, isoDates: keepsIso }).cell;
}

/** Such as "1 loan" and "1,240 loans". */
export function counted(format: Formatter, count: number, noun: string): string {
  return `${format(count, 'integer')} ${noun}${count === 1 ? '' : 's'}`;
}
