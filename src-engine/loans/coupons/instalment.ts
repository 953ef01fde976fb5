import { MOST_MONTHS } from '../field-types.ts';
import { roundMoney } from '../money.ts';
import { paymentCount } from '../payment-dates.ts';
import type { Contract } from '../resolve.ts';
import type { Terms } from '../terms.ts';
import { compoundsHalfYearly, earningYears, interestOn, wholePeriodYears } from './interest.ts';
import { rateCanChange } from './rate-terms.ts';

/** The level payment that repays `principal` in `count` periods: P·r ÷ (1 − (1 + r)^−n), stable at and near r = 0. */
export function annuityPayment(principal: number, periodRate: number, count: number): number {
  const repaid = -Math.expm1(-count * Math.log1p(periodRate));
  return repaid === 0 ? principal / count : (principal * periodRate) / repaid;
}

/** The periods in which `payment` repays `principal`: the inverse of `annuityPayment`, and ∞ if it never does. */
export function annuityPeriods(principal: number, periodRate: number, payment: number): number {
  if (periodRate === 0) return principal / payment;
  return -Math.log1p(-Math.min((principal * periodRate) / payment, 1)) / Math.log1p(periodRate);
}

/** The rate of one period, as an instalment is worked out with it. */
export function periodRateOf(terms: Terms, rate = terms.rate): number {
  const { periodMonths } = terms;
  return compoundsHalfYearly(terms) ? interestOn(terms, 1, rate, periodMonths / 12) : (rate * periodMonths) / 12;
}

export function interestOnlyPeriods({ loan, periodMonths }: Pick<Terms, 'loan' | 'periodMonths'>): number {
  return Math.floor((loan.interestOnlyMonths ?? 0) / periodMonths);
}

/** The periods over which the loan would repay, and those of them that come before maturity. */
export function repayingPeriods(terms: Terms): { all: number; inTerm: number } {
  const { loan, periodMonths } = terms;
  const inTerm = paymentCount(terms) - interestOnlyPeriods(terms);
  return { all: loan.amortizationMonths === undefined ? inTerm : loan.amortizationMonths / periodMonths, inTerm };
}

/** Whether its regular payments are alike, so that one instalment stands for them all. */
export function hasLevelPayments(terms: Terms): boolean {
  const { amortization, loan, draws } = terms;
  const isSteady = !rateCanChange(terms) && (draws.length === 1 || amortization === 'annuity');
  return isSteady && amortization !== 'linear' && loan.payments === undefined;
}

/** The instalment that the contract states, or sets by its initial repayment, if the loan is an annuity that ever pays it. */
export function statedInstalment(terms: Terms): number | undefined {
  const { instalment, initialRepayment, principal, payments } = terms.loan;
  if ((instalment ?? initialRepayment) === undefined || payments !== undefined) return undefined;
  if (terms.amortization !== 'annuity' || repayingPeriods(terms).inTerm <= 0) return undefined;
  return instalment ?? roundMoney((principal * (terms.rate + initialRepayment!) * terms.periodMonths) / 12);
}

export function coversInterest(terms: Terms, instalment: number, balance: number): boolean {
  return instalment + 0.01 >= balance * periodRateOf(terms);
}

/** Whether a stated instalment is too small for the amount lent, and so was set anew after a prepayment. */
export function wasRecast(terms: Terms): boolean {
  const instalment = statedInstalment(terms);
  const { principal, balance = principal } = terms.loan;
  return instalment !== undefined && balance < principal && !coversInterest(terms, instalment, principal);
}

/** The periods over which an instalment is worked out. An initial repayment sets them, where the loan states none. */
function amortizationPeriods(terms: Terms): number {
  const { initialRepayment, amortizationMonths, principal } = terms.loan;
  const instalment = initialRepayment === undefined ? undefined : statedInstalment(terms);
  if (instalment === undefined || amortizationMonths !== undefined) return repayingPeriods(terms).all;
  return Math.min(annuityPeriods(principal, periodRateOf(terms), instalment), MOST_MONTHS / terms.periodMonths);
}

/** The years of each repaying period. They run on past maturity, and an odd first one counts as whole. */
function repayingYears({ terms, accruals }: Contract, count: number): number[] {
  const first = interestOnlyPeriods(terms);
  const endsAtMaturity = terms.loan.amortizationMonths === undefined && first + count === accruals.length;
  return Array.from({ length: Math.ceil(count) }, (_, at) => {
    const k = first + at;
    return endsAtMaturity && k > 0 ? earningYears(terms, accruals[k]!) : wholePeriodYears(terms, k);
  });
}

/** What each payment holds so as to repay `balance` at `rate`, once `paid` repaying periods are over. */
export type RepaymentRule = (balance: number, rate: number, paid: number) => number;

/** It gives an annuity's instalment, a linear loan's part of the principal, and 0 for a bullet. */
export function repaymentRule(contract: Contract): RepaymentRule {
  const { terms } = contract;
  const count = amortizationPeriods(terms);
  const left = (paid: number): number => (paid < count ? count - paid : 1);
  if (terms.amortization === 'bullet' || count <= 0) return () => 0;
  if (terms.amortization === 'linear') return (balance, _, paid) => balance / left(paid);
  if (terms.loan.instalmentRule !== 'level') {
    return (balance, rate, paid) => annuityPayment(balance, periodRateOf(terms, rate), left(paid));
  }
  const years = repayingYears(contract, count);
  return (balance, rate, paid) => {
    // The value of 1 paid in each period that is left, from the last back. A part of a period pays that part.
    let annuity = 0;
    for (let k = years.length - 1; k >= Math.min(paid, years.length - 1); k--) {
      annuity = (annuity + Math.min(count - k, 1)) / (1 + interestOn(terms, 1, rate, years[k]!));
    }
    return balance / annuity;
  };
}
