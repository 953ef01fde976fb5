import { readFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeWhole } from '../../src-main/files.ts';
import { scratchFolder } from '../support/scratch.ts';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, rename: vi.fn(real.rename) };
});
vi.mock('node:timers/promises', () => ({ setTimeout: () => Promise.resolve() }));

/** Writes a file on `platform`, whose first renames fail with `codes`. */
async function written(platform, ...codes) {
  const path = join(scratchFolder(), 'report.csv');
  const spy = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  onTestFinished(() => spy.mockRestore());
  rename.mockReset();
  for (const code of codes) rename.mockRejectedValueOnce(Object.assign(new Error(code), { code }));
  await writeWhole(path, 'whole');
  return readFileSync(path, 'utf8');
}

test('on Windows, a rename that a scanner holds up is tried again, but not for ever', async () => {
  expect(await written('win32', 'EPERM', 'EBUSY', 'EACCES')).toBe('whole');
  await expect(written('win32', ...new Array(20).fill('EBUSY'))).rejects.toThrow('EBUSY');
});

test('any other failure, and any on another system, is reported at once', async () => {
  await expect(written('win32', 'ENOSPC')).rejects.toThrow('ENOSPC');
  await expect(written('linux', 'EACCES')).rejects.toThrow('EACCES');
});
