import { type Day, formatDate, monthsToReach, parseDate } from '../dates/calendar.ts';
import { wholePeriodFraction, yearFraction } from '../dates/day-count.ts';
import { InputError } from '../errors.ts';
import type { ListedPayment } from './loan.ts';
import { wholeCents } from './money.ts';
import { clauseMonth, hasOddFirstPeriod, paymentCount, regularDate } from './payment-dates.ts';
import type { Terms } from './terms.ts';

/** One payment. Amounts are in the loan's currency. */
export interface Payment {
  readonly date: Day;
  /** The month of the clause in which it lies. */
  readonly month: number;
  /** Outstanding until this payment. */
  readonly opening: number;
  readonly interest: number;
  readonly principal: number;
  /** Outstanding after this payment. */
  readonly balance: number;
}

/** A payment as it is printed. */
export interface PaymentLine {
  readonly date: string;
  readonly payment: number;
  readonly interest: number;
  readonly principal: number;
  readonly balance: number;
}

/** What is done to each amount, in cents. */
export type Rounding = (cents: number) => number;

/** The level payment that repays `principal` in `count` periods: P·r ÷ (1 − (1 + r)^−n), stable at and near r = 0. */
export function annuityPayment(principal: number, periodRate: number, count: number): number {
  const repaid = -Math.expm1(-count * Math.log1p(periodRate));
  return repaid === 0 ? principal / count : (principal * periodRate) / repaid;
}

/** A balance that a loan with a stated instalment is known to have on a date, whatever its schedule says. */
export interface KnownBalance {
  readonly date: Day;
  readonly balance: number;
}

export function interestOnlyPeriods({ loan, periodMonths }: Terms): number {
  return Math.floor((loan.interestOnlyMonths ?? 0) / periodMonths);
}

/** The periods over which the loan would repay, and those of them that come before maturity. */
export function repayingPeriods(terms: Terms): { all: number; inTerm: number } {
  const { loan, periodMonths } = terms;
  const inTerm = paymentCount(terms) - interestOnlyPeriods(terms);
  return { all: loan.amortizationMonths === undefined ? inTerm : loan.amortizationMonths / periodMonths, inTerm };
}

/** Whether its regular payments are alike, so that one instalment stands for them all. */
export function hasLevelPayments({ amortization, loan }: Terms): boolean {
  return amortization !== 'linear' && loan.payments === undefined;
}

/** The instalment that the contract states, if the loan is an annuity that ever pays it. */
export function statedInstalment(terms: Terms): number | undefined {
  const { instalment, payments } = terms.loan;
  if (instalment === undefined || payments !== undefined || terms.amortization !== 'annuity') return undefined;
  return repayingPeriods(terms).inTerm > 0 ? instalment : undefined;
}

export function coversInterest({ rate, periodMonths }: Terms, instalment: number, balance: number): boolean {
  return instalment + 0.01 >= (balance * rate * periodMonths) / 12;
}

/** Whether a stated instalment is too small for the amount lent, and so was set anew after a prepayment. */
export function wasRecast(terms: Terms): boolean {
  const [instalment, { principal, balance = principal }] = [statedInstalment(terms), terms.loan];
  return instalment !== undefined && balance < principal && !coversInterest(terms, instalment, principal);
}

/** In cents, from the start: an annuity's instalment, a linear loan's part of the principal, and 0 for a bullet. */
function levelAmount(terms: Terms, round: Rounding): number {
  const { loan, rate, periodMonths, amortization } = terms;
  const { all, inTerm } = repayingPeriods(terms);
  if (amortization === 'bullet' || inTerm <= 0) return 0;
  if (amortization === 'linear') return round((loan.principal * 100) / all);
  if (loan.instalment !== undefined && !wasRecast(terms)) return wholeCents(loan.instalment * 100);
  return round(annuityPayment(loan.principal * 100, (rate * periodMonths) / 12, all));
}

