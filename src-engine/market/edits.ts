// What a user can type into a market. Each edit leaves its mark in the market's record of sources.
import { parseDate } from '../dates/calendar.ts';
import { tenorDate } from '../dates/tenor.ts';
import { InputError, quoted, validated } from '../errors.ts';
import { type Credit, USUAL_MEAN_REVERSION, USUAL_RECOVERY } from './credit.ts';
import { continuousRate, survivalCurve } from './curve.ts';
import { forwardsOf } from './index-forwards.ts';
import { commonKey, type Index, indexSchema, type NamedIndex } from './indices.ts';
import type { Market, MarketPart } from './market.ts';
import { withNote, withPart } from './parts.ts';
import { resolveMarket } from './resolve.ts';

const TYPED = 'Since changed by hand.';

/** The tenor of the one spread that stands for a rating's curve. */
export const SPREAD_YEARS = 5;

/** By the credit triangle: 1 − recovery, times the mean default intensity up to `years`. */
export function spreadOf({ valuationDate }: Market, { hazard, recovery }: Credit, years = SPREAD_YEARS): number {
  return (1 - recovery) * continuousRate(survivalCurve(parseDate(valuationDate), hazard), 0, years);
}

/** Sets the point at `tenor`, or without a rate takes it away. */
export function withPoint(
  { valuationDate }: Market,
  all: readonly [string, number][],
  tenor: string,
  rate: number | undefined,
): [string, number][] {
  const dateOf = (text: string): number => tenorDate(parseDate(valuationDate), text);
  const points = all.filter(([other]) => dateOf(other) !== dateOf(tenor));
  if (rate !== undefined) points.push([tenor, rate]);
  return points.sort(([a], [b]) => dateOf(a) - dateOf(b));
}

/** Sets the zero rate at `tenor`, or without a rate takes that point away. A fit to the old curve no longer holds. */
export function withZeroRate(market: Market, tenor: string, rate: number | undefined): Market {
  const points = withPoint(market, market.curve.points, tenor, rate);
  if (points.length === 0) throw new InputError('A curve needs at least one point.');
  return withNote({ ...market, curve: { type: 'zero', points }, fit: undefined }, 'curve', TYPED);
}

/** The same for a rating's margin. Without any point left, the rating has its one margin again. */
export function withTermMargin(market: Market, name: string, tenor: string, margin: number | undefined): Market {
  const points = withPoint(market, market.credit[name]!.marginByTerm ?? [], tenor, margin);
  return withCreditFigures(market, name, { marginByTerm: points.length > 0 ? points : undefined });
}

export function withCreditFigures(market: Market, name: string, changes: Partial<Credit>): Market {
  const credit = {
    ...market.credit[name]!,
    ...changes,
    ...(changes.volatility !== undefined && { loadings: undefined }),
    ...(changes.margin !== undefined && { marginByTerm: undefined }),
  };
  return withNote({ ...market, credit: { ...market.credit, [name]: credit } }, 'credit', TYPED);
}

/** Scales the rating's default intensities to `spread`, so that its curve keeps its shape. One without any gets a flat one. */
export function withSpread(market: Market, name: string, spread: number): Market {
  const credit = market.credit[name]!;
  if (credit.recovery === 1)
    throw new InputError('With a recovery of 100% there is no spread: lower the recovery first.');
  const now = spreadOf(market, credit);
  const hazard: Credit['hazard'] =
    now > 0
      ? credit.hazard.map(([tenor, intensity]) => [tenor, (intensity * spread) / now])
      : [[`${SPREAD_YEARS}Y`, spread / (1 - credit.recovery)]];
  return withCreditFigures(market, name, { hazard });
}

function checkUnused({ credit, grades }: Market, name: string): void {
  const taken = Object.keys({ ...credit, ...grades }).find((other) => other.toUpperCase() === name.toUpperCase());
  if (taken !== undefined) throw new InputError(`The market already has ${quoted(taken)}.`);
  if (name === '' || name === '__proto__') throw new InputError(`${quoted(name)} cannot be a name.`);
}

