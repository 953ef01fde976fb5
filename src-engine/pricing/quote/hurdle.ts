// The lowest level of a term at which a loan meets the hurdle. The return need not rise with the level: a higher rate has the
// borrower prepay sooner. So the search starts below the hurdle and climbs, in steps too short to pass over a peak.
import { HIGHEST_RATE, LOWEST_RATE } from '../../loans/rate-fields.ts';
import type { Bank } from '../../market/bank.ts';
import type { LiveLoan } from '../loan/live-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import type { PriceTerm } from '../results.ts';
import { findRoot } from '../root-search.ts';
import { repriced } from './fair-rate.ts';
import { type Earnings, earningsOf } from './return-on-capital.ts';

/** The shortest step, to which a share of the way so far is added, so that a hopeless climb soon ends. */
const [LEAST_STEP, STEP_GROWTH] = [0.0025, 0.15];
/** A hundredth of a basis point. */
const TOLERANCE = 1e-6;

interface Trial extends Earnings {
  readonly level: number;
}

export interface Climb {
  /** A level up to which the return only rises. */
  readonly start: number;
  readonly least: number;
  readonly most: number;
}

/** Undefined if no level meets the hurdle, or if even the `least` does. */
export function lowestLevel(earningsAt: (level: number) => Earnings, climb: Climb): number | undefined {
  const { start, least, most } = climb;
  const trialAt = (level: number): Trial => ({ ...earningsAt(level), level });
  const stepFrom = ({ level, shortfall, returnOnCapital }: Trial): number =>
    Math.max(returnOnCapital === null ? 0 : Math.abs(shortfall), LEAST_STEP + STEP_GROWTH * Math.abs(level - start));
  const fallsShort = ({ shortfall, returnOnCapital }: Trial): boolean => shortfall > 0 && returnOnCapital !== null;

  let low = trialAt(start);
  let high: Trial | undefined;
  while (!fallsShort(low)) {
    if (low.level <= least) return undefined;
    [high, low] = [low, trialAt(Math.max(low.level - stepFrom(low), least))];
  }
  while (high === undefined || fallsShort(high)) {
    low = high ?? low;
    if (low.level >= most) return undefined;
    high = trialAt(Math.min(low.level + stepFrom(low), most));
  }
  if (high.shortfall > 0) return undefined;

  let last = high;
  const slope = (high.shortfall - low.shortfall) / (high.level - low.level);
  const search = { start: low.level - low.shortfall / slope, slope, least: low.level, most: high.level };
  const root = findRoot((level) => (last = trialAt(level)).shortfall, { ...search, tolerance: TOLERANCE });
  return last.returnOnCapital === null ? undefined : root;
}

/** The lowest rate or spread that meets the hurdle. `parLevel` is the fair one without the option: below it, few prepay by choice. */
export function hurdleLevel(
  simulation: Simulation,
  live: LiveLoan,
  bank: Bank,
  { term, parLevel }: { term: PriceTerm; parLevel: number | null | undefined },
): number | undefined {
  const { rate, floating } = live.loan.terms;
  const start = parLevel ?? (term === 'rate' ? rate : floating!.spread);
  const earningsAt = (level: number): Earnings => earningsOf(simulation, repriced(simulation, live, term, level), bank);
  return lowestLevel(earningsAt, { start, least: LOWEST_RATE, most: HIGHEST_RATE });
}
