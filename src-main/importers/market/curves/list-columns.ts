// Which of a list's columns hold the curve, and what kind of figure that is.
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import type { Row } from '../../table/table.ts';
import { columnNames, likeliestColumn, namedColumn, type Wanted } from '../choose.ts';
import { columnsNamed, listed, namesCountry, wordsOf } from '../file.ts';
import type { CurveKind } from '../options.ts';
import { curveKindIn, DISCOUNT_WORDS, parKindIn, ZERO_WORDS } from './curve-table.ts';

const NOT_PAR_WORDS =
  /\b(zeros?|zc|spot|discount|dfs?|forward|fwd|shift(ed)?|change|chg|spread|bid|ask|offer|last (day|week|month|quarter|year))\b/;
export const RATE_WORDS = /\b(rates?|yields?|value|zins(satz)?)\b/;

export interface CurveColumns {
  /** A bid and an ask are two. */
  readonly columns: readonly number[];
  /** Undefined unless the user, the headers or `words` say. */
  readonly kind: CurveKind | undefined;
  /** Whether it is one of several curves side by side, so that the other headers say nothing of it. */
  readonly isChosen: boolean;
}

/** `numeric` are the columns with figures, and `words` those of the header, the titles and the file's name. */
export function curveColumns(
  header: Row | undefined,
  numeric: readonly number[],
  words: string,
  wanted: Wanted,
  stated: CurveKind | undefined,
): CurveColumns {
  const chosen = (column: number): CurveColumns => ({
    columns: [column],
    kind: stated ?? curveKindIn(wordsOf(header?.cells[column])),
    isChosen: true,
  });
  if (wanted.column !== undefined) return chosen(namedColumn(header, numeric, wanted));
  const named = (pattern: RegExp, among = numeric): number[] => columnsNamed(header, pattern, among);
  const par = numeric.filter((at) => !NOT_PAR_WORDS.test(wordsOf(header?.cells[at])));
  const [bids, asks] = [named(/\b(bid|geld)\b/), named(/\b(ask|offer|brief)\b/)];
  const sides = bids.length > 0 && asks.length > 0 ? [...bids, ...asks] : [];
  const [zero, discount] = [named(ZERO_WORDS), named(DISCOUNT_WORDS)];
  const first = (...choices: (readonly number[])[]): readonly number[] =>
    choices.find(({ length }) => length > 0) ?? [];
  const quote = first(
    named(/\bmid\b/, par),
    sides,
    named(/\b(par|market|quote|last|swap|ois)\b/, par),
    named(RATE_WORDS, par),
    numeric.length === 1 && zero.length + discount.length === 0 ? numeric : [],
  );
  const ownKind = zero.length > 0 ? 'zero' : discount.length > 0 ? 'discount' : undefined;
  const kind =
    stated ??
    (ownKind === undefined ? curveKindIn(words) : ((quote.length > 0 ? parKindIn(words) : undefined) ?? ownKind));
  const likely = first(kind === 'zero' ? zero : kind === 'discount' ? discount : [], quote);
  if (likely === sides && sides.length === 2) return { columns: sides, kind, isChosen: false };
  // One country's header may say for all of them what the figures are.
  const countries = numeric.filter(
    (at) => (likely.includes(at) || par.includes(at)) && namesCountry(wordsOf(header?.cells[at])),
  );
  if (likely.length === 1 && countries.length > 1 && countries.some((at) => likely.includes(at))) {
    return { columns: [namedColumn(header, countries, wanted)], kind, isChosen: true };
  }
  const column = likeliestColumn(header, likely, wanted);
  if (column !== undefined) {
    return likely.length > 1 && column !== likely[0]
      ? chosen(column)
      : { columns: [column], kind, isChosen: likely.length > 1 };
  }
  if (stated !== undefined && ownKind !== undefined) {
    const names = columnNames(header, numeric).map(quoted);
    throw new InputError(`It has no column of ${stated} quotes, only ${listed(names)}.`, 'curveKind');
  }
  return chosen(namedColumn(header, numeric, wanted));
}
