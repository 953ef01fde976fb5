import { DEFLATOR, FORWARD_GAIN, GAIN, RECORD_BYTES, STATE, STOP, VALUE } from '../../layout';
import { add, addProduct, all, CHUNK, held, hold, largest, mul, sub, total } from '../lanes';
import { recordAt } from './records';
import { coefficientOf, level, tilt } from './regression';

/** What a date's decisions leave. */
@unmanaged
class Outcome {
  meanValue: f64;
  /** Of the value with the gain, under the deflator's weights. */
  covariance: f64;
  /** The largest gain that was not taken, or 0. */
  largestWaiting: f64;
}

const outcome = changetype<Outcome>(memory.data(3 * 8));

/**
 * Replaces each forward gain by the gain that it takes to cancel: `barrier` more than the value of waiting, and at least
 * `floor`. Waiting is worth the forward gain plus the fitted time value, which is at least `least`.
 */
export function setThresholds(records: usize, count: i32, floor: f64, barrier: f64, least: f64, further: bool): void {
  const c0 = held(coefficientOf(0) + barrier);
  const c1 = held(coefficientOf(1));
  const c2 = held(coefficientOf(2));
  const c3 = held(coefficientOf(3));
  const leastTime = held(least + barrier);
  const lowest = held(floor);
  const end = recordAt(records, count);
  for (let at = records; at < end; at += RECORD_BYTES) {
    const u = v128.load(at, STATE);
    let time = addProduct(c0, u, addProduct(c1, u, addProduct(c2, u, c3)));
    if (further) time = add(time, addProduct(level.on(at), u, tilt.on(at)));
    v128.store(at, f32x4.pmax(add(v128.load(at, FORWARD_GAIN), f32x4.pmax(time, leastTime)), lowest), FORWARD_GAIN);
  }
}

/** Cancels, as of `date`, where the gain is above its threshold. A share `turnover` prepays in any case. */
export function cancel(records: usize, count: i32, date: i32, barrier: f64, turnover: f64): Outcome {
  const today = hold(i32x4.splat(date));
  const bother = held(barrier);
  const leaving = held(turnover);
  const turnsOver = turnover > 0;
  let waiting = all(0);
  let values = 0.0;
  let products = 0.0;
  let gains = 0.0;
  for (let from = 0; from < count; from += CHUNK) {
    let valueSums = all(0);
    let productSums = all(0);
    let gainSums = all(0);
    const end = recordAt(records, min(from + CHUNK, count));
    for (let at = recordAt(records, from); at < end; at += RECORD_BYTES) {
      const gain = v128.load(at, GAIN);
      const waits = f32x4.le(gain, v128.load(at, FORWARD_GAIN));
      const deflator = v128.load(at, DEFLATOR);
      const felt = mul(deflator, sub(gain, bother));
      let value = v128.bitselect(v128.load(at, VALUE), felt, waits);
      if (turnsOver) value = addProduct(value, leaving, sub(mul(deflator, gain), value));
      v128.store(at, value, VALUE);
      // Dates run backwards, and a mask of ones is the largest unsigned number.
      v128.store(at, i32x4.min_u(v128.load(at, STOP), v128.or(today, waits)), STOP);
      waiting = f32x4.pmax(waiting, v128.and(gain, waits));
      valueSums = add(valueSums, value);
      productSums = addProduct(productSums, value, gain);
      gainSums = add(gainSums, felt);
    }
    values += total(valueSums);
    products += total(productSums);
    gains += total(gainSums);
  }
  outcome.meanValue = values / count;
  outcome.covariance = products / count - outcome.meanValue * (gains / count + barrier);
  outcome.largestWaiting = largest(waiting);
  return outcome;
}
