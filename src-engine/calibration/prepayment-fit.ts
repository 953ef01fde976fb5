import { InputError } from '../errors.ts';
import type { Behaviour } from '../loans/behaviour/presets.ts';
import type { PrepaymentFit, TypicalLoan } from '../market/fits.ts';
import type { Run } from '../monte-carlo/run.ts';
import type { LiveLoan } from '../pricing/loan/live-loan.ts';
import { priceLoan } from '../pricing/loan/price-loan.ts';
import { Simulation } from '../pricing/loan/simulation.ts';
import { prepareLoan } from '../pricing/loan/valuation.ts';
import { parRate } from '../pricing/quote/fair-rate.ts';
import { rootMeanSquare } from './least-squares.ts';

export type ObservedRate = Omit<PrepaymentFit['points'][number], 'model'>;

export const MOST_BARRIER = 0.3;
const MOST_CPR = 0.9;
const LEAST_POINTS = 3;
/** Whether a path cancels is all or nothing, so the error has no useful slope: the barrier is found on ever finer grids. */
const FIRST_GRID = 16;
const HALVINGS = 7;

/** The typical loan at each incentive above the rate at which it would be worth 100 without the right to cancel. */
function loansAt(simulation: Simulation, typical: TypicalLoan, incentives: readonly number[]): LiveLoan[] {
  const start = simulation.market.market.valuationDate;
  const at = (rate: number): LiveLoan =>
    prepareLoan(simulation, { id: 'typical', principal: 1e6, start, rate, ...typical });
  const todaysRate = parRate(simulation, at(0));
  if (todaysRate === undefined) throw new InputError('No rate makes the typical loan worth what is lent.', 'rating');
  return incentives.map((incentive) => at(todaysRate + incentive));
}

/** The share that prepays within a year, defaults aside: 1 − Π (1 − cancelled ÷ paid) over twelve payments. */
function firstYearRate(simulation: Simulation, loan: LiveLoan): number {
  const { paid, called } = priceLoan(simulation, loan).runOff;
  const staying = called.slice(0, 12).map((chance, k) => (paid[k]! > 0 ? Math.max(1 - chance / paid[k]!, 0) : 0));
  return 1 - staying.reduce((product, share) => product * share, 1);
}

/**
 * Fits `barrier` and `cpr` to observed prepayment rates, by least squares. With p the share that chooses to cancel, the
 * rate is p + cpr·(1 − p), so each barrier has its best `cpr` in closed form.
 */
export function fitPrepayments(
  { market, settings, progress }: Run,
  observations: readonly ObservedRate[],
  loan: TypicalLoan,
  behaviour: Behaviour['behaviour'],
): Omit<PrepaymentFit, 'source'> {
  const incentives = observations.map(({ incentive }) => incentive);
  if (new Set(incentives).size < LEAST_POINTS) {
    throw new InputError(`The fit needs prepayment rates at ${LEAST_POINTS} incentives or more.`);
  }
  const simulation = new Simulation(market, settings);
  const loans = loansAt(simulation, loan, incentives);
  let trials = 0;

  /** An optimal borrower's choice depends a little on the turnover, for which `guess` stands. */
  const fitAt = (barrier: number, guess: number): Omit<PrepaymentFit, 'source'> => {
    progress?.(trials++ / (FIRST_GRID + 3 * HALVINGS));
    const unchosen = loans.map(
      (each) => (1 - firstYearRate(simulation, { ...each, behaviour, barrier, cpr: guess })) / (1 - guess),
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
