import { describe, expect, test } from 'vitest';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { quoteLoan } from '../../../src-engine/pricing/quote/quote.ts';
import { buildMarket } from '../../../src-main/importers/market/build-market.ts';
import { gridValue } from '../../support/hull-white-grid.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { loanOf, simulationOf } from '../../support/pricing.ts';

const base = parseMarket(HULL_WHITE_MARKET);
const build = (market, role, lines, reading = {}) =>
  buildMarket({
    base: market,
    files: { [role]: [{ name: 'sheet.csv', source: lines.join('\n') }] },
    reading,
    usualDate: TODAY,
    settings: { paths: 4096, seed: 1 },
  });
const fit = (lines, reading?) => build(base, 'rateSheet', lines, reading);

/** The price, on the exact grid, of a new loan whose rating has this margin. */
const exactPrice = (terms, margin) => {
  const credit = { [terms.rating]: { ...HULL_WHITE_MARKET.credit[terms.rating], margin } };
  return gridValue({ ...HULL_WHITE_MARKET, credit }, loanOf({ start: TODAY, ...terms })).value / 1e4;
};

describe('a rate sheet', async () => {
  const { market, notices } = await fit(
    [
      'Rating,Term,Rate,Index,Spread,Prepayment,Fee,Behaviour,Colour',
      'BBB,10Y,7%,,,3-2-1,1%,,red',
      'BBB,5Y,6.5%,,,open,,,',
      'B,3Y,17%,,,open,,slow,',
      'ZERO,7Y,,SOFR1M,2.75%,open,,,',
    ],
    { behaviour: 'typical' },
  );

  test('gives margins at which the exact grid prices each offer, with its fee, at par', () => {
    const [[five, atFive], [ten, atTen]] = market.credit.BBB.marginByTerm;
    const [[three, atThree]] = market.credit.B.marginByTerm;
    expect([five, ten, three]).toEqual(['5Y', '10Y', '3Y']);
    const typical = { rating: 'BBB', behaviour: 'typical' };
    const prices = [
      exactPrice({ ...typical, termMonths: 60, rate: 0.065 }, atFive),
      exactPrice({ ...typical, termMonths: 120, rate: 0.07, prepayment: '3-2-1' }, atTen) + 1,
      exactPrice({ rating: 'B', termMonths: 36, rate: 0.17, behaviour: 'slow' }, atThree),
    ];
    for (const price of prices) expect(Math.abs(price - 100)).toBeLessThan(0.03);
  });

  test('makes each offer’s rate or spread the fair one in a quote, which says so if its borrower differs', () => {
    const quote = (terms) => quoteLoan(simulationOf(market, 1024), loanOf({ start: TODAY, ...terms }));
    const fixed = { rating: 'BBB', termMonths: 60, rate: 0.05 };
    expect(quote({ ...fixed, behaviour: 'typical' })).toMatchObject({
      fairRate: expect.closeTo(0.065, 5),
      notices: [],
    });
    const floater = { rating: 'ZERO', termMonths: 84, index: 'SOFR1M', spread: 0.01, behaviour: 'typical' };
    expect(quote(floater).fairSpread).toBeCloseTo(0.0275, 5);
    expect(quote(fixed).notices).toEqual([expect.stringMatching(/differs from that of the rate sheet.*Typical/)]);
  });

  test('is recorded, with what it leaves out', () => {
    expect(market.rateSheet).toMatchObject({ source: 'sheet.csv', date: TODAY, behaviour: 'typical' });
    expect(market.rateSheet.offers.map(({ row, error }) => [row, Math.abs(error) < 0.001])).toEqual(
      [2, 3, 4, 5].map((row) => [row, true]),
    );
    expect(notices).toContain('These columns were not used: "Colour".');
    expect(notices).toContain('No offer was fitted for RISKFREE, whose margins stay as they were.');
    expect(market.credit.RISKFREE).toEqual(base.credit.RISKFREE);
  });

  test('keeps its margins under new credit figures, with a notice, unless a margin is given', async () => {
    const spreads = ['Rating,Spread (bp)', 'BBB,120', 'B,400'];
    const renewed = await build(market, 'credit', spreads);
    expect(renewed.market.credit.BBB.marginByTerm).toEqual(market.credit.BBB.marginByTerm);
    expect(renewed.notices.join(' ')).toContain('fitted to the rate sheet of 2026-12-21, before this change');
    expect((await build(market, 'credit', spreads, { margin: 0.01 })).market.credit.BBB.marginByTerm).toBeUndefined();
  });
});

