// The control variate is the profit of a delta hedge in the exercise value, from each date to the next (after Clewlow and
// Carverhill). Its mean is 0 whatever the delta, so every constant here bears on the error alone, and none on the value.

import { CONTROL, DEFLATOR, FORWARD_GAIN, GAIN, RECORD_BYTES, VALUE } from '../../layout';
import { addProduct, all, held, mul, sub, total } from '../simd';
import { LEAST_VARIANCE, recordAt } from './records';

/** The hinge's centre takes the logit of its slope. These keep that between −7 and 5 spreads from the mean gain. */
const LEAST_SLOPE = 1e-3;
const MOST_SLOPE = 0.99;
/** The share that is left to choose is a divisor. */
const LEAST_CHOICE_SHARE = 1e-4;
/** A hundredth of a basis point: ten times what single precision resolves in a gain. */
const LEAST_SPREAD = 1e-6;
/** The hinge's slope two spreads out of the money, 1 ÷ (1 + e²). Below it a full hedge adds noise, so it is scaled down. */
const FULL_SLOPE = 0.12;
/** In spreads: the hinge's delta is logistic, and climbs from 3% to 97% within 3.5 of them either side of its centre. */
const RAMP = 7.0;
/** The ramp is squared, so at √½ it gives the centre's delta of a half. */
const RAMP_AT_CENTRE = 0.7;

export function clamp(value: f64, least: f64, most: f64): f64 {
  return min(max(value, least), most);
}

/** The parameters of `deltaAt`, each filling a vector. */
@unmanaged
class Delta {
  intercept: v128;
  slope: v128;
  top: v128;
  least: v128;
}

export const delta = changetype<Delta>(memory.data(offsetof<Delta>(), 16));

/** Delta rises from the turnover's slope, `least`, as the square of a ramp in the `forward` gain. */
export function deltaAt(forward: v128, intercept: v128, slope: v128, top: v128, least: v128): v128 {
  const ramp = f32x4.pmin(f32x4.pmax(addProduct(intercept, slope, forward), all(0)), top);
  return addProduct(least, ramp, ramp);
}

/**
 * Roughly how the option's value on a date depends on that date's gain g: a straight line for turnover, and for the
 * choice a smoothed hinge, spread·log(1 + exp((g − centre) ÷ spread)). It steers the control variate and
 * scales the regression.
 */
@unmanaged
export class ValueShape {
  /** The slope of the turnover's part. */
  turnoverSlope: f64;
  /** The mean of the turnover's part: the option's value if the borrower never chose to cancel. */
  turnoverValue: f64;
  /** The steepest that the whole can be: 1, unless only a part of the bond can be called. */
  mostSlope: f64;
  /** How far delta rises above the turnover's slope. */
  weight: f64;
  centre: f64;
  spread: f64;

  /** Sets the hinge so that the whole has this mean value and mean slope, around a gain whose mean is `meanGain`. */
  fit(meanGain: f64, meanValue: f64, meanSlope: f64): void {
    const choiceShare = max(this.mostSlope - this.turnoverSlope, LEAST_CHOICE_SHARE);
    const slope = clamp((meanSlope - this.turnoverSlope) / choiceShare, LEAST_SLOPE, MOST_SLOPE);
    const logRest = Math.log(1 - slope);
    this.weight = choiceShare * clamp((meanSlope - this.turnoverSlope) / choiceShare / FULL_SLOPE, 0, 1);
    this.spread = max((meanValue - this.turnoverValue) / choiceShare / -logRest, LEAST_SPREAD);
    this.centre = meanGain - this.spread * (Math.log(slope) - logRest);
  }

  /** Sets `delta` for the date of this shape. */
  setDelta(): void {
    const steepness = this.spread > 0 ? 1 / (RAMP * this.spread) : 0;
    const root = Math.sqrt(this.weight);
    delta.intercept = all(<f32>(root * (RAMP_AT_CENTRE - steepness * this.centre)));
    delta.slope = all(<f32>(root * steepness));
    delta.top = all(<f32>root);
    delta.least = all(<f32>this.turnoverSlope);
  }

  /** Takes from each value the control variate up to the date of this shape: delta × (the gain then − the gain expected now). */
  applyControl(records: usize, count: i32): void {
    this.setDelta();
    const intercept = delta.intercept;
    const slope = delta.slope;
    const top = delta.top;
    const least = delta.least;
    for (let at = records, end = recordAt(records, count); at < end; at += RECORD_BYTES) {
      const forward = v128.load(at, FORWARD_GAIN);
      const deflator = v128.load(at, DEFLATOR);
      const surprise = sub(v128.load(at, CONTROL), mul(deflator, forward));
      v128.store(at, sub(v128.load(at, VALUE), mul(deltaAt(forward, intercept, slope, top, least), surprise)), VALUE);
      v128.store(at, mul(deflator, v128.load(at, GAIN)), CONTROL);
    }
  }
}

/** From today to the first date, whose deflated gain has the mean `gain`. Delta is the slope of the values on that. */
export function closeControl(records: usize, count: i32, gain: f32): void {
  let values = 0.0;
  let offsets = 0.0;
  let products = 0.0;
  let squares = 0.0;
  for (let at = records, end = recordAt(records, count); at < end; at += RECORD_BYTES) {
    const value = v128.load(at, VALUE);
    const offset = sub(v128.load(at, CONTROL), all(gain));
    values += total(value);
    offsets += total(offset);
    products += total(mul(value, offset));
    squares += total(mul(offset, offset));
  }
  const variance = squares - (offsets * offsets) / count;
  const delta = held(variance > count * LEAST_VARIANCE ? (products - (values * offsets) / count) / variance : 0);
  for (let at = records, end = recordAt(records, count); at < end; at += RECORD_BYTES) {
    v128.store(at, sub(v128.load(at, VALUE), mul(delta, sub(v128.load(at, CONTROL), all(gain)))), VALUE);
  }
}
