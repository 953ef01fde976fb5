// The normal equations of a small regression. The caller sets their upper triangle and right side.

const MOST_TERMS = 8;
const ROW_BYTES = 8 * (MOST_TERMS + 1);
/** The sums are good to about 1e-6. A term is dropped if the earlier ones leave less than ten times that share of it. */
const LEAST_PIVOT = 1e-5;

/** A row for each term with its right side last; then their LDLᵀ elimination in place. */
const ROWS = memory.data(MOST_TERMS * ROW_BYTES);
const DIAGONAL = memory.data(8 * MOST_TERMS);
const SOLUTION = memory.data(8 * MOST_TERMS);

export function read(list: usize, index: i32): f64 {
  return load<f64>(list + 8 * <usize>index);
}

export function write(list: usize, index: i32, value: f64): void {
  store<f64>(list + 8 * <usize>index, value);
}

/** Sets Σ of terms i and j multiplied, for i ≤ j. */
export function setProduct(i: i32, j: i32, sum: f64): void {
  write(ROWS + i * ROW_BYTES, j, sum);
}

/** Sets Σ of a term times the target. */
export function setTarget(term: i32, sum: f64): void {
  write(ROWS + term * ROW_BYTES, MOST_TERMS, sum);
}

/** Least squares on the first `terms` terms; the others, and any that add nothing, get 0. */
export function solve(terms: i32): void {
  for (let i = 0; i < terms; i++) write(DIAGONAL, i, read(ROWS + i * ROW_BYTES, i));
  for (let i = 0, row = ROWS; i < terms; i++, row += ROW_BYTES) {
    const inverse = read(row, i) > LEAST_PIVOT * read(DIAGONAL, i) ? 1 / read(row, i) : 0;
    write(row, i, inverse);
    for (let j = i + 1, below = row + ROW_BYTES; j < terms; j++, below += ROW_BYTES) {
      const ratio = read(row, j) * inverse;
      for (let k = j; k < terms; k++) write(below, k, read(below, k) - ratio * read(row, k));
      write(below, MOST_TERMS, read(below, MOST_TERMS) - ratio * read(row, MOST_TERMS));
    }
  }
  for (let i = terms; i < MOST_TERMS; i++) write(SOLUTION, i, 0);
  for (let i = terms - 1, row = ROWS + i * ROW_BYTES; i >= 0; i--, row -= ROW_BYTES) {
    let rest = read(row, MOST_TERMS);
    for (let j = i + 1; j < terms; j++) rest -= read(row, j) * read(SOLUTION, j);
    write(SOLUTION, i, rest * read(row, i));
  }
}

export function solution(term: i32): f64 {
  return read(SOLUTION, term);
}
