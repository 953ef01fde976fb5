import { DECIMAL_MARKS, readFigure } from '../../../shared/parse/numbers.ts';
import type { Row } from '../../table/table.ts';

/** Printed amounts are rounded, so their total may be off by this share. */
const ROUNDING = 1e-4;

/**
 * Of `rows` that look like loans, the `suspects` whose amount is the sum of those above: of all, or of those since the last
 * such row. A total that shows an average maturity has nothing else to tell it from a loan.
 */
export function sumRows(rows: readonly Row[], suspects: ReadonlySet<Row>, column: number): Set<Row> {
  const sums = new Set<Row>();
  for (const mark of DECIMAL_MARKS) {
    const all = { total: 0, count: 0 };
    let group = { ...all };
    for (const row of rows) {
      const amount = readFigure(row.cells[column], mark)?.value ?? NaN;
      const isSumOf = ({ total, count }: typeof all): boolean =>
        count > 1 && Math.abs(amount - total) < ROUNDING * Math.abs(total);
      if (suspects.has(row) && (isSumOf(all) || isSumOf(group))) {
        sums.add(row);
        group = { total: 0, count: 0 };
      } else {
        for (const tally of [all, group]) [tally.total, tally.count] = [tally.total + amount, tally.count + 1];
      }
    }
  }
  return sums;
}
