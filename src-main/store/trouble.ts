import { errorCode } from '../errors.ts';

/** The data cannot be read or saved. The message is a sentence for the user. */
export class StoreError extends Error {
  override readonly name: string = 'StoreError';
}

export class DamagedError extends StoreError {
  override readonly name = 'DamagedError';
}

const TROUBLES: readonly (readonly [codes: RegExp, sentence: string])[] = [
  [
    /^(SQLITE_FULL|SQLITE_IOERR_SHMSIZE|ENOSPC|EDQUOT)/,
    'The disk is full, so nothing was changed. Free some space and try again.',
  ],
  [
    /^(SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM|EROFS|EACCES|EPERM)/,
    'The data folder is read-only, or you lack permission, so nothing was changed.',
  ],
  [/^(SQLITE_IOERR|EIO)/, 'The disk failed or is full, so nothing was changed.'],
  [/^(SQLITE_BUSY|SQLITE_LOCKED|EBUSY)/, 'Another program is using the data file, so nothing was changed.'],
];

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error) ?? '');
}

/** An error of SQLite's or the disk's in the user's words; undefined for any other. */
export function storeTrouble(error: unknown): StoreError | undefined {
  if (error instanceof StoreError) return error;
  if (isDamage(error)) return new DamagedError('The data file is damaged. Restore a backup on the Data screen.');
  const [, sentence] = TROUBLES.find(([codes]) => codes.test(errorCode(error) ?? '')) ?? [];
  return sentence === undefined ? undefined : new StoreError(sentence);
}
