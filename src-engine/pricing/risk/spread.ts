import { HIGHEST_EXTRA_MARGIN, LOWEST_EXTRA_MARGIN } from '../../loans/fields.ts';
import { type BookWork, visitLoans } from '../book.ts';
import { faceOf } from '../loan/live-loan.ts';
import { priceLoan, valueOf } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import type { Figures } from '../results.ts';
import { rootSearch, runSearch } from '../root-search.ts';
import { BUMP } from './scenarios.ts';

/** In years. With less spread duration, a quarter of a point of price moves the spread by over 50 bp. */
const LEAST_SPREAD_DURATION = 0.5;

const LOOSE_SPREAD =
  'The option-adjusted spread is not well determined: the price hardly moves with it, so a small change in the price or ' +
  'the market would move it far.';

/** The addition to the margin that gives a price. */
export interface SolvedSpread {
  readonly spread: number;
  /** They say so where the price is nearly flat in the spread, on either side of it. */
  readonly notices: readonly string[];
}

/** The search for an option-adjusted spread. It is sent value less target, for a `face` amount. */
export function* spreadSearch(face: number): Generator<number, SolvedSpread | undefined, number> {
  const bounds = { least: LOWEST_EXTRA_MARGIN, most: HIGHEST_EXTRA_MARGIN };
  const spread = yield* rootSearch({ start: 0, slope: -4 * face, ...bounds, tolerance: 1e-7 });
  if (spread === undefined) return undefined;
  const leastMove = Math.min(yield spread - BUMP, -(yield spread + BUMP));
  return { spread, notices: leastMove < LEAST_SPREAD_DURATION * BUMP * face ? [LOOSE_SPREAD] : [] };
}

export const NO_SPREAD = 'No spread from −50% to 200% gives the price that was given.';

/** The value, with accrued interest, that a price per 100 stands for. */
export function valueAtPrice(
  position: Pick<Figures, 'balance' | 'undrawn' | 'accruedInterest'>,
  price: number,
): number {
  return ((position.balance + position.undrawn) * price) / 100 + position.accruedInterest - position.undrawn;
}

/** By row: the addition to the margin at which the loan is worth its `marketPrice`. Undefined where there is none. */
export function optionAdjustedSpreads(simulation: Simulation, work: BookWork): (SolvedSpread | undefined)[] {
  const spreads = new Array<SolvedSpread | undefined>(work.rows.length).fill(undefined);
  visitLoans(simulation, work, (live, index) => {
    const { marketPrice } = live.loan.terms.loan;
    if (marketPrice === undefined) return;
    const target = valueAtPrice(live.position, marketPrice);
    const miss = (spread: number): number =>
      valueOf(priceLoan(simulation, { ...live, margin: live.margin + spread })) - target;
    spreads[index] = runSearch(spreadSearch(faceOf(live)), miss);
  });
  return spreads;
}
