import { yearsBetween } from '../../dates/calendar.ts';
import { coversInterest, statedInstalment } from '../../loans/coupons/instalment.ts';
import { hasLimits } from '../../loans/coupons/rate-terms.ts';
import { HIGHEST_RATE, LOWEST_RATE } from '../../loans/rate-fields.ts';
import { canBeCancelled, faceOf, lastPaymentDate, type LiveLoan, onTerms } from '../loan/live-loan.ts';
import type { PrepaymentDate } from '../loan/prepayment-dates.ts';
import { AT_ONCE, shareOn } from '../loan/prepayment-speed.ts';
import { type LoanPrice, priceLoan, valueOf, valueWithoutOption } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import type { FairRates, PriceTerm } from '../results.ts';
import { findRoot } from '../root-search.ts';

/** The search for a closed form's root, and for that of a simulated value. */
const [FINE, ROUGH] = [1e-11, 1e-7];

/** A price is flat if the rate moves it by less than this share of what it would without the right to cancel. */
const FLAT = 0.1;
const RATE_STEP = 0.001;

/** Whether the loan starts today or later. */
export function isNew({ loan, today }: LiveLoan): boolean {
  return loan.terms.start >= today;
}

/** The upfront fee that the lender has yet to earn: none on a loan that has already started. */
export function feeOf(live: LiveLoan): number {
  const { fee = 0, principal } = live.loan.terms.loan;
  return isNew(live) ? fee * principal : 0;
}

/** What a `value` leaves the lender above a price of 100. */
export function surplusOf({ position }: LiveLoan, value: number): number {
  return value - position.accruedInterest - position.balance;
}

/** A loan is priced by its rate while that is fixed, and by its spread once it floats. */
export function pricedBy({ loan: { terms, periods }, today }: LiveLoan): PriceTerm {
  if (terms.floating === undefined) return 'rate';
  const { firstReset } = terms.floating;
  const isStillFixed = (periods.find(({ start }) => start >= firstReset)?.start ?? Infinity) > today;
  return firstReset > terms.start && isStillFixed ? 'rate' : 'spread';
}

/**
 * The same loan at another rate or spread. Its steps move with the rate. A stated instalment stands, and runs on from the
 * balance that it has left today.
 */
export function repriced({ market }: Simulation, live: LiveLoan, term: PriceTerm, level: number): LiveLoan {
  const { terms } = live.loan;
  const isRunning = statedInstalment(terms) !== undefined && terms.start <= market.today;
  const loan = { ...terms.loan, [term]: level, balance: isRunning ? live.position.balance : terms.loan.balance };
  if (term === 'spread')
    return onTerms(market, live, { ...terms, loan, floating: { ...terms.floating!, spread: level } });
  const steps = terms.steps.map(({ date, value }) => ({ date, value: value + level - terms.rate }));
  return onTerms(market, live, { ...terms, loan, rate: level, steps });
}

export interface ParSearch {
  readonly term?: PriceTerm;
  readonly fee?: number;
  /** Given, the right to cancel counts, and the search starts from this level without it. */
  readonly withOptionFrom?: number;
}

/** The rate or spread at which the loan, with `fee`, is worth 100. */
export function parRate(simulation: Simulation, live: LiveLoan, search: ParSearch = {}): number | undefined {
  const [{ term = 'rate', fee = 0, withOptionFrom }, { floating }] = [search, live.loan.terms];
  const surplus = (level: number): number => {
    const changed = repriced(simulation, live, term, level);
    const value =
      withOptionFrom === undefined ? valueWithoutOption(simulation, changed) : valueOf(priceLoan(simulation, changed));
    return surplusOf(changed, value) + fee;
  };
  const years = Math.min(yearsBetween(simulation.market.today, lastPaymentDate(live)), 10);
  return findRoot(surplus, {
    start: withOptionFrom ?? (term === 'rate' ? 0.05 : floating!.spread),
    tolerance: withOptionFrom !== undefined || (floating && hasLimits(floating)) ? ROUGH : FINE,
    slope: (faceOf(live) * years) / 2,
    least: LOWEST_RATE,
    most: HIGHEST_RATE,
  });
}

/** The index of the first date on which the borrower may choose to cancel in full; −1 if there is none. */
export function firstFullDate({ prepaymentDates }: LoanPrice): number {
  return prepaymentDates.findIndex(({ share }) => share === 1);
}

function attentiveShare({ expected }: LoanPrice, { attention }: PrepaymentDate): number {
  return (1 - expected.passiveShare) * attention;
}

/** The chance that a borrower who considers it prepays on the first date that allows it in full, given that nothing came before. */
export function firstDateChance(price: LoanPrice): number {
  const at = firstFullDate(price);
  const first = price.prepaymentDates[at];
  if (first === undefined || attentiveShare(price, first) === 0) return 0;
  if (first.turnover === 1 || price.runOff.running[at] === 0) return 1;
  return (shareOn(price, at) - first.turnover) / (1 - first.turnover) / attentiveShare(price, first);
}

