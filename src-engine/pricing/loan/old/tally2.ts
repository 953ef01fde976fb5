import type { Day } from '../../../dates/calendar.ts';
import { type RunOff, sidesOf, type Tally } from '../../../monte-carlo/exercise/tally.ts';
import { BLOCK_ROW_BYTES } from '../../../monte-carlo/kernel/layout.ts';
import { REPLICATES } from '../../../monte-carlo/settings.ts';
import type { MigratingLoan, SweptRatings } from './sweep2.ts';

/**
 * Carries each rating's chance forward on every path, and takes off those who cancel. Upgraded borrowers leave, so those
 * who stay default more often than the curve says. It leaves each path's barriers, deflated, in the space.
 */
function runOffOf(
  { live, rating, curves, paths, space, opportunities }: MigratingLoan,
  { barriers }: SweptRatings,
): RunOff {
  const { store, size, ladder, sums } = space;
  const { kernel, f64 } = store.workspace;
  const { count } = store;
  const simulated = space.survivalFrom(rating);
  space.startLadder(rating);
  store.workspace.floats(space.barriers, count).fill(0);
  let step = 0;
  // The shares of the survivors who have not chosen to cancel, and who have not turned over.
  let [unchosen, unturned] = [1, 1];

  /** Goes on to the step nearest `date` and takes off the stops of opportunity `k`, or none for −1. Gives their share. */
  const reach = (date: Day, k: number): number => {
    const reading = date < store.grid.dates.at(-1)! ? store.readingOf(date) : { step: simulated.length - 1, split: 0 };
    const from = step;
    while (step < reading.step + (2 * reading.split > count ? 1 : 0)) space.carry(step++);
    if (k < 0 && step === from) return 0;
    const { blocks, count: components } = paths.rates[reading.step + (reading.split > 0 ? 1 : 0)]!;
    const barrier = (barriers[k] ?? 0) * unturned;
    f64[sums / 8] = f64[sums / 8 + 1] = 0;
    kernel.removeStops(
      ladder,
      size,
      count,
      space.stopsOn(k),
      space.barriers,
      barrier,
      blocks,
      BLOCK_ROW_BYTES * (components + 1),
      sums,
    );
    const all = count * Math.max(simulated[step]!, Number.MIN_VALUE);
    unchosen = f64[sums / 8]! / all;
    return f64[sums / 8 + 1]! / all;
  };

  const [paid, cancelled]: [number[], number[]] = [[], []];
  for (let j = live.position.next, k = 0; j < live.loan.payments.length; j++) {
    const { date } = live.loan.payments[j]!;
    const cancel = (): number => {
      const opportunity = opportunities[k]!;
      const before = curves.survival(opportunity.date) * unturned;
      unturned *= 1 - opportunity.turnover;
      const chosen = reach(opportunity.date, k++);
      cancelled.push(before * (chosen + unchosen * opportunity.turnover));
      return before * (chosen + unchosen);
    };
    while (opportunities[k]?.unpaid === j) cancel();
    if (opportunities[k]?.date === date) {
      paid.push(cancel());
    } else {
      if (k > 0) reach(date, -1);
      paid.push(curves.survival(date) * unturned * unchosen);
    }
  }
  return { paid, opportunities, cancelled };
}

export function tallyRatings(loan: MigratingLoan, swept: SweptRatings): Tally {
  const runOff = runOffOf(loan, swept);
  const { store, barriers: row } = loan.space;
  const felt = new Array<number>(REPLICATES).fill(0);
  store.workspace.floats(row, store.count).forEach((barrier, path) => {
    felt[path % REPLICATES]! += (barrier * REPLICATES) / store.count;
  });
  return { ...sidesOf(loan.live, swept.values, felt), gainWithinYear: swept.gainWithinYear, runOff };
}
