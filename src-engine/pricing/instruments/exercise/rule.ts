import { PathReader } from '../../../monte-carlo/payoffs/path-reader.ts';
import { requestFor } from '../../../monte-carlo/payoffs/simulate.ts';
import { mix } from '../../../monte-carlo/random/sobol.ts';
import type { Run } from '../../../monte-carlo/run.ts';
import { Continuation } from './continuation.ts';
import type { Observation, Opportunity, Right } from './right.ts';

/** The fit keeps every observation, so more dates get fewer paths. */
function fittingPaths(dates: number): number {
  return dates <= 60 ? 8192 : dates <= 200 ? 4096 : 2048;
}

/** The value of waiting at each opportunity but the last, after which there is none. */
export type Rule = readonly Continuation[];

/** What waiting is worth at opportunity `k`. It cannot be below 0 unless turnover forces losses on the holder. */
export function waitingValue(right: Right, rule: Rule, k: number, seen: Observation): Float64Array {
  const values = rule[k]?.value(seen) ?? new Float64Array(seen.level.length);
  return right.hasTurnover ? values : values.map((value) => Math.max(value, 0));
}

/** What the right is worth at an opportunity, before turnover and before the holder's choice. */
export function rightValue(
  { barrier = 0, turnover = 0 }: Opportunity,
  { gain }: Observation,
  waiting: Float64Array,
): Float64Array {
  return gain.map((value, path) => turnover * value + (1 - turnover) * Math.max(value - barrier, waiting[path]!));
}

/** Fits backwards from the last opportunity, on paths of its own, so that the rule has not seen those it is used on. */
export function fitRule(run: Run, right: Right): Rule {
  const { opportunities } = right;
  const settings = { paths: fittingPaths(opportunities.length), seed: mix(run.settings.seed, 1) >>> 0 };
  const reader = new PathReader(requestFor({ ...run, settings }, right.plan));
  const observations = opportunities.map((_, k) => {
    run.progress?.(k / opportunities.length / 2);
    return right.observe(reader, k);
  });
  const rule: Continuation[] = [];
  for (let k = opportunities.length - 2; k >= 0; k--) {
    run.progress?.(1 - k / opportunities.length / 2);
    const [seen, next] = [observations[k]!, observations.pop()!];
    const discount = next.deflator.map((deflator, path) => deflator / seen.deflator[path]!);
    const later = rightValue(opportunities[k + 1]!, next, waitingValue(right, rule, k + 1, next));
    const outcome = later.map((value, path) => value * discount[path]!);
    const surprise = next.level.map((level, path) => level * discount[path]! - seen.nextLevel[path]!);
    rule[k] = new Continuation(seen, outcome, surprise);
  }
  return rule;
}
