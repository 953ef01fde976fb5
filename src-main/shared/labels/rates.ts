import { formatDate } from '../../../src-engine/dates/calendar.ts';
import { monthsAsTenor } from '../../../src-engine/dates/tenor.ts';
import type { RateType } from '../../../src-engine/loans/coupons/rate-terms.ts';
import type { Loan } from '../../../src-engine/loans/loan.ts';
import type { Terms } from '../../../src-engine/loans/terms.ts';
import type { NamedIndex } from '../../../src-engine/market/indices.ts';
import type { FairRates, LimitValues, PriceTerm } from '../../../src-engine/pricing/results.ts';
import type { Formatter } from '../format.ts';
import { type FigureDescription, FIGURES } from './figures.ts';

export const RATE_TYPE_NAMES: Readonly<Record<RateType, string>> = {
  fixed: 'Fixed',
  stepped: 'Stepped',
  floating: 'Floating',
  hybrid: 'Fixed to floating',
};

/** As in "SOFR1M + 2.5%". */
export function rateFormula({ index = '', spread = 0 }: Pick<Loan, 'index' | 'spread'>, format: Formatter): string {
  return spread === 0 ? index : `${index} ${spread < 0 ? '-' : '+'} ${format(Math.abs(spread), 'exactPercent')}`;
}

export const indexTenor = ({ tenorMonths }: NamedIndex): string =>
  tenorMonths === undefined ? 'Overnight' : monthsAsTenor(tenorMonths);

export const indexSource = ({ builtInCurrency }: NamedIndex): string =>
  builtInCurrency === undefined ? 'This market' : 'Assumed';

/** How the rate goes on, in a few words. */
export function rateInBrief({ floating, steps, start }: Terms, format: Formatter): string {
  if (floating === undefined) return steps.length > 0 ? 'then stepped' : 'fixed';
  const from = floating.firstReset > start ? ` from ${format(formatDate(floating.firstReset), 'date')}` : '';
  return `${rateFormula(floating, format)}${from}`;
}

const FAIR_FIGURES = {
  rate: { term: 'rate', fair: 'fairRate', withoutOption: 'fairRateWithoutOption', gap: 'rateGap' },
  spread: { term: 'spread', fair: 'fairSpread', withoutOption: 'fairSpreadWithoutOption', gap: 'spreadGap' },
} as const;

/** The names of the figures of the term that a loan is priced by. */
export function fairFigures({ pricedBy = 'rate' }: Pick<FairRates, 'pricedBy'>): (typeof FAIR_FIGURES)[PriceTerm] {
  return FAIR_FIGURES[pricedBy];
}

export interface LimitLine extends Pick<FigureDescription, 'label' | 'help'> {
  readonly value: number;
  /** A year, over the expected life. */
  readonly asRate: number;
}

/** What a loan's floor and its caps are worth, for those that it has. */
export function limitLines({
  floorValue,
  floorValueAsRate = 0,
  capValue,
  capValueAsRate = 0,
}: LimitValues): LimitLine[] {
  return [
    ...(floorValue === undefined ? [] : [{ ...FIGURES.floorValue, value: floorValue, asRate: floorValueAsRate }]),
    ...(capValue === undefined ? [] : [{ ...FIGURES.capValue, value: capValue, asRate: capValueAsRate }]),
  ];
}
