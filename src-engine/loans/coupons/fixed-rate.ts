import type { Day } from '../../dates/calendar.ts';
import { wholePeriodFraction } from '../../dates/day-count.ts';
import { segmentAt } from '../clauses/clause.ts';
import { type Rounding, wholeCents } from '../money.ts';
import { clauseMonth, hasOddFirstPeriod, regularDate } from '../payment-dates.ts';
import type { Period } from '../periods.ts';
import type { Contract } from '../resolve.ts';
import { interestOnlyPeriods, levelAmount } from './instalment.ts';

/** A balance that a loan with a stated instalment is known to have on a date, whatever its schedule says. */
export interface KnownBalance {
  readonly date: Day;
  readonly balance: number;
}

/** The periods of a fixed-rate loan, up to the one whose payment clears the balance. It works in cents. */
export function fixedRatePeriods(
  { terms, clause, accruals }: Contract,
  round: Rounding,
  known?: KnownBalance,
): Period[] {
  const { loan, rate, periodMonths, dayCount, maturity, amortization } = terms;
  const [interestOnly, firstMonth] = [interestOnlyPeriods(terms), clauseMonth(terms, 1)];
  // An odd first period earns interest for its own days, but repays what a whole one would.
  const wholeFirst =
    hasOddFirstPeriod(terms) && wholePeriodFraction(dayCount, regularDate(terms, 0), terms.firstPayment, periodMonths);
  const periods: Period[] = [];
  let level = levelAmount(terms, round);
  let balance = wholeCents(loan.principal * 100);
  // Unrounded amounts can leave this much by floating-point error alone.
  const dust = Math.min(balance * 1e-9, 0.5);
  let ahead = known;
  for (const { start, end, yearFraction } of accruals) {
    if (ahead !== undefined && end > ahead.date) {
      [balance, level] = [wholeCents(ahead.balance * 100), wholeCents((loan.instalment ?? 0) * 100)];
      ahead = undefined;
    } else if (balance <= 0 && ahead === undefined) break;
    const k = periods.length;
    const interest = round(balance * rate * yearFraction);
    const wholeInterest = k === 0 && wholeFirst !== false ? round(balance * rate * wholeFirst) : interest;
    const due = k < interestOnly ? 0 : amortization === 'annuity' ? level - wholeInterest : level;
    const principal = end === maturity || due > balance - dust ? balance : due;
    const month = firstMonth + k * periodMonths;
    periods.push({
      start,
      end,
      yearFraction,
      draw: k === 0 ? loan.principal : 0,
      opening: balance / 100,
      rate,
      interest: interest / 100,
      principal: principal / 100,
      closing: (balance - principal) / 100,
      month,
      segment: segmentAt(clause, month),
      listed: undefined,
    });
    balance -= principal;
  }
  return periods;
}
