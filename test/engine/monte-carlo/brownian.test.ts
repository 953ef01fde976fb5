import { describe, expect, it } from 'vitest';
import { brownianNormals } from '../../../src-engine/monte-carlo/random/brownian.ts';
import { directionNumbers, reverseBits, sobolPoint } from '../../../src-engine/monte-carlo/random/sobol.ts';

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe('Sobol points', () => {
  // scipy.stats.qmc.Sobol(128, scramble=False), which lists the points in Gray-code order.
  it.each([
    [5, [0.875, 0.875, 0.125, 0.375, 0.125]],
    [1000, [0.2197265625, 0.0966796875, 0.5185546875, 0.0849609375, 0.5439453125]],
  ])('match SciPy at point %i', (index, expected) => {
    const point = (dimension) => reverseBits(sobolPoint(directionNumbers(dimension), index ^ (index >> 1))) >>> 0;
    expect([0, 1, 2, 10, 127].map((dimension) => point(dimension) / 2 ** 32)).toEqual(expected);
  });
});

describe('Brownian normals', () => {
  const times = Array.from({ length: 81 }, (_, step) => (step / 8) ** 1.3);
  const count = 8192;
  const draw = (factor, range = { first: 0, count }) => brownianNormals(times, { seed: 7, factor, factors: 3 }, range);
  const row = (normals, step) => Array.from(normals.subarray(step * count, (step + 1) * count));
  const covariance = (a, b) => mean(a.map((value, path) => value * b[path]));
  const fourErrors = 4 / Math.sqrt(count);

  it('are standard, and independent across steps and factors', () => {
    const [first, second, spare] = [draw(0), draw(1), draw(5)];
    for (let step = 0; step < 79; step++) {
      const here = row(first, step);
      expect(Math.abs(mean(here))).toBeLessThan(1e-3);
      expect(Math.abs(covariance(here, here) - 1)).toBeLessThan(fourErrors * Math.SQRT2);
      for (const other of [row(first, step + 1), row(second, step), row(spare, step)]) {
        expect(Math.abs(covariance(here, other))).toBeLessThan(fourErrors);
      }
    }
  });

  it('give a path the same numbers in any batch', () => {
    const batch = draw(1, { first: 4096, count: 16 });
    expect(Array.from(batch.subarray(160, 176))).toEqual(row(draw(1), 10).slice(4096, 4112));
  });
});
