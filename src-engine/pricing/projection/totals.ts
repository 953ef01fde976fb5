// Adding up a book's expected cash flows and interest income. It needs no model.
import { formatDate, parseDate, rollMonths } from '../../dates/calendar.ts';
import { baselShocks, type ShockSizes } from '../../market/shocks.ts';
import { exactSums, readerOf } from '../exact-sums.ts';

const CASH_FLOWS = ['interest', 'principal', 'prepaid', 'penalties', 'recoveries', 'defaulted', 'drawn'] as const;

export type CashFlow = (typeof CASH_FLOWS)[number];

/** Undiscounted expected amounts. `principal` is that repaid as scheduled, and `defaulted` includes what is recovered. */
export interface MonthFlows extends Readonly<Record<CashFlow, number>> {
  /** The month's end. Months are counted from the valuation date. */
  readonly date: string;
  /** Outstanding at the month's end. */
  readonly balance: number;
}

/** What the loans now held are expected to earn in the next twelve months. Nothing that they repay is lent again. */
export interface InterestIncome {
  /** On today's curve. */
  readonly income: number;
  /** The Basel shock sizes in use, by name. */
  readonly shockSet: string;
  readonly shocks: readonly { readonly name: string; readonly income: number; readonly change: number }[];
}

export interface Projection {
  /** Up to the last payment. */
  readonly cashFlows: readonly MonthFlows[];
  readonly interestIncome: InterestIncome;
}

/** A worker adds its loans up in whole units of this size, so that the split between workers has no effect. */
export const PROJECTION_UNITS = 1e4;

/** What adds up across loans in each month, in this order. */
export const MONTH_SUMS = [...CASH_FLOWS, 'balance'] as const;

/** Some of a book's rows, projected. */
export interface ProjectionPart {
  /** `MONTH_SUMS` for each month. */
  readonly months: readonly number[];
  /** The income on today's curve, and then its change under each Basel shock. */
  readonly income: readonly number[];
}

export function combineProjections(
  parts: readonly ProjectionPart[],
  valuationDate: string,
  sizes: ShockSizes,
): Projection {
  const today = parseDate(valuationDate);
  const sums = exactSums(parts, ({ months }) => months);
  const nextFlow = readerOf(sums);
  const cashFlows = Array.from({ length: sums.length / MONTH_SUMS.length }, (_, month) => ({
    date: formatDate(rollMonths(today, month + 1)),
    ...Object.fromEntries(MONTH_SUMS.map((name) => [name, nextFlow() / PROJECTION_UNITS])),
  })) as MonthFlows[];
  const nextIncome = readerOf(exactSums(parts, ({ income }) => income));
  const income = nextIncome() / PROJECTION_UNITS;
  const shocks = baselShocks(sizes).map(({ name }) => {
    const change = nextIncome() / PROJECTION_UNITS;
    return { name, income: income + change, change };
  });
  return { cashFlows, interestIncome: { income, shockSet: sizes.name, shocks } };
}
