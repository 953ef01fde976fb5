import { repayingPeriods } from '../../loans/coupons/instalment.ts';
import { hasLimits } from '../../loans/coupons/rate-terms.ts';
import { lastDrawDate } from '../../loans/draws.ts';
import { type LiveLoan, onTerms } from '../loan/live-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import type { FairRates, RateBuildUp } from '../results.ts';
import { feeOf, parRate, pricedBy } from './fair-rate.ts';
import { NO_CAPS, NO_FLOOR, withLimits } from './limits.ts';

/** A borrower who cannot default. No rating can have its name. */
const RISKLESS = { name: '', survival: () => 1, volatility: 0, loadings: undefined };

export function withoutDefaults(live: LiveLoan): LiveLoan {
  return { ...live, credit: { ...live.credit, ...RISKLESS } };
}

/**
 * The fixed-rate loan that a lender would set beside one whose rate changes later: a hybrid up to its first reset, and a
 * stepped loan without its steps. Undefined for any other.
 */
function atFirstRate({ market }: Simulation, live: LiveLoan): LiveLoan | undefined {
  const { terms, periods } = live.loan;
  if (terms.steps.length > 0) return onTerms(market, live, { ...terms, steps: [] });
  if (terms.floating === undefined || pricedBy(live) === 'spread') return undefined;
  const fixedUntil = Math.max(terms.floating.firstReset, lastDrawDate(terms) + 1);
  const maturity = periods.find(({ end }) => end >= fixedUntil)?.end ?? terms.maturity;
  const loan = { ...terms.loan, amortizationMonths: repayingPeriods(terms).all * terms.periodMonths };
  return onTerms(market, live, { ...terms, loan, maturity, floating: undefined });
}

/** Each part is the rise in the fair level when one more thing is counted, in the order of `RateBuildUp`. */
export function buildUp(simulation: Simulation, live: LiveLoan, rates: FairRates): RateBuildUp | null {
  const [term, { floating }] = [pricedBy(live), live.loan.terms];
  const fair = term === 'rate' ? rates.fairRate : rates.fairSpread;
  const withFee = term === 'rate' ? rates.fairRateWithoutOption : rates.fairSpreadWithoutOption;
  if (fair == null || withFee == null) return null;
  const isLimited = floating !== undefined && hasLimits(floating);
  const unlimited = isLimited ? withLimits(simulation, live, { ...NO_FLOOR, ...NO_CAPS }) : live;
  const fixed = atFirstRate(simulation, live);
  const levelOf = (loan: LiveLoan): number => parRate(simulation, loan, { term }) ?? NaN;
  const riskFree = levelOf({ ...withoutDefaults(fixed ?? unlimited), margin: 0 });
  const withCredit = levelOf({ ...(fixed ?? unlimited), margin: 0 });
  const beforeFee = feeOf(live) === 0 ? withFee : levelOf(live);
  const beforeLimits = isLimited ? levelOf(unlimited) : beforeFee;
  const withMargin = fixed ? levelOf(fixed) : beforeLimits;
  if (Number.isNaN(riskFree + withCredit + withMargin + beforeLimits + beforeFee)) return null;
  return {
    riskFree,
    credit: withCredit - riskFree,
    margin: withMargin - withCredit,
    ...(fixed && { laterRates: beforeLimits - withMargin }),
    ...(isLimited && { limits: beforeFee - beforeLimits }),
    fee: withFee - beforeFee,
    option: fair - withFee,
  };
}
