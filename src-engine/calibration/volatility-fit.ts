import { addMonths } from '../dates/calendar.ts';
import { tenorDate } from '../dates/tenor.ts';
import { InputError } from '../errors.ts';
import { swapLeg } from '../market/conventions.ts';
import { type FitOptions, fitOptionsOf, type FittedQuote } from '../market/fits.ts';
import type { HullWhiteModel, RateModel } from '../market/rate-model.ts';
import type { ResolvedMarket } from '../market/resolve.ts';
import { checkDisplacement, rateForwardModel } from '../models/rates/forward-model.ts';
import { tenorOf } from '../models/rates/tenor.ts';
import { leastSquares, type Parameter, rootMeanSquare, shareDone } from './least-squares.ts';
import { type ForwardSwap, forwardSwap, normalOfLognormal, swaptionVolatility } from './swaption-approximation.ts';

export interface SwaptionQuote {
  /** A tenor from the valuation date, such as 6M. */
  readonly expiry: string;
  /** The length of the swap. */
  readonly swapMonths: number;
  /** At the money, as a fraction a year. */
  readonly volatility: number;
}

export interface SwaptionQuotes {
  readonly type: 'normal' | 'lognormal';
  /** Lognormal volatilities are of the swap rate plus this. */
  readonly shift: number;
  readonly quotes: readonly SwaptionQuote[];
}

export interface VolatilityFit {
  readonly rateModel: RateModel;
  readonly rmsErrorBp: number;
  readonly maxErrorBp: number;
  /** Every quote that ends within the model's horizon. */
  readonly quotes: FittedQuote[];
}

interface Target {
  readonly quote: Omit<FittedQuote, 'modelBp'>;
  readonly swap: ForwardSwap;
}

/** A family of models: its parameters from several starts, and any pull towards usual values, in basis points. */
interface Family<Name extends string> {
  readonly starts: readonly Readonly<Record<Name, Parameter>>[];
  model(values: Readonly<Record<Name, number>>): RateModel;
  pulls(values: Readonly<Record<Name, number>>): number[];
}

/** What a fit leaves as it is. */
type Grid = Omit<HullWhiteModel, 'type' | 'meanReversion' | 'volatility'>;

const USUAL_DECAY = 0.05;
/** The quotes hardly fix the correlation, so a decay e times the usual one counts as this error, in basis points. */
const PULL = 0.1;

/** `size` is the quotes' mean volatility relative to rate + displacement. With a + d and d above 0, σ is too at both ends. */
function lmmFamily(
  grid: Grid,
  { factors, displacement }: FitOptions,
  size: number,
): Family<'near' | 'far' | 'hump' | 'c' | 'logDecay'> {
  const level = (start: number): Parameter => ({ start, least: 0.01, most: 5 });
  return {
    starts: [0.15, 0.8].map((c) => ({
      near: level(1),
      far: level(0.9),
      hump: { start: 0.1, least: -1, most: 4 },
      c: { start: c, least: 0.02, most: 3 },
      logDecay: { start: 0, least: -4, most: 3 },
    })),
    model: ({ near, far, hump, c, logDecay }) => ({
      type: 'lmm',
      ...grid,
      factors,
      correlationDecay: USUAL_DECAY * Math.exp(logDecay),
      displacement,
      volatility: { a: size * (near - far), b: size * hump * c, c, d: size * far },
    }),
    pulls: ({ logDecay }) => [PULL * logDecay],
  };
}

function hullWhiteFamily(grid: Grid, size: number): Family<'meanReversion' | 'volatility'> {
  return {
    starts: [
      {
        meanReversion: { start: 0.03, least: -0.1, most: 1 },
        volatility: { start: Math.min(size, 0.09), least: 0, most: 0.1 },
      },
    ],
    model: (values) => ({ type: 'hullWhite', ...grid, ...values }),
    pulls: () => [],
  };
}

