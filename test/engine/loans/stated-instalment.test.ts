import { describe, expect, test } from 'vitest';
import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { payoffQuote } from '../../../src-engine/loans/payoff/quote.ts';
import { resolveLoan } from '../../../src-engine/loans/resolve.ts';
import { quoteLoan } from '../../../src-engine/pricing/quote/quote.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { loanOf, simulationOf, valued } from '../../support/pricing.ts';

const simulation = simulationOf(HULL_WHITE_MARKET, 256);
const CONTRACT = { principal: 300_000, rate: 0.03, start: '2021-12-21', termMonths: 360, instalment: 1264.81 };
const loan = (changes) => ({ ...CONTRACT, rating: 'BBB', prepayment: 'none', ...changes });

/** What is owed after `months` instalments, by the annuity formula. */
const owedAfter = (balance, instalment, months) =>
  balance * 1.0025 ** months - (instalment * (1.0025 ** months - 1)) / 0.0025;

describe('a stated instalment stands', () => {
  test('so an overpaid loan has the price of its shorter life', () => {
    // From an independent implementation of these rules. Scaling the payments to the balance gives 78.27.
    expect(valued(simulation, loan({ balance: 150_000 })).price).toBeCloseTo(88.999, 2);
  });

  test.each([
    ['overpaid', { balance: 150_000 }],
    ['in arrears', { balance: 290_000 }],
    ['recast after a prepayment', { balance: 100_000, instalment: 474.21 }],
    ['still owed after its schedule would have ended', { balance: 50_000, instalment: 6000 }],
  ])('so a loan that is %s is a new loan of its balance, with that instalment', (_, changes) => {
    const seasoned = loan({ ...changes, prepayment: 'open' });
    const fresh = { ...seasoned, principal: changes.balance, balance: undefined, start: TODAY, termMonths: 300 };
    const [one, other] = [seasoned, fresh].map((terms) => quoteLoan(simulation, loanOf(terms)));
    expect(one.value).toBeCloseTo(other.value, 2);
    expect(one.instalment).toBe(seasoned.instalment);
  });

  test('so a loan in arrears ends in a balloon, and stays locked out until then', () => {
    const quote = quoteLoan(simulation, loanOf(loan({ balance: 290_000, instalment: 1400 })));
    expect([quote.balloon, quote.optionValue]).toEqual([0, 0]);
    const { balloon, notices } = quoteLoan(simulation, loanOf(loan({ balance: 290_000 })));
    expect(Math.abs(balloon - owedAfter(290_000, 1264.81, 300))).toBeLessThan(1);
    expect(notices).toEqual([expect.stringContaining('leaves a balloon')]);
  });

  test('in a payoff quote', () => {
    const contract = resolveLoan(loanOf(loan({ balance: 150_000, prepayment: 'open' })));
    const { total } = payoffQuote(contract, parseDate('2031-12-21'), { today: parseDate(TODAY) });
    expect(Math.abs(total - owedAfter(150_000, 1264.81, 60))).toBeLessThan(0.1);
  });

  test('at the fair rate, which makes that very loan worth par', () => {
    const terms = loan({ balance: 150_000 });
    const { fairRate } = quoteLoan(simulation, loanOf(terms));
    expect(valued(simulation, { ...terms, rate: fairRate }).price).toBeCloseTo(100, 4);
  });

  test('with a word where it would not cover the interest at the fair rate', () => {
    const { fairRateNote } = quoteLoan(simulation, loanOf(loan({ start: TODAY, termMonths: 120, instalment: 800 })));
    expect(fairRateNote).toMatch(/no longer covers the interest/);
  });
});
