import { meanOf } from '../../monte-carlo/estimate.ts';
import { backwardInduction, type OptionEstimate } from '../../monte-carlo/exercise/backward-induction.ts';
import { memoryFor } from '../../monte-carlo/exercise/memory.ts';
import type { ExerciseProblem, IssuerPaths } from '../../monte-carlo/exercise/problem.ts';
import { type RunOff, runOffOf } from '../../monte-carlo/exercise/run-off.ts';
import { bondValue, type IssuerCurves } from '../../monte-carlo/payoffs/callable-bond.ts';
import { REPLICATES } from '../../monte-carlo/settings.ts';
import { drawsOf, type LoanPayoff, paymentsOf, payoffOf, type PrepaymentDate } from './cash-flows.ts';
import { canBeCancelled, faceOf, type LiveLoan } from './live-loan.ts';
import type { Simulation } from './simulation.ts';

/** What a model says of a loan, in the loan's currency. Results, risk and quotes are all made from this. */
export interface LoanPrice {
  readonly valueWithoutOption: number;
  /** What cancellation costs the lender in each replicate; the estimate is their mean. */
  readonly optionValues: readonly number[];
  readonly borrowerOptionValue: number;
  readonly gainWithinYear: number;
  /** The dates that the clause allows, to which `runOff` refers. */
  readonly prepaymentDates: readonly PrepaymentDate[];
  readonly runOff: RunOff;
  /** What changes of rating add to the cost of cancellation; undefined if the rating does not migrate. */
  readonly migrationCost: number | undefined;
}

export function optionValueOf({ optionValues }: LoanPrice): number {
  return meanOf(optionValues);
}

export function valueOf(price: LoanPrice): number {
  return price.valueWithoutOption - optionValueOf(price);
}

/** The value of the payments, less that of what is still to be paid out. */
export function valueWithoutOption(live: LiveLoan, curves: IssuerCurves, bond = paymentsOf(live)): number {
  return faceOf(live) * (bondValue(bond, curves) - bondValue(drawsOf(live, live.today + 1), curves));
}

interface Option {
  readonly estimate: OptionEstimate;
  readonly runOff: RunOff;
  readonly migrationCost: number;
}

/**
 * The option on the rating's own curve, plus what migration adds within the migration model: the option with changes of
 * rating, less that without them on the model's curves. Its default rates and recoveries can lie far from the rating's own,
 * and its option alone would then leave a loan that is about to be repaid at par points away from 100.
 */
function optionOf(simulation: Simulation, live: LiveLoan, bond: LoanPayoff): Option {
  const [curves, modelCurves] = [simulation.curvesFor(live.credit), simulation.migrationCurvesFor(live.credit)];
  const problemOn = (paths: IssuerPaths, on: IssuerCurves): ExerciseProblem => ({
    bond,
    curves: on,
    paths,
    memory: memoryFor(paths),
  });
  const own = problemOn(simulation.pathsFor(live), curves);
  const asRated = backwardInduction(own);
  if (modelCurves === undefined) return { estimate: asRated, runOff: runOffOf(own, curves.survival), migrationCost: 0 };
  const staying = backwardInduction({ ...own, curves: modelCurves });
  const migrating = problemOn(simulation.migratingPathsFor(live), modelCurves);
  const moving = backwardInduction(migrating);
  const estimate = {
    costs: asRated.costs.map((cost, replicate) => cost + moving.costs[replicate]! - staying.costs[replicate]!),
    issuerValue: asRated.issuerValue + moving.issuerValue - staying.issuerValue,
    gainWithinYear: Math.max(asRated.gainWithinYear + moving.gainWithinYear - staying.gainWithinYear, 0),
  };
  const migrationCost = meanOf(moving.costs) - meanOf(staying.costs);
  return { estimate, runOff: runOffOf(migrating, curves.survival), migrationCost };
}

function noOption({ payments }: LoanPayoff, { survival }: IssuerCurves): Option {
  const estimate = { costs: new Array<number>(REPLICATES).fill(0), issuerValue: 0, gainWithinYear: 0 };
  return { estimate, runOff: { paid: payments.map(({ date }) => survival(date)), called: [] }, migrationCost: 0 };
}

/** Values a loan in the simulation's market. Only the right to cancel is simulated. */
export function priceLoan(simulation: Simulation, live: LiveLoan): LoanPrice {
  const [curves, face] = [simulation.curvesFor(live.credit), faceOf(live)];
  const bond = payoffOf(
    live,
    live.loan.terms.loan.anyDay && canBeCancelled(live) ? simulation.pathsFor(live).store.grid.dates : [],
  );
  const { estimate, runOff, migrationCost } =
    bond.exerciseDates.length > 0 ? optionOf(simulation, live, bond) : noOption(bond, curves);
  return {
    valueWithoutOption: valueWithoutOption(live, curves, bond),
    optionValues: estimate.costs.map((cost) => cost * face),
    borrowerOptionValue: estimate.issuerValue * face,
    gainWithinYear: estimate.gainWithinYear * face,
    prepaymentDates: bond.exerciseDates,
    runOff,
    migrationCost: simulation.migrationCurvesFor(live.credit) && migrationCost * face,
  };
}
