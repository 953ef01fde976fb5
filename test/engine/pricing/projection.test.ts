import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultShockSizes } from '../../../src-engine/market/shocks.ts';
import { projectPart } from '../../../src-engine/pricing/projection/project.ts';
import { combineProjections } from '../../../src-engine/pricing/projection/totals.ts';
import { floatingBook } from '../../support/books.ts';
import { anyBorrower, anyLoan } from '../../support/loan-arbitraries.ts';
import { HULL_WHITE_MARKET, INDICES, MIGRATION_MARKET, TODAY, withRateModel } from '../../support/markets.ts';
import { loanOf, simulationOf, sum, valued } from '../../support/pricing.ts';

const SIZES = defaultShockSizes('USD');
const FLAT = {
  ...HULL_WHITE_MARKET,
  curve: { type: 'zero', points: [['1Y', 0.04]] },
  credit: { RISKFREE: { hazard: [['1Y', 0]] }, B: { hazard: [['1Y', 0.05]], recovery: 0.3, margin: 0.004 } },
  indices: INDICES,
};
const flat = simulationOf(FLAT, 512);
const hullWhite = simulationOf({ ...HULL_WHITE_MARKET, indices: INDICES }, 512);
const NEW = { rate: 0.06, start: TODAY, termMonths: 60, rating: 'RISKFREE', dayCount: '30/360' };

const partOf = (simulation, loans) =>
  projectPart(simulation, SIZES, { rows: loans.map((terms, row) => ({ row, loan: loanOf(terms) })) });
const projected = (simulation, ...loans) =>
  combineProjections([partOf(simulation, loans)], simulation.market.market.valuationDate, SIZES);
const total = (months, flow) => sum(months.map((month) => month[flow]));
const yearsTo = (date) => (Date.parse(date) - Date.parse(TODAY)) / 86_400_000 / 365;

test('the first month at 150% PSA is that of the Bond Market Association’s standard formulas', () => {
  const psa = { ...NEW, rate: 0.095, termMonths: 360, attention: 0, cpr: 0.09, rampMonths: 30 };
  const { cashFlows } = projected(flat, psa);
  expect(cashFlows).toHaveLength(360);
  expect(cashFlows[0]).toMatchObject({
    date: '2027-01-21',
    interest: expect.closeTo(7916.67, 1),
    principal: expect.closeTo(491.88, 1),
    prepaid: expect.closeTo(250.22, 1),
  });
  // Far from today too, every month prepays its own single monthly mortality.
  for (const month of [40, 41, 200, 201]) {
    const { prepaid, balance } = cashFlows[month];
    expect(prepaid / (balance + prepaid)).toBeCloseTo(1 - 0.91 ** (1 / 12), 8);
  }
});

test('a risky quarterly bullet defaults at its hazard rate, and pays only every third month', () => {
  const bullet = { ...NEW, termMonths: 12, frequency: 'quarterly', amortization: 'bullet', prepayment: 'none' };
  const { cashFlows } = projected(flat, { ...bullet, rating: 'B' });
  const [first, second, last] = ['2027-03-21', '2027-06-21', '2027-12-21'].map((date) =>
    Math.exp(-0.05 * yearsTo(date)),
  );
  expect(cashFlows.map(({ interest }) => interest > 0)).toEqual([1, 2, 3, 4].flatMap(() => [false, false, true]));
  expect(cashFlows[5]).toMatchObject({
    interest: expect.closeTo(15_000 * second, 3),
    defaulted: expect.closeTo(1e6 * (first - second), 3),
    recoveries: expect.closeTo(0.3e6 * (first - second), 3),
    balance: expect.closeTo(1e6 * second, 3),
  });
  expect(cashFlows[11].principal).toBeCloseTo(1e6 * last, 3);
});

test('a commitment and its later draws are paid out only to a borrower who has not defaulted', () => {
  const terms = { start: '2027-03-21', interestOnlyMonths: 12, draws: [['2027-08-05', 400_000]], rating: 'B' };
  const { cashFlows } = projected(flat, { ...NEW, ...terms });
  const drawn = cashFlows.flatMap(({ date, drawn }) => (drawn > 0 ? [[date, drawn]] : []));
  expect(drawn).toEqual([
    ['2027-03-21', expect.closeTo(600_000 * Math.exp(-0.05 * yearsTo('2027-03-21')), 2)],
    ['2027-08-21', expect.closeTo(400_000 * Math.exp(-0.05 * yearsTo('2027-08-05')), 2)],
  ]);
  expect(cashFlows[1].balance).toBe(0);
});

test('penalties are the clause’s share of what is prepaid', () => {
  const { cashFlows } = projected(hullWhite, { ...NEW, rate: 0.07, prepayment: '3-2-1', behaviour: 'typical' });
  const shares = [5, 11, 12, 30, 40].map((month) => cashFlows[month].penalties / cashFlows[month].prepaid);
  expect(shares).toEqual([0.03, 0.03, 0.02, 0.01, 0].map((share) => expect.closeTo(share, 6)));
});

test.for(['3-2-1', 'YM1+50(36)', 'RD3(48)', 'I3(24)'])(
  'under %s, the flows of borrowers who only move house are worth the loan’s value',
  (prepayment) => {
    const still = simulationOf(withRateModel(FLAT, { volatility: 1e-7 }), 512);
    const loan = { ...NEW, rate: 0.11, rating: 'B', attention: 0, cpr: 0.2, prepayment };
    const { cashFlows } = projected(still, loan);
    const worth = cashFlows.map(
      ({ date, interest, principal, prepaid, penalties, recoveries }) =>
        (interest + principal + prepaid + penalties + recoveries) * Math.exp(-0.044 * yearsTo(date)),
    );
    expect(total(cashFlows, 'penalties')).toBeGreaterThan(5000);
    expect(sum(worth)).toBeCloseTo(valued(simulationOf(withRateModel(FLAT, { volatility: 1e-7 })), loan).value, 0);
  },
);

