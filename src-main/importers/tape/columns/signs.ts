// What shows that a column, under a header that no list has, holds a term for which a default would otherwise be used.
import { MOST_MONTHS } from '../../../../src-engine/loans/field-types.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { isDate } from '../../../shared/parse/dates.ts';
import { readStatus } from '../../../shared/parse/statuses.ts';
import { readTimeUnit } from '../../../shared/parse/units.ts';
import { readFlag } from '../../../shared/parse/words.ts';
import { meansInterestOnly, readRateType } from '../cells/choices.ts';
import { type Role } from '../roles.ts';
import { anyFigure, type Matches } from './columns.ts';

/** What is known of a column that is not used. */
export interface Evidence {
  /** Of its header, with abbreviations guessed. */
  readonly words: string;
  /** Its first different cells. */
  readonly texts: readonly string[];
  readonly matches: Matches;
}

export interface Sign {
  readonly role: Role;
  /** The words of a header that suggest the role, and those that then rule it out. */
  readonly named?: RegExp;
  readonly unless?: RegExp;
  /** Whether the cells could be the role's. */
  readonly fits: (evidence: Evidence) => boolean;
  /** A cell that the default gets right. Without this, it is one that says no. */
  readonly usual?: (text: string) => boolean;
  /** Whether the cells can only be the role's, so that the header does not matter. */
  readonly telling?: (texts: readonly string[]) => boolean;
  /** Whether the cells raise a doubt under any header. */
  readonly hints?: (texts: readonly string[]) => boolean;
  /** Whether cells that do not fit may be the bank's own codes. */
  readonly mayBeCodes?: true;
  /**
   * What follows where the header and the cells agree. `sure`: it is taken if the header has no other weighty word, and
   * otherwise must be asked about. `likely`: the same, with a doubt in place of the question. Without it, a doubt.
   */
  readonly trust?: 'sure' | 'likely';
}

/** Headers whose cells look like a loan's terms but are something else's, or were its terms once. */
export const ELSEWHERE =
  /reset|repric|review|compound|report(?!ing period)|statement|financial|covenant|collateral|guarant|escrow|insur|tax|fee|income|\brent|hedge|swap|prior|previous|country|sovereign/;

export const most =
  (fits: (text: string) => unknown) =>
  ({ texts }: Evidence): boolean =>
    texts.filter((text) => fits(text)).length >= 0.8 * texts.length;

export const some =
  (pattern: RegExp) =>
  (texts: readonly string[]): boolean =>
    texts.some((text) => pattern.test(text));

export const sizeOf = (text: string): number => anyFigure(text)?.value ?? NaN;
export const saysNo = (text: string): boolean => readFlag(text) === false || sizeOf(text) === 0 || /^none$/i.test(text);
export const areFlags = most((text) => readFlag(text) !== undefined);
export const areDates = most((text) => isDate(text) || saysNo(text));
export const areMarks = (evidence: Evidence): boolean => areFlags(evidence) || areDates(evidence);
export const areCounts = most((text) => {
  const { value = NaN, unit = '' } = anyFigure(text) ?? {};
  const isCount = Number.isInteger(value) && value >= 0 && value <= MOST_MONTHS;
  return (isCount && (unit === '' || readTimeUnit(unit) !== undefined)) || saysNo(text) || meansInterestOnly(text);
});

/** A balance is an amount of about the size of the amount lent, or less. */
export function areBalances(evidence: Evidence): boolean {
  const lent = evidence.matches.get('principal')?.sample.map(cellText) ?? [];
  const share = Math.max(...evidence.texts.map(sizeOf).filter(Boolean)) / Math.max(...lent.map(sizeOf).filter(Boolean));
  return most((text) => sizeOf(text) >= 0)(evidence) && share > 0.1 && share < 1.5;
}

/** A column of nothing but A or V could be any code. */
export function areRateTypes(evidence: Evidence): boolean {
  const { words, texts } = evidence;
  const isClear =
    /variable|floating|adjustable/.test(words) || texts.some((text) => text.length > 1 || /f/i.test(text));
  return isClear && most(readRateType)(evidence);
}

/** A bank's own statuses may stand among the usual ones. */
export const areStatuses = ({ texts }: Evidence): boolean => texts.filter(readStatus).length >= texts.length / 2;

/** "Closed" or "sold" may be said of a deal or a property, and a code of two letters of anything. */
export const tellOfEndedLoans = some(
  /(?:^|[^a-z])(?:fully[ _]paid|paid[ _-]?(?:off|in[ _]full)|p ?i ?f|repaid|charged?[ _-]?off|chgoff|writ\w*[ _-]?off|defaulted|foreclosed|matured|liquidated)(?:$|[^a-z])/i,
);
