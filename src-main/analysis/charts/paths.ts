import { type ModelChoices, SCHEMES } from '../../../src-engine/market/rate-model.ts';
import type { ResolvedCredit } from '../../../src-engine/market/resolve.ts';
import { modelOf } from '../../../src-engine/models/rates/market-model.ts';
import { PathSource } from '../../../src-engine/monte-carlo/paths/path-source.ts';
import { PathReader } from '../../../src-engine/monte-carlo/payoffs/path-reader.ts';
import { requestFor } from '../../../src-engine/monte-carlo/payoffs/simulate.ts';
import type { Run } from '../../../src-engine/monte-carlo/run.ts';
import { lowestSpread, spreadsOf } from '../../../src-engine/validation/checks/spreads.ts';
import { nodeNear, withModel } from '../../../src-engine/validation/checks/variants.ts';
import { type ChartUnit, type Line, lineOf, type Plot, type Range, YEARS_AXIS } from '../../shared/charts/chart.ts';
import { choiceName } from '../../shared/labels/choices.ts';

const FAN_PATHS = 2048;
const SCHEME_PATHS = 512;
const SAMPLES = 5;
const SPREAD_HELP = 'The zero-recovery rate less the risk-free one, at each fixing.';
const SURVIVAL_HELP = 'The chance of no default so far, along a path. It is not a forecast.';

function fanAndSamples(
  name: string,
  unit: ChartUnit,
  help: string,
  times: readonly number[],
  byTime: readonly Float64Array[],
): Plot[] {
  const sorted = byTime.map((values) => values.toSorted());
  const quantiles = (share: number): number[] => sorted.map((values) => values[Math.floor(share * values.length)]!);
  const range = (label: string, tail: number): Range => {
    const [lows, highs] = [quantiles(tail), quantiles(1 - tail)];
    return { label, points: times.map((x, at) => ({ x, low: lows[at]!, high: highs[at]! })) };
  };
  const samples = Array.from({ length: SAMPLES }, (_, path) =>
    lineOf(`Path ${path + 1}`, times, (at) => byTime[at]![path]!),
  );
  const shared = { help, x: YEARS_AXIS, unit };
  const ranges = [range('5% to 95%', 0.05), range('25% to 75%', 0.25)];
  return [
    { ...shared, title: `${name}: fan`, lines: [lineOf('Median', times, quantiles(0.5))], ranges },
    { ...shared, title: `${name}: sample paths`, lines: samples },
  ];
}

/** Each tenor period's rate and spread at its fixing, and survival, under the market's measure. */
export function pathPlots(run: Run, years: number, credit: ResolvedCredit | undefined): Plot[] {
  const { market } = run;
  const { dates, times, accruals, months } = modelOf(market).tenor;
  const last = nodeNear(market, years, 1);
  const plan = { dates: [dates[last]!], until: dates[last + 1]!, credits: credit ? [credit] : [] };
  const reader = new PathReader({ ...requestFor(run, plan), range: { first: 0, count: FAN_PATHS } });
  const [rates, spreads, survival]: [Float64Array[], Float64Array[], Float64Array[]] = [[], [], []];
  for (let node = 0; node <= last; node++) {
    run.progress?.(node / (last + 1));
    reader.moveTo(dates[node]!);
    rates.push(Float64Array.from(reader.paths.rates.forward(node)));
    if (credit === undefined) continue;
    spreads.push(spreadsOf(reader.paths, node, accruals[node]!));
    survival.push(reader.survival(0, dates[node]!));
  }
  const xs = times.slice(0, last + 1);
  const ofRates = fanAndSamples('Risk-free rate', 'percent', `The ${months}-month rate at each fixing.`, xs, rates);
  if (credit === undefined) return ofRates;
  return [
    ...ofRates,
    ...fanAndSamples(`${credit.name} spread`, 'basisPoints', SPREAD_HELP, xs, spreads),
    ...fanAndSamples(`${credit.name} survival`, 'percent', SURVIVAL_HELP, xs, survival),
  ];
}

/** The four schemes for credit on the same random numbers. The rates keep the market's scheme, as in the thesis. */
export function schemePlots(
  run: Run,
  years: number,
  credit: ResolvedCredit,
  creditState: ModelChoices['creditState'],
): Plot[] {
  const { dates, accruals } = modelOf(run.market).tenor;
  const period = nodeNear(run.market, years, 1);
  const request = requestFor(run, { dates: [dates[period]!], until: dates[period + 1]!, credits: [credit] });
  const { times } = request.grid;
  const histories = SCHEMES.map((creditScheme, index) => {
    const market = withModel(run.market, { creditScheme, creditState, driver: undefined });
    const paths = new PathSource({ ...request, market, range: { first: 0, count: SCHEME_PATHS } });
    return times.map((_, step) => {
      run.progress?.((index + step / times.length) / SCHEMES.length);
      if (step > 0) paths.advance();
      return {
        lowest: lowestSpread(paths, accruals.slice(0, period + 1)),
        spreads: spreadsOf(paths, period, accruals[period]!),
      };
    });
  });
  const underEuler = histories[SCHEMES.indexOf('euler')]!.at(-1)!.spreads;
  const path = underEuler.indexOf(Math.min(...underEuler));
  const linesOf = (read: (at: (typeof histories)[0][0]) => number): Line[] =>
    SCHEMES.map((scheme, index) => lineOf(choiceName(scheme), times, histories[index]!.map(read), index % 2 === 1));
  const axes = { x: YEARS_AXIS, unit: 'basisPoints' } as const;
  const ofLowest = `The lowest forward spread on ${SCHEME_PATHS} paths. The model’s own spreads never go below 0.`;
  const ofPath = 'The last period’s forward spread, on the path where Euler’s scheme ends lowest.';
  return [
    { ...axes, title: 'Smallest spread', help: ofLowest, lines: linesOf(({ lowest }) => lowest) },
    { ...axes, title: 'One path under each scheme', help: ofPath, lines: linesOf(({ spreads }) => spreads[path]!) },
  ];
}
