import { addMonths } from '../../dates/calendar.ts';
import { meanOf } from '../../monte-carlo/estimate.ts';
import { backwardInduction } from '../../monte-carlo/exercise/backward-induction.ts';
import { memoryFor } from '../../monte-carlo/exercise/memory.ts';
import { type CallOption, passiveRunOff, withPassive } from '../../monte-carlo/exercise/passive.ts';
import type { ExerciseProblem, IssuerPaths } from '../../monte-carlo/exercise/problem.ts';
import { Residuals } from '../../monte-carlo/exercise/residuals.ts';
import { type RunOff, runOffOf } from '../../monte-carlo/exercise/run-off.ts';
import type { PathRates } from '../../monte-carlo/floating/path-rates.ts';
import { bondValue, type IssuerCurves, type RiskyBond } from '../../monte-carlo/payoffs/callable-bond.ts';
import { REPLICATES } from '../../monte-carlo/settings.ts';
import { drawsOf, paymentsOf } from './cash-flows.ts';
import { dependsOnPath, type Expected, expectedRates, simulateRates } from './expected-rates.ts';
import { canBeCancelled, faceOf, inMarket, type LiveLoan } from './live-loan.ts';
import { type LoanPayoff, payoffOf, type PrepaymentDate } from './prepayment-dates.ts';
import type { Simulation } from './simulation.ts';

/** What a model says of a loan, in the loan's currency. Results, risk and quotes are all made from this. */
export interface LoanPrice {
  /** The loan with the interest that its resets can expect. */
  readonly expected: LiveLoan;
  readonly valueWithoutOption: number;
  /** What cancellation costs the lender. */
  readonly optionValue: number;
  /** How far the value in each replicate lies from their mean. */
  readonly deviations: readonly number[];
  readonly borrowerOptionValue: number;
  readonly gainWithinYear: number;
  /** The dates that the clause allows, to which `runOff` refers. */
  readonly prepaymentDates: readonly PrepaymentDate[];
  readonly runOff: RunOff;
  /** What changes of rating add to the cost of cancellation; undefined if the rating does not migrate. */
  readonly migrationCost: number | undefined;
}

const ZEROS: readonly number[] = new Array<number>(REPLICATES).fill(0);

export function valueOf(price: LoanPrice): number {
  return price.valueWithoutOption - price.optionValue;
}

/** The value of the payments and their `residuals`, less that of what is still to be paid out. */
function valueOfPayments(live: LiveLoan, curves: IssuerCurves, bond: RiskyBond, residuals: readonly number[]): number {
  return (
    faceOf(live) * (bondValue(bond, curves) + meanOf(residuals) - bondValue(drawsOf(live, live.today + 1), curves))
  );
}

/** What a floor and caps add to the value of the expected payments, in each replicate. */
function residualsOf(
  simulation: Simulation,
  { live, resets, pathRates }: Expected,
  payments: RiskyBond,
): readonly number[] {
  if (pathRates === undefined) return ZEROS;
  const paths = simulation.pathsFor(live);
  const curves = simulation.curvesFor(live.credit);
  const bond = { ...payments, resets, exerciseDates: [], optimal: false, barrierSpread: 0 };
  return new Residuals({ bond, curves, paths, memory: memoryFor(paths) }, pathRates).end();
}

/** Were the loan never cancelled. Only a floor, caps and an index that is not paid at its own end take a simulation. */
export function valueWithoutOption(simulation: Simulation, loan: LiveLoan): number {
  const expected = expectedRates(simulation, inMarket(simulation.market, loan));
  const { live } = expected;
  const bond = paymentsOf(expected.live);
  return valueOfPayments(live, simulation.curvesFor(live.credit), bond, residualsOf(simulation, expected, bond));
}

interface Option extends CallOption {
  readonly migrationCost: number;
}

/**
 * The option on the rating's own curve, plus what migration adds within the migration model: the option with changes of
 * rating, less that without them on the model's curves. Its default rates and recoveries can lie far from the rating's own,
 * and its option alone would then leave a loan that is about to be repaid at par points away from 100.
 */
