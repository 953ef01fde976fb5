import type { Tenor } from '../../models/rates/tenor.ts';
import { claimWorkspace, type Workspace } from '../kernel/workspace.ts';
import { PathStore } from './path-store.ts';

/** Beyond this much memory, the paths of other horizons are let go. */
const BUDGET_BYTES = 1.2e9;

/** A market's stores, one for each horizon and number of paths. They share the thread's workspace, and are made again if another market took it. */
export class PathStores {
  readonly #byShape = new Map<string, PathStore>();
  #workspace: Workspace | undefined;
  #lastShape = '';

  /** It stays valid until a call for another store or another market. */
  get(tenor: Tenor, periods: number, count: number): PathStore {
    const shape = `${periods} ${count}`;
    const isOther = shape !== this.#lastShape;
    this.#lastShape = shape;
    if (this.#workspace === undefined || (isOther && this.#workspace.bytes > BUDGET_BYTES)) {
      this.#workspace = claimWorkspace(() => {
        this.#workspace = undefined;
        this.#byShape.clear();
      });
    }
    const store = this.#byShape.get(shape) ?? new PathStore(this.#workspace, tenor, periods, count);
    this.#byShape.set(shape, store);
    return store;
  }
}
