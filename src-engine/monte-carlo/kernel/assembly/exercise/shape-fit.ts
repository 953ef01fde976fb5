// The regression of `value-shape.ts`: the value ÷ h on the powers of u, and on each further Brownian motion ÷ h².

import { DEFLATOR, GAIN, MOTIONS, RECORD_BYTES, STATE, VALUE } from '../../layout';
import { add, addProduct, addTotal, all, CHUNK, div, held, mul, sub, VECTOR } from '../simd';
import { read, setProduct, setTarget, solve } from './least-squares';
import { high, low, Motions } from './motions';
import { LEAST_PATHS_FOR_FURTHER, recordAt } from './records';

export const POWERS = 5;
const FURTHER = MOTIONS - 1;

/** Paths on which the loan has as good as ended need no hedge, and so count for this much. */
const FAR_WEIGHT: f32 = 0.1;

/** A motion that the gain nearly explains would otherwise take a large coefficient, and the gain an opposite one. */
const RIDGE = 0.005;
/** Near today the gains span little of the width, and the higher powers would fit their noise. */
const POWER_RIDGE = 1e-5;

// The sums: of uᵖ, of the target times uᵖ, and for each further term, of it times uᵖ, the target, itself and the next term.
const TARGET_SUMS = 2 * POWERS - 1;
const FURTHER_SUMS = TARGET_SUMS + POWERS;
const SUMS_A_TERM = POWERS + 3;
const SUM_BYTES = 8 * (FURTHER_SUMS + FURTHER * SUMS_A_TERM);
const SUMS = memory.data(SUM_BYTES);

// One chunk of paths is held as vectors at these byte offsets.
const U = 0;
const WEIGHT = 16;
const TARGET = 32;
const TERMS = 48;
const POINT_BYTES = TERMS + FURTHER * VECTOR;
const POINTS = memory.data((CHUNK / 4) * POINT_BYTES, VECTOR);

/** Each fills a vector. */
@unmanaged
class Variables {
  one: v128;
  scale: v128;
  middle: v128;
  intercept: v128;
  slope: v128;
  reach: v128;
  farWeight: v128;
}

const variables = changetype<Variables>(memory.data(offsetof<Variables>(), 16));

/** The line `intercept` + `slope`·g is taken off the values. A gain above `reach` is a far one. */
export function setShapeVariables(width: f64, middle: f64, intercept: f64, slope: f64, reach: f64): void {
  variables.one = all(1);
  variables.scale = all(<f32>(1 / width));
  variables.middle = all(<f32>middle);
  variables.intercept = all(<f32>intercept);
  variables.slope = all(<f32>slope);
  variables.reach = all(<f32>reach);
  variables.farWeight = all(FAR_WEIGHT);
}

/** 1 ÷ h. */
export function rootAt(x: v128, one: v128): v128 {
  return div(one, f32x4.sqrt(addProduct(one, x, x)));
}

/**
 * Sets one vector of each record, from `out` on, to 1 ÷ h of another, from `gains` on. It is a loop of its own because a longer
 * one would spend its time waiting for the root.
 */
export function setRoots(out: usize, gains: usize, count: i32, scale: v128): void {
  const one = held(1);
  for (let at: usize = 0, end = recordAt(0, count); at < end; at += RECORD_BYTES) {
    v128.store(out + at, rootAt(mul(v128.load(gains + at), scale), one));
  }
}

function setPoints(from: i32, end: usize, records: usize, gains: usize, motions: Motions, further: i32): void {
  for (
    let at = POINTS, path = from;
    at < end;
    at += POINT_BYTES, records += RECORD_BYTES, gains += RECORD_BYTES, path += 4
  ) {
    const gain = v128.load(gains, GAIN);
    const root = v128.load(records, STATE);
    const bump = mul(root, root);
    const weight = v128.bitselect(variables.farWeight, variables.one, f32x4.gt(gain, variables.reach));
    const deflator = v128.load(records, DEFLATOR);
    const line = mul(deflator, addProduct(variables.intercept, variables.slope, gain));
    v128.store(at, sub(mul(mul(gain, variables.scale), root), variables.middle), U);
    v128.store(at, mul(weight, deflator), WEIGHT);
    v128.store(at, mul(mul(weight, root), sub(v128.load(records, VALUE), line)), TARGET);
    if (further == 0) continue;
    const own = motions.at(path);
    v128.store(at, mul(bump, high(v128.load(own))), TERMS);
    v128.store(at, mul(bump, low(v128.load(own, VECTOR))), TERMS + VECTOR);
    v128.store(at, mul(bump, high(v128.load(own, VECTOR))), TERMS + 2 * VECTOR);
  }
}

