// Made-up figures in the layouts that publishers use.
import { parseMarket } from '../../src-engine/market/resolve.ts';
import { buildMarket } from '../../src-main/importers/market/build-market.ts';

export const TODAY = '2026-06-15';

export const OIS_CURVE =
  'term,bid,ask\n6MO,3.69,3.71\n1YR,3.59,3.61\n2YR,3.49,3.51\n5YR,3.59,3.61\n10YR,3.89,3.91\n30YR,4.09,4.11\n';

/**
 * Hull-White with mean reversion 0.04 and volatility 0.01 on a flat 4% curve: Jamshidian's prices from QuantLib 1.29, as
 * normal volatilities in basis points.
 */
export const SWAPTION_MATRIX =
  'expiry,2Y,5Y,10Y\n1Yr,96.753,91.49,84.005\n2Yr,94.869,89.705,82.352\n5Yr,89.592,84.699,77.722\n10Yr,81.864,77.381,70.969\n';

export const TRANSITIONS =
  'Study,,,,\nFrom/to,A,BBB,B,D\nA,90%,8.5%,1.4%,0.1%\nBBB,5%,87%,7%,1%\nB,0%,10%,82.5%,7.5%\n';

/** A market with a flat 4% curve. */
export function flatMarket(changes = {}) {
  return parseMarket({
    valuationDate: TODAY,
    currency: 'USD',
    curve: { type: 'zero', points: [['30Y', 0.04]] },
    rateModel: { type: 'hullWhite', meanReversion: 0.04, volatility: 0.01, horizonYears: 30 },
    credit: { BB: { hazard: [['5Y', 0.03]], recovery: 0.4 } },
    ...changes,
  });
}

/** Builds a market from `{ role: { name: content } }`. */
export function built(files, reading = {}, base?, places?) {
  const sources = Object.entries(files).map(([role, named]) => [
    role,
    Object.entries(named).map(([name, source]) => ({ name, source })),
  ]);
  return buildMarket({
    base,
    places,
    usualDate: TODAY,
    files: Object.fromEntries(sources),
    reading,
    settings: { paths: 1024, seed: 1 },
  });
}

export { workbook as workbookOf } from './tapes.ts';
