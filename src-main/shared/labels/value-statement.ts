import type { Quote } from '../../../src-engine/pricing/results.ts';
import { describeFigure, type FigureDescription, type FigureName } from './figures.ts';

export interface StatementLine extends FigureDescription {
  readonly value: number;
  /** How it goes into the next total; undefined for a total, and for a line that starts a sum. */
  readonly sign?: '+' | '−';
  readonly isTotal?: boolean;
}

const money = (label: string, help: string, value: number): StatementLine => ({ label, unit: 'money', help, value });

/** Every amount between a loan's value and its gain over par, so that each total follows from the lines above it. */
export function valueStatement(quote: Quote): StatementLine[] {
  const { balance, undrawn, accruedInterest, value, upfrontFee, surplus } = quote;
  const line = (name: FigureName & keyof Quote): StatementLine => ({
    ...describeFigure(name, quote[name]),
    value: quote[name] ?? 0,
  });
  const isDrawn = undrawn === 0;
  const lent = line(isDrawn ? 'balance' : 'undrawn');
  const lentLabel = isDrawn ? lent.label : balance > 0 ? 'Balance and undrawn' : 'Amount to pay out';
  const per = isDrawn ? 'of balance' : balance > 0 ? 'of balance and undrawn' : 'to pay out';
  const cleanHelp = 'The fair value of the loan once it is paid out, without accrued interest.';
  const feeHelp = 'Paid by the borrower at the start. It is in the fair rate, but not in the fair value or the price.';
  const clean: StatementLine[] = [
    ...(isDrawn || balance > 0 ? [{ ...line('accruedInterest'), sign: '−' } as const] : []),
    ...(isDrawn ? [] : [{ ...lent, sign: '+' } as const]),
    { ...money('Clean value', cleanHelp, value - accruedInterest + undrawn), isTotal: true },
  ];
  return [
    line('valueWithoutOption'),
    { ...line('optionValue'), sign: '−' },
    { ...line('value'), isTotal: true },
    ...clean,
    { ...lent, label: lentLabel, value: balance + undrawn, sign: '−' },
    ...(upfrontFee === 0 ? [] : [{ ...money('Upfront fee', feeHelp, upfrontFee), sign: '+' } as const]),
    {
      ...money('Gain over par', 'What the lender gains, or loses, by holding the loan at 100.', surplus),
      isTotal: true,
    },
    { ...line('price'), help: `The clean value for each 100 ${per}.` },
  ];
}
