import { z } from 'zod';
import { quoted } from '../errors.ts';
import { addMonths, type Day, parseDate, tryParseDate } from './calendar.ts';

const TENOR = /^(?:(\d{1,5})D|(\d{1,4})W|(\d{1,4})M|(\d{1,3})Y)$/;
const MOST_MONTHS = 1200;

function tenorParts(text: string): { days: number; months: number } | undefined {
  const match = TENOR.exec(text);
  if (match === null) return undefined;
  const [, days = 0, weeks = 0, months = 0, years = 0] = match;
  const parts = { days: Number(days) + 7 * Number(weeks), months: Number(months) + 12 * Number(years) };
  return parts.months + parts.days / 30.5 <= MOST_MONTHS ? parts : undefined;
}

/** The date that `10D`, `2W`, `6M` or `5Y` names from `today`, clamped to the month's end; a date stands for itself. */
export function tenorDate(today: Day, tenor: string): Day {
  const parts = tenorParts(tenor);
  return parts === undefined ? parseDate(tenor) : addMonths(today, parts.months) + parts.days;
}

export const tenorSchema = z.string().refine((text) => (tenorParts(text) ?? tryParseDate(text)) !== undefined, {
  error: (issue) => `must be a tenor of up to 100 years, such as 2W, 6M or 5Y, or a date, not ${quoted(issue.input)}`,
});

/** In whole years where it can be, as in 5Y and 18M. */
export function monthsAsTenor(months: number): string {
  return months % 12 === 0 ? `${months / 12}Y` : `${months}M`;
}
