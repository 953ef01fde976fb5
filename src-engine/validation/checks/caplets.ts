import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import { fourierOptions } from '../../models/jumps/fourier.ts';
import type { ForwardModel } from '../../models/rates/forward-model.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import { exact } from '../../monte-carlo/estimate.ts';
import { priceEuropeans } from '../../monte-carlo/payoffs/european.ts';
import type { Run } from '../../monte-carlo/run.ts';
import { optionOnPeriod } from '../../pricing/instruments/types/rate-options.ts';
import { BASIS_POINTS, type Case, compare, inBasisPoints } from './check.ts';
import { nodeName, nodesNear } from './variants.ts';

const FIXING_YEARS = [1, 5, 10];
const STRIKES = [
  ['low strike', -1],
  ['at the money', 0],
  ['high strike', 1],
] as const;
const QUADRATURE_POINTS = 1000;
/** In basis points of the notional, and as a share of the caplet at the money. */
const [ALLOWANCE, RELATIVE_ALLOWANCE] = [0.01, 0.005];
/** The Fourier price freezes the jump measure at today's rates, so it is itself an approximation. */
const FOURIER_ALLOWANCE = 0.02;

/** √∫σ² dt up to the period's fixing. */
function deviationOf(rates: ForwardModel, period: number): number {
  const width = rates.tenor.times[period]! / QUADRATURE_POINTS;
  let variance = 0;
  for (let point = 0; point < QUADRATURE_POINTS; point++)
    variance += rates.volatility(period, (point + 0.5) * width) ** 2 * width;
  return Math.sqrt(variance);
}

/**
 * E(L − K)⁺ where dL = (scale + slope·(L − L₀))·σ dW and `moneyness` is L₀ − K. It is Black's formula on L shifted to
 * scale ÷ slope, and Bachelier's at slope 0.
 */
function blackCall(moneyness: number, scale: number, slope: number, deviation: number): number {
  const cdf = (x: number): number => normalCdf(x, 0, 1);
  if (deviation === 0 || scale <= slope * moneyness) return Math.max(moneyness, 0);
  if (slope < 1e-6) {
    const d = moneyness / (scale * deviation);
    return moneyness * cdf(d) + (scale * deviation * Math.exp((-d * d) / 2)) / Math.sqrt(2 * Math.PI);
  }
  const [forward, width] = [scale / slope, slope * deviation];
  const d = Math.log(forward / (forward - moneyness)) / width + width / 2;
  return forward * cdf(d) - (forward - moneyness) * cdf(d - width);
}

export function checkCaplets(run: Run): Case[] {
  const { market } = run;
  const { tenor, rates, choices } = modelOf(market);
  const { driver } = market.market.rateModel;
  const slope = 1 - choices.blend;
  const caplets = nodesNear(market, FIXING_YEARS, 1).flatMap((period) => {
    const [forward, accrual] = [rates.initial[period]!, tenor.accruals[period]!];
    const scale = slope * (forward + rates.displacements[period]!) + choices.blend;
    const deviation = deviationOf(rates, period);
    const offsets = STRIKES.map(([, side]) => side * scale * Math.min(deviation, 0.5));
    const annuity = accrual * market.discount(tenor.times[period + 1]!);
    const strikes = offsets.map((offset) => forward + offset);
    const calls = driver
      ? fourierOptions(market, [], period, strikes).caplets
      : offsets.map((offset) => annuity * blackCall(-offset, scale, slope, deviation));
    const values = calls.map((call) => call * BASIS_POINTS);
    return STRIKES.map(([name], at) => ({
      label: `${nodeName(market, period)}, ${name}`,
      option: optionOnPeriod(tenor, period, strikes[at]!, 1),
      expected: values[at]!,
      allowance: ALLOWANCE + (driver ? FOURIER_ALLOWANCE : RELATIVE_ALLOWANCE) * values[1]!,
    }));
  });
  if (caplets.length === 0) return [];
  const options = caplets.map(({ option }) => option);
  const { each } = priceEuropeans(run, options);
  return caplets.map(({ label, expected, allowance }, at) =>
    compare('caplets', label, inBasisPoints(each[at]!), exact(expected), allowance),
  );
}