export function withRating(market: Market, name: string, spread: number): Market {
  checkUnused(market, name);
  const hazard: Credit['hazard'] = [[`${SPREAD_YEARS}Y`, spread / (1 - USUAL_RECOVERY)]];
  return withCreditFigures(market, name, {
    hazard,
    recovery: USUAL_RECOVERY,
    volatility: 0,
    meanReversion: USUAL_MEAN_REVERSION,
    margin: 0,
  });
}

/** The grades that were mapped to the rating go with it, and so do its correlations with others. */
export function withoutRating(market: Market, name: string): Market {
  if (market.migration?.ratings.includes(name)) {
    throw new InputError(`${quoted(name)} is in the transition matrix: turn rating migration off first.`);
  }
  const others = Object.entries(market.credit).filter(([other]) => other !== name);
  const credit = Object.fromEntries(
    others.map(([other, own]) => [
      other,
      { ...own, correlations: own.correlations?.filter(([party]) => party !== name) },
    ]),
  );
  const grades = Object.fromEntries(Object.entries(market.grades ?? {}).filter(([, rating]) => rating !== name));
  return withNote({ ...market, credit, grades }, 'credit', TYPED);
}

/** Maps one of a bank's own grades to a rating, or without a rating takes the grade away. */
export function withGrade(market: Market, grade: string, rating: string | undefined): Market {
  if (!Object.hasOwn(market.grades ?? {}, grade)) checkUnused(market, grade);
  const grades = Object.entries({ ...market.grades, [grade]: rating });
  return {
    ...market,
    grades: Object.fromEntries(grades.filter((pair): pair is [string, string] => pair[1] !== undefined)),
  };
}

/** Sets one of the market's own indices, or without an `index` takes it away. A built-in one of that key then applies. */
export function withIndex(market: Market, key: string, index: Index | undefined): Market {
  const checked = index && validated(indexSchema, { tenorMonths: index.tenorMonths, basis: index.basis }, 'The index');
  const own = Object.entries({ ...market.indices, [key]: checked }).filter(
    (pair): pair is [string, Index] => pair[1] !== undefined,
  );
  return { ...market, indices: own.length > 0 ? Object.fromEntries(own) : undefined };
}

export function withNewIndex(market: Market, index: NamedIndex): Market {
  const { key } = index;
  const taken = Object.keys(market.indices ?? {}).find((other) => commonKey(other) === commonKey(key));
  if (taken !== undefined) throw new InputError(`The market already has ${quoted(taken)}.`);
  if (key.trim() === '' || key === '__proto__') throw new InputError(`${quoted(key)} cannot be a name.`);
  return withIndex(market, key, index);
}

/** What an index fixes at on the market's date. An overnight one is read over a month. */
export function todaysFixing(market: Market, index: NamedIndex): number {
  const { rateOn, today } = forwardsOf(resolveMarket(market), index);
  return rateOn(today);
}

/** Sets the index's basis so that it fixes at `fixing` today. */
export function withFixing(market: Market, index: NamedIndex, fixing: number): Market {
  return withIndex(market, index.key, { ...index, basis: fixing - todaysFixing(market, { ...index, basis: 0 }) });
}

export function withoutMigration(market: Market): Market {
  const illustrative = market.illustrative?.filter((part) => part !== 'migration');
  const sources = Object.fromEntries(Object.entries(market.sources ?? {}).filter(([part]) => part !== 'migration'));
  return { ...market, migration: undefined, illustrative, sources };
}

/** Each rating goes back to its one margin. */
export function withoutRateSheet(market: Market): Market {
  const credit = Object.entries(market.credit).map(
    ([name, own]) => [name, { ...own, marginByTerm: undefined }] as const,
  );
  return { ...market, credit: Object.fromEntries(credit), rateSheet: undefined };
}

/** For a made-up part that the user has typed over. */
export function asOwn(market: Market, part: MarketPart): Market {
  return withPart(market, part, {}, 'Typed in by hand.');
}
