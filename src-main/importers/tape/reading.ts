import type { FieldKind } from '../../../src-engine/loans/field-types.ts';
import type { Cell } from '../../shared/parse/cell.ts';
import { isBlank, type Row } from '../table/table.ts';
import type { Column, Matches } from './columns/columns.ts';
import type { Findings } from './findings.ts';
import type { TapeContext, TapeOptions } from './options.ts';
import { type Role, ROLES } from './roles.ts';

/** A sheet with the columns that have been matched so far. */
export interface Matching {
  readonly rows: readonly Row[];
  readonly columns: readonly Column[];
  readonly matches: Matches;
  readonly options: TapeOptions;
  readonly context: TapeContext;
  readonly findings: Findings;
}

/** A sheet whose columns are matched, with all that bears on how their cells are to be read. */
export interface Reading extends Matching {
  /** The text of the titles above the loans and of the notes below them. */
  readonly margins: readonly string[];
  readonly delimiter: string | undefined;
  /** The units under which the rows' instalments fit their other figures. */
  readonly provenUnits?: TapeOptions['units'];
}

/** A column's cells that are not blank. */
export function cellsOf({ rows }: Reading, { index }: Column): Cell[] {
  const cells: Cell[] = [];
  for (const row of rows) {
    const cell = row.cells[index];
    if (cell !== undefined && !isBlank(cell)) cells.push(cell);
  }
  return cells;
}

export function columnsOfKind({ matches }: Reading, ...kinds: FieldKind[]): [Role, Column][] {
  return [...matches].filter(([role]) => kinds.includes(ROLES[role].kind));
}