test('from a month’s last day, the months are those of the calendar', () => {
  const simulation = simulationOf({ ...FLAT, valuationDate: '2026-11-30' }, 512);
  const loan = { ...NEW, start: '2026-10-31', termMonths: 4, amortization: 'bullet', prepayment: 'none' };
  expect(projected(simulation, loan).cashFlows.map(({ date, interest }) => [date, Math.round(interest)])).toEqual([
    ['2026-12-31', 5000],
    ['2027-01-31', 5000],
    ['2027-02-28', 5000],
  ]);
});

function expectToAddUp(simulation, loan) {
  const { cashFlows } = projected(simulation, loan);
  const { balance, undrawn } = valued(simulation, loan);
  const [left, drawn] = [
    sum(['principal', 'prepaid', 'defaulted'].map((flow) => total(cashFlows, flow))),
    total(cashFlows, 'drawn'),
  ];
  expect(left).toBeCloseTo(balance + drawn, 1);
  expect(cashFlows.at(-1).balance).toBeCloseTo(0, 3);
  expect(drawn).toBeLessThanOrEqual(undrawn + 0.01);
  expect(drawn).toBeGreaterThanOrEqual(0.9 * undrawn);
  if (loan.rating === 'RISKFREE') expect(total(cashFlows, 'defaulted')).toBeCloseTo(0, 1);
  for (const { principal, prepaid, penalties, defaulted, balance } of cashFlows)
    expect(Math.min(principal, prepaid, penalties, defaulted, balance)).toBeGreaterThanOrEqual(0);
}

test('principal, prepayments and defaults add up to the balance and the draws', () => {
  const share = fc.constantFrom(undefined, 0.1);
  const check = (loan, borrower, freeShare) => expectToAddUp(hullWhite, { ...loan, ...borrower, freeShare });
  fc.assert(fc.property(anyLoan, anyBorrower, share, check), { seed: 7, numRuns: 60 });
  for (const loan of floatingBook(12)) expectToAddUp(hullWhite, { ...loan, balance: 0.4 * loan.principal });
  const draws = ['2026-11-01', '2027-01-05', '2027-01-15', '2027-04-21'].map((date) => [date, 150_000]);
  for (const rating of ['RISKFREE', 'B'])
    expectToAddUp(hullWhite, { ...NEW, start: '2026-09-21', interestOnlyMonths: 12, draws, rating, freeShare: 0.1 });
  expectToAddUp(simulationOf(MIGRATION_MARKET, 512), { ...NEW, rate: 0.07, rating: 'BBB' });
});

test('a book’s flows do not depend on how its loans are split between workers', () => {
  const loans = floatingBook(6);
  const parts = [loans.slice(4), loans.slice(0, 4)].map((some) => partOf(hullWhite, some));
  expect(combineProjections(parts, TODAY, SIZES)).toEqual(projected(hullWhite, ...loans));
});

const changesOf = ({ interestIncome }) =>
  Object.fromEntries(interestIncome.shocks.map((one) => [one.name, one.change]));

test('a fixed loan that cannot be prepaid earns a year’s interest under any shock, whenever it pays', () => {
  const annual = { ...NEW, start: '2026-02-01', frequency: 'annual', amortization: 'bullet', prepayment: 'none' };
  const projection = projected(flat, annual, { ...annual, start: '2027-06-21' });
  expect(projection.interestIncome.income).toBeCloseTo(60_000 + 30_000, 2);
  expect(Object.values(changesOf(projection))).toEqual([0, 0, 0, 0, 0, 0]);
});

test('a floater’s income follows a shock from its next reset, down to its floor', () => {
  const floater = { ...NEW, rate: 0.06, index: 'SOFR1M', spread: 0.02, dayCount: 'ACT/360', amortization: 'bullet' };
  const changes = changesOf(projected(flat, { ...floater, prepayment: 'none' }));
  // Each of eleven months earns e^(zero rate × its years) − 1, and the spread.
  const months = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30].map((days) => days / 365);
  const indexInterest = (rate) => 1e6 * sum(months.map((years) => Math.expm1(rate * years)));
  expect(changes['Parallel up']).toBeCloseTo(indexInterest(0.06) - indexInterest(0.04), 1);
  expect(changes['Parallel down']).toBeCloseTo(indexInterest(0.02) - indexInterest(0.04), 1);
  const floored = projected(flat, { ...floater, prepayment: 'none', floor: 0.06 }).interestIncome.shocks[1];
  expect(floored.income / ((60_000 * 365) / 360)).toBeCloseTo(1, 2);
});

test('when rates fall, a fixed loan that can be prepaid earns less', () => {
  const changes = changesOf(projected(flat, { ...NEW, rate: 0.045, termMonths: 240, behaviour: 'typical' }));
  // About half prepay in the year, and so lose about a quarter of the year's 45,000.
  expect(changes['Parallel down']).toBeLessThan(-4000);
  expect(changes['Parallel down']).toBeGreaterThan(-12_000);
  expect(changes['Parallel up']).toBeGreaterThan(0);
});
