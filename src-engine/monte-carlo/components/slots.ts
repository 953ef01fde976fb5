import type { Address, Workspace } from '../kernel/workspace.ts';

/** A cache of things that each fill one equal stretch of a workspace. The one used longest ago gives way. */
export class Slots<Value> {
  readonly #workspace: Workspace;
  readonly #slotBytes: number;
  readonly #most: number;
  /** In the order of their last use. */
  readonly #entries = new Map<string, { address: Address; value: Value }>();
  /** Taken for a value that then failed to be made. */
  #spare: Address | undefined;

  constructor(workspace: Workspace, slotBytes: number, budgetBytes: number) {
    this.#workspace = workspace;
    this.#slotBytes = slotBytes;
    this.#most = Math.max(1, Math.floor(budgetBytes / slotBytes));
  }

  get(key: string, make: (address: Address) => Value): Value {
    let entry = this.#entries.get(key);
    if (entry === undefined) {
      const address = (this.#spare ??= this.#vacate());
      entry = { address, value: make(address) };
      this.#spare = undefined;
    }
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry.value;
  }

  #vacate(): Address {
    const [oldest] = this.#entries;
    if (oldest === undefined || this.#entries.size < this.#most) return this.#workspace.allocate(this.#slotBytes);
    this.#entries.delete(oldest[0]);
    return oldest[1].address;
  }
}
