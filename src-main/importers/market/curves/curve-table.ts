import type { Day } from '../../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../../src-engine/errors.ts';
import type { FixedLeg } from '../../../../src-engine/market/conventions.ts';
import type { Row, Sheet } from '../../table/table.ts';
import { largest, unitIn } from '../figures.ts';
import { choiceIn, type NamedSource } from '../file.ts';
import type { CurveKind, Reading, Unit } from '../options.ts';
import type { Publisher } from './curve-publishers.ts';

/** A sheet of a file, or that sheet on its side, with what the user has said of it. */
export interface CurveSheet {
  readonly file: NamedSource;
  readonly sheet: Sheet;
  readonly rows: readonly Row[];
  readonly reading: Reading;
  /** Whether to look for tenors inside longer texts and under any header, once the plain layouts have failed. */
  readonly isLoose: boolean;
}

export interface CurveQuote {
  /** A tenor, or a date. */
  readonly tenor: string;
  /** A rate as a fraction, or a discount factor. */
  readonly value: number;
  /** Of a FRA or a forward swap. */
  readonly start?: Day | undefined;
  /** Whether its row calls it a deposit or a FRA, which pay simple interest at their end. */
  readonly isMoneyMarket?: boolean;
  /** What its row says of a swap's fixed side. */
  readonly leg?: Partial<FixedLeg>;
}

export interface Quotes {
  readonly quotes: readonly CurveQuote[];
  /** How the figures were read, such as "in percent". */
  readonly reading: string;
  readonly notices: readonly string[];
  /** Of quotes that may be wrong. */
  readonly warnings?: readonly string[];
}

/** One sheet of curve quotes, whatever its layout. */
export interface CurveTable {
  /** The file's. */
  readonly name: string;
  readonly publisher: Publisher | undefined;
  readonly kind: CurveKind | undefined;
  readonly currency: string | undefined;
  /** Its header, titles and name. */
  readonly words: string;
  /** The dates that it has figures for; undefined if it is one undated list. */
  readonly dates: readonly Day[] | undefined;
  /** A date in its title or name. */
  readonly labelDate: Day | undefined;
  readonly tenorCount: number;
  /** Those that hold whatever the date. */
  readonly notices?: readonly string[];
  quotesOn(date: Day): Quotes;
}

/** Two quotes that differ by no more than this are one. */
export const SAME_QUOTE = 1e-6;

const PAR_KINDS: readonly (readonly [CurveKind, RegExp])[] = [
  ['ois', /\b(ois|sofr|estr|ester|sonia|saron|tonar?|eonia|corra|fed funds)\b|€str/],
  ['swap', /\b(swaps?|irs|euribor|libor|fixed (frequency|day ?count))\b/],
  ['treasury', /\b(ust|cmt|treasury (par|rates|yields?))\b/],
];

export const ZERO_WORDS = /\b(zeros?|zc(\d+yr?)?|spot|nullkupon)\b/;
export const DISCOUNT_WORDS = /\b(discount ?factors?|dfs?|diskontfaktor)\b|^discounts?$/;

export function parKindIn(words: string): CurveKind | undefined {
  return choiceIn(words, PAR_KINDS);
}

/** Zero rates of a SOFR curve are zero rates, so those words come first. */
export function curveKindIn(words: string): CurveKind | undefined {
  return choiceIn<CurveKind>(words, [['zero', ZERO_WORDS], ['discount', DISCOUNT_WORDS], ...PAR_KINDS]);
}

/** No curve stays within 0.15% of zero from end to end, and few pass 30%; in between, it could be either. */
export function rateUnit(kind: CurveKind | undefined, words: string, sizes: readonly number[]): Unit {
  const top = largest(sizes);
  if (kind === 'discount') return top > 50 ? 'percent' : 'fraction';
  const named = unitIn(words);
  if (named !== undefined) return named;
  if (top < 0.15) return 'fraction';
  if (top >= 0.3 && top <= 100) return 'percent';
  throw new InputError(`The largest rate is ${top}, which does not show their unit: say what it is.`, 'curveUnit');
}
