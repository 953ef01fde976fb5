import { addMonths, type Day, yearsBetween } from '../../dates/calendar.ts';
import type { Tenor } from '../../models/rates/tenor.ts';

/** The steps of a simulation. Every tenor date up to its end is one. */
export interface TimeGrid {
  /** Step 0 is the valuation date. */
  readonly dates: readonly Day[];
  /** In years. */
  readonly times: readonly number[];
  /** For each step, the tenor period that holds it: m with T_m ≤ t < T_{m+1}. Forwards up to m have fixed. */
  readonly periodAt: readonly number[];
}

/** Extra steps, in days into each of the first months: an option's value grows as √t, fastest near today. */
const EARLY_DAYS: readonly (readonly number[])[] = [[1, 2, 3, 5, 8, 12, 17, 23], [10, 20], [15], [15]];

/** The grid whose steps are `dates`, rising from the valuation date. */
export function gridOn(tenor: Tenor, dates: readonly Day[]): TimeGrid {
  const today = tenor.dates[0]!;
  let period = 0;
  const periodAt = dates.map((date) => {
    while (date >= (tenor.dates[period + 1] ?? Infinity)) period++;
    return period;
  });
  return { dates, times: dates.map((date) => yearsBetween(today, date)), periodAt };
}

/** Monthly steps over the first `periods` tenor periods, with finer ones at the start. */
export function monthlyGrid(tenor: Tenor, periods: number): TimeGrid {
  const today = tenor.dates[0]!;
  const dates = [today];
  for (let month = 0; month < periods * tenor.months; month++) {
    const from = addMonths(today, month);
    dates.push(...(EARLY_DAYS[month] ?? []).map((days) => from + days), addMonths(today, month + 1));
  }
  return gridOn(tenor, dates);
}
