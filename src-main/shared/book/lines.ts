import { formatDate } from '../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../src-engine/errors.ts';
import { assumedAtImport, type Assumption } from '../../../src-engine/loans/assumptions.ts';
import { statedBehaviour, type StatedBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
import { type RateType, rateTypeOf } from '../../../src-engine/loans/coupons/rate-terms.ts';
import type { TagField } from '../../../src-engine/loans/fields.ts';
import type { Loan, LoanRow } from '../../../src-engine/loans/loan.ts';
import { completeTerms, type DefaultsUsed } from '../../../src-engine/loans/terms.ts';
import type { LoanValuation } from '../../../src-engine/pricing/results.ts';
import type { FigureName } from '../labels/figures.ts';

/** What the table shows of a loan's terms. */
export interface TermLine extends Pick<
  Loan,
  'id' | 'borrower' | 'principal' | 'rate' | 'index' | 'spread' | 'rating' | 'prepayment' | 'extraMargin' | TagField
> {
  readonly row: number;
  /** Left out for a fixed rate. */
  readonly rateType?: RateType;
  /** Worked out from the term where the loan states none. */
  readonly maturity?: string;
  /** Left out where the loan states none. */
  readonly behaviour?: StatedBehaviour;
  /** The fields that a default stands in for. */
  readonly defaults?: readonly (keyof DefaultsUsed)[];
  /** What was filled in or assumed at import; left out where nothing was. */
  readonly assumed?: readonly Assumption[];
}

/** One loan of a book as the window and the reports list it: its terms, and what a run made of it. */
export interface BookLine {
  readonly terms: TermLine;
  readonly result: (Partial<Record<FigureName, number | null>> & Pick<LoanValuation, SummedFigure>) | undefined;
}

export type SummedFigure =
  'balance' | 'undrawn' | 'value' | 'accruedInterest' | 'optionValue' | 'price' | 'duration' | 'firstYearCpr';

/** The figures of several loans together. Those that need a run are undefined if it valued none of them. */
export interface Sum extends Partial<Pick<LoanValuation, SummedFigure>> {
  readonly principal: number;
  readonly dv01?: number;
  /** Weighted by the balance, or before a run by the loan amount. */
  readonly rate: number | undefined;
}

export function termLine({ row, loan }: LoanRow): TermLine {
  const { id, borrower, product, officer, branch, principal, rate, index, spread, rating, extraMargin } = loan;
  const line = {
    row,
    id,
    borrower,
    product,
    officer,
    branch,
    principal,
    rate,
    index,
    spread,
    rating,
    extraMargin,
    behaviour: statedBehaviour(loan),
    assumed: loan.assumed && assumedAtImport(loan),
  };
  try {
    const terms = completeTerms(loan);
    const [{ maturity, prepayment, defaults }, type] = [terms, rateTypeOf(terms)];
    const fields = Object.keys(defaults) as (keyof DefaultsUsed)[];
    return {
      ...line,
      prepayment,
      maturity: formatDate(maturity),
      defaults: fields,
      ...(type !== 'fixed' && { rateType: type }),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Valuing rejects this loan and gives the reason; until then it shows as it was entered.
    return {
      ...line,
      prepayment: loan.prepayment,
      maturity: loan.maturity,
      ...(index !== undefined && { rateType: 'floating' }),
    };
  }
}

/** The rate in force once a run has found it, and until then the one that the loan states. */
export function rateOf({ terms, result }: BookLine): number | undefined {
  return result?.currentRate ?? terms.rate;
}

function ratio(part: number, whole: number): number | undefined {
  return whole > 0 ? part / whole : undefined;
}

export function sumOf(lines: readonly BookLine[]): Sum {
  const valued = lines.some(({ result }) => result);
  const sum = {
    principal: 0,
    interest: 0,
    lent: 0,
    balance: 0,
    undrawn: 0,
    accrued: 0,
    value: 0,
    option: 0,
    risk: 0,
    dv01: 0,
    prepaying: 0,
  };
  for (const line of lines) {
    const [{ terms, result }, own] = [line, rateOf(line)];
    sum.principal += terms.principal;
    if (own !== undefined) {
      const weight = result ? result.balance + result.undrawn : valued ? 0 : terms.principal;
      sum.interest += weight * own;
      sum.lent += weight;
    }
    if (!result) continue;
    sum.balance += result.balance;
    sum.undrawn += result.undrawn;
    sum.accrued += result.accruedInterest;
    sum.value += result.value;
    sum.option += result.optionValue;
    sum.dv01 += result.dv01 ?? 0;
    sum.prepaying += (result.firstYearCpr ?? 0) * (result.balance + result.undrawn);
    sum.risk += (result.duration ?? 0) * (result.value + result.undrawn);
  }
  const { principal, balance, undrawn, value } = sum;
  const rate = ratio(sum.interest, sum.lent);
  if (!valued) return { principal, rate };
  const price = ratio(100 * (value - sum.accrued + undrawn), balance + undrawn);
  const hasRisk = lines.some(({ result }) => result?.duration !== undefined);
  const duration = hasRisk ? ratio(sum.risk, value + undrawn) : undefined;
  return {
    principal,
    rate,
    balance,
    undrawn,
    value,
    accruedInterest: sum.accrued,
    optionValue: sum.option,
    price,
    duration,
    dv01: hasRisk ? sum.dv01 : undefined,
    firstYearCpr: lines.some(({ result }) => result?.firstYearCpr !== undefined)
      ? ratio(sum.prepaying, balance + undrawn)
      : undefined,
  };
}
