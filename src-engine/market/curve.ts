import { z } from 'zod';
import { type Day, yearsBetween } from '../dates/calendar.ts';
import { tenorDate, tenorSchema } from '../dates/tenor.ts';
import { InputError } from '../errors.ts';

/** Discount factors or survival probabilities by model time, in years. It is 1 at time 0. */
export type Curve = (years: number) => number;

export type CurvePoint = readonly [tenor: string, rate: number];

const MOST_POINTS = 2000;

/** A list of tenors, each with a rate from `least` to `most`. */
export function pointsSchema(least: number, most: number): z.ZodArray<z.ZodTuple<[z.ZodString, z.ZodNumber], null>> {
  return z
    .array(z.tuple([tenorSchema, z.number().min(least).max(most)]))
    .min(1)
    .max(MOST_POINTS);
}

export const zeroCurveSchema = z.strictObject({ type: z.literal('zero'), points: pointsSchema(-0.2, 1) });

/**
 * The curve whose logarithm is 0 at time 0, passes through each of `logs` at `times` (rising, and above 0), is linear
 * in between, and keeps its last slope.
 */
export function logLinearCurve(times: readonly number[], logs: readonly number[]): Curve {
  return (years) => {
    let [low, high] = [0, times.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (times[middle]! < years) low = middle + 1;
      else high = middle;
    }
    const fromTime = low === 0 ? 0 : times[low - 1]!;
    const fromLog = low === 0 ? 0 : logs[low - 1]!;
    return Math.exp(fromLog + ((logs[low]! - fromLog) * (years - fromTime)) / (times[low]! - fromTime));
  };
}

/** Linear between `values` at `times`, which rise, and flat beyond them. */
export function interpolated(times: readonly number[], values: readonly number[], time: number): number {
  const after = times.findIndex((each) => each >= time);
  if (after <= 0) return values.at(after)!;
  const share = (time - times[after - 1]!) / (times[after]! - times[after - 1]!);
  return values[after - 1]! + share * (values[after]! - values[after - 1]!);
}

/** The model times of `points`, which must rise from after `today`. `field` names them in an error. */
export function pointTimes(today: Day, points: readonly CurvePoint[], field: string): number[] {
  let previous = { name: 'the valuation date', date: today };
  return points.map(([tenor]) => {
    const date = tenorDate(today, tenor);
    if (date <= previous.date) throw new InputError(`In ${field}, ${tenor} must come after ${previous.name}.`, field);
    previous = { name: tenor, date };
    return yearsBetween(today, date);
  });
}

/** Discount factors from continuously compounded zero rates. */
export function discountCurve(today: Day, points: readonly CurvePoint[]): Curve {
  const times = pointTimes(today, points, 'curve.points');
  return logLinearCurve(
    times,
    points.map(([, rate], index) => -rate * times[index]!),
  );
}

/** Survival probabilities from the default intensity up to each point. */
export function survivalCurve(today: Day, hazard: readonly CurvePoint[], field = 'hazard'): Curve {
  const times = pointTimes(today, hazard, field);
  let log = 0;
  return logLinearCurve(
    times,
    hazard.map(([, intensity], index) => (log -= intensity * (times[index]! - (times[index - 1] ?? 0)))),
  );
}

/** The continuously compounded rate from `from` to `to` years; with `from` 0, the zero rate. */
export function continuousRate(curve: Curve, from: number, to: number): number {
  return Math.log(curve(from) / curve(to)) / (to - from);
}
