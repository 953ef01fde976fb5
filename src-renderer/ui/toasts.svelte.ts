import { isAbort, messageOf } from '../lib/errors.ts';

/** A button on a message. Only the latest stands, since it speaks of the latest change. */
export interface Offer {
  readonly label: string;
  readonly run: () => unknown;
  /** The message goes after a while, as one without an offer does. */
  readonly expires?: boolean;
}

export interface Toast {
  readonly id: number;
  readonly message: string;
  readonly failed: boolean;
  readonly offer?: Offer | undefined;
}

const MOST_SHOWN = 3;
const MILLISECONDS_SHOWN = 5000;

let shown = $state.raw<readonly Toast[]>([]);
let lastId = 0;

function show(content: Omit<Toast, 'id'>): void {
  const id = ++lastId;
  shown = [...shown, { id, ...content }].slice(-MOST_SHOWN);
  // A failure or an offer waits for the user.
  if (!content.failed && (content.offer === undefined || content.offer.expires))
    setTimeout(() => toasts.dismiss(id), MILLISECONDS_SHOWN);
}

export const toasts = {
  get shown(): readonly Toast[] {
    return shown;
  },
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
