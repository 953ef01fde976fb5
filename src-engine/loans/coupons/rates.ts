import { addMonths, type Day } from '../../dates/calendar.ts';
import type { Accrual } from '../payment-dates.ts';
import type { Terms } from '../terms.ts';
import type { Floating } from './rate-terms.ts';

/** What a market expects of an index. */
export interface IndexProjection {
  readonly today: Day;
  /** Today's forward for a fixing on a date from today on, its basis included. */
  readonly rateOn: (date: Day) => number;
  readonly notices: readonly string[];
}

/** Finds a market's index for a loan that pays every `periodMonths`, or throws an `InputError`. */
export type Indices = (name: string, periodMonths: number) => IndexProjection;

/** The rate of one or more periods in a row, which share the object. */
export interface Coupon {
  /** Known, or as today's forward index projects it. */
  readonly rate: number;
  /** For a rate that is still to be set: the day on which the index is read, and the most that the rate may move. */
  readonly reset: { readonly date: Day; readonly largestMove: number } | undefined;
}

const within = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** Index plus spread, held first within `largestMove` of the `previous` rate, and then within the floor and cap. */
export function resetRate(
  { spread, floor, cap }: Floating,
  index: number,
  previous = 0,
  largestMove = Infinity,
): number {
  return within(within(index + spread, previous - largestMove, previous + largestMove), floor, cap);
}

function steppedCoupons({ rate, steps }: Terms, accruals: readonly Accrual[]): Coupon[] {
  let coupon = { rate, reset: undefined };
  let next = 0;
  return accruals.map(({ start }) => {
    while (next < steps.length && steps[next]!.date <= start) coupon = { rate: steps[next++]!.value, reset: undefined };
    return coupon;
  });
}

function floatingCoupons(
  rate: number,
  floating: Floating,
  accruals: readonly Accrual[],
  { today, rateOn }: IndexProjection,
): Coupon[] {
  const { firstReset, resetMonths, firstCap, periodicCap, floor, cap } = floating;
  const coupons: Coupon[] = [];
  let coupon: Coupon = { rate, reset: undefined };
  let resets = 0;
  let nextReset = firstReset;
  for (const { start } of accruals) {
    if (nextReset <= start && start > today) {
      const largestMove = resets === 0 ? firstCap : periodicCap;
      const reset = floor === cap ? undefined : { date: start, largestMove };
      coupon = { rate: resetRate(floating, rateOn(start), coupon.rate, largestMove), reset };
    }
    while (nextReset <= start) nextReset = addMonths(firstReset, ++resets * resetMonths);
    coupons.push(coupon);
  }
  return coupons;
}

/** One for each period. Without a `projection`, an indexed loan keeps its rate. */
export function couponsOf(terms: Terms, accruals: readonly Accrual[], projection?: IndexProjection): Coupon[] {
  const { rate, floating } = terms;
  return floating && projection
    ? floatingCoupons(rate, floating, accruals, projection)
    : steppedCoupons(terms, accruals);
}

/** The same `coupons` under another projection of their index. */
export function reprojected(
  { rate, floating }: Terms,
  coupons: readonly Coupon[],
  { rateOn }: IndexProjection,
): Coupon[] {
  let last: Coupon = { rate, reset: undefined };
  return coupons.map((coupon) => {
    const { reset } = coupon;
    if (reset === undefined) last = coupon;
    else if (reset !== last.reset)
      last = { rate: resetRate(floating!, rateOn(reset.date), last.rate, reset.largestMove), reset };
    return last;
  });
}

/** Whether a reset has changed the rate by `today`. One at the start only set it. */
export function hasReset({ floating, start }: Terms, accruals: readonly Accrual[], today: Day): boolean {
  if (floating === undefined) return false;
  const { firstReset, resetMonths } = floating;
  const first = firstReset > start ? firstReset : addMonths(start, resetMonths);
  return (accruals.find((accrual) => accrual.start >= first)?.start ?? Infinity) <= today;
}
