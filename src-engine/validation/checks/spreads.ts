import { CREDIT_STATE_NAMES, CREDIT_STATES, SCHEME_NAMES, SCHEMES } from '../../market/rate-model.ts';
import type { ResolvedCredit } from '../../market/resolve.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import { PathSource } from '../../monte-carlo/paths/path-source.ts';
import { requestFor } from '../../monte-carlo/payoffs/simulate.ts';
import { batches, type Run, stageOf } from '../../monte-carlo/run.ts';
import { BASIS_POINTS, type Case } from './check.ts';
import { nodeNear, rankedCredits, withModel } from './variants.ts';

const YEARS = 10;
const MOST_PATHS = 1024;
/** Only the tenor dates are steps, which shows a scheme's weakness sooner. */
const COARSE_STEP_DAYS = 366;

/** S = H·(1 + δL) of the first credit, on each path. */
export function spreadsOf(paths: PathSource, period: number, accrual: number): Float64Array {
  const [rates, hazards] = [paths.rates.forward(period), paths.credits[0]!.forward(period)];
  const spreads = new Float64Array(paths.count);
  for (let path = 0; path < spreads.length; path++) spreads[path] = hazards[path]! * (1 + accrual * rates[path]!);
  return spreads;
}

/** The lowest spread of any forward that has not fixed before this step, on any path. */
export function lowestSpread(paths: PathSource, accruals: readonly number[]): number {
  let lowest = Infinity;
  for (let period = paths.grid.periodAt[paths.step]!; period < accruals.length; period++) {
    for (const spread of spreadsOf(paths, period, accruals[period]!)) lowest = Math.min(lowest, spread);
  }
  return lowest;
}

function spreadCase(run: Run, credit: ResolvedCredit, label: string, counts: boolean): Case {
  const { dates, accruals } = modelOf(run.market).tenor;
  const end = nodeNear(run.market, YEARS);
  const request = requestFor(run, { dates: [dates[end]!], until: dates[end]!, credits: [credit] });
  let lowest = Infinity;
  for (const range of batches(run)) {
    const paths = new PathSource({ ...request, range });
    while (paths.step < request.grid.dates.length - 1) {
      lowest = Math.min(lowest, lowestSpread(paths, accruals.slice(0, end)));
      paths.advance();
    }
  }
  const figure = lowest * BASIS_POINTS;
  const fixed = { check: 'smallestSpread', expected: 0, standardError: 0, tolerance: 0 } as const;
  return { ...fixed, label: `${credit.name}, ${label}`, simulated: figure, figure, passed: figure >= 0, counts };
}

function withFewPaths(run: Run): Run {
  return { ...run, settings: { ...run.settings, paths: Math.min(run.settings.paths, MOST_PATHS) } };
}

export function checkSmallestSpread(run: Run, credit: ResolvedCredit): Case[] {
  return [spreadCase(withFewPaths(run), credit, 'as the market is set', true)];
}

/** Every scheme on every state, for the rating whose spread is nearest to 0. The rates keep the market's scheme. */
export function compareSchemes(run: Run): Case[] {
  const [safest] = rankedCredits(run.market);
  if (safest === undefined) return [];
  const horizonYears = Math.min(run.market.market.rateModel.horizonYears, YEARS);
  const choices = CREDIT_STATES.flatMap((creditState) =>
    SCHEMES.map((creditScheme) => ({ creditState, creditScheme })),
  );
  return choices.map((choice, index) => {
    const market = withModel(run.market, { ...choice, horizonYears, driver: undefined });
    const part = stageOf({ ...withFewPaths(run), market, stepDays: COARSE_STEP_DAYS }, index, choices.length);
    const label = `${SCHEME_NAMES[choice.creditScheme]} on ${CREDIT_STATE_NAMES[choice.creditState].toLowerCase()}`;
    return spreadCase(part, safest, label, false);
  });
}
