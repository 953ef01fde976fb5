import { describe, expect, test } from 'vitest';
import { priceInstrument } from '../../../../src-main/analysis/price-instruments.ts';
import { gridValue } from '../../../support/hull-white-grid.ts';
import { CREDIT_MARKET, HULL_WHITE_MARKET, TODAY } from '../../../support/markets.ts';
import { BASIS_POINT, BULLET, loanOf, priced, runOn, sum } from '../../../support/pricing.ts';

const FLAT = {
  ...CREDIT_MARKET,
  curve: { type: 'zero', points: [['10Y', 0.03]] },
  credit: {
    B: { hazard: [['10Y', 0.05]], recovery: 0.4, volatility: 0.5 },
    Z: { hazard: [['10Y', 0.02]], volatility: 0.4 },
  },
};
const yearsTo = (date) => (Date.parse(date) - Date.parse(TODAY)) / 864e5 / 365;

describe('a bond', () => {
  const zero = (date) => Math.exp(-0.03 * yearsTo(date)) * (0.4 + 0.6 * Math.exp(-0.05 * yearsTo(date)));

  test('recovers its share at maturity', () => {
    const { value } = priced(FLAT, { type: 'zeroBond', notional: 100, maturity: '2031-12-21', rating: 'B' });
    expect(value).toBeCloseTo(100 * zero('2031-12-21'), 10);
  });

  test('with coupons is a zero bond for each', () => {
    const terms = {
      notional: 100,
      coupon: 0.05,
      start: TODAY,
      maturity: '2028-12-21',
      frequency: 'annual',
      rating: 'B',
    };
    expect(priced(FLAT, { type: 'couponBond', ...terms }).value).toBeCloseTo(
      5 * zero('2027-12-21') + 105 * zero('2028-12-21'),
      10,
    );
  });
});

const loan = { ...BULLET, principal: 1e6, rate: 0.05, start: '2029-12-21', prepayment: 'none', rating: 'BB' };
const caplet = { type: 'caplet', notional: 1e6, fixing: '2031-12-21' };

// By brute force on 262,144 Sobol paths.
test.each([
  [{ type: 'loanForward', loan }, 9555.39, 100],
  [{ type: 'loanForward', loan, lenderRating: 'BANK' }, 9384.77, 100],
  [{ type: 'loanOption', loan }, 50_203.8, 200],
  [{ type: 'loanOption', loan, lenderRating: 'BANK' }, 49_307.41, 200],
  [{ ...caplet, strike: 0.03 }, 4158.26, 40],
  [{ ...caplet, strike: 0.05, rating: 'BB' }, 5252, 50],
])('instrument %# has its brute-force value', (instrument, value, within) => {
  expect(Math.abs(priced(CREDIT_MARKET, instrument, 16_384).value - value)).toBeLessThan(within);
});

test('a rate lock is worth less from a lender whose spread rises with the borrower’s', () => {
  const lock = (spreadCorrelation) =>
    priced(CREDIT_MARKET, { type: 'loanOption', loan, lenderRating: 'B', spreadCorrelation }).value;
  expect(lock(0.9)).toBeLessThan(lock(0) - BASIS_POINT);
  expect(lock(-0.9)).toBeGreaterThan(lock(0) + BASIS_POINT);
});

test.each([
  [undefined, 0.03],
  ['Z', 0.05],
])('a cap less a floor on the rate of %s is the swap', (rating, rate) => {
  const terms = { notional: 1e6, strike: 0.04, start: '2027-12-21', maturity: '2028-12-21', rating };
  const bond = (date) => Math.exp(-rate * yearsTo(date));
  const swap =
    bond(terms.start) - bond(terms.maturity) - (0.04 * 183 * (bond('2028-06-21') + bond(terms.maturity))) / 365;
  const [cap, floor] = ['cap', 'floor'].map((type) => priced(FLAT, { type, ...terms }).value);
  expect(Math.abs(cap - floor - 1e6 * swap)).toBeLessThan(0.2 * BASIS_POINT);
});

describe('a swaption', () => {
  const andersen = {
    ...CREDIT_MARKET,
    curve: { type: 'zero', points: [['10Y', 0.0591176]] },
    rateModel: {
      ...CREDIT_MARKET.rateModel,
      volatility: { a: 0, b: 0, c: 0, d: 0.2 },
      displacement: 0,
      correlationDecay: 0,
      factors: 1,
    },
  };
  const swap = { type: 'swaption', frequency: 'semiannual', dayCount: '30/360' };

  // Andersen's one-factor case, as published in the documentation of INRIA's Premia.
  test.each([
    ['european', '2027-12-21', '2030-12-21', 122, 1.5],
    ['bermudan', '2027-12-21', '2030-12-21', 157.1, 2.5],
    ['bermudan', '2028-12-21', '2031-12-21', 188.4, 3],
  ])('that is %s from %s has Andersen’s value', (exercise, start, maturity, value, within) => {
    const terms = { ...swap, side: 'payer', exercise, notional: 1e4, strike: 0.06, start, maturity };
    expect(Math.abs(priced(andersen, terms, 16_384).value - value)).toBeLessThan(within);
  });

  test('to receive, Bermudan, is the right to cancel a risk-free loan', () => {
    const terms = {
      ...swap,
      side: 'receiver',
      exercise: 'bermudan',
      notional: 1e6,
      strike: 0.045,
      start: '2028-12-21',
      maturity: '2033-12-21',
    };
    const exact = gridValue(
      HULL_WHITE_MARKET,
      loanOf({ ...BULLET, maturity: terms.maturity, rate: 0.045, prepayment: 'L(23)', rating: 'RISKFREE' }),
    );
    expect(Math.abs(priced(HULL_WHITE_MARKET, terms, 16_384).value - exact.optionValue)).toBeLessThan(3 * BASIS_POINT);
  });
});

test('fair coupons pay for the loan and the right, and the customary redemption is par plus the penalty', () => {
  const terms = { principal: 1e6, cancellation: '2028-12-21', maturity: '2031-12-21', rating: 'Z', penalty: 5000 };
  const { value, coupons, redemption } = priced(FLAT, { type: 'fairCoupons', ...terms });
  const bond = (date) => Math.exp(-0.05 * yearsTo(date));
  expect(value).toBeGreaterThan(50 * BASIS_POINT);
  expect(sum(coupons.map(({ date, coupon }) => coupon * bond(date))) + 1e6 * bond(terms.maturity)).toBeCloseTo(
    1e6 + value,
    4,
  );
  expect(redemption).toBeCloseTo(1_005_000, 4);
});

test.each([
  [{ type: 'rainbow' }, 'type', /"rainbow" is unknown: choose from loan, /],
  [{ ...caplet }, 'strike', /strike is missing/],
  [{ ...caplet, strike: 3 }, 'strike', /such as 0\.05 for 5%/],
  [{ ...caplet, strike: 0.03, fixing: '2031-11-01' }, 'fixing', /the nearest are 2031-06-21 and 2031-12-21/],
  [{ ...caplet, strike: 0.03, ratng: 'B' }, 'ratng', /ratng/],
  [{ type: 'loanOption', loan: { ...loan, start: '2020-01-01' } }, 'loan.start', /before the valuation date/],
  [7, '', /must be an object/],
])('%j is rejected with the field and the reason', (input, field, message) => {
  expect(priceInstrument(input, 3, runOn(CREDIT_MARKET, 128))).toEqual({
    instruments: [],
    rejected: [{ row: 3, id: '3', kind: 'error', field, message: expect.stringMatching(message) }],
  });
});