function sumWeights(end: usize): void {
  let s0 = all(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  let s6 = s0;
  let s7 = s0;
  let s8 = s0;
  for (let at = POINTS; at < end; at += POINT_BYTES) {
    const u = v128.load(at, U);
    const square = mul(u, u);
    let even = v128.load(at, WEIGHT);
    let odd = mul(even, u);
    s0 = add(s0, even);
    s1 = add(s1, odd);
    s2 = add(s2, (even = mul(even, square)));
    s3 = add(s3, (odd = mul(odd, square)));
    s4 = add(s4, (even = mul(even, square)));
    s5 = add(s5, (odd = mul(odd, square)));
    s6 = add(s6, (even = mul(even, square)));
    s7 = addProduct(s7, odd, square);
    s8 = addProduct(s8, even, square);
  }
  addTotal(SUMS, s0);
  addTotal(SUMS + 8, s1);
  addTotal(SUMS + 16, s2);
  addTotal(SUMS + 24, s3);
  addTotal(SUMS + 32, s4);
  addTotal(SUMS + 40, s5);
  addTotal(SUMS + 48, s6);
  addTotal(SUMS + 56, s7);
  addTotal(SUMS + 64, s8);
}

function sumTargets(end: usize): void {
  let s0 = all(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  for (let at = POINTS; at < end; at += POINT_BYTES) {
    const u = v128.load(at, U);
    let term = v128.load(at, TARGET);
    s0 = add(s0, term);
    s1 = add(s1, (term = mul(term, u)));
    s2 = add(s2, (term = mul(term, u)));
    s3 = add(s3, (term = mul(term, u)));
    s4 = addProduct(s4, term, u);
  }
  const sums = SUMS + 8 * TARGET_SUMS;
  addTotal(sums, s0);
  addTotal(sums + 8, s1);
  addTotal(sums + 16, s2);
  addTotal(sums + 24, s3);
  addTotal(sums + 32, s4);
}

function sumFurtherTerm(which: i32, end: usize): void {
  const own = <usize>(TERMS + which * VECTOR);
  const next = <usize>(TERMS + ((which + 1) % FURTHER) * VECTOR);
  let s0 = all(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let withTarget = s0;
  let withItself = s0;
  let withNext = s0;
  for (let at = POINTS; at < end; at += POINT_BYTES) {
    const u = v128.load(at, U);
    const x = v128.load(at + own);
    let term = mul(x, v128.load(at, WEIGHT));
    withTarget = addProduct(withTarget, x, v128.load(at, TARGET));
    withItself = addProduct(withItself, term, x);
    withNext = addProduct(withNext, term, v128.load(at + next));
    s0 = add(s0, term);
    s1 = add(s1, (term = mul(term, u)));
    s2 = add(s2, (term = mul(term, u)));
    s3 = add(s3, (term = mul(term, u)));
    s4 = addProduct(s4, term, u);
  }
  const sums = SUMS + 8 * (FURTHER_SUMS + which * SUMS_A_TERM);
  addTotal(sums, s0);
  addTotal(sums + 8, s1);
  addTotal(sums + 16, s2);
  addTotal(sums + 24, s3);
  addTotal(sums + 32, s4);
  addTotal(sums + 40, withTarget);
  addTotal(sums + 48, withItself);
  addTotal(sums + 56, withNext);
}

/** After `setShapeVariables`. The `solution` is then the powers' coefficients, and the further terms'. */
export function fitShape(records: usize, gains: usize, count: i32, motions: Motions): void {
  const further = count < LEAST_PATHS_FOR_FURTHER ? 0 : motions.factors - 1;
  setRoots(records + STATE, gains + GAIN, count, variables.scale);
  memory.fill(SUMS, 0, SUM_BYTES);
  for (let from = 0; from < count; from += CHUNK) {
    const end = POINTS + <usize>(min(count - from, CHUNK) / 4) * POINT_BYTES;
    setPoints(from, end, recordAt(records, from), recordAt(gains, from), motions, further);
    for (let which = 0; which < further; which++) sumFurtherTerm(which, end);
    sumTargets(end);
    sumWeights(end);
  }
  for (let i = 0; i < POWERS; i++) {
    for (let j = i; j < POWERS; j++) setProduct(i, j, read(SUMS, i + j));
    if (i > 1) setProduct(i, i, read(SUMS, 2 * i) + POWER_RIDGE * read(SUMS, 0));
    setTarget(i, read(SUMS, TARGET_SUMS + i));
  }
  for (let which = 0, first = FURTHER_SUMS; which < further; which++, first += SUMS_A_TERM) {
    const term = POWERS + which;
    const next = POWERS + ((which + 1) % FURTHER);
    for (let p = 0; p < POWERS; p++) setProduct(p, term, read(SUMS, first + p));
    setTarget(term, read(SUMS, first + POWERS));
    setProduct(term, term, (1 + RIDGE) * read(SUMS, first + POWERS + 1));
    setProduct(min(term, next), max(term, next), read(SUMS, first + POWERS + 2));
  }
  solve(POWERS + further);
}
