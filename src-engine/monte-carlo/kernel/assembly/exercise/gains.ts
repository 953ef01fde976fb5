// The first pass on each date of the backward sweep: two forms are read off every path.

import {
  BLOCK_PATHS,
  BLOCK_ROW_BYTES,
  CREDIT,
  DEFLATOR,
  FORM_CREDIT,
  FORM_FIRST_CROSS,
  FORM_RATES,
  FORM_SECOND_CROSS,
  FORWARD_GAIN,
  GAIN,
  RECORD_BYTES,
} from '../../layout';
import { addProduct, LANES, mul } from '../lanes';

/**
 * Sets the gain, the forward gain and the deflator of paths `from` to `to`, both multiples of a block. `rates` and
 * `credit` are the blocks of one step, with `rateCount` and `creditCount` components; `credit` is 0 if it is not random.
 */
export function readGains(
  records: usize,
  gainForm: usize,
  forwardForm: usize,
  rates: usize,
  rateCount: i32,
  credit: usize,
  creditCount: i32,
  from: i32,
  to: i32,
): void {
  const rateStride = <usize>(rateCount + 1) * BLOCK_ROW_BYTES;
  const creditStride = <usize>(creditCount + 1) * BLOCK_ROW_BYTES;
  const crossCount =
    credit == 0 ? 0 : min(rateCount, 1) * min(creditCount, 2) + <i32>(rateCount > 1 && creditCount > 0);
  for (let block = <usize>(from / BLOCK_PATHS); block < <usize>(to / BLOCK_PATHS); block++) {
    const rateBlock = rates + block * rateStride;
    const creditBlock = credit + block * creditStride;
    const record = records + block * 4 * RECORD_BYTES;
    let g0 = v128.load32_splat(gainForm);
    let g1 = g0;
    let g2 = g0;
    let g3 = g0;
    let f0 = v128.load32_splat(forwardForm);
    let f1 = f0;
    let f2 = f0;
    let f3 = f0;

    // Rate components, then credit components: the same sum over two runs of memory.
    let row = rateBlock + BLOCK_ROW_BYTES;
    let term: usize = FORM_RATES * 4;
    for (let index = 0; index < rateCount + creditCount; index++, row += BLOCK_ROW_BYTES, term += 4) {
      if (index == rateCount) {
        row = creditBlock + BLOCK_ROW_BYTES;
        term = FORM_CREDIT * 4;
      }
      const g = v128.load32_splat(gainForm + term);
      const f = v128.load32_splat(forwardForm + term);
      let x = v128.load(row);
      g0 = addProduct(g0, g, x);
      f0 = addProduct(f0, f, x);
      x = v128.load(row, LANES);
      g1 = addProduct(g1, g, x);
      f1 = addProduct(f1, f, x);
      x = v128.load(row, 2 * LANES);
      g2 = addProduct(g2, g, x);
      f2 = addProduct(f2, f, x);
      x = v128.load(row, 3 * LANES);
      g3 = addProduct(g3, g, x);
      f3 = addProduct(f3, f, x);
    }

    // Of the products, three matter: first × first, first × second, and second × first.
    for (let index = 0; index < crossCount; index++) {
      const secondRate = index == min(creditCount, 2);
      const rateRow = rateBlock + (secondRate ? 2 : 1) * BLOCK_ROW_BYTES;
      const creditRow = creditBlock + <usize>(secondRate ? 1 : index + 1) * BLOCK_ROW_BYTES;
      term = <usize>(secondRate ? FORM_SECOND_CROSS : FORM_FIRST_CROSS + index) * 4;
      const g = v128.load32_splat(gainForm + term);
      const f = v128.load32_splat(forwardForm + term);
      let x = mul(v128.load(rateRow), v128.load(creditRow));
      g0 = addProduct(g0, g, x);
      f0 = addProduct(f0, f, x);
      x = mul(v128.load(rateRow, LANES), v128.load(creditRow, LANES));
      g1 = addProduct(g1, g, x);
      f1 = addProduct(f1, f, x);
      x = mul(v128.load(rateRow, 2 * LANES), v128.load(creditRow, 2 * LANES));
      g2 = addProduct(g2, g, x);
      f2 = addProduct(f2, f, x);
      x = mul(v128.load(rateRow, 3 * LANES), v128.load(creditRow, 3 * LANES));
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
      v128.store(record, v128.load(rateBlock, LANES), RECORD_BYTES + DEFLATOR);
      v128.store(record, v128.load(rateBlock, 2 * LANES), 2 * RECORD_BYTES + DEFLATOR);
      v128.store(record, v128.load(rateBlock, 3 * LANES), 3 * RECORD_BYTES + DEFLATOR);
      continue;
    }
    for (let lane: usize = 0, at = record; lane < <usize>BLOCK_ROW_BYTES; lane += LANES, at += RECORD_BYTES) {
      v128.store(at, mul(v128.load(rateBlock + lane), v128.load(creditBlock + lane)), DEFLATOR);
      v128.store(at, v128.load(creditBlock + lane, BLOCK_ROW_BYTES), CREDIT);
    }
  }
}
