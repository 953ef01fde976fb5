import type { Quote, RateBuildUp } from '../../../src-engine/pricing/results.ts';
import { FIGURES } from '../labels/figures.ts';
import type { BarChart, WaterfallChart } from './chart.ts';

const STEPS = [
  ['riskFree', 'Risk-free', 'muted'],
  ['credit', 'Credit', 'bad'],
  ['margin', 'Margin', 'soft'],
  ['option', 'Right to cancel', 'warm'],
  ['fee', 'Upfront fee', 'good'],
] as const;

/** A fee is a step only if there is one. */
export function buildUpChart(buildUp: RateBuildUp): WaterfallChart {
  const steps = STEPS.flatMap(([part, label, tone]) =>
    part === 'fee' && buildUp.fee === 0 ? [] : { label, tone, value: buildUp[part] },
  );
  return {
    type: 'waterfall',
    title: 'How the fair rate builds up',
    altText: 'Build-up of the fair rate',
    unit: 'percent',
    steps,
    totalLabel: FIGURES.fairRate.label,
  };
}

export function chancesChart({ cancelByYear, defaultByYear }: Quote): BarChart {
  return {
    type: 'bars',
    title: 'Chance of ending early',
    altText: 'Chance of cancelling and of default in each year',
    unit: 'share',
    valueTitle: 'In each year',
    categoryTitle: 'Years from the valuation date',
    categories: cancelByYear.map((_, year) => String(year + 1)),
    series: [
      { label: 'Cancelled', tone: 'warm', values: cancelByYear },
      { label: 'Defaulted', tone: 'bad', values: defaultByYear },
    ],
  };
}
