import { type Day, parseDate } from '../../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../../src-engine/errors.ts';
import { assume } from '../../../../src-engine/loans/assumptions.ts';
import {
  annuityPayment,
  annuityPeriods,
  interestOnlyPeriods,
  periodRateOf,
  repayingPeriods,
} from '../../../../src-engine/loans/coupons/instalment.ts';
import { MOST_MONTHS } from '../../../../src-engine/loans/field-types.ts';
import type { Loan } from '../../../../src-engine/loans/loan.ts';
import { roundMoney } from '../../../../src-engine/loans/money.ts';
import { paymentsBy } from '../../../../src-engine/loans/payment-dates.ts';
import type { Terms } from '../../../../src-engine/loans/terms.ts';
import type { Note } from '../findings.ts';
import type { Entry } from '../roles.ts';

/** Turns a tape's ways of saying "interest only" and "balloon" into the entry's own fields. */
export function settleRepayment(entry: Entry, note: Note): void {
  if (entry.instalment === 0) entry.instalment = undefined;
  if (entry.initialRepayment === 0 || entry.amortizationMonths) entry.initialRepayment = undefined;
  for (const list of ['rateSteps', 'draws'] as const) if (entry[list]?.length === 0) entry[list] = undefined;
  const interestOnlyPeriod = Boolean(entry.interestOnlyMonths ?? entry.interestOnlyEnd);
  if (entry.amortization === 'interestOnly') {
    entry.amortization = interestOnlyPeriod && entry.amortizationMonths !== 0 ? 'annuity' : 'bullet';
    if (entry.amortization === 'annuity')
      note('interest only was read as lasting for the period given, and no longer.');
    else if (entry.amortizationMonths)
      note('interest only was read as lasting to maturity, despite the amortisation term.');
  }
  if (entry.amortizationMonths === 0) {
    entry.amortizationMonths = undefined;
    if (entry.amortization !== 'annuity' && entry.amortization !== 'linear') {
      note('an amortisation term of 0 was read as interest only to maturity.');
      entry.amortization = 'bullet';
    } else note('the amortisation term is 0 although the loan amortises, so it repays over its term.');
  }
  if (entry.interestOnlyMonths === MOST_MONTHS) [entry.amortization, entry.interestOnlyMonths] = ['bullet', undefined];
  if (entry.interestOnly && !interestOnlyPeriod && entry.amortization !== 'bullet') {
    entry.amortization = entry.amortizationMonths === undefined ? 'bullet' : 'partlyInterestOnly';
    note('interest only, with no period given, was read as lasting to maturity.');
    assume(entry, 'amortization', 'interestOnly');
  }
  if (entry.amortization === 'partlyInterestOnly' && !interestOnlyPeriod) {
    throw new InputError(
      'The loan starts with interest only, but the row does not say for how long.',
      'interestOnlyMonths',
    );
  }
  const saysBalloon = entry.hasBalloon === true && entry.amortization !== 'bullet' && !interestOnlyPeriod;
  if (
    (entry.amortization === 'balloon' || saysBalloon) &&
    (entry.amortizationMonths ?? entry.instalment ?? entry.balloon ?? entry.initialRepayment) === undefined
  ) {
    throw new InputError(
      'The loan has a balloon, but the row gives no amortisation period or instalment to size it.',
      'amortizationMonths',
    );
  }
  if (entry.amortization === 'balloon' || entry.amortization === 'partlyInterestOnly') entry.amortization = 'annuity';
}

/** The months of interest only that a row's dates imply. */
export function interestOnlyFromDates({ interestOnlyEnd, firstRepayment }: Entry, terms: Terms): number | undefined {
  const monthsBy = (date: Day): number => paymentsBy(terms, date) * terms.periodMonths;
  if (interestOnlyEnd !== undefined) return monthsBy(parseDate(interestOnlyEnd));
  return firstRepayment === undefined ? undefined : monthsBy(parseDate(firstRepayment) - 1) || undefined;
}

/** A month of 31 days under ACT/360 bears this much more interest than a twelfth of a year. */
const LONGEST_MONTH = 31 / 30;

const changesRate = ({ index, rateSteps }: Loan): boolean => (index ?? rateSteps) !== undefined;

/** Sets an annuity's instalment from a balloon, and checks one that is stated. */
export function settleInstalment(loan: Loan, entry: Entry, terms: Terms, note: Note): void {
  if (loan.rate === undefined || (loan.amortization ?? 'annuity') !== 'annuity') return;
  const periodRate = periodRateOf(terms);
  const interest = (entry.principal ?? loan.principal) * periodRate;
  const count = repayingPeriods({ ...terms, loan }).all;
  const { balloon, initialRepayment } = entry;
  if (loan.instalment === undefined) {
    if (loan.amortizationMonths !== undefined || count <= 0) return;
    if (balloon && balloon >= loan.principal) loan.amortization = 'bullet';
    else if (balloon)
      loan.instalment = roundMoney(annuityPayment(loan.principal - balloon, periodRate, count) + balloon * periodRate);
    // The amount lent is yet to be worked back, so the initial repayment counts from the balance.
    else if (initialRepayment && entry.principal === undefined)
      loan.instalment = roundMoney(interest + (loan.principal * initialRepayment * terms.periodMonths) / 12);
  } else if (loan.interestOnlyMonths && loan.instalment <= interest * LONGEST_MONTH + 0.01) {
    note('the stated payment is the interest alone, so the later instalment was computed.');
    delete loan.instalment;
  } else if (loan.amortization === undefined && Math.abs(loan.instalment - interest) <= 0.01) {
    note('the stated payment is the interest alone, so the loan was read as interest only to maturity.');
    loan.amortization = 'bullet';
    assume(loan, 'amortization', 'interestOnly');
    delete loan.instalment;
  } else if (entry.principal !== undefined && count > 0 && !changesRate(loan)) {
    const ratio = loan.instalment / annuityPayment(loan.principal, periodRate, count);
    if (ratio > 1.02)
      note(
        'the stated instalment repays the loan early. Check that it holds only interest and principal.',
        '--map instalment=',
      );
    if (ratio < 0.98) note('the stated instalment leaves a balloon at maturity.', '--map instalment=');
  }
}

/** An instalment that would take this much longer than the term leaves a balloon. Less comes of rounding and day counts. */
const BALLOON_STRETCH = 1.1;

/** A change of rate works the instalment out anew. So where that is all that sizes a balloon, it is turned into a period. */
export function keepBalloon(loan: Loan, terms: Terms, today: Day, note: Note): void {
  const { instalment, amortization = 'annuity', amortizationMonths, initialRepayment, balance } = loan;
  if (!changesRate(loan) || instalment === undefined || amortization !== 'annuity') return;
  if (loan.rate === undefined || (amortizationMonths ?? initialRepayment) !== undefined) return;
  const settled = { ...terms, loan };
  const paid = balance === undefined ? 0 : Math.max(paymentsBy(terms, today) - interestOnlyPeriods(settled), 0);
  const left = annuityPeriods(balance ?? loan.principal, periodRateOf(terms), instalment);
  if (left <= BALLOON_STRETCH * (repayingPeriods(settled).inTerm - paid) + 1) return;
  loan.amortizationMonths = Math.min(Math.round(paid + left) * terms.periodMonths, MOST_MONTHS);
  assume(loan, 'amortizationMonths', 'fromInstalment');
  note(
    'the instalment leaves a balloon, so the amortisation period was worked out from it, to hold after a change of rate.',
  );
}
