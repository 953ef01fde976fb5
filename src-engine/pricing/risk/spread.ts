import { type BookWork, visitLoans } from '../book.ts';
import { faceOf } from '../loan/live-loan.ts';
import { priceLoan, valueOf } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import type { Figures } from '../results.ts';
import { findRoot, type Search } from '../root-search.ts';

/** The search for an option-adjusted spread, on a function that gives value less target for a `face` amount. */
export function spreadSearch(face: number): Search {
  return { start: 0, slope: -4 * face, least: -0.5, most: 2, tolerance: 1e-7 };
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
export function optionAdjustedSpreads(simulation: Simulation, work: BookWork): (number | undefined)[] {
  const spreads = new Array<number | undefined>(work.rows.length).fill(undefined);
  visitLoans(simulation, work, (live, index) => {
    const { marketPrice } = live.loan.terms.loan;
    if (marketPrice === undefined) return;
    const target = valueAtPrice(live.position, marketPrice);
    const miss = (spread: number): number =>
      valueOf(priceLoan(simulation, { ...live, margin: live.margin + spread })) - target;
    spreads[index] = findRoot(miss, spreadSearch(faceOf(live)));
  });
  return spreads;
}
