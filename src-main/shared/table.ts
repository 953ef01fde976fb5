import type { FigureUnit } from './labels/figures.ts';

/**
 * How a cell is shown. `money` is in whole units and `cents` has two decimals. A `percent` (three decimals), a `share`
 * (one) and an `exactPercent` (as many as it has) are held as fractions. A `precise` number has six significant digits.
 * A `date` is held as YYYY-MM-DD.
 */
export type CellKind =
  FigureUnit | 'text' | 'integer' | 'cents' | 'share' | 'exactPercent' | 'precise' | 'date' | 'flag';

export type Value = string | number | boolean | null | undefined;

/** A value that brings its own kind, for a column of figures in different units. */
export interface Figure {
  readonly kind: CellKind;
  readonly value: Value;
}

export type Cell = Value | Figure;

export interface Heading {
  /** The header in CSV, for programs. */
  readonly key: string;
  /** The header elsewhere, for people. */
  readonly label: string;
  readonly kind: CellKind;
}

export interface Column<Row> extends Heading {
  readonly value: (row: Row) => Cell;
}

/** Rows and columns in no particular format. */
export interface Table {
  readonly title: string;
  readonly columns: readonly Heading[];
  /** Makes the rows afresh on each call, so that a long table is never held whole. */
  readonly rows: () => Iterable<readonly Cell[]>;
  /** Shown in bold below the rows. CSV leaves it out. */
  readonly total?: readonly Cell[];
}

/** `rows` is read more than once: give a list, or a function that starts a generator. */
export function table<Row>(
  title: string,
  rows: readonly Row[] | (() => Iterable<Row>),
  columns: readonly Column<Row>[],
  total?: readonly Cell[],
): Table {
  return {
    title,
    columns,
    total,
    *rows() {
      for (const row of typeof rows === 'function' ? rows() : rows) yield columns.map(({ value }) => value(row));
    },
  };
}

/** A table of cells that are at hand, under `[label, kind]` headings. */
export function grid(
  title: string,
  headings: readonly (readonly [label: string, kind: CellKind])[],
  rows: readonly (readonly Cell[])[],
  total?: readonly Cell[],
): Table {
  return { title, columns: headings.map(([label, kind]) => ({ key: label, label, kind })), rows: () => rows, total };
}

export function isFigure(cell: Cell): cell is Figure {
  return typeof cell === 'object' && cell !== null;
}

export function alignsRight(kind: CellKind): boolean {
  return kind !== 'text' && kind !== 'flag';
}

export function isEmpty({ rows }: Table): boolean {
  return rows()[Symbol.iterator]().next().done === true;
}
