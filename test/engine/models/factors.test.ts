import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { factorDirections } from '../../../src-engine/models/rates/factors.ts';
import { tenorOf } from '../../../src-engine/models/rates/tenor.ts';

const tenorFor = (tenorMonths, horizonYears) => tenorOf(parseDate('2026-12-21'), { tenorMonths, horizonYears });

/** The same directions from a general eigen-solver. */
function generalDirections({ times }, factors, decay) {
  const fixings = times.slice(0, -1);
  const matrix = new Matrix(fixings.map((s) => fixings.map((t) => Math.exp(-decay * Math.abs(s - t)))));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  const entry = (i, column) =>
    eigenvectorMatrix.get(i, column) * Math.sign(eigenvectorMatrix.get(0, column)) * Math.sqrt(realEigenvalues[column]);
  return fixings.map((_, i) => {
    const row = Array.from({ length: factors }, (_, factor) => entry(i, fixings.length - 1 - factor));
    return row.map((value) => value / Math.hypot(...row));
  });
}

describe('the rate factors', () => {
  it.each([
    [3, 50, 3, 0.05],
    [6, 10, 5, 0.2],
    [3, 30, 3, 1e-5],
    [12, 20, 10, 2],
    [3, 20, 2, 10],
    [6, 2, 4, 0.3],
  ])('match a general solver: %i months, %i years, %i factors, decay %d', (months, years, factors, decay) => {
    const tenor = tenorFor(months, years);
    const expected = generalDirections(tenor, factors, decay).flat();
    factorDirections(tenor, factors, decay)
      .flat()
      .forEach((entry, at) => expect(entry).toBeCloseTo(expected[at], 6));
  });

  it('are one factor when correlation does not decay', () => {
    for (const row of factorDirections(tenorFor(3, 10), 3, 0)) expect(row).toEqual([1, 0, 0]);
  });

  it('are no more than the periods', () => {
    for (const row of factorDirections(tenorFor(6, 1), 3, 0.1)) expect(row[2]).toBe(0);
  });
});
