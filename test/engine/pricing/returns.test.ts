import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { prepareLoan, valueLoan } from '../../../src-engine/pricing/loan/valuation.ts';
import { priceWithAnnuity } from '../../../src-engine/pricing/quote/balance-annuity.ts';
import { irbRiskWeight } from '../../../src-engine/pricing/quote/capital.ts';
import { lowestLevel } from '../../../src-engine/pricing/quote/hurdle.ts';
import { quoteLoan, quotePart } from '../../../src-engine/pricing/quote/quote.ts';
import { waysToHurdle } from '../../../src-engine/pricing/quote/ways-to-hurdle.ts';
import { anyBorrower, anyLoan } from '../../support/loan-arbitraries.ts';
import { HULL_WHITE_MARKET, INDICES, MIGRATION_MARKET, THREE_FACTOR_MARKET, TODAY } from '../../support/markets.ts';
import { BULLET, loanOf, simulationOf, sum } from '../../support/pricing.ts';

const BANK = {
  fundingSpread: [
    ['1Y', 0.001],
    ['10Y', 0.004],
  ],
  runningCost: 0.002,
  upfrontCost: 3000,
  taxRate: 0.21,
  capitalRatio: 0.1,
  riskWeight: 1,
  hurdle: 0.12,
};
const MARKET = { ...HULL_WHITE_MARKET, indices: INDICES, bank: BANK };
const simulation = simulationOf(MARKET, 1024);
const quoted = (terms, on = simulation) => quoteLoan(on, loanOf(terms));
const annuityOf = (terms, on = simulation) => priceWithAnnuity(on, prepareLoan(on, loanOf(terms))).annuity;

const MORTGAGE = { rate: 0.0675, start: TODAY, termMonths: 120, amortizationMonths: 300, rating: 'BBB' };

describe('a loan with one payment, after 365 days', () => {
  const credit = { X: { hazard: [['1Y', 0.02]], recovery: 0.4, margin: 0.005 } };
  const flat = simulationOf({ ...MARKET, curve: { type: 'zero', points: [['1Y', 0.04]] }, credit });
  const loan = { rate: 0.07, start: TODAY, termMonths: 12, frequency: 'annual', prepayment: 'none', rating: 'X' };
  // Per unit lent, A is the discount factor for the rate, survival and the margin.
  const A = Math.exp(-0.065);
  const netAt = (rate, upfront) => 1 + rate + 0.4 * Math.expm1(0.02) + (upfront - 1) / A + 0.005 - 0.001 - 0.002;

  test('has the return and the hurdle rate of the closed form', () => {
    const quote = quoted({ ...loan, fee: 0.01 }, flat);
    expect(quote.returnOnCapital).toBeCloseTo((0.79 * netAt(0.07, 0.007)) / 0.1, 9);
    expect(quote.hurdleRate).toBeCloseTo(0.012 / 0.79 - netAt(0, 0.007), 7);
  });

  test('is funded at the year’s simple rate, and loses about its credit spread', () => {
    const { interest, funding, expectedLoss, option } = quoted(loan, flat).returnBuildUp;
    expect([interest, option]).toEqual([0.07, 0]);
    expect(funding).toBeCloseTo(0.005 - Math.expm1(0.045) - 0.001, 9);
    expect(expectedLoss).toBeCloseTo((0.4 - Math.exp(0.045)) * Math.expm1(0.02), 9);
  });

  test('takes its own risk weight, and Basel’s from its rating', () => {
    const weightOf = (riskWeight) => quoted({ ...loan, riskWeight }, flat).returnBuildUp.riskWeight;
    const exposure = { pd: -Math.expm1(-0.02), lgd: 0.6, maturity: 1 };
    expect(weightOf(0.35)).toBe(0.35);
    expect(weightOf('irb-corporate')).toBeCloseTo(irbRiskWeight('irb-corporate', exposure), 12);
  });
});