function shortfallNote(live: LiveLoan, rate: number): string | undefined {
  const instalment = statedInstalment(live.loan.terms);
  if (instalment === undefined || coversInterest({ ...live.loan.terms, rate }, instalment, faceOf(live)))
    return undefined;
  return 'At the fair rate the stated instalment no longer covers the interest. Leave it out to have it worked out.';
}

/** The floor stays where it is while the spread is solved for, and may then be what pays. */
function floorNote({ loan: { terms, projection }, today }: LiveLoan, spread: number | null): string | undefined {
  const { floor } = terms.floating!;
  if (spread === null && floor > -Infinity) {
    return 'No spread makes this loan worth par while it has this floor. Lower the floor to find a fair spread.';
  }
  return spread !== null && projection!.rateOn(today) + spread < floor
    ? 'At the fair spread the rate would sit on its floor, which then earns what the spread does not. Lower the floor for a fair spread that stands on its own.'
    : undefined;
}

function flatnessNote(
  simulation: Simulation,
  live: LiveLoan,
  offered: LoanPrice,
  term: PriceTerm,
  fair: number,
): string | undefined {
  const [lower, higher] = [-RATE_STEP, RATE_STEP].map((step) => {
    const changed = repriced(simulation, live, term, Math.min(Math.max(fair + step, LOWEST_RATE), HIGHEST_RATE));
    const price = priceLoan(simulation, changed);
    return { with: surplusOf(changed, valueOf(price)), without: surplusOf(changed, price.valueWithoutOption) };
  });
  if (higher!.with - lower!.with < FLAT * (higher!.without - lower!.without)) {
    return `The price hardly moves with the ${term} here, because the borrower would soon prepay. Take the fair ${term} as rough; a penalty or a lockout would firm it up.`;
  }
  const first = offered.prepaymentDates[firstFullDate(offered)];
  const isSoon = first !== undefined && first.next <= 1;
  return isSoon && firstDateChance(offered) * attentiveShare(offered, first) > AT_ONCE
    ? `At the offered ${term} the borrower prepays at once, so the price is flat: a higher ${term} would earn almost nothing more.`
    : undefined;
}

/** One term's fair level, with and without the right to cancel. */
interface Fair {
  readonly level: number | null;
  readonly withoutOption: number | null;
  readonly note?: string | undefined;
}

function solve(simulation: Simulation, live: LiveLoan, offered: LoanPrice, term: PriceTerm): Fair {
  const [fee, hasOption] = [feeOf(live), canBeCancelled(live)];
  const none = `No ${term} from −20% to 100% makes this loan worth par.`;
  const withoutOption = parRate(simulation, live, { term, fee }) ?? null;
  // A floor can keep a loan above par at any spread, until the borrower may leave.
  const withOptionFrom = withoutOption ?? live.loan.terms.floating?.spread;
  const level =
    hasOption && withOptionFrom !== undefined
      ? (parRate(simulation, live, { term, fee, withOptionFrom }) ?? null)
      : withoutOption;
  const ofFloor = term === 'spread' ? floorNote(live, level) : undefined;
  if (level === null) return { level, withoutOption, note: ofFloor ?? none };
  const shortfall = term === 'rate' ? shortfallNote(live, level) : undefined;
  return {
    level,
    withoutOption,
    note: ofFloor ?? shortfall ?? (hasOption ? flatnessNote(simulation, live, offered, term, level) : undefined),
  };
}

const UNSOLVED: Fair = { level: null, withoutOption: null };

/** The rate and the spread at which the price, with any upfront fee, is 100. Every trial uses the same paths. */
export function fairRates(simulation: Simulation, live: LiveLoan, offered: LoanPrice, only?: PriceTerm): FairRates {
  const { loan, floating } = live.loan.terms;
  if (loan.payments !== undefined) {
    const fairRateNote = 'This loan lists its own payments, so it has no one rate to solve for.';
    return { fairRate: null, fairRateWithoutOption: null, fairRateNote };
  }
  const term = pricedBy(live);
  const rate = term === 'rate' ? solve(simulation, live, offered, 'rate') : UNSOLVED;
  const spread = floating && only !== 'rate' ? solve(simulation, live, offered, 'spread') : UNSOLVED;
  const fairRateNote = term === 'rate' ? rate.note : spread.note;
  return {
    fairRate: rate.level,
    fairRateWithoutOption: rate.withoutOption,
    ...(floating && { fairSpread: spread.level, fairSpreadWithoutOption: spread.withoutOption, pricedBy: term }),
    ...(fairRateNote !== undefined && { fairRateNote }),
  };
}
