import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { behaviourOf, takenFromBook } from '../../../src-engine/loans/behaviour/book.ts';
import { PRESETS } from '../../../src-engine/loans/behaviour/presets.ts';
import { valuePart } from '../../../src-engine/pricing/book.ts';
import { valueLoan } from '../../../src-engine/pricing/loan/valuation.ts';
import { quoteAlternatives } from '../../../src-engine/pricing/quote/alternatives.ts';
import { sCurveOf } from '../../../src-engine/pricing/quote/s-curve.ts';
import { optionAdjustedSpreads } from '../../../src-engine/pricing/risk/spread.ts';
import { combineParts } from '../../../src-engine/pricing/totals.ts';
import { gridValue } from '../../support/hull-white-grid.ts';
import { anyBorrower, anyLoan } from '../../support/loan-arbitraries.ts';
import { HULL_WHITE_MARKET, MIGRATION_MARKET, TODAY } from '../../support/markets.ts';
import { BASIS_POINT, loanOf, priced, simulationOf, sum, valued } from '../../support/pricing.ts';

const hullWhite = simulationOf(HULL_WHITE_MARKET, 4096);
const MORTGAGE = { start: TODAY, termMonths: 360, rating: 'RISKFREE' };
/** So far in the money that every borrower who considers it prepays. */
const DEAR = { start: TODAY, termMonths: 120, amortization: 'bullet', rate: 0.3, rating: 'RISKFREE' };

const rowsOf = (loans) => loans.map((terms, at) => ({ row: at + 1, loan: loanOf(terms) }));
const totalsOf = (loans) =>
  combineParts([valuePart(hullWhite, { rows: rowsOf(loans) }, ({ valuation }) => valuation)]).totals;

test('any borrower of any loan has the grid’s value, for the lender and for the borrower', () => {
  fc.assert(
    fc.property(anyLoan, anyBorrower, fc.constantFrom(0, 0.02), (any, borrower, extraMargin) => {
      const loan = loanOf({ ...any, ...borrower, extraMargin, principal: 1e6, anyDay: false });
      const [result, exact] = [valued(hullWhite, loan), gridValue(HULL_WHITE_MARKET, loan, 401)];
      const missBp = (figure) => (Math.abs(result[figure] - exact[figure]) / (result.balance + result.undrawn)) * 1e4;
      expect(missBp('value')).toBeLessThan(2);
      expect(missBp('borrowerOptionValue')).toBeLessThan(2);
    }),
    { seed: 1, numRuns: 80 },
  );
});

test('a seasoned Typical mortgage follows the S-curve of an independent grid', () => {
  const speeds = { '-250': 6, '-100': 6, '-50': 8, 0: 14, 50: 25, 100: 36, 150: 43, 200: 48, 300: 50 };
  const loan = { rating: 'BBB', termMonths: 360, amortization: 'annuity' };
  const incentives = Object.keys(speeds).map((bp) => bp / 1e4);
  const { points } = sCurveOf(hullWhite, loan, PRESETS.typical, incentives);
  Object.values(speeds).forEach((speed, at) => expect(Math.abs(100 * points[at].cpr - speed)).toBeLessThan(1));
});

