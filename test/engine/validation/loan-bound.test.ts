import { expect, test } from 'vitest';
import { gridValue } from '../../support/hull-white-grid.ts';
import { HULL_WHITE_MARKET } from '../../support/markets.ts';
import { BASIS_POINT, BULLET, loanOf, priced } from '../../support/pricing.ts';

const terms = { ...BULLET, maturity: '2031-12-21', principal: 1e6, rate: 0.054, rating: 'BBB' };
const bounded = (loan) => priced(HULL_WHITE_MARKET, { type: 'loan', loan, upperBound: true }, 8192);

test.each([{}, { barrier: 0.01, cpr: 0.05 }, { prepayment: 'YM1(24)' }])(
  'the bounds on %j closely bracket the exact worth',
  (changes) => {
    const { lowerBound, upperBound, upperBoundError } = bounded({ ...terms, ...changes });
    const exact = gridValue(HULL_WHITE_MARKET, loanOf({ ...terms, ...changes })).borrowerOptionValue;
    expect(lowerBound).toBeLessThan(exact + 3 * upperBoundError);
    expect(upperBound).toBeGreaterThan(exact - 3 * upperBoundError);
    expect(upperBound).toBeGreaterThanOrEqual(lowerBound);
    expect(upperBound - exact).toBeLessThan(3 * BASIS_POINT);
  },
);

test('a threshold borrower has no bound, and is told why', () => {
  expect(() => bounded({ ...terms, behaviour: 'threshold' })).toThrow(/Only an optimal borrower/);
});
