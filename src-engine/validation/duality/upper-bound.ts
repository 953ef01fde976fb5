// For any martingale M that starts at 0, no exercise rule is worth more than E[max over dates of (payoff − M)] (Rogers;
// Haugh and Kogan). The bound is tight when M is the martingale part of the right's value, so M is built from the fitted
// value: each step of M is that value less its mean over inner paths that branch from the date before.
// As in Andersen and Broadie, the bound is the fitted rule's own value plus the mean regret of following that rule.
import { modelOf } from '../../models/rates/market-model.ts';
import { type Estimate, Mean } from '../../monte-carlo/estimate.ts';
import type { PathRequest, PathSource } from '../../monte-carlo/paths/path-source.ts';
import { gridOn } from '../../monte-carlo/paths/time-grid.ts';
import { PathReader } from '../../monte-carlo/payoffs/path-reader.ts';
import { requestFor } from '../../monte-carlo/payoffs/simulate.ts';
import type { PathRange } from '../../monte-carlo/random/brownian.ts';
import { mix } from '../../monte-carlo/random/sobol.ts';
import { batches, partOf, type Run } from '../../monte-carlo/run.ts';
import { REPLICATES } from '../../monte-carlo/settings.ts';
import { followRule } from '../../pricing/instruments/exercise/bermudan.ts';
import type { Observation, Opportunity, Right } from '../../pricing/instruments/exercise/right.ts';
import { rightValue, type Rule, waitingValue } from '../../pricing/instruments/exercise/rule.ts';

const INNER_PATHS = 32;
const OUTER_BATCH = 32;
/** About how many steps of one forward on one path the outer paths may take in all, and the rule's own value. */
const [OUTER_BUDGET, RULE_BUDGET] = [1e6, 1e8];

export interface Bounds {
  /** What the fitted rule is worth, on paths that it has not seen. */
  readonly lower: Estimate;
  readonly upper: Estimate;
}

type OuterRequest = PathRequest & { readonly range: PathRange };
type Strategy = { readonly right: Right; readonly rule: Rule };

/** A power of two that `budget` pays for, from `least` to `most`. */
function pathsWithin({ grid, periods }: PathRequest, budget: number, least: number, most: number): number {
  const stepsOfForwards = grid.periodAt.reduce((sum, period) => sum + periods - period, 1);
  return Math.min(Math.max(2 ** Math.round(Math.log2(budget / stepsOfForwards)), least), most);
}

/** The fitted value of the right at an opportunity, in today's money. */
function fittedValue(opportunity: Opportunity, seen: Observation, waiting: Float64Array): Float64Array {
  return rightValue(opportunity, seen, waiting).map((value, path) => value * seen.deflator[path]!);
}

/**
 * The mean fitted value at opportunity `k` over inner paths that branch from `outer`, which stands at the one before and
 * showed `before`. Each outer path gets a run of one replicate, which is evenly spread.
 */
function expectedValue(
  request: OuterRequest,
  outer: PathSource,
  { right, rule }: Strategy,
  k: number,
  before: Observation,
): Float64Array {
  const [{ range, settings, grid, market }, opportunity] = [request, right.opportunities[k]!];
  const inner = {
    ...request,
    range: { first: range.first * INNER_PATHS, count: range.count * INNER_PATHS },
    settings: { ...settings, seed: mix(settings.seed, k) },
    grid: gridOn(modelOf(market).tenor, grid.dates.slice(0, grid.dates.indexOf(opportunity.expiry) + 1)),
  };
  const parentOf = (path: number): number =>
    Math.floor(path / (REPLICATES * INNER_PATHS)) * REPLICATES + (path % REPLICATES);
  const parents = Int32Array.from({ length: inner.range.count }, (_, path) => parentOf(path));
  const seen = right.observe(new PathReader(inner, outer.branch(inner, parents)), k);
  const values = fittedValue(opportunity, seen, waitingValue(right, rule, k, seen));
  const delta = rule[k - 1]!.delta(before);
  const means = delta.map((held, path) => held * before.nextLevel[path]! * before.deflator[path]!);
  parents.forEach((parent, path) => {
    means[parent]! += (values[path]! - delta[parent]! * seen.level[path]! * seen.deflator[path]!) / INNER_PATHS;
  });
  return means;
}

/** On each outer path, how far the best date in hindsight beats the rule's date, with M taken off both. */
function regret(request: OuterRequest, { right, rule }: Strategy, progress: Run['progress']): Float64Array {
  const [reader, { range }] = [new PathReader(request), request];
  /** What turnover has paid so far, less M. */
  const account = new Float64Array(range.count);
  const best = new Float64Array(range.count).fill(-Infinity);
  const chosen: (number | undefined)[] = [];
  let remaining = 1;
  let before: Observation | undefined;
  right.opportunities.forEach((opportunity, k) => {
    progress?.(k / right.opportunities.length);
    const { barrier = 0, turnover = 0 } = opportunity;
    const expected = before && expectedValue(request, reader.paths, { right, rule }, k, before);
    const seen = (before = right.observe(reader, k));
    const waiting = waitingValue(right, rule, k, seen);
    const values = fittedValue(opportunity, seen, waiting);
    for (let path = 0; path < range.count; path++) {
      const [deflator, gain] = [seen.deflator[path]!, seen.gain[path]!];
      account[path]! += remaining * (turnover * gain * deflator - values[path]! + (expected?.[path] ?? 0));
      // Without turnover nobody exercises at a loss, so such dates can be left out, which tightens the bound.
      if (gain <= barrier && !right.hasTurnover) continue;
      const stopped = account[path]! + remaining * (1 - turnover) * (gain - barrier) * deflator;
      best[path] = Math.max(best[path]!, stopped);
      if (gain - barrier > waiting[path]!) chosen[path] ??= stopped;
    }
    remaining *= 1 - turnover;
  });
  return account.map((never, path) => Math.max(best[path]!, never) - (chosen[path] ?? never));
}

/** Brackets the best that the holder of `right` can do. It holds whatever `rule` is, and is tighter the better that is. */
export function boundsOn(run: Run, right: Right, rule: Rule): Bounds {
  const planned = requestFor(run, right.plan);
  const paths = Math.min(run.settings.paths, pathsWithin(planned, RULE_BUDGET, 4096, Infinity));
  const lower = followRule({ ...partOf(run, 0, 0.3), settings: { ...run.settings, paths } }, right, rule);
  const settings = { paths: pathsWithin(planned, OUTER_BUDGET, 64, 256), seed: mix(run.settings.seed, 2) >>> 0 };
  const nested = partOf(run, 0.3, 1);
  const mean = new Mean();
  for (const range of batches({ settings }, OUTER_BATCH)) {
    const { progress } = partOf(nested, range.first / settings.paths, (range.first + range.count) / settings.paths);
    mean.add(regret({ ...planned, settings, range, kernel: false }, { right, rule }, progress));
  }
  const { value, standardError } = mean.estimate;
  return {
    lower,
    upper: { value: lower.value + value, standardError: Math.hypot(lower.standardError, standardError) },
  };
}
