import { InputError } from '../../src-engine/errors.ts';
import type { Failure } from '../../src-main/api/failure.ts';

/** What to tell the user of a failure. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether work stopped because it was cancelled or replaced, which needs no message. */
export function isAbort(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}

/** A request that the application refused or could not carry out. Its message is a sentence for the user. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  /** The field to fix, as a dotted path, where one field is to blame. */
  readonly field: string | undefined;
  /** What that field may be, where only the input shows it. */
  readonly choices: readonly string[] | undefined;

  constructor({ message, field, choices }: Failure) {
    super(message);
    this.field = field;
    this.choices = choices;
  }
}

/** The field that a failure blames, if any. */
export function fieldOf(error: unknown): string | undefined {
  return error instanceof ApiError || error instanceof InputError ? error.field : undefined;
}
