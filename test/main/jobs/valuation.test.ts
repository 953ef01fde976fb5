import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { WORKER_PATH } from '../../../src-main/hosts/installation.ts';
import { Pool } from '../../../src-main/jobs/pool.ts';
import { addRisk } from '../../../src-main/jobs/risk.ts';
import { simulateAhead, valueBook } from '../../../src-main/jobs/valuation.ts';
import { floatingBook, mixedBook } from '../../support/books.ts';
import { floatingGridValue } from '../../support/floating-grid.ts';
import { gridValue } from '../../support/hull-white-grid.ts';
import { HULL_WHITE_MARKET, INDICES, THREE_FACTOR_MARKET, TODAY, withRateModel } from '../../support/markets.ts';
import { BASIS_POINT, BULLET, loanOf, simulationOf, sum, valued } from '../../support/pricing.ts';

const pool = new Pool(WORKER_PATH, 1);
afterAll(() => pool.close());

const requestOf = (market, loans, paths) => ({
  market: parseMarket(market),
  settings: { paths, seed: 1 },
  rows: loans.map((loan, at) => ({ row: at + 1, loan })),
});

test('a loan has the same digits alone or in any book, in any order, on any number of workers, warm or not', async () => {
  const request = requestOf(THREE_FACTOR_MARKET, [...floatingBook(30, 2), ...mixedBook(60)], 256);
  const three = new Pool(WORKER_PATH, 3);
  onTestFinished(() => three.close());
  simulateAhead(three, request);
  const book = await valueBook(pool, request);
  expect(book.loans).toHaveLength(90);
  expect(await valueBook(three, { ...request, rows: request.rows.toReversed() })).toEqual(book);
  for (const { row, loan } of request.rows.slice(0, 4)) {
    expect({ ...valued(simulationOf(THREE_FACTOR_MARKET, 256), loan), row }).toEqual(book.loans[row - 1]);
  }
});

test('a row that cannot be valued is rejected with its field, and the others are valued', async () => {
  const [first, second] = mixedBook(2);
  const { loans, rejected, totals } = await valueBook(
    pool,
    requestOf(HULL_WHITE_MARKET, [{ ...first, rating: '?' }, second], 128),
  );
  expect(rejected).toMatchObject([{ row: 1, id: first.id, field: 'rating' }]);
  expect(totals.value).toBe(loans[0].value);
});

async function withRisk(market, loans, paths, more = {}) {
  const request = { ...requestOf(market, loans, paths), ...more };
  return addRisk(pool, request, await valueBook(pool, request));
}

describe('a floater’s risk', () => {
  const market = { ...HULL_WHITE_MARKET, indices: INDICES };
  const floater = { start: TODAY, termMonths: 60, rate: 0.041, spread: 0, dayCount: 'ACT/360', rating: 'RISKFREE' };

  test('is that of the time to its next reset, if it has no spread and its rate is given', async () => {
    const kinds = [
      ['monthly', 1, 31],
      ['quarterly', 3, 90],
      ['semiannual', 6, 182],
    ];
    const book = kinds.flatMap(([frequency, months]) =>
      ['bullet', 'annuity', 'linear'].map((amortization) =>
        loanOf({ ...floater, frequency, amortization, index: `SOFR${months}M` }),
      ),
    );
    const { loans } = await withRisk(market, book, 256);
    expect(loans.map(({ duration }) => duration)).toEqual(
      kinds.flatMap(([, , days]) => new Array(3).fill(expect.closeTo(days / 365, 2))),
    );
  });

  test('is the grid’s, where a floor makes it partly a fixed rate', async () => {
    const loan = loanOf({
      ...floater,
      ...BULLET,
      termMonths: undefined,
      maturity: '2031-12-21',
      index: 'SOFR6M',
      spread: 0.015,
      floor: 0.055,
      prepayment: 'L(36)',
      rating: 'BBB',
    });
    const [base, down, up] = [0, -0.0025, 0.0025].map((shift) => {
      const points = market.curve.points.map(([tenor, rate]) => [tenor, rate + shift]);
      return floatingGridValue({ ...market, curve: { ...market.curve, points } }, loan).value;
    });
    const { loans } = await withRisk(market, [loan], 8192);
    expect(loans[0].duration).toBeGreaterThan(1.5);
    expect(Math.abs(loans[0].duration - (down - up) / 0.005 / base)).toBeLessThan(0.03);
  });
});

