import { InputError } from '../../errors.ts';
import type { ResolvedCredit } from '../../market/resolve.ts';
import type { ForwardModel } from '../rates/forward-model.ts';
import { forwardsOf, type Tenor } from '../rates/tenor.ts';

/**
 * A credit's forward default rates H, defined by 1 + δLᵈ = (1 + δL)(1 + δH) as in Fries's defaultable market model. They are
 * independent of L. Their volatility is fᵢ(t) = rowᵢ·exp(−κ(Tᵢ − t)), where a row is of the `loadings`, or the one `volatility`.
 */
export function spreadModel(
  { survival, volatility, meanReversion, loadings }: ResolvedCredit,
  tenor: Tenor,
): ForwardModel {
  const initial = forwardsOf(tenor, survival).map((forward) => Math.max(forward, 0));
  const rows = initial.map((_, period) => loadings?.[Math.min(period, loadings.length - 1)] ?? [volatility]);
  const sizes = rows.map((row) => Math.hypot(...row));
  return {
    tenor,
    initial,
    displacements: initial.map(() => 0),
    factors: rows[0]!.length,
    directions: rows.map((row, period) => row.map((loading) => (loading === 0 ? 0 : loading / sizes[period]!))),
    volatility: (period, time) => sizes[period]! * Math.exp(-meanReversion * (tenor.times[period]! - time)),
  };
}

/** Under migration or jumps all spreads move with one credit factor. */
export function checkOneFactor({ name, loadings }: ResolvedCredit): void {
  if (loadings === undefined) return;
  const field = `credit.${name}.loadings`;
  throw new InputError(`${field} cannot be used with rating migration or jumps: give a volatility instead.`, field);
}
