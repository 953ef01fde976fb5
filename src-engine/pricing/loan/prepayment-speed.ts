import { addMonths } from '../../dates/calendar.ts';
import type { LoanPrice } from './price-loan.ts';

/** With this chance of being prepaid within `AT_ONCE_MONTHS`, a loan's figures say more about its margin than about the loan. */
export const AT_ONCE = 0.9;
const AT_ONCE_MONTHS = 3;

export const AT_ONCE_NOTICE =
  'It would be prepaid at once: the chance in the next three months is above 90%, because this market lets its borrower ' +
  'refinance below its rate. If that is not so, fit the market to your rate sheet, anchor the loan to its price, or give ' +
  'it an extra margin. Real borrowers are also slower than this one: try Typical behaviour.';

/** The share of the loans still running that prepay on one of the dates. */
export function shareOn({ runOff: { running, called } }: LoanPrice, k: number): number {
  return running[k]! > 0 ? Math.min(called[k]! / running[k]!, 1) : 0;
}

/** The conditional prepayment rate of the next twelve months: the share that prepays, defaults and scheduled principal aside. */
export function firstYearCpr(price: LoanPrice): number {
  const dates = price.prepaymentDates;
  const end = addMonths(price.expected.today, 12);
  let staying = 1;
  for (let k = 0; k < dates.length && dates[k]!.date <= end; k++) staying *= 1 - shareOn(price, k);
  return 1 - staying;
}

export function prepaysAtOnce({ expected, prepaymentDates, runOff }: LoanPrice): boolean {
  const end = addMonths(expected.today, AT_ONCE_MONTHS);
  let chance = 0;
  for (let k = 0; k < prepaymentDates.length && prepaymentDates[k]!.date <= end; k++) chance += runOff.called[k]!;
  return chance > AT_ONCE;
}
