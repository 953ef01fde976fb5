import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { payoffQuote } from '../../../src-engine/loans/payoff/quote.ts';
import { resolveLoan } from '../../../src-engine/loans/resolve.ts';
import { anyLoan } from '../../support/loan-arbitraries.ts';

const BULLET = { id: 'a', principal: 1e6, rate: 0.06, start: '2020-01-15', termMonths: 120, amortization: 'bullet' };
const payoff = (terms, date, basis?) => payoffQuote(resolveLoan({ ...BULLET, ...terms }), parseDate(date), basis);
const saying = (words) => expect.stringContaining(words);

test('month 30 of 5-4-3-2-1 costs 3% of the balance', () => {
  expect(payoff({ prepayment: '5-4-3-2-1' }, '2022-07-15')).toEqual({
    date: '2022-07-15',
    balance: 1e6,
    repaid: 1e6,
    isLockedOut: false,
    working: [{ label: 'Penalty rate', unit: 'percent', value: 0.03 }],
    accruedInterest: 0,
    penalty: 30_000,
    total: 1_030_000,
    rule: saying('percentage of the balance applies'),
  });
});

// 2,500 a month for 60 months at 0.25% a month is 139,130.89; undiscounted, 5,000 a month is 300,000.
test.for([
  [0.03, 139_130.89, saying('Yield maintenance applies')],
  [0, 300_000, saying('Yield maintenance applies')],
  [0.06, 10_000, saying('floor applies')],
  [0.09, 10_000, saying('floor applies')],
])('yield maintenance with 60 months left at a reference yield of %f costs %f', ([referenceYield, penalty, rule]) => {
  expect(payoff({ prepayment: 'yield-maintenance' }, '2025-01-15', { referenceYield })).toMatchObject({
    penalty,
    rule,
  });
});

test('without a reference yield, yield maintenance discounts on the forward curve', () => {
  const terms = { prepayment: 'YM(*)', frequency: 'annual', termMonths: 24 };
  const basis = { today: parseDate('2020-01-15'), discount: (years) => Math.exp(-0.04 * years) };
  expect(payoff(terms, '2021-01-15', basis).penalty).toBeCloseTo(1_060_000 * Math.exp(-0.04) - 1e6, 2);
  expect(() => payoff(terms, '2021-01-15')).toThrow('needs a reference yield');
});

test.for([
  [0.04, 4000, saying('Six months')],
  [0.07, 6000, saying('percentage of the balance applies')],
])('in France, 200,000 at %f costs %f', ([rate, penalty, rule]) => {
  expect(payoff({ principal: 200_000, rate, prepayment: 'france' }, '2024-01-15')).toMatchObject({ penalty, rule });
});

test.for([
  ['2024-01-15', 0.06, 200, saying('percentage of the balance applies')],
  ['2029-06-15', 0.06, 100, saying('percentage of the balance applies')],
  ['2029-12-15', 0.03, 50, saying('interest still due applies')],
])('an EU consumer who repays 20,000 on %s at %f pays %f', ([date, rate, penalty, rule]) => {
  expect(payoff({ principal: 20_000, rate, prepayment: 'eu-consumer' }, date)).toMatchObject({ penalty, rule });
});

test('a German loan is free after ten years and six months', () => {
  const terms = { prepayment: 'germany', termMonths: 180 };
  expect(payoff(terms, '2030-06-15')).toMatchObject({
    total: null,
    rule: saying('locked out'),
    nextAllowed: '2030-07-15',
  });
  expect(payoff(terms, '2030-07-15')).toMatchObject({ total: 1e6, rule: saying('is open') });
});

test('a CMBS loan can only be defeased until its last four months', () => {
  const quote = payoff({ prepayment: 'cmbs' }, '2025-01-15');
  expect(quote).toMatchObject({ penalty: null, rule: saying('only defeased'), nextAllowed: '2029-10-15' });
});

test('the penalty is on what is still owed: 100 in five parts, cancelled at 102 after two, costs 61.20', () => {
  const terms = { principal: 100, termMonths: 60, frequency: 'annual', amortization: 'linear', prepayment: '2%(60)' };
  expect(payoff(terms, '2022-01-15').total).toBe(61.2);
});

test('between payments interest accrues, and only a loan that allows any day may end there', () => {
  const tenDaysOn = { accruedInterest: 1666.67, total: 1_001_666.67 };
  expect(payoff({}, '2022-07-25')).toMatchObject({ ...tenDaysOn, nextAllowed: '2022-08-15' });
  expect(payoff({ anyDay: true }, '2022-07-25')).toMatchObject(tenDaysOn);
  expect(payoff({ anyDay: true }, '2022-07-25')).not.toHaveProperty('nextAllowed');
});