describe('the speeds', () => {
  test('of 150% PSA rise by 0.3 points a month to 9%', () => {
    const { flows } = totalsOf([{ ...MORTGAGE, rate: 0.06, attention: 0, cpr: 0.09, rampMonths: 30 }]);
    const inYear = (year) =>
      1 -
      Array.from({ length: 12 }, (_, at) => (1 - 0.003 * Math.min(12 * year + at + 1, 30)) ** (1 / 12)).reduce(
        (a, b) => a * b,
      );
    for (const year of [0, 1, 2, 3, 20]) expect(flows[year].cpr).toBeCloseTo(inYear(year), 6);
  });

  test('burn out, as the attentive borrowers leave the passive ones behind', () => {
    const { flows, firstYearCpr } = totalsOf([{ ...DEAR, attention: 0.5, passiveShare: 0.2 }]);
    // Of 100 borrowers, 80 are attentive, and half of those go each year.
    [40 / 100, 20 / 60, 10 / 40, 5 / 30].forEach((cpr, year) => expect(flows[year].cpr).toBeCloseTo(cpr, 4));
    expect(firstYearCpr).toBeCloseTo(0.4, 4);
  });

  test('leave defaults aside, and are weighted by balance in a book', () => {
    const passive = { ...DEAR, rating: 'B', attention: 0 };
    const totals = totalsOf([
      { ...passive, cpr: 0.1 },
      { ...passive, cpr: 0.3, principal: 3e6 },
    ]);
    expect(totals.firstYearCpr).toBeCloseTo(0.25, 6);
    expect(totals.flows[0]).toMatchObject({ opening: 4e6, cpr: expect.closeTo(0.25, 6) });
  });

  test('do not depend on how often the borrower pays, or on prepaying between payments', () => {
    for (const terms of [
      { frequency: 'annual' },
      { frequency: 'quarterly' },
      { frequency: 'semiannual', anyDay: true },
    ])
      expect(valued(hullWhite, { ...DEAR, ...terms, attention: 0.6 }).firstYearCpr).toBeCloseTo(0.6, 4);
  });

  test('give an allowance the whole year’s attention', () => {
    const result = valued(hullWhite, { ...DEAR, prepayment: 'L(120)', freeShare: 0.1, attention: 0.6 });
    expect(result.firstYearCpr).toBeCloseTo(0.06, 4);
  });
});

test('a borrower who may prepay on any day has a chance each month, and so leaves sooner', () => {
  const loan = { ...DEAR, termMonths: 24, frequency: 'annual', attention: 0.6 };
  const leaving = Array.from({ length: 23 }, (_, k) => 0.4 ** (k / 12) - 0.4 ** ((k + 1) / 12));
  const life = sum(leaving.map((share, k) => (share * (k + 1)) / 12)) + 2 * (1 - sum(leaving));
  expect(valued(hullWhite, { ...loan, anyDay: true }).expectedLife).toBeCloseTo(life, 2);
  expect(valued(hullWhite, loan).expectedLife).toBeCloseTo(0.6 + 2 * 0.4, 2);
});

test('under migration, passive borrowers are a weighted part of the whole, and add no cost of their own', () => {
  const simulation = simulationOf(MIGRATION_MARKET, 1024);
  const loan = { start: TODAY, termMonths: 60, rate: 0.07, rating: 'BB', behaviour: 'typical' };
  const [mixed, active, passive] = [{}, { passiveShare: 0 }, { passiveShare: 0, attention: 0 }].map((own) =>
    valued(simulation, { ...loan, ...own }),
  );
  expect(active.migrationCost).toBeGreaterThan(BASIS_POINT);
  expect(Math.abs(passive.migrationCost)).toBeLessThan(0.3 * BASIS_POINT);
  expect(Math.abs(mixed.value - 0.85 * active.value - 0.15 * passive.value)).toBeLessThan(0.1 * BASIS_POINT);
});

describe('a loan’s behaviour', () => {
  const book = { ...PRESETS.typical, byProduct: [['Swap', PRESETS.professional]] };

  test('is its own fields, then its preset’s, its product’s and its book’s', () => {
    expect(behaviourOf({ cpr: 0.2 }, book)).toEqual({ ...PRESETS.typical, cpr: 0.2 });
    expect(behaviourOf({ product: 'Swap', cpr: 0.2 }, book)).toEqual({ ...PRESETS.professional, cpr: 0.2 });
    expect(behaviourOf({ product: 'Swap', behaviour: 'slow', barrier: 0 }, book)).toEqual({
      ...PRESETS.slow,
      barrier: 0,
    });
    const { defaults } = valueLoan(hullWhite, rowsOf([DEAR])[0], book);
    expect(defaults).toEqual({ frequency: 'monthly', dayCount: '30/360', prepayment: 'open', behaviour: 'typical' });
  });

  test('stays the same without its book, once it states what it took from there', () => {
    fc.assert(
      fc.property(anyBorrower, fc.boolean(), anyBorrower, (own, hasRule, others) => {
        const [loan, usual] = [hasRule ? own : { ...own, behaviour: undefined }, behaviourOf(others)];
        expect(behaviourOf({ ...loan, ...takenFromBook(loan, usual) })).toEqual(behaviourOf(loan, usual));
      }),
      { seed: 1 },
    );
  });

  test.each([
    [{ attention: 1.2 }, /attention must be from 0% to 100%/],
    [{ passiveShare: -0.1 }, /passiveShare must be from 0% to 100%/],
    [{ barrierSpread: 2 }, /barrierSpread must be from 0% to 100%/],
    [{ behaviour: 'sleepy' }, /behaviour .*typical.*sleepy/],
  ])('cannot be %j', (fields, message) => expect(() => loanOf({ ...DEAR, ...fields })).toThrow(message));

  test('that the duality bound does not cover is refused', () => {
    const instrument = { type: 'loan', upperBound: true, loan: loanOf({ ...DEAR, behaviour: 'typical' }) };
    expect(() => priced(HULL_WHITE_MARKET, instrument, 256)).toThrow(/cannot take a loan with attention/);
  });
});

