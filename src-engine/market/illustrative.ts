import type { Bank } from './bank.ts';
import type { Credit } from './credit.ts';
import type { Market, MarketPart } from './market.ts';
import type { LmmModel } from './rate-model.ts';

// Every figure in this file is made up. They are of a plausible size, and are nobody's quotes.

export const ILLUSTRATIVE_SOURCE = 'Made-up figures that come with Loanwright.';

const ILLUSTRATIVE_CURVE: Market['curve'] = {
  type: 'zero',
  points: [
    ['3M', 0.038],
    ['6M', 0.0374],
    ['1Y', 0.0368],
    ['2Y', 0.0366],
    ['3Y', 0.037],
    ['5Y', 0.0382],
    ['7Y', 0.0395],
    ['10Y', 0.041],
    ['20Y', 0.0435],
    ['30Y', 0.044],
  ],
};

/** With rates near 4%, a five-year swap rate moves by about 90 bp a year. */
export const ILLUSTRATIVE_RATE_MODEL: LmmModel = {
  type: 'lmm',
  tenorMonths: 3,
  horizonYears: 50,
  factors: 3,
  correlationDecay: 0.05,
  displacement: 0.1,
  volatility: { a: 0.02, b: 0.007, c: 0.4, d: 0.053 },
};

const HAZARD_TENORS = ['1Y', '3Y', '5Y', '10Y'];

function rating(hazards: readonly number[], recovery: number, volatility: number, margin: number): Credit {
  const hazard = hazards.map((intensity, index): [string, number] => [HAZARD_TENORS[index]!, intensity]);
  return { hazard, recovery, volatility, meanReversion: 0.1, margin };
}

const ILLUSTRATIVE_CREDIT: Market['credit'] = {
  AAA: rating([0.002, 0.003, 0.004, 0.005], 0.5, 0.35, 0.003),
  AA: rating([0.004, 0.0055, 0.007, 0.008], 0.5, 0.35, 0.003),
  A: rating([0.007, 0.009, 0.011, 0.013], 0.45, 0.35, 0.0035),
  BBB: rating([0.012, 0.016, 0.02, 0.023], 0.45, 0.4, 0.004),
  BB: rating([0.026, 0.032, 0.037, 0.04], 0.4, 0.4, 0.005),
  B: rating([0.052, 0.058, 0.062, 0.064], 0.4, 0.4, 0.006),
  CCC: rating([0.14, 0.13, 0.12, 0.11], 0.35, 0.4, 0.008),
};

/** It has no upfront cost, since no one amount suits every currency and size of loan. */
export const ILLUSTRATIVE_BANK: Bank = {
  fundingSpread: [
    ['1Y', 0.001],
    ['10Y', 0.003],
  ],
  runningCost: 0.002,
  upfrontCost: 0,
  taxRate: 0.21,
  capitalRatio: 0.1,
  riskWeight: 1,
  hurdle: 0.1,
  illustrative: true,
};

/** A whole market of made-up figures, each part marked as such. The caller may change it freely. */
export function illustrativeMarket(valuationDate: string, currency = 'USD'): Market {
  const illustrative: MarketPart[] = ['curve', 'rateModel', 'credit'];
  return structuredClone({
    valuationDate,
    currency,
    curve: ILLUSTRATIVE_CURVE,
    rateModel: ILLUSTRATIVE_RATE_MODEL,
    credit: ILLUSTRATIVE_CREDIT,
    illustrative,
    sources: Object.fromEntries(illustrative.map((part) => [part, ILLUSTRATIVE_SOURCE])),
  });
}
