import type { Day } from '../../dates/calendar.ts';
import { segmentAt } from '../clauses/clause.ts';
import { drawnAfter, lastDrawDate, totalDrawn } from '../draws.ts';
import { inCents, type Rounding } from '../money.ts';
import { type Accrual, clauseMonth, hasOddFirstPeriod } from '../payment-dates.ts';
import type { Period } from '../periods.ts';
import type { Contract } from '../resolve.ts';
import type { Terms } from '../terms.ts';
import { interestOnlyPeriods, repaymentRule, statedInstalment, wasRecast } from './instalment.ts';
import { earningYears, interestOf, interestOn, wholePeriodYears } from './interest.ts';
import { type Dated, NO_DATES } from './rate-terms.ts';

/** A balance that a loan is known to have on a date, whatever its schedule says. */
export interface KnownBalance {
  readonly date: Day;
  readonly balance: number;
}

function drawsIn({ draws }: Terms, { start, end }: Accrual): Dated[] {
  return draws.filter(({ date }) => date >= start && date < end);
}

/** The periods that a loan's terms and rates make, up to the one whose payment clears the balance. It works in cents. */
export function scheduledPeriods(contract: Contract, round: Rounding, known?: KnownBalance): Period[] {
  const { terms, clause, accruals, coupons } = contract;
  const { loan, periodMonths, maturity } = terms;
  const interestOnly = interestOnlyPeriods(terms);
  const firstMonth = clauseMonth(terms, 1);
  // An odd first period earns interest for its own days, but repays what a whole one would.
  const wholeFirst = hasOddFirstPeriod(terms) ? wholePeriodYears(terms, 0) : undefined;
  const lastDraw = lastDrawDate(terms);
  const isAnnuity = terms.amortization === 'annuity';
  const repayment = repaymentRule(contract);
  const stated = statedInstalment(terms);
  // Unrounded amounts can leave this much by floating-point error alone.
  const dust = Math.min(inCents(loan.principal) * 1e-9, 0.5);
  const periods: Period[] = [];
  /** The instalment, or a linear loan's part of the principal; undefined where it is to be worked out anew. */
  let level = stated === undefined || wasRecast(terms) ? undefined : inCents(stated);
  let balance = 0;
  let previousRate = terms.rate;
  let ahead = known;
  let segment = segmentAt(clause, firstMonth);
  for (let k = 0; k < accruals.length; k++) {
    const accrual = accruals[k]!;
    const { start, end, yearFraction, isWhole } = accrual;
    const { rate, reset } = coupons[k]!;
    const draws = start > lastDraw ? NO_DATES : drawsIn(terms, accrual);
    if (draws.length > 0) balance += inCents(totalDrawn(draws));
    if (isAnnuity && rate !== previousRate) level = undefined;
    if (ahead !== undefined && end > ahead.date) {
      balance = inCents(ahead.balance + drawnAfter(draws, ahead.date));
      if (stated !== undefined && loan.instalment !== undefined) level = inCents(stated);
      ahead = undefined;
    } else if (balance <= 0 && ahead === undefined && start > lastDraw) break;
    const interest = round(
      draws.length === 0 || lastDraw === terms.start
        ? interestOn(terms, balance, rate, earningYears(terms, accrual))
        : 100 * interestOf(terms, accrual, { opening: balance / 100, draws }, rate),
    );
    let due = 0;
    if (k >= interestOnly) {
      level ??= round(repayment(balance, rate, k - interestOnly));
      const wholeInterest = k === 0 && wholeFirst ? round(interestOn(terms, balance, rate, wholeFirst)) : interest;
      due = isAnnuity ? level - wholeInterest : level;
    }
    const principal = end === maturity || due > balance - dust ? balance : due;
    const month = firstMonth + k * periodMonths;
    if (month > segment.to) segment = segmentAt(clause, month);
    periods.push({
      start,
      end,
      yearFraction,
      isWhole,
      draws,
      opening: balance / 100,
      rate,
      reset,
      interest: interest / 100,
      principal: principal / 100,
      closing: (balance - principal) / 100,
      month,
      segment,
      listed: undefined,
    });
    balance -= principal;
    previousRate = rate;
  }
  return periods;
}
