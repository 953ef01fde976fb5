import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import { describe, expect, test } from 'vitest';
import { jumpRule } from '../../../src-engine/models/jumps/nig.ts';
import { chainMarket, JUMPS, RATE, yearsTo } from '../../support/migration.ts';
import { priced } from '../../support/pricing.ts';

const caplet = { type: 'caplet', notional: 1e6, fixing: '2029-12-21' };
const jumping = (driver, changes = {}) => chainMarket({ migration: undefined, rateModel: { driver, ...changes } });

/** Black's price of `caplet`, with the displacement and the volatility of `chainMarket`. */
function black(strike) {
  const [fixing, end] = [yearsTo(36), yearsTo(39)];
  const forward = Math.expm1(RATE * (end - fixing)) / (end - fixing) + 0.02;
  const deviation = 0.15 * Math.sqrt(fixing);
  const d1 = Math.log(forward / (strike + 0.02)) / deviation + deviation / 2;
  const call = forward * normalCdf(d1, 0, 1) - (strike + 0.02) * normalCdf(d1 - deviation, 0, 1);
  return 1e6 * (end - fixing) * Math.exp(-RATE * end) * call;
}

test.each([
  ['alone', { type: 'nig', alpha: 5000, beta: 0, delta: 5000 }],
  ['beside a Brownian part', { type: 'nig', alpha: 5000, beta: -20, delta: 1800, diffusion: 0.8 }],
])('a driver close to Brownian gives Black’s prices, %s', (_, driver) => {
  for (const strike of [0.03, 0.04, 0.06]) {
    const { value, standardError } = priced(jumping(driver), { ...caplet, strike }, 8192);
    expect(Math.abs(value - black(strike))).toBeLessThan(3 * standardError + 0.002 * black(strike));
    expect(standardError).toBeLessThan(5);
    expect(priced(jumping(driver), { ...caplet, type: 'fourierCaplet', strike }).value / black(strike)).toBeCloseTo(
      1,
      3,
    );
  }
});

describe('the last forward rate, an exponential Lévy process,', () => {
  const market = chainMarket({
    currency: 'EUR',
    curve: {
      type: 'zero',
      points: [
        ['6M', 0.025],
        ['1Y', 0.024],
        ['2Y', 0.0255],
      ],
    },
    rateModel: {
      tenorMonths: 6,
      horizonYears: 2,
      factors: 1,
      displacement: 0,
      volatility: { a: 0, b: 0, c: 0, d: 0.3 },
      driver: { type: 'nig', alpha: 2, beta: -0.6, delta: 1.5 },
    },
    migration: undefined,
  });

  // By numerical integration of the payoff against the normal inverse Gaussian density.
  test.each([
    [0.015, 5882.70228],
    [0.027, 1697.93786],
    [0.05, 62.0906905],
  ])('has the density’s caplet at a strike of %f', (strike, expected) => {
    const terms = { ...caplet, fixing: '2028-06-21', strike };
    expect(priced(market, { ...terms, type: 'fourierCaplet' }).value).toBeCloseTo(expected, 1);
    const { value, standardError } = priced(market, terms, 32_768);
    expect(Math.abs(value - expected)).toBeLessThan(3 * standardError + 3);
  });
});

describe('the Fourier price agrees with simulation', () => {
  const expectAgreement = (simulated, fourier) => {
    expect(simulated.standardError).toBeLessThan(0.02 * fourier.value);
    expect(Math.abs(simulated.value - fourier.value)).toBeLessThan(3 * simulated.standardError + 0.005 * fourier.value);
  };

  test.each([0.03, 0.045, 0.06])('for the risk-free rate at a strike of %f', (strike) => {
    const market = jumping({ ...JUMPS, delta: 5, diffusion: 0.6 });
    expectAgreement(
      priced(market, { ...caplet, strike }, 16_384),
      priced(market, { ...caplet, type: 'fourierCaplet', strike }),
    );
  });

  test.each([
    ['A', 0.045],
    ['B', 0.13],
  ])('for the rate of %s without migration', (rating, strike) => {
    const market = chainMarket({ credit: { volatility: 0.3, meanReversion: 0.1 }, rateModel: { driver: JUMPS } });
    const cap = { type: 'ratedCap', notional: 1e6, start: '2029-12-21', maturity: '2030-03-21', migrates: false };
    expectAgreement(
      priced(market, { ...cap, rating, strike }, 16_384),
      priced(market, { ...caplet, type: 'fourierCaplet', rating, strike }),
    );
  });
});

test('the quadrature over jump sizes gives the cumulant’s closed form', () => {
  const { alpha, beta, delta } = JUMPS;
  const gamma = Math.sqrt(alpha ** 2 - beta ** 2);
  for (const u of [-4, 0.5, 4]) {
    const { sizes, weights } = jumpRule(JUMPS, u);
    const sum = sizes.reduce((all, x, node) => all + weights[node] * (Math.expm1(u * x) - u * x), 0);
    const exact = delta * (gamma - Math.sqrt(alpha ** 2 - (beta + u) ** 2) - (u * beta) / gamma);
    expect(sum / exact).toBeCloseTo(1, 3);
  }
});

describe('outside the driver’s domain', () => {
  test('the refusal gives an alpha that does', () => {
    // 39 live periods at 0.15 each add up to 5.85, and beta is 1.
    const terms = { ...caplet, strike: 0.04 };
    const withAlpha = (alpha) => jumping({ type: 'nig', alpha, beta: 1, delta: 6 }, { factors: 1 });
    expect(() => priced(withAlpha(6), terms)).toThrow(/alpha must be above 6\.8[56], not 6/);
    expect(priced(withAlpha(6.87), terms, 256).value).toBeGreaterThan(0);
  });

  test.each([
    [{ beta: 13 }, /beta must lie strictly between -13 and 13/],
    [{ delta: 0 }, /delta must be from 0.0001 to/],
    [{ diffusion: -1 }, /diffusion must be from 0 to 10/],
  ])('%j is refused with its range', (change, message) => {
    expect(() => jumping({ ...JUMPS, ...change })).toThrow(message);
  });
});
