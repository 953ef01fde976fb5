// Adding loans up. It needs no model, so the thread that collects a book loads none.
import type { Rejection } from '../loans/rejection.ts';
import { standardErrorOf } from '../monte-carlo/estimate.ts';
import type { Book, Figures, LoanValuation, Totals } from './results.ts';

export const FLOWS = ['interest', 'scheduled', 'cancelled', 'defaulted', 'recovered', 'opening', 'prepaying'] as const;

/** What adds up across loans in one year. `prepaying` is the `opening` balance times the year's prepayment rate. */
export type YearSums = Record<(typeof FLOWS)[number], number>;

/**
 * Sums across loans are kept in whole units of these sizes. Whole numbers add exactly, so a book's totals do not depend
 * on how it was split between workers.
 */
export const FLOW_UNITS = 100;
export const DEVIATION_UNITS = 1e6;

/** Some of a book's rows, valued. */
export interface BookPart<Result extends LoanValuation = LoanValuation> {
  readonly loans: readonly Result[];
  readonly rejected: readonly Rejection[];
  /** For each year, the sums of `FLOWS`. */
  readonly flows: readonly number[];
  /** For each replicate, its values less their means. Loans share paths, so only these give a book's error. */
  readonly deviations: readonly number[];
}

/** Per 100 of what is or will be outstanding, without accrued interest. */
export function cleanPrice(figures: Pick<Figures, 'value' | 'accruedInterest' | 'balance' | 'undrawn'>): number {
  const { value, accruedInterest, balance, undrawn } = figures;
  return balance + undrawn === 0 ? 0 : ((value - accruedInterest + undrawn) / (balance + undrawn)) * 100;
}

function sumLists(lists: readonly (readonly number[])[]): number[] {
  const sums: number[] = [];
  for (const list of lists) list.forEach((value, index) => (sums[index] = (sums[index] ?? 0) + value));
  return sums;
}

function totalsOf(loans: readonly LoanValuation[], parts: readonly BookPart[]): Totals {
  const sum = (figure: (loan: LoanValuation) => number): number =>
    loans.reduce((total, loan) => total + figure(loan), 0);
  const amounts = {
    balance: sum((loan) => loan.balance),
    undrawn: sum((loan) => loan.undrawn),
    accruedInterest: sum((loan) => loan.accruedInterest),
    valueWithoutOption: sum((loan) => loan.valueWithoutOption),
    optionValue: sum((loan) => loan.optionValue),
    value: sum((loan) => loan.value),
  };
  const flows = sumLists(parts.map((part) => part.flows));
  const mean = (figure: (loan: LoanValuation) => number): number =>
    loans.length === 0
      ? 0
      : sum((loan) => figure(loan) * (loan.balance + loan.undrawn)) / (amounts.balance + amounts.undrawn);
  const atOnce = loans.filter((loan) => loan.prepaysAtOnce);
  return {
    loans: loans.length,
    ...amounts,
    price: cleanPrice(amounts),
    standardError: standardErrorOf(sumLists(parts.map((part) => part.deviations))) / DEVIATION_UNITS,
    borrowerOptionValue: sum((loan) => loan.borrowerOptionValue),
    expectedLife: mean((loan) => loan.expectedLife),
    firstYearCpr: mean((loan) => loan.firstYearCpr ?? 0),
    ...(atOnce.length > 0 && {
      prepayingAtOnce: {
        loans: atOnce.length,
        balance: atOnce.reduce((total, loan) => total + loan.balance + loan.undrawn, 0),
      },
    }),
    flows: Array.from({ length: flows.length / FLOWS.length }, (_, index) => {
      const entries = FLOWS.map((flow, at) => [flow, flows[index * FLOWS.length + at]! / FLOW_UNITS]);
      const { prepaying, ...sums } = Object.fromEntries(entries) as YearSums;
      return { year: index + 1, ...sums, cpr: sums.opening > 0 ? prepaying / sums.opening : 0 };
    }),
  };
}

export function combineParts<Result extends LoanValuation>(parts: readonly BookPart<Result>[]): Book<Result> {
  const byRow = (a: { row: number }, b: { row: number }): number => a.row - b.row;
  const loans = parts.flatMap((part) => part.loans).sort(byRow);
  const rejected = parts.flatMap((part) => part.rejected).sort(byRow);
  return { loans, rejected, totals: totalsOf(loans, parts), notices: [] };
}
