import { addMonths } from '../../../dates/calendar.ts';
import type { Reading } from '../../../monte-carlo/components/path-store.ts';
import type { Swept } from '../../../monte-carlo/exercise/sweep.ts';
import type { LiveLoan, LoanCurves } from '../live-loan.ts';
import type { Opportunity } from '../opportunities.ts';
import type { LadderSpace } from './ladder-space.ts';
import { type MigratingPaths, RatedForms } from './rated-forms.ts';

/** One loan on one store's paths. */
export interface MigratingLoan {
  readonly live: LiveLoan;
  /** The index of the borrower's rating today. */
  readonly rating: number;
  readonly curves: LoanCurves;
  readonly paths: MigratingPaths;
  readonly space: LadderSpace;
  readonly opportunities: readonly Opportunity[];
}

/** Who cancels when is left in the space, and the barriers are before default. */
export type SweptRatings = Omit<Swept, 'records'>;

const TODAY: Reading = { step: 0, split: 0 };

/**
 * Goes back through a loan's opportunities with one hold value and one decision for each rating. No rating is ever drawn:
 * between dates, each rating's value becomes the mean over where the chain may take it, given the path.
 */
export function sweepRatings({ live, rating: own, curves, paths, space, opportunities }: MigratingLoan): SweptRatings {
  const { store, deciders, size } = space;
  const { kernel, f32 } = store.workspace;
  const forms = new RatedForms(live, curves, paths, space.weights);
  const readings = opportunities.map(({ date }) => store.readingOf(date));
  const barriers = opportunities.map(({ date, barrier }) => barrier && barrier * forms.worth(date));
  const yearEnd = addMonths(curves.today, 12);
  for (const decider of deciders) decider.start(paths, opportunities.length, live.behaviour === 'optimal');
  space.startLadder();

  for (let k = opportunities.length - 1; k >= 0; k--) {
    const opportunity = opportunities[k]!;
    const { turnover, makeWholeThrough } = opportunity;
    const [reading, earlier, barrier] = [readings[k]!, readings[k - 1] ?? TODAY, barriers[k]!];
    const madeWhole = makeWholeThrough !== undefined;
    const withinYear = opportunity.date <= yearEnd;
    forms.moveTo(opportunity);
    if (madeWhole) {
      deciders.forEach((decider, rating) => {
        forms.write(decider.gain, rating, reading, false);
        decider.readFloor(paths, reading);
      });
      forms.makeWhole(makeWholeThrough);
    }
    for (let rating = 0; rating < size; rating++) {
      const decider = deciders[rating]!;
      forms.write(decider.gain, rating, reading, madeWhole);
      decider.decide(paths, k, reading, barrier, turnover);
      kernel.keepStops(space.stopsOn(k) + rating, size, decider.records, store.count, k);
      if (withinYear)
        kernel.keepGains(4 * space.rungAt(0, rating), size, decider.records, store.count, k, barrier, 1 - turnover);
      forms.write(decider.forward, rating, earlier, madeWhole);
    }
    space.mixBack(reading, earlier, withinYear);
  }

  const decider = deciders[own]!;
  let gains = 0;
  for (let path = 0; path < store.count; path++) gains += f32[space.rungAt(path, own)]!;
  return { values: decider.values(kernel.meanOf(decider.forward)), barriers, gainWithinYear: gains / store.count };
}
