import { addMonths, type Day } from '../dates/calendar.ts';
import type { IndexProjection, Indices } from '../loans/coupons/rates.ts';
import { type DailyCurve, dailyDiscount, REMEMBERED_DAYS } from './daily-curve.ts';
import { indexNamed, LONGEST_SIMPLE_MONTHS, type NamedIndex, unknownIndex } from './indices.ts';
import type { ResolvedMarket } from './resolve.ts';

/**
 * One fixing of an index: basis + (P(date) − P(end)) ÷ Σ accrual·P, over the ends of its parts. With X the relative change of
 * a bond from its forward price, that is exactly `forward` + Σ slope·(X(from) − X(to)) ÷ (1 + Σ share·X(to)).
 */
export interface Fixing {
  readonly date: Day;
  /** Of its last part. */
  readonly end: Day;
  readonly forward: number;
  readonly parts: readonly { readonly from: Day; readonly to: Day; readonly slope: number; readonly share: number }[];
}

/** An index on one market's curve. */
export interface IndexForwards extends IndexProjection {
  readonly key: string;
  readonly tenorMonths: number;
  readonly fixingOn: (date: Day) => Fixing;
}

function simpleFixing(bond: DailyCurve, tenorMonths: number, basis: number, date: Day): Fixing {
  const end = addMonths(date, tenorMonths);
  const annuity = ((end - date) / 360) * bond(end);
  const forward = basis + (bond(date) - bond(end)) / annuity;
  return { date, end, forward, parts: [{ from: date, to: end, slope: bond(date) / annuity, share: 1 }] };
}

function parFixing(bond: DailyCurve, tenorMonths: number, basis: number, date: Day): Fixing {
  const ends = Array.from({ length: tenorMonths / 6 }, (_, k) => addMonths(date, 6 * (k + 1)));
  const accrued = ends.map((end) => 0.5 * bond(end));
  const annuity = accrued.reduce((sum, value) => sum + value);
  const rate = (bond(date) - bond(ends.at(-1)!)) / annuity;
  let slope = bond(date) / annuity;
  const parts = ends.map((to, k) => {
    const part = { from: ends[k - 1] ?? date, to, slope, share: accrued[k]! / annuity };
    slope -= rate * part.share;
    return part;
  });
  return { date, end: ends.at(-1)!, forward: basis + rate, parts };
}

function builtInNotices({ key, basis, builtInCurrency }: NamedIndex, currency: string): string[] {
  if (builtInCurrency === undefined) return [];
  const assumed = `${key} is assumed to lie ${Math.round(basis * 1e4)} bp above the curve.`;
  const foreign =
    builtInCurrency === currency ? '' : ` It is a ${builtInCurrency} index, but the curve is in ${currency}.`;
  return [`${assumed}${foreign} Give today’s fixing under the market’s indices.`];
}

/** `periodMonths` is the tenor of an overnight index. */
export function forwardsOf(market: ResolvedMarket, index: NamedIndex, periodMonths = 1): IndexForwards {
  const { key, tenorMonths = periodMonths, basis } = index;
  const { today } = market;
  const fixingOf = tenorMonths <= LONGEST_SIMPLE_MONTHS ? simpleFixing : parFixing;
  const bond = dailyDiscount(market);
  const fixings = new Array<Fixing | undefined>(REMEMBERED_DAYS);
  const fixingOn = (date: Day): Fixing => (fixings[date - today] ??= fixingOf(bond, tenorMonths, basis, date));
  const rateOn = (date: Day): number => fixingOn(date).forward;
  return { key, tenorMonths, today, notices: builtInNotices(index, market.market.currency), fixingOn, rateOn };
}

const known = new WeakMap<ResolvedMarket, Map<string, IndexForwards>>();

/** The index that a loan names, or an `InputError`. It is the same object for as long as the market is. */
export function indexIn(market: ResolvedMarket, name: string, periodMonths: number): IndexForwards {
  const byName = known.get(market) ?? new Map<string, IndexForwards>();
  const key = `${periodMonths} ${name}`;
  known.set(market, byName);
  if (!byName.has(key)) {
    const index = indexNamed(market.market, name);
    if (index === undefined) throw unknownIndex(market.market, name);
    byName.set(key, forwardsOf(market, index, periodMonths));
  }
  return byName.get(key)!;
}

export function indicesIn(market: ResolvedMarket): Indices {
  return (name, periodMonths) => indexIn(market, name, periodMonths);
}
