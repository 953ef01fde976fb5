import { type LoanColumn, loanColumns } from '../../../src-main/shared/book/columns.ts';
import { type Sum, sumOf } from '../../../src-main/shared/book/lines.ts';
import { BLANK } from '../../../src-main/shared/format.ts';
import { clauseName } from '../../../src-main/shared/labels/clauses.ts';
import { alignsRight, type Cell } from '../../../src-main/shared/table.ts';
import { format } from '../../lib/format.ts';
import type { GridColumn } from '../../ui/types.ts';
import type { Line } from './lines.ts';

export interface TableColumn extends GridColumn, Pick<LoanColumn, 'ofRun'> {
  readonly text: (line: Line) => string;
  readonly sortKey: (line: Line) => number | string | undefined;
  /** The cell of a group or of the total. */
  readonly total?: (sum: Sum) => string;
}

export const clauseText = (clause: string | undefined): string => (clause === undefined ? BLANK : clauseName(clause));

export const rateText = (rate: number | undefined): string => format.cell(rate, 'percent') || BLANK;

type Room = Pick<GridColumn, 'width' | 'grow' | 'optional'>;

/** In pixels. An amount's column is at least as wide as its total needs. */
const ROOM: Partial<Record<LoanColumn['key'], Room>> = {
  id: { width: 88 },
  borrower: { width: 90, grow: 6 },
  principal: { width: 110 },
  undrawn: { width: 80, optional: 3 },
  rate: { width: 68 },
  index: { width: 72, grow: 0.5, optional: 2 },
  spread: { width: 68, optional: 4 },
  maturity: { width: 104 },
  prepayment: { width: 84, grow: 6 },
  rating: { width: 58, grow: 0.5 },
  value: { width: 90, optional: 1 },
  accruedInterest: { width: 72, optional: 1 },
  price: { width: 62 },
  optionValue: { width: 92 },
  duration: { width: 72 },
};
/** Where no loan names its borrower, the ID is all that tells them apart, and gets the room. */
const LONE_ID: Room = { width: 150, grow: 3 };

/** The book's columns, as the window's table draws them. */
export function tableColumns(lines: readonly Line[]): TableColumn[] {
  const [columns, whole] = [loanColumns(lines), sumOf(lines)];
  return columns.map(({ key, label, shortLabel, help, kind, ofRun, value }) => {
    const written = (cell: Cell): string => format.cell(cell, kind) || BLANK;
    const total = (sum: Sum): string => written(key in sum ? sum[key as keyof Sum] : undefined);
    const room = key === 'id' && columns[1]?.key !== 'borrower' ? LONE_ID : (ROOM[key] ?? { width: 80 });
    return {
      ...room,
      key,
      label: shortLabel ?? label,
      help,
      ofRun,
      numeric: alignsRight(kind),
      width: Math.max(room.width, kind === 'money' ? 14 + 7.4 * total(whole).length : 0),
      text: (line) => written(value(line)),
      sortKey: (line) => {
        const cell = value(line) as number | string | undefined;
        return kind === 'date' && typeof cell === 'string' ? Date.parse(cell) : cell;
      },
      total: kind === 'text' || kind === 'date' ? undefined : total,
    };
  });
}
