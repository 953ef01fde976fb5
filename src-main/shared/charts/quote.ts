import type { Quote, RateBuildUp } from '../../../src-engine/pricing/results.ts';
import { FIGURES } from '../labels/figures.ts';
import { fairFigures } from '../labels/rates.ts';
import type { BarChart, WaterfallChart } from './chart.ts';

const STEPS = [
  ['riskFree', 'Risk-free', 'muted'],
  ['credit', 'Credit', 'bad'],
  ['margin', 'Margin', 'soft'],
  ['laterRates', 'Later rates', 'muted'],
  ['limits', 'Floor and caps', 'good'],
  ['option', 'Prepayment option', 'warm'],
  ['fee', 'Upfront fee', 'good'],
] as const;

/** A fee, later rates, a floor and caps are steps only where the loan has them. A spread's first step is what risk-free rates lie above the index. */
export function buildUpChart(buildUp: RateBuildUp, quote: Pick<Quote, 'pricedBy'>): WaterfallChart {
  const { term, fair } = fairFigures(quote);
  const steps = STEPS.flatMap(([part, label, tone]) => {
    const value = buildUp[part];
    if (value === undefined || (part === 'fee' && value === 0)) return [];
    return { label: part === 'riskFree' && term === 'spread' ? 'Risk-free less index' : label, tone, value };
  });
  return {
    type: 'waterfall',
    title: `How the fair ${term} builds up`,
    altText: `Build-up of the fair ${term}`,
    unit: 'percent',
    steps,
    totalLabel: FIGURES[fair].label,
  };
}

export function chancesChart({ cancelByYear, defaultByYear }: Quote): BarChart {
  return {
    type: 'bars',
    title: 'Chance of ending early',
    altText: 'Chance of prepayment and of default in each year',
    unit: 'share',
    valueTitle: 'In each year',
    categoryTitle: 'Years from the valuation date',
    categories: cancelByYear.map((_, year) => String(year + 1)),
    series: [
      { label: 'Prepaid', tone: 'warm', values: cancelByYear },
      { label: 'Defaulted', tone: 'bad', values: defaultByYear },
    ],
  };
}
