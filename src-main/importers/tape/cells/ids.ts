import { quoted } from '../../../../src-engine/errors.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import type { Reading } from '../reading.ts';

/** What Excel leaves of a long account number. */
const ROUNDED = /^\d[.,]\d+E\+\d\d$/i;

/** Gives each row its id: its own as it is written, else its row number. */
export function idReader({ rows, matches, findings }: Reading): (row: Row) => string {
  const column = matches.get('id');
  if (column === undefined) {
    findings.say('No column holds an id, so each loan is named by its row number.', '--map id=COLUMN');
    return ({ row }) => String(row);
  }
  let stated: ReadonlySet<string> | undefined;
  return ({ row, cells }) => {
    const cell = cells[column.index];
    if (isBlank(cell)) {
      findings.note(row, `${quoted(column.label)} is empty, so the loan is named by its row number.`);
      stated ??= new Set(rows.map((other) => cellText(other.cells[column.index])));
      return stated.has(String(row)) ? `row ${row}` : String(row);
    }
    const id = cellText(cell);
    if (ROUNDED.test(id))
      findings.note(row, 'Excel has rounded the id. Format the column as text and export it again.');
    // An apostrophe is how exports ask a spreadsheet to keep the zeros.
    return /^'\d+$/.test(id) ? id.slice(1) : id;
  };
}
