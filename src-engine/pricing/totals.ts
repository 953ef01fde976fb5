// Adding loans up. It needs no model, so the thread that collects a book loads none.
import type { Rejection } from '../loans/rejection.ts';
import { standardErrorOf } from '../monte-carlo/estimate.ts';
import { exchanged, type ExactSums, exactSums, readerOf } from './exact-sums.ts';
import type { Book, Figures, LoanValuation, Totals, YearFlows } from './results.ts';

export const FLOWS = ['interest', 'scheduled', 'cancelled', 'defaulted', 'recovered', 'opening', 'prepaying'] as const;

/** What adds up across loans in one year. `prepaying` is the `opening` balance times the year's prepayment rate. */
export type YearSums = Record<(typeof FLOWS)[number], number>;

/** A worker adds its loans up in whole units of these sizes, which add exactly, so that the split between workers has no effect. */
export const FLOW_UNITS = 100;
export const DEVIATION_UNITS = 1e6;

/** Some of a book's rows, valued. */
export interface BookPart<Result extends LoanValuation = LoanValuation> {
  readonly loans: readonly Result[];
  readonly rejected: readonly Rejection[];
  /** For each year, the sums of `FLOWS`, and then the number of loans that reach it. */
  readonly flows: readonly number[];
  /** For each replicate, its values less their means. Loans share paths, so only these give a book's error. */
  readonly deviations: readonly number[];
}

/** Per 100 of what is or will be outstanding, without accrued interest. */
export function cleanPrice(figures: Pick<Figures, 'value' | 'accruedInterest' | 'balance' | 'undrawn'>): number {
  const { value, accruedInterest, balance, undrawn } = figures;
  return balance + undrawn === 0 ? 0 : ((value - accruedInterest + undrawn) / (balance + undrawn)) * 100;
}

/** What a book's totals are made from. `flows` and `deviations` are as in a part. */
export type BookSums = Readonly<Record<'figures' | 'flows' | 'deviations', ExactSums>>;

const AMOUNTS = ['balance', 'undrawn', 'accruedInterest', 'valueWithoutOption', 'optionValue', 'value'] as const;

/** In the order in which `totalsOf` reads them. */
function figuresOf(loan: LoanValuation): number[] {
  const [face, atOnce] = [loan.balance + loan.undrawn, loan.prepaysAtOnce ? 1 : 0];
  const weighted = [loan.expectedLife * face, (loan.firstYearCpr ?? 0) * face];
  return [1, ...AMOUNTS.map((amount) => loan[amount]), atOnce, atOnce * face, loan.borrowerOptionValue, ...weighted];
}

export function bookSums(parts: readonly BookPart[]): BookSums {
  return {
    figures: exactSums(
      parts.flatMap(({ loans }) => loans),
      figuresOf,
    ),
    flows: exactSums(parts, ({ flows }) => flows),
    deviations: exactSums(parts, ({ deviations }) => deviations),
  };
}

/** The sums of a book from which the parts `gone` have been taken, and to which those that have `come` are added. */
export function withPartsExchanged(sums: BookSums, gone: readonly BookPart[], come: readonly BookPart[]): BookSums {
  const [less, more] = [bookSums(gone), bookSums(come)];
  const of = (kind: keyof BookSums): ExactSums => exchanged(sums[kind], less[kind], more[kind]);
  return { figures: of('figures'), flows: of('flows'), deviations: of('deviations') };
}

function flowsOf(sums: ExactSums): YearFlows[] {
  const [next, years]: [() => number, YearFlows[]] = [readerOf(sums), []];
  for (;;) {
    const { prepaying, ...flows } = Object.fromEntries(FLOWS.map((flow) => [flow, next() / FLOW_UNITS])) as YearSums;
    if (next() === 0) return years;
    years.push({ year: years.length + 1, ...flows, cpr: flows.opening > 0 ? prepaying / flows.opening : 0 });
  }
}

function totalsOf({ figures, flows, deviations }: BookSums): Totals {
  const next = readerOf(figures);
  const loans = next();
  const amounts = Object.fromEntries(AMOUNTS.map((name) => [name, next()])) as Pick<Figures, (typeof AMOUNTS)[number]>;
  const atOnce = { loans: next(), balance: next() };
  const mean = (): number => next() / (amounts.balance + amounts.undrawn || 1);
  return {
    loans,
    ...amounts,
    price: cleanPrice(amounts),
    standardError: standardErrorOf(deviations.map(readerOf(deviations))) / DEVIATION_UNITS,
    borrowerOptionValue: next(),
    expectedLife: mean(),
    firstYearCpr: mean(),
    ...(atOnce.loans > 0 && { prepayingAtOnce: atOnce }),
    flows: flowsOf(flows),
  };
}

export function byRow(a: { readonly row: number }, b: { readonly row: number }): number {
  return a.row - b.row;
}

/** The parts' rows in order, with the totals of `sums`. Those are the parts' own, unless they renew a larger book. */
export function combineParts<Result extends LoanValuation>(
  parts: readonly BookPart<Result>[],
  sums: BookSums = bookSums(parts),
): Book<Result> {
  return {
    loans: parts.flatMap((part) => part.loans).sort(byRow),
    rejected: parts.flatMap((part) => part.rejected).sort(byRow),
    totals: totalsOf(sums),
    notices: [],
  };
}