describe('risk', async () => {
  // Half a year's interest is a day away, so a duration on the clean price would be 3% too high.
  const loan = loanOf({
    ...BULLET,
    rate: 0.056,
    start: '2026-06-22',
    maturity: '2036-06-22',
    prepayment: 'L(36)',
    rating: 'BBB',
    marketPrice: 95,
  });
  const exact = ({ shift = 0, margin = 0, volatility = 0.009, ...changes } = {}) => {
    const { curve, credit } = HULL_WHITE_MARKET;
    const market = {
      ...withRateModel(HULL_WHITE_MARKET, { volatility }),
      curve: { ...curve, points: curve.points.map(([tenor, rate]) => [tenor, rate + shift]) },
      credit: { BBB: { ...credit.BBB, margin: credit.BBB.margin + margin } },
    };
    return gridValue(market, { ...loan, ...changes }).value;
  };
  const { loans, totals } = await withRisk(HULL_WHITE_MARKET, [loan], 8192);
  const [result] = loans;

  test('has the grid’s duration, convexity and spread duration, on the value with accrued interest', () => {
    const [base, down, up] = [0, -0.0025, 0.0025].map((shift) => exact({ shift }));
    expect(Math.abs(result.duration - (down - up) / 0.005 / base)).toBeLessThan(0.03);
    expect(Math.abs(result.convexity - (down + up - 2 * base) / 0.0025 ** 2 / base)).toBeLessThan(15);
    expect(
      Math.abs(result.spreadDuration - (exact({ margin: -0.0025 }) - exact({ margin: 0.0025 })) / 0.005 / base),
    ).toBeLessThan(0.03);
    expect(result.dv01).toBeCloseTo((result.duration * result.value) / 1e4, 6);
  });

  test('has key-rate durations that add up to the duration', () => {
    expect(Math.abs(sum(Object.values(result.keyRateDurations)) - result.duration)).toBeLessThan(0.05);
    expect(result.keyRateDurations['30Y']).toBe(0);
  });

  test.each([
    ['volatilitySensitivity', { volatility: 0.0099 }],
    ['barrierSensitivity', { barrier: 0.01 }],
    ['turnoverSensitivity', { cpr: 0.01 }],
  ])('has the grid’s %s', (figure, changes) => {
    expect(Math.abs(result[figure] - (exact(changes) - exact()))).toBeLessThan(BASIS_POINT);
  });

  test('has the grid’s value at each shift, and the parallel shocks among them', () => {
    for (const { bp, value } of result.shifts)
      expect(Math.abs(value - exact({ shift: bp / 1e4 }))).toBeLessThan(2 * BASIS_POINT);
    expect(result.shocks).toHaveLength(6);
    expect(result.shocks[0].value).toBeCloseTo(result.shifts.find(({ bp }) => bp === 200).value, 2);
  });

  test('has the spread at which the grid gives the market price', () => {
    expect(Math.abs(exact({ margin: result.optionAdjustedSpread }) - 950_000 - result.accruedInterest)).toBeLessThan(
      2 * BASIS_POINT,
    );
    expect(totals.optionAdjustedSpread).toBeCloseTo(result.optionAdjustedSpread, 6);
  });
});

test('a shock below the displacement gives numbers, and says how', async () => {
  const lognormal = withRateModel(
    { ...THREE_FACTOR_MARKET, curve: { type: 'zero', points: [['10Y', 0.01]] } },
    { displacement: 0 },
  );
  const { totals, notices } = await withRisk(
    lognormal,
    [loanOf({ ...BULLET, rate: 0.03, maturity: '2031-12-21', rating: 'BBB' })],
    128,
  );
  const values = totals.shifts.map(({ value }) => value);
  expect(values).toEqual(values.toSorted((a, b) => b - a).filter(Number.isFinite));
  expect(notices).toEqual([expect.stringContaining('below the floor')]);
});

test('a commitment’s duration is relative to its value with the undrawn principal put back', async () => {
  const terms = { start: '2027-12-21', termMonths: 12, frequency: 'annual', amortization: 'bullet' };
  const market = { ...HULL_WHITE_MARKET, curve: { type: 'zero', points: [['1Y', 0.04]] } };
  const request = requestOf(market, [loanOf({ ...terms, rate: 0.05, rating: 'RISKFREE', prepayment: 'none' })], 128);
  const [{ duration }] = (await addRisk(pool, request, await valueBook(pool, request))).loans;
  const [drawn, repaid] = [Math.exp(-0.04), 1.05 * Math.exp((-0.04 * 731) / 365)];
  expect(duration).toBeCloseTo(((731 / 365) * repaid - drawn) / (repaid - drawn + 1), 4);
});
