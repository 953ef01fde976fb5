import { addMonths, type Day, yearsBetween } from '../../dates/calendar.ts';
import type { Curve } from '../../market/curve.ts';
import type { RateModel } from '../../market/rate-model.ts';

/** The model's tenor dates, or nodes, 0 = T₀ < … < T_N. Period i runs from node i to node i + 1. */
export interface Tenor {
  readonly months: number;
  readonly dates: readonly Day[];
  /** Tᵢ, in years. */
  readonly times: readonly number[];
  /** δᵢ = Tᵢ₊₁ − Tᵢ; its length is N. */
  readonly accruals: readonly number[];
}

export function tenorOf(today: Day, model: Pick<RateModel, 'tenorMonths' | 'horizonYears'>): Tenor {
  const periods = Math.floor((model.horizonYears * 12) / model.tenorMonths + 1e-9);
  const dates = Array.from({ length: periods + 1 }, (_, node) => addMonths(today, node * model.tenorMonths));
  const times = dates.map((date) => yearsBetween(today, date));
  return { months: model.tenorMonths, dates, times, accruals: times.slice(1).map((time, i) => time - times[i]!) };
}

/** The simple forward rate of each period: L from a discount curve, H from a survival curve. */
export function forwardsOf(tenor: Tenor, curve: Curve): number[] {
  return tenor.accruals.map((accrual, i) => (curve(tenor.times[i]!) / curve(tenor.times[i + 1]!) - 1) / accrual);
}
