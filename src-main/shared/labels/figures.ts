/** How a figure is shown. A `percent`, and a `share` with its fewer decimals, are held as fractions; a `price` is per 100. */
export type FigureUnit = 'money' | 'price' | 'percent' | 'share' | 'years' | 'number';

export interface FigureDescription {
  readonly label: string;
  readonly unit: FigureUnit;
  /** One sentence for a loan officer. */
  readonly help: string;
}

export const figure = (label: string, unit: FigureUnit, help: string): FigureDescription => ({ label, unit, help });

/** Each result in a lender's words, so that screens and reports name it alike. */
export const FIGURES = {
  balance: figure('Balance', 'money', 'The principal outstanding today.'),
  undrawn: figure('Undrawn', 'money', 'Principal that is committed but not yet paid out.'),
  accruedInterest: figure('Accrued interest', 'money', 'Interest earned since the last payment and not yet paid.'),
  valueWithoutOption: figure(
    'Value without prepayment',
    'money',
    'What the payments are worth today, after expected defaults, if the borrower could not prepay.',
  ),
  optionValue: figure('Prepayment option cost', 'money', 'What the borrower’s option to prepay costs the lender.'),
  value: figure('Fair value', 'money', 'What the loan is worth to the lender today, accrued interest included.'),
  price: figure(
    'Price',
    'price',
    'Fair value without accrued interest, for each 100 of balance. What is undrawn counts in both.',
  ),
  standardError: figure('Simulation error', 'money', 'The typical error that simulating leaves in the fair value.'),
  borrowerOptionValue: figure(
    'Worth to the borrower',
    'money',
    'What the prepayment option is worth to the borrower, after the cost of refinancing.',
  ),
  expectedLife: figure('Expected life', 'years', 'How long the principal is outstanding on average.'),
  gainWithinYear: figure('Gain within a year', 'money', 'What the borrower can expect to gain by prepaying this year.'),
  migrationCost: figure(
    'Added by rating changes',
    'money',
    'What upgrades and downgrades add to the prepayment option cost.',
  ),
  fairRate: figure('Fair rate', 'percent', 'The rate at which the loan is worth par.'),
  fairRateWithoutOption: figure(
    'Fair rate without prepayment',
    'percent',
    'The fair rate if the borrower could not prepay.',
  ),
  fairSpread: figure('Fair spread', 'percent', 'The spread over the index at which the loan is worth par.'),
  fairSpreadWithoutOption: figure(
    'Fair spread without prepayment',
    'percent',
    'The fair spread if the borrower could not prepay.',
  ),
  returnOnCapital: figure(
    'Return on capital',
    'percent',
    'What the loan earns a year after funding, expected loss, the prepayment option, costs and tax, over the capital that it takes.',
  ),
  hurdleRate: figure(
    'Hurdle rate',
    'percent',
    'The lowest rate at which the return on capital meets the bank’s hurdle.',
  ),
  hurdleSpread: figure(
    'Hurdle spread',
    'percent',
    'The lowest spread over the index at which the return on capital meets the bank’s hurdle.',
  ),
  currentRate: figure('Rate in force', 'percent', 'The rate of the period that is now running.'),
  floorValue: figure(
    'Value of the floor',
    'money',
    'What the floor adds to the fair value. It is small where the borrower would refinance instead of paying it.',
  ),
  floorValueAsRate: figure('Floor as a rate', 'percent', 'The value of the floor, a year over the expected life.'),
  capValue: figure(
    'Value of the caps',
    'money',
    'What the caps add to the fair value: below zero, they cost the lender.',
  ),
  capValueAsRate: figure('Caps as a rate', 'percent', 'The value of the caps, a year over the expected life.'),
  duration: figure('Duration', 'years', 'The per cent of value lost if all rates rise by one point.'),
  convexity: figure('Convexity', 'number', 'How the gain when rates fall compares with the loss when they rise.'),
  dv01: figure('DV01', 'money', 'The value lost if all rates rise by one basis point.'),
  spreadDuration: figure('Spread duration', 'years', 'The per cent of value lost if the margin rises by one point.'),
  volatilitySensitivity: figure(
    'If volatility is higher',
    'money',
    'The change in value if rate volatility is a tenth higher.',
  ),
  barrierSensitivity: figure(
    'If borrowers are slower',
    'money',
    'The change in value if the refinancing threshold is one point higher.',
  ),
  turnoverSensitivity: figure(
    'If the base prepayment speed is higher',
    'money',
    'The change in value if one more loan in a hundred prepays each year whatever rates do.',
  ),
  optionAdjustedSpread: figure(
    'Option-adjusted spread',
    'percent',
    'The extra yield, beyond credit, margin and the prepayment option, that the given price implies.',
  ),
  firstYearCpr: figure(
    'First-year CPR',
    'share',
    'The share of the balance that is prepaid in the next twelve months, apart from scheduled principal and defaults.',
  ),
} as const;

export type FigureName = keyof typeof FIGURES;

/** The explanations that hold for one sign only. */
const BY_SIGN: Partial<Record<FigureName, { readonly above?: string; readonly below: string }>> = {
  convexity: {
    above: 'Above zero: the value gains more when rates fall than it loses when they rise.',
    below: 'Below zero: the value gains less when rates fall than it loses when they rise.',
  },
  optionValue: { below: 'Below zero: prepayments and their penalties add to the lender’s value.' },
  borrowerOptionValue: {
    below: 'Below zero: borrowers lose by the prepayments that they make whatever rates do.',
  },
  migrationCost: { below: 'Below zero: upgrades and downgrades lower the prepayment option cost.' },
  duration: { below: 'Below zero: the value gains this many per cent if all rates rise by one point.' },
  dv01: { below: 'Below zero: the value gains this much if all rates rise by one basis point.' },
  spreadDuration: { below: 'Below zero: the value gains this many per cent if the margin rises by one point.' },
};

/** A figure's description, with the explanation that is true of `value`. */
export function describeFigure(name: FigureName, value: number | null | undefined): FigureDescription {
  const help = value ? BY_SIGN[name]?.[value > 0 ? 'above' : 'below'] : undefined;
  return help === undefined ? FIGURES[name] : { ...FIGURES[name], help };
}

/** Said where something is undrawn. */
export const DURATION_BASE = 'Duration is measured on the fair value plus what is undrawn.';

export const PRICE_FORMULA =
  'Price is 100 × (fair value − accrued interest) ÷ balance, with anything undrawn added to both. Amounts are rounded, ' +
  'so a sum can be off by a few units.';

/** Shown wherever a chance of cancelling or of default is. */
export const PROBABILITY_CAVEAT =
  'These chances follow from the market’s rates and credit figures. They are not forecasts.';
