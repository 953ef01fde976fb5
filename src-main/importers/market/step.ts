import type { Market } from '../../../src-engine/market/market.ts';
import type { Settings } from '../../../src-engine/monte-carlo/settings.ts';
import type { NamedSource } from './file.ts';
import type { Reading } from './options.ts';

export interface BuiltMarket {
  readonly market: Market;
  /** What was assumed, left out or doubtful. */
  readonly notices: readonly string[];
  /** Whether a new curve's currency is one that neither its file nor the user named. */
  readonly isCurrencyAssumed?: boolean | undefined;
}

export interface StepContext {
  readonly reading: Reading;
  /** The date of a curve that shows none. */
  readonly usualDate: string;
  readonly settings: Settings;
  /** For fits that quotes must agree with; by default, those that a quote has. */
  readonly quoteSettings?: Settings;
  /** Hears what is being done, and what share of that is done. It may throw, to cancel. */
  readonly progress: (label: string, share: number) => void;
}

/** Puts the files of one kind into a market. */
export type Step = (market: Market, files: readonly NamedSource[], context: StepContext) => Promise<BuiltMarket>;
