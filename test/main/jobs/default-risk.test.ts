// Risk at the default paths, where dates are grouped, values are smoothed, and most scenarios have a quarter of the paths.
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { WORKER_PATH } from '../../../src-main/hosts/installation.ts';
import { Pool } from '../../../src-main/jobs/pool.ts';
import { addRisk } from '../../../src-main/jobs/risk.ts';
import { valueBook } from '../../../src-main/jobs/valuation.ts';
import { loanDurations } from '../../../src-main/services/quoting.ts';
import { bankBook, floatingBook } from '../../support/books.ts';
import { gridValue } from '../../support/hull-white-grid.ts';
import { HULL_WHITE_MARKET, SOFR_MARKET } from '../../support/markets.ts';
import { deviation, loanOf } from '../../support/pricing.ts';

const pool = new Pool(WORKER_PATH, 1);
afterAll(() => pool.close());

const settings = { paths: 1024, seed: 1 };

async function riskOf(market, loans, { on = pool, ...more } = {}) {
  const rows = loans.map((loan, at) => ({ row: at + 1, loan: loanOf(loan) }));
  const request = { market: parseMarket(market), settings, rows, ...more };
  return addRisk(on, request, await valueBook(on, request));
}

describe.each([
  ['a ten-year loan', { ...bankBook(1)[0], rate: 0.056 }],
  ['a mortgage', { ...bankBook(3)[2], rate: 0.056 }],
  ['a Typical borrower’s mortgage', { ...bankBook(3)[2], rate: 0.056, behaviour: 'typical' }],
])('%s has the grid’s', async (_, terms) => {
  const loan = { ...terms, rating: 'BBB' };
  const exact = (shift) => {
    const points = HULL_WHITE_MARKET.curve.points.map(([tenor, rate]) => [tenor, rate + shift]);
    return gridValue({ ...HULL_WHITE_MARKET, curve: { type: 'zero', points } }, loan, 401).value;
  };
  const [result] = (await riskOf(HULL_WHITE_MARKET, [loan])).loans;

  test('duration and convexity', () => {
    const [base, down, up] = [0, -0.0025, 0.0025].map(exact);
    const duration = (down - up) / 0.005 / base;
    expect(Math.abs(result.duration - duration)).toBeLessThan(0.04);
    expect(Math.abs(Object.values(result.keyRateDurations).reduce((a, b) => a + b) - duration)).toBeLessThan(0.15);
    expect(Math.abs(result.convexity - (down + up - 2 * base) / 0.0025 ** 2 / base)).toBeLessThan(20);
  });

  test('values after large shifts', () => {
    const errors = result.shifts.map(({ bp, value }) => (1e4 * Math.abs(value - exact(bp / 1e4))) / result.balance);
    expect(Math.max(...errors)).toBeLessThan(6);
  });
});

test('a mortgage’s convexity hardly depends on the seed', async () => {
  const request = { market: parseMarket(SOFR_MARKET), loan: loanOf({ ...bankBook(3)[2], rate: 0.061 }) };
  const convexities = [];
  for (let seed = 1; seed <= 8; seed++)
    convexities.push((await loanDurations(pool, { ...request, settings: { paths: 1024, seed } }, {})).convexity);
  expect(deviation(convexities)).toBeLessThan(15);
  expect(Math.max(...convexities)).toBeLessThan(-100);
});

test('where higher rates leave only turnover, a loan is worth between its payments and par', async () => {
  const loans = bankBook(11).map((loan) => ({ ...loan, behaviour: 'typical' }));
  const book = await riskOf(SOFR_MARKET, loans, { settings: { paths: 1024, seed: 2 } });
  // Turnover at par helps the lender, but by less than all of the discount.
  for (const { shifts, balance } of book.loans) {
    const { value, valueWithoutOption } = shifts.at(-1);
    expect(value).toBeGreaterThan(valueWithoutOption - 0.01 * balance);
    expect(value).toBeLessThan(balance);
  }
});

test('a shock of nothing changes nothing', async () => {
  const shockSizes = { name: 'None', parallel: 0, short: 0, long: 0 };
  const { loans } = await riskOf(HULL_WHITE_MARKET, [{ ...bankBook(1)[0], rating: 'BBB' }], { shockSizes });
  expect(loans[0].shocks.map(({ change }) => change)).toEqual(new Array(6).fill(expect.closeTo(0, 6)));
});

test('a loan’s risk has the same digits alone, in a book on any number of workers, and where its duration comes first', async () => {
  const loans = floatingBook(60).filter(({ maturity }) => maturity < '2032');
  const market = { ...SOFR_MARKET, credit: { ...HULL_WHITE_MARKET.credit, BBB: SOFR_MARKET.credit.BBB } };
  const on = new Pool(WORKER_PATH, 5);
  onTestFinished(() => on.close());
  const book = await riskOf(market, loans);
  expect(await riskOf(market, loans, { on })).toEqual(book);
  expect((await riskOf(market, [loans[3]])).loans).toEqual([{ ...book.loans[3], row: 1 }]);
  const request = { market: parseMarket(market), settings, loan: loanOf(loans[3]) };
  const { duration, convexity, dv01 } = book.loans[3];
  expect(await loanDurations(pool, request, {})).toEqual({ duration, convexity, dv01 });
});
