import type { InputError } from '../../src-engine/errors.ts';

/** How far a piece of work has come. */
export interface Progress {
  /** What is being done, in the user's words, such as "Valuing loans". */
  readonly label: string;
  readonly done: number;
  readonly total: number;
}

/** What all long work takes, from a single task to a whole job. */
export interface JobControl {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** A task's second argument. A task is an exported function of a module in `tasks/`, from plain data to plain data. */
export interface TaskContext {
  /** Cheap enough to call for each loan. It throws once the task is cancelled, which spares the worker and its caches. */
  readonly progress: (progress: Progress) => void;
  /** Moves these buffers to the caller with the result, instead of copying them. */
  readonly transfer: (...buffers: ArrayBuffer[]) => void;
}

export interface TaskMessage {
  readonly module: string;
  readonly name: string;
  readonly input: unknown;
  /** One cell of shared memory, which the caller sets to 1: a busy worker reads no messages. */
  readonly cancelled: Int32Array;
}

/** An error loses its class and fields between threads, so an `InputError` travels as data. */
export type TaskOutcome =
  | { readonly result: unknown }
  | { readonly refusal: Pick<InputError, 'message' | 'field' | 'choices'> }
  | { readonly fault: Error };

export type WorkerMessage = TaskOutcome | { readonly progress: Progress };

const PROGRESS_INTERVAL_MS = 50;

/** Passes on the first report, each that completes a step, and otherwise no more than a person can read. */
export function throttled(report: (progress: Progress) => void): (progress: Progress) => void {
  let last = -Infinity;
  return (progress) => {
    const now = performance.now();
    if (progress.done < progress.total && now - last < PROGRESS_INTERVAL_MS) return;
    last = now;
    report(progress);
  };
}
