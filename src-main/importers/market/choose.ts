// Where a file holds several sets of figures, the user says which: none is taken for being the first.
import { InputError, quoted } from '../../../src-engine/errors.ts';
import { cellText } from '../../shared/parse/cell.ts';
import { plainText } from '../../shared/parse/words.ts';
import { columnLetters, type Row, type Sheet } from '../table/table.ts';
import { currencyIn, listed, wordsOf } from './file.ts';

/** The question which of several sheets to read. `what` is in the plural. */
export function whichSheet(sheets: readonly Sheet[], what: string): InputError {
  const names = sheets.map(({ name }) => name);
  return new InputError(`Several sheets hold ${what}: ${listed(names.map(quoted))}. Choose one.`, 'sheet', names);
}

/** What the one sheet holds, or undefined if none holds anything. */
export function onlySheet<Found extends { readonly sheet: Sheet }>(
  found: readonly Found[],
  what: string,
): Found | undefined {
  if (found.length > 1)
    throw whichSheet(
      found.map(({ sheet }) => sheet),
      what,
    );
  return found[0];
}

/** What the user has said that picks one of several series. */
export interface Wanted {
  readonly column?: string | undefined;
  readonly currency?: string | undefined;
}

/** The names that are `wanted`, or else that hold its words. */
export function namesLike(names: readonly string[], wanted: string): string[] {
  const same = names.filter((name) => plainText(name) === plainText(wanted));
  return same.length > 0 ? same : names.filter((name) => ` ${wordsOf(name)} `.includes(` ${wordsOf(wanted)} `));
}

/** The name that the user means, the only one, or the only one in the currency that they gave. */
export function chooseSeries(names: readonly string[], { column, currency }: Wanted): string {
  const inCurrency = names.filter((name) => currency !== undefined && currencyIn(wordsOf(name)) === currency);
  const [chosen, other] =
    column !== undefined ? namesLike(names, column) : inCurrency.length === 1 ? inCurrency : names;
  if (chosen !== undefined && other === undefined) return chosen;
  const cause =
    column === undefined
      ? 'It holds several sets of figures'
      : `${chosen === undefined ? 'None' : 'More than one'} of its sets of figures is named ${quoted(column)}`;
  throw new InputError(`${cause}. Choose one of ${listed(names.map(quoted))}.`, 'column', names);
}

/** Each column's header, with its letter where that alone would not tell it from the others. */
export function columnNames(header: Row | undefined, columns: readonly number[]): string[] {
  const texts = columns.map((at) => cellText(header?.cells[at]));
  return texts.map((text, at) => {
    const letters = columnLetters(columns[at] ?? 0);
    if (text === '') return `Column ${letters}`;
    return texts.indexOf(text) === texts.lastIndexOf(text) ? text : `${text} (column ${letters})`;
  });
}

export function namesColumn(header: Row | undefined, columns: readonly number[], name: string): boolean {
  return namesLike(columnNames(header, columns), name).length > 0 || columns.some((at) => columnLetters(at) === name);
}

export function namedColumn(header: Row | undefined, columns: readonly number[], wanted: Wanted): number {
  const names = columnNames(header, columns);
  const byLetter = columns.find((at) => columnLetters(at) === wanted.column && !names.includes(wanted.column));
  return byLetter ?? columns[names.indexOf(chooseSeries(names, wanted))] ?? 0;
}

/** Words in which two columns of the same figures may differ. */
const OTHER_FORM =
  /\b(pct|percent|decimal|fraction|bps?|in|cont\w*|cc|annual\w*|semi\w*|simple|comp\w*|bid|ask|offer|mid|last|close|today|current)\b|%/g;
/** Another day's figures, or those with a margin on top. */
const ASIDE =
  /\b(prior|prev\w*|yesterday|ago|last (day|week|month|quarter|year)|old|change|chg|high|low|open|customer|client|all in|total)\b/;

/**
 * Of columns whose headers all suit, the one to read. It is the first if the others hold the same figures in another form
 * or from another day, or say more than it does. Otherwise the user must choose.
 */
export function likeliestColumn(
  header: Row | undefined,
  columns: readonly number[],
  wanted: Wanted,
): number | undefined {
  const wordsAt = (at: number): string[] => wordsOf(header?.cells[at]).replace(OTHER_FORM, ' ').match(/\S+/g) ?? [];
  const current = columns.filter((at) => !ASIDE.test(wordsOf(header?.cells[at])));
  const [first, ...others] = current.length > 0 ? current : columns;
  if (first === undefined) return undefined;
  const isRepeated = (at: number): boolean => cellText(header?.cells[at]) === cellText(header?.cells[first]);
  const isPlainest = others.every(
    (at) => !isRepeated(at) && wordsAt(first).every((word) => wordsAt(at).includes(word)),
  );
  return isPlainest ? first : namedColumn(header, [first, ...others], wanted);
}

/** Says which column was read, where others hold figures too. */
export function otherColumnsNotice(header: Row | undefined, read: readonly number[], all: readonly number[]): string[] {
  const names = (columns: readonly number[]): string => listed(columnNames(header, columns).map(quoted));
  const others = all.filter((at) => !read.includes(at));
  return others.length === 0 ? [] : [`The figures were read from ${names(read)}, not from ${names(others)}.`];
}
