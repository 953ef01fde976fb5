import { expect, test } from 'vitest';
import { modelOf } from '../../../src-engine/models/rates/market-model.ts';
import { PathSource } from '../../../src-engine/monte-carlo/paths/path-source.ts';
import { monthlyGrid } from '../../../src-engine/monte-carlo/paths/time-grid.ts';
import { CREDIT_MARKET, HULL_WHITE_MARKET, THREE_FACTOR_MARKET } from '../../support/markets.ts';
import { runOn } from '../../support/pricing.ts';

test.each([
  ['Hull-White', HULL_WHITE_MARKET, 'BBB'],
  ['three factors', THREE_FACTOR_MARKET, 'BBB'],
  ['high volatilities', CREDIT_MARKET, 'B'],
])('under %s, the kernel evolves every forward as plain TypeScript does', (_, file, rating) => {
  const run = runOn(file, 128);
  const periods = 20;
  const grid = monthlyGrid(modelOf(run.market).tenor, periods);
  const request = { ...run, grid, periods, credits: [run.market.credits.get(rating)] };
  const [kernel, plain] = [new PathSource(request), new PathSource({ ...request, kernel: false })];
  expect(kernel.rates.forward(0)).toBeInstanceOf(Float32Array);
  expect(plain.rates.forward(0)).toBeInstanceOf(Float64Array);
  while (plain.step < grid.dates.length - 1) for (const paths of [kernel, plain]) paths.advance();
  for (const family of [(paths) => paths.rates, (paths) => paths.credits[0]]) {
    for (let period = 0; period < periods; period++) {
      const found = family(kernel).forward(period);
      const misses = family(plain)
        .forward(period)
        .map((exact, path) => Math.abs(found[path] - exact) / (0.05 + Math.abs(exact)));
      expect(Math.max(...misses)).toBeLessThan(1e-4);
    }
  }
});
