import type { Tenor } from '../../models/rates/tenor.ts';
import { claimWorkspace, type Workspace } from '../kernel/workspace.ts';
import { PathStore } from './path-store.ts';

/** Beyond this much memory, the paths of other horizons are let go. */
const BUDGET_BYTES = 1.2e9;

/** A market's stores, one for each horizon. They share the thread's workspace, and are made again if another market took it. */
export class PathStores {
  readonly #byPeriods = new Map<number, PathStore>();
  #workspace: Workspace | undefined;
  #lastPeriods = 0;

  /** It stays valid until a call for another horizon or another market. */
  get(tenor: Tenor, periods: number, count: number): PathStore {
    const isOther = periods !== this.#lastPeriods;
    this.#lastPeriods = periods;
    if (this.#workspace === undefined || (isOther && this.#workspace.bytes > BUDGET_BYTES)) {
      this.#workspace = claimWorkspace(() => {
        this.#workspace = undefined;
        this.#byPeriods.clear();
      });
    }
    const store = this.#byPeriods.get(periods) ?? new PathStore(this.#workspace, tenor, periods, count);
    this.#byPeriods.set(periods, store);
    return store;
  }
}
