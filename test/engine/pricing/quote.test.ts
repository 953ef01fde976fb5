import { describe, expect, test } from 'vitest';
import { quoteAlternatives } from '../../../src-engine/pricing/quote/alternatives.ts';
import { quoteLoan, quotePart } from '../../../src-engine/pricing/quote/quote.ts';
import { findRoot } from '../../../src-engine/pricing/root-search.ts';
import { gridValue } from '../../support/hull-white-grid.ts';
import { HULL_WHITE_MARKET } from '../../support/markets.ts';
import { BASIS_POINT, BULLET, loanOf, simulationOf } from '../../support/pricing.ts';

const simulation = simulationOf(HULL_WHITE_MARKET);
const locked = { ...BULLET, rate: 0.05, rating: 'BBB', prepayment: 'L(60)' };
const quoted = (changes) => quoteLoan(simulation, loanOf({ ...locked, ...changes }));
const exactValue = (changes) => gridValue(HULL_WHITE_MARKET, loanOf({ ...locked, ...changes })).value;

test('compared clauses keep a loan’s allowance, but one that is not cancellable has none', () => {
  const [without, withAllowance] = [undefined, 0.1].map((freeShare) =>
    Object.fromEntries(
      quoteAlternatives(simulation, loanOf({ ...locked, freeShare })).clauses.map(({ name, optionValue }) => [
        name,
        optionValue,
      ]),
    ),
  );
  expect(withAllowance['yield-maintenance']).toBeGreaterThan(without['yield-maintenance'] + 10 * BASIS_POINT);
  expect(withAllowance.none).toBe(0);
});

describe('the fair rate', () => {
  test('is that of an exact solution', () => {
    const { fairRate, fairRateWithoutOption, rateGap } = quoted({});
    // From Hull-White by exact Gaussian steps on 8,001 points.
    expect(fairRateWithoutOption).toBeCloseTo(0.0541459, 6);
    expect(Math.abs(fairRate - 0.0566576)).toBeLessThan(0.5e-4);
    expect(rateGap).toBe(0.05 - fairRate);
  });

  test('is built up of the rises in the exact par rate as each cost is counted', () => {
    const { BBB, RISKFREE } = HULL_WHITE_MARKET.credit;
    // Without a right to cancel, the value is linear in the rate.
    const parRate = (credit, target) => {
      const market = { ...HULL_WHITE_MARKET, credit: { BBB: credit } };
      const [low, high] = [0, 0.1].map(
        (rate) => gridValue(market, loanOf({ ...locked, rate, prepayment: 'none' })).value,
      );
      return (0.1 * (target - low)) / (high - low);
    };
    const riskFree = parRate(RISKFREE, 1e6);
    const withCredit = parRate({ ...BBB, margin: 0 }, 1e6);
    const [withMargin, withFee] = [parRate(BBB, 1e6), parRate(BBB, 990_000)];
    const { buildUp } = quoted({ fee: 0.01 });
    expect(buildUp).toMatchObject({
      riskFree: expect.closeTo(riskFree, 6),
      credit: expect.closeTo(withCredit - riskFree, 6),
      margin: expect.closeTo(withMargin - withCredit, 6),
      fee: expect.closeTo(withFee - withMargin, 6),
    });
    expect(Math.abs(exactValue({ rate: withFee + buildUp.option }) - 990_000)).toBeLessThan(2 * BASIS_POINT);
  });

  test('leaves the loan short of par by an upfront fee', () => {
    expect(Math.abs(exactValue({ rate: quoted({ fee: 0.01 }).fairRate }) - 990_000)).toBeLessThan(2 * BASIS_POINT);
  });

  test('makes a commitment worth nothing', () => {
    const later = { start: '2028-03-01', maturity: '2036-03-01' };
    expect(Math.abs(exactValue({ ...later, rate: quoted(later).fairRate }))).toBeLessThan(2 * BASIS_POINT);
  });

  test('comes with a word where the borrower would cancel at once', () => {
    expect(quoted({ rate: 0.12, frequency: 'monthly', prepayment: 'open' }).fairRateNote).toMatch(/flat|hardly moves/);
  });

  test('is said not to exist for a borrower who is sure to default', () => {
    const doomed = simulationOf({ ...HULL_WHITE_MARKET, credit: { BBB: { hazard: [['1Y', 5]] } } }, 128);
    expect(quoteLoan(doomed, loanOf(locked))).toMatchObject({
      fairRate: null,
      buildUp: null,
      fairRateNote: expect.stringMatching(/^No rate/),
    });
  });

  test('stands in for the rate of a loan that has none, with a notice', () => {
    const [loan] = quotePart(simulation, { rows: [{ row: 1, loan: loanOf({ ...locked, rate: undefined }) }] }).loans;
    expect(loan.fairRate).toBeCloseTo(quoted({}).fairRate, 6);
    expect(loan.price).toBeCloseTo(100, 2);
    expect(loan.notices).toEqual(['It has no rate, so it is valued at its fair rate.']);
  });
});

test('the instalment and the balloon are the schedule’s', () => {
  const terms = {
    principal: 200_000,
    rate: 0.06,
    frequency: 'monthly',
    amortization: 'annuity',
    amortizationMonths: 360,
    maturity: '2031-12-21',
  };
  const { instalment, balloon } = quoted(terms);
  expect(instalment).toBe(1199.1);
  expect(balloon).toBeCloseTo(186_108.8, 2);
});

describe('the alternatives', () => {
  const { clauses, behaviours, trigger } = quoteAlternatives(
    simulation,
    loanOf({ ...locked, prepayment: 'L(59),O(1),L(60)' }),
  );

  test('ask a higher rate the freer the clause is', () => {
    expect(clauses.toSorted((a, b) => b.fairRate - a.fairRate).map(({ name }) => name)).toEqual([
      'open',
      '3-2-1',
      '5-4-3-2-1',
      'yield-maintenance',
      'none',
    ]);
  });

  test('cost the lender most under a professional borrower', () => {
    expect(behaviours.toSorted((a, b) => b.optionValue - a.optionValue).map(({ name }) => name)).toEqual([
      'Professional',
      'Alert',
      'Typical',
      'Slow to act',
    ]);
  });

  test('find the fall in rates at which the rest of the loan is worth par', () => {
    const rest = loanOf({ ...locked, start: trigger.date, prepayment: 'none' });
    const fallen = (bp) => {
      const points = HULL_WHITE_MARKET.curve.points.map(([tenor, rate]) => [tenor, rate - bp / 1e4]);
      return gridValue({ ...HULL_WHITE_MARKET, curve: { type: 'zero', points } }, rest).value;
    };
    expect(trigger.date).toBe('2031-12-21');
    // The median path lies a little above the forward curve, by the convexity of five years.
    expect(fallen(trigger.fallBp)).toBeGreaterThan(0);
    expect(fallen(trigger.fallBp - 20)).toBeLessThan(0);
  });
});

test('a root is found through small jumps, and none is made up outside the bounds', () => {
  const search = { start: 0, slope: 1, least: -1, most: 1, tolerance: 1e-9 };
  expect(findRoot((x) => Math.floor(x * 1000) / 1000 - 0.2505, search)).toBeCloseTo(0.251, 6);
  expect(findRoot((x) => x ** 3 + x - 5, search)).toBeUndefined();
});
