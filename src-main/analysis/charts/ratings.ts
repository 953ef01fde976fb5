import { InputError } from '../../../src-engine/errors.ts';
import type { Driver } from '../../../src-engine/market/driver.ts';
import type { ResolvedCredit, ResolvedMarket } from '../../../src-engine/market/resolve.ts';
import { fourierOptions } from '../../../src-engine/models/jumps/fourier.ts';
import { driverVariance } from '../../../src-engine/models/jumps/nig.ts';
import { migratingIndex, ratingStack } from '../../../src-engine/models/migration/stack.ts';
import { modelOf } from '../../../src-engine/models/rates/market-model.ts';
import { PathSource } from '../../../src-engine/monte-carlo/paths/path-source.ts';
import { requestFor } from '../../../src-engine/monte-carlo/payoffs/simulate.ts';
import type { Run } from '../../../src-engine/monte-carlo/run.ts';
import { LEAST_PATHS } from '../../../src-engine/monte-carlo/settings.ts';
import { nodeName, nodeNear, withModel } from '../../../src-engine/validation/checks/variants.ts';
import { lineOf, type Plot, YEARS_AXIS } from '../../shared/charts/chart.ts';
import { migrationReport } from '../migration-report.ts';

const STRIKE_SHIFTS = Array.from({ length: 25 }, (_, at) => (at - 12) * 0.0025);

/** Each rating's default intensity at each fixing, on the path whose peak is the median. */
function intensityPlot(run: Run, years: number): Plot {
  const { ratings, tenor, spreads } = ratingStack(run.market)!;
  const last = nodeNear(run.market, years, 1);
  const request = requestFor(run, { dates: [tenor.dates[last]!], until: tenor.dates[last + 1]! });
  const paths = new PathSource({ ...request, spreads, range: { first: 0, count: LEAST_PATHS } });
  const byNode = tenor.accruals.slice(0, last + 1).map((accrual, node) => {
    run.progress?.(node / (last + 1));
    while (paths.grid.periodAt[paths.step]! < node) paths.advance();
    const intensities = new Float64Array(LEAST_PATHS);
    return ratings.map((_, j) => {
      paths.spreads[j]!.forward(node).forEach(
        (spread, path) => (intensities[path]! += Math.log1p(accrual * spread) / accrual),
      );
      return intensities.slice();
    });
  });
  const peakOf = (path: number): number => Math.max(...byNode.map((byRating) => byRating.at(-1)![path]!));
  const byPeak = Array.from({ length: LEAST_PATHS }, (_, at) => at).sort((a, b) => peakOf(a) - peakOf(b));
  const path = byPeak[LEAST_PATHS / 2]!;
  return {
    title: 'Default rates on a typical path',
    help: 'Each rating’s is the better one’s plus a positive spread, so the lines never cross.',
    x: YEARS_AXIS,
    unit: 'percent',
    lines: ratings.map(({ name }, j) =>
      lineOf(name, tenor.times.slice(0, last + 1), (node) => byNode[node]![j]![path]!),
    ),
  };
}

export function migrationPlots(run: Run, years: number, credit: ResolvedCredit): Plot[] {
  const { ratings } = migrationReport(run.market);
  const own = ratings[migratingIndex(run.market, credit)];
  if (own === undefined) throw new InputError(`${credit.name} is not in the transition matrix.`, 'rating');
  const times = own.chances.slice(0, Math.floor(years) + 1).map((_, year) => year);
  const states = [...ratings.map(({ name }) => name), 'Default'];
  return [
    {
      title: `Where a ${own.name} borrower goes`,
      help: 'The chance of each rating over time. These chances come from prices, and are not forecasts.',
      x: YEARS_AXIS,
      unit: 'percent',
      lines: states.map((name, state) =>
        lineOf(name, times, (year) => own.chances[year]![state]!, state === ratings.length),
      ),
    },
    {
      title: `${own.name} defaults against the curve`,
      help: 'The model is solved to meet each rating’s curve with migration, as far as positive spreads allow.',
      x: YEARS_AXIS,
      unit: 'percent',
      lines: [lineOf('Model', times, [0, ...own.modelDefault]), lineOf('Curve', times, [0, ...own.curveDefault], true)],
    },
    {
      title: 'Error against each curve',
      help: 'The model’s mean default rate up to each year, less the curve’s.',
      x: YEARS_AXIS,
      unit: 'basisPoints',
      lines: ratings.map(({ name, errors }) => lineOf(name, times.slice(1), errors)),
    },
    intensityPlot(run, years),
  ];
}

/** Options out of the money on one period's rate, under `driver` and under a Brownian motion of the same variance. */
export function jumpPlots(market: ResolvedMarket, years: number, driver: Driver): Plot[] {
  const period = nodeNear(market, years, 1);
  const { rates, tenor } = modelOf(market);
  const forward = rates.initial[period]!;
  const strikes = STRIKE_SHIFTS.map((shift) => forward + shift);
  // At so high an alpha the jumps are too small to tell from a Brownian motion.
  const smooth: Driver = { type: 'nig', alpha: 1e5, beta: 0, delta: 1e5 * driverVariance(driver) };
  // Every later rate adds to the least alpha that the model allows, so the horizon ends here.
  const horizonYears = Math.ceil(((period + 1) * tenor.months) / 12);
  const [jumping, brownian] = [driver, smooth].map((each) => {
    const driven = withModel(market, { driver: each, horizonYears });
    const { caplets, floorlets } = fourierOptions(driven, [], period, strikes);
    return strikes.map((strike, at) => (strike < forward ? floorlets : caplets)[at]! / tenor.accruals[period]!);
  }) as [number[], number[]];
  const shared = { x: { title: 'Strike', unit: 'percent' }, unit: 'basisPoints' } as const;
  return [
    {
      ...shared,
      title: `Options on the rate that fixes in ${nodeName(market, period)}`,
      help: 'Floorlets below the forward rate and caplets above it, a year, by Fourier inversion.',
      lines: [lineOf('With jumps', strikes, jumping), lineOf('Brownian, same variance', strikes, brownian, true)],
    },
    {
      ...shared,
      title: 'What the jumps add',
      help: 'They take value from options at the money and give it to those far from it. Beta tilts that.',
      lines: [lineOf('With jumps less Brownian', strikes, (at) => jumping[at]! - brownian[at]!)],
    },
  ];
}
