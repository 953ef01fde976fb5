// The kernel's control variate in plain double precision. Its slopes are differences of the fitted value, not formulas.
import { Matrix, solve } from 'ml-matrix';
import { MOTION_HEADER_BYTES } from '../../src-engine/monte-carlo/kernel/layout.ts';
import { sum } from './pricing.ts';

export const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

const dot = (a, b) => sum(a.map((value, at) => value * b[at]));

/**
 * Regresses the last column of `rows` on the others, with a `ridge` from a term's own sum of squares and the first's. A term is left
 * out if the earlier ones explain all but a hundred-thousandth of it.
 */
export function leastSquares(rows, ridge = () => 0) {
  const [terms, sums] = [rows[0].length - 1, new Matrix(rows).transpose().mmul(new Matrix(rows))];
  const kept = [0];
  const fitOn = (column) => solve(sums.selection(kept, kept), sums.selection(kept, [column])).to1DArray();
  for (let term = 1; term < terms; term++) {
    sums.set(term, term, sums.get(term, term) + ridge(term, sums.get(term, term), sums.get(0, 0)));
    const explained = dot(fitOn(term), sums.selection(kept, [term]).to1DArray());
    if (explained < (1 - 1e-5) * sums.get(term, term)) kept.push(term);
  }
  const fit = new Array(terms).fill(0);
  fitOn(terms).forEach((coefficient, at) => (fit[kept[at]] = coefficient));
  return fit;
}

/** Each path's Brownian motions on a date, and their variance. */
export function motionsOn({ store, motions: { first, stepBytes, factors } }, { step, split }) {
  const { f64 } = store.workspace;
  return Array.from({ length: store.count }, (_, path) => {
    const address = first + stepBytes * (path < split ? step + 1 : step);
    const four = new Int16Array(
      f64.buffer,
      address + MOTION_HEADER_BYTES + 2 * factors * (path - (path % 4)),
      4 * factors,
    );
    return {
      at: Array.from({ length: factors }, (_, factor) => four[4 * factor + (path % 4)]),
      time: f64[address / 8],
    };
  });
}

/** The value, less the `line` of turnover, as a function of the gain and the further motions. */
export function fitShape(paths, { width, meanGain, line, reach }) {
  const middle = meanGain / Math.hypot(width, meanGain);
  const termsAt = (gain, further) => {
    const h = Math.hypot(1, gain / width);
    return [...[0, 1, 2, 3, 4].map((power) => h * (gain / width / h - middle) ** power), ...further.map((w) => w / h)];
  };
  const rows = paths.map(({ uncapped, deflator, value, motions }) => {
    const scale = Math.sqrt((uncapped > reach ? 0.1 : 1) * deflator) / Math.hypot(1, uncapped / width);
    const terms = termsAt(uncapped, motions.at.slice(1));
    return [...terms, value / deflator - line(uncapped)].map((term) => term * scale);
  });
  const fit = leastSquares(rows, (term, own, first) => (term > 4 ? 0.005 * own : term > 1 ? 1e-5 * first : 0));
  return { width, at: (gain, further = []) => line(gain) + dot(termsAt(gain, further), fit) };
}

/** Improves the `loadings` on 64 paths of the first large run that reads the same two steps. */
function learn(paths, loadings) {
  const runOf = ({ motions, later }) => `${motions.time} ${later.time}`;
  const runs = [...Map.groupBy(paths, runOf).values()];
  const run = runs.find((each) => 3 * each.length >= paths.length && each[0].time > 0)?.slice(0, 64);
  if (run === undefined) return loadings;
  const miss = ({ control, deflator, forward, changes }) => control - deflator * (forward + dot(loadings, changes));
  const scale = sum(run.map(({ deflator, time }) => deflator * time));
  return loadings.map((loading, factor) => loading + sum(run.map((path) => miss(path) * path.changes[factor])) / scale);
}

/**
 * Takes the hedge's profit from each value. The paths have their `motions` now and `later`, and `gap` is the variance of each
 * motion between the dates. Gives the new loadings of the gain on the motions.
 */
export function hedge(paths, shape, known, gap) {
  for (const path of paths) {
    path.changes = path.later.at.map((motion, factor) => motion - path.motions.at[factor]);
    path.time = path.later.time - path.motions.time;
  }
  const loadings = learn(paths, known);
  const { width, at } = shape;
  const [bump, flattening] = [1e-3 * width, width / Math.sqrt(width ** 2 + dot(loadings, loadings) * gap)];
  const hOf = (gain) => Math.hypot(1, gain / width);
  /** Gamma without its fading towards the tails. */
  const bend = (gain) => ((at(gain + bump) - 2 * at(gain) + at(gain - bump)) / bump ** 2) * hOf(gain) ** 3;
  for (const path of paths) {
    const { forward, deflator, changes, time } = path;
    const [down, level, up] = [at(forward - bump), at(forward), at(forward + bump)];
    const delta = clamp((up - down) / (2 * bump), 0, 1);
    const [h, shock] = [hOf(forward), dot(loadings, changes)];
    const gamma = (flattening * clamp(bend(forward), 0, 2 / width)) / h ** 3;
    const steepest = 2 / width ** 2 / h ** 3;
    const slope = clamp((bend(forward + bump) - bend(forward - bump)) / (2 * bump), -steepest, steepest);
    const speed = 0.8 * flattening * ((flattening * slope) / h ** 3 - (3 * gamma * forward) / (width * h) ** 2);
    const curvature = (gamma * (shock ** 2 - dot(loadings, loadings) * time)) / 2 + (speed * shock ** 3) / 6;
    const further = at(forward, changes.slice(1)) - level;
    path.value -= delta * (path.control - deflator * forward) + deflator * (curvature + further);
  }
  return loadings;
}
