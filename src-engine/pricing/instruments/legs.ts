import { z } from 'zod';
import { type Day, formatDate, rollMonths, yearsBetween } from '../../dates/calendar.ts';
import { DAY_COUNTS, type DayCount, wholePeriodFraction, yearFraction } from '../../dates/day-count.ts';
import { InputError } from '../../errors.ts';
import { FREQUENCIES, type Frequency, PERIOD_MONTHS } from '../../loans/loan.ts';
import { balanceBefore } from '../../loans/resolve.ts';
import type { ResolvedCredit } from '../../market/resolve.ts';
import { type Flow, onSurvival } from '../../monte-carlo/payoffs/claim.ts';
import type { LiveLoan } from '../loan/live-loan.ts';
import { field } from './fields.ts';

export const fixedLegShape = {
  frequency: field(z.enum(FREQUENCIES).default('annual'), { label: 'Fixed payments', kind: 'choice' }),
  dayCount: field(z.enum(DAY_COUNTS).default('30/360'), { label: 'Day count', kind: 'choice' }),
};

export interface FixedPeriod {
  readonly start: Day;
  readonly end: Day;
  readonly years: number;
}

/** Periods that roll from `start` as a loan's do; the last may be short. */
export function fixedPeriods(
  start: Day,
  maturity: Day,
  leg: { frequency: Frequency; dayCount: DayCount },
): FixedPeriod[] {
  if (maturity <= start) throw new InputError(`maturity must come after the start, ${formatDate(start)}.`, 'maturity');
  const months = PERIOD_MONTHS[leg.frequency];
  const periods: FixedPeriod[] = [];
  for (let from = start; from < maturity;) {
    const regular = rollMonths(start, (periods.length + 1) * months);
    const end = Math.min(regular, maturity);
    const years =
      end === regular ? wholePeriodFraction(leg.dayCount, from, end, months) : yearFraction(leg.dayCount, from, end);
    periods.push({ start: from, end, years });
    from = end;
  }
  return periods;
}

/** The swap over `periods` that pays `strike` and receives the floating rate, for a notional of 1. */
export function payerSwap(periods: readonly FixedPeriod[], strike: number): Flow[] {
  return [
    { amount: 1, paid: periods[0]!.start },
    ...periods.map(({ end, years }) => ({ amount: -strike * years, paid: end })),
    { amount: -1, paid: periods.at(-1)!.end },
  ];
}

/** exp(−margin·t): what a credit's margin takes off an amount that is paid on `date`. */
export function marginDiscount({ margin }: ResolvedCredit, today: Day, date: Day): number {
  return Math.exp(-margin * yearsBetween(today, date));
}

/**
 * What the lender gets by holding on from `date`, with payment `first` the next: each payment on survival, and the
 * recovery on the payment date after a default. Amounts are for the scheduled balance, and net of the margin from `today`.
 */
export function holdFlows({ loan, credit, recovery }: LiveLoan, today: Day, date: Day, first: number): Flow[] {
  return loan.payments.slice(first).flatMap(({ date: paid, interest, principal }, index): Flow[] => {
    const net = marginDiscount(credit, today, paid);
    const recovered = recovery * balanceBefore(loan, first + index) * net;
    const previous = index === 0 ? date : loan.payments[first + index - 1]!.date;
    return [
      onSurvival((interest + principal) * net - recovered, paid),
      { amount: recovered, paid, survives: previous },
    ];
  });
}
