import { type Rounding, wholeCents } from '../money.ts';
import { paymentCount } from '../payment-dates.ts';
import type { Terms } from '../terms.ts';

/** The level payment that repays `principal` in `count` periods: P·r ÷ (1 − (1 + r)^−n), stable at and near r = 0. */
export function annuityPayment(principal: number, periodRate: number, count: number): number {
  const repaid = -Math.expm1(-count * Math.log1p(periodRate));
  return repaid === 0 ? principal / count : (principal * periodRate) / repaid;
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
export function levelAmount(terms: Terms, round: Rounding): number {
  const { loan, rate, periodMonths, amortization } = terms;
  const { all, inTerm } = repayingPeriods(terms);
  if (amortization === 'bullet' || inTerm <= 0) return 0;
  if (amortization === 'linear') return round((loan.principal * 100) / all);
  if (loan.instalment !== undefined && !wasRecast(terms)) return wholeCents(loan.instalment * 100);
  return round(annuityPayment(loan.principal * 100, (rate * periodMonths) / 12, all));
}
