// The control variate is the profit of a hedge from each date to the next (after Clewlow and Carverhill): delta in the exercise
// value, gamma in the square of its Brownian shock, speed in the cube, and a delta in each further Brownian motion. Its mean
// is 0 whatever the hedge, so every constant here bears on the error alone, and none on the value.

import { CONTROL, CREDIT, DEFLATOR, FORWARD_GAIN, GAIN, RECORD_BYTES, STATE, VALUE } from '../../layout';
import { add, addProduct, all, CHUNK, held, hold, mul, sub, total, VECTOR } from '../simd';
import { ratios } from './hedge-ratios';
import { setProduct, setTarget, solution, solve } from './least-squares';
import { changes, high, low, varianceBetween } from './motions';
import { LEAST_VARIANCE, recordAt } from './records';
import { setRoots } from './shape-fit';
import { ValueShape } from './value-shape';

/** The shock's loadings are learnt from this many paths on each date. */
const LEARNING_PATHS = 64;

/** Once the last decision is made, a record's credit component makes way for the value before the last hedge. */
const UNHEDGED = CREDIT;

/** The hedge of one rating's option, up to the date of its shape. */
@unmanaged
export class Hedge extends ValueShape {
  /** How the gain's shock follows from the motions' changes. */
  a0: f64;
  a1: f64;
  a2: f64;
  a3: f64;

  get loadingSquares(): f64 {
    return this.a0 * this.a0 + this.a1 * this.a1 + this.a2 * this.a2 + this.a3 * this.a3;
  }

  /** Of the gain, from a date on `step`. */
  varianceFrom(step: usize): f64 {
    return this.loadingSquares * varianceBetween(step, this.step);
  }

  /** Sets `ratios` for a date on `step`. */
  setRatios(step: usize): void {
    ratios.set(this, this.step == 0 ? 0 : this.varianceFrom(step));
  }

  /** Goes back to a date that reads `step` and `split`, and takes the control variate from each value. */
  applyControl(records: usize, count: i32, step: usize, split: i32): void {
    if (this.step == 0) {
      for (let at = records, end = recordAt(records, count); at < end; at += RECORD_BYTES)
        v128.store(at, mul(v128.load(at, DEFLATOR), v128.load(at, GAIN)), CONTROL);
    } else {
      for (let from = 0; from < count; from = this.endOfRun(from, split, count)) {
        const to = this.endOfRun(from, split, count);
        const own = from < split ? step + this.stepBytes : step;
        if (this.stepOf(from) <= own || 3 * (to - from) < count) continue;
        this.learnLoadings(records, from, min(to, from + LEARNING_PATHS), own);
        break;
      }
      this.setRatios(step);
      setRoots(records + STATE, records + FORWARD_GAIN, count, ratios.scale);
      for (let from = 0; from < count; from = this.endOfRun(from, split, count)) {
        const to = this.endOfRun(from, split, count);
        this.hedgePaths(records, from, to, from < split ? step + this.stepBytes : step);
      }
    }
    this.step = step;
    this.split = split;
  }

  /** The two dates' splits cut the paths into at most three runs, each of which reads the same two steps. */
  private endOfRun(from: i32, split: i32, count: i32): i32 {
    return min(from < split ? split : count, from < this.split ? this.split : count);
  }

  private setLoadings(): void {
    ratios.a0 = all(<f32>this.a0);
    ratios.a1 = all(<f32>this.a1);
    ratios.a2 = all(<f32>this.a2);
    ratios.a3 = all(<f32>this.a3);
  }

  /** Adds to each loading the slope, on its own motion, of what the loadings miss. They change little from date to date. */
  private learnLoadings(records: usize, from: i32, to: i32, step: usize): void {
    const factors = this.factors;
    const later = this.stepOf(from);
    this.setLoadings();
    let weights = all(0);
    let s0 = weights;
    let s1 = weights;
    let s2 = weights;
    let s3 = weights;
    const ahead = later - step;
    let own = this.at(from) - ahead;
    for (let at = recordAt(records, from), end = recordAt(records, to); at < end; at += RECORD_BYTES) {
      const first = changes(own, own + ahead);
      const second = changes(own + VECTOR, own + ahead + VECTOR);
      const deflator = v128.load(at, DEFLATOR);
      const shock = add(
        addProduct(mul(ratios.a0, low(first)), ratios.a1, high(first)),
        addProduct(mul(ratios.a2, low(second)), ratios.a3, high(second)),
      );
      const miss = sub(v128.load(at, CONTROL), mul(deflator, add(v128.load(at, FORWARD_GAIN), shock)));
      weights = add(weights, deflator);
      s0 = addProduct(s0, miss, low(first));
      s1 = addProduct(s1, miss, high(first));
      s2 = addProduct(s2, miss, low(second));
      s3 = addProduct(s3, miss, high(second));
      own += 8 * factors;
    }
    const scale = 1 / (max(total(weights), 1) * varianceBetween(step, later));
    this.a0 += scale * total(s0);
    if (factors == 1) return;
    this.a1 += scale * total(s1);
    this.a2 += scale * total(s2);
    this.a3 += scale * total(s3);
  }

