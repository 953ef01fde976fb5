import { parseDate } from '../../../src-engine/dates/calendar.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import type { Totals } from '../../../src-engine/pricing/results.ts';
import type { CauseTotal } from '../book/causes.ts';
import { CAUSE_WORDS } from '../labels/causes.ts';
import { FIGURES } from '../labels/figures.ts';
import type { LineChart, WaterfallChart } from './chart.ts';

/** Of the causes that moved any loan. */
export function causesChart(causes: readonly CauseTotal[], currency: string): WaterfallChart {
  return {
    type: 'waterfall',
    title: `Change in fair value by cause, ${currency}`,
    unit: 'money',
    steps: causes.flatMap(({ cause, change, loans }) =>
      loans > 0 ? { label: CAUSE_WORDS[cause].label, value: change } : [],
    ),
    totalLabel: 'Change',
  };
}

export const TREND_FIGURES = ['value', 'duration', 'firstYearCpr'] as const;

type TrendFigure = (typeof TREND_FIGURES)[number];

interface DatedRun {
  readonly market: Pick<Market, 'valuationDate'>;
  readonly totals: Pick<Totals, 'loans' | TrendFigure>;
}

/** Of `runs`, which come newest first: the last that valued any loan on each date, in order of date. */
export function lastOfEachDate<Run extends DatedRun>(runs: readonly Run[]): Run[] {
  const valued = runs.filter(({ totals }) => totals.loans > 0);
  const byDate = new Map(valued.toReversed().map((run) => [run.market.valuationDate, run]));
  return [...byDate].sort(([one], [other]) => one.localeCompare(other)).map(([, run]) => run);
}

/** A run that lacks the figure has no point. */
export function trendChart(runs: readonly DatedRun[], name: TrendFigure): LineChart {
  const { label, unit } = FIGURES[name];
  const points = runs.flatMap(({ market, totals: { [name]: y } }) =>
    y === undefined ? [] : { x: parseDate(market.valuationDate), y },
  );
  return {
    type: 'line',
    title: unit === 'years' ? `${label}, years` : label,
    altText: `${label} by valuation date`,
    unit: unit === 'price' ? 'number' : unit,
    x: { title: 'Valuation date', unit: 'number', isDate: true },
    lines: [{ label, points }],
  };
}
