import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { pointTimes } from '../../../src-engine/market/curve.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import type { MonthFlows } from '../../../src-engine/pricing/projection/totals.ts';
import type { Risk, ScenarioValue, Totals } from '../../../src-engine/pricing/results.ts';
import { MONTH_FIGURES } from '../labels/cash-flows.ts';
import { FIGURES } from '../labels/figures.ts';
import { type BarChart, type Line, type LineChart, lineOf } from './chart.ts';

export function runOffChart({ flows }: Pick<Totals, 'flows'>, currency: string): BarChart {
  return {
    type: 'bars',
    title: 'Expected run-off by year',
    altText: 'Expected run-off of principal by year',
    unit: 'money',
    valueTitle: `Principal, ${currency}`,
    categoryTitle: 'Years from the valuation date',
    categories: flows.map(({ year }) => String(year)),
    series: [
      { label: 'Scheduled', tone: 'accent', values: flows.map(({ scheduled }) => scheduled) },
      { label: 'Prepaid', tone: 'warm', values: flows.map(({ cancelled }) => cancelled) },
      { label: 'Defaulted', tone: 'bad', values: flows.map(({ defaulted }) => defaulted) },
    ],
  };
}

/** What comes in during each period. `dateText` writes the date on which one ends. */
export function cashFlowChart(
  periods: readonly MonthFlows[],
  currency: string,
  dateText: (date: string) => string,
): BarChart {
  const parts = [
    ['interest', 'good'],
    ['principal', 'accent'],
    ['prepaid', 'warm'],
    ['penalties', 'soft'],
    ['recoveries', 'bad'],
  ] as const;
  return {
    type: 'bars',
    title: 'Expected receipts',
    unit: 'money',
    valueTitle: currency,
    categories: periods.map(({ date }) => dateText(date)),
    series: parts.map(([part, tone]) => ({
      label: MONTH_FIGURES[part].label,
      tone,
      values: periods.map((period) => period[part]),
    })),
  };
}

export function shiftChart(shifts: Risk['shifts'], currency: string): LineChart {
  const points = (figure: keyof ScenarioValue): Line['points'] =>
    shifts.map((shift) => ({ x: shift.bp / 1e4, y: shift[figure] }));
  return {
    type: 'line',
    title: 'Value if rates move',
    altText: 'Value against a shift in rates, with and without prepayment',
    unit: 'money',
    valueTitle: `Value, ${currency}`,
    x: { title: 'Shift of all rates', unit: 'basisPoints' },
    lines: [
      { label: FIGURES.value.label, tone: 'accent', points: points('value') },
      { label: FIGURES.valueWithoutOption.label, tone: 'muted', dashed: true, points: points('valueWithoutOption') },
    ],
  };
}

export function keyRateChart(durations: Risk['keyRateDurations']): BarChart {
  const series = [{ label: 'Key-rate duration', values: Object.values(durations) }];
  return {
    type: 'bars',
    title: 'Duration by term, years',
    altText: 'Key-rate durations',
    unit: 'years',
    valueTitle: 'Years',
    categories: Object.keys(durations),
    series,
  };
}

export function curveChart({ curve, valuationDate }: Market): LineChart {
  const times = pointTimes(parseDate(valuationDate), curve.points, 'curve.points');
  const rates = curve.points.map(([, rate]) => rate);
  return {
    type: 'line',
    title: 'Risk-free curve',
    altText: 'Risk-free zero rates',
    unit: 'percent',
    valueTitle: 'Zero rate, continuously compounded',
    x: { title: 'Years', unit: 'years' },
    lines: [lineOf('Zero rate', [0, ...times], [...rates.slice(0, 1), ...rates])],
  };
}

const CPR_TITLE = 'Prepaid in a year (CPR)';

/** Of the book. Once less is left, a speed says nothing. */
const LEAST_LEFT = 1e-4;

/** Undefined for a run that lacks the speeds. */
export function speedByYearChart({ flows }: Pick<Totals, 'flows'>): BarChart | undefined {
  const years = flows.filter(({ opening = 0 }) => opening > LEAST_LEFT * (flows[0]?.opening ?? 0));
  if (years.length === 0) return undefined;
  return {
    type: 'bars',
    title: 'Prepayment speed by year',
    unit: 'share',
    valueTitle: CPR_TITLE,
    categoryTitle: 'Years from the valuation date',
    categories: years.map(({ year }) => String(year)),
    series: [{ label: 'CPR', tone: 'warm', values: years.map(({ cpr = 0 }) => cpr) }],
  };
}

/** Speeds against a difference in rates. */
function speedChart(title: string, across: string, lines: readonly Line[]): LineChart {
  const x = { title: across, unit: 'basisPoints' } as const;
  return { type: 'line', title, unit: 'share', valueTitle: CPR_TITLE, x, lines, fromZero: true };
}

/** A book that is locked out has a speed of rounding error, which an axis would magnify. */
const withoutNoise = (speed: number): number => (Math.abs(speed) < 1e-6 ? 0 : speed);

/** Undefined for a run that lacks the speeds, or its risk figures. */
export function speedByShiftChart({ shifts = [] }: Pick<Totals, 'shifts'>): LineChart | undefined {
  const points = shifts.flatMap(({ bp, firstYearCpr: y }) =>
    y === undefined ? [] : { x: bp / 1e4, y: withoutNoise(y) },
  );
  if (points.length === 0) return undefined;
  return speedChart('First-year speed if rates move', 'Shift of all rates', [{ label: 'CPR', tone: 'warm', points }]);
}

/** An S-curve, with any observations that it was fitted to. */
export function sCurveChart(lines: readonly Line[]): LineChart {
  return speedChart('Prepayments by rate incentive', 'The loan’s rate less today’s', lines);
}
