// The exercise rule of Longstaff and Schwartz (2001), for the borrowers of one rating: on each date, from the last back, the
// continuation value is regressed on the paths' states. Amounts are in today's money, for a balance of 1.

import { PAIR_BYTES } from '../../layout';
import { Hedge } from './control-variate';
import { exercise, ExerciseDate } from './exercise';
import { meanOf, moments } from './moments';
import { blendValues, capGains, LEAST_PATHS_FOR_FURTHER, LEAST_VARIANCE, raiseGains } from './records';
import { carry, fitNothing, fitTimeValue, ownCredit, setContinuationValues } from './regression';
import { setState } from './sums';
import { clamp } from './value-shape';

/** In spreads of the value's hinge, the run over which time value fades: log(1 + e⁻³) is 7% of the log 2 at its centre. */
const WIDTH = 3.0;
/** In deviations of one date's move. This far in the money, a normal option has 7% of its time value at the money. */
const FADE_DEVIATIONS = 1.5;
/** The reach is divided by the slope of the forward gain on the gain. Below this, that would stretch it over tenfold. */
const LEAST_BETA = 0.1;
/** The carry is scaled by its deviation, which must be ten times the rounding of a gain. */
const LEAST_CARRY_VARIANCE = 100 * LEAST_VARIANCE;
/** 1 − the turnover's slope is a divisor. It may enlarge the floor tenfold, and the hinge a thousandfold. */
const MOST_FLOOR_SLOPE = 0.9;
const MOST_TURNOVER_SLOPE = 0.999;

/** Above this share of the largest gain that anyone passed up, few loans are left for the hedge. */
const HEDGED_REACH = 0.7;

/** What one date hands to the date before it. */
@unmanaged
export class Induction extends Hedge {
  /** The pairs of coefficients for what exercising now gains, and for what exercising on the next date is expected to. */
  gain: usize;
  forward: usize;
  optimal: bool;
  smooth: bool;
  /** How many further variables the market allows the regression. */
  variables: i32;
  /** Whether residuals are added to the gains. They then set the `moments`. */
  hasResiduals: bool;
  hasNext: bool;
  nextVariance: f64;
  largestWaiting: f64;
  /** Waiting is worth at least the forward gain plus this. */
  leastTimeValue: f64;

  /**
   * How far above `floor` the gain must be for the next date to end the loan for certain. Time value is flat from there
   * on, and a cubic that had to follow it would be bent where the decisions fall.
   */
  reachAbove(floor: f64, forwardVariance: f64, beta: f64): f64 {
    const move = Math.sqrt(max(this.nextVariance - forwardVariance, 0));
    const rise = this.largestWaiting + FADE_DEVIATIONS * move - moments.meanForward;
    return max(moments.meanGain + rise / beta - floor, move);
  }

  /**
   * With more than one factor, the gain alone does not tell what waiting is worth. This sets the carry, the part of the
   * forward gain that the gain does not explain, and then what both leave of the borrower's credit. Gives how many.
   */
  setVariables(gainVariance: f64, forwardVariance: f64, beta: f64): i32 {
    const carryVariance = forwardVariance - beta * beta * gainVariance;
    if (this.variables == 0 || !(carryVariance > LEAST_CARRY_VARIANCE)) return 0;
    const meanGain = moments.meanGain;
    const meanForward = moments.meanForward;
    const scale = 1 / Math.sqrt(carryVariance);
    carry.set(scale * (beta * meanGain - meanForward), -scale * beta, scale, 0);
    if (this.variables == 1) return 1;
    const withGain = moments.gainCredit;
    const ofForward = (beta * withGain - moments.forwardCredit) / carryVariance;
    const ofGain = -withGain / gainVariance - beta * ofForward;
    ownCredit.set(-ofGain * meanGain - ofForward * meanForward, ofGain, ofForward, 1);
    return 2;
  }
}

export function inductionBytes(): usize {
  return offsetof<Induction>();
}

@unmanaged
class Start {
  /** All from the records to the state is cleared. */
  records: usize;
  state: usize;
  /** The gain's pair, then the forward gain's. */
  coefficients: usize;
  /** Each 1 or 0. */
  optimal: i32;
  smooth: i32;
  variables: i32;
  /** Of the Brownian motions. */
  stepBytes: usize;
  factors: i32;
}

