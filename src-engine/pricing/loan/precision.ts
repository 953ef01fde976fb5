// How finely a valuation is worked out. From `FINE_PATHS` on, fewer paths for risk are the only saving that is made, so every
// figure tends to the model's own as the paths grow.
import { BLOCK_PATHS } from '../../monte-carlo/kernel/layout.ts';
import { EVERY_DATE, type Spacing } from './date-groups.ts';

export interface Precision {
  /** The first so many of the settings' paths. */
  readonly paths: number;
  readonly spacing: Spacing;
  /** Whether the value is made continuous in the market, for differences between values. It costs a small bias. */
  readonly smooth: boolean;
  /** How far the chances of prepaying and of default are worked out. */
  readonly runOffMonths: number;
}

/** `price` is for a loan's own figures, `duration` for its duration and convexity, and `scenario` for its other risk. */
export type Purpose = 'price' | 'duration' | 'scenario';

/** With this many paths, the error of grouping dates is no longer small beside their own. */
export const FINE_PATHS = 4096;
/** With fewer, the regression's rule for cancelling is too poor. */
const LEAST_SCENARIO_PATHS = 256;

// prettier-ignore
const SPACINGS: Readonly<Record<Purpose, Spacing>> = {
  price: {
    long: [[6, 3], [120, 7]],
    short: [[6, 3], [24, 7]],
    floating: [[6, 3], [24, 7]],
    withFrictions: [[12, 3], [120, 7]],
  },
  duration: {
    long: [[12, 3], [120, 7], [180, 13]],
    short: [[3, 3], [24, 7], [72, 13]],
    floating: [[1, 7], [12, 13], [60, 25]],
  },
  scenario: {
    long: [[3, 3], [24, 7], [72, 13]],
    short: [[1, 3], [12, 7], [36, 13]],
    floating: [[1, 7], [12, 13], [60, 25]],
  },
};

export function precisionFor(purpose: Purpose, paths: number): Precision {
  const [isFine, isRisk] = [paths >= FINE_PATHS, purpose !== 'price'];
  const quarter = Math.max(BLOCK_PATHS * Math.ceil(paths / 4 / BLOCK_PATHS), LEAST_SCENARIO_PATHS);
  return {
    paths: purpose === 'scenario' ? Math.min(quarter, paths) : paths,
    spacing: isFine ? EVERY_DATE : SPACINGS[purpose],
    smooth: isRisk && !isFine,
    runOffMonths: isRisk ? 12 : Infinity,
  };
}
