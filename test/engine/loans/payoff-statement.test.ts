import { expect, test } from 'vitest';
import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { payoffStatement } from '../../../src-engine/loans/payoff/statement.ts';
import { resolveLoan } from '../../../src-engine/loans/resolve.ts';

/** It earns 60 a day on a year of 360 days. */
const LOAN = {
  id: 'P',
  principal: 360_000,
  rate: 0.06,
  start: '2026-01-15',
  termMonths: 60,
  amortization: 'bullet',
  dayCount: 'ACT/360',
  prepayment: '3-2-1',
  anyDay: true,
};
const FLOATING = { index: 'SOFR3M', spread: 0.02, resetMonths: 3 };
const flatIndex = () => ({ today: parseDate('2026-02-01'), rateOn: () => 0.05, notices: [] });

const statement = (changes, date, basis?) =>
  payoffStatement(resolveLoan({ ...LOAN, ...changes }, undefined, flatIndex), parseDate(date), basis);

test('five days after a payment, the total has five days’ interest and the first year’s 3%', () => {
  expect(statement({}, '2026-06-20')).toMatchObject({ accruedInterest: 300, penalty: 10_800, total: 371_100 });
});

test.for([
  ['the day before the next payment', {}, '2026-06-20', [60, '2026-07-14', 'payment']],
  [
    'a step of the clause',
    { frequency: 'quarterly', prepayment: '2%(4),1%(8)' },
    '2026-05-01',
    [60, '2026-05-15', 'penalty'],
  ],
  ['the end of the clause’s year', {}, '2027-01-15', [60, '2027-01-15', 'penalty']],
  [
    'the start of a lockout',
    { frequency: 'quarterly', prepayment: 'O(4),L(*)' },
    '2026-05-01',
    [60, '2026-05-15', 'notAllowed'],
  ],
  [
    'its own date, if only payment dates are allowed',
    { anyDay: false },
    '2026-06-15',
    [60, '2026-06-15', 'notAllowed'],
  ],
  ['a 31st, which 30E/360 does not count', { dayCount: '30E/360' }, '2026-07-20', [60, '2026-07-30', 'dayCount']],
  ['February’s end, which 30/360 counts thrice', { dayCount: '30/360' }, '2026-02-20', [60, '2026-02-28', 'dayCount']],
  // 21,600 ÷ 365 = 59.178, and 2028 is a leap year.
  ['New Year’s Day of a leap year', { dayCount: 'ACT/ACT' }, '2027-12-20', [59.18, '2028-01-01', 'dayCount']],
  [
    'the next payment, at a rate that steps up',
    { rateSteps: [['2026-06-15', 0.09]] },
    '2026-06-15',
    [90, '2026-07-14', 'payment'],
  ],
  ['the next payment, on the stated balance', { balance: 120_000 }, '2026-06-20', [20, '2026-07-14', 'payment']],
  ['the day of a reset', FLOATING, '2026-04-15', [null, '2026-04-15', 'reset']],
])('a payoff holds until %s', ([, changes, date, expected]) => {
  const { interestPerDay, holdsUntil, lapse } = statement(changes, date);
  expect([interestPerDay, holdsUntil, lapse]).toEqual(expected);
});

test('only the part that is repaid earns interest for further days', () => {
  expect(statement({}, '2026-06-20', { amount: 36_000 })).toMatchObject({ total: 37_110, interestPerDay: 6 });
});

test('yield maintenance changes each day, so it holds for one', () => {
  const { holdsUntil, lapse } = statement({ prepayment: 'YM1(*)' }, '2026-06-20', { referenceYield: 0.03 });
  expect([holdsUntil, lapse]).toEqual(['2026-06-20', 'penalty']);
});

test.for([
  ['in a lockout', { prepayment: 'L(24)' }, /no amount to state.*locked out/],
  ['on a rate that is only projected', FLOATING, /resets on 2026-04-15/],
  ['on the borrower’s own credit curve', { prepayment: 'RD(*)' }, /Give the comparison rate/],
])('nothing is stated %s', ([, changes, message]) => {
  const curves = { discount: () => 1, credit: { survival: () => 1, recovery: 0.4, margin: 0.01 } };
  expect(() => statement(changes, '2026-06-20', curves)).toThrow(message);
});
