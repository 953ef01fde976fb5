import type { Day } from '../../dates/calendar.ts';
import type { LiveLoan, LoanCurves } from '../../pricing/loan/live-loan.ts';
import type { Opportunity } from '../../pricing/loan/opportunities.ts';
import type { StepComponents } from '../components/components.ts';
import { BLOCK_PATHS, CREDIT_COMPONENTS, RECORD_BYTES, STOP } from '../kernel/layout.ts';
import type { Address } from '../kernel/workspace.ts';
import { REPLICATES } from '../settings.ts';
import type { LoanPaths } from './gain-forms.ts';
import type { Swept } from './sweep.ts';

/** The chances, seen from today, of the ways in which a loan goes on or ends. What is left over is default. */
export interface RunOff {
  /** For each payment still to come: that it is made. */
  readonly paid: readonly number[];
  readonly opportunities: readonly Opportunity[];
  /** For each opportunity: that the loan is cancelled on it. */
  readonly cancelled: readonly number[];
}

/** The right to cancel, for a balance of 1. */
export interface Tally {
  /** What it costs the lender, in each replicate. */
  readonly costs: readonly number[];
  readonly borrowerValue: number;
  readonly gainWithinYear: number;
  readonly runOff: RunOff;
}

/** Sums over the paths that stop on each opportunity. */
interface Stops {
  /** The share of the paths, each weighted by the random part of its survival. */
  readonly shares: readonly number[];
  /** For each opportunity and each of its two steps: the share times the first credit component. */
  readonly credit: Float64Array | undefined;
}

/** Where a path's stop is, in a view of 32-bit numbers. */
function stopAt(records: Address, path: number): number {
  return (records >>> 2) + (path >> 2) * (RECORD_BYTES / 4) + STOP / 4 + (path & 3);
}

/** The index of a path's deflator in a step's blocks. Its components follow, a block apart. */
function deflatorAt({ blocks, count }: StepComponents, path: number): number {
  return (blocks >>> 2) + (path - (path % BLOCK_PATHS)) * (count + 1) + (path % BLOCK_PATHS);
}

function countStops({ store, credit }: LoanPaths, opportunities: readonly Opportunity[], records: Address): Stops {
  const { f32, i32 } = store.workspace;
  const { count } = store;
  const share = 1 / count;
  const shares = new Array<number>(opportunities.length + 1).fill(0);
  if (credit === undefined) {
    for (let path = 0; path < count; path++) shares[i32[stopAt(records, path)]!]! += share;
    return { shares, credit: undefined };
  }
  const sums = new Float64Array(2 * opportunities.length);
  for (let path = 0; path < count; path++) {
    const stop = i32[stopAt(records, path)]!;
    if (stop === opportunities.length) continue;
    const { step, split } = store.readingOf(opportunities[stop]!.date);
    const later = path < split ? 1 : 0;
    const components = credit[step + later]!;
    const at = deflatorAt(components, path);
    const survivor = f32[at]! * share;
    shares[stop]! += survivor;
    if (components.count > 0) sums[2 * stop + later]! += survivor * f32[at + BLOCK_PATHS]!;
  }
  return { shares, credit: sums };
}

/**
 * Those who cancel are the better credits, so those who stay default more often than the curve says. This keeps, by
 * tenor node, the survival that the paths which have cancelled take with them beyond their plain share.
 */
class Selection {
  readonly #paths: LoanPaths;
  readonly #sums: Float64Array;
  readonly #gone: Float64Array;

  constructor(paths: LoanPaths, sums: Float64Array, end: Day) {
    this.#paths = paths;
    this.#sums = sums;
    this.#gone = new Float64Array(paths.store.periodOf(end) + 2);
  }

  /** Counts those who stop on opportunity `k`, which reads `step` and the next. */
  add(k: number, step: number): void {
    const { store, credit } = this.#paths;
    const { f32 } = store.workspace;
    const gone = this.#gone;
    for (let later = 0; later < 2; later++) {
      const sum = this.#sums[2 * k + later]!;
      if (sum === 0) continue;
      const { firstNode, loadings } = credit![step + later]!;
      for (let node = firstNode, row = loadings >>> 2; node < gone.length; node++, row += CREDIT_COMPONENTS) {
        gone[node]! += sum * f32[row]!;
      }
    }
  }

