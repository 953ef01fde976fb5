import { InputError } from '../../src-engine/errors.ts';
import type { JobControl, TaskMessage, TaskOutcome } from './task.ts';
import { Thread } from './thread.ts';

export interface QueueOptions extends JobControl {
  /** Buffers of the input to move to the worker instead of copying. */
  readonly transfer?: readonly ArrayBuffer[];
}

type Call = Omit<TaskMessage, 'cancelled'>;

/** A queue in front of some workers. They start when first needed, and then stay, with all that they have cached. */
export class WorkerQueue {
  readonly #workerPath: string;
  readonly #size: number;
  readonly #graceMs: number;
  readonly #busy = new Set<Thread>();
  readonly #waiting = new Set<() => void>();
  #idle: Thread[] = [];
  #closed = false;

  /** A cancelled task has `graceMs` to stop by itself before its worker is ended. */
  constructor(workerPath: string, size: number, graceMs: number) {
    this.#workerPath = workerPath;
    this.#size = size;
    this.#graceMs = graceMs;
  }

  /** Takes over a worker that was started before the queue was. */
  adopt(thread: Thread): void {
    this.#idle.push(thread);
  }

  /** Starts workers that load `module`, until there are `count` in all. */
  warm(module: string, count: number): void {
    while (this.#idle.length + this.#busy.size < Math.min(count, this.#size)) {
      this.#idle.push(new Thread(this.#workerPath, module));
    }
  }

  async run(call: Call, options: QueueOptions): Promise<unknown> {
    const { signal } = options;
    signal?.throwIfAborted();
    const outcome = await new Promise<TaskOutcome>((resolve, reject) => {
      const start = (): void => {
        void this.#start(call, options)
          .then(resolve, reject)
          .finally(() => signal?.removeEventListener('abort', cancel));
      };
      const cancel = (): void => {
        this.#waiting.delete(start);
        reject(signal?.reason as Error);
      };
      signal?.addEventListener('abort', cancel, { once: true });
      this.#waiting.add(start);
      this.#startNext();
    });
    if ('refusal' in outcome)
      throw new InputError(outcome.refusal.message, outcome.refusal.field, outcome.refusal.choices);
    if ('fault' in outcome) throw outcome.fault;
    return outcome.result;
  }

  /** Ends the workers. Tasks that are running or waiting fail. */
  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#idle, ...this.#busy].map((thread) => thread.end()));
  }

  #startNext(): void {
    const [next] = this.#waiting;
    if (next === undefined || this.#busy.size >= this.#size) return;
    this.#waiting.delete(next);
    next();
  }

  async #start(call: Call, options: QueueOptions): Promise<TaskOutcome> {
    try {
      if (this.#closed) throw new Error('The workers have been stopped.');
      this.#idle = this.#idle.filter(({ alive }) => alive);
      return await this.#runOn(this.#idle.shift() ?? new Thread(this.#workerPath), call, options);
    } finally {
      queueMicrotask(() => this.#startNext());
    }
  }

  async #runOn(thread: Thread, call: Call, { signal, onProgress, transfer = [] }: QueueOptions): Promise<TaskOutcome> {
    const cancelled = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    let grace: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      Atomics.store(cancelled, 0, 1);
      grace = setTimeout(() => void thread.end(), this.#graceMs);
    };
    signal?.addEventListener('abort', cancel, { once: true });
    this.#busy.add(thread);
    try {
      return await thread.run({ ...call, cancelled }, transfer, (progress) => {
        if (!signal?.aborted) onProgress?.(progress);
      });
    } finally {
      clearTimeout(grace);
      signal?.removeEventListener('abort', cancel);
      this.#busy.delete(thread);
      // First in line again, since it has the most in its caches.
      this.#idle.unshift(thread);
    }
  }
}
