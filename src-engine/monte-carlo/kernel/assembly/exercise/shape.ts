import { DEFLATOR, FORWARD_GAIN, GAIN, HEDGE, RECORD_BYTES, VALUE } from '../../layout';
import { addProduct, held, mul, sub } from '../lanes';
import { recordAt } from './records';

const LEAST_SLOPE = 1e-3;
const MOST_SLOPE = 0.99;
const LEAST_SPREAD = 1e-6;
/** Below this mean slope the right is far out of the money, and a full hedge would add more noise than it takes away. */
const FULL_SLOPE = 0.12;
/** In spreads: the run over which delta climbs from 0 to 1. */
const RAMP = 7.0;
/** How far up that ramp the hinge's centre is. The ramp is squared, so this is a delta of a half. */
const RAMP_AT_CENTRE = 0.7;

export function clamp(value: f64, least: f64, most: f64): f64 {
  return min(max(value, least), most);
}

/**
 * Roughly how the right's value on a date depends on that date's gain g: a straight line for turnover, and for the
 * choice a smoothed hinge, spread·log(1 + exp((g − centre) ÷ spread)). It only steers the hedge and scales the
 * regression, so a poor shape costs precision but biases nothing.
 */
@unmanaged
export class ValueShape {
  /** The slope of the turnover's part. */
  turnoverSlope: f64;
  /** The mean of the turnover's part: the right's value if the borrower never chose to cancel. */
  turnoverValue: f64;
  /** How far delta rises above the turnover's slope. */
  weight: f64;
  centre: f64;
  spread: f64;

  /** Sets the hinge so that the whole has this mean value and mean slope, around a gain whose mean is `meanGain`. */
  fit(meanGain: f64, meanValue: f64, meanSlope: f64): void {
    const choiceShare = 1 - this.turnoverSlope;
    const slope = clamp((meanSlope - this.turnoverSlope) / choiceShare, LEAST_SLOPE, MOST_SLOPE);
    const logRest = Math.log(1 - slope);
    this.weight = choiceShare * clamp((meanSlope - this.turnoverSlope) / choiceShare / FULL_SLOPE, 0, 1);
    this.spread = max((meanValue - this.turnoverValue) / choiceShare / -logRest, LEAST_SPREAD);
    this.centre = meanGain - this.spread * (Math.log(slope) - logRest);
  }

  /**
   * Takes from each value the profit of a hedge held until the date of this shape: delta × (the gain then − the gain
   * expected now), whose mean is 0. Delta rises from the turnover's slope as the square of a ramp.
   */
  hedge(records: usize, count: i32): void {
    const steepness = this.spread > 0 ? 1 / (RAMP * this.spread) : 0;
    const root = Math.sqrt(this.weight);
    const intercept = held(root * (RAMP_AT_CENTRE - steepness * this.centre));
    const slope = held(root * steepness);
    const top = held(root);
    const least = held(this.turnoverSlope);
    const zero = held(0);
    for (let at = records, end = recordAt(records, count); at < end; at += RECORD_BYTES) {
      const forward = v128.load(at, FORWARD_GAIN);
      const deflator = v128.load(at, DEFLATOR);
      const ramp = f32x4.pmin(f32x4.pmax(addProduct(intercept, slope, forward), zero), top);
      const surprise = sub(v128.load(at, HEDGE), mul(deflator, forward));
      v128.store(at, sub(v128.load(at, VALUE), mul(addProduct(least, ramp, ramp), surprise)), VALUE);
      v128.store(at, mul(deflator, v128.load(at, GAIN)), HEDGE);
    }
  }
}
