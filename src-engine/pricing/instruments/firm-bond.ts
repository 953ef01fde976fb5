import { Matrix, pseudoInverse } from 'ml-matrix';
import { InputError } from '../../errors.ts';
import { cirBond } from '../../models/firm/cir.ts';
import { checkFirm, type Firm } from '../../models/firm/terms.ts';
import { type Estimate, Mean } from '../../monte-carlo/estimate.ts';
import { type FirmPath, firmPaths, knownVarianceBond } from '../../monte-carlo/paths/firm-paths.ts';
import { batches, type Progress } from '../../monte-carlo/run.ts';
import type { Settings } from '../../monte-carlo/settings.ts';

export type FirmRun = Settings & { readonly progress?: Progress | undefined };

export interface FirmBondFigures extends Estimate {
  /** The same debt without the risk of default. */
  readonly riskFreeValue: number;
  readonly spread: number;
  /** Under the forward measure of the debt's maturity. */
  readonly defaultProbability: number;
}

function allPaths(firm: Firm, date: number, { progress, ...settings }: FirmRun): FirmPath[] {
  checkFirm(firm);
  return Array.from(batches({ settings, progress }), (range) => firmPaths(firm, date, settings.seed, range)).flat();
}

/** `scale` times the mean of `values`, one a path. */
function estimate(values: readonly number[], scale: number): Estimate {
  const mean = new Mean();
  mean.add(Float64Array.from(values, (value) => scale * value));
  return mean.estimate;
}

/** The firm's debt: the closed form for a short rate on its expected course, and the simulated difference from it. */
export function firmBond(firm: Firm, settings: FirmRun): FirmBondFigures {
  const paths = allPaths(firm, 0, settings);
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
function claimOnBond(firm: Firm, expiry: number, settings: FirmRun, payoff: (bond: number) => number): Estimate {
  if (expiry >= firm.years) {
    throw new InputError(`expiry must be above 0 and below the debt’s ${firm.years} years, not ${expiry}.`, 'expiry');
  }
  const paths = allPaths(firm, expiry, settings);
  const bonds = conditionalBonds(firm, paths);
  const inDefault = firm.boundary === 0 ? 0 : payoff(firm.boundary - firm.liquidationCost);
  const values = paths.map(
    ({ alive }, path) => (alive > 0 ? alive * payoff(bonds[path]!) : 0) + (1 - alive) * inDefault,
  );
  return estimate(values, cirBond(firm.shortRate, firm.years));
}

/** Pays (strike·P(T₁,T) − bond(T₁,T))⁺ at `expiry` T₁, with `strike` in money. */
export function firmBondPut(firm: Firm, option: { expiry: number; strike: number }, settings: FirmRun): Estimate {
  return claimOnBond(firm, option.expiry, settings, (bond) => Math.max(option.strike - bond, 0));
}

/** Pays notional·(T − T₁)·(spread − strike)⁺ at T, on the bond's spread at `expiry` T₁. */
export function firmSpreadCaplet(
  firm: Firm,
  { expiry, strike, notional }: { expiry: number; strike: number; notional: number },
  settings: FirmRun,
): Estimate {
  if (firm.boundary > 0 && firm.liquidationCost === firm.boundary) {
    throw new InputError(
      `liquidationCost must be from 0 to below the boundary, ${firm.boundary}: a bond that recovers nothing has no spread.`,
      'liquidationCost',
    );
  }
  const period = firm.years - expiry;
  return claimOnBond(
    firm,
    expiry,
    settings,
    (bond) => notional * Math.max(Math.log(firm.debt / bond) - period * strike, 0),
  );
}
