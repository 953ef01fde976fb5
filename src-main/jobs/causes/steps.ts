// The inputs between two valuations: each step takes one cause from the later, and keeps those of the steps before it.
import { isDeepStrictEqual } from 'node:util';
import type { Loan } from '../../../src-engine/loans/loan.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import type { Cause } from '../../shared/book/causes.ts';
import { heldByTenor } from '../../../src-engine/pricing/passage-of-time.ts';
import type { MarketRequest } from '../tasks/valuation.ts';

/** A loan that both valuations have. Each `rating` is the name in its market's credit, and never a grade. */
export interface Versions {
  /** With the balance that its schedule gives on the later date. */
  readonly rolled: Loan;
  readonly later: Loan;
}

export interface Step {
  readonly cause: Cause;
  /** What the loans are valued on. */
  readonly basis: MarketRequest;
  readonly loanOf: (versions: Versions) => Loan;
  /** Whether a loan's inputs differ from those of the step before. */
  readonly touches: (versions: Versions) => boolean;
}

/** The parts of a market that bear on a value, by cause. */
const MARKET_PARTS = {
  rates: ['curve', 'indices'],
  volatility: ['rateModel'],
  credit: ['credit', 'migration'],
} as const satisfies Partial<Record<Cause, readonly (keyof Market)[]>>;

/** As it is stored, so that a field that is undefined is the same as one that is left out. */
const stored = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));

const differ = (one: unknown, other: unknown): boolean => !isDeepStrictEqual(stored(one), stored(other));

const withBalance = ({ rolled, later }: Versions): Loan => ({ ...rolled, balance: later.balance });
const withRating = (versions: Versions): Loan => ({ ...withBalance(versions), rating: versions.later.rating });
const asLater = ({ later }: Versions): Loan => later;

export function stepsBetween(earlier: MarketRequest, later: MarketRequest): Step[] {
  const { settings, behaviour } = earlier;
  let market: Market = { ...heldByTenor(earlier.market, later.market.valuationDate), grades: undefined };
  const step = (cause: Cause, loanOf: Step['loanOf'], touches: Step['touches']): Step => ({
    cause,
    basis: { market, settings, behaviour },
    loanOf,
    touches,
  });
  const marketStep = (cause: keyof typeof MARKET_PARTS): Step => {
    const parts = MARKET_PARTS[cause];
    const hasChanged = parts.some((part) => differ(market[part], later.market[part]));
    market = { ...market, ...Object.fromEntries(parts.map((part) => [part, later.market[part]])) };
    return step(cause, withBalance, () => hasChanged);
  };
  const isOtherDay = earlier.market.valuationDate !== later.market.valuationDate;
  const hasOtherAssumptions = differ([settings, behaviour], [later.settings, later.behaviour]);
  return [
    step(
      'time',
      ({ rolled }) => rolled,
      () => isOtherDay,
    ),
    step('balances', withBalance, ({ rolled, later }) => rolled.balance !== later.balance),
    marketStep('rates'),
    marketStep('volatility'),
    marketStep('credit'),
    step('ratings', withRating, ({ rolled, later }) => rolled.rating !== later.rating),
    step('terms', asLater, (versions) => differ(withRating(versions), versions.later)),
    { ...step('assumptions', asLater, () => hasOtherAssumptions), basis: later },
  ];
}
