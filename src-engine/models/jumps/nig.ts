// The normal inverse Gaussian driver X: its cumulant, its jump measure ν, and draws of its increments.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Driver } from '../../market/driver.ts';

/** ln E[exp(u·X₁)], for |β + u| < α. Without a driver, X is a Brownian motion. */
export function cumulant(driver: Driver | undefined, u: number): number {
  if (driver === undefined) return (u * u) / 2;
  const { alpha, beta, delta, diffusion = 0 } = driver;
  // The difference of the two roots is written as a quotient: near the Brownian limit both are huge.
  const roots = Math.sqrt(alpha ** 2 - beta ** 2) + Math.sqrt(alpha ** 2 - (beta + u) ** 2);
  return (delta * u * (2 * beta + u)) / roots + (diffusion * u) ** 2 / 2;
}

function driverMean(driver: Driver | undefined): number {
  return driver === undefined ? 0 : (driver.delta * driver.beta) / Math.sqrt(driver.alpha ** 2 - driver.beta ** 2);
}

/** Of X₁. At 1, the market's volatilities mean what they do without jumps. */
export function driverVariance(driver: Driver | undefined): number {
  if (driver === undefined) return 1;
  const { alpha, beta, delta, diffusion = 0 } = driver;
  return (delta * alpha ** 2) / (alpha ** 2 - beta ** 2) ** 1.5 + diffusion ** 2;
}

/** ∫f(x)ν(dx) ≈ Σ weight·f(size), for any f that vanishes like x². A Brownian part counts as very many tiny jumps. */
export interface JumpRule {
  readonly sizes: readonly number[];
  readonly weights: readonly number[];
}

const TINY_JUMP = 1e-5;
const LOG_SPACING = 0.125;

/** e^z·K₁(z), from K₁(z) = ∫₀^∞ exp(−z·cosh t)·cosh t dt, on which the trapezoid rule is exact to rounding. */
function scaledBessel(z: number): number {
  const spacing = 0.25 / Math.sqrt(1 + z);
  let sum = 0.5;
  for (let t = spacing; z * (Math.cosh(t) - 1) < 45; t += spacing)
    sum += Math.exp(z * (1 - Math.cosh(t))) * Math.cosh(t);
  return sum * spacing;
}

/** A rule of a few hundred sizes, evenly spaced in ln|x|, on ν(dx) = (δα/π)·e^(βx)·K₁(α|x|)/|x| dx. */
export function fineJumpRule(driver: Driver | undefined): JumpRule {
  if (driver === undefined) return { sizes: [TINY_JUMP], weights: [1 / TINY_JUMP ** 2] };
  const { alpha, beta, delta } = driver;
  const [sizes, weights]: [number[], number[]] = [[], []];
  for (const sign of [-1, 1]) {
    const decay = alpha - sign * beta;
    for (let size = 1e-4 / alpha; decay * size < 300; size *= Math.exp(LOG_SPACING)) {
      sizes.push(sign * size);
      weights.push((LOG_SPACING * delta * alpha * Math.exp(-decay * size) * scaledBessel(alpha * size)) / Math.PI);
    }
  }
  // The jumps below the smallest size, and the Brownian part, are the variance that is left.
  const left = driverVariance(driver) - sizes.reduce((sum, size, node) => sum + weights[node]! * size * size, 0);
  return { sizes: [...sizes, TINY_JUMP], weights: [...weights, left / TINY_JUMP ** 2] };
}

/** Gauss's rule with `nodes` sizes for the measure x²ν(dx), by Stieltjes's recurrence on the fine rule. */
function gaussRule({ sizes, weights }: JumpRule, nodes: number): JumpRule {
  const roots = sizes.map((size, node) => Math.abs(size) * Math.sqrt(weights[node]!));
  const norm = Math.hypot(...roots);
  const jacobi = Matrix.zeros(nodes, nodes);
  let [previous, current, coupling] = [sizes.map(() => 0), roots.map((root) => root / norm), 0];
  for (let order = 0; order < nodes; order++) {
    const centre = current.reduce((sum, value, node) => sum + sizes[node]! * value * value, 0);
    const next = current.map((value, node) => (sizes[node]! - centre) * value - coupling * previous[node]!);
    jacobi.set(order, order, centre);
    if (order > 0) jacobi.set(order, order - 1, coupling).set(order - 1, order, coupling);
    coupling = Math.hypot(...next);
    [previous, current] = [current, next.map((value) => value / coupling)];
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(jacobi, { assumeSymmetric: true });
  const points = realEigenvalues.map((size) => (Math.abs(size) < TINY_JUMP ? TINY_JUMP : size));
  return { sizes: points, weights: points.map((size, node) => ((norm * eigenvectorMatrix.get(0, node)) / size) ** 2) };
}

/** Two would fit a small exponent, but would put the rare jumps of the spot measure at the wrong sizes. */
const LEAST_NODES = 3;
const MOST_NODES = 16;
const RULE_TOLERANCE = 1e-4;

/** The shortest rule that gives the cumulant's closed form at `exponent`, the furthest from 0 that a drift will meet. */
export function jumpRule(driver: Driver | undefined, exponent: number): JumpRule {
  const fine = fineJumpRule(driver);
  if (driver === undefined) return fine;
  const reach = Math.min(Math.max(exponent, -0.9 * (driver.alpha + driver.beta)), 0.9 * (driver.alpha - driver.beta));
  const exact = cumulant(driver, reach) - reach * driverMean(driver);
  for (let nodes = LEAST_NODES; nodes < MOST_NODES; nodes++) {
    const rule = gaussRule(fine, nodes);
    const sum = rule.sizes.reduce((all, x, node) => all + rule.weights[node]! * (Math.expm1(reach * x) - reach * x), 0);
    if (Math.abs(sum - exact) <= RULE_TOLERANCE * exact + 1e-12) return rule;
  }
  return gaussRule(fine, MOST_NODES);
}

/** The random numbers of one increment: two standard normals and a uniform. */
export interface Draws {
  readonly shock: number;
  readonly clock: number;
  readonly uniform: number;
}

/**
 * X's increment over `years` under the measure e^(tilt·x)·ν, which is NIG with skew β + tilt: a Brownian motion with that
 * drift, run for an inverse Gaussian time V. V is Michael, Schucany and Haas's, arranged to rise with `clock`.
 */
export function driverIncrement(driver: Driver, years: number, tilt: number, { shock, clock, uniform }: Draws): number {
  const skew = driver.beta + tilt;
  const gamma = Math.sqrt(driver.alpha ** 2 - skew ** 2);
  const scale = driver.delta * years;
  const root = Math.sqrt(clock * clock + 4 * scale * gamma);
  const signed = uniform * root < clock ? -clock : clock;
  const time = ((2 * scale) / (root - signed)) ** 2;
  const brownian = (driver.diffusion ?? 0) ** 2 * years;
  return skew * time + tilt * brownian + Math.sqrt(time + brownian) * shock;
}
