import type { Day } from '../../dates/calendar.ts';
import { wholePeriodFraction, yearFraction } from '../../dates/day-count.ts';
import { type Accrual, regularDate } from '../payment-dates.ts';
import type { Period } from '../periods.ts';
import type { Terms } from '../terms.ts';

export const compoundsHalfYearly = ({ loan }: Terms): boolean => loan.compounding === 'semiannual';

/** What `balance` earns in so many `years`: simple interest, or in Canada (1 + rate/2)^(2·years) − 1 of it. */
export function interestOn(terms: Terms, balance: number, rate: number, years: number): number {
  return compoundsHalfYearly(terms) ? balance * Math.expm1(2 * years * Math.log1p(rate / 2)) : balance * rate * years;
}

/** The years for which a period earns. Compounded half-yearly, a whole one is its months, whatever its days. */
export function earningYears(
  terms: Terms,
  { yearFraction, isWhole }: Pick<Accrual, 'yearFraction' | 'isWhole'>,
): number {
  return isWhole && compoundsHalfYearly(terms) ? terms.periodMonths / 12 : yearFraction;
}

/** The years that period `k` would earn for if it were a whole one. */
export function wholePeriodYears(terms: Terms, k: number): number {
  const years = wholePeriodFraction(
    terms.dayCount,
    regularDate(terms, k),
    regularDate(terms, k + 1),
    terms.periodMonths,
  );
  return earningYears(terms, { yearFraction: years, isWhole: true });
}

/** A period's interest at `rate`, or what has run up of it by `date`. Each draw earns from its own day. */
export function interestOf(
  terms: Terms,
  accrual: Accrual,
  { opening, draws }: Pick<Period, 'opening' | 'draws'>,
  rate: number,
  date: Day = accrual.end,
): number {
  let interest = 0;
  let balance = opening;
  for (const draw of draws) {
    if (draw.date === accrual.start) continue;
    balance -= draw.value;
    if (draw.date < date)
      interest += interestOn(terms, draw.value, rate, yearFraction(terms.dayCount, draw.date, date));
  }
  const years = date === accrual.end ? earningYears(terms, accrual) : yearFraction(terms.dayCount, accrual.start, date);
  return interest + interestOn(terms, balance, rate, years);
}

/** What each further unit of rate adds to that interest: the balance × the years, unless it compounds. */
export function interestPerRate(terms: Terms, period: Period, date: Day = period.end): number {
  if (!compoundsHalfYearly(terms)) return interestOf(terms, period, period, 1, date);
  const at = (rate: number): number => interestOf(terms, period, period, rate, date);
  return (at(period.rate + 1e-4) - at(period.rate - 1e-4)) / 2e-4;
}
