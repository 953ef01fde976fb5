import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { parseLoan } from '../../../src-engine/loans/loan.ts';
import { resolveLoan } from '../../../src-engine/loans/resolve.ts';
import { paymentsToCome, standingOn } from '../../../src-engine/loans/standing.ts';
import { anyLoan } from '../../support/loan-arbitraries.ts';
import { linesOf } from '../../support/pricing.ts';

const resolve = (fields) => resolveLoan(parseLoan({ id: 'a', principal: 1000, rate: 0.06, ...fields }));
const schedule = (fields) => linesOf(resolve(fields));
const dates = (fields) => schedule(fields).map(({ date }) => date);
const fault = (field, message) =>
  expect.objectContaining({ name: 'InputError', field, message: expect.stringMatching(message) });

describe('payment dates', () => {
  it('never move the start, the first payment or the maturity', () => {
    const loan = { start: '2023-01-16', firstPayment: '2023-01-31', maturity: '2023-02-28', amortization: 'bullet' };
    expect(dates(loan)).toEqual(['2023-01-31', '2023-02-28']);
    expect(schedule(loan).map(({ interest }) => interest)).toEqual([2.5, 5]);
  });

  it('find day 30 again after February', () => {
    expect(dates({ start: '2023-12-30', termMonths: 3 })).toEqual(['2024-01-30', '2024-02-29', '2024-03-30']);
  });

  it('fall on month ends after a start on one', () => {
    expect(dates({ start: '2024-02-29', termMonths: 3 })).toEqual(['2024-03-31', '2024-04-30', '2024-05-31']);
  });

  it('count the term from one period before the first payment', () => {
    const all = dates({ firstPayment: '2020-06-01', termMonths: 360 });
    expect([all.length, all[0], all.at(-1)]).toEqual([360, '2020-06-01', '2050-05-01']);
    expect(dates({ start: '2020-04-17', firstPayment: '2020-06-01', termMonths: 360 })).toEqual(all);
  });

  it('follow the maturity, with a notice, when the term disagrees', () => {
    const { terms, periods } = resolve({ start: '2024-01-10', termMonths: 12, maturity: '2024-07-10' });
    expect(periods).toHaveLength(6);
    expect(terms.notices).toEqual([expect.stringContaining('12 months')]);
  });
});

describe('payment amounts', () => {
  it('add up in cents', () => {
    const lines = schedule({ principal: 200_000, start: '2020-01-01', termMonths: 360 });
    expect([lines[0].payment, lines[59].balance, lines[359].payment]).toEqual([1199.1, 186_108.8, 1200.14]);
  });

  it.each([
    [0, 333.33],
    [1e-12, 333.33],
    [-0.005, 308.89],
  ])('at a rate of %d are %d', (rate, instalment) => {
    expect(schedule({ principal: 120_000, rate, start: '2020-01-01', termMonths: 360 })[0].payment).toBe(instalment);
  });

  it('use the actual days under ACT/365F', () => {
    expect(schedule({ rate: 0.1, start: '2024-01-01', termMonths: 12, dayCount: 'ACT/365F' })[0].interest).toBe(8.49);
  });

  it('charge a short last period for its 162 days only', () => {
    const loan = { principal: 36_000, rate: 0.1, start: '2024-03-01', maturity: '2025-02-13' };
    const lines = schedule({ ...loan, frequency: 'semiannual', amortization: 'bullet' });
    expect(lines.map(({ interest }) => interest)).toEqual([1800, 1620]);
  });

  it('round a true half cent up', () => {
    expect(schedule({ principal: 1000.5, rate: 0.12, start: '2024-01-01', termMonths: 2 })[0].interest).toBe(10.01);
  });

  it('repay nothing in the interest-only months, and leave a balloon after a longer amortisation', () => {
    const loan = { principal: 1200, start: '2024-01-01', termMonths: 5, amortization: 'linear' };
    const lines = schedule({ ...loan, interestOnlyMonths: 2, amortizationMonths: 12 });
    expect(lines.map(({ principal }) => principal)).toEqual([0, 0, 100, 100, 1000]);
  });

  it('follow a stated instalment, and stop when it has repaid the loan', () => {
    const lines = schedule({ rate: 0.12, start: '2024-01-01', termMonths: 12, instalment: 510 });
    expect(lines.map(({ payment }) => payment)).toEqual([510, 505]);
  });

  it('repay exactly the principal of any loan, on rising dates', () => {
    const cents = (amount) => Math.round(amount * 100);
    fc.assert(
      fc.property(anyLoan, (loan) => {
        const lines = schedule(loan);
        let balance = cents(loan.principal);
        lines.forEach((line, k) => {
          expect(line.date > (lines[k - 1]?.date ?? loan.start)).toBe(true);
          expect(cents(line.balance)).toBe((balance -= cents(line.principal)));
        });
        expect(balance).toBe(0);
      }),
      { seed: 2 },
    );
  });
});

