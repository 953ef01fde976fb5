import { expect, test } from 'vitest';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { BASIS_POINT, simulationOf, sum, valued } from '../../support/pricing.ts';

const [ZERO_RATE, COUPON, YEARS] = [0.04, 0.11, 10];
const LOAN = { start: TODAY, termMonths: 12 * YEARS, frequency: 'annual', amortization: 'bullet', rate: COUPON };

/** Rates stand still and nothing is recovered, so borrowers cancel only because their own credit has improved. */
const withCredit = (credit, migration?) => ({
  ...HULL_WHITE_MARKET,
  curve: { type: 'zero', points: [['1Y', ZERO_RATE]] },
  rateModel: { type: 'hullWhite', meanReversion: 0.03, volatility: 0, horizonYears: YEARS },
  credit,
  migration,
});
const rated = (hazard, dynamics?) => ({ hazard: [['1Y', hazard]], recovery: 0, ...dynamics });
const UPGRADES = {
  ratings: ['A', 'B'],
  oneYear: [
    [0.99, 0, 0.01],
    [0.05, 0.89, 0.06],
  ],
};

const discount = (year) => Math.exp((-ZERO_RATE * (Date.UTC(2026 + year, 11, 21) - Date.parse(TODAY))) / (365 * 864e5));

/** What the lender gets, by these chances of cancelling and of default. */
function presentValue(cancelByYear, defaultByYear) {
  let outstanding = 1;
  const flows = defaultByYear.map((defaulted, year) => {
    const [paying, cancelled] = [outstanding - defaulted, cancelByYear[year]];
    outstanding = paying - cancelled;
    return discount(year + 1) * (paying * COUPON + (year === YEARS - 1 ? paying : cancelled));
  });
  return 1e6 * sum(flows);
}

test.for([
  ['a random spread', withCredit({ B: rated(0.06, { volatility: 0.7, meanReversion: 0.05 }) })],
  ['migration', withCredit({ A: rated(0.01), B: rated(0.06) }, UPGRADES)],
])('under %s the better credits cancel, and those who stay default more often', ([, market]) => {
  const runs = [1, 2, 3, 4, 5, 6].map((seed) => valued(simulationOf(market, 32_768, seed), { ...LOAN, rating: 'B' }));
  const [{ value, standardError, cancelByYear, defaultByYear }] = runs;
  expect(defaultByYear).toHaveLength(YEARS);
  // The value comes from backward induction and the chances from a forward pass, so nothing forces them to agree. The pass has
  // no control variate, and takes several seeds to be as exact.
  const gap = sum(runs.map((run) => presentValue(run.cancelByYear, run.defaultByYear) - run.value)) / runs.length;
  expect(Math.abs(gap)).toBeLessThan(BASIS_POINT + 4 * standardError);

  let outstanding = 1;
  const atTheCurvesRate = cancelByYear.map((cancelled) => {
    const defaulted = outstanding * -Math.expm1(-0.06);
    outstanding -= defaulted + cancelled;
    return defaulted;
  });
  expect(presentValue(cancelByYear, atTheCurvesRate) - value).toBeGreaterThan(100 * BASIS_POINT);
});
