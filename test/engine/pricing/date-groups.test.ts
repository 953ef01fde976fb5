import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { groupSizes } from '../../../src-engine/pricing/loan/date-groups.ts';
import { precisionFor } from '../../../src-engine/pricing/loan/precision.ts';
import { prepareLoan } from '../../../src-engine/pricing/loan/valuation.ts';
import { bankBook } from '../../support/books.ts';
import { gridValue } from '../../support/hull-white-grid.ts';
import { anyLoan } from '../../support/loan-arbitraries.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { BASIS_POINT, BULLET, loanOf, rootMeanSquare, simulationOf, sum, valued } from '../../support/pricing.ts';

const simulation = simulationOf(HULL_WHITE_MARKET, 1024);
const MORTGAGE = { start: TODAY, termMonths: 360, rate: 0.055, amortization: 'annuity', rating: 'BBB' };

function sizesOf(loan, purpose = 'price', paths = 1024) {
  const live = prepareLoan(simulation, loanOf(loan));
  return { periods: live.loan.periods, sizes: [...groupSizes(live, precisionFor(purpose, paths).spacing)] };
}

test('every date is in one group, which lies within one part of the clause and leaves its first date alone', () => {
  fc.assert(
    fc.property(anyLoan, fc.constantFrom('price', 'duration', 'scenario'), (loan, purpose) => {
      const { periods, sizes } = sizesOf(loan, purpose);
      expect(sum(sizes)).toBe(periods.length);
      sizes.forEach((size, k) => {
        if (size < 2) return;
        const first = k - Math.floor((size - 1) / 2);
        expect(sum(sizes.slice(first, first + size))).toBe(size);
        expect(periods[first - 1].segment).toEqual(periods[first + size - 1].segment);
      });
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ['from 4,096 paths on', {}, 4096],
  ['for a borrower who takes the first gain', { behaviour: 'threshold', barrier: 0.02 }, 1024],
  ['where each date draws a threshold anew', { barrier: 0.02, barrierSpread: 1 }, 1024],
  ['with a yearly allowance', { freeShare: 0.1 }, 1024],
])('no dates are grouped %s', (_, terms, paths) => {
  expect(Math.max(...sizesOf(MORTGAGE).sizes)).toBe(12);
  expect(new Set(sizesOf({ ...MORTGAGE, ...terms }, 'price', paths).sizes)).toEqual(new Set([1]));
});

test('the open months after a clause are grouped whether or not it names them', () => {
  const { sizes } = sizesOf({ ...MORTGAGE, prepayment: '3-2-1' });
  expect(sizes).toEqual(sizesOf({ ...MORTGAGE, prepayment: '3%(12),2%(12),1%(12),O(*)' }).sizes);
  expect(Math.max(...sizes.slice(36))).toBe(12);
});

test.each([
  ['a reset every five years', { index: 'SOFR6M', spread: 0.02, resetMonths: 60 }, ['2031-12-21', '2046-12-21']],
  ['a step', { rateSteps: [['2044-03-21', 0.07]] }, ['2044-03-21']],
])('the date of %s stands alone', (_, terms, dates) => {
  const { periods, sizes } = sizesOf({ ...MORTGAGE, ...terms });
  for (const date of dates) {
    const k = periods.findIndex(({ end }) => end === parseDate(date));
    expect(sizes[k]).toBe(1);
    expect(Math.max(...sizes.slice(k - 12, k))).toBeGreaterThan(1);
  }
});

test.each([
  ['alone before a dearer part', '1%(48),3%(12)', true],
  ['alone before a lockout', 'O(48),L(12)', true],
  ['in a group before a cheaper one', '3%(48),1%(12)', false],
])('the last date of a part of the clause stands %s', (_, prepayment, isAlone) => {
  expect(sizesOf({ ...MORTGAGE, prepayment }).sizes[47] === 1).toBe(isAlone);
});

test('groups leave no bias in bullets, whose exercise boundary moves most near maturity', () => {
  const loans = [0.05, 0.056, 0.062].map((rate) => ({ ...BULLET, frequency: 'monthly', rate, rating: 'ZERO' }));
  const values = [1, 2, 3].flatMap((seed) => {
    const own = simulationOf(HULL_WHITE_MARKET, 4080, seed);
    return loans.map((loan) => valued(own, loan).value);
  });
  const exact = sum(loans.map((loan) => gridValue(HULL_WHITE_MARKET, loanOf(loan), 401).value)) / loans.length;
  expect(Math.abs(sum(values) / values.length - exact)).toBeLessThan(0.5 * BASIS_POINT);
});

test('a steady speed stays steady in every year', () => {
  const { cancelByYear } = valued(simulation, { ...MORTGAGE, rating: 'RISKFREE', attention: 0, cpr: 0.06 });
  expect(cancelByYear.slice(0, 29)).toEqual(
    Array.from({ length: 29 }, (_, year) => expect.closeTo(0.06 * 0.94 ** year, 5)),
  );
});

test.each(['professional', 'typical'])(
  'a bank’s %s borrowers are valued within a basis point of the grid',
  (behaviour) => {
    const book = bankBook(12).map((loan) => ({ ...loan, rating: 'BBB', behaviour }));
    const exact = book.map((loan) => gridValue(HULL_WHITE_MARKET, loan, 401).value);
    const errors = [1, 2, 3, 4].flatMap((seed) => {
      const own = simulationOf(HULL_WHITE_MARKET, 1024, seed);
      return book.map((loan, at) => (1e4 * (valued(own, loan).value - exact[at])) / loan.principal);
    });
    expect(rootMeanSquare(errors)).toBeLessThan(1);
    expect(Math.abs(sum(errors) / errors.length)).toBeLessThan(0.4);
  },
);
