import {
  addMonths,
  type Day,
  formatDate,
  isMonthEnd,
  monthsToReach,
  rollMonths,
  toCivil,
} from '../../../../src-engine/dates/calendar.ts';
import {
  annuityPayment,
  interestOnlyPeriods,
  periodRateOf,
  repayingPeriods,
} from '../../../../src-engine/loans/coupons/instalment.ts';
import { roundMoney } from '../../../../src-engine/loans/money.ts';
import { paymentsBy } from '../../../../src-engine/loans/payment-dates.ts';
import type { Terms } from '../../../../src-engine/loans/terms.ts';

/** For a loan with no start: the latest payment date, up to `today`, from which its dates roll to `maturity`. */
export function standInStart(maturity: Day, today: Day, periodMonths: number): string {
  const periods = Math.max(1, Math.ceil(monthsToReach(today, maturity) / periodMonths));
  const candidates = Array.from({ length: 5 }, (_, more) => (periods + more) * periodMonths);
  // From 28 February or 30 April the dates would roll to month ends, so a start goes back to a month with the day.
  const keepsDay = (start: Day): boolean =>
    isMonthEnd(maturity) || (!isMonthEnd(start) && toCivil(start).day === toCivil(maturity).day);
  const start = candidates
    .map((months) => rollMonths(maturity, -months))
    .find((date) => date <= today && keepsDay(date));
  return formatDate(start ?? addMonths(maturity, -periods * periodMonths));
}

/** The amount lent that, repaid by its schedule, would leave `balance` outstanding on `today`. */
export function impliedPrincipal(terms: Terms, balance: number, today: Day): number {
  const { loan, amortization } = terms;
  const paid = paymentsBy(terms, today) - interestOnlyPeriods(terms);
  const count = repayingPeriods(terms).all;
  if (amortization === 'bullet' || paid <= 0 || paid >= count || today >= terms.maturity) return balance;
  if (amortization === 'linear') return roundMoney((balance * count) / (count - paid));
  const periodRate = periodRateOf(terms);
  const instalment = loan.instalment ?? annuityPayment(balance, periodRate, count - paid);
  return roundMoney(balance * (1 + periodRate) ** -paid + instalment / annuityPayment(1, periodRate, paid));
}