// Basel's own figures, at an LGD of 45% and 2.5 years.
test.each([
  ['irb-corporate', 0.01, 92.32],
  ['irb-mortgage', 0.01, 56.4],
])('%s at a PD of %d weighs %d%%', (formula, pd, percent) => {
  expect(100 * irbRiskWeight(formula, { pd, lgd: 0.45, maturity: 2.5 })).toBeCloseTo(percent, 2);
});

test('Basel’s weight holds the maturity within one to five years, and is above 0 for a borrower who cannot default', () => {
  const at = (maturity, pd = 0.01) => irbRiskWeight('irb-corporate', { pd, lgd: 0.45, maturity });
  expect([at(0.2), at(30), at(2.5, 0)]).toEqual([at(1), at(5), at(2.5, 0.0005)]);
  expect(at(5)).toBeGreaterThan(at(4));
});

// From Hull-White by exact Gaussian steps on a grid of the short rate, which shares no code with the engine.
test.each([
  [{ prepayment: 'none' }, 0.0944971, 0.0707408],
  [{ prepayment: '5-4-3-2-1', fee: 0.005 }, 0.1180045, 0.0675805],
  [{ prepayment: 'open', riskWeight: 0.5, behaviour: 'typical' }, 0.154335, 0.065607],
])('a commercial mortgage with %j has the grid’s return and hurdle rate', (terms, returnOnCapital, hurdleRate) => {
  const quote = quoted({ ...MORTGAGE, ...terms }, simulationOf(MARKET, 16_384));
  expect(Math.abs(quote.returnOnCapital - returnOnCapital)).toBeLessThan(0.003);
  expect(Math.abs(quote.hurdleRate - hurdleRate)).toBeLessThan(0.0003);
});

describe('A', () => {
  // A borrower who prepays optimally gains nothing, to first order, by changing the rule when the rate changes.
  test.each([
    ['one factor', HULL_WHITE_MARKET],
    ['three factors and a random spread', THREE_FACTOR_MARKET],
    ['migration', MIGRATION_MARKET],
  ])('is the slope of a bullet’s value in its rate, under %s', (_, market) => {
    const on = simulationOf(market, 16_384);
    const loan = { ...BULLET, dayCount: 'ACT/365F', prepayment: 'L(24)', rating: 'BBB' };
    const value = (rate) => valueLoan(on, { row: 1, loan: loanOf({ ...loan, rate }) }).value;
    const slope = (value(0.056) - value(0.054)) / 0.002;
    expect(Math.abs(annuityOf({ ...loan, rate: 0.055 }, on) / slope - 1)).toBeLessThan(0.01);
  });

  test('with grouped dates lies within 3% of that with every date', () => {
    const loan = { ...MORTGAGE, rate: 0.06, prepayment: '3-2-1' };
    const grouped = sum([1, 2, 3, 4].map((seed) => annuityOf(loan, simulationOf(MARKET, 2048, seed)))) / 4;
    expect(Math.abs(grouped / annuityOf(loan, simulationOf(MARKET, 8192)) - 1)).toBeLessThan(0.03);
  });

  test.each([
    ['a penalty', MARKET, { prepayment: '3-2-1' }],
    ['yield maintenance', MARKET, { prepayment: 'YM1(12)' }],
    ['migration', MIGRATION_MARKET, { prepayment: 'open' }],
  ])('of passive and other borrowers together is their weighted mean, under %s', (_, market, terms) => {
    const on = simulationOf(market, 1024);
    const at = (passiveShare) => annuityOf({ ...MORTGAGE, ...terms, cpr: 0.05, turnoverPays: 'any', passiveShare }, on);
    expect(at(0.3) / (0.7 * at(0) + 0.3 * at(1))).toBeCloseTo(1, 9);
    expect(at(0)).toBeLessThan(0.7 * at(1));
  });

  test('counts a draw from its own day, and a running period from today', () => {
    const free = simulationOf({ ...MARKET, curve: { type: 'zero', points: [['1Y', 0]] } });
    const loan = { ...BULLET, rate: 0.05, maturity: '2027-12-21', prepayment: 'none', rating: 'RISKFREE' };
    expect(annuityOf({ ...loan, draws: [['2027-03-04', 4e5]] }, free)).toBeCloseTo(6e5 + (4e5 * 292) / 365, 4);
    expect(annuityOf({ ...loan, start: '2026-03-21', balance: 5e5 }, free)).toBeCloseTo(5e5, 4);
  });
});

