// The rating chain in expectation: what forward spreads Hⱼ,ₖ imply for survival and default, from every rating at once.
//
// On known spreads a period is exp(Λδ), split into default for half of it, moves, and default again. Spreads that move
// add a term. The drift of rating i's spread makes up for its covariance with rating i's own past defaults, but a
// borrower who migrated has another past. To first order in variance, their hazard in period k is higher by
//   aᵢₖ · Σ_{l<k} (aᵢₗ − a_{C(l),l}) · e^(−κ(Tₖ − Tₗ)) · v(Tₗ)
// where a is a hazard's loading on the credit factor, κ its mean reversion and v its variance so far. Spreads are
// lognormal, so v is taken as (e^(γ²v) − 1)/γ², and a rise by the share r of the hazard as r + r²/2.
import { MOST_RATINGS } from '../../market/migration.ts';

/** What the chain needs of a migration market, besides the spreads. */
export interface ChainModel {
  readonly size: number;
  /** The chances of each move over some years, defaults aside. */
  readonly movesOver: (years: number) => Float64Array;
  /** Into how many equal parts a period is split. */
  readonly splits: number;
  /** γⱼ at the fixing, times the driver's standard deviation. */
  readonly volatilities: readonly number[];
  /** One figure of each for all ratings: the correction is too small to need more. */
  readonly volatility: number;
  readonly meanReversion: number;
  readonly times: readonly number[];
}

/** Each matrix has a row for the rating at `start` and a column for the rating now. */
export interface Outlook {
  /** In years. */
  readonly start: number;
  readonly alive: Float64Array;
  /** By the last rating before default. */
  readonly defaulted: Float64Array;
  /** `alive` times the mean of Σ a_{C(l),l}·e^(−κ(Tₖ − Tₗ))·v(Tₗ) over the ways of getting there. */
  readonly past: Float64Array;
  /** That sum for a borrower who was always in the rating. */
  readonly ownPast: Float64Array;
}

export function startOutlook(size: number, start: number): Outlook {
  const alive = Float64Array.from({ length: size * size }, (_, at) => (at % (size + 1) === 0 ? 1 : 0));
  const [defaulted, past] = [new Float64Array(size * size), new Float64Array(size * size)];
  return { start, alive, defaulted, past, ownPast: new Float64Array(size) };
}

export function copyOutlook({ start, alive, defaulted, past, ownPast }: Outlook): Outlook {
  return { start, alive: alive.slice(), defaulted: defaulted.slice(), past: past.slice(), ownPast: ownPast.slice() };
}

/** The sum of row `from` of a square matrix, with each column times its weight. */
export function rowSum(matrix: Float64Array, size: number, from: number, weights?: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < size; i++) sum += matrix[from * size + i]! * (weights ? weights[i]! : 1);
  return sum;
}

/** Beyond these the expansion has nothing more to say. */
const LARGEST_RISE = 4;
const LARGEST_EXPONENT = 5;

const scratch = (): Float64Array => new Float64Array(MOST_RATINGS);
const [hazards, halves, loadings] = [scratch(), scratch(), scratch()];
const [kept, movedAlive, movedPast] = [scratch(), scratch(), scratch()];

/** Carries `outlook` over what is left of tenor period `period`, in which `accrued[j]` is δHⱼ. */
export function advanceOutlook(model: ChainModel, outlook: Outlook, period: number, accrued: ArrayLike<number>): void {
  const { size, splits, volatility, meanReversion, times } = model;
  const { alive, defaulted, past, ownPast } = outlook;
  const years = times[period + 1]! - Math.max(times[period]!, outlook.start);
  const part = years / (times[period + 1]! - times[period]!) / splits;
  const moves = model.movesOver(years / splits);
  const elapsed = Math.max(times[period]! - outlook.start, 0);
  const spanned = meanReversion === 0 ? elapsed : -Math.expm1(-2 * meanReversion * elapsed) / (2 * meanReversion);
  const variance =
    volatility === 0 ? 0 : Math.expm1(Math.min(volatility ** 2 * spanned, LARGEST_EXPONENT)) / volatility ** 2;
  const decay = Math.exp(-meanReversion * (times[period + 1]! - times[period]!));
  for (let i = 0, growth = 1, loading = 0; i < size; i++) {
    growth *= 1 + accrued[i]!;
    loading += (model.volatilities[i]! * accrued[i]!) / (1 + accrued[i]!);
    hazards[i] = Math.log(growth) * part;
    halves[i] = Math.exp(-hazards[i]! / 2);
    loadings[i] = loading;
  }

  for (let row = 0; row < size * size; row += size) {
    for (let split = 0; split < splits; split++) {
      for (let i = 0; i < size; i++) {
        const chance = alive[row + i]!;
        const excess = chance > 0 && hazards[i]! > 0 ? ownPast[i]! - past[row + i]! / chance : 0;
        const rise =
          excess === 0 ? 0 : Math.min(Math.max((loadings[i]! * excess * part) / hazards[i]!, -1), LARGEST_RISE);
        const extra = hazards[i]! * rise * (1 + rise / 2);
        kept[i] = halves[i]! / (1 + extra * (1 + extra / 2));
        defaulted[row + i]! += chance * (1 - kept[i]!);
        movedAlive[i] = movedPast[i] = 0;
      }
      for (let i = 0; i < size; i++) {
        const chance = alive[row + i]! * kept[i]!;
        const carried = past[row + i]! * kept[i]!;
        for (let j = 0; j < size; j++) {
          movedAlive[j]! += chance * moves[i * size + j]!;
          movedPast[j]! += carried * moves[i * size + j]!;
        }
      }
      for (let j = 0; j < size; j++) {
        defaulted[row + j]! += movedAlive[j]! * (1 - halves[j]!);
        alive[row + j] = movedAlive[j]! * halves[j]!;
        past[row + j] = movedPast[j]! * halves[j]!;
      }
    }
    for (let i = 0; i < size; i++) past[row + i] = (past[row + i]! + alive[row + i]! * loadings[i]! * variance) * decay;
  }
  for (let i = 0; i < size; i++) ownPast[i] = (ownPast[i]! + loadings[i]! * variance) * decay;
}
