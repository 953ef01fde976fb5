import type { PathStore, Reading } from '../components/path-store.ts';
import { FORM_BYTES, FORM_PAIR_BYTES, RECORD_BYTES } from '../kernel/layout.ts';
import type { Address } from '../kernel/workspace.ts';
import { REPLICATES } from '../settings.ts';
import type { LoanPaths } from './gain-forms.ts';

/**
 * One borrower's decisions, from the last date back: the memory in which the kernel makes them. On each date the caller
 * writes the `gain` and `forward` forms and calls `decide`. The records then hold each path's hedged value and the date
 * on which it cancels. Amounts are in today's money, for a balance of 1.
 */
export class Decider {
  readonly records: Address;
  /** The pair of forms for what cancelling on the current date gains. */
  readonly gain: Address;
  /** The pair for what cancelling on the next date is expected to gain. */
  readonly forward: Address;
  readonly #store: PathStore;
  readonly #state: Address;
  readonly #floorRecords: Address;
  readonly #means: Address;
  /** The mean of what `readFloor` has read on the current date; ∞ if nothing. */
  #floorGain = Infinity;

  constructor(store: PathStore) {
    const { workspace, count } = store;
    this.#store = store;
    this.#state = workspace.allocate(workspace.kernel.deciderBytes());
    this.records = workspace.allocate((count / 4) * RECORD_BYTES);
    this.#floorRecords = workspace.allocate((count / 4) * RECORD_BYTES);
    this.gain = workspace.allocate(2 * FORM_PAIR_BYTES);
    this.forward = this.gain + FORM_PAIR_BYTES;
    this.#means = workspace.allocate(8 * REPLICATES);
  }

  /** Begins a loan with `dates` opportunities. */
  start({ credit, rateFactors }: LoanPaths, dates: number, optimal: boolean): void {
    const { workspace, count } = this.#store;
    const variables = credit ? 2 : rateFactors > 1 ? 1 : 0;
    workspace.kernel.startSweep(this.#state, this.records, count, this.gain, dates, optimal, variables);
  }

  /** Under yield maintenance, before `decide`: reads the gain at the floor, which then caps the date's gain. */
  readFloor(paths: LoanPaths, reading: Reading): void {
    this.#read(this.#floorRecords, paths, reading);
    this.#floorGain = this.#store.workspace.kernel.meanOf(this.gain);
  }

  /** Reads both forms off every path, and cancels where the gain is worth more than waiting. */
  decide(paths: LoanPaths, index: number, reading: Reading, barrier: number, turnover: number): void {
    this.#read(this.records, paths, reading);
    const floor = this.#floorGain < Infinity ? this.#floorRecords : 0;
    this.#store.workspace.kernel.decide(this.#state, index, reading.split, barrier, turnover, floor, this.#floorGain);
    this.#floorGain = Infinity;
  }

  /** At the end: the right's value in each replicate. `firstGain` is today's value of the gain on the first date. */
  values(firstGain: number): number[] {
    const { workspace, count } = this.#store;
    const { kernel, f64 } = workspace;
    kernel.meanValues(this.records, count, firstGain, REPLICATES, this.#means);
    const values: number[] = [];
    for (let replicate = 0; replicate < REPLICATES; replicate++) values.push(f64[this.#means / 8 + replicate]!);
    return values;
  }

  #read(records: Address, { rates, credit }: LoanPaths, { step, split }: Reading): void {
    const { workspace, count } = this.#store;
    for (let later = split > 0 ? 1 : 0; later >= 0; later--) {
      const rate = rates[step + later]!;
      const survival = credit?.[step + later];
      workspace.kernel.readGains(
        records,
        this.gain + later * FORM_BYTES,
        this.forward + later * FORM_BYTES,
        rate.blocks,
        rate.count,
        survival?.blocks ?? 0,
        survival?.count ?? 0,
        later ? 0 : split,
        later ? split : count,
      );
    }
  }
}
