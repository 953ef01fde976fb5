import { expect, test } from 'vitest';
import { speedByShiftChart } from '../../../src-main/shared/charts/book.ts';

test('a locked-out book’s speed is drawn as zero, and not as its rounding error', () => {
  const shifts = [1e-9, -2e-12, 0.0004].map((firstYearCpr, index) => ({ bp: 100 * index, firstYearCpr }));
  expect(speedByShiftChart({ shifts }).lines[0].points.map(({ y }) => y)).toEqual([0, 0, 0.0004]);
});
