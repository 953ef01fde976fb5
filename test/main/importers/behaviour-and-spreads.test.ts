import { describe, expect, test } from 'vitest';
import { readOptionPrices } from '../../../src-main/importers/market/credit/option-prices.ts';
import { importPrepayments } from '../../../src-main/importers/market/prepayments/prepayments.ts';
import { readTable } from '../../../src-main/importers/table/read-table.ts';
import { built, flatMarket } from '../../support/market-files.ts';

describe('prepayment rates', () => {
  const read = (source) => importPrepayments({ name: 'cpr.csv', source }, {});

  test.each([
    ['in basis points and percent', 'Incentive (bp),Loans,CPR\n100,40,30\n-50,900,5\nTotal,940,6'],
    ['as fractions', 'rate gap,observed prepayment rate\n-0.005,0.05\n0.01,0.3'],
    ['pasted', '-0.5%\t5%\n1%\t30%'],
    ['in bands', 'Incentive;CPR\n-100 to 0;5\n50-150;30'],
    ['in bands with open ends', 'Incentive;CPR\n< -0,5%;5%\n1% or more;30%'],
  ])('are read %s', async (_, text) => {
    expect((await read(text)).value).toEqual([
      { incentive: -0.005, observed: 0.05 },
      { incentive: 0.01, observed: 0.3 },
    ]);
  });

  test('of 0.5% a month are 5.84% a year', async () => {
    expect((await read('Incentive (bp),SMM\n0,0.5')).value[0].observed).toBeCloseTo(0.0584, 4);
  });

  test.each([
    ['Incentive,CPR\n-15,5\n15,9', /does not show their unit/],
    ['Incentive (bp),CPR\n0,5\n100,140', /row 3 must be from 0% to 100%/],
    ['Incentive (bp),CPR\n0,5\nhigh,40', /row 3 is "high"/],
    ['Rating,Spread\nA,50', /No prepayment rates were found/],
  ])('are refused with their cause: %j', async (text, cause) => {
    await expect(read(text)).rejects.toThrow(cause);
  });

  test('that do not rise with the incentive are all turnover, and the fit says so', async () => {
    const text = 'Incentive (bp),CPR\n-100,7\n0,7\n100,7';
    const { market, notices } = await built({ prepayments: { 'cpr.csv': text } }, { termMonths: 60 }, flatMarket());
    expect(market.prepaymentFit.cpr).toBeCloseTo(0.07, 4);
    expect(notices.join()).toMatch(/few borrowers refinance, but not why/);
  });
});

describe('option prices', () => {
  const read = async (text) => readOptionPrices((await readTable(text)).sheets[0].rows, {});
  const HEADER = 'Rating,Type,Expiry,Term,Strike,Price (bp)\n';

  test('are read with their dates in months and their prices as shares', async () => {
    expect(await read(`${HEADER}BB,Rate lock,2Y,5Y,6.5,290\nBB,Floorlet,18M,,5,12`)).toEqual([
      { rating: 'BB', type: 'loanOption', expiryMonths: 24, termMonths: 60, strike: 0.065, price: 0.029 },
      { rating: 'BB', type: 'floor', expiryMonths: 18, termMonths: undefined, strike: 0.05, price: 0.0012 },
    ]);
  });

  test.each([
    [`${HEADER}BB,swaption,2Y,5Y,6,290`, /"swaption" is not one of/],
    [`${HEADER}BB,cap,2Y,,6,290`, /row 2, "" is not a length/],
    [`${HEADER.replace(' (bp)', '')}BB,cap,2Y,5Y,6,2.9`, /do not show their unit/],
  ])('are refused with their cause: %j', async (text, cause) => {
    await expect(read(text)).rejects.toThrow(cause);
  });
});

describe('a history of spreads', () => {
  const own = { hazard: [['5Y', 0.02]], volatility: 0.2 };
  const base = flatMarket({ credit: { 'BBB+': own, BBB: own, B: own } });
  /** Up and down by 5% in its logarithm, week after week. */
  const history = (header) =>
    [
      `DATE,${header}`,
      ...Array.from(
        { length: 30 },
        (_, week) =>
          `${new Date(Date.UTC(2025, 0, 3 + 7 * week)).toISOString().slice(0, 10)},${(1.5 * Math.exp(0.05 * (week % 2))).toFixed(6)}`,
      ),
    ].join('\n');
  const fitted = (text) => built({ spreadVolatility: { 'history.csv': text } }, {}, base);
  // 5% a week is 36.1% a year, and a five-year spread has (1 − e^−0.5)/0.5 = 78.7% of the short one's volatility.
  const volatility = expect.closeTo(0.459, 2);

  test('serves its rating and that rating’s notches, and leaves the others as they were', async () => {
    const { market, notices } = await fitted(history('BAMLC0A4CBBB'));
    expect(market.credit).toMatchObject({ 'BBB+': { volatility }, BBB: { volatility }, B: { volatility: 0.2 } });
    expect(notices).toContain('The spread volatility of B is as it was.');
  });

  test('that names no rating serves them all', async () => {
    expect((await fitted(history('Index'))).market.credit.B).toMatchObject({ volatility });
  });

  test('with a spread of zero or a date given twice is refused', async () => {
    await expect(fitted(`${history('BBB')}\n2026-01-02,0`)).rejects.toThrow(/row 32 is 0, and must be above 0/);
    await expect(fitted(`${history('BBB')}\n2025-01-03,2`)).rejects.toThrow(/2025-01-03 is there twice/);
  });
});
