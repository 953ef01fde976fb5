// Unused columns, judged by their words and their cells.
import { cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import type { Matching } from '../reading.ts';
import { type Role } from '../roles.ts';
import { guessedWords } from './abbreviations.ts';
import { type Column, unusedColumns } from './columns.ts';
import { isIdleWord } from './header-words.ts';
import { ELSEWHERE, type Evidence, saysNo, type Sign } from './signs.ts';
import { type Topic } from './topics.ts';

const MOST_TEXTS = 40;
/** A column with more different cells than this holds no codes. */
export const MOST_CODES = 12;

/** Words that do not change which term a header names. */
const NEUTRAL = new Set(
  `original current account number count period per term length total flag indicator code type class description text
  string is has status interest rate payment principal amount date effective on book net gross ledger actual end ending
  pay reporting variability scheduled fixed variable floating adjustable prepayment penalty terms schedule`.split(
    /\s+/,
  ),
);

const OTHER_DEBT = /\b(?:mezz\w*|subordinate\w*|junior|companion|second lien|lease|history)\b/;

/** An unused column, and the sign that it shows. */
export interface Suspect extends Evidence {
  readonly column: Column;
  readonly sign: Sign;
  /** Whether its header suggests the role, and whether it says nothing else. */
  readonly isNamed: boolean;
  readonly isPlain: boolean;
  readonly fits: boolean;
}

const textsOf = new WeakMap<Column, string[]>();

/** The one row that is repaid or floats may stand far down, so a column of few values is read to its end. */
function differentTexts(rows: readonly Row[], column: Column): string[] {
  const known = textsOf.get(column);
  if (known !== undefined) return known;
  const texts = new Set<string>();
  for (const { cells } of rows) {
    const text = cellText(cells[column.index]);
    if (!texts.has(text) && !isBlank(text) && texts.add(text).size === MOST_TEXTS) break;
  }
  textsOf.set(column, [...texts]);
  return [...texts];
}

function isNamedBy({ named, unless }: Sign, words: string): boolean {
  return named?.test(words) === true && !unless?.test(words);
}

/** Each unused column with each sign that its header or its first cells suggest. */
export function suspectsIn(matching: Matching, { signs }: Topic): Suspect[] {
  const { rows, matches } = matching;
  return unusedColumns(matching).flatMap((column) => {
    const words = guessedWords(column.heading).join(' ');
    if (ELSEWHERE.test(words) || OTHER_DEBT.test(words)) return [];
    const sample = { words, matches, texts: column.sample.map(cellText) };
    return signs.flatMap((sign) => {
      const isNamed = isNamedBy(sign, words);
      if (!isNamed && !((sign.telling ?? sign.hints) && sign.fits(sample))) return [];
      const evidence = { ...sample, texts: differentTexts(rows, column) };
      const others = words.replace(sign.named ?? '', ' ').split(' ');
      const isPlain = isNamed && others.every((word) => word === '' || NEUTRAL.has(word) || isIdleWord(word));
      // Most rows, and not most of the different cells, decide: a few odd cells reject only their own rows.
      return {
        ...evidence,
        column,
        sign,
        isNamed,
        isPlain,
        fits: sign.fits(evidence) || (!sign.hints && sign.fits(sample)),
      };
    });
  });
}

export function isSettled({ matches, options }: Matching, roles: readonly Role[]): boolean {
  return roles.some((role) => matches.has(role) || options.map?.[role] !== undefined);
}

export const unusualCell = ({ texts, sign: { usual = saysNo } }: Suspect): string | undefined =>
  texts.find((text) => !usual(text));
