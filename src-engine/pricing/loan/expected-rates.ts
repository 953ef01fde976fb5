// The rates that a floating loan's payments can expect. Its principal follows today's projection, whatever they are.
import { hasLimits } from '../../loans/coupons/rate-terms.ts';
import type { Period } from '../../loans/periods.ts';
import { LONGEST_SIMPLE_MONTHS } from '../../market/indices.ts';
import {
  convexityAdjustment,
  type PaymentShare,
  singlePaymentAdjustments,
} from '../../monte-carlo/floating/index-loadings.ts';
import { type PathRates, pathRatesOf } from '../../monte-carlo/floating/path-rates.ts';
import type { CallableBond, Reset } from '../../monte-carlo/payoffs/callable-bond.ts';
import { netOf, perRateOf, resetsOf } from './cash-flows.ts';
import { indexFor, type LiveLoan } from './live-loan.ts';
import type { Simulation } from './simulation.ts';

/** A loan whose periods pay what is expected of their resets. */
export interface Expected {
  readonly live: LiveLoan;
  readonly resets: readonly Reset[];
  /** For a loan with a floor or caps. Its value is then that of its payments, and of the residuals on these paths. */
  readonly pathRates?: PathRates;
}

/** Month ends put a payment up to this many days from the end of an index of the same length. */
const SAME_END_DAYS = 3;

/** Whether a reset is paid once, when its index ends. Its forward is then what it can expect. */
function isPaidWithIndex({ loan, position, index }: LiveLoan, { fixing, first, end }: Reset): boolean {
  const paid = loan.periods[position.next + first]!.end;
  return (
    end === first + 1 && index!.tenorMonths <= LONGEST_SIMPLE_MONTHS && Math.abs(paid - fixing.end) <= SAME_END_DAYS
  );
}

/** Whether even the loan's payments take a simulation to value. */
export function needsRatePaths(live: LiveLoan, resets = resetsOf(live)): boolean {
  return (
    resets.length > 0 && (hasLimits(live.loan.terms.floating!) || !resets.every((one) => isPaidWithIndex(live, one)))
  );
}

function withRates(live: LiveLoan, resets: readonly Reset[]): LiveLoan {
  const periods = [...live.loan.periods];
  const { next } = live.position;
  for (const { first, end, rate } of resets) {
    for (let k = next + first; k < next + end; k++) {
      const period: Period = periods[k]!;
      periods[k] = { ...period, rate, interest: period.interest + perRateOf(live, period) * (rate - period.rate) };
    }
  }
  return { ...live, loan: { ...live.loan, periods } };
}

function paymentShares(simulation: Simulation, live: LiveLoan, { first, end }: Reset): PaymentShare[] {
  const { discount, survival } = simulation.curvesFor(live.credit);
  const net = netOf(live);
  const { next } = live.position;
  const periods = live.loan.periods.slice(next + first, next + end);
  const values = periods.map((one) => perRateOf(live, one) * net(one.end) * discount(one.end) * survival(one.end));
  const whole = values.reduce((sum, value) => sum + value);
  return periods.map(({ end: date }, at) => ({ date, share: whole > 0 ? values[at]! / whole : 0 }));
}

function withConvexity(simulation: Simulation, live: LiveLoan, resets: readonly Reset[]): Reset[] {
  const paths = simulation.pathsFor(live);
  // The adjustment comes of the paths, and hardly moves with the curve. So scenarios that keep the paths share it.
  const paidOnce = singlePaymentAdjustments(paths, indexFor(simulation.simulatedMarket, live.loan.terms)!);
  return resets.map((reset) => {
    const { fixing, first, end, rate, slope, largestMove } = reset;
    const adjustment =
      end === first + 1
        ? paidOnce(fixing.date, live.loan.periods[live.position.next + first]!.end)
        : convexityAdjustment(paths, fixing, paymentShares(simulation, live, reset));
    return { fixing, first, end, rate: rate + adjustment, slope, largestMove };
  });
}

export function simulateRates(simulation: Simulation, live: LiveLoan, resets: readonly Reset[]): PathRates {
  const { rate, floating } = live.loan.terms;
  return pathRatesOf(simulation.pathsFor(live), resets, { ...floating!, rate });
}

export function expectedRates(simulation: Simulation, live: LiveLoan): Expected {
  const projected = resetsOf(live);
  if (!needsRatePaths(live, projected)) return { live, resets: projected };
  if (hasLimits(live.loan.terms.floating!)) {
    const pathRates = simulateRates(simulation, live, projected);
    const resets = projected.map((reset, at) => ({
      ...reset,
      rate: pathRates.fits[at]!.rate,
      slope: pathRates.fits[at]!.slope,
    }));
    return { live: withRates(live, resets), resets, pathRates };
  }
  const resets = withConvexity(simulation, live, projected);
  return { live: withRates(live, resets), resets };
}

/**
 * Whether the gain from cancelling a loan without floor or caps still depends on the path: on a rate that fixed before the
 * day, or on a long index, which is not near enough to linear in bond prices.
 */
export function dependsOnPath({ index }: LiveLoan, { resets, exerciseDates }: CallableBond): boolean {
  if (resets.length === 0) return false;
  const outlastsPayment = resets.some(({ first, end }) => end > first + 1);
  return index!.tenorMonths > LONGEST_SIMPLE_MONTHS || outlastsPayment || exerciseDates.some(({ byRate }) => byRate);
}
