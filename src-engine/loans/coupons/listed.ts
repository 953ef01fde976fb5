import { formatDate, monthsToReach, parseDate } from '../../dates/calendar.ts';
import { yearFraction } from '../../dates/day-count.ts';
import { InputError } from '../../errors.ts';
import { segmentAt } from '../clauses/clause.ts';
import type { ListedPayment } from '../loan.ts';
import { inCents, roundMoney } from '../money.ts';
import type { Period } from '../periods.ts';
import type { Contract } from '../resolve.ts';
import { NO_DATES } from './rate-terms.ts';

/** The periods of a loan that lists its own payments. Unless it states a rate, each has the one that its interest implies. */
export function listedPeriods({ terms, clause }: Contract, lines: readonly ListedPayment[]): Period[] {
  const { loan } = terms;
  let [balance, previous] = [inCents(loan.principal), terms.start];
  const periods = lines.map((listed, k): Period => {
    const [start, end] = [previous, parseDate(listed.date)];
    if (end <= start)
      throw new InputError(`Payment ${k + 1} must come after ${formatDate(start)}.`, `payments.${k}.date`);
    if (balance <= 0) throw new InputError(`The loan is repaid before payment ${k + 1}.`, 'payments');
    const [opening, interest, principal] = [balance / 100, roundMoney(listed.interest), roundMoney(listed.principal)];
    [balance, previous] = [balance - inCents(listed.principal), end];
    const [years, month] = [yearFraction(terms.dayCount, start, end), monthsToReach(terms.start, end)];
    const rate = loan.rate ?? (years > 0 ? interest / (opening * years) : 0);
    const draws = k === 0 ? terms.draws : NO_DATES;
    const amounts = { draws, opening, rate, reset: undefined, interest, principal, closing: balance / 100 };
    return {
      start,
      end,
      yearFraction: years,
      isWhole: false,
      ...amounts,
      month,
      segment: segmentAt(clause, month),
      listed,
    };
  });
  if (balance !== 0) {
    const repaid = (loan.principal - balance / 100).toFixed(2);
    throw new InputError(`The payments repay ${repaid}, but the loan amount is ${loan.principal}.`, 'payments');
  }
  return periods;
}
