// Brings the residuals of a floating bond's coupons into the backward induction, and their realised sums into its result.

import {
  CONTROL,
  CORRECTION,
  CREDIT,
  DECISION_BYTES,
  DEFLATOR,
  FORWARD_GAIN,
  GAIN,
  RECORD_BYTES,
  RESIDUAL_CONTROL,
  RESIDUAL_SUM,
  STATE,
  VALUE,
} from '../../layout';
import { add, addProduct, all, CHUNK, held, mul, sub, total, VECTOR } from '../simd';
import { choosingAt } from './decisions';
import { ExerciseDate } from './exercise';
import { ratios } from './hedge-ratios';
import { Induction } from './longstaff-schwartz';
import { meanOf, moments } from './moments';
import { recordAt } from './records';

/** A part of a strike: `perRate` × the rate, held from 0 to `most`, plus `accrued` × the rate, less `constant`. */
@unmanaged
class RateStrike {
  /** A vector in the first record. */
  out: usize;
  count: i32;
  rates: usize;
  perRate: f64;
  most: f64;
  accrued: f64;
  constant: f64;
}

export function setRateStrikes(strike: RateStrike): void {
  const perRate = held(strike.perRate);
  const most = held(strike.most);
  const accrued = held(strike.accrued);
  const constant = held(strike.constant);
  const end = recordAt(strike.out, strike.count);
  for (let at = strike.out, row = strike.rates; at < end; at += RECORD_BYTES, row += VECTOR) {
    const rate = v128.load(row);
    const penalty = f32x4.pmin(f32x4.pmax(mul(perRate, rate), all(0)), most);
    v128.store(at, sub(addProduct(penalty, accrued, rate), constant));
  }
}

/** One rating on one date. A `known` residual is that of the reset in force, and `later` the estimate of those to come. */
@unmanaged
class Residuals {
  records: usize;
  /** The induction's own, and as in `ExerciseDate`. */
  gains: usize;
  floorRecords: usize;
  step: usize;
  count: i32;
  /** Their shares in the gain. A make-whole amount takes some of each. */
  knownShare: f64;
  laterShare: f64;
  /** The next date's are `nextOfKnown` × known + `nextOfRate` × the second variable + `nextOfLater` × later, less the next two. */
  nextOfKnown: f64;
  nextOfRate: f64;
  nextOfLater: f64;
  /** `paidPerRate` × (the running rate − `mean`) is paid out before the next date. */
  paidPerRate: f64;
  rates: usize;
  mean: f64;
  /** Records whose state, value and forward gain are this date's and the next one's part of the strike, and a further part of the next one's residual. */
  spare: usize;
  strikeShare: f64;
  nextStrikeShare: f64;
  nextOfSpare: f64;
  /** 1 if the known residual now joins the sum, else 0. */
  joinsSum: f64;
}

/** Adds the residuals to the gains, and takes the control variate's part in them into the correction: its mean is not 0. */
export function addResiduals(residuals: Residuals, state: usize): void {
  const induction = changetype<Induction>(state);
  induction.hasResiduals = true;
  induction.setRatios(residuals.step);
  const knownShare = held(residuals.knownShare);
  const laterShare = held(residuals.laterShare);
  const nextOfKnown = held(residuals.nextOfKnown);
  const nextOfRate = held(residuals.nextOfRate);
  const nextOfLater = held(residuals.nextOfLater);
  const paidPerRate = held(residuals.paidPerRate);
  const mean = held(residuals.mean);
  const joinsSum = held(residuals.joinsSum);
  const strikeShare = held(residuals.strikeShare);
  const nextStrikeShare = held(residuals.nextStrikeShare);
  const nextOfSpare = held(residuals.nextOfSpare);
  const usesSpare = residuals.strikeShare + residuals.nextStrikeShare + residuals.nextOfSpare > 0;
  const floorRecords = residuals.floorRecords;
  const gains = residuals.gains;
  const records = residuals.records;
  const spare = residuals.spare;
  let row = residuals.rates;
  for (let offset: usize = 0, end = recordAt(0, residuals.count); offset < end; offset += RECORD_BYTES, row += VECTOR) {
    const at = records + offset;
    const known = v128.load(at, GAIN);
    const later = v128.load(at, FORWARD_GAIN);
    let strike = all(0);
    let next = addProduct(addProduct(mul(nextOfKnown, known), nextOfRate, v128.load(at, CREDIT)), nextOfLater, later);
    next = addProduct(next, paidPerRate, sub(mean, v128.load(row)));
    if (usesSpare) {
      strike = mul(strikeShare, v128.load(spare + offset, STATE));
      next = addProduct(next, nextOfSpare, v128.load(spare + offset, FORWARD_GAIN));
      next = sub(next, mul(nextStrikeShare, v128.load(spare + offset, VALUE)));
    }
    let now = addProduct(mul(knownShare, known), laterShare, later);
    if (floorRecords == 0) now = sub(now, strike);
    else
      v128.store(
        floorRecords + offset,
        add(v128.load(floorRecords + offset, GAIN), sub(add(known, later), strike)),
        GAIN,
      );
    const forward = add(v128.load(gains + offset, FORWARD_GAIN), next);
    v128.store(gains + offset, add(v128.load(gains + offset, GAIN), now), GAIN);
    v128.store(gains + offset, forward, FORWARD_GAIN);

    const deflator = v128.load(at, DEFLATOR);
    const surprise = sub(v128.load(at, RESIDUAL_CONTROL), mul(deflator, next));
    const hedge = ratios.deltaAt(forward);
    v128.store(at, addProduct(v128.load(at, CORRECTION), hedge, surprise), CORRECTION);
    v128.store(at, mul(deflator, now), RESIDUAL_CONTROL);
    const joining = mul(joinsSum, known);
    v128.store(at, addProduct(v128.load(at, RESIDUAL_SUM), deflator, joining), RESIDUAL_SUM);
    v128.store(at, add(later, joining), FORWARD_GAIN);
  }
  measureMoments(
    gains,
    min(residuals.count, MOMENT_PATHS),
    meanOf(induction.gain),
    meanOf(induction.forward),
    induction.variables > 1,
  );
}

