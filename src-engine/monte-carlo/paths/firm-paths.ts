// The general firm, under the forward measure of its debt's maturity T. There the forward assets F = V/P(t,T) are a
// martingale, dF/F = σ(t)dW + B(T − t)·σ_r·√r dW_r, the boundary is a fixed level of F, and the short rate has drift
// a − (b + σ_r²·B)·r. Every value here is a forward value: times P(0,T), it is today's.
import { bondSensitivity, cirBond } from '../../models/firm/cir.ts';
import { normal } from '../../models/firm/merton.ts';
import type { Firm } from '../../models/firm/terms.ts';
import { brownianNormals, type PathRange } from '../random/brownian.ts';

const STEPS_A_YEAR = 12;
const LEAST_STEPS = 24;
const MOST_STEPS = 240;

export interface BondValue {
  readonly bond: number;
  /** The chance of an early default, or of assets below the debt at maturity. */
  readonly defaulted: number;
}

/** One path. The figures from `logAssets` on hold at the date from which it looks ahead. */
export interface FirmPath {
  /** The chance of not having met the boundary by that date. */
  readonly alive: number;
  readonly logAssets: number;
  readonly shortRate: number;
  /** Of ln F from that date to T, were the short rate to follow its expected course. */
  readonly variance: number;
  /** What the bond ends with, less what it ends with on a twin path whose short rate does follow that course. */
  readonly excess: BondValue;
}

/** The bond's value when the `variance` of ln F to maturity is known, by the method of images. */
export function knownVarianceBond(firm: Firm, logAssets: number, variance: number): BondValue {
  const { debt, boundary } = firm;
  const recovered = boundary - firm.liquidationCost;
  const assets = Math.exp(logAssets);
  if (assets <= boundary) return { bond: recovered, defaulted: 1 };
  const deviation = Math.sqrt(variance);
  const paidAbove = Math.max(debt, boundary);
  const endsAbove = (from: number, level: number, shift = 0): number =>
    normal(Math.log(from / level) / deviation - deviation / 2 + shift);
  const untouched = (value: (from: number) => number): number =>
    boundary === 0 ? value(assets) : value(assets) - (assets / boundary) * value((boundary * boundary) / assets);
  const paid = untouched((from) => endsAbove(from, paidAbove));
  const short = untouched(
    (from) => from * (endsAbove(from, boundary, deviation) - endsAbove(from, paidAbove, deviation)),
  );
  const early = 1 - untouched((from) => endsAbove(from, boundary));
  return { bond: debt * paid + short + recovered * early, defaulted: 1 - paid };
}

/** Steps that land on `date` and on every change of the asset volatility. */
function stepTimes({ years, assetVolatility }: Firm, date: number): number[] {
  const changes = typeof assetVolatility === 'number' ? [] : assetVolatility.map(([end]) => end);
  const marks = [...new Set([0, date, ...changes.filter((end) => end < years), years])].sort((x, y) => x - y);
  const longest = years / Math.min(Math.max(years * STEPS_A_YEAR, LEAST_STEPS), MOST_STEPS);
  const times = marks.slice(1).flatMap((to, index) => {
    const from = marks[index]!;
    const steps = Math.ceil((to - from) / longest);
    return Array.from({ length: steps }, (_, step) => from + ((to - from) * step) / steps);
  });
  return [...times, years];
}

function assetVolatilityAt({ assetVolatility }: Firm, time: number): number {
  if (typeof assetVolatility === 'number') return assetVolatility;
  return (assetVolatility.find(([end]) => time < end) ?? assetVolatility.at(-1)!)[1];
}

interface State {
  logAssets: number;
  shortRate: number;
  alive: number;
  variance: number;
}

/** The paths in `range`, each looking ahead from `date`, in years. */
export function firmPaths(firm: Firm, date: number, seed: number, range: PathRange): FirmPath[] {
  const { correlation, shortRate: cir, debt, boundary } = firm;
  const times = stepTimes(firm, date);
  const steps = times.slice(1).map((to, step) => {
    const length = to - times[step]!;
    const sensitivity = bondSensitivity(cir, firm.years - to + length / 2);
    const reversion = cir.b + cir.volatility ** 2 * sensitivity;
    return {
      root: Math.sqrt(length),
      assetLoading: assetVolatilityAt(firm, to - length / 2),
      rateLoading: sensitivity * cir.volatility,
      kept: Math.exp(-reversion * length),
      inflow: cir.a * (reversion === 0 ? length : -Math.expm1(-reversion * length) / reversion),
    };
  });
  const [assetNormals, otherNormals] = [0, 1].map((factor) =>
    brownianNormals(times, { seed, factor, factors: 2 }, range),
  );
  const logBoundary = Math.log(boundary);
  const apart = Math.sqrt(1 - correlation ** 2);

  const walk = (state: State, path: number, from: number, to: number, rateVolatility: number): State => {
    let { logAssets, shortRate, alive } = state;
    let variance = 0;
    for (let step = from; step < to; step++) {
      const { root, assetLoading, rateLoading, kept, inflow } = steps[step]!;
      const assetShock = assetNormals![step * range.count + path]!;
      const rateShock = correlation * assetShock + apart * otherNormals![step * range.count + path]!;
      const expected = shortRate * kept + inflow;
      const rootRate = Math.sqrt(Math.max((shortRate + expected) / 2, 0));
      const [own, ofRate] = [assetLoading * root, rateLoading * rootRate * root];
      const added = Math.max(own * own + 2 * correlation * own * ofRate + ofRate * ofRate, 1e-18);
      const next = logAssets + own * assetShock + ofRate * rateShock - added / 2;
      // A Brownian bridge between two points above the boundary touches it with chance exp(−2·x₀·x₁/variance).
      const clearance = (2 * (logAssets - logBoundary) * (next - logBoundary)) / added;
      if (next <= logBoundary || logAssets <= logBoundary) alive = 0;
      else if (clearance < 30) alive *= -Math.expm1(-clearance);
      shortRate = expected + rateVolatility * rootRate * root * Math.sqrt(kept) * rateShock;
      logAssets = next;
      variance += added;
    }
    return { logAssets, shortRate, alive, variance };
  };

  const ending = ({ logAssets, alive }: State): BondValue => ({
    bond: alive * Math.min(debt, Math.exp(logAssets)) + (1 - alive) * (boundary - firm.liquidationCost),
    defaulted: logAssets < Math.log(debt) ? 1 : 1 - alive,
  });
  const logAssets = Math.log(firm.assets / cirBond(cir, firm.years));
  const today = { logAssets, shortRate: cir.initial, alive: 1, variance: 0 };
  const split = times.indexOf(date);
  return Array.from({ length: range.count }, (_, path) => {
    const reached = walk(today, path, 0, split, cir.volatility);
    const start = { ...reached, alive: 1 };
    const twin = walk(start, path, split, steps.length, 0);
    const [real, known] = [ending(walk(start, path, split, steps.length, cir.volatility)), ending(twin)];
    const excess = { bond: real.bond - known.bond, defaulted: real.defaulted - known.defaulted };
    return { ...reached, variance: twin.variance, excess };
  });
}
