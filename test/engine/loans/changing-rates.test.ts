import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { resolveLoan } from '../../../src-engine/loans/resolve.ts';
import { anyLoan } from '../../support/loan-arbitraries.ts';
import { HULL_WHITE_MARKET, INDICES } from '../../support/markets.ts';
import { linesOf, loanOf, simulationOf, sum, valued } from '../../support/pricing.ts';

const LOAN = { rate: 0.05, start: '2026-01-01', termMonths: 120 };
const schedule = (terms, indices?) => linesOf(resolveLoan(loanOf({ ...LOAN, ...terms }), undefined, indices));
/** A market on `today`, in which every index follows `rateIn` the year of its fixing. */
const projecting = (today, rateIn) => () => ({
  today: parseDate(today),
  rateOn: (day) => rateIn(2026 + Math.floor((day - parseDate('2026-01-01')) / 365)),
  notices: [],
});
const annuity = (balance, rate, count) => (balance * rate) / (1 - (1 + rate) ** -count);

describe('instalments', () => {
  test('are level under ACT/360 as in the published example, and then leave no balloon', () => {
    const level = { principal: 1e8, rate: 0.045, start: '2012-07-01', dayCount: 'ACT/360', instalmentRule: 'level' };
    expect(schedule({ ...level, amortizationMonths: 360 })[0].payment).toBeCloseTo(510_611.9, 1);
    const lines = schedule({ ...level, termMonths: 360 });
    expect(Math.abs(lines.at(-1).payment - lines[0].payment)).toBeLessThan(5);
  });

  test('compound half-yearly in Canada', () => {
    const [first] = schedule({ principal: 150_000, rate: 0.04, termMonths: 300, compounding: 'semiannual' });
    expect(first).toMatchObject({ payment: 789.03, interest: expect.closeTo(150_000 * (1.02 ** (1 / 6) - 1), 1) });
  });

  test('follow from a German initial repayment, and leave a balloon', () => {
    const lines = schedule({ principal: 200_000, rate: 0.02, initialRepayment: 0.03 });
    const growth = (1 + 0.02 / 12) ** 120;
    expect(lines[0].payment).toBe(833.33);
    expect(lines[119].payment).toBeCloseTo(833.33 + 200_000 * growth - (833.33 * (growth - 1)) / (0.02 / 12), 0);
  });

  test('are worked out anew at a step, over what is left, and a stated one holds until then', () => {
    const stepped = { amortizationMonths: 300, rateSteps: [['2028-12-15', 0.07]] };
    const lines = schedule({ ...stepped, instalment: 7000 });
    expect(lines.slice(35, 37).map(({ rate }) => rate)).toEqual([0.05, 0.07]);
    expect(lines[35].payment).toBe(7000);
    expect(lines[36].payment).toBeCloseTo(annuity(lines[35].balance, 0.07 / 12, 264), 1);
  });
});

describe('resets', () => {
  const ARM = { frequency: 'annual', termMonths: 96, index: 'X', spread: 0.02, firstReset: '2028-01-01' };
  const rates = (terms, today, rateIn) =>
    schedule({ ...ARM, ...terms }, projecting(today, rateIn)).map(({ rate }) => Number((100 * rate).toFixed(6)));

  test('are held by the first cap, then by the periodic one, and then by the floor and the cap', () => {
    const limits = { firstCap: 0.03, periodicCap: 0.02, cap: 0.09, floor: 0.045 };
    expect(rates(limits, '2026-01-01', (year) => (year < 2030 ? 0.2 : 0))).toEqual([5, 5, 8, 9, 7, 5, 4.5, 4.5]);
  });

  test('take effect in the first period that starts on or after them, and leave past periods at the rate in force', () => {
    const byYear = (year) => (year - 2026) / 100;
    expect(rates({ firstReset: '2026-07-01', resetMonths: 36 }, '2026-01-01', byYear)).toEqual([
      5, 3, 3, 3, 6, 6, 6, 9,
    ]);
    expect(rates({}, '2030-01-01', byYear)).toEqual([5, 5, 5, 5, 5, 7, 8, 9]);
  });

  test('give a loan without a rate today’s, within its floor', () => {
    const terms = { rate: undefined, firstReset: undefined };
    expect(rates(terms, '2026-01-01', () => 0.04)[0]).toBe(6);
    expect(rates({ ...terms, floor: 0.07 }, '2026-01-01', () => 0.04)[0]).toBe(7);
  });

  test('repay exactly the principal of any loan, within its limits', () => {
    const indices = projecting('2026-12-21', (year) => 0.05 + 0.06 * Math.sin(year));
    fc.assert(
      fc.property(anyLoan, fc.constantFrom('periodic', 'level'), (loan, instalmentRule) => {
        const floating = { ...loan, instalmentRule, rate: 0.05, index: 'X', spread: 0.01, floor: 0.02, cap: 0.1 };
        const lines = schedule(floating, indices);
        expect(sum(lines.map(({ principal }) => Math.round(100 * principal)))).toBe(Math.round(100 * loan.principal));
        expect(lines.filter(({ rate }) => !(rate >= 0.02 && rate <= 0.1))).toEqual([]);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

test('a draw earns interest from its own date, and the instalment repays them all', () => {
  const draws = [
    ['2026-04-01', 300_000],
    ['2026-07-16', 500_000],
  ];
  const lines = schedule({ rate: 0.06, termMonths: 72, interestOnlyMonths: 12, draws });
  expect([0, 3, 6, 7].map((k) => lines[k].interest)).toEqual([1000, 2500, 3750, 5000]);
  expect(lines[12].payment).toBeCloseTo(annuity(1e6, 0.005, 60), 1);
});

const simulation = simulationOf({ ...HULL_WHITE_MARKET, indices: { SOFR1M: INDICES.SOFR1M } }, 128);
const FLOATER = { ...LOAN, rating: 'BBB', index: 'SOFR1M', spread: 0.02 };
const BUILDING = { index: undefined, spread: undefined, interestOnlyMonths: 12 };

test.each([
  ['cap', { floor: 0.05, cap: 0.04 }, /below the floor/],
  ['index', { index: 'Moon rate' }, /"Moon rate" is unknown/],
  ['spread', { spread: undefined }, /spread is missing/],
  ['rateSteps', { rateSteps: [['2028-01-01', 0.06]] }, /together with an index/],
  ['firstReset', { firstReset: '2025-01-01' }, /before the start/],
  ['draws', { ...BUILDING, draws: [['2026-06-01', 1_000_001]] }, /commitment/],
  ['draws', { ...BUILDING, draws: [['2027-06-01', 1000]] }, /interest-only/],
  ['freeShare', { prepayment: '3-2-1, 10% free', freeShare: 0.2 }, /differs/],
])('a fault in %s is named: %j', (field, changes, message) => {
  expect(() => valued(simulation, { ...FLOATER, ...changes })).toThrow(
    expect.objectContaining({ field, message: expect.stringMatching(message) }),
  );
});

test.each([
  [{ rate: undefined }, /no rate/i],
  [{}, /past rates/],
  [{ index: 'WSJ Prime' }, /PRIME is assumed to lie 310 bp above/],
])('what is assumed for %j brings a notice', (changes, notice) => {
  expect(valued(simulation, { ...FLOATER, ...changes }).notices).toContainEqual(expect.stringMatching(notice));
});

test('a floater with its rate, its balance and the market’s own index needs no notice', () => {
  expect(valued(simulation, { ...FLOATER, balance: 930_000, behaviour: 'typical' }).notices).toEqual([]);
});
