import type { BankFigure } from '../../../src-engine/market/bank.ts';
import type { ReturnBuildUp } from '../../../src-engine/pricing/results.ts';

export const CAPITAL_CAVEAT = 'Earnings on the capital itself are left out of the return.';

/** Shown wherever a return is, while the quote has `illustrativeBank`. */
export const ILLUSTRATIVE_RETURN = 'The return on capital rests on illustrative assumptions, not on your bank’s.';

export interface ReturnLine {
  readonly label: string;
  readonly help: string;
  /** Of the balance a year. */
  readonly share: number;
  readonly isTotal?: boolean;
}

/** From the interest to what is left after tax. A fee and an upfront cost have lines only where there are any. */
export function returnLines(buildUp: ReturnBuildUp, percent: (share: number) => string): ReturnLine[] {
  const { interest, funding, expectedLoss, option, runningCost, fee, upfrontCost, tax, fundingSpread } = buildUp;
  const line = (label: string, share: number, help: string): ReturnLine => ({ label, share, help });
  const total = (label: string, share: number, help: string): ReturnLine => ({ label, share, help, isTotal: true });
  const beforeTax = interest + funding + expectedLoss + option + runningCost + fee + upfrontCost;
  return [
    line('Interest', interest, 'The loan’s mean rate over its schedule. A rate that resets follows today’s curve.'),
    line(
      'Funding',
      funding,
      `The risk-free rate for the same schedule, and the bank’s funding spread of ${percent(fundingSpread)}.`,
    ),
    line('Expected loss', expectedLoss, 'What defaults take a year after recoveries, as the rating’s curve has them.'),
    line(
      'Prepayment option',
      option,
      'What prepayments take from the yearly margin, net of penalties. Above zero, they add to it.',
    ),
    line('Running cost', runningCost, 'The bank’s cost of keeping the loan.'),
    ...[
      line('Upfront fee', fee, 'The fee, spread over the time that the loan is expected to be outstanding.'),
      line('Upfront cost', upfrontCost, 'The cost of making the loan, spread over the same time.'),
    ].filter(({ share }) => share !== 0),
    total('Before tax', beforeTax, 'The interest and any fee, less the costs above.'),
    line('Tax', tax, 'At the bank’s rate. A loss saves tax on its other income.'),
    total('After tax', beforeTax + tax, 'What the loan leaves the bank a year.'),
  ];
}

export const BANK_LABELS: Readonly<Record<BankFigure, { readonly label: string; readonly help: string }>> = {
  hurdle: { label: 'Hurdle', help: 'The return on capital, a year after tax, that the bank asks of a loan.' },
  capitalRatio: {
    label: 'Capital ratio',
    help: 'The capital that the bank holds, as a share of risk-weighted assets.',
  },
  riskWeight: { label: 'Risk weight', help: 'Of the loans that state none of their own.' },
  taxRate: { label: 'Tax rate', help: 'On the bank’s profit.' },
  runningCost: { label: 'Running cost', help: 'Of keeping a loan, as a share of its balance a year.' },
  upfrontCost: { label: 'Upfront cost', help: 'Of making one loan. It counts only until the loan has started.' },
};
