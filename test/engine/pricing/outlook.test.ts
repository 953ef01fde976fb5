import { describe, expect, test } from 'vitest';
import { valuePart } from '../../../src-engine/pricing/book.ts';
import { combineParts } from '../../../src-engine/pricing/totals.ts';
import { mixedBook } from '../../support/books.ts';
import { HULL_WHITE_MARKET, THREE_FACTOR_MARKET } from '../../support/markets.ts';
import { BULLET, loanOf, simulationOf, sum, valued } from '../../support/pricing.ts';

const simulation = simulationOf(HULL_WHITE_MARKET, 1024);
const yearly = { ...BULLET, frequency: 'annual', maturity: '2029-12-21' };

test('without a right, defaults follow the hazard curve', () => {
  const { defaultByYear, cancelByYear } = valued(simulation, {
    ...yearly,
    rate: 0.08,
    rating: 'B',
    prepayment: 'none',
  });
  expect(cancelByYear).toEqual([0, 0, 0]);
  expect(defaultByYear[0]).toBeCloseTo(1 - Math.exp(-0.05), 6);
  expect(defaultByYear[1]).toBeCloseTo(Math.exp(-0.05) * (1 - Math.exp((-0.065 * 366) / 365)), 6);
});

test('turnover alone takes its share each year, and shortens the life by that', () => {
  const result = valued(simulation, { ...yearly, rate: 0.03, rating: 'RISKFREE', barrier: 1, cpr: 0.2 });
  expect(result.cancelByYear).toEqual([0.2, 0.16, 0]);
  expect(result.expectedLife).toBeCloseTo((0.2 * 365 + 0.16 * 731 + 0.64 * 1096) / 365, 6);
  expect(result.optionValue).toBeLessThan(0);
});

test('a borrower far above the market cancels on the first date, and gains all of the right within the year', () => {
  const result = valued(simulation, { ...yearly, rate: 0.2, rating: 'RISKFREE' });
  expect(result.cancelByYear).toEqual([1, 0, 0]);
  expect(result.gainWithinYear).toBeCloseTo(result.valueWithoutOption - 1_200_000 * Math.exp(-0.039), 0);
});

test('a book’s principal all runs off, as scheduled, cancelled or in default', () => {
  const rows = mixedBook(30).map((loan, row) => ({ row, loan }));
  const part = valuePart(simulationOf(THREE_FACTOR_MARKET, 256), { rows }, ({ valuation }) => valuation);
  const { flows, balance } = combineParts([part]).totals;
  expect(
    sum(flows.map(({ scheduled, cancelled, defaulted }) => scheduled + cancelled + defaulted)) / balance,
  ).toBeCloseTo(1, 6);
});

test('turnover over a long first period is for all of its months', () => {
  const terms = { ...yearly, firstPayment: '2028-06-21', maturity: '2030-06-21', rate: 0.03, rating: 'RISKFREE' };
  expect(valued(simulation, { ...terms, barrier: 1, cpr: 0.2 }).cancelByYear[1]).toBeCloseTo(1 - 0.8 ** 1.5, 6);
});

describe('where rates stand still at 4%, with a hazard of 5% and a margin of 1%', () => {
  const still = simulationOf({
    ...HULL_WHITE_MARKET,
    curve: { type: 'zero', points: [['1Y', 0.04]] },
    rateModel: { ...HULL_WHITE_MARKET.rateModel, volatility: 0 },
    credit: { B: { hazard: [['1Y', 0.05]], recovery: 0.3, margin: 0.01 } },
  });
  const dear = { ...BULLET, frequency: 'annual', rate: 0.2, rating: 'B' };
  function totalsOf(...loans) {
    const rows = loans.map((terms, at) => ({ row: at + 1, loan: loanOf(terms) }));
    return combineParts([valuePart(still, { rows }, ({ valuation }) => valuation)]).totals;
  }

  test.for(['optimal', 'threshold'])('a borrower who survives a year bears the barrier then: %s', (behaviour) => {
    const { optionValue, borrowerOptionValue, gainWithinYear } = valued(still, { ...dear, behaviour, barrier: 0.02 });
    expect(optionValue - borrowerOptionValue).toBeCloseTo(20_000 * Math.exp(-0.04 - 0.05 - 0.01), 0);
    expect(gainWithinYear / borrowerOptionValue).toBeCloseTo(1, 5);
  });

  test('a gain in the second year is not within a year', () => {
    expect(valued(still, { ...dear, prepayment: 'L(12)' })).toMatchObject({
      gainWithinYear: 0,
      cancelByYear: expect.toSatisfy(([first, second]) => first === 0 && second > 0.9),
    });
  });

  test('the recovery’s share of what defaults comes back', () => {
    const [{ defaulted, recovered }] = totalsOf({ ...dear, prepayment: 'none' }).flows;
    expect(defaulted).toBeCloseTo(1e6 * (1 - Math.exp(-0.05)), 1);
    expect(recovered).toBeCloseTo(0.3e6 * (1 - Math.exp(-0.05)), 1);
  });

  test('a borrower who cancels between payments pays the interest up to then', () => {
    // Locked out for half of the year, and free on the next day that is simulated.
    const { flows } = totalsOf({ ...dear, prepayment: 'L(6)', anyDay: true });
    const months = (12 * flows[0].interest) / flows[0].cancelled / 0.2;
    expect(months).toBeGreaterThan(6);
    expect(months).toBeLessThan(7.1);
  });

  test('a commitment counts in a book’s life by what it will draw', () => {
    const year = { ...dear, prepayment: 'none', maturity: undefined, termMonths: 12 };
    const { expectedLife } = totalsOf(year, { ...year, principal: 3e6, start: '2027-12-21' });
    expect(expectedLife).toBeCloseTo((1 + (3 * 731) / 365) / 4, 9);
  });
});
