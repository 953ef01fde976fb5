import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { cirBond, type ShortRate } from '../models/firm/cir.ts';
import type { Firm } from '../models/firm/terms.ts';
import type { Progress } from '../monte-carlo/run.ts';
import type { Settings } from '../monte-carlo/settings.ts';
import { priceFirmBond } from '../pricing/instruments/firm-bond.ts';
import { rootMeanSquare } from './least-squares.ts';

/** The price of 1 due after `years`. */
export interface BondPrice {
  readonly years: number;
  readonly price: number;
}

export interface BondFit {
  readonly bonds: readonly (BondPrice & { readonly fitted: number })[];
  /** The root mean square of fitted ÷ price − 1. */
  readonly error: number;
}

function fitOf(prices: readonly BondPrice[], priceAt: (years: number) => number): BondFit {
  const bonds = prices.map((bond) => ({ ...bond, fitted: priceAt(bond.years) }));
  return { bonds, error: rootMeanSquare(bonds.map(({ price, fitted }) => fitted / price - 1)) };
}

/** A curve says little about the volatility, which can trade places with the reversion: so the search starts often. */
const STARTS = [0.05, 0.3, 1.5].flatMap((b) => [0.03, 0.2].map((volatility) => ({ b, volatility })));
const MOST_VOLATILITY = 0.5;

/** CIR's a, b and σ from risk-free bond prices, by least squares on relative errors, given today's short rate. */
export function fitShortRate(
  prices: readonly BondPrice[],
  initial: number,
  onProgress?: Progress,
): BondFit & { readonly shortRate: ShortRate } {
  // Prices depend on σ through σ², whose slope does not vanish at 0.
  const modelOf = ([a = 0, b = 0, variance = 0]: readonly number[]): ShortRate => ({
    initial,
    a,
    b,
    volatility: Math.sqrt(variance),
  });
  const longest = prices.at(-1)!;
  const longRate = Math.max(-Math.log(longest.price) / longest.years, 0.001);
  const fits = STARTS.map(({ b, volatility }, start) => {
    const { parameterValues } = levenbergMarquardt(
      { x: prices.map((_, index) => index), y: prices.map(() => 1e4) },
      (values) => (index) => (1e4 * cirBond(modelOf(values), prices[index]!.years)) / prices[index]!.price,
      {
        initialValues: [b * longRate, b, volatility ** 2],
        minValues: [0, 0, 0],
        maxValues: [5, 20, MOST_VOLATILITY ** 2],
        gradientDifference: 1e-8,
        maxIterations: 400,
        errorTolerance: 1e-12,
      },
    );
    onProgress?.((start + 1) / STARTS.length);
    const shortRate = modelOf(parameterValues);
    return { shortRate, ...fitOf(prices, (years) => cirBond(shortRate, years)) };
  });
  return fits.reduce((best, fit) => (fit.error < best.error ? fit : best));
}

const SCAN = [-1, -0.5, 0, 0.5, 1];
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Enough to narrow the correlation to 0.001. */
const NARROWINGS = 14;

/** The correlation with which the firm's bond ÷ debt, at each maturity, best meets `prices`; on common random numbers. */
export function fitCorrelation(
  firm: Firm,
  prices: readonly BondPrice[],
  settings: Settings,
  onProgress?: Progress,
): BondFit & { readonly correlation: number } {
  const tried: (BondFit & { correlation: number })[] = [];
  const at = (correlation: number): (typeof tried)[number] => {
    const fit = fitOf(
      prices,
      (years) => priceFirmBond({ ...firm, years, correlation }, { settings }).value / firm.debt,
    );
    tried.push({ ...fit, correlation });
    onProgress?.(tried.length / (SCAN.length + 2 + NARROWINGS));
    return tried.at(-1)!;
  };
  const best = (): (typeof tried)[number] => tried.reduce((least, fit) => (fit.error < least.error ? fit : least));

  SCAN.forEach(at);
  let [low, high] = [Math.max(best().correlation - 0.5, -1), Math.min(best().correlation + 0.5, 1)];
  let [left, right] = [at(high - GOLDEN * (high - low)), at(low + GOLDEN * (high - low))];
  for (let round = 0; round < NARROWINGS; round++) {
    if (left.error < right.error) {
      high = right.correlation;
      [left, right] = [at(high - GOLDEN * (high - low)), left];
    } else {
      low = left.correlation;
      [left, right] = [right, at(low + GOLDEN * (high - low))];
    }
  }
  return best();
}