test('a loan that has started earns no fee and bears no upfront cost', () => {
  const seasoned = { ...MORTGAGE, start: '2025-12-21' };
  const costless = simulationOf({ ...MARKET, bank: { ...BANK, upfrontCost: 0 } }, 1024);
  expect(quoted({ ...seasoned, fee: 0.02, prepayment: 'none' }).returnOnCapital).toBe(
    quoted({ ...seasoned, prepayment: 'none' }, costless).returnOnCapital,
  );
});

test.each([
  ['is due in three months', { termMonths: 3 }, /under half a year/],
  ['is prepaid at once', { rate: 0.12, prepayment: 'open' }, /under half a year/],
  ['takes no capital', { riskWeight: 0, prepayment: 'none' }, /takes no capital/],
])('a loan that %s has no return, and says why', (_, terms, reason) => {
  const [result] = quotePart(simulation, { rows: [{ row: 1, loan: loanOf({ ...MORTGAGE, ...terms }) }] }).loans;
  expect([result.returnOnCapital, result.hurdleRate]).toEqual([null, null]);
  expect(result.notices.join()).toMatch(reason);
});

test('without the bank’s assumptions a quote has no return, and all else alike', () => {
  const plain = quoted(MORTGAGE, simulationOf({ ...MARKET, bank: undefined }, 1024));
  expect(plain).not.toHaveProperty('returnOnCapital');
  expect(quoted(MORTGAGE)).toMatchObject(plain);
});

test('an indexed loan earns the hurdle at its hurdle spread', () => {
  const loan = { ...MORTGAGE, rate: undefined, index: 'SOFR1M', spread: 0.02, floor: 0.04, behaviour: 'typical' };
  const { hurdleRate, hurdleSpread } = quoted(loan);
  expect(hurdleRate).toBeNull();
  expect(quoted({ ...loan, spread: hurdleSpread }).returnOnCapital).toBeCloseTo(0.12, 3);
});

test('of several levels that meet the hurdle the lowest is found, wherever the search starts below the peak', () => {
  // Met from 6% to 7%, and again from 10%.
  const shortfallAt = (level) => -400 * (level - 0.06) * (level - 0.07) * (level - 0.1);
  const earningsAt = (level) => ({ shortfall: shortfallAt(level), returnOnCapital: 0 });
  for (const start of [0.05, 0.058, 0.065])
    expect(lowestLevel(earningsAt, { start, least: -0.2, most: 1 })).toBeCloseTo(0.06, 5);
  expect(lowestLevel(earningsAt, { start: 0.05, least: 0, most: 0.055 })).toBeUndefined();
});

const anyRate = fc.constantFrom(
  {},
  { rateSteps: [['2028-01-01', 0.07]] },
  { index: 'SOFR3M', spread: 0.015 },
  { index: 'SOFR1M', spread: 0.025, floor: 0.02, cap: 0.13, rate: undefined },
  { index: 'CMT1Y', spread: 0.02, firstReset: '2028-03-01', resetMonths: 12 },
);
const anyOffer = fc
  .tuple(anyLoan, anyBorrower, anyRate, fc.constantFrom(undefined, 0.5, 'irb-corporate'), fc.constantFrom(0, 0.01))
  .map(([loan, borrower, rate, riskWeight, fee]) => loanOf({ ...loan, ...borrower, ...rate, riskWeight, fee }));

test('the build-up adds up to the return', () => {
  fc.assert(
    fc.property(anyOffer, (loan) => {
      const { returnOnCapital, returnBuildUp: parts } = quoteLoan(simulation, loan);
      fc.pre(returnOnCapital !== null);
      const { interest, funding, expectedLoss, option, runningCost, fee, upfrontCost, tax, capital } = parts;
      const left = sum([interest, funding, expectedLoss, option, runningCost, fee, upfrontCost, tax]);
      expect(left / capital).toBeCloseTo(returnOnCapital, 10);
      if (loan.rating === 'RISKFREE') expect(expectedLoss).toBeCloseTo(0, 12);
      else expect(expectedLoss).toBeLessThan(0);
    }),
    { seed: 1, numRuns: 40 },
  );
});

