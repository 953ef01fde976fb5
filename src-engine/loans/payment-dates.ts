import { type Day, dayOfLaterMonth, isMonthEnd, rollMonths, toCivil, wholeMonths } from '../dates/calendar.ts';
import { type DayCount, wholePeriodFraction, yearFraction } from '../dates/day-count.ts';

/** The payment day of a loan that pays on month ends. */
const MONTH_END = 31;

/** When a loan pays. Payments are counted from 1. */
export interface PaymentDates {
  readonly start: Day;
  /** Where the first payment falls, unless the loan matures before. */
  readonly firstPayment: Day;
  /** The day of the month. A shorter month pays on its last day. */
  readonly paymentDay: number;
  readonly periodMonths: number;
  readonly maturity: Day;
}

/**
 * The day of the month on which payments roll from `anchor`. A month's last day means month ends, unless one of the
 * `others`, the maturity before the start, shows that a shorter month has cut the 28th, 29th or 30th to it.
 */
export function paymentDayOf(anchor: Day, others: { start?: Day; maturity?: Day } = {}): number {
  if (!isMonthEnd(anchor)) return toCivil(anchor).day;
  const { start, maturity } = others;
  const fallsOn = (date: Day, day: number): boolean => dayOfLaterMonth(date, 0, day) === date;
  const shown = [maturity, start].flatMap((date) => (date === undefined || isMonthEnd(date) ? [] : toCivil(date).day));
  const fits = (day: number): boolean =>
    fallsOn(anchor, day) && (maturity === undefined || !isMonthEnd(maturity) || fallsOn(maturity, day));
  return shown.find(fits) ?? MONTH_END;
}

/** Where payment `n` would fall if the loan never matured. 0 gives the start of a whole first period. */
export function regularDate({ firstPayment, paymentDay, periodMonths }: PaymentDates, n: number): Day {
  return dayOfLaterMonth(firstPayment, (n - 1) * periodMonths, paymentDay);
}

/** How many regular payments fall on or before `date`. */
export function paymentsBy(dates: PaymentDates, date: Day): number {
  if (date < dates.firstPayment) return 0;
  const count = Math.floor(wholeMonths(dates.firstPayment, date) / dates.periodMonths) + 1;
  return regularDate(dates, count) <= date ? count : count - 1;
}

/** Up to maturity, with a short last period counted as one. */
export function paymentCount(dates: PaymentDates): number {
  return paymentsBy(dates, dates.maturity - 1) + 1;
}

export function hasOddFirstPeriod(dates: PaymentDates): boolean {
  const { start, firstPayment, periodMonths } = dates;
  return (
    regularDate(dates, 0) !== start &&
    rollMonths(start, periodMonths) !== firstPayment &&
    rollMonths(firstPayment, -periodMonths) !== start
  );
}

/** The clause month of payment `n`: the whole months to the first, at least 1, and a period more for each later one. */
export function clauseMonth({ start, firstPayment, periodMonths }: PaymentDates, n: number): number {
  return Math.max(1, wholeMonths(start, firstPayment)) + (n - 1) * periodMonths;
}

/** The clause month of the payment at maturity. */
export function lastClauseMonth(dates: PaymentDates): number {
  return clauseMonth(dates, paymentCount(dates));
}

/** The time over which one payment's interest runs. */
export interface Accrual {
  readonly start: Day;
  /** The payment date. */
  readonly end: Day;
  readonly yearFraction: number;
  /** Neither an odd first period nor a short last one. */
  readonly isWhole: boolean;
}

/** From the start to maturity. An odd first period and a short last one count their own days. */
export function accrualsOf(dates: PaymentDates, dayCount: DayCount): Accrual[] {
  const accruals: Accrual[] = [];
  for (let n = 1, start = dates.start; start < dates.maturity; n++) {
    const regular = regularDate(dates, n);
    const end = Math.min(regular, dates.maturity);
    const isWhole = end === regular && !(n === 1 && hasOddFirstPeriod(dates));
    const years = isWhole
      ? wholePeriodFraction(dayCount, start, end, dates.periodMonths)
      : yearFraction(dayCount, start, end);
    accruals.push({ start, end, yearFraction: years, isWhole });
    start = end;
  }
  return accruals;
}
