import { yearsBetween } from '../../dates/calendar.ts';
import { coversInterest, statedInstalment } from '../../loans/coupons/instalment.ts';
import { resolveTerms } from '../../loans/resolve.ts';
import { canBeCancelled, faceOf, lastPaymentDate, type LiveLoan, liveLoan } from '../loan/live-loan.ts';
import { type LoanPrice, priceLoan, valueOf, valueWithoutOption } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import type { FairRates } from '../results.ts';
import { findRoot } from '../root-search.ts';

const [LOWEST_RATE, HIGHEST_RATE] = [-0.2, 1];
const NO_RATE = 'No rate from −20% to 100% makes this loan worth what is lent.';

/** With this chance of ending on its first date, a loan is as good as cancelled at once. */
const AT_ONCE = 0.9;
/** A price is flat if the rate moves it by less than this share of what it would without the right to cancel. */
const FLAT = 0.1;
const RATE_STEP = 0.001;

/** The upfront fee that the lender has yet to earn: none on a loan that has already started. */
export function feeOf({ market }: Simulation, live: LiveLoan): number {
  const { start, loan } = live.loan.terms;
  return start >= market.today ? (loan.fee ?? 0) * loan.principal : 0;
}

/** What a `value` leaves the lender above a price of 100. */
export function surplusOf({ position }: LiveLoan, value: number): number {
  return value - position.accruedInterest - position.balance;
}

/** The same loan at another rate. A stated instalment stands, and runs on from the balance that it has left today. */
function atRate({ market }: Simulation, live: LiveLoan, rate: number): LiveLoan {
  const { terms } = live.loan;
  const isRunning = statedInstalment(terms) !== undefined && live.position.undrawn === 0;
  const given = { ...terms.loan, rate, balance: isRunning ? live.position.balance : terms.loan.balance };
  const { loan, position } = liveLoan(market, resolveTerms({ ...terms, rate, loan: given }));
  return { ...live, loan, position };
}

/** The rate at which the loan, with `fee`, is worth 100 if `value` values it. */
export function parRate(
  simulation: Simulation,
  live: LiveLoan,
  fee: number,
  value: (loan: LiveLoan) => number,
  search = { start: 0.05, tolerance: 1e-11 },
): number | undefined {
  const surplus = (rate: number): number => {
    const changed = atRate(simulation, live, rate);
    return surplusOf(changed, value(changed)) + fee;
  };
  const years = Math.min(yearsBetween(simulation.market.today, lastPaymentDate(live)), 10);
  return findRoot(surplus, { ...search, slope: (faceOf(live) * years) / 2, least: LOWEST_RATE, most: HIGHEST_RATE });
}

/** The chance that the borrower cancels on the first date that allows it, given no default before. */
export function firstDateChance(
  simulation: Simulation,
  live: LiveLoan,
  { prepaymentDates, runOff }: LoanPrice,
): number {
  const [first] = prepaymentDates;
  if (first === undefined) return 0;
  const chance = runOff.called[0]! / simulation.curvesFor(live.credit).survival(first.date);
  return first.turnover < 1 ? (chance - first.turnover) / (1 - first.turnover) : 1;
}

function shortfallNote(live: LiveLoan, rate: number): string | undefined {
  const instalment = statedInstalment(live.loan.terms);
  if (instalment === undefined || coversInterest({ ...live.loan.terms, rate }, instalment, faceOf(live)))
    return undefined;
  return 'At the fair rate the stated instalment no longer covers the interest. Leave it out to have it worked out.';
}

function flatnessNote(
  simulation: Simulation,
  live: LiveLoan,
  offered: LoanPrice,
  fairRate: number,
): string | undefined {
  const [lower, higher] = [-RATE_STEP, RATE_STEP].map((step) => {
    const changed = atRate(simulation, live, Math.min(Math.max(fairRate + step, LOWEST_RATE), HIGHEST_RATE));
    const price = priceLoan(simulation, changed);
    return { with: surplusOf(changed, valueOf(price)), without: surplusOf(changed, price.valueWithoutOption) };
  });
  if (higher!.with - lower!.with < FLAT * (higher!.without - lower!.without)) {
    return 'The price hardly moves with the rate here, because the borrower would soon cancel. Take the fair rate as rough; a penalty or a lockout would firm it up.';
  }
  const [first] = offered.prepaymentDates;
  const isSoon = first !== undefined && first.next <= 1;
  return isSoon && firstDateChance(simulation, live, offered) > AT_ONCE
    ? 'At the offered rate the borrower cancels at once, so the price is flat: a higher rate would earn almost nothing more.'
    : undefined;
}

/** The rates at which the price, with any upfront fee, is 100. Every trial uses the same paths. */
export function fairRates(simulation: Simulation, live: LiveLoan, offered: LoanPrice): FairRates {
  if (live.loan.terms.loan.payments !== undefined) {
    const fairRateNote = 'This loan lists its own payments, so it has no one rate to solve for.';
    return { fairRate: null, fairRateWithoutOption: null, fairRateNote };
  }
  const [fee, curves] = [feeOf(simulation, live), simulation.curvesFor(live.credit)];
  const plainValue = (loan: LiveLoan): number => valueWithoutOption(loan, curves);
  const fairRateWithoutOption = parRate(simulation, live, fee, plainValue) ?? null;
  if (fairRateWithoutOption === null) return { fairRate: null, fairRateWithoutOption, fairRateNote: NO_RATE };

  const simulatedValue = (loan: LiveLoan): number => valueOf(priceLoan(simulation, loan));
  const hasOption = canBeCancelled(live);
  const search = { start: fairRateWithoutOption, tolerance: 1e-7 };
  const fairRate = hasOption ? parRate(simulation, live, fee, simulatedValue, search) : fairRateWithoutOption;
  if (fairRate === undefined) return { fairRate: null, fairRateWithoutOption, fairRateNote: NO_RATE };
  const fairRateNote =
    shortfallNote(live, fairRate) ?? (hasOption ? flatnessNote(simulation, live, offered, fairRate) : undefined);
  return { fairRate, fairRateWithoutOption, ...(fairRateNote !== undefined && { fairRateNote }) };
}
