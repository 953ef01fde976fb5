// The passes of a sweep under rating migration. A "ladder" holds, for each four paths, one vector for each rating.

import {
  BLOCK_PATHS,
  BLOCK_ROW_BYTES,
  FORM_CREDIT,
  FORM_FIRST_CROSS,
  FORM_RATES,
  FORM_SECOND_CROSS,
  HEDGE,
  RECORD_BYTES,
  STOP,
  VALUE,
} from '../layout';
import { add, addProduct, addTotal, all, div, held, LANES, mul, sub } from './lanes';

/** Three vectors for each rating, of which there are at most 32. */
const SCRATCH: usize = memory.data(3 * 32 * 16, 16);

/** e^(−intensity·years), for the short time of half a step. */
function survival(intensity: v128, years: v128, one: v128, half: v128): v128 {
  const x = mul(intensity, years);
  return div(one, addProduct(one, x, addProduct(one, x, half)));
}

/**
 * Takes each rating's value and hedge one step back, on paths `from` to `to`: survival for `halfStep` years at the ladder
 * of `intensities`, the square matrix of `moves`, and survival again. `table` lists the address of each rating's records.
 */
export function mixRecords(
  table: usize,
  ratings: i32,
  intensities: usize,
  halfStep: f32,
  moves: usize,
  from: i32,
  to: i32,
): void {
  const years = held(halfStep);
  const one = held(1);
  const half = held(0.5);
  const end = SCRATCH + <usize>ratings * 3 * LANES;
  for (let vector = <usize>(from >> 2); vector < <usize>(to >> 2); vector++) {
    const offset = vector * RECORD_BYTES;
    let intensity = intensities + vector * <usize>ratings * LANES;
    for (let at = SCRATCH, entry = table; at < end; at += 3 * LANES, entry += 4, intensity += LANES) {
      const survives = survival(v128.load(intensity), years, one, half);
      const record = load<usize>(entry) + offset;
      v128.store(at, mul(survives, v128.load(record, VALUE)));
      v128.store(at, mul(survives, v128.load(record, HEDGE)), LANES);
      v128.store(at, survives, 2 * LANES);
    }
    for (let own = SCRATCH, entry = table, move = moves; own < end; own += 3 * LANES, entry += 4) {
      let value = all(0);
      let hedge = all(0);
      for (let at = SCRATCH; at < end; at += 3 * LANES, move += 4) {
        const chance = v128.load32_splat(move);
        value = addProduct(value, chance, v128.load(at));
        hedge = addProduct(hedge, chance, v128.load(at, LANES));
      }
      const survives = v128.load(own, 2 * LANES);
      const record = load<usize>(entry) + offset;
      v128.store(record, mul(survives, value), VALUE);
      v128.store(record, mul(survives, hedge), HEDGE);
    }
  }
}

/** The same step for a ladder, with `from` and `to` multiples of 8. With the moves transposed, it carries chances forward. */
export function mixLadder(
  ladder: usize,
  ratings: i32,
  intensities: usize,
  halfStep: f32,
  moves: usize,
  from: i32,
  to: i32,
): void {
  const years = held(halfStep);
  const one = held(1);
  const half = held(0.5);
  const stride = <usize>ratings * LANES;
  const end = SCRATCH + 2 * stride;
  for (let start = <usize>(from >> 2) * stride; start < <usize>(to >> 2) * stride; start += 2 * stride) {
    for (let at = SCRATCH, rung = start; at < end; at += 2 * LANES, rung += LANES) {
      const first = survival(v128.load(intensities + rung), years, one, half);
      const second = survival(v128.load(intensities + rung + stride), years, one, half);
      v128.store(at, mul(first, v128.load(ladder + rung)));
      v128.store(at, mul(second, v128.load(ladder + rung + stride)), LANES);
      v128.store(ladder + rung, first);
      v128.store(ladder + rung + stride, second);
    }
    for (let rung = ladder + start, move = moves; rung < ladder + start + stride; rung += LANES) {
      let first = all(0);
      let second = all(0);
      for (let at = SCRATCH; at < end; at += 2 * LANES, move += 4) {
        const chance = v128.load32_splat(move);
        first = addProduct(first, chance, v128.load(at));
        second = addProduct(second, chance, v128.load(at, LANES));
      }
      v128.store(rung, mul(first, v128.load(rung)));
      v128.store(rung + stride, mul(second, v128.load(rung + stride)));
    }
  }
}

