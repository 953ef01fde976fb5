import { determinant, inverse, Matrix } from 'ml-matrix';
import type { Migration } from '../../market/migration.ts';

export interface Generator {
  /** Moves a year between live ratings. Each row adds up to 0: default is the spreads' to set. */
  readonly rates: readonly (readonly number[])[];
  /** What was done to the matrix to get them, in sentences. */
  readonly repairs: readonly string[];
}

/** Below this, a negative rate or a row's gap is the rounding of the matrix's digits. */
const NEGLIGIBLE = 1e-7;
/** A rating that everybody leaves within the year would need an endless rate. */
const LEAST_STAY = 1e-3;

const HOURS_A_YEAR = 365 * 24;

const size = (matrix: Matrix): number => matrix.norm('frobenius');

/** exp(A), by Taylor's series on a fraction of A, squared up. */
function exponential(matrix: Matrix): Matrix {
  const squarings = Math.max(Math.ceil(Math.log2(size(matrix))) + 2, 0);
  let term = Matrix.eye(matrix.rows);
  let sum = term.clone();
  for (let order = 1; order <= 12; order++) {
    term = term.mmul(matrix).div(order * 2 ** squarings);
    sum.add(term);
  }
  for (let squaring = 0; squaring < squarings; squaring++) sum = sum.mmul(sum);
  return sum;
}

/** By Newton's iteration as Denman and Beavers arrange it; undefined where there is no real root. */
function squareRoot(matrix: Matrix): Matrix | undefined {
  let [root, inverseRoot] = [matrix, Matrix.eye(matrix.rows)];
  for (let round = 0; round < 40; round++) {
    if (![root, inverseRoot].every((part) => determinant(part) > 1e-100)) return undefined;
    [root, inverseRoot] = [
      Matrix.add(root, inverse(inverseRoot)).div(2),
      Matrix.add(inverseRoot, inverse(root)).div(2),
    ];
    if (size(root.mmul(root).sub(matrix)) < 1e-13) return root;
  }
  return undefined;
}

/** log(P): square roots bring P near the identity, where the series holds. */
function logarithm(matrix: Matrix): Matrix | undefined {
  const gap = Matrix.sub(matrix, Matrix.eye(matrix.rows));
  if (size(gap) > 0.25) {
    const root = squareRoot(matrix);
    return root && logarithm(root)?.mul(2);
  }
  let power = gap;
  const sum = gap.clone();
  for (let order = 2; order <= 26; order++) {
    power = power.mmul(gap).neg();
    sum.add(Matrix.div(power, order));
  }
  return sum;
}

/** Jarrow, Lando and Turnbull's rates, which suppose at most one move in the year. */
function singleMoves(rows: readonly (readonly number[])[]): number[][] {
  return rows.map((row, i) => {
    const stay = Math.max(row[i]!, LEAST_STAY);
    return row.map((chance) => (stay === 1 ? 0 : (chance * Math.log(stay)) / (stay - 1)));
  });
}

/** `row` with its entry `own` set so that it adds up to 0. */
function balanced(row: readonly number[], own: number): number[] {
  const leaving = row.reduce((sum, rate, j) => (j === own ? sum : sum + rate), 0);
  return row.with(own, -leaving);
}

/** The logarithm of the one-year matrix, repaired to a generator: no rate of moving may be negative. */
export function generatorOf({ ratings, oneYear }: Migration): Generator {
  const live = ratings.length;
  const sums = oneYear.slice(0, live).map((row) => row.reduce((sum, chance) => sum + chance));
  const rows = sums.map((sum, i) => oneYear[i]!.map((chance) => chance / sum));
  rows.push([...ratings.map(() => 0), 1]);
  const matrix = new Matrix(rows);

  const log = logarithm(matrix)?.to2DArray();
  const negatives = log?.flatMap((row, i) => row.filter((rate, j) => j !== i && rate < -NEGLIGIBLE)).length ?? 0;
  const rates = (log ?? singleMoves(rows)).map((row, i) =>
    balanced(
      row.map((rate) => Math.max(rate, 0)),
      i,
    ),
  );
  const change = exponential(new Matrix(rates)).sub(matrix).abs().max();
  const effect = `No one-year chance moves by more than ${(change * 100).toPrecision(2)} percentage points.`;

  const repairs: string[] = [];
  const uneven = ratings.filter((_, i) => Math.abs(sums[i]! - 1) > NEGLIGIBLE);
  if (uneven.length > 0) repairs.push(`Rows that missed 100% by rounding were scaled to it: ${uneven.join(', ')}.`);
  if (log === undefined) {
    repairs.push(`No steady rates of moving give this matrix, so at most one move a year is assumed. ${effect}`);
  } else if (negatives > 0) {
    const moves = negatives === 1 ? 'One move' : `${negatives} moves`;
    repairs.push(`${moves} between ratings came out at a negative rate, which was set to zero. ${effect}`);
  }
  return { rates: rates.slice(0, live).map((row, i) => balanced(row.slice(0, live), i)), repairs };
}

/** The chances of each move over some years, defaults aside: row i, at i × ratings, starts from rating i. */
export function movesOf({ rates }: Generator): (years: number) => Float64Array {
  const matrix = new Matrix(rates.map((row) => [...row]));
  // Steps and periods come in a few lengths, all of them whole hours.
  const known = new Map<number, Float64Array>();
  return (years) => {
    const hours = Math.round(years * HOURS_A_YEAR);
    const moves =
      known.get(hours) ?? Float64Array.from(exponential(Matrix.mul(matrix, hours / HOURS_A_YEAR)).to1DArray());
    known.set(hours, moves);
    return moves;
  };
}