function regularSchedule(terms: Terms, round: Rounding, known: KnownBalance | undefined): Payment[] {
  const { loan, rate, periodMonths, dayCount, maturity, amortization } = terms;
  const [count, interestOnly, firstMonth] = [paymentCount(terms), interestOnlyPeriods(terms), clauseMonth(terms, 1)];
  const payments: Payment[] = [];
  let level = levelAmount(terms, round);
  let balance = wholeCents(loan.principal * 100);
  // Unrounded amounts can leave this much by floating-point error alone.
  const dust = Math.min(balance * 1e-9, 0.5);
  let previous = terms.start;
  let ahead = known;
  for (let n = 1; n <= count && (balance > 0 || ahead !== undefined); n++) {
    const regular = regularDate(terms, n);
    const date = Math.min(regular, maturity);
    if (ahead !== undefined && date > ahead.date) {
      [balance, level] = [wholeCents(ahead.balance * 100), wholeCents((loan.instalment ?? 0) * 100)];
      ahead = undefined;
    }
    // An odd first period earns interest for its own days, but repays what a whole one would.
    const isOdd = n === 1 && hasOddFirstPeriod(terms);
    const wholeYears = wholePeriodFraction(dayCount, isOdd ? regularDate(terms, 0) : previous, regular, periodMonths);
    const wholeInterest = round(balance * rate * wholeYears);
    const interest =
      isOdd || date < regular ? round(balance * rate * yearFraction(dayCount, previous, date)) : wholeInterest;
    const due = n <= interestOnly ? 0 : amortization === 'annuity' ? level - wholeInterest : level;
    const principal = n === count || due > balance - dust ? balance : due;
    payments.push({
      date,
      month: firstMonth + (n - 1) * periodMonths,
      opening: balance / 100,
      interest: interest / 100,
      principal: principal / 100,
      balance: (balance - principal) / 100,
    });
    balance -= principal;
    previous = date;
  }
  return payments;
}

function listedSchedule({ loan, start }: Terms, listed: readonly ListedPayment[]): Payment[] {
  let balance = wholeCents(loan.principal * 100);
  let previous = start;
  const payments = listed.map((line, index): Payment => {
    const date = parseDate(line.date);
    if (date <= previous) {
      throw new InputError(`Payment ${index + 1} must come after ${formatDate(previous)}.`, `payments.${index}.date`);
    }
    if (balance <= 0) throw new InputError(`The loan is repaid before payment ${index + 1}.`, 'payments');
    const [opening, principal] = [balance / 100, wholeCents(line.principal * 100)];
    balance -= principal;
    previous = date;
    const interest = wholeCents(line.interest * 100) / 100;
    const month = monthsToReach(start, date);
    return { date, month, opening, interest, principal: principal / 100, balance: balance / 100 };
  });
  if (balance !== 0) {
    const repaid = (loan.principal - balance / 100).toFixed(2);
    throw new InputError(`The payments repay ${repaid}, but the amount lent is ${loan.principal}.`, 'payments');
  }
  return payments;
}

/** Every payment of the contract, from the first to the one that clears the balance. */
export function buildSchedule(terms: Terms, round: Rounding = wholeCents, known?: KnownBalance): Payment[] {
  const { payments } = terms.loan;
  return payments === undefined ? regularSchedule(terms, round, known) : listedSchedule(terms, payments);
}

/** A payment for print, with its amounts times `scale`. The principal is the fall in the balance, so that lines add up. */
export function paymentLine({ date, opening, interest, principal, balance }: Payment, scale = 1): PaymentLine {
  const cents = (amount: number): number => wholeCents(amount * scale * 100);
  const repaid = cents(opening) - cents(balance);
  const paid = interest === 0 ? repaid : cents(interest + principal);
  return {
    date: formatDate(date),
    payment: paid / 100,
    interest: (paid - repaid) / 100,
    principal: repaid / 100,
    balance: cents(balance) / 100,
  };
}
