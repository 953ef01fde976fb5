import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { creditSchema } from '../../../src-engine/market/credit.ts';
import { survivalCurve } from '../../../src-engine/market/curve.ts';
import { creditFromBalanceSheet } from '../../../src-engine/models/firm/credit-curve.ts';
import { assetsFromEquity, mertonFigures } from '../../../src-engine/models/firm/merton.ts';
import { TODAY } from '../../support/markets.ts';
import { priced } from '../../support/pricing.ts';

const within = (min, max) => fc.integer({ min: 0, max: 1000 }).map((at) => min * (max / min) ** (at / 1000));
const firm = { type: 'mertonFirm', equity: 3, equityVolatility: 0.8, debt: 10, years: 1, rate: 0.05 };

test('the firm in Hull’s Options, Futures, and Other Derivatives has his figures', () => {
  const result = priced(undefined, firm);
  expect(result.assets).toBeCloseTo(12.4, 2);
  expect(result.assetVolatility).toBeCloseTo(0.2123, 4);
  expect(result.defaultProbability).toBeCloseTo(0.127, 3);
  expect(result.value).toBeCloseTo(9.4, 2);
  expect(result.spread).toBeCloseTo(Math.log(10 / result.value) - 0.05, 12);
});

test('the hedge ratio leaves debt and shares unmoved by the assets', () => {
  const at = (assets) => mertonFigures({ assets, assetVolatility: 0.3 }, { debt: 80, years: 4, rate: 0.03 });
  const [down, up] = [at(99.999), at(100.001)];
  expect(at(100).hedgeRatio).toBeCloseTo(-(up.debtValue - down.debtValue) / (up.equity - down.equity), 7);
  expect(at(100).debtValue + at(100).equity).toBeCloseTo(100, 10);
});

test('the assets and their volatility are recovered from the equity', () => {
  const recovers = (debt, assetVolatility, years) => {
    const terms = { debt, years, rate: 0.04 };
    const found = assetsFromEquity(mertonFigures({ assets: 100, assetVolatility }, terms), terms);
    expect(found.assets).toBeCloseTo(100, 5);
    expect(found.assetVolatility).toBeCloseTo(assetVolatility, 6);
  };
  fc.assert(fc.property(within(1, 105), within(0.08, 1), within(0.25, 30), recovers), { seed: 1, numRuns: 50 });
});

test.each([
  [{ equityVolatility: 80 }, 'equityVolatility must be from 0.001 to 5, not 80.'],
  [{ years: 0 }, 'years must be from 0.01 to 100, not 0.'],
  [{ debt: -1 }, /debt must be from/],
  [{ assets: 12 }, /either equity and equityVolatility, or assets and assetVolatility/],
])('a firm with %j is refused', (change, message) => {
  expect(() => priced(undefined, { ...firm, ...change })).toThrow(message);
});

describe('a credit curve from a balance sheet', () => {
  const today = parseDate(TODAY);
  const creditOf = (sheet) => creditFromBalanceSheet(sheet, today, (years) => Math.exp(-0.05 * years));

  test('has Merton’s chance of default at the debt’s maturity', () => {
    expect(1 - survivalCurve(today, creditOf(firm).hazard, 'hazard')(1)).toBeCloseTo(0.127, 3);
  });

  test('says what the model recovers: Hull’s expected loss of 1.2%, over his chance of default of 12.7%', () => {
    expect(creditOf(firm).recovery).toBeCloseTo(1 - 0.012 / 0.127, 2);
  });

  test('is one that a market can keep, whatever the figures', () => {
    const keeps = (equity, equityVolatility, years) => {
      const { hazard, figures } = creditOf({ equity, equityVolatility, debt: 100, years });
      expect(creditSchema.safeParse({ hazard }).error).toBeUndefined();
      expect(Object.values(figures).every(Number.isFinite)).toBe(true);
    };
    fc.assert(fc.property(within(1e-3, 1e6), within(0.001, 5), within(0.01, 100), keeps), { seed: 1, numRuns: 100 });
  });
});
