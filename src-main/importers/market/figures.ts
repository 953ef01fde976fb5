import { InputError, quoted } from '../../../src-engine/errors.ts';
import { type Cell, cellText } from '../../shared/parse/cell.ts';
import {
  decideDecimalMark,
  type DecimalMark,
  type Figure,
  readFigure,
  toFraction,
} from '../../shared/parse/numbers.ts';
import type { Row } from '../table/table.ts';
import { choiceIn } from './file.ts';
import type { Unit } from './options.ts';

/** A cell that must hold a figure, and what a message calls it, such as "the 5Y rate". */
export interface Entry {
  readonly cell: Cell | undefined;
  readonly what: string;
}

export interface Fractions {
  readonly values: readonly number[];
  /** How bare numbers were read, such as "in percent". */
  readonly reading: string;
}

const UNIT_SIGNS = { percent: '%', bp: 'bp', fraction: 'fraction' } as const;
const UNIT_WORDS = { percent: 'in percent', bp: 'in basis points', fraction: 'as fractions' };

export function isFigure(cell: Cell | undefined): boolean {
  const unit = (readFigure(cell, 'point') ?? readFigure(cell, 'comma'))?.unit;
  return unit === '' || unit === '%' || unit === 'bp';
}

/** The columns in which some row has a figure, but for those that are `taken`. */
export function figureColumns(rows: readonly Row[], ...taken: (number | undefined)[]): number[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return Array.from({ length: width }, (_, at) => at).filter(
    (at) => !taken.includes(at) && rows.some(({ cells }) => isFigure(cells[at])),
  );
}

/** The unit that a header or title names. */
export function unitIn(words: string): Unit | undefined {
  return choiceIn<Unit>(words, [
    ['bp', /\b(bps?|bpv|basis points?)\b/],
    ['percent', /%|\b(pct|percent|per cent|prozent)\b/],
    ['fraction', /\b(fractions?|decimal)\b/],
  ]);
}

function decimalMark(cells: readonly (Cell | undefined)[]): DecimalMark {
  // Beside whole hundreds, which are basis points, 1,250 is over a thousand. Anywhere else it is a rate.
  const hundreds = cells.some((cell) => /^\d{3}$/.test(cellText(cell)));
  const { status, choice, example, counterexample } = decideDecimalMark(cells, hundreds ? Infinity : 1000);
  if (status === 'mixed') {
    throw new InputError(`The figures ${quoted(example)} and ${quoted(counterexample)} use different decimal marks.`);
  }
  return status === 'unclear' ? (example.includes(',') ? 'point' : 'comma') : choice;
}

export function readFigures(entries: readonly Entry[]): Figure[] {
  const mark = decimalMark(entries.map(({ cell }) => cell));
  return entries.map(({ cell, what }) => {
    const figure = readFigure(cell, mark);
    if (figure !== undefined && isFigure(cell)) return figure;
    const text = cellText(cell);
    throw new InputError(`${what} is ${text === '' ? 'missing' : `${quoted(text)}, which is not a number`}.`);
  });
}

/** Reads the entries as fractions. `unitOf` gets the sizes of the bare numbers, rising, and is asked only if there are any. */
export function readFractions(entries: readonly Entry[], unitOf: (sizes: readonly number[]) => Unit): Fractions {
  const figures = readFigures(entries);
  const sizes = figures.flatMap(({ value, unit }) => (unit === '' ? [Math.abs(value)] : [])).sort((a, b) => a - b);
  const unit = sizes.length > 0 ? unitOf(sizes) : figures[0]?.unit === 'bp' ? 'bp' : 'percent';
  return { values: figures.map((figure) => toFraction(figure, UNIT_SIGNS[unit]) ?? NaN), reading: UNIT_WORDS[unit] };
}

export function largest(sizes: readonly number[]): number {
  return sizes.at(-1) ?? 0;
}

export function median(sizes: readonly number[]): number {
  return sizes[sizes.length >> 1] ?? 0;
}

/** For a share of a whole, which cannot pass 1. */
export function shareUnit(sizes: readonly number[]): Unit {
  return largest(sizes) > 1 ? 'percent' : 'fraction';
}

/** Each item with the figure that was read for it. */
export function withValues<Item>(items: readonly Item[], values: readonly number[]): (Item & { value: number })[] {
  return items.map((item, index) => ({ ...item, value: values[index] ?? NaN }));
}
