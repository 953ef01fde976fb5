// Rate steps and draws in one cell, as in `2028-03-16: 5.5%; 2031-03-16: 6.5%`.
import { formatDate } from '../../../src-engine/dates/calendar.ts';
import type { DatedList, FieldKind, ListKind } from '../../../src-engine/loans/field-types.ts';
import { type DateOrder, decideDateOrder, readDate } from './dates.ts';
import {
  decideDecimalMark,
  type DecimalMark,
  RATE_FRACTIONS_BELOW,
  readFigure,
  shifted,
  toFraction,
} from './numbers.ts';
import { amountUnit } from './units.ts';

const DATE = String.raw`\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?[- ]\p{L}{3,9}\.?[- ]\d{2,4}|\p{L}{3,9}\.? \d\d?,? \d{4}`;
const DATE_FIRST = new RegExp(String.raw`^(?:from )?(?<date>${DATE})(?:\s*[:=@]\s*|,?\s+)(?<value>.+)$`, 'iu');
const DATE_LAST = new RegExp(String.raw`^(?<value>.+?)\s+(?:on|from|ab|am|@)\s+(?<date>${DATE})$`, 'iu');

export const LIST_EXAMPLES: Readonly<Record<ListKind, string>> = {
  datedRates: '2028-03-16: 5.5%; 2031-03-16: 6.5%',
  datedAmounts: '2027-04-01: 300000; 2027-07-16: 500000',
};

export interface ListFormat {
  /** Where the list itself does not show them. */
  readonly dateOrder?: DateOrder | undefined;
  readonly decimalMark?: DecimalMark | undefined;
}

/** The dates that `texts` stand for; undefined if one does not read, or if day and month could be either way round. */
export function readDates(texts: readonly string[], dateOrder?: DateOrder): string[] | undefined {
  const { status, choice } = decideDateOrder(texts);
  const isDotted = texts.every((text) => text.includes('.'));
  const order = status === 'shown' || status === 'moot' ? choice : (dateOrder ?? (isDotted ? 'dmy' : undefined));
  const dates = texts.flatMap((text) => (order && readDate(text, order)) ?? []);
  return dates.length === texts.length ? dates.map(formatDate) : undefined;
}

/** Likewise for amounts. One with three digits after its only mark counts thousands, since amounts have no third decimal. */
export function readAmounts(texts: readonly string[], decimalMark?: DecimalMark): number[] | undefined {
  const { status, choice, doubtful } = decideDecimalMark(texts);
  const mark = status === 'unclear' ? (decimalMark ?? (doubtful.includes(',') ? 'point' : 'comma')) : choice;
  const amounts = texts.flatMap((text) => {
    const figure = readFigure(text, mark);
    const unit = figure?.unit ? amountUnit(figure.unit) : {};
    return figure && unit && status !== 'mixed' ? shifted(figure.value, Math.log10(unit.scale ?? 1)) : [];
  });
  return amounts.length === texts.length ? amounts : undefined;
}

function readRates(texts: readonly string[]): number[] | undefined {
  const figures = texts.flatMap((text) => readFigure(text, decideDecimalMark([text], 1000).choice) ?? []);
  const areFractions = figures.every(({ value, unit }) => unit === '' && Math.abs(value) < RATE_FRACTIONS_BELOW);
  const rates = figures.flatMap((figure) => toFraction(figure, areFractions ? 'fraction' : '%') ?? []);
  return rates.length === texts.length ? rates : undefined;
}

/** Entries are parted by semicolons, bars or lines. Undefined for anything that cannot be read in one way only. */
export function readDatedList(text: string, kind: ListKind, format: ListFormat = {}): DatedList | undefined {
  // As JSON holds it, but for the brackets and quotes.
  const plain = text.startsWith('[')
    ? text
        .replace(/\]\s*,\s*\[/g, ';')
        .replace(/"\s*,/g, ':')
        .replace(/[[\]"]/g, '')
    : text;
  const parts = plain.split(/[;|\n]/).flatMap((part) => part.trim() || []);
  const entries = parts
    .map((part) => (part.length > 100 ? undefined : (DATE_FIRST.exec(part) ?? DATE_LAST.exec(part))?.groups))
    .filter((entry) => entry !== undefined);
  if (entries.length === 0 || entries.length < parts.length) return undefined;
  const [dateTexts, valueTexts] = [entries.map(({ date = '' }) => date), entries.map(({ value = '' }) => value)];
  const dates = readDates(dateTexts, format.dateOrder);
  const values = kind === 'datedRates' ? readRates(valueTexts) : readAmounts(valueTexts, format.decimalMark);
  return values && dates?.map((date, at) => [date, values[at] ?? NaN]);
}

/** The text that `readDatedList` reads back as the same list, in any region. */
export function datedListCell(list: DatedList, kind: FieldKind): string {
  const written = (value: number): string => (kind === 'datedRates' ? `${shifted(value, 2)}%` : value.toFixed(2));
  return list.map(([date, value]) => `${date}: ${written(value)}`).join('; ');
}
