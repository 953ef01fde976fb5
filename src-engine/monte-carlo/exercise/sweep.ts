import { addMonths } from '../../dates/calendar.ts';
import type { LiveLoan, LoanCurves } from '../../pricing/loan/live-loan.ts';
import type { Opportunity } from '../../pricing/loan/opportunities.ts';
import type { PathStore } from '../components/path-store.ts';
import type { Address } from '../kernel/workspace.ts';
import { Decider } from './decider.ts';
import { GainForms, type LoanPaths, weightBytes } from './gain-forms.ts';

/** What a sweep leaves, in today's money, for a balance of 1. */
export interface Swept {
  /** They hold the opportunity on which each path stops. */
  readonly records: Address;
  /** The right's value in each replicate: net of the barrier for an optimal borrower, and otherwise before it. */
  readonly values: readonly number[];
  /** For each opportunity. */
  readonly barriers: readonly number[];
  readonly gainWithinYear: number;
}

interface Scratch {
  readonly decider: Decider;
  readonly weights: Address;
  /** A row of paths. */
  readonly earlyGains: Address;
}

/** The memory that each store's sweeps reuse. */
const scratches = new WeakMap<PathStore, Scratch>();

function scratchOf(store: PathStore): Scratch {
  let scratch = scratches.get(store);
  if (scratch === undefined) {
    scratch = {
      decider: new Decider(store),
      weights: store.workspace.allocate(weightBytes(store.periods)),
      earlyGains: store.workspace.allocate(4 * store.count),
    };
    scratches.set(store, scratch);
  }
  return scratch;
}

/** Goes back through a loan's opportunities on all paths at once, deciding on each whether the borrower cancels. */
export function sweep(
  live: LiveLoan,
  curves: LoanCurves,
  paths: LoanPaths,
  opportunities: readonly Opportunity[],
): Swept {
  const { store } = paths;
  const { workspace, count } = store;
  const { decider, weights, earlyGains } = scratchOf(store);
  const forms = new GainForms(live, curves, paths, weights);
  const barriers = new Array<number>(opportunities.length);
  const yearEnd = addMonths(curves.today, 12);
  decider.start(paths, opportunities.length, live.behaviour === 'optimal');
  workspace.f32.fill(0, earlyGains / 4, earlyGains / 4 + count);

  for (let k = opportunities.length - 1; k >= 0; k--) {
    const opportunity = opportunities[k]!;
    const { date, turnover, makeWholeThrough } = opportunity;
    const reading = store.readingOf(date);
    const madeWhole = makeWholeThrough !== undefined;
    const barrier = (barriers[k] = opportunity.barrier && opportunity.barrier * forms.worth(date));
    forms.moveTo(opportunity);
    if (madeWhole) {
      forms.write(decider.gain, reading, false);
      decider.readFloor(paths, reading);
      forms.makeWhole(makeWholeThrough);
    }
    forms.write(decider.gain, reading, madeWhole);
    decider.decide(paths, k, reading, barrier, turnover);
    if (date <= yearEnd) workspace.kernel.keepGains(earlyGains, 1, decider.records, count, k, barrier, 1 - turnover);
    if (k > 0) forms.write(decider.forward, store.readingOf(opportunities[k - 1]!.date), madeWhole);
  }
  return {
    records: decider.records,
    values: decider.values(forms.mean),
    barriers,
    gainWithinYear: workspace.kernel.meanOfRow(earlyGains, count),
  };
}
