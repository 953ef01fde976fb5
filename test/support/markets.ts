import { illustrativeMarket } from '../../src-engine/market/illustrative.ts';

export const TODAY = '2026-12-21';

export const HULL_WHITE_MARKET = {
  valuationDate: TODAY,
  currency: 'USD',
  curve: {
    type: 'zero',
    points: [
      ['3M', 0.041],
      ['1Y', 0.039],
      ['2Y', 0.0375],
      ['5Y', 0.038],
      ['10Y', 0.041],
      ['30Y', 0.044],
    ],
  },
  rateModel: { type: 'hullWhite', meanReversion: 0.03, volatility: 0.009 },
  credit: {
    RISKFREE: { hazard: [['1Y', 0]] },
    ZERO: {
      hazard: [
        ['2Y', 0.01],
        ['10Y', 0.02],
      ],
    },
    BBB: {
      hazard: [
        ['1Y', 0.008],
        ['5Y', 0.014],
        ['10Y', 0.02],
      ],
      recovery: 0.45,
      margin: 0.004,
    },
    B: {
      hazard: [
        ['1Y', 0.05],
        ['5Y', 0.065],
      ],
      recovery: 0.3,
    },
  },
};

/** Indices with no assumed basis, to add to a market. */
export const INDICES = {
  SOFR1M: { tenorMonths: 1 },
  SOFR3M: { tenorMonths: 3 },
  SOFR6M: { tenorMonths: 6 },
  PRIME: { tenorMonths: 1, basis: 0.031 },
  CMT1Y: { tenorMonths: 12 },
  CMT5Y: { tenorMonths: 60 },
};

/** The same curves, with three rate factors and a random spread for each rating. */
export const THREE_FACTOR_MARKET = {
  ...HULL_WHITE_MARKET,
  rateModel: {
    type: 'lmm',
    factors: 3,
    correlationDecay: 0.05,
    displacement: 0.1,
    volatility: { a: 0.022, b: 0.007, c: 0.44, d: 0.052 },
  },
  credit: Object.fromEntries(
    Object.entries(HULL_WHITE_MARKET.credit).map(([name, credit]) => [
      name,
      name === 'RISKFREE' ? credit : { ...credit, volatility: 0.4, meanReversion: 0.1 },
    ]),
  ),
};

/**
 * Three factors, as `loanwright market --swaptions` fits them to the SOFR swaptions of 18 March 2026 (Bloomberg's quotes, from
 * no-322/bermudan-swaption-pricing), on that day's zero rates. The ratings and their random spreads are the illustrative ones.
 */
export const SOFR_MARKET = {
  valuationDate: TODAY,
  currency: 'USD',
  curve: {
    type: 'zero',
    points: [
      ['3M', 0.03732],
      ['1Y', 0.03673],
      ['2Y', 0.03575],
      ['3Y', 0.03521],
      ['5Y', 0.03541],
      ['7Y', 0.03636],
      ['10Y', 0.03793],
      ['15Y', 0.04031],
      ['20Y', 0.04144],
      ['30Y', 0.04075],
    ],
  },
  rateModel: {
    type: 'lmm',
    factors: 3,
    correlationDecay: 0.00926,
    displacement: 0.5,
    volatility: { a: 0.005155, b: -0.0000014, c: 0.1637, d: 0.013135 },
  },
  credit: illustrativeMarket(TODAY).credit,
};

/** Three rate factors and random spreads on a half-yearly tenor: the market of the brute-force figures in the tests. */
export const CREDIT_MARKET = {
  valuationDate: TODAY,
  currency: 'EUR',
  curve: {
    type: 'zero',
    points: [
      ['6M', 0.025],
      ['1Y', 0.024],
      ['2Y', 0.0255],
      ['5Y', 0.0285],
      ['10Y', 0.03],
    ],
  },
  rateModel: {
    type: 'lmm',
    tenorMonths: 6,
    horizonYears: 10,
    volatility: { a: 0.02, b: 0.03, c: 0.25, d: 0.15 },
    displacement: 0.02,
    correlationDecay: 0.2,
    factors: 3,
  },
  credit: {
    BB: {
      hazard: [
        ['2Y', 0.015],
        ['10Y', 0.02],
      ],
      volatility: 0.45,
    },
    BANK: { hazard: [['10Y', 0.006]], recovery: 0.4, volatility: 0.3 },
    B: {
      hazard: [
        ['3Y', 0.04],
        ['10Y', 0.05],
      ],
      recovery: 0.4,
      volatility: 0.6,
      meanReversion: 0.15,
      margin: 0.005,
    },
  },
};

const LADDER = { AAA: 0.001, AA: 0.002, A: 0.005, BBB: 0.014, BB: 0.03, B: 0.06, CCC: 0.15 };

/** Seven ratings with random spreads, whose borrowers move at a tenth a year to each neighbour. */
export const MIGRATION_MARKET = {
  ...THREE_FACTOR_MARKET,
  credit: Object.fromEntries(
    Object.entries(LADDER).map(([name, hazard]) => [
      name,
      { hazard: [['1Y', hazard]], recovery: 0.4, volatility: 0.4, meanReversion: 0.1 },
    ]),
  ),
  migration: {
    ratings: Object.keys(LADDER),
    oneYear: Object.values(LADDER).map((hazard, from, all) => {
      const moves = all.map((_, to) => (Math.abs(to - from) === 1 ? 0.1 : 0));
      return [...moves.with(from, 1 - hazard - moves.reduce((sum, move) => sum + move)), hazard];
    }),
  },
};

export function withRateModel(market, changes) {
  return { ...market, rateModel: { ...market.rateModel, ...changes } };
}
