import { quoted } from '../../../../src-engine/errors.ts';
import { type Cell, cellText } from '../../../shared/parse/cell.ts';
import type { Inference } from '../../../shared/parse/inference.ts';
import { decideDecimalMark, DECIMAL_MARKS, type DecimalMark, readFigure } from '../../../shared/parse/numbers.ts';
import type { Column } from '../columns/columns.ts';
import { isExportedCsv } from '../columns/own-export.ts';
import { cellsOf, columnsOfKind, type Reading } from '../reading.ts';

/** No rate, term or price reaches this, so that 5.375 among them cannot mean 5,375. */
export const LARGEST_SMALL_FIGURE = 1000;

const FLAG = '--decimal-mark point|comma';

/** The mark that the file's other figures show, if they agree. */
function markElsewhere(reading: Reading): Inference<DecimalMark> | undefined {
  const small = columnsOfKind(reading, 'percent', 'price', 'months').flatMap(([, column]) => [
    ...new Set(cellsOf(reading, column)),
  ]);
  const amounts = columnsOfKind(reading, 'money').flatMap(([, column]) => cellsOf(reading, column));
  const inferences = [decideDecimalMark(amounts), decideDecimalMark(small, LARGEST_SMALL_FIGURE)];
  return inferences.find(({ status }) => status === 'shown');
}

const USUAL_MARKS: Readonly<Record<string, DecimalMark>> = { ',': 'point', ';': 'comma' };
/** Our own CSV writes no thousands, no unit, and no zero as the third decimal. */
const AS_EXPORTED = /^-?\d+(?:[.,]\d\d[1-9])?$/;

/** Whether a column's amounts, such as 1,234, have three decimals as we exported them, and not thousands added since. */
function hasExportedDecimals(reading: Reading, column: Column, mark: DecimalMark, shown?: DecimalMark): boolean {
  return (
    isExportedCsv(reading.columns) &&
    mark === (shown ?? USUAL_MARKS[reading.delimiter ?? '']) &&
    cellsOf(reading, column).every((cell) => AS_EXPORTED.test(cellText(cell)))
  );
}

/**
 * The decimal mark of a column of amounts. Unless they are in thousands or millions, amounts have no third decimal: a
 * file whose other figures would make 250.000 two hundred and fifty contradicts itself, and the user is asked.
 */
export function amountMark(reading: Reading, column: Column, isScaled: boolean): DecimalMark {
  const { options, findings, delimiter } = reading;
  if (options.decimalMark) return options.decimalMark;
  const { status, choice, example, doubtful } = decideDecimalMark(cellsOf(reading, column));
  const say = (mark: DecimalMark, reason: string): DecimalMark => {
    if (mark === 'comma' || doubtful !== '')
      findings.say(`${quoted(column.label)} was read with a decimal ${mark}, ${reason}.`, FLAG);
    return mark;
  };
  if (status === 'moot') return choice;
  if (status === 'shown' || doubtful === '') return say(choice, `as ${quoted(example)} shows`);
  const grouping = doubtful.includes(',') ? 'point' : 'comma';
  const elsewhere = markElsewhere(reading);
  const decimal = grouping === 'point' ? 'comma' : 'point';
  if (status === 'unclear' && hasExportedDecimals(reading, column, decimal, elsewhere?.choice)) {
    return say(decimal, 'as Loanwright exports it');
  }
  if (status === 'mixed' && choice === grouping) return say(choice, `as most of ${quoted(column.label)} shows`);
  if (elsewhere && (isScaled || elsewhere.choice === grouping)) {
    return say(elsewhere.choice, `as ${quoted(elsewhere.example)} shows`);
  }
  const isDollars = column.sample.some((cell) => cellText(cell).includes('$'));
  if (!elsewhere && grouping === 'point' && (delimiter === ',' || isDollars)) {
    return say('point', `as is usual ${isDollars ? 'for dollars' : 'where commas separate the cells'}`);
  }
  findings.ask({
    text: `In ${quoted(column.label)}, the mark in ${quoted(doubtful)} could separate thousands or decimals.`,
    answers: DECIMAL_MARKS.map((decimalMark) => ({
      label: `Decimal ${decimalMark}: it is ${String(readFigure(doubtful, decimalMark)?.value)}`,
      options: { decimalMark },
    })),
  });
  return grouping;
}

/** In a column that uses both marks, 1.250 must not be read as one and a quarter just because most cells use a point. */
export function doubtfulAmounts(
  { options }: Reading,
  cells: readonly Cell[],
  mark: DecimalMark,
): (cell: Cell) => boolean {
  const other = mark === 'point' ? ',' : '.';
  const mayBeMixed = !options.decimalMark && cells.some((cell) => typeof cell === 'string' && cell.includes(other));
  if (!mayBeMixed || decideDecimalMark(cells).status !== 'mixed') return () => false;
  return (cell) => decideDecimalMark([cell]).status === 'unclear' && !cellText(cell).includes(other);
}
