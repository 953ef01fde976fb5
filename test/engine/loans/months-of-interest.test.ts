import { expect, test } from 'vitest';
import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { parseClause } from '../../../src-engine/loans/clauses/clause.ts';
import { payoffQuote } from '../../../src-engine/loans/payoff/quote.ts';
import { resolveLoan } from '../../../src-engine/loans/resolve.ts';
import { HULL_WHITE_MARKET } from '../../support/markets.ts';
import { BASIS_POINT, simulationOf, valued } from '../../support/pricing.ts';

const BULLET = {
  id: 'a',
  principal: 300_000,
  rate: 0.048,
  start: '2024-01-15',
  termMonths: 120,
  amortization: 'bullet',
};
const penaltyOn = (terms, date) => payoffQuote(resolveLoan({ ...BULLET, ...terms }), parseDate(date)).penalty;

test.for([
  ['I3(60)', {}, '2026-01-15', 3600],
  ['i6(60)', { frequency: 'annual', dayCount: 'ACT/360' }, '2026-01-15', 7200],
  ['I3(60)', {}, '2029-02-15', 0],
  ['three-months-interest', { amortization: 'linear' }, '2029-01-15', 1800],
  ['I3(60)', { balance: 100_000 }, '2026-01-15', 1200],
  ['I3(60)', { rate: -0.004 }, '2026-01-15', 0],
])('%s on 300,000 at 4.8%% with %j costs, on %s, %f', ([prepayment, terms, date, penalty]) => {
  expect(penaltyOn({ prepayment, ...terms }, date)).toBe(penalty);
});

test('a loan that lists its payments pays at the rate of the period that has just ended', () => {
  const payments = [12_000, 18_000, 24_000].map((interest, k) => ({
    date: `${2025 + k}-01-15`,
    interest,
    principal: k === 2 ? 300_000 : 0,
  }));
  const terms = { rate: undefined, termMonths: undefined, payments };
  expect(['2025-01-15', '2026-01-15'].map((date) => penaltyOn({ ...terms, prepayment: 'I3(*)' }, date))).toEqual([
    3000, 4500,
  ]);
  expect(penaltyOn({ ...terms, prepayment: 'france' }, '2025-01-15')).toBe(6000);
});

test.each(['I(60)', 'I3%(60)', 'I101(60)'])('%s is refused', (text) => {
  expect(() => parseClause(text, 120)).toThrow(expect.objectContaining({ name: 'InputError', field: 'prepayment' }));
});

// From the reference case three-months-interest, which was computed on a Hull-White grid.
test('a loan with three months’ interest has the reference value', () => {
  const terms = { rate: 0.06, start: '2025-06-20', maturity: '2035-06-20', amortizationMonths: 360, rating: 'BBB' };
  const { value } = valued(simulationOf(HULL_WHITE_MARKET, 8192), { ...terms, prepayment: 'I3(120)' });
  expect(Math.abs(value - 989_560.68)).toBeLessThan(BASIS_POINT);
});