describe('a loan’s position', () => {
  const loan = { principal: 1200, start: '2024-01-01', termMonths: 12, amortization: 'linear' };
  const on = (date, more) => standingOn(resolve({ ...loan, ...more }), parseDate(date)).position;

  it('counts a payment on the date as paid', () => {
    expect(on('2024-03-01')).toMatchObject({ next: 2, balance: 1000, accruedInterest: 0 });
  });

  it('scales to a given balance', () => {
    expect(on('2024-03-16', { balance: 500 })).toMatchObject({ scale: 0.5, balance: 500, accruedInterest: 1.25 });
  });

  it('has payments to come that add up to a given balance, line by line', () => {
    const property = fc.property(anyLoan, fc.integer({ min: 1, max: 1e9 }), (terms, cents) => {
      const standing = standingOn(resolve({ ...terms, balance: cents / 100 }), parseDate('2027-09-01'));
      let left = cents;
      for (const { payment, interest, principal, balance } of paymentsToCome(standing)) {
        expect(Math.round(100 * balance)).toBe((left -= Math.round(100 * principal)));
        expect(payment).toBeCloseTo(interest + principal, 4);
      }
      expect(left).toBe(0);
    });
    fc.assert(property, { seed: 3, numRuns: 50 });
  });

  it('has nothing outstanding before the start', () => {
    expect(on('2023-06-01')).toMatchObject({ balance: 0, undrawn: 1200 });
  });

  it('says that a loan has matured or been repaid', () => {
    expect(() => on('2025-01-01')).toThrow(fault('maturity', /matured on 2025-01-01/));
    expect(() => on('2024-06-01', { balance: 0 })).toThrow(fault('balance', /repaid/));
  });
});

describe('a loan’s fields', () => {
  const good = { start: '2024-01-01', termMonths: 12 };

  it('record each default that was used', () => {
    expect(resolve({ ...good, frequency: 'annual', cpr: 0.1 }).terms.defaults).toEqual({
      amortization: 'annuity',
      dayCount: '30/360',
      prepayment: 'open',
      behaviour: 'optimal',
      barrier: 0,
    });
  });

  it.each([
    [{ rate: 5.25 }, 'rate', /as a fraction/],
    [{ rate: undefined }, 'rate', /missing/],
    [{ principal: -1 }, 'principal', /at least/],
    [{ principal: 'lots' }, 'principal', /a number, not "lots"/],
    [{ start: '2024-02-30' }, 'start', /2024-02-30/],
    [{ start: undefined }, 'start', /start or a first payment/],
    [{ termMonths: undefined }, 'maturity', /maturity or a term/],
    [{ maturity: '2023-01-01' }, 'maturity', /after the start/],
    [{ firstPayment: '2024-01-01' }, 'firstPayment', /after the start/],
    [{ frequency: 'weekly' }, 'frequency', /monthly, quarterly/],
    [{ instalment: 1 }, 'instalment', /does not cover the interest/],
    [{ payments: [{ date: '2025-01-01', interest: 5, principal: 900 }] }, 'payments', /repay 900\.00/],
  ])('refuse %j', (fields, field, message) => {
    expect(() => resolve({ ...good, ...fields })).toThrow(fault(field, message));
  });
});
