// Lists with a row for each figure, in which a column may say which of several series that figure belongs to.
import { groupBy } from '../../../src-engine/group-by.ts';
import { cellText } from '../../shared/parse/cell.ts';
import { nameKey, plainText } from '../../shared/parse/words.ts';
import { isBlank, type Row } from '../table/table.ts';
import { chooseSeries, namesColumn, type Wanted } from './choose.ts';
import { isDate } from './dated-rows.ts';
import { isFigure } from './figures.ts';
import { listed, wordsOf } from './file.ts';

/** Values that differ under these headers are different series, even where their tenors do not meet. */
const ALWAYS_SERIES = /^(currency|ccy|country( code)?|series|ref area)$/;

export interface LongForm {
  readonly header: Row | undefined;
  /** The rows with figures. */
  readonly rows: readonly Row[];
  /** The columns that place a figure within its series, such as its date and its tenor. */
  readonly keys: readonly (number | undefined)[];
  readonly figures: readonly number[];
  /** Other columns that name no series. */
  readonly others?: readonly (number | undefined)[];
  /** Whether rows of several countries belong together unless they conflict, as borrowers do. */
  readonly isOneList?: boolean;
}

export interface Series {
  /** Its name, with what its other columns of words say in all of its rows. */
  readonly words: string;
  /** Undefined where the list holds no other series. */
  readonly name: string | undefined;
  readonly has: (row: Row) => boolean;
}

const textAt = ({ cells }: Row, columns: readonly (number | undefined)[]): string =>
  columns
    .map((at) => cellText(cells[at ?? -1]))
    .join(' ')
    .trim();

const seriesKey = (name: string): string => nameKey(plainText(name));

/** The different texts by their plain form, so that "Sweden" and "SWEDEN" are one. */
const spellingsOf = (texts: readonly string[]): Map<string, string[]> => groupBy(new Set(texts), seriesKey);

/** Whether two rows that agree in these columns hold different figures. */
function conflicts({ rows, keys, figures }: LongForm, columns: readonly number[]): boolean {
  const seen = new Map<string, string>();
  return rows.some((row) => {
    const [key, figure] = [textAt(row, [...keys, ...columns]), textAt(row, figures)];
    const earlier = seen.get(key) ?? figure;
    seen.set(key, figure);
    return earlier !== figure;
  });
}

/** The series that the user wants, or the only one. */
export function seriesOf(list: LongForm, wanted: Wanted): Series {
  const { header, rows, keys, figures, others = [], isOneList } = list;
  const [first] = rows;
  const valuesAt = (at: number, some = rows): number => spellingsOf(some.map(({ cells }) => cellText(cells[at]))).size;
  const worded = [...(first?.cells.entries() ?? [])].flatMap(([at, cell]) =>
    [...keys, ...figures, ...others].includes(at) || isBlank(cell) || isFigure(cell) || isDate(cell) ? [] : at,
  );
  const varying = worded.filter((at) => valuesAt(at) > 1);
  const always = varying.filter((at) => !isOneList && ALWAYS_SERIES.test(wordsOf(header?.cells[at])));
  // A ticker or a description differs in every row of a list, but a country may too in a history with one date.
  const parting = varying.filter((at) => figures.length > 2 || valuesAt(at) < rows.length);
  const columns =
    [always, ...parting.map((at) => [...new Set([...always, at])]), parting].find((some) => !conflicts(list, some)) ??
    always;
  const spellings = spellingsOf(rows.map((row) => textAt(row, columns)));
  const names = [...spellings.values()].map(([spelling = '']) => spelling);
  const all =
    columns.length > 0 || first === undefined ? names : [textAt(first, worded) || textAt(header ?? first, figures)];
  const name = columns.length > 0 || wanted.column !== undefined ? chooseSeries(all, wanted) : undefined;
  const own = new Set(spellings.get(seriesKey(name ?? '')));
  const has = (row: Row): boolean => columns.length === 0 || own.has(textAt(row, columns));
  const ownRows = rows.filter(has);
  const constant = worded.filter((at) => valuesAt(at, ownRows) === 1);
  return {
    words: wordsOf(ownRows[0] && textAt(ownRows[0], constant)),
    name: columns.length > 0 ? name : undefined,
    has,
  };
}

export function seriesNotice(name: string | undefined): string[] {
  return name === undefined ? [] : [`Of the file’s series, “${name}” was read.`];
}

/** What the user names is one of the `numeric` columns, unless only the words in some row hold that name. */
export function splitWanted(
  header: Row | undefined,
  rows: readonly Row[],
  numeric: readonly number[],
  wanted: Wanted,
): { ofColumns: Wanted; ofSeries: Wanted } {
  const { column, currency } = wanted;
  const isInRows = (name: string): boolean => {
    const [word = ''] = wordsOf(name).split(' ');
    return (
      numeric.length === 1 ||
      rows.some(({ cells }) =>
        wordsOf(...cells)
          .split(' ')
          .includes(word),
      )
    );
  };
  const isSeries = column !== undefined && !namesColumn(header, numeric, column) && isInRows(column);
  return isSeries ? { ofColumns: { currency }, ofSeries: wanted } : { ofColumns: wanted, ofSeries: { currency } };
}

/** Names the rows that are left out for want of a figure. A row with one cell is a note. */
export function blankRowsNotice(rows: readonly Row[], column: number): string[] {
  const blank = rows.filter(({ cells }) => isBlank(cells[column]) && cells.filter((cell) => !isBlank(cell)).length > 1);
  return blank.length === 0
    ? []
    : [`There is no figure in ${blank.length > 1 ? 'rows' : 'row'} ${listed(blank.map(({ row }) => String(row)))}.`];
}
