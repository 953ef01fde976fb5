import type { Control } from './forms.ts';

const control = (label: string, kind: Control['kind'], example?: unknown, help?: string): Control => ({
  label,
  kind,
  example,
  help,
});

export const ON_TENOR = 'One of the model’s tenor dates: the valuation date plus whole tenor periods.';

/** What the forms for loans start with, dates aside. */
export const EXAMPLE_LOAN = {
  principal: 1_000_000,
  rate: 0.06,
  rating: 'middling',
  frequency: 'semiannual',
  amortization: 'bullet',
  dayCount: '30/360',
};

/** The usual control for each field of an instrument or a set of charts. */
export const CONTROLS: Readonly<Record<string, Control>> = {
  notional: control('Notional', 'money', 1_000_000),
  principal: control('Loan amount', 'money', 1_000_000),
  strike: control('Strike', 'percent', 0.04),
  coupon: control('Coupon', 'percent', 0.05),
  spread: control('Spread', 'percent', 0.01),
  start: control('Start', 'date', '1Y', ON_TENOR),
  maturity: control('Maturity', 'date', '5Y'),
  fixing: control('Fixing', 'date', '3Y', ON_TENOR),
  cancellation: control('Prepayment date', 'date', '2Y', 'One of the model’s tenor dates, as are the coupon dates.'),
  penalty: control(
    'Penalty',
    'money',
    0,
    'Added to today’s forward value of the rest to give the customary redemption.',
  ),
  frequency: control('Fixed payments', 'choice'),
  dayCount: control('Day count', 'choice'),
  side: control('Side', 'choice', 'payer', 'A payer pays the fixed rate.'),
  exercise: control('Exercise', 'choice'),
  rating: control('Rating', 'rating'),
  migrates: control(
    'Follow the borrower’s rating',
    'flag',
    true,
    'On: the rate of whichever rating the borrower has at each fixing. Off: always this rating’s rate and defaults.',
  ),
  lenderRating: control('Lender’s rating', 'rating', undefined, 'With it, the lender too must survive to the start.'),
  spreadCorrelation: {
    label: 'Spread correlation',
    kind: 'number',
    help: 'Between the two parties’ spreads, from −1 to 1, if not the market’s.',
  },
  payments: {
    label: 'Own payments',
    kind: 'json',
    help: 'In place of the rate and maturity: a list of date, interest, principal, redemption and refinancing threshold.',
  },
  upperBound: {
    label: 'Find the upper bound',
    kind: 'flag',
    help: 'Shows how much the regression leaves behind. It takes some seconds.',
  },

  equity: control('Equity', 'money', 40),
  equityVolatility: control('Equity volatility', 'percent', 0.5),
  assets: control('Assets', 'money', 100),
  assetVolatility: control(
    'Asset volatility',
    'json',
    0.25,
    'A fraction, or the volatility up to each number of years, as in [[1, 0.3], [5, 0.25]]. The last runs on.',
  ),
  debt: control('Debt', 'money', 70, 'Due in one sum at its maturity.'),
  years: control('Years to maturity', 'number', 5),
  rate: control('Risk-free rate', 'percent', 0.04),
  boundary: control(
    'Default boundary',
    'money',
    55,
    'The firm defaults once its assets fall to this, discounted from the debt’s maturity. 0 means never.',
  ),
  liquidationCost: control('Liquidation cost', 'money', 5),
  correlation: control('Correlation', 'number', 0, 'Between the assets and the short rate.'),
  initial: control('Short rate today', 'percent', 0.04),
  a: control('Drift a', 'number', 0.018, 'The rate tends to a ÷ b.'),
  b: control('Reversion b', 'number', 0.4),
  volatility: control('Rate volatility', 'number', 0.1, 'Times the root of the rate.'),
  expiry: control('Expiry in years', 'number', 2),

  creditState: control('Credit evolves', 'choice', 'defaultableRate'),
  stepMonths: control('Longest step', 'months', 3, 'Every tenor date is a step too.'),
  alpha: control('Alpha', 'number', 2, 'The lower, the heavier the tails.'),
  beta: control('Beta', 'number', 0.5, 'The skew.'),
  delta: control('Delta', 'number', 1.8, 'The variance is near delta ÷ alpha.'),
};
