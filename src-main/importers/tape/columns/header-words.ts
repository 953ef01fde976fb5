import { currencyOf } from '../../../shared/parse/currencies.ts';
import type { DateOrder } from '../../../shared/parse/dates.ts';
import { plainText } from '../../../shared/parse/words.ts';
import type { Unit } from '../options.ts';
import { type Role, ROLE_NAMES, roleNamed, ROLES } from '../roles.ts';
import { HEADER_NAMES, SPELLINGS } from './header-names.ts';

/** Units of time that a header may name, but that the user cannot choose. */
export type OddUnit = 'days' | 'weeks' | 'quarters';

export interface Meaning {
  readonly role: Role;
  /** Of two columns for one role, the lower rank wins. */
  readonly rank: number;
  readonly vague: boolean;
}

/** What a header says about its column. */
export interface Heading {
  readonly meanings: readonly Meaning[];
  /** `m` may be months or millions, so there can be several; the column's role picks. */
  readonly units: readonly (Unit | OddUnit)[];
  readonly currency: string | undefined;
  readonly dateOrder: DateOrder | undefined;
  /** Its words in full, in their order. */
  readonly words: string;
}

const wordSet = (words: string): Set<string> => new Set(words.split(' '));

const UNIT_WORDS: readonly (readonly [Unit | OddUnit, Set<string>])[] = [
  ['percent', wordSet('pct percent percentage prozent pourcentage')],
  ['bp', wordSet('bp bps')],
  ['fraction', wordSet('decimal fraction')],
  ['months', wordSet('months month mos mo mths mth mnths monate monaten mois m')],
  ['years', wordSet('years year yrs yr y jahre jahren ans annees')],
  ['days', wordSet('days tage tagen jours')],
  ['weeks', wordSet('weeks wks wochen semaines')],
  ['quarters', wordSet('quarters qtrs quartale trimestres')],
  ['cents', wordSet('cents pence centimes')],
  ['billions', wordSet('billions billion bn mrd milliarden milliards')],
  ['thousands', wordSet('000 000s thousands thousand k tsd tausend teur keur kusd milliers')],
  ['millions', wordSet('millions million m mm mn mio mln millionen meur musd')],
];
const FILLERS = wordSet('of the at in or and de du d des la le l en der pa');
/** Words that add nothing to a name, though a few names need them: "Loan date" is a start, and "Date" is not. */
const SUBJECTS = wordSet('loan mortgage facility contract note pret');
/** Words that change what a column holds, so that they count even in brackets. */
const QUALIFIERS =
  /\b(?:original|initial|current|remaining|outstanding|margin|spread|monthly|effective|next|last|cap|floor|per (?:month|quarter|period|day)|pm|p m|piti|escrow|lakhs?|crores?)\b/;
const DATE_PATTERN =
  /\b(?:(?:dd?|mm?|tt|jj|yy|yyyy|jjjj|aaaa)[-./]){1,2}(?:dd?|mm|yy|yyyy|jj|jjjj|aa|aaaa)\b|\b(?:yy|mm|dd){3,4}\b/i;

const IN_FULL = new Map(
  Object.entries(SPELLINGS).flatMap(([full, short]) =>
    short.split(' ').map((word) => [word, full.split(' ')] as const),
  ),
);

function keyOf(words: readonly string[]): string {
  // German headers spell an umlaut either way.
  const plain = words.filter((word) => !FILLERS.has(word)).map((word) => word.replace(/([aou])e/g, '$1'));
  return plain.sort().join(' ');
}

function spelledOut(name: string): string[][] {
  return name
    .split(' ')
    .reduce<string[][]>(
      (names, part) => names.flatMap((words) => part.split('/').map((word) => [...words, word])),
      [[]],
    );
}

function buildDictionary(): { meanings: Map<string, Meaning[]>; vocabulary: Set<string> } {
  const meanings = new Map<string, Meaning[]>();
  const vocabulary = new Set([...IN_FULL.keys(), ...SUBJECTS, 'of', 'months', 'years', 'pct', 'bps']);
  for (const role of ROLE_NAMES) {
    const names = HEADER_NAMES[role].split(/,\s+/);
    let rank = 0;
    for (const name of names) {
      for (const words of spelledOut(name.replace('?', ''))) {
        const key = keyOf(words.flatMap((word) => IN_FULL.get(word) ?? word));
        meanings.set(key, [...(meanings.get(key) ?? []), { role, rank: rank++, vague: name.startsWith('?') }]);
        for (const word of words) vocabulary.add(word);
      }
    }
  }
  return { meanings, vocabulary };
}

let built: ReturnType<typeof buildDictionary> | undefined;
const dictionary = (): ReturnType<typeof buildDictionary> => (built ??= buildDictionary());

/** Parts `origbal` into known words, the longest first; undefined if it cannot be done. */
function unglued(text: string): string[] | undefined {
  const { vocabulary } = dictionary();
  if (vocabulary.has(text)) return [text];
  for (let cut = text.length - 2; cut >= 2; cut--) {
    const rest = vocabulary.has(text.slice(0, cut)) ? unglued(text.slice(cut)) : undefined;
    if (rest) return [text.slice(0, cut), ...rest];
  }
  return undefined;
}