test('a stated balance scales the payoff', () => {
  const quote = payoff({ balance: 400_000, prepayment: '2%(120)' }, '2025-01-15', { today: parseDate('2024-01-01') });
  expect(quote).toMatchObject({ balance: 400_000, penalty: 8000 });
});

test.for(['2020-01-14', '2030-01-15'])('%s, outside the loan’s life, is refused with its dates', (date) => {
  expect(() => payoff({}, date)).toThrow('runs from 2020-01-15 to its last payment on 2030-01-15');
});

test('on any day of any loan the parts add up in cents, and no penalty is negative', () => {
  const property = fc.property(anyLoan, fc.nat(1400), (loan, days) => {
    const date = parseDate(loan.start) + days;
    const { balance, accruedInterest, penalty, total } = payoffQuote(resolveLoan(loan), date, { referenceYield: 0.04 });
    if (penalty === null) return total === null;
    const cents = (amount) => Math.round(amount * 100);
    return penalty >= 0 && cents(total) === cents(balance) + cents(accruedInterest) + cents(penalty);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test('between payments, the EU cap is the interest that has not yet accrued', () => {
  // 3% on a million for the last 15 days is 1,250, which is below 0.5% of the balance.
  const terms = { rate: 0.03, prepayment: 'eu-consumer', anyDay: true };
  expect(payoff(terms, '2029-12-30')).toMatchObject({ accruedInterest: 1250, penalty: 1250 });
});

test.each([
  [0.03, 2139.38],
  [0.025, 3684.48],
])('in Canada, 285,250 at 3%% with 31 months left costs, against %f, %f', (comparisonRate, penalty) => {
  const mortgage = { principal: 285_250, rate: 0.03, termMonths: 60, prepayment: 'canada' };
  const quote = payoff(mortgage, '2022-06-15', { comparisonRate });
  expect(quote.penalty).toBe(penalty);
  expect(quote.working).toContainEqual({ label: 'Months left', unit: 'months', value: 31 });
});

test.each([
  [{ amount: 8000 }, 150],
  [{ amount: 5000 }, 0],
  [{ amount: 8000, allowanceUsed: 4000 }, 350],
  [{}, 2250],
])('with 50,000 owed, 10%% free and a charge of 5%%, %j costs %f', (basis, penalty) => {
  const quote = payoff({ principal: 50_000, prepayment: '5-4-3-2-1, 10% free' }, '2020-06-15', basis);
  expect(quote).toMatchObject({ penalty, total: (basis.amount ?? 50_000) + penalty });
});

test('an Australian break cost is 15,000 before discounting', () => {
  const loan = { principal: 300_000, rate: 0.055, termMonths: 60, prepayment: 'australia' };
  const { penalty, working } = payoff(loan, '2023-01-15', { comparisonRate: 0.03 });
  expect(working).toContainEqual({ label: 'Before discounting', unit: 'money', value: 15_000 });
  expect(penalty).toBeCloseTo((625 * (1 - 1.0025 ** -24)) / 0.0025, 1);
});

test('make-whole with a spread discounts at the curve plus that spread', () => {
  const flat = (rate) => ({ discount: (years) => Math.exp(-rate * years) });
  const { penalty } = payoff({ prepayment: 'YM+50(*)' }, '2025-01-15', flat(0.03));
  expect(penalty).toBeGreaterThan(100_000);
  expect(penalty).toBeCloseTo(payoff({ prepayment: 'YM(*)' }, '2025-01-15', flat(0.035)).penalty, 1);
});

test('German compensation runs to ten and a half years, with each free repayment made, less what is saved', () => {
  const loan = { termMonths: 180, prepayment: 'germany', freeShare: 0.05 };
  const compensation = { reinvestmentRate: 0.024, savedRisk: 0.001, savedCosts: 120 };
  let [owed, expected] = [1e6, -1e6];
  for (let month = 97; month <= 126; month++) {
    const repaid = month === 126 ? owed : month % 12 === 0 ? 50_000 : 0;
    expected += ((owed * (0.06 - 0.001) - 120) / 12 + repaid) / 1.002 ** (month - 96);
    owed -= repaid;
  }
  expect(payoff(loan, '2028-01-15')).toMatchObject({ penalty: null, isLockedOut: true });
  expect(payoff(loan, '2028-01-15', { compensation, allowanceUsed: 50_000 }).penalty).toBeCloseTo(expected, 1);
  expect(payoff(loan, '2028-01-15', { amount: 50_000 }).penalty).toBe(0);
});

test('no more than the balance can be repaid, and nothing before the last draw', () => {
  expect(() => payoff({}, '2022-07-15', { amount: 1_000_001 })).toThrow(/at most the balance/);
  expect(payoff({ draws: [['2020-09-15', 400_000]] }, '2020-06-15')).toMatchObject({
    balance: 600_000,
    total: null,
    nextAllowed: '2020-10-15',
  });
});
