import { availableParallelism } from 'node:os';
import type { ModuleName, TaskInput, TaskName, TaskResult } from './task-modules.ts';
import type { Thread } from './thread.ts';
import { WorkerQueue, type QueueOptions } from './worker-queue.ts';

export interface RunOptions extends QueueOptions {
  /** Short work that someone is waiting for, such as a quote. It has a worker of its own, and so never queues behind a book. */
  readonly interactive?: boolean;
}

/** Each worker keeps its own copy of a market's paths, so many more would cost memory for little gain. */
const MOST_WORKERS_BY_DEFAULT = 8;
const BULK_GRACE_MS = 300;
/** Longer, since each keystroke cancels a quote, and a new worker would have to simulate the market again. */
const INTERACTIVE_GRACE_MS = 3000;

/** The worker threads on which all long work runs. */
export class Pool {
  /** How many tasks run at once, interactive ones aside. */
  readonly size: number;
  readonly #bulk: WorkerQueue;
  readonly #interactive: WorkerQueue;

  constructor(workerPath: string, size = Math.min(availableParallelism(), MOST_WORKERS_BY_DEFAULT)) {
    this.size = size;
    this.#bulk = new WorkerQueue(workerPath, size, BULK_GRACE_MS);
    this.#interactive = new WorkerQueue(workerPath, 1, INTERACTIVE_GRACE_MS);
  }

  /** Tasks start in the order of the calls. Once `signal` aborts, the promise rejects at once with its reason. */
  run<Module extends ModuleName, Name extends TaskName<Module>>(
    module: Module,
    name: Name,
    input: TaskInput<Module, Name>,
    options: RunOptions = {},
  ): Promise<TaskResult<Module, Name>> {
    const queue = options.interactive ? this.#interactive : this.#bulk;
    return queue.run({ module, name, input }, options) as Promise<TaskResult<Module, Name>>;
  }

  /** Has `count` workers start and load a module while the caller does something else. */
  warm(module: ModuleName, count = this.size): void {
    this.#bulk.warm(module, count);
  }

  /** Takes a worker that was started before the pool's size was known. */
  adopt(thread: Thread): void {
    this.#bulk.adopt(thread);
  }

  async close(): Promise<void> {
    await Promise.all([this.#bulk.close(), this.#interactive.close()]);
  }
}
