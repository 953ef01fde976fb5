// One borrower's decisions, from the last date back. Amounts are in today's money, for a balance of 1.

import { FORM_PAIR_BYTES } from '../../layout';
import { cancel, setThresholds } from './cancel';
import { covariance, creditLoading, meanOf } from './moments';
import { capGains, clearRecords, LEAST_VARIANCE } from './records';
import { carry, fitNothing, fitTimeValue, ownCredit } from './regression';
import { clamp, ValueShape } from './shape';
import { setState } from './sums';

/** In spreads of the value's hinge: the run over which time value fades. */
const WIDTH = 3.0;
/** Time value is gone this many deviations of one date's move above the largest gain at which a path waits next. */
const FADE_DEVIATIONS = 1.5;
/** Below this slope of the forward gain on the gain, one says too little about the other. */
const LEAST_BETA = 0.1;
const LEAST_CARRY_VARIANCE = 1e-12;

/** What one date hands to the date before it. It extends the shape of its value. */
@unmanaged
class Decider extends ValueShape {
  records: usize;
  /** The pairs of forms for what cancelling now gains, and for what cancelling on the next date is expected to. */
  gain: usize;
  forward: usize;
  count: i32;
  optimal: bool;
  /** How many further variables the market allows the regression. */
  variables: i32;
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
    const rise = this.largestWaiting + FADE_DEVIATIONS * move - meanOf(this.forward);
    return max(meanOf(this.gain) + rise / beta - floor, move);
  }

  /**
   * With more than one factor, the gain alone does not tell what waiting is worth. This sets the carry, the part of the
   * forward gain that the gain does not explain, and then what both leave of the borrower's credit. Gives how many.
   */
  setVariables(later: f64, gainVariance: f64, forwardVariance: f64, beta: f64): i32 {
    const carryVariance = forwardVariance - beta * beta * gainVariance;
    if (this.variables == 0 || !(carryVariance > LEAST_CARRY_VARIANCE)) return 0;
    const meanGain = meanOf(this.gain);
    const meanForward = meanOf(this.forward);
    const scale = 1 / Math.sqrt(carryVariance);
    carry.set(scale * (beta * meanGain - meanForward), -scale * beta, scale, 0);
    if (this.variables == 1) return 1;
    const withGain = creditLoading(this.gain, later);
    const ofForward = (beta * withGain - creditLoading(this.forward, later)) / carryVariance;
    const ofGain = -withGain / gainVariance - beta * ofForward;
    ownCredit.set(-ofGain * meanGain - ofForward * meanForward, ofGain, ofForward, 1);
    return 2;
  }
}

export function deciderBytes(): usize {
  return offsetof<Decider>();
}

/** Begins a loan with `dates` opportunities. The pair of `forward` forms follows that of the `gain`. */
export function startSweep(
  state: usize,
  records: usize,
  count: i32,
  gain: usize,
  dates: i32,
  optimal: bool,
  variables: i32,
): void {
  memory.fill(state, 0, offsetof<Decider>());
  memory.fill(gain, 0, 2 * FORM_PAIR_BYTES);
  clearRecords(records, count, dates);
  const decider = changetype<Decider>(state);
  decider.records = records;
  decider.gain = gain;
  decider.forward = gain + FORM_PAIR_BYTES;
  decider.count = count;
  decider.optimal = optimal;
  decider.variables = variables;
}

/**
 * Hedges the way to the next date, fits the value of waiting, and cancels where that is less than the gain. The paths
 * below `split` have read the later step. Under yield maintenance, `floorRecords` hold the gain if only the floor were
 * due, whose mean is `floorGain`; otherwise they are 0 and ∞.
 */
export function decide(
  state: usize,
  date: i32,
  split: i32,
  barrier: f64,
  turnover: f64,
  floorRecords: usize,
  floorGain: f64,
): void {
  const decider = changetype<Decider>(state);
  const records = decider.records;
  const count = decider.count;
  const later = <f64>split / count;
  const gainVariance = covariance(decider.gain, decider.gain, later) + LEAST_VARIANCE;
  const beta = covariance(decider.gain, decider.forward, later) / gainVariance;
  const meanGain = min(meanOf(decider.gain), floorGain);
  const madeWhole = floorRecords != 0;
  decider.hedge(records, count);
  if (madeWhole) capGains(records, floorRecords, count);

  const turnoverSlope = clamp(decider.turnoverSlope * beta, 0, 0.9);
  let floor = barrier;
  let least = -Infinity;
  let further = false;
  if (decider.optimal && decider.hasNext) {
    const forwardVariance = covariance(decider.forward, decider.forward, later);
    least = decider.leastTimeValue;
    // Turnover can make waiting worth less than nothing, and then even a small loss is worth taking.
    floor = min(barrier, (barrier + decider.turnoverValue - turnoverSlope * meanGain) / (1 - turnoverSlope));
    const fades = beta > LEAST_BETA && !madeWhole && least > -Infinity;
    const reach = fades ? decider.reachAbove(floor, forwardVariance, beta) : Infinity;
    const width = WIDTH * decider.spread;
    const centre = width / (width + clamp(meanGain - floor, 0, reach));
    setState(records, count, floor, reach, width, centre);
    const variables = madeWhole ? 0 : decider.setVariables(later, gainVariance, forwardVariance, beta);
    // A rule does too well on the paths that it was fitted on, and about as much too badly on others. So half are each.
    // With a barrier the lender's value jumps where the rule's boundary lies, and a steadier rule matters more.
    further = fitTimeValue(records, barrier > 0 ? count : count / 2, floor, variables);
  } else {
    fitNothing();
  }

  const felt = decider.optimal ? barrier : 0;
  setThresholds(records, count, floor, felt, least, further);
  const outcome = cancel(records, count, date, felt, turnover);
  decider.turnoverValue = turnover * meanGain + (1 - turnover) * decider.turnoverValue;
  decider.turnoverSlope = min(turnover + (1 - turnover) * turnoverSlope, 0.999);
  decider.fit(meanOf(decider.gain), outcome.meanValue, outcome.covariance / gainVariance);
  decider.hasNext = true;
  decider.nextVariance = gainVariance;
  decider.largestWaiting = outcome.largestWaiting;
  decider.leastTimeValue = madeWhole ? -Infinity : -(1 - turnover) * felt;
}
