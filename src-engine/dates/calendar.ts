import { z } from 'zod';
import { InputError, quoted } from '../errors.ts';

/** A calendar date, as whole days since 1970-01-01. */
export type Day = number;

export interface CivilDate {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
}

export const FIRST_YEAR = 1900;
export const LAST_YEAR = 2199;

const MS_PER_DAY = 86_400_000;
const DAYS_PER_MONTH = 30.436875;

/** Schedules run a century either side of a date that was given, so the table of month starts does too. */
const TABLE_YEAR = FIRST_YEAR - 110;
const MONTH_STARTS = Int32Array.from(
  { length: (LAST_YEAR + 220 - TABLE_YEAR) * 12 },
  (_, index) => Date.UTC(TABLE_YEAR, index, 1) / MS_PER_DAY,
);

function monthStart(index: number): Day {
  const start = MONTH_STARTS[index];
  if (start === undefined) throw new InputError(`Dates must lie between ${FIRST_YEAR} and ${LAST_YEAR}.`);
  return start;
}

function monthIndex(date: Day): number {
  const guess = Math.floor((date - monthStart(0)) / DAYS_PER_MONTH);
  if (date < monthStart(guess)) return guess - 1;
  return date < monthStart(guess + 1) ? guess : guess + 1;
}

export function toCivil(date: Day): CivilDate {
  const index = monthIndex(date);
  return { year: TABLE_YEAR + Math.floor(index / 12), month: (index % 12) + 1, day: date - monthStart(index) + 1 };
}

/** The date, or undefined if the calendar has no such day or its year is out of range. */
export function fromCivil(year: number, month: number, day: number): Day | undefined {
  if (!(year >= FIRST_YEAR && year <= LAST_YEAR && month >= 1 && month <= 12 && day >= 1)) return undefined;
  const index = (year - TABLE_YEAR) * 12 + month - 1;
  const date = monthStart(index) + day - 1;
  return date < monthStart(index + 1) ? date : undefined;
}

export function startOfYear(year: number): Day {
  return monthStart((year - TABLE_YEAR) * 12);
}

export function isMonthEnd(date: Day): boolean {
  return date + 1 === monthStart(monthIndex(date) + 1);
}

/** The same day of the month `months` later, or that month's last day if it is shorter. */
export function addMonths(date: Day, months: number): Day {
  const index = monthIndex(date);
  return Math.min(monthStart(index + months) + date - monthStart(index), monthStart(index + months + 1) - 1);
}

/** As `addMonths`, but a month's last day leads to last days: the rule for payment dates. */
export function rollMonths(date: Day, months: number): Day {
  return isMonthEnd(date) ? addMonths(date + 1, months) - 1 : addMonths(date, months);
}

/** Day `day` of the month that is `months` after that of `date`, or that month's last day if it is shorter. */
export function dayOfLaterMonth(date: Day, months: number, day: number): Day {
  const index = monthIndex(date) + months;
  return Math.min(monthStart(index) + day - 1, monthStart(index + 1) - 1);
}

/** The months that have passed in full from `from` to `to`. */
export function wholeMonths(from: Day, to: Day): number {
  const months = monthIndex(to) - monthIndex(from);
  return addMonths(from, months) <= to ? months : months - 1;
}

/** The fewest whole months that, rolled from `from`, reach or pass `to`. */
export function monthsToReach(from: Day, to: Day): number {
  const months = monthIndex(to) - monthIndex(from);
  return rollMonths(from, months) >= to ? months : months + 1;
}

/** Model time: days ÷ 365. */
export function yearsBetween(from: Day, to: Day): number {
  return (to - from) / 365;
}

/** Reads `YYYY-MM-DD`; undefined for anything else. */
export function tryParseDate(text: string): Day | undefined {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return undefined;
  return fromCivil(Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8)));
}

function dateComplaint(text: unknown): string {
  return `must be a date from ${FIRST_YEAR} to ${LAST_YEAR} written YYYY-MM-DD, not ${quoted(text)}`;
}

export function parseDate(text: string, field?: string): Day {
  const date = tryParseDate(text);
  if (date === undefined) throw new InputError(`${field ?? 'This'} ${dateComplaint(text)}.`, field);
  return date;
}

export function formatDate(date: Day): string {
  const { year, month, day } = toCivil(date);
  return `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}

export const isoDateSchema = z
  .string()
  .refine((text) => tryParseDate(text) !== undefined, { error: (issue) => dateComplaint(issue.input) });
