import { quoted } from '../../../../src-engine/errors.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import type { Row } from '../../table/table.ts';
import type { ColumnReader } from '../cells/cell-readers.ts';
import type { Reading } from '../reading.ts';

/**
 * A panel has a row for each loan and month. Gives each of its loans' latest row, once the user has agreed to that;
 * for any other tape, nothing.
 */
export function latestRows(
  { rows, matches, options, findings }: Reading,
  readers: readonly ColumnReader[],
): Map<string, Row> {
  const id = matches.get('id');
  const period = readers.find(({ role }) => role === 'asOf');
  const latest = new Map<string, Row>();
  if (id === undefined) return latest;
  const periodOf = ({ cells }: Row): string => String(period?.read(cells[period.column.index] ?? '') ?? '');
  let [laterPeriods, repeats] = [0, 0];
  for (const row of rows) {
    const key = cellText(row.cells[id.index]);
    if (key === '') continue;
    const before = latest.get(key);
    if (before) repeats++;
    if (before && periodOf(before) !== periodOf(row)) laterPeriods++;
    if (!before || periodOf(row) >= periodOf(before)) latest.set(key, row);
  }
  const isPanel = period ? laterPeriods > 0 : repeats >= 2 * latest.size && repeats >= 4;
  if (isPanel && !options.latestRows) {
    const by = period
      ? `for each loan and ${quoted(period.column.label)}`
      : `after row for the same ${quoted(id.label)}`;
    findings.ask({
      text: `This is a panel, not a tape: it has a row ${by}, ${rows.length} rows for ${latest.size} ${latest.size === 1 ? 'loan' : 'loans'}.`,
      answers: [{ label: `Take each loan’s ${period ? 'latest' : 'last'} row`, options: { latestRows: true } }],
    });
  }
  return options.latestRows ? latest : new Map<string, Row>();
}
