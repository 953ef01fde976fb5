import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exchanged, exactSums, readerOf } from '../../../src-engine/pricing/exact-sums.ts';

const sumsOf = (amounts) => exactSums(amounts, (amount) => [amount]);
const amounts = fc.array(fc.double({ min: -1e13, max: 1e13, noNaN: true }));

test('a cent is not lost beside a quadrillion', () => {
  expect(readerOf(sumsOf([1e15, 0.01, -1e15]))()).toBe(0.01);
});

test('taking amounts out and adding others gives the sum of what is then there, in any order', () => {
  fc.assert(
    fc.property(amounts, amounts, amounts, (staying, gone, come) => {
      const renewed = exchanged(sumsOf([...gone, ...staying]), sumsOf(gone), sumsOf(come));
      expect(readerOf(renewed)()).toBe(readerOf(sumsOf([...staying, ...come].toReversed()))());
    }),
    { seed: 1 },
  );
});
