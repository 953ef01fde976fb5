import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import { addMonths, type Day, yearsBetween } from '../dates/calendar.ts';
import { couponsOf, type FixedLeg } from '../market/conventions.ts';
import type { Curve } from '../market/curve.ts';
import type { ForwardModel } from '../models/rates/forward-model.ts';
import type { Tenor } from '../models/rates/tenor.ts';

/** The swap that an at-the-money swaption delivers, on today's curve. */
export interface ForwardSwap {
  /** In years. */
  readonly expiry: number;
  readonly rate: number;
  /** Today's value of receiving a rate of 1. */
  readonly annuity: number;
  /** The first tenor period that the swap touches. */
  readonly firstPeriod: number;
  /** From that period on: ∂rate/∂Lᵢ. */
  readonly slopes: readonly number[];
}

/** S = (P(start) − P(end))/A. A bond to T moves by ∂ln P/∂Lᵢ = −(the part of period i before T)/(1 + δᵢLᵢ). */
export function forwardSwap(tenor: Tenor, discount: Curve, leg: FixedLeg, start: Day, months: number): ForwardSwap {
  const today = tenor.dates[0]!;
  const expiry = yearsBetween(today, start);
  const coupons = couponsOf(leg, start, addMonths(start, months)).map(({ date, accrual }) => {
    const time = yearsBetween(today, date);
    return { time, value: accrual * discount(time) };
  });
  const end = coupons.at(-1)!.time;
  const annuity = coupons.reduce((sum, { value }) => sum + value, 0);
  const rate = (discount(expiry) - discount(end)) / annuity;

  const firstPeriod = tenor.times.findLastIndex((time) => time <= expiry);
  const slopes: number[] = [];
  for (let i = firstPeriod; i < tenor.accruals.length && tenor.times[i]! < end; i++) {
    const [from, to] = [tenor.times[i]!, tenor.times[i + 1]!];
    const before = (time: number): number => Math.min(Math.max(time, from), to) - from;
    const ofCoupons = coupons.reduce((sum, { time, value }) => sum + value * before(time), 0);
    const ofEnds = discount(end) * before(end) - discount(expiry) * before(expiry);
    slopes.push(((ofEnds + rate * ofCoupons) / annuity) * (discount(to) / discount(from)));
  }
  return { expiry, rate, annuity, firstPeriod, slopes };
}

/** The normal volatility that gives the same at-the-money price as a lognormal one on `level`: the rate plus any shift. */
export function normalOfLognormal(volatility: number, level: number, expiry: number): number {
  return level * (2 * normalCdf((volatility * Math.sqrt(expiry)) / 2, 0, 1) - 1) * Math.sqrt((2 * Math.PI) / expiry);
}

const GAUSS_LEGENDRE = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
] as const;

/**
 * Times and weights for ∫ dt up to `expiry`. Panels break at `lastFixing`, where a rate stops moving, and then double
 * in length going back, since volatility changes fastest close to a fixing.
 */
function quadrature(expiry: number, lastFixing: number): (readonly [time: number, weight: number])[] {
  const edges = lastFixing < expiry ? [expiry, lastFixing] : [expiry];
  for (let length = 1; edges.at(-1)! > 0; length *= 2) edges.push(Math.max(edges.at(-1)! - length, 0));
  return edges.slice(1).flatMap((from, k) => {
    const length = edges[k]! - from;
    return GAUSS_LEGENDRE.map(([at, weight]) => [from + at * length, weight * length] as const);
  });
}

/**
 * The model's at-the-money normal volatility of a swap rate, with slopes and rates frozen at today's (Rebonato's
 * approximation, with Hull and White's exact slopes): variance = ∫ |Σᵢ ∂S/∂Lᵢ·(Lᵢ + displacement)·σᵢ(t)·eᵢ|² dt. The
 * swap rate is then taken to be displaced lognormal, like the forwards.
 */
export function swaptionVolatility(model: ForwardModel, { expiry, firstPeriod, slopes }: ForwardSwap): number {
  const { tenor, initial, displacements, directions, factors } = model;
  const levels = slopes.map((slope, k) => slope * (initial[firstPeriod + k]! + displacements[firstPeriod + k]!));
  const loading = new Float64Array(factors);
  let variance = 0;
  for (const [time, weight] of quadrature(expiry, tenor.times[firstPeriod]!)) {
    loading.fill(0);
    for (let k = time < tenor.times[firstPeriod]! ? 0 : 1; k < levels.length; k++) {
      const size = levels[k]! * model.volatility(firstPeriod + k, time);
      const direction = directions[firstPeriod + k]!;
      for (let factor = 0; factor < factors; factor++) loading[factor]! += size * direction[factor]!;
    }
    for (const part of loading) variance += weight * part * part;
  }
  const level = levels.reduce((sum, part) => sum + part, 0);
  return normalOfLognormal(Math.sqrt(variance / expiry) / level, level, expiry);
}