/** The moments only steer the regression and the control variate, so these many paths tell enough of them. */
const MOMENT_PATHS = CHUNK;

/** The gain is measured from `gainCentre`, and the forward gain by how its change differs from the gain's, so that little cancels. */
function measureMoments(records: usize, count: i32, gainCentre: f64, forwardCentre: f64, hasCredit: bool): void {
  const centre = held(gainCentre);
  const gap = held(forwardCentre - gainCentre);
  let weights = all(0);
  let g = weights;
  let e = weights;
  let gg = weights;
  let ge = weights;
  let ee = weights;
  let c = weights;
  let gc = weights;
  let ec = weights;
  for (let at = records, end = recordAt(records, count); at < end; at += RECORD_BYTES) {
    const weight = v128.load(at, DEFLATOR);
    const gain = sub(v128.load(at, GAIN), centre);
    const excess = sub(sub(v128.load(at, FORWARD_GAIN), v128.load(at, GAIN)), gap);
    const weightedGain = mul(weight, gain);
    const weightedExcess = mul(weight, excess);
    weights = add(weights, weight);
    g = add(g, weightedGain);
    e = add(e, weightedExcess);
    gg = addProduct(gg, weightedGain, gain);
    ge = addProduct(ge, weightedGain, excess);
    ee = addProduct(ee, weightedExcess, excess);
    if (!hasCredit) continue;
    const credit = v128.load(at, CREDIT);
    c = addProduct(c, weight, credit);
    gc = addProduct(gc, weightedGain, credit);
    ec = addProduct(ec, weightedExcess, credit);
  }
  const whole = total(weights);
  const gain = total(g) / whole;
  const excess = total(e) / whole;
  const credit = total(c) / whole;
  const cross = total(ge) / whole - gain * excess;
  moments.meanGain = gainCentre + gain;
  moments.meanForward = forwardCentre + gain + excess;
  moments.gainVariance = max(total(gg) / whole - gain * gain, 0);
  moments.covariance = moments.gainVariance + cross;
  moments.forwardVariance = max(moments.covariance + cross + total(ee) / whole - excess * excess, 0);
  moments.gainCredit = total(gc) / whole - gain * credit;
  moments.forwardCredit = moments.gainCredit + total(ec) / whole - excess * credit;
}

/** After `decide`: for those who leave, the correction becomes the realised sum less its estimate. */
export function correctExercised(date: ExerciseDate, records: usize): void {
  const turnover = held(date.turnover);
  const callable = held((1 - date.turnover) * date.share);
  const stride = <usize>date.ratings * DECISION_BYTES;
  const end = recordAt(records, date.count);
  for (let at = records, decision = date.decisions; at < end; at += RECORD_BYTES, decision += stride) {
    const error = sub(v128.load(at, RESIDUAL_SUM), mul(v128.load(at, DEFLATOR), v128.load(at, FORWARD_GAIN)));
    const correction = v128.load(at, CORRECTION);
    const leaving = addProduct(turnover, callable, choosingAt(decision));
    v128.store(at, addProduct(correction, leaving, sub(error, correction)), CORRECTION);
  }
}

/** Before `endInduction`: corrects the values of `gains`, and leaves in their control the linear part alone. */
export function endResiduals(records: usize, gains: usize, count: i32): void {
  for (let at: usize = 0, end = recordAt(0, count); at < end; at += RECORD_BYTES) {
    v128.store(gains + at, add(v128.load(gains + at, VALUE), v128.load(records + at, CORRECTION)), VALUE);
    v128.store(gains + at, sub(v128.load(gains + at, CONTROL), v128.load(records + at, RESIDUAL_CONTROL)), CONTROL);
  }
}
