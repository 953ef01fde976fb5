import { type Day, formatDate } from '../dates/calendar.ts';
import { InputError } from '../errors.ts';
import { interestOnlyPeriods } from './coupons/instalment.ts';
import { type Dated, datedOf } from './coupons/rate-terms.ts';
import type { Loan } from './loan.ts';
import { roundMoney } from './money.ts';
import { type PaymentDates, regularDate } from './payment-dates.ts';
import type { Terms } from './terms.ts';

/** The sum of the `draws` that come after `date`. */
export function drawnAfter(draws: readonly Dated[], date: Day): number {
  return roundMoney(draws.reduce((sum, draw) => sum + (draw.date > date ? draw.value : 0), 0));
}

export function totalDrawn(draws: readonly Dated[]): number {
  return drawnAfter(draws, -Infinity);
}

/** The start, for a loan that is paid out at once. */
export function lastDrawDate({ draws }: Pick<Terms, 'draws'>): Day {
  return draws.at(-1)!.date;
}

function checkDraws(loan: Loan, dates: PaymentDates, draws: readonly Dated[]): void {
  const [first, last, total] = [draws[0]!.date, draws.at(-1)!.date, totalDrawn(draws)];
  const fault = (message: string): InputError => new InputError(message, 'draws');
  if (total > loan.principal) throw fault(`draws add up to ${total}, above the commitment of ${loan.principal}.`);
  if (first < dates.start)
    throw fault(`A draw on ${formatDate(first)} is before the start, ${formatDate(dates.start)}.`);
  const periods = interestOnlyPeriods({ loan, periodMonths: dates.periodMonths });
  if (loan.amortization === 'bullet' || last <= (periods === 0 ? dates.start : regularDate(dates, periods))) return;
  throw fault(`A draw on ${formatDate(last)} is after the interest-only months. Lengthen them, or move the draw.`);
}

/** All that is paid out, in order. What the loan's `draws` leave of its principal comes first, on the start. */
export function drawsOf(loan: Loan, dates: PaymentDates): readonly Dated[] {
  const listed = datedOf(loan.draws, 'draws', 'A draw', dates.maturity);
  if (listed.length === 0) return [{ date: dates.start, value: loan.principal }];
  checkDraws(loan, dates, listed);
  const later = listed.flatMap(({ date, value }) => (date > dates.start ? { date, value: roundMoney(value) } : []));
  return [{ date: dates.start, value: roundMoney(loan.principal - drawnAfter(later, dates.start)) }, ...later];
}
