import type { FigureDescription } from './figures.ts';

/** The firm-value model's results, so that forms and screens name them alike. */
export const FIRM_FIGURES = {
  assets: { label: 'Assets', unit: 'money', help: 'What the whole firm is worth: its equity and its debt together.' },
  assetVolatility: { label: 'Asset volatility', unit: 'percent', help: 'How much the firm’s worth moves in a year.' },
  equity: { label: 'Equity', unit: 'money', help: 'What the shares are worth.' },
  equityVolatility: { label: 'Equity volatility', unit: 'percent', help: 'How much the shares move in a year.' },
  defaultProbability: {
    label: 'Chance of default',
    unit: 'percent',
    help: 'By the debt’s maturity. It is the chance that prices imply, not a forecast.',
  },
  distanceToDefault: {
    label: 'Distance to default',
    unit: 'number',
    help: 'By how many standard deviations the assets are expected to end above the debt.',
  },
  spread: { label: 'Spread', unit: 'percent', help: 'The debt’s yield over the risk-free rate.' },
  hedgeRatio: {
    label: 'Hedge ratio',
    unit: 'percent',
    help: 'The share of the equity to hold against all of the debt. It is negative: a short sale.',
  },
  riskFreeValue: { label: 'Value without default', unit: 'money', help: 'The same debt, were it sure to be paid.' },
} as const satisfies Record<string, FigureDescription>;

export const SHORT_SPREAD_WARNING =
  'This model understates short-term spreads: assets cannot fall far in a few months, so it sees almost no early ' +
  'defaults. Do not rely on it for a loan of under about three years.';
