import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import type { Observation } from './right.ts';

/** The knots of the broken line in the level, as its quantiles. */
const KNOT_QUANTILES = [0.003, 0.03, 0.1, 0.2, 0.32, 0.44, 0.56, 0.68, 0.8, 0.9, 0.97, 0.997];
/** Signals count up to this many deviations from their mean, so that the fit is not stretched beyond its sample. */
const SIGNAL_REACH = 4;
/** With one factor the signals all but repeat the level; this keeps the equations solvable. */
const RIDGE = 1e-7;
/** The control variate's delta is a cubic in the level's rank. */
const DELTA_TERMS = 4;

interface Spread {
  readonly mean: number;
  /** 1 ÷ the standard deviation; 0 for a constant. */
  readonly precision: number;
}

function spreadOf(values: Float64Array): Spread {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const deviation = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
  return { mean, precision: deviation > 1e-9 * Math.abs(mean) ? 1 / deviation : 0 };
}

function knotsOf(level: Float64Array): number[] {
  const sorted = level.toSorted();
  const quantiles = KNOT_QUANTILES.map((share) => sorted[Math.floor(share * sorted.length)]!);
  const knots = quantiles.filter((knot, at) => at === 0 || knot - quantiles[at - 1]! > 1e-9 * Math.abs(knot));
  return knots.length > 1 ? knots : [knots[0]!, knots[0]! + 1 + Math.abs(knots[0]!)];
}

/**
 * The Longstaff–Schwartz continuation value at one opportunity: a broken line in the level, plus each signal times a
 * quadratic in the level's rank, plus products of signals. The fit also finds a control variate in the next level's
 * surprise, whose mean is 0. That takes most of the noise out of the fit, and later out of nested means.
 */
export class Continuation {
  private readonly knots: readonly number[];
  private readonly spreads: readonly Spread[];
  /** The terms on one path: two of the broken line, then the signals'. */
  private readonly terms: Float64Array;
  private readonly scores: Float64Array;
  /** By knot, then by term of the signals, then by term of the delta. */
  private readonly weights: Float64Array;
  private segment = 0;
  private rank = 0;

  /** On each path of `seen`, waiting brought `outcome`, while the next level beat its expectation by `surprise`. */
  constructor(seen: Observation, outcome: Float64Array, surprise: Float64Array) {
    const signals = seen.signals.length;
    this.knots = knotsOf(seen.level);
    this.spreads = seen.signals.map(spreadOf);
    this.scores = new Float64Array(signals);
    this.terms = new Float64Array(2 + 3 * signals + (signals * (signals + 1)) / 2);
    this.weights = this.fit(seen, outcome, surprise);
  }

  value(seen: Observation): Float64Array {
    const { terms, weights } = this;
    const offset = this.knots.length - 2;
    return seen.level.map((_, path) => {
      this.describe(seen, path);
      let sum = terms[0]! * weights[this.segment]! + terms[1]! * weights[this.segment + 1]!;
      for (let term = 2; term < terms.length; term++) sum += terms[term]! * weights[offset + term]!;
      return sum;
    });
  }

  /** How much the outcome moves with the next level. */
  delta(seen: Observation): Float64Array {
    const cubic = this.weights.subarray(-DELTA_TERMS);
    return seen.level.map((_, path) => {
      this.describe(seen, path);
      return cubic.reduceRight((sum, weight) => sum * this.rank + weight, 0);
    });
  }

  private describe({ level, signals }: Observation, path: number): void {
    const { knots, terms, scores, spreads } = this;
    let segment = 0;
    while (segment < knots.length - 2 && level[path]! > knots[segment + 1]!) segment++;
    const share = (level[path]! - knots[segment]!) / (knots[segment + 1]! - knots[segment]!);
    const rank = (2 * (segment + Math.min(Math.max(share, 0), 1))) / (knots.length - 1) - 1;
    let term = 0;
    terms[term++] = 1 - share;
    terms[term++] = share;
    for (let signal = 0; signal < scores.length; signal++) {
      const { mean, precision } = spreads[signal]!;
      const score = Math.min(Math.max((signals[signal]![path]! - mean) * precision, -SIGNAL_REACH), SIGNAL_REACH);
      scores[signal] = score;
      terms[term++] = score;
      terms[term++] = score * rank;
      terms[term++] = score * rank * rank;
      for (let other = 0; other <= signal; other++) terms[term++] = score * scores[other]!;
    }
    this.segment = segment;
    this.rank = rank;
  }

  private fit(seen: Observation, outcome: Float64Array, surprise: Float64Array): Float64Array {
    const { terms } = this;
    const row = new Float64Array(terms.length + DELTA_TERMS);
    const columns = Int32Array.from(row, (_, term) => this.knots.length - 2 + term);
    const size = columns.at(-1)! + 1;
    const products = new Float64Array(size * size);
    const targets = new Float64Array(size);
    // The surprise is scaled to the size of the other terms, so that one ridge suits all.
    const { precision } = spreadOf(surprise.map((value, path) => value + seen.nextLevel[path]!));
    for (let path = 0; path < outcome.length; path++) {
      this.describe(seen, path);
      row.set(terms);
      row[terms.length] = surprise[path]! * precision;
      for (let term = terms.length + 1; term < row.length; term++) row[term] = row[term - 1]! * this.rank;
      columns[0] = this.segment;
      columns[1] = this.segment + 1;
      for (let a = 0; a < row.length; a++) {
        const [value, start] = [row[a]!, columns[a]! * size];
        targets[columns[a]!]! += value * outcome[path]!;
        for (let b = 0; b <= a; b++) products[start + columns[b]!]! += value * row[b]!;
      }
    }
    const normal = Matrix.from1DArray(size, size, products);
    for (let a = 0; a < size; a++) {
      for (let b = 0; b < a; b++) normal.set(b, a, normal.get(a, b));
      normal.set(a, a, normal.get(a, a) * (1 + RIDGE) + RIDGE * outcome.length);
    }
    const solved = new CholeskyDecomposition(normal).solve(Matrix.columnVector([...targets])).getColumn(0);
    return Float64Array.from(solved, (weight, column) => (column >= size - DELTA_TERMS ? weight * precision : weight));
  }
}