function wordsOf(text: string): string[] {
  const spaced = plainText(
    text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(\p{Lu}{2})(\p{Lu}\p{Ll}{2})/gu, '$1 $2'),
  )
    .replace(/\bp ?(?:&|and|\+) ?i\b|principal (?:&|and) interest/g, 'pi')
    .replace(/\b(s&p|i\/o|o\/s|p\. ?a|moody's)\b/g, (word) => word.replace(/\W/g, ''))
    .replace(/\b(lock|cut|pre)[- ](out|off|pay)/g, '$1$2')
    .replace(/#|\bn ?[°º]/g, ' number ')
    .replace(/%|per cent|per annum/g, (sign) => (sign === 'per annum' ? ' ' : ' pct '))
    .replace(/basis points?/g, 'bp')
    .replace(/\bt€/g, ' teur ');
  const words = spaced.match(/[a-z\d]+/g) ?? [];
  const known = (word: string): boolean => word.length < 5 || word.length > 30 || unitsOf(word).length > 0;
  return words
    .flatMap((word) => (known(word) ? word : (unglued(word) ?? word)))
    .flatMap((word) => IN_FULL.get(word) ?? word);
}

function unitsOf(word: string): (Unit | OddUnit)[] {
  return UNIT_WORDS.filter(([, words]) => words.has(word)).map(([unit]) => unit);
}

/** Words after which a letter or a number names something, as in "Series K". */
const LABELLED = 'series|class|tranche|fund|pool|form|schedule|tier|type|group|plan|deal|note|tape|grade';

/** The K of "Balance ($K)" or "Balance K" is a scale. That of "Series K Balance" or "401(k) Balance" is not. */
function isScaleOutOfPlace(text: string, words: readonly string[], at: number): boolean {
  const [before = '', word = '', after] = [words[at - 1], words[at], words[at + 1]];
  if (!/^(?:k|m|mm|mn|bn|000)$/.test(word)) return false;
  const isMarked = new RegExp(String.raw`[(\[\p{Sc}'] ?${word}\b|\b${word} ?[)\]\p{Sc}]`, 'iu').test(text);
  const isBesideCurrency = [before, after ?? ''].some((other) => currencyOf(other) !== undefined);
  if (word.length === 1 && new RegExp(String.raw`(?:${LABELLED})[ _-]*${word}\b|\d{3} ?\(${word}\)`, 'i').test(text))
    return true;
  return !isMarked && !isBesideCurrency && before !== 'in' && after !== undefined;
}

function lookUp(words: readonly string[]): readonly Meaning[] | undefined {
  const { meanings } = dictionary();
  const named = words.filter((word) => unitsOf(word).length === 0 && currencyOf(word) === undefined);
  const found = [words, named, named.filter((word) => !SUBJECTS.has(word))].flatMap(
    // Of two columns that match alike, the one that needs nothing left out is the better.
    (some, step) => meanings.get(keyOf(some))?.map((meaning) => ({ ...meaning, rank: meaning.rank + step / 4 })) ?? [],
  );
  return found.length > 0 ? found : undefined;
}

function dateOrderOf(pattern = ''): DateOrder | undefined {
  if (/^(?:d|tt|jj\W)/i.test(pattern)) return 'dmy';
  if (/^m+\W?d/i.test(pattern)) return 'mdy';
  return /^yy\W?mm\W?dd/i.test(pattern) ? 'ymd' : undefined;
}

export function readHeading(header: string): Heading {
  const short = header.slice(0, 120);
  const text = short
    .replace(DATE_PATTERN, ' ')
    .replace(/\by\/n\b/i, ' ')
    .replace(/_d$/, ' date');
  const words = wordsOf(text);
  const aside = wordsOf(text.match(/[([].*?[)\]]/g)?.join(' ') ?? '').join(' ');
  const found =
    lookUp(words) ?? (QUALIFIERS.test(aside) ? [] : (lookUp(wordsOf(text.replace(/[([].*?[)\]]/g, ' '))) ?? []));
  const units = words.flatMap((word, at) => (isScaleOutOfPlace(text, words, at) ? [] : unitsOf(word)));
  const own = roleNamed(text);
  const timed = units.includes('years') || units.includes('months');
  // "Prepayment penalty (months)" is a period, whatever its name alone would say.
  const meanings = timed && found.some(({ role }) => role === 'prepayment') ? lookUp(['penalty', 'period']) : found;
  const isOwnOnly = own !== undefined && !found.some(({ role }) => role === own) && ROLES[own].kind !== 'text';
  return {
    meanings: isOwnOnly ? [{ role: own, rank: 0, vague: false }] : (meanings ?? []),
    units,
    currency: [...(text.match(/\p{Sc}/gu) ?? []), ...words.map((word) => word.replace(/^[tkm](?=eur$|usd$)/, ''))]
      .map(currencyOf)
      .findLast((code) => code !== undefined),
    dateOrder: dateOrderOf(DATE_PATTERN.exec(short)?.[0]),
    words: words.join(' '),
  };
}

/** Whether a word adds nothing to a name: "of", "loan", a unit or a currency. */
export function isIdleWord(word: string): boolean {
  return FILLERS.has(word) || SUBJECTS.has(word) || unitsOf(word).length > 0 || currencyOf(word) !== undefined;
}

export function isKnownWord(word: string): boolean {
  return dictionary().vocabulary.has(word);
}

/** The roles that exactly these words name. */
export function meaningsOf(words: readonly string[]): readonly Meaning[] {
  return dictionary().meanings.get(keyOf(words)) ?? [];
}