function optionOf(simulation: Simulation, live: LiveLoan, bond: LoanPayoff, pathRates: PathRates | undefined): Option {
  const curves = simulation.curvesFor(live.credit);
  const modelCurves = simulation.migrationCurvesFor(live.credit);
  const { smooth, runOffMonths } = simulation.precision;
  const until = runOffMonths === Infinity ? Infinity : addMonths(live.today, runOffMonths);
  const problemOn = (paths: IssuerPaths, on: IssuerCurves): ExerciseProblem => ({
    bond,
    curves: on,
    paths,
    memory: memoryFor(paths),
    pathRates,
    smooth,
  });
  const own = problemOn(simulation.pathsFor(live), curves);
  const { passiveShare } = live;
  // Migration bears on the choice alone, and so not on passive borrowers.
  const ofAll = (option: CallOption, migrationCost: number): Option => ({
    ...(passiveShare > 0 ? withPassive(option, passiveShare, own) : option),
    migrationCost: (1 - passiveShare) * migrationCost,
  });
  const asRated = backwardInduction(own);
  if (modelCurves === undefined) return ofAll({ estimate: asRated, runOff: runOffOf(own, curves.survival, until) }, 0);
  // Two more inductions, one of them over all ratings: this is why migration takes several times as long.
  const staying = backwardInduction({ ...own, curves: modelCurves });
  const migrating = problemOn(simulation.migratingPathsFor(live), modelCurves);
  const moving = backwardInduction(migrating);
  const estimate = {
    costs: asRated.costs.map((cost, replicate) => cost + moving.costs[replicate]! - staying.costs[replicate]!),
    issuerValue: asRated.issuerValue + moving.issuerValue - staying.issuerValue,
    gainWithinYear: Math.max(asRated.gainWithinYear + moving.gainWithinYear - staying.gainWithinYear, 0),
    residuals: asRated.residuals,
  };
  return ofAll(
    { estimate, runOff: runOffOf(migrating, curves.survival, until) },
    meanOf(moving.costs) - meanOf(staying.costs),
  );
}

function noOption(bond: LoanPayoff, curves: IssuerCurves): Option {
  const estimate = { costs: ZEROS, issuerValue: 0, gainWithinYear: 0 };
  return { estimate, runOff: passiveRunOff(bond, curves), migrationCost: 0 };
}

/** Values a loan in the simulation's market. */
export function priceLoan(simulation: Simulation, loan: LiveLoan): LoanPrice {
  const expected = expectedRates(simulation, inMarket(simulation.market, loan));
  const { live, resets, pathRates: limited } = expected;
  const curves = simulation.curvesFor(live.credit);
  const face = faceOf(live);
  const steps = live.loan.terms.loan.anyDay && canBeCancelled(live) ? simulation.pathsFor(live).store.grid.dates : [];
  const bond = payoffOf(live, steps, resets, simulation.precision.spacing);
  const pathRates = (): PathRates | undefined =>
    limited ?? (dependsOnPath(live, bond) ? simulateRates(simulation, live, resets) : undefined);
  const { estimate, runOff, migrationCost } =
    bond.exerciseDates.length > 0 ? optionOf(simulation, live, bond, pathRates()) : noOption(bond, curves);
  const residuals = (limited && estimate.residuals) ?? residualsOf(simulation, expected, bond);
  const optionValue = meanOf(estimate.costs.map((cost) => cost * face));
  const mean = meanOf(residuals) * face - optionValue;
  return {
    expected: live,
    valueWithoutOption: valueOfPayments(live, curves, bond, residuals),
    optionValue,
    deviations: estimate.costs.map((cost, replicate) => (residuals[replicate]! - cost) * face - mean),
    borrowerOptionValue: estimate.issuerValue * face,
    gainWithinYear: estimate.gainWithinYear * face,
    prepaymentDates: bond.exerciseDates,
    runOff,
    migrationCost: simulation.migrationCurvesFor(live.credit) && migrationCost * face,
  };
}
