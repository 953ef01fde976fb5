import { SOBOL_NUMBERS } from './sobol-numbers.ts';

// Points are 32-bit fractions. They are kept with their bits reversed, the form in which they are scrambled.

export const SOBOL_DIMENSIONS = SOBOL_NUMBERS.length + 1;

const BITS = 32;

export function reverseBits(value: number): number {
  let x = ((value >>> 1) & 0x55555555) | ((value & 0x55555555) << 1);
  x = ((x >>> 2) & 0x33333333) | ((x & 0x33333333) << 2);
  x = ((x >>> 4) & 0x0f0f0f0f) | ((x & 0x0f0f0f0f) << 4);
  x = ((x >>> 8) & 0x00ff00ff) | ((x & 0x00ff00ff) << 8);
  return (x >>> 16) | (x << 16);
}

/** Mixes two integers into one whose bits all depend on both. The constants are MurmurHash3's. */
export function mix(a: number, b: number): number {
  let x = Math.imul(a ^ (a >>> 16), 0x9e3779b1) + b + 0x7f4a7c15;
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/**
 * Owen's scramble of reversed bits: each bit is flipped by a hash of those below it. It keeps the points' even spread and
 * makes each one uniform. The method is Laine and Karras's, with N. Vegdahl's constants.
 */
export function scramble(reversed: number, key: number): number {
  let x = reversed ^ Math.imul(reversed, 0x3d20adea);
  x = Math.imul(x + key, (key >>> 16) | 1);
  x ^= Math.imul(x, 0x05526c56);
  return x ^ Math.imul(x, 0x53a22864);
}

const known: (Int32Array | undefined)[] = [];

/** The direction numbers of a dimension, counted from 0, reversed. They must not be changed. */
export function directionNumbers(dimension: number): Int32Array {
  return (known[dimension] ??= makeDirectionNumbers(dimension));
}

function makeDirectionNumbers(dimension: number): Int32Array {
  const numbers = new Int32Array(BITS).map((_, bit) => 1 << (BITS - 1 - bit));
  const [polynomial, ...initial] = SOBOL_NUMBERS[dimension - 1] ?? [];
  if (polynomial !== undefined) {
    const degree = initial.length;
    initial.forEach((start, bit) => (numbers[bit] = start << (BITS - 1 - bit)));
    for (let bit = degree; bit < BITS; bit++) {
      let next = numbers[bit - degree]! >>> degree;
      for (let lag = 1; lag <= degree; lag++) if ((polynomial >>> (degree - lag)) & 1) next ^= numbers[bit - lag]!;
      numbers[bit] = next;
    }
  }
  return numbers.map(reverseBits);
}

/** Point `index` of the dimension that has `directions`, reversed. */
export function sobolPoint(directions: Int32Array, index: number): number {
  let point = 0;
  for (let rest = index, bit = 0; rest !== 0; rest >>>= 1, bit++) if (rest & 1) point ^= directions[bit]!;
  return point;
}
