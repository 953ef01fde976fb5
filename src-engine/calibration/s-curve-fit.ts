import type { PresetKey } from '../loans/behaviour/fields.ts';
import { type FullBehaviour, PRESETS } from '../loans/behaviour/presets.ts';
import { chanceIn } from '../loans/behaviour/speeds.ts';
import { interpolated } from '../market/curve.ts';
import type { PrepaymentFit, TypicalLoan } from '../market/fits.ts';
import type { Run } from '../monte-carlo/run.ts';
import { Simulation } from '../pricing/loan/simulation.ts';
import { sCurveOf } from '../pricing/quote/s-curve.ts';
import { leastSquares, type Parameter, rootMeanSquare, shareDone } from './least-squares.ts';
import { checkObservations, MOST_BARRIER, MOST_CPR, type ObservedRate } from './prepayment-fit.ts';

/**
 * The largest value of each figure that is fitted. Attention is fitted as a chance a month, since the chances a year from
 * 99% to 100% hold most of that range.
 */
const MOST = { barrier: MOST_BARRIER, barrierSpread: 1, monthlyAttention: 1, passiveShare: 1, cpr: MOST_CPR };
type Figures = Readonly<Record<keyof typeof MOST, number>>;

/** A figure that the preset has at the end of its range starts this share of the range inside it. */
const INSIDE = 0.02;
/**
 * One year's speeds cannot tell low attention from many passive borrowers. So a move away from the preset, across a
 * figure's whole range, counts as an error of this much on one point.
 */
const PULL = 0.01;
/** Between more incentives than these, the search reads the curve off straight lines. */
const MOST_KNOTS = 16;
/** The curve is smooth, so the search needs few paths. */
const SEARCH_PATHS = 512;
/** But where nearly all act at once, each path prepays whole or not at all, and it takes many to give a speed to a point. */
const [SHARP_FROM, SHARP_PATHS] = [0.99, 16_384];

function knotsOf(observations: readonly ObservedRate[]): number[] {
  const all = [...new Set(observations.map(({ incentive }) => incentive))].sort((a, b) => a - b);
  const count = Math.min(all.length, MOST_KNOTS);
  return Array.from({ length: count }, (_, k) => all[Math.round((k * (all.length - 1)) / (count - 1))]!);
}

/** Fits the threshold and its range, attention, the passive share and the base speed by least squares, from a preset. */
export function fitSCurve(
  { market, settings, progress }: Run,
  observations: readonly ObservedRate[],
  loan: TypicalLoan,
  from: PresetKey,
): Omit<PrepaymentFit, 'source'> {
  checkObservations(observations);
  const [preset, knots] = [PRESETS[from], knotsOf(observations)];
  const origin: Figures = { ...preset, monthlyAttention: chanceIn(preset.attention, 1) };
  const names = Object.keys(MOST) as (keyof Figures)[];
  const behaviourAt = ({ monthlyAttention, ...figures }: Figures): FullBehaviour => ({
    ...preset,
    ...figures,
    attention: 1 - (1 - monthlyAttention) ** 12,
  });

  const search = new Simulation(market, { ...settings, paths: Math.min(settings.paths, SEARCH_PATHS) });
  const residuals = (figures: Figures): number[] => {
    const speeds = sCurveOf(search, loan, behaviourAt(figures), knots).points.map(({ cpr }) => cpr);
    return [
      ...observations.map(({ incentive, observed }) => interpolated(knots, speeds, incentive) - observed),
      ...names.map((name) => (PULL * (figures[name] - origin[name])) / MOST[name]),
    ];
  };
  const parameters = Object.fromEntries(
    names.map((name): [string, Parameter] => {
      const most = MOST[name];
      return [name, { start: Math.min(Math.max(origin[name], INSIDE * most), (1 - INSIDE) * most), least: 0, most }];
    }),
  ) as Record<keyof Figures, Parameter>;
  const fitted = behaviourAt(leastSquares(parameters, residuals, (round) => progress?.(shareDone(round))).values);

  const paths = Math.max(settings.paths, fitted.attention > SHARP_FROM ? SHARP_PATHS : 0);
  const simulation = new Simulation(market, { ...settings, paths });
  const recordOf = (behaviour: FullBehaviour): Omit<PrepaymentFit, 'source'> => {
    const curve = sCurveOf(
      simulation,
      loan,
      behaviour,
      observations.map(({ incentive }) => incentive),
    );
    const points = observations.map((point, k) => ({ ...point, model: curve.points[k]!.cpr }));
    const rmsError = rootMeanSquare(points.map(({ model, observed }) => model - observed));
    return { ...behaviour, from, loan, points, rmsError };
  };
  const rounded = Object.entries(fitted).map(([name, value]) => [
    name,
    typeof value === 'number' ? Number(value.toFixed(4)) : value,
  ]);
  // The search cannot reach the end of a range, where the preset may lie, and where all of Professional's figures do.
  const professional = { ...PRESETS.professional, rampMonths: preset.rampMonths, turnoverPays: preset.turnoverPays };
  return [preset, Object.fromEntries(rounded) as FullBehaviour, professional]
    .map(recordOf)
    .reduce((best, fit) => (fit.rmsError < best.rmsError ? fit : best));
}
