import { type Day, formatDate } from '../../../src-engine/dates/calendar.ts';
import { InputError, quoted } from '../../../src-engine/errors.ts';
import { type Cell, cellText } from '../../shared/parse/cell.ts';
import { type DateOrder, decideDateOrder, readDate } from '../../shared/parse/dates.ts';
import type { Row } from '../table/table.ts';
import { isFigure } from './figures.ts';
import { TITLE_ROWS } from './file.ts';

export interface DatedRow extends Row {
  readonly date: Day;
}

export function isDate(cell: Cell | undefined): boolean {
  // A rate such as 3.2025 would otherwise pass for March 2025.
  if (/^\d{1,4}[.,]\d+$/.test(cellText(cell))) return false;
  return (readDate(cell, 'mdy') ?? readDate(cell, 'dmy')) !== undefined;
}

/** The first of the columns that `allowed` lets through to have a date near the top of `rows`. */
export function dateColumn(rows: readonly Row[], allowed: (column: number) => boolean): number | undefined {
  const top = rows.slice(0, TITLE_ROWS);
  return [0, 1, 2, 3].find((column) => allowed(column) && top.some(({ cells }) => isDate(cells[column])));
}

/** The order of day and month in these cells. Where none shows it, `usual` is the publisher's; without one, it asks. */
export function dateOrderOf(cells: readonly (Cell | undefined)[], stated?: DateOrder, usual?: DateOrder): DateOrder {
  if (stated !== undefined) return stated;
  const { status, choice, example, counterexample } = decideDateOrder(cells);
  if (status === 'mixed') {
    throw new InputError(
      `The dates ${quoted(example)} and ${quoted(counterexample)} put day and month in different orders.`,
    );
  }
  if (status !== 'unclear') return choice;
  if (/^\d+\.\d+\.\d+/.test(example)) return 'dmy';
  if (usual !== undefined) return usual;
  throw new InputError(`The date ${quoted(example)} may put the month or the day first: say which.`, 'dateOrder');
}

/** The rows that have a date in `column`. Notes are passed over, but figures beside a date that is not one are a fault. */
export function datedRows(rows: readonly Row[], column: number, stated?: DateOrder, usual?: DateOrder): DatedRow[] {
  const order = dateOrderOf(
    rows.map(({ cells }) => cells[column]),
    stated,
    usual,
  );
  return rows.flatMap((row) => {
    const cell = row.cells[column];
    const date = readDate(cell, order);
    if (date !== undefined) return [{ ...row, date }];
    if (/^\d/.test(cellText(cell)) && row.cells.slice(column + 1).some(isFigure)) {
      throw new InputError(`Row ${row.row} has figures, but ${quoted(cellText(cell))} is not a date.`);
    }
    return [];
  });
}

/** `wanted`, if it is one of `dates`; without it, the latest. */
export function chooseDate(dates: readonly Day[], wanted: Day | undefined): Day {
  const rising = dates.toSorted((a, b) => a - b);
  const [first, last] = [rising[0], rising.at(-1)];
  if (first === undefined || last === undefined) throw new InputError('There is no date with figures.');
  if (wanted === undefined || rising.includes(wanted)) return wanted ?? last;
  const before = rising.findLast((date) => date < wanted);
  const way =
    before === undefined
      ? `the first date is ${formatDate(first)}`
      : `the last date before it is ${formatDate(before)}`;
  throw new InputError(`There are no figures for ${formatDate(wanted)}: ${way}.`, 'date');
}
