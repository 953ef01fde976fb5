import { describe, expect, test } from 'vitest';
import { fitCorrelation, fitShortRate } from '../../../../src-engine/calibration/firm-parameters.ts';
import { cirBond } from '../../../../src-engine/models/firm/cir.ts';
import { normal } from '../../../../src-engine/models/firm/merton.ts';
import { priced } from '../../../support/pricing.ts';

const shortRate = { initial: 0.05, a: 0.02, b: 0.4, volatility: 0.12 };
const still = { ...shortRate, volatility: 0 };
const firm = {
  assets: 100,
  assetVolatility: 0.25,
  debt: 70,
  years: 5,
  boundary: 55,
  liquidationCost: 5,
  correlation: 0,
  shortRate,
};
const price = (type, changes, paths = 4096) => priced(undefined, { ...firm, type, ...changes }, paths);

/** Cox, Ingersoll and Ross's bond price, as their paper writes it. */
function paperBond({ initial, a, b, volatility }, years) {
  const h = Math.sqrt(b * b + 2 * volatility ** 2);
  const below = 2 * h + (b + h) * Math.expm1(h * years);
  const level = ((2 * h * Math.exp(((b + h) * years) / 2)) / below) ** ((2 * a) / volatility ** 2);
  return level * Math.exp((-2 * Math.expm1(h * years) * initial) / below);
}

/** Merton's debt of 70 for `assets`, at a rate of 5%. */
function mertonDebt(assets, deviation, years) {
  const safe = 70 * Math.exp(-0.05 * years);
  const d1 = Math.log(assets / safe) / deviation + deviation / 2;
  return assets * normal(-d1) + safe * normal(d1 - deviation);
}

describe('a firm’s bond', () => {
  // From an independent simulation with 400,000 paths of 500 steps, and a closed form for the fixed rate.
  test.each([
    [0, still, 51.3137],
    [-0.6, shortRate, 52.1693],
    [0.6, shortRate, 50.7067],
  ])('with a correlation of %f has the reference value', (correlation, rate, expected) => {
    expect(Math.abs(price('firmBond', { correlation, shortRate: rate }).value - expected)).toBeLessThan(0.04);
  });

  test('without a boundary or a moving rate is Merton’s, on the total variance', () => {
    const changes = {
      boundary: 0,
      liquidationCost: 0,
      shortRate: still,
      assetVolatility: [
        [1, 0.4],
        [3, 0.2],
      ],
    };
    expect(price('firmBond', changes, 128).value).toBeCloseTo(mertonDebt(100, Math.sqrt(0.16 + 4 * 0.04), 5), 8);
  });

  test.each([
    [{ liquidationCost: 60 }, 'liquidationCost must be from 0 to the boundary, 55, not 60.'],
    [{ boundary: 90 }, /boundary must be from 0 to 75/],
    [{ correlation: 2 }, 'correlation must be from -1 to 1, not 2.'],
    [{ shortRate: { ...shortRate, initial: -0.01 } }, 'shortRate.initial must be from 0 to 1, not -0.01.'],
    [
      {
        assetVolatility: [
          [3, 0.2],
          [1, 0.2],
        ],
      },
      /years in assetVolatility must rise/,
    ],
  ])('with %j is refused', (change, message) => {
    expect(() => price('firmBond', change)).toThrow(message);
  });
});

describe('options on the bond', () => {
  const plain = { boundary: 0, liquidationCost: 0, shortRate: still, expiry: 2 };

  /** The mean of `payoff` over Merton's bond in two years, by the midpoint rule. */
  function overAssets(payoff) {
    const deviation = 0.25 * Math.sqrt(2);
    let mean = 0;
    for (let z = -7.9995; z < 8; z += 0.001) {
      const assets = 100 * Math.exp(0.1 - deviation ** 2 / 2 + deviation * z);
      mean +=
        (0.001 * Math.exp((-z * z) / 2) * payoff(mertonDebt(assets, 0.25 * Math.sqrt(3), 3))) / Math.sqrt(2 * Math.PI);
    }
    return mean;
  }

  test('the put is on the bond’s value at expiry, not on its payoff', () => {
    const expected = Math.exp(-0.1) * overAssets((bond) => Math.max(66 * Math.exp(-0.15) - bond, 0));
    expect(price('firmBondPut', { ...plain, strike: 66 }).value / expected).toBeCloseTo(1, 1.8);
  });

  test('the spread caplet is on the bond’s spread at expiry', () => {
    const spread = (bond) => -Math.log(bond / (70 * Math.exp(-0.15))) / 3;
    const expected = Math.exp(-0.25) * overAssets((bond) => 3000 * Math.max(spread(bond) - 0.01, 0));
    expect(price('firmSpreadCaplet', { ...plain, strike: 0.01, notional: 1000 }).value / expected).toBeCloseTo(1, 1.8);
  });

  test('a put struck at the debt is worth all that default takes from the bond', () => {
    const { value, riskFreeValue } = price('firmBond', { correlation: 0.6 });
    const put = price('firmBondPut', { correlation: 0.6, expiry: 2, strike: 70 }, 8192);
    expect(Math.abs(put.value - (riskFreeValue - value))).toBeLessThan(3 * put.standardError + 0.01);
  });

  test('an expiry after the debt’s maturity is refused', () => {
    expect(() => price('firmBondPut', { expiry: 6, strike: 60 })).toThrow(
      /expiry must be above 0 and below the debt’s 5 years/,
    );
  });
});

describe('calibration', () => {
  const YEARS = [0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30];

  test('prices CIR’s bonds as the paper does, and at a fixed rate in the limit', () => {
    for (const years of YEARS) expect(cirBond(shortRate, years)).toBeCloseTo(paperBond(shortRate, years), 12);
    expect(cirBond({ initial: 0.05, a: 0, b: 0, volatility: 0 }, 7)).toBeCloseTo(Math.exp(-0.35), 12);
  });

  test.each([
    { initial: 0.02, a: 0.02, b: 0.4, volatility: 0.12 },
    { initial: 0.06, a: 0.004, b: 0.1, volatility: 0.05 },
  ])('recovers the short rate %j from its curve', (known) => {
    const fit = fitShortRate(
      YEARS.map((years) => ({ years, price: paperBond(known, years) })),
      known.initial,
    );
    for (const name of ['a', 'b', 'volatility']) expect(fit.shortRate[name] / known[name]).toBeCloseTo(1, 2);
  });

  test.each([-0.6, 0.35])('recovers a correlation of %f from bonds priced on other paths', (correlation) => {
    const prices = [3, 5].map((years) => ({ years, price: price('firmBond', { years, correlation }).value / 70 }));
    const shares = [];
    const fit = fitCorrelation(firm, prices, { paths: 4096, seed: 7 }, (share) => shares.push(share));
    expect(Math.abs(fit.correlation - correlation)).toBeLessThan(0.03);
    expect(shares.at(-1)).toBe(1);
  });
});
