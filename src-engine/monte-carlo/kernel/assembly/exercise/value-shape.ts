// How the option's value on a date depends on that date's gain g. It steers the control variate and scales the regression, so
// every constant here bears on the error alone, and none on the value.
//
// Turnover's part is a straight line. With x = g ÷ width, h = √(1 + x²) and u = x ÷ h, the rest is fitted as
// width·(h·P(u) + Σ cᵢWᵢ ÷ h), where P is a quartic and the Wᵢ are the market's further Brownian motions. That is straight in
// both tails, and its slope in g, u·P + (1 − u²)·P′, is again a polynomial in u.

import { solution } from './least-squares';
import { Motions } from './motions';
import { fitShape, POWERS, setShapeVariables } from './shape-fit';

/** The spread takes the logarithm of 1 − the mean slope. */
const LEAST_SLOPE = 1e-3;
const MOST_SLOPE = 0.99;
/** The share that is left to choose is a divisor. */
const LEAST_CHOICE_SHARE = 1e-4;
/** A hundredth of a basis point: ten times what single precision resolves in a gain. */
const LEAST_SPREAD = 1e-6;
/** In spreads. A long loan is noisier with a narrower shape, and any loan with a wider one. */
const WIDTH = 2.0;
/** In deviations of the gain. A narrower shape would rest on a few paths. */
const LEAST_WIDTH = 0.15;

export function clamp(value: f64, least: f64, most: f64): f64 {
  return min(max(value, least), most);
}

@unmanaged
export class ValueShape extends Motions {
  /** The slope of the turnover's part. */
  turnoverSlope: f64;
  /** The mean of the turnover's part: the option's value if the borrower never chose to cancel. */
  turnoverValue: f64;
  /** The steepest that the whole can be: 1, unless only a part of the bond can be called. */
  mostSlope: f64;
  /** That of the hinge spread·log(1 + exp((g − centre) ÷ spread)) which has the choice's mean value and mean slope. */
  spread: f64;

  /** The polynomials are in u − `middle`. */
  width: f64;
  middle: f64;
  /** The slope's coefficients, from the constant up. */
  d0: f64;
  d1: f64;
  d2: f64;
  d3: f64;
  d4: f64;
  d5: f64;
  /** width·cᵢ. */
  c1: f64;
  c2: f64;
  c3: f64;

  setSpread(meanValue: f64, meanSlope: f64): void {
    const choiceShare = max(this.mostSlope - this.turnoverSlope, LEAST_CHOICE_SHARE);
    const slope = clamp((meanSlope - this.turnoverSlope) / choiceShare, LEAST_SLOPE, MOST_SLOPE);
    this.spread = max((meanValue - this.turnoverValue) / choiceShare / -Math.log(1 - slope), LEAST_SPREAD);
  }

  /** The width is no less than the gain's `move` from one date to the next. Both figures are variances. */
  setWidth(move: f64, gainVariance: f64): void {
    this.width = max(WIDTH * this.spread, Math.sqrt(max(move, LEAST_WIDTH * LEAST_WIDTH * gainVariance)));
  }

  /** Fits the values of `records` to the gains of `gains`, whose mean is `meanGain`. Those above `reach` count for little. */
  fit(records: usize, gains: usize, count: i32, meanGain: f64, reach: f64): void {
    const width = this.width;
    const middle = (this.middle = meanGain / Math.sqrt(width * width + meanGain * meanGain));
    const intercept = this.turnoverValue - this.turnoverSlope * meanGain;
    setShapeVariables(width, middle, intercept, this.turnoverSlope, reach);
    fitShape(records, gains, count, this);
    this.d0 = this.slopeTerm(0);
    this.d1 = this.slopeTerm(1);
    this.d2 = this.slopeTerm(2);
    this.d3 = this.slopeTerm(3);
    this.d4 = this.slopeTerm(4);
    this.d5 = this.slopeTerm(5);
    this.c1 = solution(POWERS);
    this.c2 = solution(POWERS + 1);
    this.c3 = solution(POWERS + 2);
  }

  /** Replaces the fit to the gain by a hinge that is rounded over the width: its slope rises in a line with u. */
  setHinge(): void {
    this.d1 = 0.5;
    this.d2 = this.d3 = this.d4 = this.d5 = 0;
  }

  /** The coefficient of power p in u·P + (1 − u²)·P′. */
  private slopeTerm(p: i32): f64 {
    const middle = this.middle;
    let term = p > 0 ? (2 - p) * solution(p - 1) : 0;
    if (p < POWERS) term += middle * (1 - 2 * p) * solution(p);
    if (p < POWERS - 1) term += (1 - middle * middle) * (p + 1) * solution(p + 1);
    return term / this.width;
  }
}