const applied = (loan, { sets, clears }) => ({
  ...loan,
  ...Object.fromEntries(clears.map((field) => [field, undefined])),
  ...sets,
});

test('each way, once applied, gives the return that it promised', () => {
  const met = new Set();
  fc.assert(
    fc.property(anyOffer, (loan) => {
      for (const way of waysToHurdle(simulation, loan).filter(({ sets }) => sets)) {
        const { returnOnCapital } = quoted(applied(loan, way));
        expect([returnOnCapital, returnOnCapital >= 0.12]).toEqual([way.returnOnCapital, way.meetsHurdle]);
        if (way.meetsHurdle) met.add(way.field);
      }
    }),
    { seed: 1, numRuns: 25 },
  );
  expect([...met]).toEqual(expect.arrayContaining(['rate', 'spread', 'fee']));
}, 120_000);

describe('the ways to the hurdle', () => {
  const waysOf = (terms) => Object.fromEntries(waysToHurdle(simulation, loanOf(terms)).map((way) => [way.field, way]));
  const offer = { ...MORTGAGE, rate: 0.069, prepayment: 'open', behaviour: 'typical' };

  test('ask for no more rate, fee or floor than it takes', () => {
    const floating = { ...offer, rate: undefined, index: 'SOFR1M', spread: 0.026, prepayment: 'none' };
    for (const [loan, field] of [
      [offer, 'rate'],
      [offer, 'fee'],
      [floating, 'floor'],
    ]) {
      const { meetsHurdle, sets } = waysOf(loan)[field];
      expect(meetsHurdle).toBe(true);
      expect(quoted({ ...loan, [field]: sets[field] - 0.0001 }).returnOnCapital).toBeLessThan(0.12);
    }
  });

  test('take the mildest clause that does it', () => {
    const meets = (prepayment) => quoted({ ...offer, prepayment }).returnOnCapital >= 0.12;
    expect(['3-2-1', '5-4-3-2-1', '5-5-4-4-3-3-2-2-1-1'].map(meets)).toEqual([false, true, true]);
    expect(waysOf(offer).prepayment).toMatchObject({ meetsHurdle: true, sets: { prepayment: '5-4-3-2-1' } });
  });

  test('say so where no rate can, since the borrower would refinance', () => {
    expect(waysOf({ ...MORTGAGE, rate: 0.055, prepayment: 'open' }).rate).toEqual({
      field: 'rate',
      meetsHurdle: false,
    });
  });

  test('have no fee and no other term for a loan that has started, and are none for one that meets it', () => {
    expect(Object.keys(waysOf({ ...offer, start: '2025-12-21' }))).toEqual(['rate', 'prepayment']);
    expect(waysOf({ ...offer, fee: 0.03 })).toEqual({});
  });
});

test.each([
  [{ capitalRatio: 0 }, /bank\.capitalRatio must be from 1% to 100%/],
  [{ taxRate: 1 }, /bank\.taxRate must be from 0% to 90%/],
  [{ hurdle: 12 }, /bank\.hurdle .* as a fraction\), not 12/],
  [{ hurdle: undefined }, /bank\.hurdle is missing/],
  [{ riskWeight: 'irb' }, /bank\.riskWeight .* irb-corporate or irb-mortgage, not "irb"/],
  [{ riskWeight: 100 }, /bank\.riskWeight must be from 0% to 1250%/],
  [{ fundingSpread: BANK.fundingSpread.toReversed() }, /bank\.fundingSpread, 1Y must come after 10Y/],
  [{ tax: 0.2 }, /bank has no field named "tax"/],
])('a bank with %j is refused by name', (changes, message) => {
  expect(() => parseMarket({ ...MARKET, bank: { ...BANK, ...changes } })).toThrow(message);
});
