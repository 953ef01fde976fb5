import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { REPLICATES } from '../settings.ts';
import { directionNumbers, mix, reverseBits, scramble, SOBOL_DIMENSIONS, sobolPoint } from './sobol.ts';

/** One of `factors` independent sources of randomness. The factors take the Sobol dimensions in turn. */
export interface Noise {
  readonly seed: number;
  /** From 0. One at or beyond `factors` is independent too, but is only stratified one step at a time. */
  readonly factor: number;
  readonly factors: number;
}

/** Paths `first` to `first + count`, both multiples of `REPLICATES`. A path's numbers do not depend on its batch. */
export interface PathRange {
  readonly first: number;
  readonly count: number;
}

const CELL_BITS = 12;
const CELLS = 1 << CELL_BITS;
/** Between the tails, a straight line across a cell is within 1e-5 of the quantile. */
const TAIL_CELLS = CELLS / 64;
const QUANTILES = Float64Array.from({ length: CELLS + 1 }, (_, cell) => normalQuantile(cell / CELLS, 0, 1));

/** The standard normal whose probability is the 32-bit fraction `bits`. */
function normalOf(bits: number): number {
  const cell = bits >>> (32 - CELL_BITS);
  if (cell < TAIL_CELLS || cell >= CELLS - TAIL_CELLS) return normalQuantile(((bits >>> 0) + 0.5) / 2 ** 32, 0, 1);
  const within = ((bits << CELL_BITS) >>> CELL_BITS) / 2 ** (32 - CELL_BITS);
  return QUANTILES[cell]! + within * (QUANTILES[cell + 1]! - QUANTILES[cell]!);
}

/**
 * Fills `out` with standard normals, one a path, for the `rank`-th most important draw of a factor. Beyond the Sobol
 * dimensions each draw is a stratified sample in an order of its own.
 */
function fillNormals(out: Float32Array | Float64Array, noise: Noise, rank: number, range: PathRange): void {
  const dimension = noise.factor < noise.factors ? rank * noise.factors + noise.factor : Infinity;
  const directions = dimension < SOBOL_DIMENSIONS ? directionNumbers(dimension) : undefined;
  const key = mix(mix(noise.seed, noise.factor), rank);
  const keys = new Int32Array(2 * REPLICATES).map((_, index) => mix(key, index));
  for (let path = 0; path < range.count; path += REPLICATES) {
    const index = (range.first + path) / REPLICATES;
    const shared = directions ? sobolPoint(directions, index) : reverseBits(index);
    for (let replicate = 0; replicate < REPLICATES; replicate++) {
      const point = directions ? shared : reverseBits(scramble(shared, keys[REPLICATES + replicate]!));
      out[path + replicate] = normalOf(reverseBits(scramble(point, keys[replicate]!)));
    }
  }
}

function bridgeNormals(times: readonly number[], noise: Noise, range: PathRange): Float32Array {
  const { count } = range;
  const steps = times.length - 1;
  const motion = new Float32Array((steps + 1) * count);
  const normals = new Float32Array(count);
  let rank = 0;

  /** W(step) = W(from) + share·(W(to) − W(from)) + deviation·Z. */
  const draw = (step: number, from: number, to: number, share: number, deviation: number): void => {
    fillNormals(normals, noise, rank++, range);
    for (let path = 0; path < count; path++) {
      const before = motion[from * count + path]!;
      motion[step * count + path] = before + share * (motion[to * count + path]! - before) + deviation * normals[path]!;
    }
  };

  draw(steps, 0, 0, 0, Math.sqrt(times[steps]!));
  const spans: [number, number][] = [[0, steps]];
  for (const [from, to] of spans) {
    if (to - from < 2) continue;
    const middle = (from + to) >> 1;
    const share = (times[middle]! - times[from]!) / (times[to]! - times[from]!);
    draw(middle, from, to, share, Math.sqrt(share * (times[to]! - times[middle]!)));
    spans.push([from, middle], [middle, to]);
  }

  for (let step = 0; step < steps; step++) {
    const scale = 1 / Math.sqrt(times[step + 1]! - times[step]!);
    for (let at = step * count; at < (step + 1) * count; at++) motion[at] = (motion[at + count]! - motion[at]!) * scale;
  }
  return motion.subarray(0, steps * count);
}

/** Every rating and scenario of a market is driven by the same normals. Up to this many a factor are kept with their times. */
const MOST_KEPT = 2 ** 20;
const kept = new WeakMap<readonly number[], Map<string, Float32Array>>();

/**
 * A Brownian motion on `times` (rising from 0), built as a bridge so that the best Sobol dimensions set its broad shape.
 * The result holds (W(tₛ₊₁) − W(tₛ)) ÷ √(tₛ₊₁ − tₛ), a standard normal, at s × count + path. It must not be changed.
 */
export function brownianNormals(times: readonly number[], noise: Noise, range: PathRange): Float32Array {
  if (range.first > 0 || range.count * times.length > MOST_KEPT) return bridgeNormals(times, noise, range);
  const [known, key] = [kept.get(times) ?? new Map<string, Float32Array>(), JSON.stringify([noise, range.count])];
  kept.set(times, known);
  if (!known.has(key)) known.set(key, bridgeNormals(times, noise, range));
  return known.get(key)!;
}
