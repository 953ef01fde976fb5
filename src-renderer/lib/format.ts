import type { FigureUnit } from '../../src-main/shared/labels/figures.ts';
import { keptByKey } from './kept.ts';
import { region } from './region.svelte.ts';

type Figure = number | null | undefined;

/** Stands where there is no figure. */
export const BLANK = '–';

const CALENDAR = { calendar: 'gregory', numberingSystem: 'latn', dateStyle: 'medium' } as const;
const DATES = keptByKey((locale: string) => new Intl.DateTimeFormat(locale, { ...CALENDAR, timeZone: 'UTC' }));
const MOMENTS = keptByKey((locale: string) => new Intl.DateTimeFormat(locale, { ...CALENDAR, timeStyle: 'short' }));

/** Writes figures and dates as a locale does. Digits are always Latin and years Gregorian, so that they read back. */
export class Formats {
  readonly #locale: () => string;
  readonly #numberFormats = new Map<string, Intl.NumberFormat>();

  constructor(locale: () => string) {
    this.#locale = locale;
  }

  #write(value: Figure, options: Intl.NumberFormatOptions): string {
    if (value === null || value === undefined || !Number.isFinite(value)) return BLANK;
    const locale = this.#locale();
    const key = locale + JSON.stringify(options);
    const writer =
      this.#numberFormats.get(key) ??
      new Intl.NumberFormat(locale, { numberingSystem: 'latn', signDisplay: 'negative', ...options });
    this.#numberFormats.set(key, writer);
    return writer.format(value).replace('-', '−');
  }

  number = (value: Figure, digits = 0): string => this.#write(value, decimals(digits));

  /** With as many decimals as it needs, up to `most`. */
  plain = (value: Figure, most = 8): string => this.#write(value, { maximumFractionDigits: most });

  ungrouped = (value: Figure): string => this.#write(value, { maximumFractionDigits: 8, useGrouping: false });

  /** A change, with its sign. */
  signed = (value: Figure, digits = 0): string =>
    this.#write(value, { ...decimals(digits), signDisplay: 'exceptZero' });

  /** Without a currency it is the bare amount, as in a table whose heading names the currency. */
  money = (value: Figure, currency?: string, digits = 0): string =>
    this.#write(value, { ...decimals(digits), ...inCurrency(currency) });

  /** A change in money, with its sign. */
  change = (value: Figure, currency: string): string =>
    this.#write(value, { ...decimals(0), ...inCurrency(currency), signDisplay: 'exceptZero' });

  /** Three digits and a magnitude, as in 12.4M. */
  compact = (value: Figure, currency?: string, digits = 3): string =>
    this.#write(value, { notation: 'compact', maximumSignificantDigits: digits, ...inCurrency(currency) });

  percent = (fraction: Figure, digits = 2): string => this.#write(fraction, { style: 'percent', ...decimals(digits) });

  /** A percentage with as many decimals as it needs, up to four. */
  share = (fraction: Figure): string => this.#write(fraction, { style: 'percent', maximumFractionDigits: 4 });

  /** A percentage with at least `digits` decimals, and all that it was given with. */
  exactPercent = (fraction: Figure, digits: number): string =>
    this.#write(fraction, { style: 'percent', minimumFractionDigits: digits, maximumFractionDigits: 8 });

  signedPercent = (fraction: Figure, digits = 2): string =>
    this.#write(fraction, { style: 'percent', ...decimals(digits), signDisplay: 'exceptZero' });

  basisPoints = (fraction: Figure, digits = 0): string =>
    typeof fraction === 'number' ? `${this.number(fraction * 1e4, digits)} bp` : BLANK;

  years = (value: Figure, digits = 1): string =>
    typeof value === 'number' ? `${this.number(value, digits)} years` : BLANK;

  /** As in "1 loan" and "1,240 loans". */
  count = (count: number, one: string, many = `${one}s`): string => `${this.number(count)} ${count === 1 ? one : many}`;

  /** The words are English whatever the locale, so the "and" is too. */
  list = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);

  /** A result in the unit that `FIGURES` gives it. */
  figure = (value: Figure, unit: FigureUnit, currency?: string): string => {
    if (unit === 'money') return this.money(value, currency);
    if (unit === 'percent') return this.percent(value);
    return unit === 'years' ? this.years(value, 2) : this.number(value, 2);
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

export const format = new Formats(() => region.locale);
