import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { normal } from '../../../src-engine/models/firm/merton.ts';
import { quoteLoan } from '../../../src-engine/pricing/quote/quote.ts';
import { Simulation } from '../../../src-engine/pricing/loan/simulation.ts';
import { curvesOf, paymentsOf } from '../../support/contract.ts';
import { floatingGridValue } from '../../support/floating-grid.ts';
import { gridValue } from '../../support/hull-white-grid.ts';
import { anyLoan } from '../../support/loan-arbitraries.ts';
import { HULL_WHITE_MARKET, INDICES, THREE_FACTOR_MARKET, TODAY, withRateModel } from '../../support/markets.ts';
import { chainMarket } from '../../support/migration.ts';
import { BASIS_POINT, loanOf, priced, simulationOf, sum, valued } from '../../support/pricing.ts';

const MARKET = { ...HULL_WHITE_MARKET, indices: INDICES };
const hullWhite = simulationOf(MARKET, 8192);
const threeFactors = simulationOf({ ...THREE_FACTOR_MARKET, indices: INDICES }, 1024);

const FIXED = {
  start: '2026-10-09',
  termMonths: 84,
  frequency: 'quarterly',
  amortization: 'bullet',
  rating: 'BBB',
  rate: 0.058,
};
const FLOATER = { ...FIXED, index: 'SOFR3M', spread: 0.0135, dayCount: 'ACT/360' };
const WIDE = { ...FLOATER, spread: 0.025 };
const ANNUITY = { ...FIXED, amortization: 'annuity', amortizationMonths: 300 };
const RESET = { ...ANNUITY, termMonths: 120, index: 'CMT5Y', spread: 0.018, firstReset: '2031-10-09', resetMonths: 60 };
const ARM = { ...ANNUITY, index: 'CMT1Y', spread: 0.0175, firstReset: '2029-10-09', resetMonths: 12 };

const exact = (terms) => floatingGridValue(MARKET, loanOf(terms), terms.index === 'CMT5Y' ? 101 : 45);

test('for a fixed rate, the grid with two dimensions is the grid with one', () => {
  const loan = loanOf({ ...ANNUITY, prepayment: 'YM1(24),2%(12)', barrier: 0.01, cpr: 0.05 });
  expect(Math.abs(exact(loan).value - gridValue(MARKET, loan).value)).toBeLessThan(0.3 * BASIS_POINT);
});

test.for(
  Object.entries({
    'a plain floater': FLOATER,
    'a floor behind two lockouts': { ...FLOATER, floor: 0.05, prepayment: 'L(24),O(12),L(24)' },
    'a collar': { ...FLOATER, floor: 0.04, cap: 0.07, prepayment: '2-1' },
    'Prime, paid quarterly': { ...FLOATER, index: 'PRIME', spread: -0.0175, floor: 0.045 },
    'an ARM with caps': { ...ARM, firstCap: 0.02, periodicCap: 0.01, cap: 0.1, floor: 0.0175 },
    'a 5/5 reset with a floor': { ...RESET, floor: 0.05, prepayment: '5-4-3-2-1' },
    'a five-year index that resets yearly': { ...FIXED, index: 'CMT5Y', spread: 0.015, resetMonths: 12 },
    'a threshold borrower with a floor': { ...FLOATER, floor: 0.05, behaviour: 'threshold', barrier: 0.015, cpr: 0.08 },
    'a floater under make-whole with a spread': { ...WIDE, prepayment: 'YM1+50(48)' },
    'a floor under yield maintenance': { ...WIDE, floor: 0.06, prepayment: 'YM(36)' },
    'a reset under yield maintenance': { ...RESET, prepayment: 'YM1(84)' },
    'a floater under the rate differential': { ...WIDE, prepayment: 'RD3(48)' },
    'a floater with months of interest': { ...WIDE, prepayment: 'I6(*)' },
    'a French floater': { ...WIDE, floor: 0.05, prepayment: 'france' },
    'a floater with an allowance': {
      ...WIDE,
      floor: 0.05,
      prepayment: '3-2-1',
      freeShare: 0.2,
      cpr: 0.05,
      barrier: 0.01,
    },
    'an allowance beside a step-down': { ...FIXED, prepayment: '5-4-3-2-1', freeShare: 0.1 },
    'an allowance in a lockout': { ...ANNUITY, prepayment: 'none', freeShare: 0.05 },
    'a fixed rate under the rate differential': { ...FIXED, rate: 0.065, prepayment: 'RD3(60)' },
    'a fixed rate under make-whole with a spread': { ...FIXED, rate: 0.065, prepayment: 'YM+50(60)', cpr: 0.05 },
    'rate steps': {
      ...ANNUITY,
      rate: 0.045,
      rateSteps: [
        ['2028-10-09', 0.055],
        ['2030-10-09', 0.065],
      ],
    },
  }),
)('%s has the grid’s value', ([, terms]) => {
  const [result, grid] = [valued(hullWhite, terms), exact(terms)];
  for (const figure of ['valueWithoutOption', 'optionValue', 'borrowerOptionValue']) {
    expect(Math.abs(result[figure] - grid[figure]) / BASIS_POINT, figure).toBeLessThan(1);
  }
});

