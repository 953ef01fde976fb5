import { InputError } from '../errors.ts';

/** A row that could not be read or valued. */
export interface Rejection {
  readonly row: number;
  readonly id: string;
  /** Empty where no one field is to blame. */
  readonly field: string;
  readonly message: string;
  /** A loan that is no longer outstanding has nothing to value, and nothing to fix. */
  readonly kind: 'error' | 'noLongerOutstanding';
}

/** The loan has been repaid, has matured, or has left the book in another way. */
export class NoLongerOutstanding extends InputError {}

/** The rejection for an `InputError`. Any other error is ours, and is thrown again. */
export function rejectionOf(row: number, id: string, error: unknown): Rejection {
  if (!(error instanceof InputError)) throw error;
  const kind = error instanceof NoLongerOutstanding ? 'noLongerOutstanding' : 'error';
  return { row, id, field: error.field ?? '', message: error.message, kind };
}

export function byKind(rejected: readonly Rejection[]): { errors: Rejection[]; ended: Rejection[] } {
  return {
    errors: rejected.filter(({ kind }) => kind === 'error'),
    ended: rejected.filter(({ kind }) => kind === 'noLongerOutstanding'),
  };
}
