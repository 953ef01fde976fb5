import type { Components, ShortEnd } from '../components/components.ts';
import type { Motions } from '../components/motions.ts';
import type { PathStore } from '../components/path-store.ts';
import type { RatingStep } from '../components/rating-paths.ts';
import type { PathRates } from '../floating/path-rates.ts';
import type { CallableBond, IssuerCurves } from '../payoffs/callable-bond.ts';
import type { InductionMemory } from './memory.ts';

/** The simulated market in which one issuer's option is valued. */
export interface IssuerPaths {
  readonly store: PathStore;
  readonly rates: Components;
  readonly motions: Motions;
  readonly rateFactors: number;
  readonly shortEnd: ShortEnd;
  /** Undefined where the issuer's credit is not random. */
  readonly credit: Components | undefined;
  /** Without it the issuer has one rating, whose survival is in the deflators. `rating` is today's, from 0 for the best. */
  readonly migration?: { readonly steps: readonly RatingStep[]; readonly ratings: number; readonly rating: number };
}

export interface ExerciseProblem {
  readonly bond: CallableBond;
  readonly curves: IssuerCurves;
  readonly paths: IssuerPaths;
  readonly memory: InductionMemory;
  /** For a floating bond whose gain is not linear in the components. */
  readonly pathRates?: PathRates | undefined;
  /** Makes the value continuous in the market, at the cost of a small bias. */
  readonly smooth?: boolean;
}