const MONTHS = { monthly: 1, quarterly: 3, semiannual: 6 };
const anyFloater = fc
  .tuple(anyLoan, fc.constantFrom(...Object.keys(INDICES)), fc.constantFrom(undefined, 6, 12))
  .map(([loan, index, resetMonths]) => ({ ...loan, principal: 1e6, index, resetMonths, spread: 0.02 }));

describe.each([
  ['Hull-White', simulationOf(MARKET, 1024)],
  ['three factors', threeFactors],
])('under %s', (_, simulation) => {
  test('a new riskless floater on its own tenor is worth par, and so is its right to cancel worth nothing', () => {
    fc.assert(
      fc.property(
        anyLoan,
        fc.constantFrom(...Object.keys(MONTHS)),
        fc.integer({ min: 2, max: 30 }),
        (any, frequency, halves) => {
          const { value, valueWithoutOption } = valued(simulation, {
            ...{ start: TODAY, termMonths: 6 * halves, frequency, amortization: any.amortization, rating: 'RISKFREE' },
            ...{ index: `SOFR${MONTHS[frequency]}M`, spread: 0, dayCount: 'ACT/360' },
          });
          // Each payment is rounded to a cent.
          expect(Math.abs(valueWithoutOption - 1e6)).toBeLessThan(0.5);
          expect(Math.abs(value - 1e6)).toBeLessThan(0.1 * BASIS_POINT);
        },
      ),
      { seed: 1, numRuns: 25 },
    );
  });

  test.each(['floor', 'cap'])('raising a bullet’s %s never lowers its value without the option', (limit) => {
    const level = fc.integer({ min: 0, max: 1200 });
    fc.assert(
      fc.property(anyFloater, level, fc.integer({ min: 1, max: 300 }), (any, bp, rise) => {
        const [lower, higher] = [bp, bp + rise].map(
          (at) => valued(simulation, { ...any, amortization: 'bullet', [limit]: at / 1e4 }).valueWithoutOption,
        );
        // Single precision on the paths leaves some cents in a million.
        expect(higher).toBeGreaterThan(lower - 0.5);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test('with its rate, floor and cap all equal, a floater has the fixed loan’s value', () => {
    const loans = fc.sample(anyFloater, { seed: 1, numRuns: 40 });
    // One seed's eight replicates tell a standard error too roughly for so many loans, so four seeds are added up.
    const bySeed = [1, 2, 3, 4].map((seed) => {
      const own = new Simulation(simulation.market, { paths: 1024, seed });
      return loans.map((any) => {
        const fixed = valued(own, { ...any, index: undefined, spread: undefined, resetMonths: undefined });
        expect(valued(own, { ...any, floor: any.rate, cap: any.rate }).value).toBe(fixed.value);
        // A cap just above the floor takes the way of any floater, whose regression has other variables.
        const nearly = valued(own, { ...any, floor: any.rate, cap: any.rate + 1e-9 });
        return { gap: nearly.value - fixed.value, error: Math.hypot(fixed.standardError, nearly.standardError) };
      });
    });
    loans.forEach((any, at) => {
      const gap = sum(bySeed.map((each) => each[at].gap)) / 4;
      const error = Math.hypot(...bySeed.map((each) => each[at].error)) / 4;
      // Its instalment is worked out anew at each reset, to the cent.
      expect(Math.abs(gap), JSON.stringify(any)).toBeLessThan(3 * error + 0.01 * any.termMonths);
    });
  });
});

test.each([
  ['on', 'semiannual'],
  ['between', 'monthly'],
])('in a market model, a floor that fixes %s the tenor dates has Black’s value', (_, frequency) => {
  const [volatility, displacement, floor] = [0.15, 0.02, 0.035];
  const flat = { tenorMonths: 6, factors: 1, displacement, volatility: { a: 0, b: 0, c: 0, d: volatility } };
  const market = { ...withRateModel(THREE_FACTOR_MARKET, flat), indices: INDICES };
  const terms = {
    ...FLOATER,
    start: TODAY,
    termMonths: 24,
    frequency,
    index: `SOFR${MONTHS[frequency]}M`,
    spread: 0,
    rating: 'RISKFREE',
  };
  const { today, discount } = curvesOf(market, 'RISKFREE');
  const floorlets = paymentsOf(loanOf(terms))
    .slice(1)
    .map(({ from, date }) => {
      const [t, end, years] = [(from - today) / 365, (date - today) / 365, (date - from) / 360];
      const [forward, strike] = [(discount(t) / discount(end) - 1) / years + displacement, floor + displacement];
      const deviation = volatility * Math.sqrt(t);
      const d1 = Math.log(forward / strike) / deviation + deviation / 2;
      return 1e6 * years * discount(end) * (strike * normal(deviation - d1) - forward * normal(-d1));
    });
  const simulation = simulationOf(market, 16_384);
  const worth =
    valued(simulation, { ...terms, floor }).valueWithoutOption - valued(simulation, terms).valueWithoutOption;
  expect(Math.abs(worth / sum(floorlets) - 1)).toBeLessThan(0.02);
});

test('the standard error covers a floor, also on a loan that cannot be prepaid', () => {
  const terms = { ...FLOATER, floor: 0.05, prepayment: 'none' };
  const { value, standardError } = valued(simulationOf(MARKET, 1024), terms);
  expect(standardError).toBeGreaterThan(1);
  expect(Math.abs(value - exact(terms).value)).toBeLessThan(3 * standardError);
});

test('a loan with draws is worth its draws as loans of their own, and cannot be prepaid before the last', () => {
  const bullet = { ...FIXED, start: TODAY, termMonths: undefined, maturity: '2030-12-21', prepayment: 'none' };
  const draws = [
    ['2027-06-21', 300_000],
    ['2028-03-21', 500_000],
  ];
  const parts = [[TODAY, 200_000], ...draws].map(
    ([start, principal]) => gridValue(MARKET, loanOf({ ...bullet, start, principal })).value,
  );
  const result = valued(hullWhite, { ...bullet, draws });
  expect(result).toMatchObject({ balance: 200_000, undrawn: 800_000, value: expect.closeTo(sum(parts), 0) });
  const { cancelByYear } = valued(hullWhite, { ...bullet, draws, rate: 0.12, prepayment: 'open' });
  expect([cancelByYear[0], cancelByYear[1] > 0.9]).toEqual([0, true]);
});

describe('a migrating borrower', () => {
  const market = chainMarket({
    rateModel: { type: 'hullWhite', meanReversion: 0.05, volatility: 0.009 },
    credit: { recovery: 0.4 },
    indices: INDICES,
  });
  const simulation = simulationOf(market);
  const terms = { ...FLOATER, start: TODAY, termMonths: 60, rate: undefined, spread: 0.009 };

  test('refinances a floater after an upgrade, which a borrower who keeps the rating cannot', () => {
    const staying = valued(simulationOf({ ...market, migration: undefined }), terms);
    const moving = valued(simulation, terms);
    expect(moving.valueWithoutOption).toBe(staying.valueWithoutOption);
    expect(moving.optionValue).toBeGreaterThan(staying.optionValue + 10 * BASIS_POINT);
  });

  test('treats a rate that can hardly move as a fixed one', () => {
    const [fixed, held] = [
      { index: undefined, spread: undefined },
      { floor: 0.05, cap: 0.05 + 1e-9 },
    ].map((changes) => valued(simulation, { ...terms, rate: 0.05, ...changes }));
    expect(Math.abs(held.migrationCost - fixed.migrationCost)).toBeLessThan(0.1 * BASIS_POINT);
    expect(Math.abs(held.value - fixed.value)).toBeLessThan(0.1 * BASIS_POINT);
  });
});

describe('a floater’s quote', () => {
  const terms = { ...FLOATER, start: TODAY, termMonths: 60, floor: 0.045, cap: 0.07, prepayment: 'L(24)' };
  const quote = quoteLoan(hullWhite, loanOf(terms));
  const gridAt = (changes) => exact({ ...terms, ...changes });

  test('has the spreads at which the grid gives par', () => {
    expect(Math.abs(gridAt({ spread: quote.fairSpread }).value - 1e6)).toBeLessThan(BASIS_POINT);
    expect(Math.abs(gridAt({ spread: quote.fairSpreadWithoutOption }).valueWithoutOption - 1e6)).toBeLessThan(
      BASIS_POINT,
    );
    expect(sum(Object.values(quote.buildUp))).toBeCloseTo(quote.fairSpread, 10);
  });

  test('has what the grid loses without the floor, and gains without the cap', () => {
    const { value } = gridAt({});
    expect(Math.abs(quote.floorValue - (value - gridAt({ floor: undefined }).value))).toBeLessThan(BASIS_POINT);
    expect(Math.abs(quote.capValue - (value - gridAt({ cap: undefined }).value))).toBeLessThan(BASIS_POINT);
    expect([Math.sign(quote.floorValueAsRate), Math.sign(quote.capValueAsRate)]).toEqual([1, -1]);
  });

  test('has the floor in basis points a year, which on a locked loan buy as much as the floor', () => {
    const locked = { ...terms, rate: undefined, cap: undefined, prepayment: 'none' };
    const { value, floorValueAsRate } = quoteLoan(hullWhite, loanOf(locked));
    expect(
      valued(hullWhite, { ...locked, floor: undefined, spread: terms.spread + floorValueAsRate }).value,
    ).toBeCloseTo(value, 0);
  });

  test.each([
    [0.045, undefined],
    [0.051, expect.stringContaining('would sit on its floor')],
    [0.065, expect.stringContaining('while it has this floor')],
  ])('says whether a floor of %f earns more than the fair spread', (floor, note) => {
    expect(quoteLoan(hullWhite, loanOf({ ...terms, floor })).fairRateNote).toEqual(note);
  });

  test('is a fair initial rate for a hybrid', () => {
    const hybrid = { ...ARM, start: TODAY, firstReset: '2029-12-21', periodicCap: 0.02, prepayment: '3-2-1' };
    const { fairRate, pricedBy } = quoteLoan(hullWhite, loanOf(hybrid));
    expect(pricedBy).toBe('rate');
    expect(Math.abs(exact({ ...hybrid, rate: fairRate }).value - 1e6)).toBeLessThan(1.5 * BASIS_POINT);
  });

  test('builds a hybrid’s rate up from that of a loan for its fixed years, and a stepped one’s from a level rate', () => {
    const buildUpOf = (terms) =>
      quoteLoan(hullWhite, loanOf({ ...ANNUITY, start: TODAY, prepayment: 'none', ...terms })).buildUp;
    const hybrid = buildUpOf({ index: 'CMT1Y', spread: 0.04, firstReset: '2029-12-21', resetMonths: 12 });
    const stepped = buildUpOf({ termMonths: 36, rateSteps: [['2028-12-21', 0.08]] });
    const { riskFree, credit, margin } = buildUpOf({ termMonths: 36 });
    for (const parts of [hybrid, stepped]) {
      expect([parts.riskFree, parts.credit, parts.margin]).toEqual(
        [riskFree, credit, margin].map((part) => expect.closeTo(part, 8)),
      );
      expect(parts.laterRates).toBeLessThan(-0.005);
    }
  });
});

test.each([
  [{ type: 'loan', upperBound: true }, FLOATER, /upper bound cannot take a loan with an index/],
  [{ type: 'loan', upperBound: true }, { ...FIXED, freeShare: 0.1 }, /a yearly allowance/],
  [{ type: 'loan', upperBound: true }, { ...FIXED, prepayment: 'canada' }, /a rate differential/],
  [{ type: 'loanForward' }, { ...FLOATER, start: '2027-06-21' }, /loan forward .* cannot take a loan with an index/],
])('%j says which loan it cannot take', (instrument, terms, message) => {
  expect(() => priced(MARKET, { ...instrument, loan: { principal: 1e6, ...terms } })).toThrow(message);
});
