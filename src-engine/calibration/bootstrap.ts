import { type Day, yearsBetween } from '../dates/calendar.ts';
import { type DayCount, yearFraction } from '../dates/day-count.ts';
import { tenorDate } from '../dates/tenor.ts';
import { InputError } from '../errors.ts';
import { type Compounding, couponsOf, type FixedLeg, logGrowth } from '../market/conventions.ts';
import { type CurvePoint, logLinearCurve, pointTimes } from '../market/curve.ts';
import { findRoot } from '../pricing/root-search.ts';

/** The fixed rate at which a swap is worth nothing, or a bond is worth its face. */
export interface ParQuote {
  readonly tenor: string;
  /** Of a FRA or a forward swap. Without it, today. */
  readonly start?: Day | undefined;
  readonly rate: number;
  readonly leg: FixedLeg;
}

export type Points = [tenor: string, rate: number][];

/** The zero rates that a market file can hold. */
const ZERO_RATES = { least: -0.2, most: 1 };

/**
 * Continuous zero rates that reprice every quote, with the log of the discount factor linear in between. Each quote
 * solves rate·Σ accrual·P(date) + P(end) = P(start): one curve both projects and discounts.
 */
export function bootstrapZeroRates(today: Day, quotes: readonly ParQuote[]): Points {
  const points = quotes.map(({ tenor, rate }): [string, number] => [tenor, rate]);
  const times = pointTimes(today, points, 'the curve');
  const logs: number[] = [];
  return quotes.map(({ tenor, start = today, rate, leg }, index) => {
    const time = times[index]!;
    const coupons = couponsOf(leg, start, tenorDate(today, tenor));
    const curve = logLinearCurve(times.slice(0, index + 1), logs);
    const overPar = (zeroRate: number): number => {
      logs[index] = -zeroRate * time;
      const annuity = coupons.reduce((sum, { date, accrual }) => sum + accrual * curve(yearsBetween(today, date)), 0);
      return rate * annuity + curve(time) - curve(yearsBetween(today, start));
    };
    const zeroRate = findRoot(overPar, { ...ZERO_RATES, start: rate, slope: -time, tolerance: 1e-14 });
    if (zeroRate === undefined) {
      throw new InputError(
        `No curve fits the ${tenor} quote of ${(rate * 100).toFixed(3)}% after the shorter ones: check it and its unit.`,
      );
    }
    logs[index] = -zeroRate * time;
    return [tenor, zeroRate];
  });
}

/** The US Treasury's yields are bond-equivalent: simple interest on ACT/365 to six months, then half-yearly coupons. */
export function treasuryLeg(today: Day, tenor: string): FixedLeg {
  const isBill = tenorDate(today, tenor) <= tenorDate(today, '6M');
  return isBill ? { frequency: 'annual', dayCount: 'ACT/365F' } : { frequency: 'semiannual', dayCount: '30/360' };
}

/** Zero rates in another convention, as continuous rates on ACT/365. */
export function continuousZeroRates(
  today: Day,
  points: readonly CurvePoint[],
  compounding: Compounding,
  dayCount: DayCount,
): Points {
  const times = pointTimes(today, points, 'the curve');
  return points.map(([tenor, rate], index) => {
    const years = yearFraction(dayCount, today, tenorDate(today, tenor));
    return [tenor, logGrowth(rate, compounding, years) / times[index]!];
  });
}

export function zeroRatesOfDiscounts(today: Day, points: readonly CurvePoint[]): Points {
  const times = pointTimes(today, points, 'the curve');
  return points.map(([tenor, factor], index) => {
    if (factor <= 0) throw new InputError(`The discount factor at ${tenor} is ${factor}, and must be above 0.`);
    return [tenor, -Math.log(factor) / times[index]!];
  });
}
