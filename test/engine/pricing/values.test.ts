import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bulletBook } from '../../support/books.ts';
import { gridValue } from '../../support/hull-white-grid.ts';
import { anyLoan } from '../../support/loan-arbitraries.ts';
import { CREDIT_MARKET, HULL_WHITE_MARKET } from '../../support/markets.ts';
import { BASIS_POINT, BULLET, loanOf, rootMeanSquare, simulationOf, valued } from '../../support/pricing.ts';

const hullWhite = simulationOf(HULL_WHITE_MARKET, 8192);

// From QuantLib 1.29: CallableFixedRateBond on a Hull-White tree of 1,500 steps.
describe.each([
  ['a right on one date', { rate: 0.045, prepayment: 'L(59),O(1),L(60)', rating: 'RISKFREE' }, 1_031_577.64, 26_957.67],
  ['a lockout', { rate: 0.045, prepayment: 'L(24)', rating: 'RISKFREE' }, 1_031_577.64, 45_028.39],
  [
    'a seasoned step-down',
    { rate: 0.06, start: '2024-03-07', maturity: '2034-03-07', frequency: 'monthly', prepayment: '5-4-3-2-1' },
    1_022_980.16,
    23_618.36,
  ],
  [
    'a loan that is cancelled at once',
    { rate: 0.075, start: '2025-08-15', maturity: '2030-08-15', frequency: 'monthly' },
    1_076_797.77,
    74_056.62,
  ],
  [
    'a loan far from cancelling',
    { rate: 0.028, start: '2021-06-02', maturity: '2033-06-02', frequency: 'annual' },
    859_686.99,
    333.59,
  ],
])('%s', (_, changes, withoutOption, option) => {
  const terms = { ...BULLET, rating: 'ZERO', ...changes };

  test('has QuantLib’s value', () => {
    const result = valued(hullWhite, terms);
    expect(result.valueWithoutOption).toBeCloseTo(withoutOption, 0);
    expect(Math.abs(result.optionValue - option)).toBeLessThan(2 * BASIS_POINT);
  });

  test('has it on the grid that the other tests rely on', () => {
    expect(Math.abs(gridValue(HULL_WHITE_MARKET, loanOf(terms)).optionValue - option)).toBeLessThan(0.6 * BASIS_POINT);
  });
});

