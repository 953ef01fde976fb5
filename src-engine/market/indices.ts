import { z } from 'zod';
import { InputError, quoted } from '../errors.ts';
import { type IndexFamily, indexKey, readIndexName } from './index-names.ts';

/** Up to this tenor an index is a simple rate, and beyond it the rate of a half-yearly par bond. */
export const LONGEST_SIMPLE_MONTHS = 12;
export const LONGEST_INDEX_MONTHS = 360;

/** A rate that loans reset to. It is the risk-free curve's rate for its tenor, plus its basis. */
export const indexSchema = z.strictObject({
  /** Left out for an overnight rate, which is taken as the term rate of a loan's payment period. */
  tenorMonths: z
    .int()
    .min(1)
    .max(LONGEST_INDEX_MONTHS)
    .refine(
      (months) => months <= LONGEST_SIMPLE_MONTHS || months % 6 === 0,
      'must be whole half-years beyond 12 months',
    )
    .optional(),
  basis: z.number().min(-0.2).max(1).default(0),
});

export type Index = z.output<typeof indexSchema>;

/** An index as a loan finds it. */
export interface NamedIndex extends Index {
  readonly key: string;
  /** Set for a built-in index that the market does not replace. */
  readonly builtInCurrency?: string;
}

function family(
  name: IndexFamily,
  builtInCurrency: string,
  basis: number,
  tenors: readonly (number | undefined)[],
): NamedIndex[] {
  return tenors.map((months) => ({
    key: indexKey({ family: name, months }),
    tenorMonths: months,
    basis,
    builtInCurrency,
  }));
}

const OVERNIGHT = undefined;

/** Each basis is an assumption of a plausible size, over a curve of overnight swaps or Treasuries. */
export const BUILT_IN_INDICES: readonly NamedIndex[] = [
  ...family('SOFR', 'USD', 0, [OVERNIGHT, 1, 3, 6, 12]),
  ...family('PRIME', 'USD', 0.031, [1]),
  ...family('CMT', 'USD', 0, [1, 3, 6, 12, 24, 36, 60, 84, 120]),
  ...family('FHLB', 'USD', 0.002, [12, 36, 60]),
  ...family('FEDFUNDS', 'USD', 0, [OVERNIGHT]),
  ...family('ESTR', 'EUR', 0, [OVERNIGHT]),
  ...family('EURIBOR', 'EUR', 0.001, [1, 3]),
  ...family('EURIBOR', 'EUR', 0.002, [6, 12]),
  ...family('SONIA', 'GBP', 0, [OVERNIGHT]),
  ...family('BANKRATE', 'GBP', 0.0005, [OVERNIGHT]),
  ...family('SARON', 'CHF', 0, [OVERNIGHT]),
  ...family('CORRA', 'CAD', 0, [OVERNIGHT]),
  ...family('BBSW', 'AUD', 0.001, [1, 3, 6]),
];

type WithIndices = { readonly indices?: Readonly<Record<string, Index>> | undefined };

/** The one key that all of an index's names share. A name of no known family is its own, in capitals. */
export function commonKey(name: string): string {
  const read = readIndexName(name);
  return read === undefined || (read.isTerm && read.months === undefined) ? name.trim().toUpperCase() : indexKey(read);
}

/** The market's own indices, and then the built-in ones that they do not replace. */
export function indicesOf({ indices = {} }: WithIndices): NamedIndex[] {
  const replaced = new Set(Object.keys(indices).map(commonKey));
  const own = Object.entries(indices).map(([key, index]) => ({ ...index, key }));
  return [...own, ...BUILT_IN_INDICES.filter(({ key }) => !replaced.has(key))];
}

/** The market's own indices, without those that only repeat a built-in one. */
export function changedIndices({ indices = {} }: WithIndices): Record<string, Index> | undefined {
  const changed = Object.entries(indices).filter(([key, { tenorMonths, basis }]) =>
    BUILT_IN_INDICES.every((one) => one.key !== key || one.tenorMonths !== tenorMonths || one.basis !== basis),
  );
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}

/** Those that a loan in a currency would follow: the market's own, and the built-in ones of that currency. */
export function usableIndices(market: WithIndices, currency: string | undefined): NamedIndex[] {
  return indicesOf(market).filter(({ builtInCurrency = currency }) => builtInCurrency === currency);
}

/** An exact match wins; otherwise any usual name of the index will do. */
export function indexNamed(market: WithIndices, name: string): NamedIndex | undefined {
  const [all, wanted] = [indicesOf(market), commonKey(name)];
  // A built-in key is its own common one.
  const commonOf = ({ key, builtInCurrency }: NamedIndex): string => (builtInCurrency ? key : commonKey(key));
  return all.find(({ key }) => key === name) ?? all.find((index) => commonOf(index) === wanted);
}

export function unknownIndex(market: WithIndices, name: string): InputError {
  const read = readIndexName(name);
  const related = indicesOf(market).filter(({ key }) => read && readIndexName(key)?.family === read.family);
  const examples = related.length > 0 ? related.map(({ key }) => key).join(', ') : 'SOFR1M, PRIME, CMT5Y or EURIBOR6M';
  const remedy = `Name one such as ${examples}, or add it to the market’s indices.`;
  return new InputError(`The index ${quoted(name)} is unknown. ${remedy}`, 'index');
}