test('the refinancing trigger is that of a borrower who considers refinancing', () => {
  const simulation = simulationOf(HULL_WHITE_MARKET, 1024);
  const loan = { ...DEAR, rate: 0.04, behaviour: 'threshold', barrier: 0.03 };
  const fallOf = (terms) => quoteAlternatives(simulation, loanOf({ ...loan, ...terms })).trigger.fallBp;
  expect(fallOf({})).toBeGreaterThan(20);
  expect(fallOf({ attention: 0.3, passiveShare: 0.4, cpr: 0.1 })).toBe(fallOf({}));
  expect(fallOf({ attention: 0 })).toBeNull();
});

test('a margin by term is read at the remaining term: on a line between its points, and flat beyond them', () => {
  const withCredit = (credit) => ({
    ...HULL_WHITE_MARKET,
    credit: { BBB: { ...HULL_WHITE_MARKET.credit.BBB, ...credit } },
  });
  const simulation = simulationOf(
    withCredit({
      marginByTerm: [
        ['2Y', 0.01],
        ['6Y', 0.03],
      ],
    }),
  );
  for (const [termMonths, margin] of [
    [24, 0.01],
    [72, 0.025],
    [132, 0.03],
  ]) {
    const loan = loanOf({
      start: '2025-12-21',
      termMonths,
      rate: 0.06,
      rating: 'BBB',
      prepayment: 'none',
      extraMargin: 0.002,
    });
    const exact = gridValue(withCredit({ margin }), loan).value;
    expect(Math.abs(valued(simulation, loan).value - exact)).toBeLessThan(0.3 * BASIS_POINT);
  }
});

describe('a doubtful figure', () => {
  test('of a loan that is over 90% likely to prepay in three months has a notice, and is summed', () => {
    // A year's attention of 1 − x⁴ is a chance of 1 − x in three months.
    const [above, below] = [0.09, 0.11].map((left) => ({ ...DEAR, attention: 1 - left ** 4 }));
    expect(valued(hullWhite, above).notices).toEqual([
      expect.stringMatching(/at once.*rate sheet.*anchor.*extra margin/),
    ]);
    expect(valued(hullWhite, below).notices).toEqual([]);
    expect(valued(hullWhite, { ...DEAR, prepayment: 'L(3)' }).notices).toEqual([]);
    expect(totalsOf([above, below, { ...above, principal: 5e5 }]).prepayingAtOnce).toEqual({
      loans: 2,
      balance: 1.5e6,
    });
    expect(totalsOf([below]).prepayingAtOnce).toBeUndefined();
  });

  test('of a spread that hardly moves the price is said to be not well determined', () => {
    const loan = { ...DEAR, rate: 0.07 };
    const rows = rowsOf([
      { ...loan, marketPrice: 100.1 },
      { ...loan, marketPrice: 95 },
    ]);
    const [flat, steep] = optionAdjustedSpreads(hullWhite, { rows });
    expect(flat.notices).toEqual([expect.stringContaining('not well determined')]);
    expect(steep.notices).toEqual([]);
  });
});
