import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { payoffQuote } from '../../../src-engine/loans/payoff/quote.ts';
import { resolveLoan } from '../../../src-engine/loans/resolve.ts';
import { quoteLoan } from '../../../src-engine/pricing/quote/quote.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { linesOf, loanOf, simulationOf, valued } from '../../support/pricing.ts';

const simulation = simulationOf(HULL_WHITE_MARKET, 256);
const schedule = (terms) => linesOf(resolveLoan(loanOf(terms)));
const payoff = (terms, date) => payoffQuote(resolveLoan(loanOf(terms)), parseDate(date), { referenceYield: 0.03 });

// 400,000 at 7% over 360 months pays 2,661.21, of which 2,333.33 is the first whole month's interest.
const MORTGAGE = { principal: 400_000, rate: 0.07, termMonths: 360, rating: 'BBB' };

describe('an odd first period', () => {
  test.each([
    ['long', '2026-01-05', '2026-03-01', 4355.56],
    ['short', '2026-01-27', '2026-02-01', 311.11],
  ])('that is %s repays what a whole one would, with its own days’ interest', (_, start, firstPayment, interest) => {
    const lines = schedule({ ...MORTGAGE, start, firstPayment });
    expect(lines[0]).toMatchObject({ interest, principal: 327.88 });
    expect(lines.slice(1)).toEqual(schedule({ ...MORTGAGE, firstPayment }).slice(1));
  });

  test('changes no balance, under any day count', () => {
    const dayCount = fc.constantFrom('30/360', '30E/360', 'ACT/360', 'ACT/365F', 'ACT/ACT');
    const frequency = fc.constantFrom('monthly', 'quarterly', 'annual');
    const property = fc.property(dayCount, frequency, fc.integer({ min: 1, max: 400 }), (dayCount, frequency, days) => {
      const whole = { ...MORTGAGE, dayCount, frequency, firstPayment: '2027-03-15' };
      const start = new Date(Date.parse(whole.firstPayment) - days * 864e5).toISOString().slice(0, 10);
      const balances = (terms) => schedule(terms).map(({ balance }) => balance);
      expect(balances({ ...whole, start })).toEqual(balances(whole));
    });
    fc.assert(property, { seed: 12, numRuns: 40 });
  });

  test('is not quoted as the instalment', () => {
    const odd = { ...MORTGAGE, start: TODAY, firstPayment: '2027-03-01', prepayment: 'none' };
    expect(quoteLoan(simulation, loanOf(odd))).toMatchObject({ instalment: 2661.21, balloon: 0 });
    expect(quoteLoan(simulation, loanOf({ ...odd, amortization: 'bullet' })).instalment).toBe(2333.33);
  });
});

describe('clause months count from the start', () => {
  const bullet = { rate: 0.09, start: '2026-12-21', maturity: '2041-12-21', amortization: 'bullet', rating: 'BBB' };

  test.each([
    [{ prepayment: 'L(24)', firstPayment: '2027-12-21' }, '2029-01-21'],
    [{ prepayment: 'L(18)', firstPayment: '2027-03-21', frequency: 'annual' }, '2029-03-21'],
    [{ prepayment: 'L(1)', firstPayment: '2027-01-01' }, '2027-02-01'],
    // Month 126 begins on the day after 125 whole months.
    [{ prepayment: 'germany', frequency: 'annual', anyDay: true }, '2037-05-22'],
    [{ prepayment: 'none', firstPayment: '2027-02-01', maturity: '2030-01-01', anyDay: true }, null],
  ])('so %j first allows prepaying on %s', (terms, first) => {
    expect(payoff({ ...bullet, ...terms }, '2026-12-22').nextAllowed).toBe(first);
  });

  test('so a day between yearly payments pays its own month’s penalty', () => {
    const terms = { ...bullet, frequency: 'annual', anyDay: true, prepayment: '3%(6),2%(6),YM1(6)' };
    const penalties = ['2027-06-21', '2027-06-22', '2028-03-01', '2028-07-01'].map((day) => payoff(terms, day).penalty);
    expect(penalties).toEqual([30_000, 20_000, 10_000, 0]);
  });

  test('so a German loan at a high rate runs to its 126th month', () => {
    const terms = {
      ...bullet,
      rate: 0.3,
      rating: 'RISKFREE',
      frequency: 'annual',
      anyDay: true,
      prepayment: 'germany',
    };
    expect(valued(simulation, terms).expectedLife).toBeCloseTo(126 / 12, 1);
  });

  test('and a yield maintenance that ends between payments is valued as its floor', () => {
    const terms = { ...bullet, rate: 0.3, rating: 'RISKFREE', frequency: 'annual', anyDay: true };
    const [madeWhole, floor] = ['YM1(6)', '1%(6)'].map((prepayment) => valued(simulation, { ...terms, prepayment }));
    expect(madeWhole.price).toBeCloseTo(floor.price, 6);
  });
});

describe('a first payment on a month’s last day', () => {
  test.each([
    [{ start: '2025-01-28', firstPayment: '2025-02-28', termMonths: 3 }, ['02-28', '03-28', '04-28']],
    [{ start: '2025-01-29', firstPayment: '2025-02-28', termMonths: 3 }, ['02-28', '03-29', '04-29']],
    [{ start: '2025-03-30', firstPayment: '2025-04-30', termMonths: 2 }, ['04-30', '05-30']],
    [{ firstPayment: '2025-02-28', maturity: '2025-05-30' }, ['02-28', '03-30', '04-30', '05-30']],
    [{ start: '2025-01-10', firstPayment: '2025-02-28', termMonths: 2 }, ['02-28', '03-31']],
    [{ start: '2025-03-28', firstPayment: '2025-04-30', termMonths: 2 }, ['04-30', '05-31']],
    [{ start: '2025-01-29', firstPayment: '2025-02-28', maturity: '2025-04-30' }, ['02-28', '03-31', '04-30']],
  ])('in %j leads to %j', (terms, days) => {
    expect(schedule({ rate: 0.05, ...terms }).map(({ date }) => date.slice(5))).toEqual(days);
  });
});

describe('a last payment above twice the instalment', () => {
  const loan = { rate: 0.07, start: TODAY, termMonths: 360, rating: 'BBB', prepayment: 'none' };
  const noticesOf = (terms) => valued(simulation, { ...loan, ...terms }).notices;

  test('gets a notice that names its cause', () => {
    // It is about 91,000, against an instalment of 6,653.02.
    expect(noticesOf({ dayCount: 'ACT/360' })).toEqual([
      expect.stringMatching(/last payment is about 14 times.*ACT\/360/),
    ]);
    expect(noticesOf({ instalment: 6000 })).toEqual([expect.stringMatching(/last payment .* the stated instalment/)]);
  });

  test.each([{}, { amortizationMonths: 480 }, { amortization: 'bullet' }, { interestOnlyMonths: 360 }])(
    'gets none in %j',
    (terms) => expect(noticesOf(terms)).toEqual([]),
  );
});
