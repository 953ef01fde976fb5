import type { Day } from '../dates/calendar.ts';
import type { Curve } from './curve.ts';

/** A curve by date, for dates from today on. */
export type DailyCurve = (date: Day) => number;

const REMEMBERED_DAYS = 366 * 51;

/** A book asks for the same few thousand dates again and again, so each is worked out once. */
export function byDay(valueOn: DailyCurve, today: Day): DailyCurve {
  const values = new Float64Array(REMEMBERED_DAYS);
  return (date) => (date - today < REMEMBERED_DAYS ? (values[date - today] ||= valueOn(date)) : valueOn(date));
}

export function dailyCurve(curve: Curve, today: Day): DailyCurve {
  return byDay((date) => curve((date - today) / 365), today);
}
