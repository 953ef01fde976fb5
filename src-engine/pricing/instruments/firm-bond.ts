import { Matrix, pseudoInverse } from 'ml-matrix';
import { InputError } from '../../errors.ts';
import { cirBond } from '../../models/firm/cir.ts';
import { checkFirm, type Firm } from '../../models/firm/terms.ts';
import { type Estimate, Mean } from '../../monte-carlo/estimate.ts';
import { type FirmPath, firmPaths, knownVarianceBond } from '../../monte-carlo/paths/firm-paths.ts';
import { batches, type Sampling } from '../../monte-carlo/run.ts';

export interface FirmBondFigures extends Estimate {
  /** The same debt without the risk of default. */
  readonly riskFreeValue: number;
  readonly spread: number;
  /** Under the forward measure of the debt's maturity. */
  readonly defaultProbability: number;
}

function allPaths(firm: Firm, date: number, sampling: Sampling): FirmPath[] {
  checkFirm(firm);
  return Array.from(batches(sampling), (range) => firmPaths(firm, date, sampling.settings.seed, range)).flat();
}

/** `scale` times the mean of `values`, one a path. */
function estimate(values: readonly number[], scale: number): Estimate {
  const mean = new Mean();
  mean.add(Float64Array.from(values, (value) => scale * value));
  return mean.estimate;
}

/** The firm's debt: the closed form for a short rate on its expected course, and the simulated difference from it. */
export function priceFirmBond(firm: Firm, sampling: Sampling): FirmBondFigures {
  const paths = allPaths(firm, 0, sampling);
  const known = knownVarianceBond(firm, paths[0]!.logAssets, paths[0]!.variance);
  const discount = cirBond(firm.shortRate, firm.years);
  const bond = estimate(
    paths.map(({ excess }) => known.bond + excess.bond),
    discount,
  );
  if (bond.value <= 0) {
    throw new InputError(
      'The firm is in default already and its debt recovers nothing: lower the boundary.',
      'boundary',
    );
  }
  const defaulted = estimate(
    paths.map(({ excess }) => known.defaulted + excess.defaulted),
    1,
  ).value;
  const riskFreeValue = firm.debt * discount;
  return {
    ...bond,
    riskFreeValue,
    spread: Math.max(Math.log(riskFreeValue / bond.value) / firm.years, 0),
    defaultProbability: Math.min(Math.max(defaulted, 0), 1),
  };
}

/**
 * The forward value of the bond on each path that is alive at the paths' date. What a moving short rate adds to the
 * closed form is regressed on the closed form's response to variance, and on that response's slope in the assets.
 */
function conditionalBonds(firm: Firm, paths: readonly FirmPath[]): number[] {
  const logBoundary = Math.log(firm.boundary);
  const bond = (logAssets: number, variance: number): number => knownVarianceBond(firm, logAssets, variance).bond;
  const basis = ({ logAssets, variance, shortRate }: FirmPath): number[] => {
    const response = (at: number): number => bond(at, 1.1 * variance) - bond(at, variance);
    const [here, shift] = [response(logAssets), 0.2 * Math.sqrt(variance)];
    const slope = response(logAssets + shift) - here;
    // Every term vanishes at the boundary, where the bond's value is known.
    const terms = [here, slope * -Math.expm1((logBoundary - logAssets) / shift)];
    return terms.flatMap((term) => [term, term * shortRate, term * Math.sqrt(Math.max(shortRate, 0))]);
  };
  const rows = paths.map((path) => (path.alive > 0 ? basis(path) : [0, 0, 0, 0, 0, 0]));
  const design = new Matrix(rows);
  const weighted = design.transpose().mulRowVector(paths.map(({ alive }) => alive));
  const moments = weighted.mmul(Matrix.columnVector(paths.map(({ excess }) => excess.bond)));
  const fitted = design.mmul(pseudoInverse(weighted.mmul(design), 1e-12).mmul(moments));
  return paths.map(({ logAssets, variance }, path) => {
    const known = bond(logAssets, variance);
    return Math.min(Math.max(known + fitted.get(path, 0), known / 2), firm.debt);
  });
}

/** Today's value of `payoff`, a function of the bond's forward value at `expiry`, paid at the debt's maturity. */
export function claimOnBond(
  firm: Firm,
  expiry: number,
  sampling: Sampling,
  payoff: (bond: number) => number,
): Estimate {
  if (expiry >= firm.years) {
    throw new InputError(`expiry must be above 0 and below the debt’s ${firm.years} years, not ${expiry}.`, 'expiry');
  }
  const paths = allPaths(firm, expiry, sampling);
  const bonds = conditionalBonds(firm, paths);
  const inDefault = firm.boundary === 0 ? 0 : payoff(firm.boundary - firm.liquidationCost);
  const values = paths.map(
    ({ alive }, path) => (alive > 0 ? alive * payoff(bonds[path]!) : 0) + (1 - alive) * inDefault,
  );
  return estimate(values, cirBond(firm.shortRate, firm.years));
}
