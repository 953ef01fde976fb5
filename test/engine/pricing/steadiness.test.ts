import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addMonths, formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
import { valuePart } from '../../../src-engine/pricing/book.ts';
import { combineParts } from '../../../src-engine/pricing/totals.ts';
import { mixedBook } from '../../support/books.ts';
import { anyLoan } from '../../support/loan-arbitraries.ts';
import { HULL_WHITE_MARKET, THREE_FACTOR_MARKET, TODAY } from '../../support/markets.ts';
import { BASIS_POINT, deviation, rootMeanSquare, simulationOf, sum, valued } from '../../support/pricing.ts';

describe.each([
  ['Hull-White', HULL_WHITE_MARKET, '2037'],
  ['three factors and random spreads', THREE_FACTOR_MARKET, '2032-12'],
])('under %s', (_, market, endingBefore) => {
  test('the standard error is the scatter over seeds, within a factor of 1.5, for each loan and the book', () => {
    const rows = mixedBook(100)
      .filter(({ maturity }) => maturity < endingBefore)
      .slice(0, 14)
      .map((loan, row) => ({ row, loan }));
    const books = Array.from({ length: 48 }, (_, seed) =>
      combineParts([valuePart(simulationOf(market, 1024, seed), { rows }, ({ valuation }) => valuation)]),
    );
    for (const read of [(book) => book.totals, ...rows.map((_, at) => (book) => book.loans[at])]) {
      const values = books.map((book) => read(book).value);
      const scatter = deviation(values);
      const stated = rootMeanSquare(books.map((book) => read(book).standardError));
      // The fate of some loans is as good as certain, and their errors are too small to have a ratio.
      const least = 0.1e-4 * read(books[0]).balance;
      expect(scatter).toBeLessThan(Math.max(1.5 * stated, least));
      expect(stated).toBeLessThan(Math.max(1.5 * scatter, least));
    }
  });

  const simulation = simulationOf(market, 128);

  test('any loan’s figures are numbers, and its chances add up', () => {
    fc.assert(
      fc.property(anyLoan, (loan) => {
        const result = valued(simulation, loan);
        expect(
          Object.values(result).filter((figure) => typeof figure === 'number' && !Number.isFinite(figure)),
        ).toEqual([]);
        expect(Math.min(...result.cancelByYear, ...result.defaultByYear)).toBeGreaterThanOrEqual(0);
        expect(sum([...result.cancelByYear, ...result.defaultByYear])).toBeLessThan(1.0001);
        expect(result.expectedLife).toBeGreaterThan(0);
        expect(result.expectedLife).toBeLessThan(11);
      }),
      { seed: 2, numRuns: 150 },
    );
  });

  test('the price does not depend on the principal', () => {
    const terms = { rate: 0.06, start: '2025-03-17', termMonths: 96, rating: 'BBB', prepayment: '3-2-1', cpr: 0.05 };
    const prices = [100, 1e6, 1e11].map((principal) => valued(simulation, { ...terms, principal }).price);
    for (const price of prices) expect(price).toBeCloseTo(prices[0], 4);
  });
});

test('value moves smoothly as the valuation date slides day by day past a payment', () => {
  const terms = {
    rate: 0.055,
    start: '2024-01-05',
    termMonths: 96,
    frequency: 'quarterly',
    amortization: 'bullet',
    dayCount: 'ACT/365F',
    rating: 'BBB',
    prepayment: 'L(36)',
  };
  const payday = parseDate('2027-01-05');
  const coupon = (1e6 * 0.055 * (payday - addMonths(payday, -3))) / 365;
  const values = Array.from({ length: 35 }, (_, days) => {
    const today = parseDate(TODAY) + days;
    const simulation = simulationOf({ ...HULL_WHITE_MARKET, valuationDate: formatDate(today) }, 2048);
    return valued(simulation, terms).value + (today >= payday ? coupon : 0);
  });
  // A day's interest is 1.5 bp; a right that moved by a step or a payment would show as much more.
  const bends = values.slice(2).map((value, at) => value - 2 * values[at + 1] + values[at]);
  expect(Math.max(...bends.map(Math.abs))).toBeLessThan(1.5 * BASIS_POINT);
});
