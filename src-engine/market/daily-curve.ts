import type { Day } from '../dates/calendar.ts';
import type { Curve } from './curve.ts';

/** A curve by date, for dates from today on. */
export type DailyCurve = (date: Day) => number;

export const REMEMBERED_DAYS = 366 * 51;

/** A book asks for the same few thousand dates again and again, so each is worked out once. */
export function dailyCurve(curve: Curve, today: Day): DailyCurve {
  const values = new Float64Array(REMEMBERED_DAYS);
  return (date) => {
    const days = date - today;
    return days < REMEMBERED_DAYS ? (values[days] ||= curve(days / 365)) : curve(days / 365);
  };
}

const discounts = new WeakMap<Curve, DailyCurve>();

/** It is the same function for as long as the market's curve is. */
export function dailyDiscount({ discount, today }: { readonly discount: Curve; readonly today: Day }): DailyCurve {
  if (!discounts.has(discount)) discounts.set(discount, dailyCurve(discount, today));
  return discounts.get(discount)!;
}
