import { InputError } from '../errors.ts';
import type { Rule } from '../loans/behaviour/fields.ts';
import type { PrepaymentFit, TypicalLoan } from '../market/fits.ts';
import type { Run } from '../monte-carlo/run.ts';
import { firstYearCpr } from '../pricing/loan/prepayment-speed.ts';
import { priceLoan } from '../pricing/loan/price-loan.ts';
import { Simulation } from '../pricing/loan/simulation.ts';
import { typicalLoanAt, typicalParRate } from '../pricing/quote/s-curve.ts';
import { rootMeanSquare } from './least-squares.ts';

export type ObservedRate = Omit<PrepaymentFit['points'][number], 'model'>;

export const MOST_BARRIER = 0.3;
export const MOST_CPR = 0.9;
const LEAST_POINTS = 3;
/** Whether a path cancels is all or nothing, so the error has no useful slope: the barrier is found on ever finer grids. */
const FIRST_GRID = 16;
const HALVINGS = 7;

export function checkObservations(observations: readonly ObservedRate[]): void {
  if (new Set(observations.map(({ incentive }) => incentive)).size < LEAST_POINTS) {
    throw new InputError(`The fit needs prepayment rates at ${LEAST_POINTS} incentives or more.`);
  }
}

/**
 * Fits `barrier` and `cpr` to observed prepayment rates, by least squares. With p the share that chooses to cancel, the
 * rate is p + cpr·(1 − p), so each barrier has its best `cpr` in closed form. Incentives are from the rate at which the
 * loan would be worth 100 without the right to cancel.
 */
export function fitBarrier(
  { market, settings, progress }: Run,
  observations: readonly ObservedRate[],
  loan: TypicalLoan,
  behaviour: Rule,
): Omit<PrepaymentFit, 'source'> {
  checkObservations(observations);
  const simulation = new Simulation(market, settings);
  const todaysRate = typicalParRate(simulation, typicalLoanAt(simulation, loan, 0));
  const loans = observations.map(({ incentive }) => typicalLoanAt(simulation, loan, todaysRate + incentive));
  let trials = 0;

  /** An optimal borrower's choice depends a little on the turnover, for which `guess` stands. */
  const fitAt = (barrier: number, guess: number): Omit<PrepaymentFit, 'source'> => {
    progress?.(trials++ / (FIRST_GRID + 3 * HALVINGS));
    const unchosen = loans.map(
      (each) => (1 - firstYearCpr(priceLoan(simulation, { ...each, behaviour, barrier, cpr: guess }))) / (1 - guess),
    );
    const along = observations.reduce((sum, { observed }, k) => sum + (observed - 1 + unchosen[k]!) * unchosen[k]!, 0);
    const cpr = Math.min(Math.max(along / (Math.hypot(...unchosen) ** 2 || 1), 0), MOST_CPR);
    const points = observations.map((point, k) => ({ ...point, model: 1 - (1 - cpr) * unchosen[k]! }));
    const rmsError = rootMeanSquare(points.map(({ model, observed }) => model - observed));
    return { behaviour, barrier, cpr, loan, points, rmsError };
  };
  const bestOf = (barriers: readonly number[], guess: number): Omit<PrepaymentFit, 'source'> =>
    barriers
      .map((barrier) => fitAt(Math.min(Math.max(barrier, 0), MOST_BARRIER), guess))
      .reduce((best, fit) => (fit.rmsError < best.rmsError ? fit : best));

  let step = MOST_BARRIER / (FIRST_GRID - 1);
  let best = bestOf(
    Array.from({ length: FIRST_GRID }, (_, k) => k * step),
    Math.min(...observations.map(({ observed }) => observed), MOST_CPR),
  );
  for (let halving = 0; halving < HALVINGS; halving++) {
    step /= 2;
    best = bestOf([best.barrier, best.barrier - step, best.barrier + step], best.cpr);
  }
  return best;
}