test('any loan has the grid’s value, for the lender and the borrower', () => {
  fc.assert(
    fc.property(anyLoan, (any) => {
      const loan = loanOf({ ...any, principal: 1e6, anyDay: false });
      const [result, exact] = [valued(hullWhite, loan), gridValue(HULL_WHITE_MARKET, loan, 401)];
      const missBp = (figure) => (Math.abs(result[figure] - exact[figure]) / (result.balance + result.undrawn)) * 1e4;
      expect(missBp('valueWithoutOption')).toBeLessThan(0.2);
      expect(missBp('optionValue')).toBeLessThan(3);
      expect(missBp('borrowerOptionValue')).toBeLessThan(3);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('at the default paths, a book of bullets is within 2 bp of the grid, root mean square', () => {
  const simulation = simulationOf(HULL_WHITE_MARKET, 1024);
  const misses = bulletBook(40).map(
    (loan) => (valued(simulation, loan).value - gridValue(HULL_WHITE_MARKET, loan).value) / loan.principal,
  );
  expect(rootMeanSquare(misses)).toBeLessThan(2e-4);
});

describe('with three factors and random spreads', () => {
  const simulation = simulationOf(CREDIT_MARKET, 16_384);

  // By brute force on 262,144 Sobol paths. The BB figures agree within 1.3 bp with M. Parhofer's Java implementation.
  test.each([
    [{ prepayment: 'L(59),O(1),L(60)' }, 37_416],
    [{}, 55_081],
    [{ behaviour: 'threshold' }, 45_568],
    [{ behaviour: 'threshold', barrier: 0.03 }, 50_550],
    [{ rate: 0.065, amortization: 'annuity', prepayment: '3-2-1', rating: 'B' }, 23_706],
  ])('the right of %j has its brute-force value', (changes, option) => {
    const { optionValue } = valued(simulation, {
      ...BULLET,
      rate: 0.05,
      prepayment: 'L(24)',
      rating: 'BB',
      ...changes,
    });
    expect(Math.abs(optionValue - option)).toBeLessThan(5 * BASIS_POINT);
  });
});

describe('the right to cancel', () => {
  const terms = { ...BULLET, rate: 0.06, frequency: 'annual', rating: 'BBB' };

  test('costs nothing where the clause never allows it', () => {
    expect(valued(hullWhite, { ...terms, prepayment: 'none' })).toMatchObject({ optionValue: 0, standardError: 0 });
  });

  test('never costs less than nothing without turnover, however far out of the money', () => {
    const simulation = simulationOf(HULL_WHITE_MARKET, 1024);
    const results = bulletBook(100).map((loan) => valued(simulation, { ...loan, rate: loan.rate - 0.04 }));
    expect(Math.min(...results.map(({ optionValue }) => optionValue))).toBeGreaterThanOrEqual(0);
    expect(rootMeanSquare(results.map(({ standardError, balance }) => standardError / balance))).toBeLessThan(0.6e-4);
  });

  test('is worth more on any day than on payment dates, and about what it is with monthly payments', () => {
    const [onDates, anyDay] = [false, true].map((anyDay) => valued(hullWhite, { ...terms, rate: 0.052, anyDay }));
    const monthly = gridValue(
      HULL_WHITE_MARKET,
      loanOf({ ...terms, rate: 12 * (1.052 ** (1 / 12) - 1), frequency: 'monthly' }),
    );
    expect(anyDay.optionValue).toBeGreaterThan(onDates.optionValue + 5 * BASIS_POINT);
    expect(Math.abs(anyDay.optionValue - monthly.optionValue)).toBeLessThan(8 * BASIS_POINT);
  });

  test('is the same when the loan lists its own payments, redemptions and barriers', () => {
    const payments = Array.from({ length: 10 }, (_, year) => ({
      date: `${2027 + year}-12-21`,
      interest: 60_000,
      principal: year === 9 ? 1e6 : 0,
      ...(year >= 2 && { redemption: 1_020_000, barrier: 10_000 }),
    }));
    const listed = valued(hullWhite, { start: BULLET.start, rating: 'BBB', payments });
    const exact = gridValue(HULL_WHITE_MARKET, loanOf({ ...terms, prepayment: 'L(24),2%(96)', barrier: 0.01 }));
    expect(Math.abs(listed.value - exact.value)).toBeLessThan(2 * BASIS_POINT);
  });

  test('is the largest forward gain when rates cannot move', () => {
    const still = {
      ...HULL_WHITE_MARKET,
      curve: { type: 'zero', points: [['10Y', 0.03]] },
      rateModel: { type: 'hullWhite', meanReversion: 0.03, volatility: 0 },
    };
    const { value, standardError } = valued(simulationOf(still, 128), { ...terms, rating: 'RISKFREE' });
    expect(value).toBeCloseTo(1_060_000 * Math.exp(-0.03), 0);
    expect(standardError).toBeLessThan(0.01);
  });
});

describe('a loan that cannot be valued', () => {
  const terms = { ...BULLET, rate: 0.05, rating: 'BB' };

  test.each([
    [{ rating: 'ZZ' }, /rating "ZZ" is unknown: the market has BB, BANK, B/],
    [{ currency: 'usd' }, /The loan is in "usd", but the market is in EUR/],
    [{ maturity: '2040-01-01' }, /beyond the rate model’s horizon of 2036-12-21/],
    [{ start: '2010-01-01', maturity: '2020-01-01' }, /matured on 2020-01-01/],
  ])('says why for %j', (changes, message) => {
    expect(() => valued(simulationOf(CREDIT_MARKET, 128), { ...terms, ...changes })).toThrow(message);
  });

  test('names a negative rate and the displacement that it needs', () => {
    const market = { ...CREDIT_MARKET, curve: { type: 'zero', points: [['10Y', -0.03]] } };
    expect(() => valued(simulationOf(market, 128), terms)).toThrow(
      /is -2\.98%, which needs a displacement above 0\.0298/,
    );
  });
});

test('a Hull-White volatility of 12%, as textbooks use, is valued like any other', () => {
  const market = { ...HULL_WHITE_MARKET, rateModel: { type: 'hullWhite', meanReversion: 0.03, volatility: 0.12 } };
  const terms = { ...BULLET, maturity: '2032-12-21', rate: 0.05, rating: 'BBB' };
  const { value, standardError } = valued(simulationOf(market), terms);
  expect(standardError).toBeLessThan(20 * BASIS_POINT);
  expect(Math.abs(value - gridValue(market, loanOf(terms)).value)).toBeLessThan(3 * standardError);
});