test('offers of one rating and term share the margin with the least squared error', async () => {
  const { market, notices } = await fit([
    'Rating,Months,Rate,Prepayment',
    'BBB,60,6%,none',
    'BBB,60,7%,none',
    'BBB,60,7.4%,none',
  ]);
  const [[, margin]] = market.credit.BBB.marginByTerm;
  const errorsAt = (tried) =>
    [0.06, 0.07, 0.074].map(
      (rate) => exactPrice({ rating: 'BBB', termMonths: 60, rate, prepayment: 'none' }, tried) - 100,
    );
  for (const step of [-2e-5, 2e-5])
    expect(Math.hypot(...errorsAt(margin + step))).toBeGreaterThan(Math.hypot(...errorsAt(margin)));
  expect(market.rateSheet.offers.map(({ error }) => error)).toEqual(
    errorsAt(margin).map((error) => expect.closeTo(error, 2)),
  );
  expect(notices.join(' ')).toMatch(/Rows 2, 3, 4: .* miss par, by up to 1\.\d\d points/);
});

test('an offer that no margin brings to par is reported, and the others are fitted', async () => {
  const { market, notices } = await fit([
    'Rating,Term,Rate,Upfront fee,Prepayment',
    'B,1M,6%,10%,none',
    'BBB,5Y,6%,0%,none',
  ]);
  expect(notices.join(' ')).toContain('Row 2: no margin from −20% to 100% brings the offer to par');
  expect(market.rateSheet.offers.map(({ impliedMargin }) => impliedMargin)).toEqual([null, expect.any(Number)]);
  expect([market.credit.B.marginByTerm, market.credit.BBB.marginByTerm?.length]).toEqual([undefined, 1]);
});

test.each([
  ['typed with spaces', ['Rating Term Rate', 'BBB 5Y 6.5%'], {}],
  ['typed with wide gaps', ['Risk rating   Term      Rate', 'BBB           5 years   6.5 %'], {}],
  ['in German', ['Bonität;Laufzeit (Jahre);Zinssatz', 'BBB;5;6,5'], {}],
  ['with a start of its own', ['Rating,Start,Term (months),Rate', 'BBB,2020-01-01,60,6.5'], {}],
  ['whose unit is given', ['Rating,Term,Rate', 'BBB,5,6.5'], { termUnit: 'years' }],
  ['as JSON', ['[{"rating": "BBB", "termMonths": 60, "rate": 0.065}]'], {}],
])('a sheet %s is read', async (_, lines, reading) => {
  const { offers } = (await fit(lines, reading)).market.rateSheet;
  expect(offers.map(({ loan }) => loan)).toMatchObject([{ rating: 'BBB', start: TODAY, termMonths: 60, rate: 0.065 }]);
});

test.each([
  [['Rating,Term,Rate', 'BBB,5Y,6%', 'Gold,5Y,6%'], {}, /sheet\.csv: Row 3, rating: .*"Gold" is unknown/],
  [
    ['Rating,Term,Rate,Attention', 'BBB,5Y,6%,50%', 'BBB,7Y,6%,60%', 'BBB,9Y,6%,150%'],
    {},
    /Row 4, attention: .*0% to 100%/,
  ],
  [['Rating,Term,Rate,Behaviour', 'BBB,5Y,6%,sleepy'], {}, /Row 2, behaviour: "sleepy"/],
  [['Rating,Term,Rate', 'BBB,5,6%'], {}, /months or years/],
  [['Rating,3Y,5Y', 'BBB,6%,6.2%'], {}, /a row for each offer/],
  [['Rating,Term,Rate', 'BBB,5Y,6%'], { behaviour: 'threshold' }, /under a preset/],
])('%j with %j is refused', async (lines, reading, message) => {
  await expect(fit(lines, reading)).rejects.toThrow(message);
});
