import { migratingIndex, type RatingStack, ratingStack } from '../../../models/migration/stack.ts';
import type { PathStore } from '../../../monte-carlo/components/path-store.ts';
import { RatingCompressor } from '../../../monte-carlo/components/rating-paths.ts';
import type { Tally } from '../../../monte-carlo/exercise/tally.ts';
import { isRandom, spreadPathsFor } from '../../../monte-carlo/paths/schemes/levy-spreads.ts';
import type { LiveLoan, LoanCurves } from '../live-loan.ts';
import { opportunitiesOf } from '../opportunities.ts';
import type { Simulation } from '../simulation.ts';
import { LadderSpace } from './ladder-space.ts';
import { sweepRatings } from './sweep2.ts';
import { tallyRatings } from './tally2.ts';

/** All ratings share one set of spread paths, and so do all of a market's rate scenarios. */
const spaces = new WeakMap<PathStore, LadderSpace>();

function spaceFor({ market, settings }: Simulation, store: PathStore, stack: RatingStack): LadderSpace {
  let space = spaces.get(store);
  if (space === undefined) {
    const { grid, periods, count } = store;
    const paths = spreadPathsFor({ market, settings, grid, periods }, stack.spreads, { first: 0, count });
    space = new LadderSpace(store, new RatingCompressor(store, stack, paths).compress(), stack.chain.size);
    spaces.set(store, space);
  }
  return space;
}

/**
 * The right to cancel of a borrower whose rating migrates, on the model's `curves`; undefined if no date allows it. Its
 * run-off follows the rating's own survival.
 */
export function migratingRight(simulation: Simulation, live: LiveLoan, curves: LoanCurves): Tally | undefined {
  const stack = ratingStack(simulation.market)!;
  const ratePaths = simulation.ratePathsFor(live);
  const opportunities = opportunitiesOf(live, ratePaths.store.grid.dates);
  if (opportunities.length === 0) return undefined;
  const space = spaceFor(simulation, ratePaths.store, stack);
  const paths = { ...ratePaths, steps: space.steps, credit: isRandom(stack.spreads) ? space.steps : undefined };
  const rating = migratingIndex(simulation.market, live.credit);
  const loan = { live, rating, curves, paths, space, opportunities };
  return tallyRatings({ ...loan, curves: simulation.curvesFor(live.credit) }, sweepRatings(loan));
}
