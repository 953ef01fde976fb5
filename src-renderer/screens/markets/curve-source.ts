import type { Market } from '../../../src-engine/market/market.ts';

/** Where a curve came from, without those of its warnings that `notices` show beside it. */
export function curveSource({ sources }: Market, notices: readonly string[]): string | undefined {
  return sources?.curve && notices.reduce((source, notice) => source.replace(` ${notice}`, ''), sources.curve);
}
