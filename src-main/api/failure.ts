import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { InputError } from '../../src-engine/errors.ts';
import { errorCode, errorMessage, NotFoundError } from '../errors.ts';
import { storeTrouble } from '../store/trouble.ts';

/** What went wrong, as the window shows it. Every response that is not OK has the body `{ error: Failure }`. */
export interface Failure {
  /** A sentence for the user. */
  readonly message: string;
  /** The field to fix, as a dotted path. */
  readonly field?: string | undefined;
  /** What that field may be. */
  readonly choices?: readonly string[] | undefined;
}

export function failureOf(error: unknown): { status: ContentfulStatusCode; error: Failure } {
  if (error instanceof InputError)
    return { status: 400, error: { message: error.message, field: error.field, choices: error.choices } };
  if (error instanceof NotFoundError) return { status: 404, error: { message: error.message } };
  if (error instanceof HTTPException) return { status: error.status, error: { message: error.message } };
  // A window that cancels a large upload breaks its request off.
  if (errorCode(error) === 'ECONNRESET') return { status: 400, error: { message: 'The request was interrupted.' } };
  const trouble = storeTrouble(error);
  if (trouble) return { status: 503, error: { message: trouble.message } };
  console.error(error);
  return { status: 500, error: { message: `Loanwright had an internal error: ${errorMessage(error)}` } };
}
