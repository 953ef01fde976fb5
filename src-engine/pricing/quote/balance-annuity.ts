// A = E[Σ balance × years of the period after today × D × share not yet prepaid], where D is the path's discount factor for
// rates, survival and the margin, at the period's end. It is today's value of earning 1 a year on the balance.
import { yearsBetween } from '../../dates/calendar.ts';
import type { Period } from '../../loans/periods.ts';
import { memoryFor } from '../../monte-carlo/exercise/memory.ts';
import { passiveRunOff } from '../../monte-carlo/exercise/passive.ts';
import { holdersDeflators } from '../../monte-carlo/exercise/run-off.ts';
import { netOf, paymentsOf } from '../loan/cash-flows.ts';
import { faceOf, type LiveLoan } from '../loan/live-loan.ts';
import { type LoanPrice, priceLoan } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';

/** Each draw counts from its own day. */
function balanceYears({ start, end, opening, draws }: Period, today: number): number {
  const from = Math.max(start, today);
  const notYetDrawn = draws.reduce((sum, { date, value }) => sum + value * Math.max(yearsBetween(from, date), 0), 0);
  return opening * yearsBetween(from, end) - notYetDrawn;
}

/** Each remaining period's part of A, were the loan neither prepaid nor in default. */
export function annuityParts(simulation: Simulation, live: LiveLoan): number[] {
  const [{ discount }, net, face] = [simulation.curvesFor(live.credit), netOf(live), faceOf(live)];
  return live.loan.periods
    .slice(live.position.next)
    .map((period) => face * balanceYears(period, live.today) * net(period.end) * discount(period.end));
}

/**
 * The chance that each payment is made, with each path weighed by its own discount factor. Borrowers who choose to prepay
 * leave where rates are low, so those who stay are discounted by more than today's curve. Passive ones leave on all paths alike.
 */
function weightedChances(simulation: Simulation, { expected, prepaymentDates, runOff }: LoanPrice): readonly number[] {
  if (prepaymentDates.length === 0) return runOff.paid;
  const { credit, passiveShare } = expected;
  const bond = { ...paymentsOf(expected), exerciseDates: prepaymentDates };
  const paths = simulation.migrationCurvesFor(credit)
    ? simulation.migratingPathsFor(expected)
    : simulation.pathsFor(expected);
  const deflators = holdersDeflators({ bond, paths, memory: memoryFor(paths) });
  const passive = passiveRunOff(bond, simulation.curvesFor(credit)).paid;
  return runOff.paid.map((all, j) => {
    const ofPassive = passiveShare * passive[j]!;
    return ofPassive + (all - ofPassive) * deflators[j]!;
  });
}

/** A loan's price and its A, in money × years. They come together, since A reads the decisions that pricing leaves in memory. */
export function priceWithAnnuity(simulation: Simulation, live: LiveLoan): { price: LoanPrice; annuity: number } {
  const price = priceLoan(simulation, live);
  const chances = weightedChances(simulation, price);
  const annuity = annuityParts(simulation, price.expected).reduce((sum, part, j) => sum + part * chances[j]!, 0);
  return { price, annuity };
}
