import { expect, test } from 'vitest';
import { prepareLoan } from '../../../src-engine/pricing/loan/valuation.ts';
import { HULL_WHITE_MARKET, MIGRATION_MARKET, THREE_FACTOR_MARKET } from '../../support/markets.ts';
import { BULLET, loanOf, rootMeanSquare, simulationOf, valued } from '../../support/pricing.ts';

const FLOATER = { index: 'SOFR6M', spread: 0.01 };

function pathsOf(market, terms, paths = 1024) {
  const simulation = simulationOf(market, paths);
  const loan = loanOf({ ...BULLET, maturity: '2029-12-21', rate: 0.05, rating: 'RISKFREE', ...terms });
  return simulation.pathsFor(prepareLoan(simulation, loan)).store.count;
}

test.each([
  ['three factors', THREE_FACTOR_MARKET, {}, 1024],
  ['one factor', HULL_WHITE_MARKET, {}, 512],
  ['a plain floater', THREE_FACTOR_MARKET, FLOATER, 256],
  ['a plain floater on a random spread', THREE_FACTOR_MARKET, { ...FLOATER, rating: 'BBB' }, 1024],
  ['a plain floater whose rating migrates', MIGRATION_MARKET, { ...FLOATER, rating: 'BBB' }, 1024],
  ['a floor', HULL_WHITE_MARKET, { ...FLOATER, floor: 0.03 }, 1024],
  ['a reset that outlasts a payment', HULL_WHITE_MARKET, { ...FLOATER, resetMonths: 12 }, 1024],
])('of 1,024 paths, %s takes what its noise needs', (_, market, terms, count) => {
  expect(pathsOf(market, terms)).toBe(count);
});

test.each([
  [128, 128],
  [512, 512],
  [2048, 1024],
  [4096, 4096],
])('of %i paths, one factor takes %i', (paths, count) => {
  expect(pathsOf(HULL_WHITE_MARKET, {}, paths)).toBe(count);
});

test('the hedge stays tame where a floor leaves the gain on one side of its fit', () => {
  const terms = { ...BULLET, frequency: 'monthly', index: 'SOFR1M', rating: 'ZERO' };
  const errors = [1, 2, 3].flatMap((seed) => {
    const simulation = simulationOf(HULL_WHITE_MARKET, 1024, seed);
    return [0.04, 0.045, 0.05, 0.055, 0.06].map(
      (rate) => valued(simulation, { ...terms, rate, spread: rate - 0.039, floor: rate - 0.01 }).standardError,
    );
  });
  expect(rootMeanSquare(errors)).toBeLessThan(200);
});
