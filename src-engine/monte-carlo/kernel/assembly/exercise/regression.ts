// Fits the time value of waiting, on one date, to a cubic in u, and to x and x·u for up to two further variables x, which
// the caller has made uncorrelated. Those add `level` + u·`tilt` to the cubic.

import { FORWARD_GAIN, RECORD_BYTES, STATE } from '../../layout';
import { add, addProduct, held } from '../simd';
import { read, setProduct, setTarget, solution, solve, write } from './least-squares';
import { Linear } from './linear';
import { recordAt } from './records';
import { sumFurther, sumPowers } from './sums';

const POWERS = 4;
/** What `sumPowers` and `sumFurther` give: 7 + 4 sums, and 5 + 3 + 2. */
const POWER_SUMS = 11;
const FURTHER_SUMS = 10;
/** Each further variable is fitted on its own, beside the cubic. */
const MOST_TERMS = POWERS + 2;

/** A fit of k terms on n paths takes up k ÷ n of their noise. Terms are left out so that this stays below an eighth. */
const PATHS_PER_TERM = 8;

const SUMS = memory.data(8 * (POWER_SUMS + FURTHER_SUMS));
const CUBIC = memory.data(8 * POWERS);

export const carry = changetype<Linear>(memory.data(offsetof<Linear>(), 16));
export const ownCredit = changetype<Linear>(memory.data(offsetof<Linear>(), 16));

const level = changetype<Linear>(memory.data(offsetof<Linear>(), 16));
const tilt = changetype<Linear>(memory.data(offsetof<Linear>(), 16));
const FITTED = memory.data(8 * POWERS);

/** Σ of terms i and j multiplied, for i ≤ j. */
function product(i: i32, j: i32): f64 {
  if (j < POWERS) return read(SUMS, i + j);
  return read(SUMS, POWER_SUMS + (i < POWERS ? i + j - POWERS : 5 + i + j - 2 * POWERS));
}

function solveSums(terms: i32): void {
  for (let i = 0; i < terms; i++) {
    for (let j = i; j < terms; j++) setProduct(i, j, product(i, j));
    setTarget(i, read(SUMS, i < POWERS ? 7 + i : POWER_SUMS + 8 + i - POWERS));
  }
  solve(terms);
}

function addVariable(records: usize, count: i32, floor: f64, variable: Linear): void {
  for (let sum = 0; sum < FURTHER_SUMS; sum++) write(SUMS, POWER_SUMS + sum, 0);
  sumFurther(records, count, floor, variable, SUMS + 8 * POWER_SUMS);
  solveSums(MOST_TERMS);
  for (let p = 0; p < POWERS; p++) write(FITTED, p, read(FITTED, p) + solution(p) - read(CUBIC, p));
  level.addScaled(variable, solution(POWERS));
  tilt.addScaled(variable, solution(POWERS + 1));
}

/** Fits on the paths whose gain is above `floor`. Gives whether there were enough of them for the `further` variables. */
export function fitTimeValue(records: usize, count: i32, floor: f64, further: i32): bool {
  for (let sum = 0; sum < POWER_SUMS; sum++) write(SUMS, sum, 0);
  sumPowers(records, count, floor, SUMS);
  const affordable = max(1, <i32>(read(SUMS, 0) / PATHS_PER_TERM));
  solveSums(min(POWERS, affordable));
  for (let p = 0; p < POWERS; p++) {
    write(CUBIC, p, solution(p));
    write(FITTED, p, solution(p));
  }
  if (further == 0 || affordable < POWERS + 2 * further) return false;
  level.set(0, 0, 0, 0);
  tilt.set(0, 0, 0, 0);
  addVariable(records, count, floor, carry);
  if (further > 1) addVariable(records, count, floor, ownCredit);
  return true;
}

/** For a date on which waiting is never compared: it is then worth −∞. */
export function fitNothing(): void {
  for (let p = 0; p < POWERS; p++) write(FITTED, p, p == 0 ? -Infinity : 0);
}

/**
 * Replaces each forward gain by the continuation value: that gain plus the fitted time value, which is at least
 * `leastTimeValue`. The whole is at least `least`.
 */
export function setContinuationValues(
  records: usize,
  count: i32,
  leastTimeValue: f64,
  least: f64,
  further: bool,
): void {
  const c0 = held(read(FITTED, 0));
  const c1 = held(read(FITTED, 1));
  const c2 = held(read(FITTED, 2));
  const c3 = held(read(FITTED, 3));
  const leastTime = held(leastTimeValue);
  const lowest = held(least);
  for (let at = records, end = recordAt(records, count); at < end; at += RECORD_BYTES) {
    const u = v128.load(at, STATE);
    let time = addProduct(c0, u, addProduct(c1, u, addProduct(c2, u, c3)));
    if (further) time = add(time, addProduct(level.on(at), u, tilt.on(at)));
    v128.store(at, f32x4.pmax(add(v128.load(at, FORWARD_GAIN), f32x4.pmax(time, leastTime)), lowest), FORWARD_GAIN);
  }
}