  on(date: Day): number {
    const { store } = this.#paths;
    const node = store.periodOf(date);
    const { dates } = store.tenor;
    const later = (date - dates[node]!) / (dates[node + 1]! - dates[node]!);
    return this.#gone[node]! + later * (this.#gone[node + 1]! - this.#gone[node]!);
  }
}

function runOffOf(
  { loan, position }: LiveLoan,
  { survival }: LoanCurves,
  paths: LoanPaths,
  opportunities: readonly Opportunity[],
  swept: Swept,
): RunOff {
  const stops = countStops(paths, opportunities, swept.records);
  const selection = stops.credit && new Selection(paths, stops.credit, loan.payments.at(-1)!.date);
  const [paid, cancelled]: [number[], number[]] = [[], []];
  // The shares that have neither chosen to cancel nor turned over.
  let [unchosen, unturned] = [1, 1];
  const alive = (date: Day): number => survival(date) * unturned * Math.max(unchosen - (selection?.on(date) ?? 0), 0);
  for (let j = position.next, k = 0; j < loan.payments.length; j++) {
    for (; opportunities[k]?.unpaid === j; k++) {
      const { date, turnover } = opportunities[k]!;
      const before = alive(date);
      unchosen -= stops.shares[k]!;
      unturned *= 1 - turnover;
      selection?.add(k, paths.store.stepOf(date));
      cancelled.push(Math.max(before - alive(date), 0));
    }
    paid.push(alive(loan.payments[j]!.date));
  }
  return { paid, opportunities, cancelled };
}

/** The barriers that each replicate's borrowers get over when they cancel. */
function barriersFelt(
  { store, rates, credit }: LoanPaths,
  opportunities: readonly Opportunity[],
  swept: Swept,
): number[] {
  const { f32, i32 } = store.workspace;
  const felt = new Array<number>(REPLICATES).fill(0);
  if (swept.barriers.every((barrier) => barrier === 0)) return felt;
  let staying = REPLICATES / store.count;
  const weights = opportunities.map(({ turnover }, k) => (staying *= 1 - turnover) * swept.barriers[k]!);
  for (let path = 0; path < store.count; path++) {
    const stop = i32[stopAt(swept.records, path)]!;
    if (stop === opportunities.length) continue;
    const reading = store.readingOf(opportunities[stop]!.date);
    const step = reading.step + (path < reading.split ? 1 : 0);
    const deflator = f32[deflatorAt(rates[step]!, path)]! * (credit ? f32[deflatorAt(credit[step]!, path)]! : 1);
    felt[path % REPLICATES]! += weights[stop]! * deflator;
  }
  return felt;
}

/** From a sweep's `values` and the barriers `felt`, each by replicate. */
export function sidesOf(
  { behaviour }: LiveLoan,
  values: readonly number[],
  felt: readonly number[],
): Pick<Tally, 'costs' | 'borrowerValue'> {
  // An optimal borrower's values are net of the barrier, which the lender never receives.
  const costs = behaviour === 'optimal' ? values.map((value, replicate) => value + felt[replicate]!) : values;
  return {
    costs,
    borrowerValue: costs.reduce((sum, cost, replicate) => sum + cost - felt[replicate]!, 0) / REPLICATES,
  };
}

/** Reads the results off the records that a sweep has left. */
export function tally(
  live: LiveLoan,
  curves: LoanCurves,
  paths: LoanPaths,
  opportunities: readonly Opportunity[],
  swept: Swept,
): Tally {
  const { costs, borrowerValue } = sidesOf(live, swept.values, barriersFelt(paths, opportunities, swept));
  const runOff = runOffOf(live, curves, paths, opportunities, swept);
  return { costs, borrowerValue, gainWithinYear: swept.gainWithinYear, runOff };
}
