// An index's key is its family and its tenor, such as SOFR1M. Tapes write the same in many ways.
import { monthsAsTenor } from '../dates/tenor.ts';

/** Each family with the words that name it. The first that fits wins. */
const FAMILIES = (
  [
    ['SOFR', 'sofr'],
    ['PRIME', 'prime|^wsj$|^p$'],
    ['FHLB', 'fhlb|federal home loan'],
    ['CMT', 'cmt|constant maturity|treasury|treas\\b|\\bust\\b|\\btsy\\b|\\btcm\\b|\\bt (?:bill|note)'],
    ['FEDFUNDS', 'fed(?:eral)? ?funds|\\beffr\\b'],
    ['EURIBOR', 'euribor'],
    ['ESTR', '\\beste?r\\b|€ ?str|euro short term rate'],
    ['SONIA', 'sonia'],
    ['BANKRATE', '\\bboe\\b|bank of england|^bank ?rate$'],
    ['SARON', 'saron'],
    ['CORRA', 'corra'],
    ['BBSW', 'bbsw'],
    ['LIBOR', 'libor'],
  ] as const
).map(([family, words]) => [family, new RegExp(words)] as const);

export type IndexFamily = (typeof FAMILIES)[number][0];

const NUMBERS = new Map(Object.entries({ one: 1, two: 2, three: 3, five: 5, six: 6, seven: 7, ten: 10, twelve: 12 }));
const TENOR =
  /\b(\d+|one|two|three|five|six|seven|ten|twelve) (?:(d|days?)|(m|mos?|mths?|months?|monats?|mois)|y|yrs?|years?)\b/;
/** Words that change nothing. With any other, such as the 2 of "Prime + 2" or "cost of funds", the index is not known. */
const IDLE =
  /^(?:term|cme|ice|usd|eur|gbp|chf|cad|aud|us|u|s|wsj|wall|st|street|journal|ny|nyc|daily|simple|compounded|overnight|in|arrears|average|avg|weekly|effective|rate|index|yield|base|bank|advance|securities|constant|maturity|treasury|cmt|the)$/;

export interface IndexName {
  readonly family: IndexFamily;
  /** Undefined where the name has no tenor. */
  readonly months: number | undefined;
  /** Whether it says "term", and so is no overnight rate. */
  readonly isTerm: boolean;
}

/** Reads a name such as `1M Term SOFR` or `1-Year CMT`; undefined if it is of no known family. */
export function readIndexName(name: string): IndexName | undefined {
  const text = name
    .toLowerCase()
    .replace(/(?<=[a-z])(?=\d)|(?<=\d)(?=[a-z])|[-_.,()/\s]+/g, ' ')
    .replace(/\b(\d+ [my]|[ty])(?=sofr|cmt|libor|euribor)/, (_, lead: string) => (lead === 't' ? 'term ' : `${lead} `))
    .trim();
  const [family, words] = FAMILIES.find(([, pattern]) => pattern.test(text)) ?? [];
  if (family === undefined || words === undefined) return undefined;
  const [tenor = '', count = '', inDays, inMonths] = TENOR.exec(text) ?? [];
  const others = text.replace(tenor, ' ').replace(words, ' ').split(' ');
  if (!others.every((word) => word === '' || IDLE.test(word))) return undefined;
  const size = NUMBERS.get(count) ?? Number(count);
  const months = Math.round(inDays ? size / 30 : inMonths ? size : 12 * size);
  return { family, months: months || undefined, isTerm: others.includes('term') };
}

/** Money-market rates count their first year in months, as in EURIBOR12M, and bond yields in years. */
export function indexKey({ family, months }: Pick<IndexName, 'family' | 'months'>): string {
  if (months === undefined || family === 'PRIME') return family;
  return family + (months === 12 && family !== 'CMT' && family !== 'FHLB' ? '12M' : monthsAsTenor(months));
}
