import { describe, expect, it } from 'vitest';
import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { discountCurve, survivalCurve } from '../../../src-engine/market/curve.ts';
import { baselShocks, shockSets } from '../../../src-engine/market/shocks.ts';

const today = parseDate('2025-01-01');

describe('curves', () => {
  const points = [
    ['1Y', 0.02],
    ['2Y', 0.03],
  ];

  it('are linear in the logarithm, and keep their last slope', () => {
    const discount = discountCurve(today, points);
    [0, 0.01, 0.02, 0.04, 0.06, 0.08].forEach((log, at) => expect(discount(at / 2)).toBeCloseTo(Math.exp(-log), 14));
  });

  it('read a hazard as the intensity up to its point', () => {
    expect(survivalCurve(today, points)(3)).toBeCloseTo(Math.exp(-0.08), 14);
  });

  it('name a point that is out of order', () => {
    expect(() =>
      discountCurve(today, [
        ['2Y', 0.02],
        ['12M', 0.02],
      ]),
    ).toThrow('12M must come after 2Y');
  });
});

describe('the Basel shocks', () => {
  it('give the standard’s worked example at 3.5 years', () => {
    const shocks = baselShocks({ name: 'example', parallel: 100, short: 100, long: 100 });
    expect(Object.fromEntries(shocks.map(({ name, shift }) => [name, (shift(3.5) * 1e4).toFixed(1)]))).toEqual({
      'Parallel up': '100.0',
      'Parallel down': '-100.0',
      'Short rates up': '41.7',
      'Short rates down': '-41.7',
      Steepener: '25.4',
      Flattener: '-1.6',
    });
  });

  it('say when a currency borrows the dollar’s sizes', () => {
    expect(shockSets('SEK')[0]).toEqual({ name: 'BCBS d578 (from 2026), SEK', parallel: 275, short: 425, long: 200 });
    expect(shockSets('NOK')[0].name).toContain('USD sizes in place of NOK');
  });
});