  private hedgePaths(records: usize, from: i32, to: i32, step: usize): void {
    const factors = this.factors;
    const later = this.stepOf(from);
    this.setLoadings();
    ratios.variance = all(<f32>(this.loadingSquares * varianceBetween(step, later)));
    const ahead = later - step;
    let own = this.at(from) - ahead;
    for (let at = recordAt(records, from), end = recordAt(records, to); at < end; at += RECORD_BYTES) {
      const forward = v128.load(at, FORWARD_GAIN);
      const root = v128.load(at, STATE);
      const bump = mul(root, root);
      const uncentred = mul(mul(forward, ratios.scale), root);
      const u = sub(uncentred, ratios.middle);
      const square = mul(u, u);
      const upper = addProduct(addProduct(ratios.g2, u, ratios.g3), square, ratios.g4);
      const fitted = addProduct(addProduct(ratios.g0, u, ratios.g1), square, upper);
      const gamma = mul(bump, f32x4.pmin(f32x4.pmax(fitted, all(0)), ratios.mostGamma));
      const slope = addProduct(addProduct(ratios.s0, u, ratios.s1), square, addProduct(ratios.s2, u, ratios.s3));
      const bounded = f32x4.pmin(f32x4.pmax(slope, ratios.leastSpeed), ratios.mostSpeed);
      const speed = addProduct(mul(mul(bump, bump), bounded), mul(ratios.speedOfGamma, uncentred), gamma);
      const first = changes(own, own + ahead);
      let shock = mul(ratios.a0, low(first));
      let further = all(0);
      if (factors > 1) {
        const second = changes(own + VECTOR, own + ahead + VECTOR);
        const w1 = high(first);
        const w2 = low(second);
        const w3 = high(second);
        shock = add(addProduct(shock, ratios.a1, w1), addProduct(mul(ratios.a2, w2), ratios.a3, w3));
        further = addProduct(addProduct(mul(ratios.c1, w1), ratios.c2, w2), ratios.c3, w3);
      }
      const ofSquare = addProduct(gamma, speed, mul(root, shock));
      const rest = mul(root, addProduct(sub(further, mul(gamma, ratios.variance)), ofSquare, mul(shock, shock)));
      const deflator = v128.load(at, DEFLATOR);
      const surprise = sub(v128.load(at, CONTROL), mul(deflator, forward));
      v128.store(
        at,
        sub(v128.load(at, VALUE), addProduct(mul(deflator, rest), ratios.deltaOf(u, square), surprise)),
        VALUE,
      );
      v128.store(at, mul(deflator, v128.load(at, GAIN)), CONTROL);
      own += 8 * factors;
    }
  }

  /**
   * From `today`'s step to the first date, whose deflated gain has the mean `gain`. That may be years, for which the fitted shape is a poor
   * guide. So a plain hinge is hedged, and the values are regressed on the gain and on that profit, which tells how much of each to take.
   */
  closeControl(records: usize, count: i32, gain: f32, today: usize): void {
    const end = recordAt(records, count);
    for (let at = records; at < end; at += RECORD_BYTES) {
      v128.store(at, v128.load(at, CONTROL), GAIN);
      v128.store(at, all(gain), FORWARD_GAIN);
      v128.store(at, all(1), DEFLATOR);
      v128.store(at, v128.load(at, VALUE), UNHEDGED);
    }
    this.setHinge();
    this.applyControl(records, count, today, 0);
    // What is left of the hedge without its delta, which the gain's own term replaces.
    const delta = hold(ratios.deltaAt(all(gain)));
    for (let at = records; at < end; at += RECORD_BYTES) {
      const offset = sub(v128.load(at, CONTROL), all(gain));
      v128.store(at, offset, GAIN);
      v128.store(at, sub(sub(v128.load(at, UNHEDGED), v128.load(at, VALUE)), mul(delta, offset)), FORWARD_GAIN);
    }
    // The terms are the deflator, which is 1, the gain and the forward gain.
    for (let i = 0; i < 3; i++) {
      const term = records + termAt(i);
      for (let j = i; j < 3; j++) {
        const least = i == j ? count * LEAST_VARIANCE : 0;
        setProduct(i, j, sumOfProducts(term, records + termAt(j), count) + least);
      }
      setTarget(i, sumOfProducts(term, records + UNHEDGED, count));
    }
    solve(3);
    const ofGain = held(solution(1));
    const ofHedge = held(solution(2));
    for (let at = records; at < end; at += RECORD_BYTES) {
      const profit = addProduct(mul(ofGain, v128.load(at, GAIN)), ofHedge, v128.load(at, FORWARD_GAIN));
      v128.store(at, sub(v128.load(at, UNHEDGED), profit), VALUE);
    }
  }
}

function termAt(index: i32): usize {
  return index == 0 ? DEFLATOR : index == 1 ? GAIN : FORWARD_GAIN;
}

/** Of two vectors of the records. */
function sumOfProducts(a: usize, b: usize, count: i32): f64 {
  let sum = 0.0;
  for (let from = 0; from < count; from += CHUNK) {
    let sums = all(0);
    for (let at = recordAt(0, from), end = recordAt(0, min(from + CHUNK, count)); at < end; at += RECORD_BYTES)
      sums = addProduct(sums, v128.load(a + at), v128.load(b + at));
    sum += total(sums);
  }
  return sum;
}
