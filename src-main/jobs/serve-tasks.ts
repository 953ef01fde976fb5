import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../src-engine/errors.ts';
import { errorMessage } from '../errors.ts';
import { type TaskContext, type TaskMessage, type TaskOutcome, throttled, type WorkerMessage } from './task.ts';

type Modules = Readonly<Record<string, () => Promise<object>>>;
type Tasks = Partial<Record<string, (input: unknown, context: TaskContext) => unknown>>;

function send(message: WorkerMessage, buffers: ArrayBuffer[] = []): void {
  parentPort?.postMessage(message, buffers);
}

function outcomeOf(error: unknown): TaskOutcome {
  if (error instanceof InputError)
    return { refusal: { message: error.message, field: error.field, choices: error.choices } };
  // A plain error, since a library's own may hold what cannot be sent.
  return { fault: Object.assign(new Error(errorMessage(error)), error instanceof Error && { stack: error.stack }) };
}

async function perform(modules: Modules, { module, name, input, cancelled }: TaskMessage): Promise<void> {
  const report = throttled((progress) => send({ progress }));
  const stopIfCancelled = (): void => {
    if (Atomics.load(cancelled, 0) === 1) throw new Error('The task was cancelled.');
  };
  const buffers: ArrayBuffer[] = [];
  const context: TaskContext = {
    progress: (progress) => {
      stopIfCancelled();
      report(progress);
    },
    transfer: (...more) => buffers.push(...more),
  };
  try {
    const task = ((await modules[module]?.()) as Tasks | undefined)?.[name];
    if (task === undefined) throw new Error(`There is no task ${module}.${name}.`);
    stopIfCancelled();
    send({ result: await task(input, context) }, buffers);
  } catch (error) {
    send(outcomeOf(error));
  }
}

/** Makes this worker do the tasks of these modules. */
export function serveTasks(modules: Modules): void {
  // A module that cannot be loaded fails its first task too, which is where to report it.
  if (typeof workerData === 'string') modules[workerData]?.().catch(() => undefined);
  parentPort?.on('message', (message: TaskMessage) => void perform(modules, message));
}
