import { InputError } from '../../../../src-engine/errors.ts';
import { decideDecimalMark } from '../../../shared/parse/numbers.ts';
import { describeColumns } from '../columns/columns.ts';
import { Findings } from '../findings.ts';
import type { TapeContext, TapeOptions } from '../options.ts';
import { type Entry, type Role, ROLES } from '../roles.ts';
import { columnReaders, complaint } from './cell-readers.ts';
import { psaIn } from './psa.ts';

/** Reads the values that fill what rows lack, each as if it were a cell under its field's own name. */
export function readDefaults({ set = {}, dateOrder, decimalMark }: TapeOptions, context: TapeContext): Entry {
  const entry: Record<string, unknown> = {};
  for (const [role, written] of Object.entries(set) as [Role, string][]) {
    const cell = written.trim();
    if (cell === '') continue;
    const psa = psaIn(role, cell);
    if (psa !== undefined) {
      entry.psa = psa;
      continue;
    }
    const rows = [{ row: 1, cells: [cell] }];
    const columns = describeColumns([role], rows);
    const matches = new Map(columns.map((column) => [role, column]));
    const findings = new Findings();
    const showsItsMark = decideDecimalMark([cell]).status === 'shown';
    const options = { dateOrder, decimalMark: showsItsMark ? undefined : decimalMark };
    const [reader] = columnReaders({ rows, columns, matches, margins: [], delimiter: ',', options, context, findings });
    const [question] = findings.questions;
    if (question)
      throw new InputError(
        `${question.text} Write it as ${ROLES[role].kind === 'date' ? 'YYYY-MM-DD' : 'a word or a plain number'}.`,
        role,
      );
    entry[role] = reader?.read(cell);
    if (entry[role] === undefined) throw new InputError(complaint(role, role, cell), role);
  }
  return entry;
}
