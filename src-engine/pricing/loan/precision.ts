// How finely a valuation is worked out. From `FINE_PATHS` on, fewer paths for risk are the only saving that is made, so every
// figure tends to the model's own as the paths grow.
import { BLOCK_PATHS } from '../../monte-carlo/kernel/layout.ts';
import { DEFAULT_SETTINGS } from '../../monte-carlo/settings.ts';
import { EVERY_DATE, type Spacing } from './date-groups.ts';

/**
 * What moves a loan's option. Where the credit spread is fixed, the hedge leaves under half the variance of a fixed rate under
 * `oneFactor`, and hardly any of a `freeFloater`.
 */
export type RiskSources = 'several' | 'oneFactor' | 'freeFloater';

export interface Precision {
  /** The first so many of the settings' paths. */
  readonly paths: Readonly<Record<RiskSources, number>>;
  readonly spacing: Spacing;
  /** Whether the value is made continuous in the market, for differences between values. It costs a small bias. */
  readonly smooth: boolean;
  /** How far the chances of prepaying and of default are worked out. */
  readonly runOffMonths: number;
}

/**
 * `price` is for a loan's own figures, `duration` for its duration and convexity, `scenario` for its other risk, and
 * `cashFlows` for its flows by month.
 */
export type Purpose = 'price' | 'duration' | 'scenario' | 'cashFlows';

/** With this many paths, the error of grouping dates is no longer small beside their own. */
export const FINE_PATHS = 4096;

/** The settings' paths are divided by these. */
const PATH_DIVISORS: Readonly<Record<Purpose, Record<RiskSources, number>>> = {
  price: { several: 1, oneFactor: 2, freeFloater: 4 },
  duration: { several: 1, oneFactor: 2, freeFloater: 4 },
  cashFlows: { several: 1, oneFactor: 2, freeFloater: 4 },
  scenario: { several: 4, oneFactor: 4, freeFloater: 8 },
};

// prettier-ignore
const SPACINGS: Readonly<Record<Purpose, Spacing>> = {
  price: {
    byYearsLeft: [
      [6, [[3, 3], [9, 6], [24, 12]]],
      [11, [[3, 3], [18, 6], [48, 12]]],
      [21, [[3, 3], [18, 6], [60, 12]]],
      [Infinity, [[3, 3], [48, 6], [180, 12]]],
    ],
    floating: [[3, 3], [12, 6], [36, 12]],
    withFrictions: [[12, 3], [120, 7]],
  },
  cashFlows: EVERY_DATE,
  duration: {
    byYearsLeft: [
      [11, [[3, 3], [24, 7], [72, 13]]],
      [Infinity, [[12, 3], [120, 7], [180, 13]]],
    ],
    floating: [[1, 7], [12, 13], [60, 25]],
  },
  scenario: {
    byYearsLeft: [
      [11, [[1, 3], [12, 7], [36, 13]]],
      [Infinity, [[3, 3], [24, 7], [72, 13]]],
    ],
    floating: [[1, 7], [12, 13], [60, 25]],
  },
};

export function precisionFor(purpose: Purpose, paths: number): Precision {
  const [isFine, isRisk] = [paths >= FINE_PATHS, purpose === 'duration' || purpose === 'scenario'];
  const pathsOf = (sources: RiskSources): number => {
    const share = BLOCK_PATHS * Math.ceil(paths / PATH_DIVISORS[purpose][isFine ? 'several' : sources] / BLOCK_PATHS);
    // With fewer than at the default, the regression's rule for cancelling is too poor.
    return Math.min(Math.max(share, DEFAULT_SETTINGS.paths / PATH_DIVISORS[purpose][sources]), paths);
  };
  return {
    paths: { several: pathsOf('several'), oneFactor: pathsOf('oneFactor'), freeFloater: pathsOf('freeFloater') },
    spacing: isFine ? EVERY_DATE : SPACINGS[purpose],
    smooth: isRisk && !isFine,
    runOffMonths: isRisk ? 12 : Infinity,
  };
}
