import type { Market, MarketPart } from './market.ts';

const MOST_SOURCE_LENGTH = 2000;

/** A market older than this gets a warning. */
export const STALE_AFTER_DAYS = 14;

/** `market` with `changes` to one part, which now comes from `source` and is no longer made up. */
export function withPart(market: Market, part: MarketPart, changes: Partial<Market>, source: string): Market {
  const { illustrative = [], ...rest } = { ...market, ...changes };
  const madeUp = illustrative.filter((other) => other !== part);
  return {
    ...rest,
    ...(madeUp.length > 0 && { illustrative: madeUp }),
    sources: { ...market.sources, [part]: source.slice(0, MOST_SOURCE_LENGTH) },
  };
}

/** `market` with `note` after its record of `part`, once. A part that is made up stays so: most of it still is. */
export function withNote(market: Market, part: MarketPart, note: string): Market {
  const before = (market.sources?.[part] ?? '').replace(` ${note}`, '').replace(note, '');
  const source = `${before.slice(0, Math.max(MOST_SOURCE_LENGTH - note.length - 1, 0))} ${note}`.trim();
  return { ...market, sources: { ...market.sources, [part]: source.slice(0, MOST_SOURCE_LENGTH) } };
}

export const hasMadeUpCurve = ({ illustrative = [] }: Market): boolean => illustrative.includes('curve');