export function startInduction(start: Start): void {
  memory.fill(start.records, 0, start.state + offsetof<Induction>() - start.records);
  const induction = changetype<Induction>(start.state);
  induction.gain = start.coefficients;
  induction.forward = start.coefficients + PAIR_BYTES;
  induction.optimal = start.optimal == 1;
  induction.smooth = start.smooth == 1;
  induction.variables = start.variables;
  induction.stepBytes = start.stepBytes;
  induction.factors = start.factors;
}

/** Once the records hold a date's gains: applies the control variate, fits the continuation value, and exercises. */
export function decide(date: ExerciseDate, state: usize): void {
  const induction = changetype<Induction>(state);
  const records = date.records;
  const count = date.count;
  const barrier = date.lowestBarrier;
  const meanBarrier = (barrier + date.highestBarrier) / 2;
  const turnover = date.turnover;
  if (!induction.hasResiduals) moments.setFromCoefficients(induction.gain, induction.forward, <f64>date.split / count);
  const gainVariance = moments.gainVariance + LEAST_VARIANCE;
  const beta = moments.covariance / gainVariance;
  const meanGain = min(moments.meanGain, date.floorGain);
  const madeWhole = date.floorRecords != 0;
  const move = induction.hasNext ? induction.varianceFrom(date.step) : 0;
  induction.applyControl(records, count, date.step, date.split);
  if (date.lead > 0) raiseGains(records, count, date.lead);
  if (madeWhole) capGains(records, date.floorRecords, count);

  const turnoverSlope = clamp(induction.turnoverSlope * beta, 0, MOST_FLOOR_SLOPE);
  if (induction.optimal && induction.hasNext && date.share > 0) {
    const forwardVariance = moments.forwardVariance;
    const least = induction.leastTimeValue;
    // Turnover can make waiting worth less than nothing, and then even a small loss is worth taking.
    const floor = min(barrier, (barrier + induction.turnoverValue - turnoverSlope * meanGain) / (1 - turnoverSlope));
    const fades = beta > LEAST_BETA && !madeWhole && least > -Infinity;
    const reach = fades ? induction.reachAbove(floor, forwardVariance, beta) : Infinity;
    const width = WIDTH * induction.spread;
    const centre = width / (width + clamp(meanGain - floor, 0, reach));
    setState(records, count, floor, reach, width, centre);
    const variables =
      madeWhole || count < LEAST_PATHS_FOR_FURTHER ? 0 : induction.setVariables(gainVariance, forwardVariance, beta);
    const further = fitTimeValue(records, count, floor, variables);
    setContinuationValues(records, count, least, floor - barrier, further);
    // Where only some borrowers act, or their barriers differ, the value is smooth as it is.
    if (induction.smooth && date.share == 1 && barrier == date.highestBarrier) blendValues(records, count, barrier);
  } else {
    fitNothing();
    setContinuationValues(records, count, -Infinity, date.share > 0 ? 0 : Infinity, false);
  }

  // An optimal borrower weighs values that are net of the barrier.
  const outcome = exercise(date, induction.optimal);
  induction.turnoverValue = turnover * meanGain + (1 - turnover) * induction.turnoverValue;
  induction.turnoverSlope = min(turnover + (1 - turnover) * turnoverSlope, MOST_TURNOVER_SLOPE);
  induction.mostSlope = 1 - (1 - turnover) * (1 - date.share) * (1 - induction.mostSlope * clamp(beta, 0, 1));
  induction.setSpread(outcome.meanValue, outcome.covariance / gainVariance);
  induction.setWidth(move, gainVariance);
  const fitted = min(count, max(count / 2, LEAST_PATHS_FOR_FURTHER));
  const hedgedReach = date.share == 1 ? HEDGED_REACH * outcome.largestWaiting : Infinity;
  induction.fit(records, madeWhole ? date.floorRecords : records, fitted, moments.meanGain, hedgedReach);
  induction.hasNext = true;
  induction.nextVariance = gainVariance;
  induction.largestWaiting = outcome.largestWaiting;
  induction.leastTimeValue = madeWhole || date.share < 1 ? -Infinity : -(1 - turnover) * meanBarrier;
}

/** At the end, once the forward gain is the first date's as seen from today: applies the last control variate. */
export function endInduction(state: usize, records: usize, count: i32, today: usize): void {
  const induction = changetype<Induction>(state);
  induction.closeControl(records, count, <f32>meanOf(induction.forward), today);
}
