import { addMonths, formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
import type { RateType } from '../../../src-engine/loans/coupons/rate-terms.ts';
import type { LoanField } from '../../../src-engine/loans/fields.ts';
import { INDEX_FIELDS } from '../../../src-engine/loans/rate-fields.ts';
import { BUILT_IN_INDICES, usableIndices } from '../../../src-engine/market/indices.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import type { Draft } from './draft.ts';

/** The fields that each type of rate has beside the rate itself, in the form's order. */
export const RATE_TYPE_FIELDS: Readonly<Record<RateType, readonly LoanField[]>> = {
  fixed: [],
  stepped: ['rateSteps'],
  floating: ['index', 'spread', 'resetMonths', 'periodicCap', 'floor', 'cap'],
  hybrid: ['index', 'spread', 'firstReset', 'resetMonths', 'floor', 'cap', 'firstCap', 'periodicCap'],
};

export const RATE_FIELDS: readonly LoanField[] = [...RATE_TYPE_FIELDS.hybrid, 'rateSteps'];

/** By currency: the indices that a floater and a reset loan most often follow. */
const USUAL_INDICES: Readonly<Partial<Record<string, readonly [string, string]>>> = {
  USD: ['SOFR1M', 'CMT5Y'],
  EUR: ['EURIBOR3M', 'EURIBOR12M'],
};
const USUAL_SPREAD = 0.025;
const USUAL_FIXED_MONTHS = 60;

export function rateTypeIn({ index, firstReset, rateSteps }: Draft): RateType {
  if (index === undefined) return rateSteps?.length ? 'stepped' : 'fixed';
  return firstReset === undefined ? 'floating' : 'hybrid';
}

function usualIndex(market: Market | undefined, isHybrid: boolean): { index: string; resetMonths: number | undefined } {
  const { currency = 'USD' } = market ?? {};
  const [offered, usual] = [usableIndices(market ?? {}, currency), USUAL_INDICES[currency]?.[isHybrid ? 1 : 0]];
  const { key = '', tenorMonths } = offered.find((one) => one.key === usual) ?? offered[0] ?? BUILT_IN_INDICES[0] ?? {};
  return { index: key, resetMonths: isHybrid || tenorMonths !== 1 ? tenorMonths : undefined };
}

/** What a draft's start, term and rate in force come to, as far as they are known. */
interface Known {
  readonly start: string;
  readonly termMonths: number | undefined;
  readonly rate: number | undefined;
}

/** The changes that give a draft another type of rate, with usual terms to type over. */
export function asRateType(type: RateType, draft: Draft, known: Known, market: Market | undefined): Draft {
  const { start, termMonths = 2 * USUAL_FIXED_MONTHS } = known;
  const rate = draft.rate ?? (known.rate === undefined ? undefined : Number(known.rate.toFixed(4)));
  const halfway = formatDate(addMonths(parseDate(start), Math.min(USUAL_FIXED_MONTHS, Math.ceil(termMonths / 2))));
  const fixed = { ...Object.fromEntries(INDEX_FIELDS.map((field) => [field, undefined])), rate, rateSteps: undefined };
  if (type === 'fixed') return fixed;
  if (type === 'stepped') return { ...fixed, rateSteps: [[halfway, Number(((rate ?? 0) + 0.005).toFixed(8))]] };
  const usual = usualIndex(market, type === 'hybrid');
  // An index that the user chose stays. One that came with the other type goes with it.
  const isChosen = draft.index !== undefined && draft.index !== usualIndex(market, type !== 'hybrid').index;
  const indexed = { ...(!isChosen && usual), spread: draft.spread ?? USUAL_SPREAD, rateSteps: undefined };
  if (type === 'hybrid') return { ...indexed, rate, firstReset: halfway };
  const isNew = market !== undefined && start >= market.valuationDate;
  return { ...indexed, rate: isNew ? undefined : rate, firstReset: undefined, firstCap: undefined };
}
