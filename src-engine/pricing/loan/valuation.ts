import type { BookBehaviour } from '../../loans/behaviour/book.ts';
import { rateCanChange } from '../../loans/coupons/rate-terms.ts';
import type { Loan, LoanRow } from '../../loans/loan.ts';
import { resolveLoan } from '../../loans/resolve.ts';
import { indicesIn } from '../../market/index-forwards.ts';
import { migrationNotices } from '../../models/migration/stack.ts';
import { standardErrorOf } from '../../monte-carlo/estimate.ts';
import type { LoanValuation } from '../results.ts';
import { cleanPrice } from '../totals.ts';
import { needsRatePaths } from './expected-rates.ts';
import { canBeCancelled, lastPaymentDate, type LiveLoan, liveLoan } from './live-loan.ts';
import { type Outlook, outlookOf, shortened } from './outlook.ts';
import { AT_ONCE_NOTICE, firstYearCpr, prepaysAtOnce } from './prepayment-speed.ts';
import { type LoanPrice, priceLoan } from './price-loan.ts';
import type { Simulation } from './simulation.ts';

/** A loan's result, with what a book needs besides to add loans up. */
export interface Appraisal {
  readonly live: LiveLoan;
  readonly price: LoanPrice;
  readonly outlook: Outlook;
  readonly valuation: LoanValuation;
}

/** All that can be wrong with a loan in this market is found here, before any simulating, and thrown as an `InputError`. */
export function prepareLoan(simulation: Simulation, loan: Loan, usual?: BookBehaviour): LiveLoan {
  const live = liveLoan(simulation.market, resolveLoan(loan, usual, indicesIn(simulation.market)));
  if (canBeCancelled(live) || needsRatePaths(live)) simulation.periodsFor(live);
  return live;
}

export function appraise(simulation: Simulation, live: LiveLoan, row: number): Appraisal {
  const price = priceLoan(simulation, live);
  const outlook = outlookOf(price.expected, simulation.curvesFor(live.credit), price);
  const {
    notices,
    periods,
    terms: { loan, defaults },
  } = live.loan;
  const { balance, undrawn, accruedInterest } = live.position;
  const { optionValue, migrationCost } = price;
  const value = price.valueWithoutOption - optionValue;
  // Migration bears on the right to cancel alone.
  const hasRight = price.prepaymentDates.length > 0;
  const ofMigration = hasRight
    ? migrationNotices(simulation.market, live.credit, lastPaymentDate(live)).notices
    : undefined;
  const isAtOnce = prepaysAtOnce(price);
  const valuation: LoanValuation = {
    row,
    id: loan.id,
    balance,
    undrawn,
    accruedInterest,
    valueWithoutOption: price.valueWithoutOption,
    optionValue,
    value,
    price: cleanPrice({ value, accruedInterest, balance, undrawn }),
    standardError: standardErrorOf(price.deviations),
    borrowerOptionValue: price.borrowerOptionValue,
    expectedLife: outlook.expectedLife,
    firstYearCpr: shortened(firstYearCpr(price)),
    gainWithinYear: price.gainWithinYear,
    cancelByYear: outlook.cancelByYear,
    defaultByYear: outlook.defaultByYear,
    defaults,
    notices: [...notices, ...(ofMigration ?? []), ...(isAtOnce ? [AT_ONCE_NOTICE] : [])],
    ...(isAtOnce && { prepaysAtOnce: true }),
    ...(loan.extraMargin !== undefined && { extraMargin: loan.extraMargin }),
    ...(rateCanChange(live.loan.terms) && { currentRate: periods[live.position.next]!.rate }),
    ...(migrationCost !== undefined && { migrationCost }),
  };
  return { live, price, outlook, valuation };
}

/** `usual` is the behaviour of a loan that states none. Throws an `InputError` if the loan cannot be valued. */
export function valueLoan(simulation: Simulation, { row, loan }: LoanRow, usual?: BookBehaviour): LoanValuation {
  return appraise(simulation, prepareLoan(simulation, loan, usual), row).valuation;
}
