import { z } from 'zod';
import { type Day, formatDate, rollMonths } from '../../dates/calendar.ts';
import { DAY_COUNTS } from '../../dates/day-count.ts';
import { InputError } from '../../errors.ts';
import { FREQUENCIES } from '../../loans/fields.ts';
import { PERIOD_MONTHS } from '../../loans/loan.ts';
import { type Accrual, accrualsOf, paymentDayOf } from '../../loans/payment-dates.ts';
import type { FixedLeg } from '../../market/conventions.ts';
import type { Tenor } from '../../models/rates/tenor.ts';
import type { Flow } from '../../monte-carlo/payoffs/claim.ts';

export const fixedLegShape = {
  frequency: z.enum(FREQUENCIES).default('annual'),
  dayCount: z.enum(DAY_COUNTS).default('30/360'),
};

/** Periods that roll from `start` as a loan's do; the last may be short. */
export function fixedPeriods(start: Day, maturity: Day, { frequency, dayCount }: FixedLeg): Accrual[] {
  if (maturity <= start) throw new InputError(`maturity must come after the start, ${formatDate(start)}.`, 'maturity');
  const periodMonths = PERIOD_MONTHS[frequency];
  const firstPayment = rollMonths(start, periodMonths);
  return accrualsOf({ start, firstPayment, paymentDay: paymentDayOf(start), periodMonths, maturity }, dayCount);
}

/** The swap over `periods` that pays `strike` and receives the floating rate, for a notional of 1. */
export function payerSwap(periods: readonly Accrual[], strike: number): Flow[] {
  return [
    { amount: 1, paid: periods[0]!.start },
    ...periods.map(({ end, yearFraction }) => ({ amount: -strike * yearFraction, paid: end })),
    { amount: -1, paid: periods.at(-1)!.end },
  ];
}

/** The model's own periods from node `first` to node `end`. */
export function tenorAccruals({ dates, accruals }: Tenor, first: number, end: number): Accrual[] {
  return accruals.slice(first, end).map((yearFraction, at) => ({
    start: dates[first + at]!,
    end: dates[first + at + 1]!,
    yearFraction,
    isWhole: true,
  }));
}
