// What may stand beside a number, in a tape's cell or in a form's field.
import { currencyOf } from './currencies.ts';
import { plainText, vocabulary } from './words.ts';

/** The months in a unit of time. */
export const readTimeUnit = vocabulary([
  [1, 'm|mos?|mths?|mnths?|mon|months?|monate?|mois'],
  [12, 'y|yrs?|years?|j|jahre?|ans?|annees?'],
]);

const readScale = vocabulary([
  [1e3, 'k|tsd|thousand'],
  [1e6, 'm|mm|mn|mio|million|millions'],
  [1e9, 'bn|mrd|billion|billions'],
]);

/** The currency and scale that stand beside an amount; undefined if anything else does. */
export function amountUnit(unit: string): { currency?: string; scale?: number } | undefined {
  const found: { currency?: string; scale?: number } = {};
  for (const word of unit.split(' ')) {
    const [currency, scale] = [currencyOf(word), readScale(word)];
    if (currency !== undefined) found.currency = currency;
    else if (scale !== undefined && /^[a-z.]+$/.test(word)) found.scale = scale;
    else return undefined;
  }
  return found;
}

/** A length of time with its words tidied: `7y 6m` becomes `90 months`, and `10-year` becomes `10 year`. */
export function plainTime(text: string): string {
  const plain = plainText(text);
  const [, years, months] = /^(\d+) ?(?:y|yrs?|years?),? ?(\d+) ?(?:m|mos?|months?)$/.exec(plain) ?? [];
  return years === undefined
    ? plain.replace(/(?<=\d)-(?=[a-z])/, ' ')
    : `${12 * Number(years) + Number(months)} months`;
}

/** Years are often rounded, as 7.08 is for 85 months. Undefined for a count that is not that near to a whole one. */
export function toWholeMonths(count: number): number | undefined {
  return Math.abs(count - Math.round(count)) <= 0.1 ? Math.round(count) : undefined;
}

/** A rate without the word that says that it is fixed. */
export function plainRate(text: string): string {
  return text.replace(/ \(?(?:fixed|fest|fixe)\)?$/i, '');
}
