// All spreads move with one factor, so one number a path says nearly all about them: their level. A rating's survival
// from a step on is a smooth function of it, which is worked out on a few typical paths and spanned by a few components.
import { Matrix, pseudoInverse } from 'ml-matrix';

export const STATE_COMPONENTS = 3;

/** Survival is a mixture of exponentials in the level. These are the rates that span it, for a median level of 1. */
const DECAYS = [0.25, 1.2, 0.03];
/** The typical paths' places among all, by level, with their weights in the fit. */
const PLACES = [
  [0.011, 0.05],
  [0.089, 0.4],
  [0.326, 1],
  [0.674, 1],
  [0.911, 0.4],
  [0.989, 0.05],
] as const;
/** A typical path is the mean of up to this many neighbours, which evens out what the level does not explain. */
const MOST_NEIGHBOURS = 8;
/** A component that varies less than this adds nothing but the rounding of single precision. */
const LEAST_DEVIATION = 3e-5;

export interface CreditState {
  /** On each path, with mean 0, variance 1 and no correlation. */
  readonly components: readonly Float64Array[];
  /** The paths whose mean makes each typical one. */
  readonly typical: readonly (readonly number[])[];
  /** For each component, and last for the constant: the weights that give its coefficient from values on the typical paths. */
  readonly fit: readonly (readonly number[])[];
}

function meanProduct(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let path = 0; path < a.length; path++) sum += a[path]! * b[path]!;
  return sum / a.length;
}

function standardised(levels: Float64Array, median: number): Float64Array[] {
  const basis: Float64Array[] = [new Float64Array(levels.length).fill(1)];
  for (const decay of DECAYS) {
    const component = levels.map((level) => Math.exp((-decay * level) / median));
    for (const earlier of basis) {
      const overlap = meanProduct(component, earlier);
      for (let path = 0; path < component.length; path++) component[path]! -= overlap * earlier[path]!;
    }
    const deviation = Math.sqrt(meanProduct(component, component));
    if (!(deviation > LEAST_DEVIATION)) break;
    basis.push(component.map((value) => value / deviation));
  }
  return basis.slice(1);
}

export function creditState(levels: Float64Array): CreditState {
  const count = levels.length;
  const order = Uint32Array.from(levels.keys()).sort((a, b) => levels[a]! - levels[b]!);
  const components = standardised(levels, levels[order[count / 2]!]!);
  const neighbours = Math.min(Math.ceil(count / 128), MOST_NEIGHBOURS);
  const typical = PLACES.map(([place]) => {
    const first = Math.round(place * (count - neighbours));
    return [...order.subarray(first, first + neighbours)];
  });
  if (components.length === 0) return { components, typical: [[order[count / 2]!]], fit: [[1]] };
  const roots = PLACES.map(([, weight]) => Math.sqrt(weight));
  const design = typical.map((paths) => [
    ...components.map((component) => paths.reduce((sum, path) => sum + component[path]!, 0) / paths.length),
    1,
  ]);
  const fit = pseudoInverse(new Matrix(design).mulColumnVector(roots), 1e-4).mulRowVector(roots);
  return { components, typical, fit: fit.to2DArray() };
}
