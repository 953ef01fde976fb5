import { rename, rm, writeFile } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { errorCode, errorMessage } from './errors.ts';

const TROUBLES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'part of its path is not a folder'],
  ['EISDIR', 'it is a folder'],
  ['EEXIST', 'a file of that name is in the way'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied, or it is open in another program'],
  ['EBUSY', 'it is open in another program'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'your disk quota is used up'],
  ['ENAMETOOLONG', 'its name is too long'],
]);

/** Why a file could not be read or written, as the second half of a sentence. */
export function fileTrouble(error: unknown): string {
  return TROUBLES.get(errorCode(error) ?? '') ?? errorMessage(error);
}

const HELD = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_PAUSES_MS = [20, 50, 100, 200, 400, 800];

/** Windows refuses a rename while a virus scanner or an indexer holds the file, so there it is tried again for a moment. */
export async function renameFile(from: string, to: string): Promise<void> {
  for (const milliseconds of process.platform === 'win32' ? RETRY_PAUSES_MS : []) {
    try {
      await rename(from, to);
      return;
    } catch (error) {
      if (!HELD.includes(errorCode(error) ?? '')) throw error;
      await pause(milliseconds);
    }
  }
  await rename(from, to);
}

/** Writes beside `path` and then renames, so that a failure leaves whatever was there before. */
export async function writeWhole(path: string, content: Parameters<typeof writeFile>[1]): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    await writeFile(draft, content);
    await renameFile(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw error;
  }
}
