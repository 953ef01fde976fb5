import { addMonths, formatDate, parseDate, wholeMonths } from '../dates/calendar.ts';
import type { DatedList } from './field-types.ts';
import type { Loan } from './loan.ts';
import { type ResolvedLoan, termOf } from './resolve.ts';

type DatedTerms = Pick<Loan, 'firstReset' | 'rateSteps' | 'draws'>;

/** The first reset, steps and draws that a loan has, each as far from the start `to` as it was from the start `from`. */
export function datesMoved({ firstReset, rateSteps, draws }: DatedTerms, from: string, to: string): DatedTerms {
  const moved = (text: string): string => {
    const [start, date] = [parseDate(from), parseDate(text)];
    const months = wholeMonths(start, date);
    return formatDate(addMonths(parseDate(to), months) + date - addMonths(start, months));
  };
  const allMoved = (list: DatedList): DatedList => list.map(([date, value]) => [moved(date), value]);
  return {
    ...(firstReset !== undefined && { firstReset: moved(firstReset) }),
    ...(rateSteps && { rateSteps: allMoved(rateSteps) }),
    ...(draws && { draws: allMoved(draws) }),
  };
}

/** The changes that make the same loan start on another day. */
export function movedTo(contract: ResolvedLoan, start: string): Partial<Loan> {
  const dated = datesMoved(contract.terms.loan, formatDate(contract.terms.start), start);
  return { start, termMonths: termOf(contract), firstPayment: undefined, maturity: undefined, ...dated };
}
