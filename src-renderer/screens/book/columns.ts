import { type LoanColumn, loanColumns } from '../../../src-main/shared/book/columns.ts';
import { type Sum, sumOf } from '../../../src-main/shared/book/lines.ts';
import { BLANK } from '../../../src-main/shared/format.ts';
import { clauseName } from '../../../src-main/shared/labels/clauses.ts';
import { alignsRight, type Cell } from '../../../src-main/shared/table.ts';
import { format } from '../../lib/format.ts';
import { gridWidth } from '../../ui/grid-width.ts';
import type { GridColumn } from '../../ui/types.ts';
import type { Line } from './lines.ts';
import { OFFERED_COLUMNS, type OfferedColumn } from './offered-columns.ts';

export interface TableColumn extends GridColumn, Pick<LoanColumn, 'ofRun'> {
  readonly text: (line: Line) => string;
  readonly sortKey: (line: Line) => number | string | undefined;
  /** The cell of a group or of the total. */
  readonly total?: (sum: Sum) => string;
}

export const clauseText = (clause: string | undefined): string => (clause === undefined ? BLANK : clauseName(clause));

export const rateText = (rate: number | undefined): string => format.cell(rate, 'percent') || BLANK;

type Room = Pick<GridColumn, 'width' | 'grow'>;

/** In pixels. An amount's column is at least as wide as its total needs. */
const ROOM: Partial<Record<OfferedColumn['key'], Room>> = {
  id: { width: 88 },
  borrower: { width: 110, grow: 6 },
  product: { width: 140, grow: 3 },
  officer: { width: 110, grow: 3 },
  branch: { width: 100, grow: 3 },
  principal: { width: 110 },
  rate: { width: 64 },
  index: { width: 76, grow: 0.5 },
  spread: { width: 68 },
  maturity: { width: 100 },
  prepayment: { width: 84, grow: 6 },
  rating: { width: 58, grow: 0.5 },
  value: { width: 90 },
  accruedInterest: { width: 76 },
  price: { width: 62 },
  optionValue: { width: 98 },
  duration: { width: 72 },
  firstYearCpr: { width: 88 },
  gainWithinYear: { width: 96 },
  cancelWithinYear: { width: 112 },
};
/** Where no loan names its borrower, the ID is all that tells them apart, and gets the room. */
const LONE_ID: Room = { width: 150, grow: 3 };
const SCROLLBAR_WIDTH = 16;

/** The default columns that give way to a narrow window, first to last. */
const GIVING_WAY: readonly string[] = [
  'spread',
  'undrawn',
  'index',
  'accruedInterest',
  'duration',
  'rating',
  'extraMargin',
  'maturity',
  'prepayment',
] satisfies OfferedColumn['key'][];

/** The `chosen` columns and the ID, or with none chosen those that suit the loans, as the window's table draws them. */
export function tableColumns(lines: readonly Line[], chosen: readonly string[] | null): TableColumn[] {
  const keys = chosen ?? loanColumns(lines).map(({ key }) => key);
  const columns = OFFERED_COLUMNS.filter(({ key }) => key === 'id' || keys.includes(key));
  const whole = sumOf(lines);
  return columns.map(({ key, label, help, kind, ofRun, value }) => {
    const written = (cell: Cell): string => format.cell(cell, kind) || BLANK;
    const total = (sum: Sum): string => written(key in sum ? sum[key as keyof Sum] : undefined);
    const room = key === 'id' && columns[1]?.key !== 'borrower' ? LONE_ID : (ROOM[key] ?? { width: 80 });
    return {
      ...room,
      key,
      label,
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

/** The default `columns` without those that must give way for the rest to fit `width` pixels. */
export function fitted(columns: readonly TableColumn[], width: number): readonly TableColumn[] {
  return GIVING_WAY.reduce(
    (kept, key) => (gridWidth(kept) + SCROLLBAR_WIDTH > width ? kept.filter((column) => column.key !== key) : kept),
    columns,
  );
}