/** Notes which of one rating's paths cancel on `date`: a byte for each four paths, `ratings` bytes apart. */
export function keepStops(stops: usize, ratings: i32, records: usize, count: i32, date: i32): void {
  const end = records + <usize>(count >> 2) * RECORD_BYTES;
  for (let record = records, at = stops; record < end; record += RECORD_BYTES, at += ratings) {
    store<u8>(at, i32x4.bitmask(i32x4.eq(v128.load(record, STOP), i32x4.splat(date))));
  }
}

/**
 * Takes the chances of those who cancel, by `stops`, off a ladder. To the doubles at `sums` it adds the chances that are
 * left and those taken. To the row `barriers` it adds what is taken times `barrier` and the deflator in the rate `blocks`.
 */
export function removeStops(
  ladder: usize,
  ratings: i32,
  count: i32,
  stops: usize,
  barriers: usize,
  barrier: f32,
  blocks: usize,
  blockBytes: i32,
  sums: usize,
): void {
  const bits = i32x4(1, 2, 4, 8);
  let rung = ladder;
  let stop = stops;
  for (let block = 0; block < count / BLOCK_PATHS; block++) {
    let left = all(0);
    let gone = all(0);
    for (let lane: usize = 0; lane < <usize>BLOCK_ROW_BYTES; lane += LANES) {
      let taken = all(0);
      for (let rating = 0; rating < ratings; rating++, rung += LANES, stop++) {
        const chance = v128.load(rung);
        const kept = v128.and(chance, i32x4.eq(v128.and(v128.load8_splat(stop), bits), i32x4.splat(0)));
        v128.store(rung, kept);
        left = add(left, kept);
        taken = add(taken, sub(chance, kept));
      }
      gone = add(gone, taken);
      const at = barriers + <usize>block * BLOCK_ROW_BYTES + lane;
      v128.store(
        at,
        addProduct(v128.load(at), mul(taken, all(barrier)), v128.load(blocks + <usize>(block * blockBytes) + lane)),
      );
    }
    addTotal(sums, left);
    addTotal(sums + 8, gone);
  }
}

/**
 * Sets the form of a gain for one rating. For each node from `from` to `to`, `table` has two vectors: survival to it, and
 * the mean recovery on defaults in the period before it; their lanes are on three credit components, and last constant.
 * With an `ownRecovery` of 0 or more, that share of the fall in survival takes the second's place.
 *
 * `terms` has three doubles a node. The first scales the double in `weights`, which is on survival. The second is the
 * weight on recovery, and the third is that times the periods after the node at which it is paid.
 */
export function setRatedTerms(
  form: usize,
  weights: usize,
  terms: usize,
  ownRecovery: f32,
  rateLoadings: usize,
  table: usize,
  from: i32,
  to: i32,
): void {
  let low = all(0);
  let high = all(0);
  let credit = all(0);
  let first = all(0);
  let second = all(0);
  let before = v128.load(table);
  let earlierRates = rateLoadings;
  for (
    let node = <usize>from, rates = rateLoadings, at = table;
    node <= <usize>to;
    node++, rates += 2 * LANES, at += 2 * LANES
  ) {
    const here = v128.load(at);
    const recovered = ownRecovery < 0 ? v128.load(at, LANES) : mul(all(ownRecovery), sub(before, here));
    const weight = all(<f32>(load<f64>(weights + node * 8) * load<f64>(terms + node * 24)));
    const term = addProduct(mul(weight, here), all(<f32>load<f64>(terms + node * 24, 8)), recovered);
    const late = mul(all(<f32>load<f64>(terms + node * 24, 16)), f32x4.shuffle(recovered, recovered, 3, 3, 3, 3));
    const mean = add(f32x4.shuffle(term, term, 3, 3, 3, 3), late);
    low = add(low, sub(mul(mean, v128.load(rates)), mul(late, v128.load(earlierRates))));
    high = add(high, sub(mul(mean, v128.load(rates, LANES)), mul(late, v128.load(earlierRates, LANES))));
    credit = add(credit, term);
    first = addProduct(first, term, v128.load32_splat(rates));
    second = addProduct(second, term, v128.load32_splat(rates, 4));
    before = here;
    earlierRates = rates;
  }
  store<f32>(form, f32x4.extract_lane(credit, 3));
  v128.store(form, low, FORM_RATES * 4);
  v128.store(form, high, FORM_RATES * 4 + LANES);
  v128.store(form, f32x4.replace_lane(credit, 3, 0), FORM_CREDIT * 4);
  v128.store(form, f32x4.replace_lane(first, 3, 0), FORM_FIRST_CROSS * 4);
  v128.store(form, f32x4.replace_lane(second, 3, 0), FORM_SECOND_CROSS * 4);
}
