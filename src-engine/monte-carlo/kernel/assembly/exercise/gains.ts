// The first pass on each date of the backward induction: two exercise values are read off every path.

import {
  BLOCK_PATHS,
  BLOCK_ROW_BYTES,
  CREDIT,
  DEFLATOR,
  CREDIT_TERMS,
  FIRST_CROSS_TERMS,
  RATE_TERMS,
  SECOND_CROSS_TERMS,
  FORWARD_GAIN,
  GAIN,
  RECORD_BYTES,
} from '../../layout';
import { addProduct, VECTOR, mul } from '../simd';

/** Paths `from` to `to`, both multiples of a block, on one step. */
@unmanaged
class Reading {
  records: usize;
  from: i32;
  to: i32;
  /** The coefficients of the gain, and of the forward gain. */
  gain: usize;
  forward: usize;
  /** The step's blocks, and how many components they have. `credit` is 0 if it is not random. */
  rates: usize;
  rateCount: i32;
  credit: usize;
  creditCount: i32;
}

/** Sets each record's gain, forward gain and deflator. The loops are unrolled over the four vectors of a block. */
export function readGains(reading: Reading): void {
  const gain = reading.gain;
  const forward = reading.forward;
  const credit = reading.credit;
  const rateCount = reading.rateCount;
  const creditCount = reading.creditCount;
  const rateStride = <usize>(rateCount + 1) * BLOCK_ROW_BYTES;
  const creditStride = <usize>(creditCount + 1) * BLOCK_ROW_BYTES;
  const crossCount =
    credit == 0 ? 0 : min(rateCount, 1) * min(creditCount, 2) + <i32>(rateCount > 1 && creditCount > 0);
  for (let block = <usize>reading.from / BLOCK_PATHS, end = <usize>reading.to / BLOCK_PATHS; block < end; block++) {
    const rateBlock = reading.rates + block * rateStride;
    const creditBlock = credit + block * creditStride;
    const record = reading.records + block * 4 * RECORD_BYTES;
    let g0 = v128.load32_splat(gain);
    let g1 = g0;
    let g2 = g0;
    let g3 = g0;
    let f0 = v128.load32_splat(forward);
    let f1 = f0;
    let f2 = f0;
    let f3 = f0;

    // Rate components, then credit components: the same sum over two runs of memory.
    let row = rateBlock + BLOCK_ROW_BYTES;
    let term: usize = RATE_TERMS * 4;
    for (let index = 0; index < rateCount + creditCount; index++, row += BLOCK_ROW_BYTES, term += 4) {
      if (index == rateCount) {
        row = creditBlock + BLOCK_ROW_BYTES;
        term = CREDIT_TERMS * 4;
      }
      const g = v128.load32_splat(gain + term);
      const f = v128.load32_splat(forward + term);
      let x = v128.load(row);
      g0 = addProduct(g0, g, x);
      f0 = addProduct(f0, f, x);
      x = v128.load(row, VECTOR);
      g1 = addProduct(g1, g, x);
      f1 = addProduct(f1, f, x);
      x = v128.load(row, 2 * VECTOR);
      g2 = addProduct(g2, g, x);
      f2 = addProduct(f2, f, x);
      x = v128.load(row, 3 * VECTOR);
      g3 = addProduct(g3, g, x);
      f3 = addProduct(f3, f, x);
    }

    // Of the products, three matter: first × first, first × second, and second × first.
    for (let index = 0; index < crossCount; index++) {
      const secondRate = index == min(creditCount, 2);
      const rateRow = rateBlock + (secondRate ? 2 : 1) * BLOCK_ROW_BYTES;
      const creditRow = creditBlock + <usize>(secondRate ? 1 : index + 1) * BLOCK_ROW_BYTES;
      term = <usize>(secondRate ? SECOND_CROSS_TERMS : FIRST_CROSS_TERMS + index) * 4;
      const g = v128.load32_splat(gain + term);
      const f = v128.load32_splat(forward + term);
      let x = mul(v128.load(rateRow), v128.load(creditRow));
      g0 = addProduct(g0, g, x);
      f0 = addProduct(f0, f, x);
      x = mul(v128.load(rateRow, VECTOR), v128.load(creditRow, VECTOR));
      g1 = addProduct(g1, g, x);
      f1 = addProduct(f1, f, x);
      x = mul(v128.load(rateRow, 2 * VECTOR), v128.load(creditRow, 2 * VECTOR));
      g2 = addProduct(g2, g, x);
      f2 = addProduct(f2, f, x);
      x = mul(v128.load(rateRow, 3 * VECTOR), v128.load(creditRow, 3 * VECTOR));
      g3 = addProduct(g3, g, x);
      f3 = addProduct(f3, f, x);
    }

    v128.store(record, g0, GAIN);
    v128.store(record, f0, FORWARD_GAIN);
    v128.store(record, g1, RECORD_BYTES + GAIN);
    v128.store(record, f1, RECORD_BYTES + FORWARD_GAIN);
    v128.store(record, g2, 2 * RECORD_BYTES + GAIN);
    v128.store(record, f2, 2 * RECORD_BYTES + FORWARD_GAIN);
    v128.store(record, g3, 3 * RECORD_BYTES + GAIN);
    v128.store(record, f3, 3 * RECORD_BYTES + FORWARD_GAIN);
    if (credit == 0) {
      v128.store(record, v128.load(rateBlock), DEFLATOR);
      v128.store(record, v128.load(rateBlock, VECTOR), RECORD_BYTES + DEFLATOR);
      v128.store(record, v128.load(rateBlock, 2 * VECTOR), 2 * RECORD_BYTES + DEFLATOR);
      v128.store(record, v128.load(rateBlock, 3 * VECTOR), 3 * RECORD_BYTES + DEFLATOR);
      continue;
    }
    for (let lane: usize = 0, at = record; lane < <usize>BLOCK_ROW_BYTES; lane += VECTOR, at += RECORD_BYTES) {
      v128.store(at, mul(v128.load(rateBlock + lane), v128.load(creditBlock + lane)), DEFLATOR);
      v128.store(at, v128.load(creditBlock + lane, BLOCK_ROW_BYTES), CREDIT);
    }
  }
}