function targetsOf(
  { market, today, discount }: ResolvedMarket,
  swaptions: SwaptionQuotes,
  options: FitOptions,
): Target[] {
  const tenor = tenorOf(today, market.rateModel);
  const leg = swapLeg(market.currency, market.valuationDate);
  return swaptions.quotes.flatMap(({ expiry, swapMonths, volatility }) => {
    const start = tenorDate(today, expiry);
    const end = addMonths(start, swapMonths);
    if (end > tenor.dates.at(-1)!) return [];
    const swap = forwardSwap(tenor, discount, leg, start, swapMonths);
    const level = swap.rate + swaptions.shift;
    if (swaptions.type === 'lognormal' && level <= 0) {
      throw new InputError(
        `The swap rate of the ${expiry} swaption on ${swapMonths / 12} years is ${(swap.rate * 100).toFixed(2)}%, ` +
          'so it has no lognormal volatility: give the shift that the quotes use, or normal volatilities.',
        'shift',
      );
    }
    const normal = swaptions.type === 'normal' ? volatility : normalOfLognormal(volatility, level, swap.expiry);
    const fitted =
      start >= addMonths(today, options.leastExpiryMonths) && end <= addMonths(today, 12 * options.mostEndYears);
    return [{ quote: { expiry, swapMonths, marketBp: normal * 1e4, fitted }, swap }];
  });
}

/** Fits the rate model to at-the-money swaptions, by least squares on the errors in normal volatility. */
export function fitVolatility(
  resolved: ResolvedMarket,
  swaptions: SwaptionQuotes,
  options = fitOptionsOf(),
  onProgress?: (share: number) => void,
): VolatilityFit {
  const { tenorMonths, horizonYears, measure, scheme, creditScheme, creditState, driver } = resolved.market.rateModel;
  const grid = { tenorMonths, horizonYears, measure, scheme, creditScheme, creditState, driver };
  const tenor = tenorOf(resolved.today, grid);
  const targets = targetsOf(resolved, swaptions, options);
  const fitted = targets.filter(({ quote }) => quote.fitted);
  const needed = options.model === 'lmm' ? 5 : 2;
  if (fitted.length < needed) {
    throw new InputError(
      `The fit needs ${needed} quotes that expire in ${options.leastExpiryMonths} months or more and end within ` +
        `${options.mostEndYears} years, and there are ${fitted.length}.`,
    );
  }

  const volatilitiesBp = (rateModel: RateModel, of: readonly Target[]): number[] => {
    const model = rateForwardModel(rateModel, tenor, resolved.discount);
    checkDisplacement(model, tenor.accruals.length);
    return of.map(({ swap }) => swaptionVolatility(model, swap) * 1e4);
  };
  const errorsBp = (rateModel: RateModel): number[] =>
    volatilitiesBp(rateModel, fitted).map((modelBp, k) => modelBp - fitted[k]!.quote.marketBp);
  const bestOf = <Name extends string>(family: Family<Name>): RateModel => {
    const fits = family.starts.map((start, attempt) =>
      leastSquares(
        start,
        (values) => [
          ...errorsBp(family.model(values)),
          ...family.pulls(values).map((pull) => pull * Math.sqrt(fitted.length)),
        ],
        (round) => onProgress?.((attempt + shareDone(round)) / family.starts.length),
      ),
    );
    return family.model(fits.reduce((best, fit) => (fit.sumOfSquares < best.sumOfSquares ? fit : best)).values);
  };
  const mean = (of: (target: Target) => number): number =>
    fitted.reduce((sum, target) => sum + of(target), 0) / fitted.length;

  const size = mean(({ quote }) => quote.marketBp / 1e4);
  const rateModel =
    options.model === 'lmm'
      ? bestOf(lmmFamily(grid, options, size / mean(({ swap }) => swap.rate + options.displacement)))
      : bestOf(hullWhiteFamily(grid, size));
  const errors = errorsBp(rateModel);
  const modelBp = volatilitiesBp(rateModel, targets);
  return {
    rateModel,
    rmsErrorBp: rootMeanSquare(errors),
    maxErrorBp: Math.max(...errors.map(Math.abs)),
    quotes: targets.map(({ quote }, k) => ({ ...quote, modelBp: modelBp[k]! })),
  };
}
