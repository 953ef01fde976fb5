import { quoted } from '../../../../src-engine/errors.ts';
import { MOST_MONTHS } from '../../../../src-engine/loans/field-types.ts';
import { FREQUENCIES } from '../../../../src-engine/loans/fields.ts';
import { type Frequency, PERIOD_MONTHS } from '../../../../src-engine/loans/loan.ts';
import { type Cell, cellText, significant } from '../../../shared/parse/cell.ts';
import { decideDecimalMark, type Figure, readFigure, toFraction } from '../../../shared/parse/numbers.ts';
import { amountUnit, plainRate, plainTime, readTimeUnit, toWholeMonths } from '../../../shared/parse/units.ts';
import { plainText } from '../../../shared/parse/words.ts';
import { anyFigure, type Column } from '../columns/columns.ts';
import { cellsOf, type Reading } from '../reading.ts';
import type { Role } from '../roles.ts';
import { meansInterestOnly, readFrequency, readResetWords } from './choices.ts';
import { amountMark, doubtfulAmounts, LARGEST_SMALL_FIGURE } from './decimal-marks.ts';
import { frequencyUnit, moneyUnit, monthsUnit, type PercentUnit, percentUnit, type Span } from './units.ts';

/** Gives undefined for a cell that it cannot read. */
export type CellReader<Value> = (cell: Cell) => Value | undefined;

/** A rate, term or price, which shows its own decimal mark by its size. */
export function smallFigure(cell: Cell): Figure | undefined {
  return readFigure(cell, decideDecimalMark([cell], LARGEST_SMALL_FIGURE).choice);
}

function smallFigures(reading: Reading, column: Column): Figure[] {
  const known = new Map<Cell, Figure | undefined>();
  return cellsOf(reading, column).flatMap((cell) => {
    if (!known.has(cell)) known.set(cell, smallFigure(cell));
    return known.get(cell) ?? [];
  });
}

export function percentReader(reading: Reading, role: Role, column: Column): CellReader<number> {
  const rate = reading.matches.get('rate');
  const ratesUnit = (): PercentUnit | undefined => {
    const figures = rate ? smallFigures(reading, rate) : [];
    return rate && figures.length > 0 ? percentUnit(reading, 'rate', rate, figures) : undefined;
  };
  const unit = percentUnit(reading, role, column, smallFigures(reading, column), ratesUnit);
  return (cell) => {
    if (typeof cell === 'object' && cell.kind === 'percent') return cell.value;
    const figure = smallFigure(typeof cell === 'string' ? plainRate(cell) : cell);
    return figure && toFraction(figure, unit === 'percent' ? '%' : unit);
  };
}

export function monthsReader(reading: Reading, role: Role, column: Column, span: Span): CellReader<number> {
  const unit = monthsUnit(reading, role, column, smallFigures(reading, column), span);
  return (cell) => {
    const text = plainText(cellText(cell));
    const inWords = role === 'resetMonths' ? readResetWords(text) : undefined;
    if (inWords !== undefined) return inWords;
    if (role !== 'termMonths' && /^(?:none|no|n|keine?|aucune?)$/.test(text)) return 0;
    if (meansInterestOnly(text) || /^full(?: term)?$/.test(text)) {
      return role === 'amortizationMonths' && !text.startsWith('full')
        ? 0
        : role === 'interestOnlyMonths'
          ? MOST_MONTHS
          : undefined;
    }
    const figure = smallFigure(typeof cell === 'string' ? plainTime(cell) : cell);
    if (figure === undefined) return undefined;
    if (figure.unit === '' && unit === 'days')
      return Math.round(figure.value / (figure.value % 30 === 0 ? 30 : 365.25 / 12));
    if (figure.unit === '' && unit === 'weeks') return Math.round((figure.value * 12) / 52);
    const count =
      figure.value * (figure.unit === '' && unit === 'quarters' ? 3 : (readTimeUnit(figure.unit || unit) ?? NaN));
    return toWholeMonths(count);
  };
}

export function frequencyReader(reading: Reading, column: Column): CellReader<Frequency> {
  const unit = frequencyUnit(reading, column, smallFigures(reading, column));
  return (cell) => {
    const count = Number(cellText(cell));
    const months = unit === 'months' ? count : 12 / count;
    return readFrequency(cellText(cell)) ?? FREQUENCIES.find((frequency) => PERIOD_MONTHS[frequency] === months);
  };
}

const SCALES = { ones: 1, thousands: 1e3, millions: 1e6, billions: 1e9, cents: 0.01 };
/** How Excel's accounting format shows nothing. */
const ACCOUNTING_ZERO = /^\p{Sc}\s*-$|^-\s*\p{Sc}$/u;

/** The currency that an amount's own sign or code names. */
export function amountCurrency(cell: Cell | undefined): string | undefined {
  const unit = typeof cell === 'string' && /[^\d.,]/.test(cell) ? anyFigure(cell)?.unit : undefined;
  return unit ? amountUnit(unit)?.currency : undefined;
}

const LONE_M = /(?:^| )m(?: |$)/;

/** What the M of 250M multiplies by. Beside MM for millions, it is the American banker's thousand. */
function meaningOfM({ findings }: Reading, { label }: Column, cells: readonly Cell[]): number {
  const example = cells.find((cell) => typeof cell === 'string' && /\d ?m\b/i.test(cell));
  if (example === undefined) return SCALES.millions;
  const unit = cells.some((cell) => /\d ?mm\b/i.test(cellText(cell))) ? 'thousands' : 'millions';
  findings.say(`In ${quoted(label)}, the M of ${quoted(example)} was read as ${unit}.`);
  return SCALES[unit];
}

export function moneyReader(reading: Reading, role: Role, column: Column): CellReader<number> {
  const scale = SCALES[moneyUnit(reading, role, column)];
  const mark = amountMark(
    reading,
    column,
    scale > 1 || column.sample.some((cell) => /\d\s?[km]/i.test(cellText(cell))),
  );
  const cells = cellsOf(reading, column);
  const signOf = (cell: Cell): number => Math.sign(readFigure(cell, mark)?.value ?? 0);
  const isLedger = !cells.some((cell) => signOf(cell) > 0) && cells.filter((cell) => signOf(cell) < 0).length > 1;
  if (isLedger)
    reading.findings.say(`All of ${quoted(column.label)} is negative, as in a ledger, so the sign was dropped.`);
  const isDoubtful = doubtfulAmounts(reading, cells, mark);
  const millions = meaningOfM(reading, column, cells);
  return (cell) => {
    const figure = isDoubtful(cell) ? undefined : readFigure(cell, mark);
    if (figure === undefined) return ACCOUNTING_ZERO.test(cellText(cell)) ? 0 : undefined;
    const unit = figure.unit === '' ? {} : amountUnit(figure.unit);
    const size = isLedger ? Math.abs(figure.value) : figure.value;
    const factor = LONE_M.test(figure.unit) ? millions : (unit?.scale ?? scale);
    return unit && (factor === 1 ? size : significant(size * factor));
  };
}
