// One history of changes for the whole window. Whatever changes data records a step here.
import { messageOf } from '../lib/errors.ts';
import { toast, toastError, toasts } from '../ui/toasts.svelte.ts';

/** Takes a change back, and gives what makes it again. */
export type Reversal = () => Promise<Reversal>;

export interface Step {
  /** Follows "Undid", as in "the deletion of “Farms”". */
  readonly what: string;
  readonly reverse: Reversal;
  /** Whose step it is, for those who later need to know their own. */
  readonly owner?: object;
}

/** A form that saves itself, and so may be ahead of the stored data or, after an undo, behind it. */
export interface SavingForm {
  /** Starts to save what has been typed. */
  flush(): void;
  /** Drops an edit that cannot be saved, and says whether there was one. */
  discard(): boolean;
  reload(): Promise<void>;
}

const MOST_STEPS = 200;

let done = $state.raw<readonly Step[]>([]);
let undone = $state.raw<readonly Step[]>([]);
let form: SavingForm | undefined;
let queue: Promise<unknown> = Promise.resolve();

export const steps = {
  get toUndo(): Step | undefined {
    return done.at(-1);
  },
  get toRedo(): Step | undefined {
    return undone.at(-1);
  },
  /** Forgets the last step, which the next is to take in. */
  dropLast(): void {
    done = done.slice(0, -1);
  },
};

/** Runs `work` once all that was asked for before it has ended, so that changes and their undoing keep their order. */
export function inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  const turn = queue.then(work);
  queue = turn.catch(() => undefined);
  return turn;
}

/** The reversal of a change from `before` to `after`, either of which `save` can put in place. */
export function alternating<Value>(save: (value: Value) => unknown, before: Value, after: Value): Reversal {
  return async () => {
    await save(before);
    return alternating(save, after, before);
  };
}

/** Notes a change that has been made. With a `message`, it also tells the user, and offers to undo it. */
export function record(step: Step, message?: string): void {
  done = [...done, step].slice(-MOST_STEPS);
  undone = [];
  toasts.withdrawOffer();
  if (message !== undefined) toast(message, { label: 'Undo', run: undo });
}

/** Forgets the steps of a draft that no longer exists. */
export function forget(owner: object): void {
  done = done.filter((step) => step.owner !== owner);
  undone = undone.filter((step) => step.owner !== owner);
}

/** Has undoing and redoing keep `open` in step, until the function that this returns is called. */
export function watchForm(open: SavingForm): () => void {
  form = open;
  return () => {
    if (form === open) form = undefined;
  };
}

/** The step that reverses `step` in its turn. One that fails is reported and dropped, so that it blocks no other. */
async function reversed(step: Step, verb: string): Promise<Step[]> {
  try {
    return [{ ...step, reverse: await step.reverse() }];
  } catch (error) {
    toastError(new Error(`Could not ${verb} ${step.what}. ${messageOf(error)}`));
    return [];
  } finally {
    await form?.reload();
  }
}

async function undoStep(step: Step): Promise<boolean> {
  steps.dropLast();
  const back = await reversed(step, 'undo');
  undone = [...undone, ...back];
  return back.length > 0;
}

function afterSaving(work: () => Promise<void>): Promise<void> {
  form?.flush();
  toasts.withdrawOffer();
  return inTurn(work).catch(toastError);
}

/** Takes back the last change, wherever it was made, and says what that was. Never rejects. */
export function undo(): Promise<void> {
  return afterSaving(async () => {
    const step = steps.toUndo;
    if (form?.discard()) toast('Undid the edit that was not saved.');
    else if (step === undefined) toast('There is nothing to undo.');
    else if (await undoStep(step)) toast(`Undid ${step.what}.`, { label: 'Redo', run: redo, expires: true });
  });
}

/** Takes back the last changes for as long as they are `owner`'s. */
export function undoAllOf(owner: object, what: string): Promise<void> {
  return afterSaving(async () => {
    form?.discard();
    for (let step = steps.toUndo; step?.owner === owner; step = steps.toUndo) if (!(await undoStep(step))) return;
    toast(`Undid ${what}.`);
  });
}

export function redo(): Promise<void> {
  return afterSaving(async () => {
    const step = steps.toRedo;
    if (step === undefined) {
      toast('There is nothing to redo.');
      return;
    }
    undone = undone.slice(0, -1);
    const [again] = await reversed(step, 'redo');
    if (again === undefined) return;
    done = [...done, again];
    toast(`Redid ${step.what}.`, { label: 'Undo', run: undo, expires: true });
  });
}
