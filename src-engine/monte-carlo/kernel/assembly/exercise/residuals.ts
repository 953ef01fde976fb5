// What linear coefficients leave of a floating bond's coupons: the effect of floors and caps, and of rates that have fixed
// on the path. `exercise/residuals.ts` of the engine has the method. Each function works on the residuals' own records.

import {
  BLOCK_PATHS,
  BLOCK_ROW_BYTES,
  CREDIT,
  DEFLATOR,
  FORWARD_GAIN,
  GAIN,
  RATE_TERMS,
  RECORD_BYTES,
  RESIDUAL_CONTROL,
  RESIDUAL_SUM,
  STATE,
  VALUE,
} from '../../layout';
import { addProduct, all, held, mul, sub, VECTOR } from '../simd';
import { recordAt } from './records';
import { carry, fitTimeValue, setContinuationValues } from './regression';

/** In deviations. A cubic is not trusted beyond it. */
const FURTHEST_LEVEL = 3.5;

/** The reset in force on a date. */
@unmanaged
class RunningReset {
  /** Their gain is the value of 1 more of rate, and their forward gain what the coefficients hold for the index. */
  records: usize;
  count: i32;
  rates: usize;
  /** The rate that the coefficients hold. */
  mean: f64;
  /** Brings the value of the rate's difference from that to a size of about 1. */
  scale: f64;
}

/** Leaves the reset's residual as the gain. Its part that comes of the rate, scaled, is the regression's second variable. */
export function setResiduals(reset: RunningReset): void {
  const mean = held(reset.mean);
  const scale = held(reset.scale);
  const end = recordAt(reset.records, reset.count);
  for (let at = reset.records, row = reset.rates; at < end; at += RECORD_BYTES, row += VECTOR) {
    const ofRate = mul(sub(v128.load(row), mean), v128.load(at, GAIN));
    v128.store(at, sub(ofRate, v128.load(at, FORWARD_GAIN)), GAIN);
    v128.store(at, mul(scale, ofRate), CREDIT);
    v128.store(at, all(0), FORWARD_GAIN);
  }
}

/** After `setResiduals` on a fixing date. */
export function addResidualsToSum(records: usize, count: i32, weight: f64): void {
  const scale = held(weight);
  for (let at = records, end = recordAt(records, count); at < end; at += RECORD_BYTES) {
    const deflated = mul(v128.load(at, DEFLATOR), v128.load(at, GAIN));
    v128.store(at, addProduct(v128.load(at, RESIDUAL_SUM), scale, deflated), RESIDUAL_SUM);
  }
}

/** Paths `from` to `to`, both multiples of a block, on one step. */
@unmanaged
class Levels {
  records: usize;
  from: i32;
  to: i32;
  coefficients: usize;
  rates: usize;
  rateCount: i32;
}

/** Sets the regression's main variable: the level of rates, which is linear in the step's components. */
export function setLevels(levels: Levels): void {
  const top = held(FURTHEST_LEVEL);
  const bottom = held(-FURTHEST_LEVEL);
  const rowsBytes = <usize>levels.rateCount * BLOCK_ROW_BYTES;
  const terms = levels.coefficients + RATE_TERMS * 4;
  let row = levels.rates + (<usize>levels.from / BLOCK_PATHS) * (rowsBytes + BLOCK_ROW_BYTES);
  const end = recordAt(levels.records, levels.to);
  for (let at = recordAt(levels.records, levels.from); at < end; at += 4 * RECORD_BYTES) {
    let x0 = all(0);
    let x1 = x0;
    let x2 = x0;
    let x3 = x0;
    row += BLOCK_ROW_BYTES;
    for (let term = terms, last = row + rowsBytes; row < last; row += BLOCK_ROW_BYTES, term += 4) {
      const coefficient = v128.load32_splat(term);
      x0 = addProduct(x0, coefficient, v128.load(row));
      x1 = addProduct(x1, coefficient, v128.load(row, VECTOR));
      x2 = addProduct(x2, coefficient, v128.load(row, 2 * VECTOR));
      x3 = addProduct(x3, coefficient, v128.load(row, 3 * VECTOR));
    }
    v128.store(at, f32x4.pmin(f32x4.pmax(x0, bottom), top), STATE);
    v128.store(at, f32x4.pmin(f32x4.pmax(x1, bottom), top), RECORD_BYTES + STATE);
    v128.store(at, f32x4.pmin(f32x4.pmax(x2, bottom), top), 2 * RECORD_BYTES + STATE);
    v128.store(at, f32x4.pmin(f32x4.pmax(x3, bottom), top), 3 * RECORD_BYTES + STATE);
  }
}

/** Sets each forward gain to the expected sum of the later residuals: a cubic in the level, and if `further` is 1, the running rate. */
export function fitResiduals(records: usize, count: i32, further: i32): void {
  carry.set(0, 0, 0, 1);
  setContinuationValues(records, count, -Infinity, -Infinity, fitTimeValue(records, count, -Infinity, further));
}

/** The same for the residual in the next date's gain, before `fitResiduals`. It is left in the `spare` records. */
export function fitNextResiduals(records: usize, spare: usize, count: i32, further: i32): void {
  memory.copy(spare, records, recordAt(0, count));
  for (let at = spare, end = recordAt(spare, count); at < end; at += RECORD_BYTES) {
    v128.store(at, v128.load(at, RESIDUAL_CONTROL), VALUE);
  }
  fitResiduals(spare, count, further);
}
