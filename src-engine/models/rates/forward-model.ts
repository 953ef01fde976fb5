import { formatDate } from '../../dates/calendar.ts';
import { InputError } from '../../errors.ts';
import type { Curve } from '../../market/curve.ts';
import type { HullWhiteModel, LmmModel, RateModel } from '../../market/rate-model.ts';
import { factorDirections } from './factors.ts';
import { forwardsOf, type Tenor } from './tenor.ts';

/**
 * A family of displaced lognormal forward rates, dFᵢ = μᵢ dt + (Fᵢ + displacementᵢ)·σᵢ(t)·eᵢ·dW. The risk-free rates L
 * are one, and so is each rating's H. The drift follows from these loadings and the measure.
 */
export interface ForwardModel {
  readonly tenor: Tenor;
  /** Fᵢ(0). */
  readonly initial: readonly number[];
  readonly displacements: readonly number[];
  readonly factors: number;
  /** eᵢ: for each period, a row of `factors` numbers with length 1. */
  readonly directions: readonly (readonly number[])[];
  /** σᵢ(t), for t up to the fixing Tᵢ. */
  volatility(period: number, time: number): number;
}

function lmm(model: LmmModel, tenor: Tenor, initial: number[]): ForwardModel {
  const { a, b, c, d } = model.volatility;
  return {
    tenor,
    initial,
    displacements: initial.map(() => model.displacement),
    factors: model.factors,
    directions: factorDirections(tenor, model.factors, model.correlationDecay),
    volatility(period, time) {
      const left = tenor.times[period]! - time;
      return (a + b * left) * Math.exp(-c * left) + d;
    },
  };
}

/** With displacement 1/δᵢ and σᵢ(t) = σ·(e^(−a(Tᵢ − t)) − e^(−a(Tᵢ₊₁ − t)))/a, bonds on the tenor dates are Hull-White's. */
function hullWhite({ meanReversion, volatility }: HullWhiteModel, tenor: Tenor, initial: number[]): ForwardModel {
  const spans = tenor.accruals.map((accrual) =>
    meanReversion === 0 ? accrual : -Math.expm1(-meanReversion * accrual) / meanReversion,
  );
  return {
    tenor,
    initial,
    displacements: tenor.accruals.map((accrual) => 1 / accrual),
    factors: 1,
    directions: initial.map(() => [1]),
    volatility: (period, time) =>
      volatility * spans[period]! * Math.exp(-meanReversion * (tenor.times[period]! - time)),
  };
}

/** The risk-free rates L on `discount`. */
export function rateForwardModel(model: RateModel, tenor: Tenor, discount: Curve): ForwardModel {
  const initial = forwardsOf(tenor, discount);
  return model.type === 'lmm' ? lmm(model, tenor, initial) : hullWhite(model, tenor, initial);
}

/** Throws an `InputError` if one of the first `periods` rates is too low for the displacement to carry. */
export function checkDisplacement({ tenor, initial, displacements }: ForwardModel, periods: number): void {
  const room = initial.slice(0, periods).map((forward, i) => forward + displacements[i]!);
  const lowest = room.indexOf(Math.min(...room));
  if (room[lowest]! > 0) return;
  const rate = initial[lowest]!;
  throw new InputError(
    `The forward rate from ${formatDate(tenor.dates[lowest]!)} is ${(rate * 100).toFixed(2)}%, which needs a ` +
      `displacement above ${(Math.ceil(-rate * 1e4) / 1e4).toFixed(4)}; the rate model has ${displacements[lowest]!}.`,
    'rateModel.displacement',
  );
}
