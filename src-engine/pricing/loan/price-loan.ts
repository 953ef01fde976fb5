import { firstAllowedDay, redemptionAfter } from '../../loans/clauses/redemption.ts';
import { periodStart } from '../../loans/resolve.ts';
import { sweep } from '../../monte-carlo/exercise/sweep.ts';
import { type RunOff, type Tally, tally } from '../../monte-carlo/exercise/tally.ts';
import { REPLICATES } from '../../monte-carlo/settings.ts';
import { faceOf, type LiveLoan, type LoanCurves, valueWithoutOption } from './live-loan.ts';
import { migratingRight } from './old/migrating-right.ts';
import { opportunitiesOf } from './opportunities.ts';
import type { Simulation } from './simulation.ts';

/** What a model says of a loan, in the loan's currency. Results, risk and quotes are all made from this. */
export interface LoanPrice {
  readonly valueWithoutOption: number;
  /** What cancellation costs the lender in each replicate; the estimate is their mean. */
  readonly optionValues: readonly number[];
  readonly borrowerOptionValue: number;
  readonly gainWithinYear: number;
  readonly runOff: RunOff;
  /** What changes of rating add to the cost of cancellation; undefined if the rating does not migrate. */
  readonly migrationCost: number | undefined;
}

function meanOf(byReplicate: readonly number[]): number {
  return byReplicate.reduce((sum, value) => sum + value) / REPLICATES;
}

export function optionValueOf({ optionValues }: LoanPrice): number {
  return meanOf(optionValues);
}

export function valueOf(price: LoanPrice): number {
  return price.valueWithoutOption - optionValueOf(price);
}

export function canBeCancelled({ loan, position, from }: LiveLoan): boolean {
  for (let k = position.next; k < loan.payments.length; k++) {
    if (redemptionAfter(loan, k)) return true;
    const day = Math.max(from, periodStart(loan, k)) + 1;
    if (loan.terms.loan.anyDay && firstAllowedDay(loan, k, day) !== undefined) return true;
  }
  return false;
}

/** The right to cancel of a borrower who keeps today's rating, on `curves`; undefined if no date allows it. */
function rightAsRated(simulation: Simulation, live: LiveLoan, curves: LoanCurves): Tally | undefined {
  const paths = simulation.pathsFor(live);
  const opportunities = opportunitiesOf(live, paths.store.grid.dates);
  if (opportunities.length === 0) return undefined;
  return tally(live, curves, paths, opportunities, sweep(live, curves, paths, opportunities));
}

/**
 * The right on the rating's own curve, plus what migration adds within the migration model: the right with changes of
 * rating, less the right without them on that model's curves. The model's default rates and recoveries can lie far from
 * the rating's own, and its right alone would then leave a loan that is about to be repaid at par points away from 100.
 */
function withMigration(simulation: Simulation, live: LiveLoan, asRated: Tally, modelCurves: LoanCurves): Tally {
  const moving = migratingRight(simulation, live, modelCurves)!;
  const staying = rightAsRated(simulation, live, modelCurves)!;
  return {
    costs: asRated.costs.map((cost, replicate) => cost + moving.costs[replicate]! - staying.costs[replicate]!),
    borrowerValue: asRated.borrowerValue + moving.borrowerValue - staying.borrowerValue,
    gainWithinYear: Math.max(asRated.gainWithinYear + moving.gainWithinYear - staying.gainWithinYear, 0),
    runOff: moving.runOff,
  };
}

/** Values a loan in the simulation's market. Only the right to cancel is simulated. */
export function priceLoan(simulation: Simulation, live: LiveLoan): LoanPrice {
  const [curves, modelCurves] = [simulation.curvesFor(live.credit), simulation.migrationCurvesFor(live.credit)];
  const withoutOption = valueWithoutOption(live, curves);
  const asRated = canBeCancelled(live) ? rightAsRated(simulation, live, curves) : undefined;
  if (asRated === undefined) {
    const paid = live.loan.payments.slice(live.position.next).map(({ date }) => curves.survival(date));
    return {
      valueWithoutOption: withoutOption,
      optionValues: new Array<number>(REPLICATES).fill(0),
      borrowerOptionValue: 0,
      gainWithinYear: 0,
      runOff: { paid, opportunities: [], cancelled: [] },
      migrationCost: modelCurves && 0,
    };
  }

  const right = modelCurves ? withMigration(simulation, live, asRated, modelCurves) : asRated;
  const face = faceOf(live);
  return {
    valueWithoutOption: withoutOption,
    optionValues: right.costs.map((cost) => cost * face),
    borrowerOptionValue: right.borrowerValue * face,
    gainWithinYear: right.gainWithinYear * face,
    runOff: right.runOff,
    migrationCost: modelCurves && (meanOf(right.costs) - meanOf(asRated.costs)) * face,
  };
}
