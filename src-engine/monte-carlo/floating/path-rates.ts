import type { PathStore } from '../components/path-store.ts';
import { memoryFor } from '../exercise/memory.ts';
import type { IssuerPaths } from '../exercise/problem.ts';
import { readGains } from '../exercise/read-gains.ts';
import { COEFFICIENT_BYTES, PAIR_BYTES, RATE_TERMS } from '../kernel/layout.ts';
import type { Address } from '../kernel/workspace.ts';
import type { Reset } from '../payoffs/callable-bond.ts';
import { addIndex } from './index-loadings.ts';

/** How a floating rate follows from its index. */
export interface RateRule {
  /** Before the first reset. */
  readonly rate: number;
  readonly spread: number;
  readonly floor: number;
  readonly cap: number;
}

/** A floating rate on every path. It stays valid until the next is made on the same store. */
export interface PathRates {
  /** A reset's rates. −1 gives the rate before the first. */
  readonly rowOf: (reset: number) => Address;
  /** For each reset: the line in its index that comes nearest to its rates, and their deviation. */
  readonly fits: readonly (Pick<Reset, 'rate' | 'slope'> & { readonly deviation: number })[];
}

/** An index that varies less than a hundredth of a basis point is as good as certain. */
const LEAST_VARIANCE = 1e-12;
const SUMS = 6;

const reserved = new WeakMap<PathStore, { rows: number; address: Address }>();

function reserve(store: PathStore, rows: number): Address {
  const known = reserved.get(store);
  if (known !== undefined && known.rows >= rows) return known.address;
  const more = Math.max(rows, 2 * (known?.rows ?? 0));
  reserved.set(store, { rows: more, address: store.workspace.allocate(4 * store.count * more) });
  return reserved.get(store)!.address;
}

/** Least squares of the rate, measured from `centre`, on the index's change. */
function fitOf(f64: Float64Array, at: number, centre: number): PathRates['fits'][number] {
  const mean = (sum: number): number => f64[at + sum]! / f64[at]!;
  const rate = mean(1);
  const index = mean(2);
  const variance = mean(4) - index ** 2;
  const slope = variance > LEAST_VARIANCE ? (mean(5) - rate * index) / variance : 0;
  return { rate: centre + rate - slope * index, slope, deviation: Math.sqrt(Math.max(mean(3) - rate ** 2, 0)) };
}

/** Runs the rate forward along each path: index plus spread, within the move that a reset allows, then within floor and cap. */
export function pathRatesOf(issuerPaths: IssuerPaths, resets: readonly Reset[], rule: RateRule): PathRates {
  const paths = { ...issuerPaths, credit: undefined, migration: undefined };
  const { store } = paths;
  const { pairs, spareRecords: records, sums } = memoryFor(paths);
  const rows = reserve(store, resets.length + 1);
  const { kernel, f32, f64 } = store.workspace;
  const { count } = store;
  const rowOf = (reset: number): Address => rows + 4 * count * (reset + 1);
  const { spread, floor, cap } = rule;
  store.workspace.floats(rowOf(-1), count).fill(rule.rate);
  const fits = resets.map(({ fixing, rate: centre, largestMove }, at) => {
    const reading = store.readingOf(fixing.date);
    for (const pair of pairs) f32.fill(0, pair / 4, (pair + PAIR_BYTES) / 4);
    for (let later = reading.split > 0 ? 1 : 0; later >= 0; later--) {
      const terms = (later * COEFFICIENT_BYTES) / 4 + RATE_TERMS;
      const numerator = pairs[0] / 4 + terms;
      const denominator = pairs[1] / 4 + terms;
      addIndex({ values: f32, at: numerator }, { values: f32, at: denominator }, paths, reading.step + later, fixing);
    }
    readGains(paths, reading, records, pairs[0], pairs[1]);
    f64.fill(0, sums / 8, sums / 8 + SUMS);
    const previous = rowOf(at - 1);
    const rates = rowOf(at);
    const unlimited = fixing.forward + spread;
    kernel.resetRates({ records, count, previous, rates, unlimited, largestMove, floor, cap, centre, sums });
    return fitOf(f64, sums / 8, centre);
  });
  return { rowOf, fits };
}
