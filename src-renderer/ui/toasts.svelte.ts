import { isAbort, messageOf } from '../lib/errors.ts';

/** A button on a message. Only the latest stands, since it speaks of the latest change. */
export interface Offer {
  readonly label: string;
  readonly run: () => unknown;
  /** The message does not wait for the user, just as one without an offer does not. */
  readonly expires?: boolean;
}

export interface Toast {
  readonly id: number;
  readonly message: string;
  readonly failed: boolean;
  readonly offer?: Offer | undefined;
}

const MOST_SHOWN = 3;
const MILLISECONDS_SHOWN = { plain: 5000, important: 10_000 };
/** A slow reader's pace, of about 150 words a minute. */
const MILLISECONDS_A_CHARACTER = 70;

let shown = $state.raw<readonly Toast[]>([]);
let lastId = 0;
/** The latest message that was on show when the user last clicked or typed. */
let lastSeenId = $state(0);
let dialogs = $state.raw<readonly string[]>([]);

const isImportant = ({ failed, offer }: Toast): boolean => failed || (offer !== undefined && !offer.expires);

/** How long a message stays, once nothing holds it. */
export function millisecondsShown(toast: Toast): number {
  const least = MILLISECONDS_SHOWN[isImportant(toast) ? 'important' : 'plain'];
  return Math.max(least, MILLISECONDS_A_CHARACTER * toast.message.length);
}

function show(content: Omit<Toast, 'id'>): void {
  const others = shown.filter(({ message }) => message !== content.message);
  const dropped = others.length < MOST_SHOWN ? undefined : (others.find((other) => !isImportant(other)) ?? others[0]);
  shown = [...others.filter((other) => other !== dropped), { id: ++lastId, ...content }];
}

export const toasts = {
  get shown(): readonly Toast[] {
    return shown;
  },
  /** The uppermost dialog, over which the messages are shown. */
  get dialog(): string | undefined {
    return dialogs.at(-1);
  },
  /** Has a dialog show the messages, until the function that this returns is called. */
  enterDialog(id: string): () => void {
    dialogs = [...dialogs, id];
    return () => void (dialogs = dialogs.filter((other) => other !== id));
  },
  /** A failure or an offer starts to expire only once the user is back at the window. */
  awaitsUser: (toast: Toast): boolean => isImportant(toast) && toast.id > lastSeenId,
  markSeen: (): void => void (lastSeenId = lastId),
  dismiss(id: number): void {
    shown = shown.filter((other) => other.id !== id);
  },
  withdrawOffer(): void {
    shown = shown.filter(({ offer }) => offer === undefined);
  },
};

/** Says that something was done. */
export function toast(message: string, offer?: Offer): void {
  if (offer) toasts.withdrawOffer();
  show({ message, failed: false, offer });
}

/** Reports a failure that has no field to stand beside. Cancelling is not one. */
export function toastError(error: unknown): void {
  if (!isAbort(error)) show({ message: messageOf(error), failed: true });
}

/** Runs `action`, and reports its failure. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    toastError(error);
  }
}
