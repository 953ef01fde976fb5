import { type Day, parseDate, yearsBetween } from '../dates/calendar.ts';
import { InputError, quoted, validated } from '../errors.ts';
import { checkCredits, type Credit } from './credit.ts';
import { type Curve, type CurvePoint, discountCurve, interpolated, pointTimes, survivalCurve } from './curve.ts';
import { type Market, marketSchema } from './market.ts';
import { checkMigration } from './migration.ts';

export interface ResolvedCredit extends Credit {
  /** Its key in the market's `credit`. */
  readonly name: string;
  readonly survival: Curve;
  /** The margin of a loan that matures on a date. */
  readonly marginTo: (maturity: Day) => number;
}

/** A market with its curves built. Pricers read `discount`, never `market.curve`, so that a shock can replace it. */
export interface ResolvedMarket {
  readonly market: Market;
  readonly today: Day;
  readonly discount: Curve;
  readonly credits: ReadonlyMap<string, ResolvedCredit>;
}

/** Reads `points` at a loan's remaining term. `field` names them in an error. */
export function byTerm(today: Day, points: readonly CurvePoint[], field: string): (maturity: Day) => number {
  const times = pointTimes(today, points, field);
  const values = points.map(([, each]) => each);
  return (maturity) => interpolated(times, values, yearsBetween(today, maturity));
}

function marginCurve(today: Day, name: string, { margin, marginByTerm }: Credit): ResolvedCredit['marginTo'] {
  return marginByTerm === undefined ? () => margin : byTerm(today, marginByTerm, `credit.${name}.marginByTerm`);
}

export function resolveMarket(market: Market): ResolvedMarket {
  const today = parseDate(market.valuationDate, 'valuationDate');
  const credits = new Map<string, ResolvedCredit>();
  for (const [name, credit] of Object.entries(market.credit)) {
    const survival = survivalCurve(today, credit.hazard, `credit.${name}.hazard`);
    credits.set(name, { ...credit, name, survival, marginTo: marginCurve(today, name, credit) });
  }
  checkCredits(credits);
  if (market.bank) pointTimes(today, market.bank.fundingSpread, 'bank.fundingSpread');
  if (market.migration) checkMigration(market.migration, credits);
  for (const [grade, name] of Object.entries(market.grades ?? {})) {
    if (!credits.has(name)) {
      throw new InputError(`Grade ${quoted(grade)} is mapped to ${quoted(name)}, which the market lacks.`, 'grades');
    }
  }
  return { market, today, discount: discountCurve(today, market.curve.points), credits };
}

/** The key of `credit` that a rating or grade names. An exact match wins; otherwise letter case does not count. */
export function ratingNamed({ credit, grades }: Pick<Market, 'credit' | 'grades'>, rating = ''): string | undefined {
  if (Object.hasOwn(credit, rating)) return rating;
  const names = [...Object.entries(grades ?? {}), ...Object.keys(credit).map((name) => [name, name] as const)];
  return (names.find(([key]) => key === rating) ??
    names.find(([key]) => key.toUpperCase() === rating.toUpperCase()))?.[1];
}

export function creditOf({ market, credits }: ResolvedMarket, rating?: string, field = 'rating'): ResolvedCredit {
  const credit = credits.get(ratingNamed(market, rating) ?? '');
  if (credit !== undefined) return credit;
  const names = [...Object.keys(market.grades ?? {}), ...credits.keys()];
  const listed = names.slice(0, 12);
  const known = names.length === 0 ? 'none' : listed.join(', ') + (names.length > listed.length ? ' and more' : '');
  const cause = rating === undefined ? 'The rating is missing' : `The rating ${quoted(rating)} is unknown`;
  throw new InputError(`${cause}: the market has ${known}.`, field);
}

/** Checks a market from outside, field by field and as a whole, or throws an `InputError`. */
export function parseMarket(value: unknown): Market {
  const market = validated(marketSchema, value, 'The market');
  resolveMarket(market);
  return market;
}
