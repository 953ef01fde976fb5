import { figure } from './figures.ts';

/** The firm-value model's results, so that forms and screens name them alike. */
export const FIRM_FIGURES = {
  assets: figure('Assets', 'money', 'What the whole firm is worth: its equity and its debt together.'),
  assetVolatility: figure('Asset volatility', 'percent', 'How much the firm’s worth moves in a year.'),
  equity: figure('Equity', 'money', 'What the shares are worth.'),
  equityVolatility: figure('Equity volatility', 'percent', 'How much the shares move in a year.'),
  defaultProbability: figure(
    'Chance of default',
    'percent',
    'By the debt’s maturity. It is the chance that prices imply, not a forecast.',
  ),
  distanceToDefault: figure(
    'Distance to default',
    'number',
    'By how many standard deviations the assets are expected to end above the debt.',
  ),
  spread: figure('Spread', 'percent', 'The debt’s yield over the risk-free rate.'),
  hedgeRatio: figure(
    'Hedge ratio',
    'percent',
    'The share of the equity to hold against all of the debt. It is negative: a short sale.',
  ),
  riskFreeValue: figure('Value without default', 'money', 'The same debt, were it sure to be paid.'),
};

export const SHORT_SPREAD_WARNING =
  'This model understates short-term spreads: assets cannot fall far in a few months, so it sees almost no early ' +
  'defaults. Do not rely on it for a loan of under about three years.';
