import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { renameFile } from '../../files.ts';
import type { Store } from '../store.ts';
import { makePrivateFolder, touchPrivate } from './privacy.ts';

const BACKUP_KINDS = ['automatic', 'manual', 'before-restore', 'before-upgrade'] as const;
export type BackupKind = (typeof BACKUP_KINDS)[number];

export interface Backup {
  /** Its file's name. */
  readonly name: string;
  /** A file that the user put in the folder counts as manual. */
  readonly kind: BackupKind;
  readonly madeAt: string;
  readonly bytes: number;
}

const NAME = /^loanwright-(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d\.\d{3})Z-([a-z-]+)\.sqlite$/;
const NEWEST_KEPT = 3;
const DAYS_KEPT = 7;
/** Beyond this much, older automatic backups go, down to the last two. */
const MOST_BYTES = 2 * 2 ** 30;

/** The time as part of a file's name, which on Windows can hold no colon. */
export function timeInName(time = new Date()): string {
  return time.toISOString().replaceAll(':', '');
}

/** The newest first. */
export function listBackups(folder: string): Backup[] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.sqlite')) : [];
  const backups = names.map((name): Backup => {
    const { size, mtime } = statSync(join(folder, name));
    const match = NAME.exec(name);
    const madeAt = match ? name.replace(NAME, '$1T$2:$3:$4Z') : mtime.toISOString();
    return { name, kind: BACKUP_KINDS.find((kind) => kind === match?.[5]) ?? 'manual', madeAt, bytes: size };
  });
  return backups.sort((a, b) => b.madeAt.localeCompare(a.madeAt));
}

/** Of each kind the newest few stay, and of the automatic ones also the last of each recent day of use. Manual ones all stay. */
export function expired(backups: readonly Backup[]): Backup[] {
  return BACKUP_KINDS.filter((kind) => kind !== 'manual').flatMap((kind) => {
    const days = new Set<string>();
    let bytes = 0;
    return backups
      .filter((backup) => backup.kind === kind)
      .filter((backup, age) => {
        const day = backup.madeAt.slice(0, 10);
        const lastOfDay = kind === 'automatic' && !days.has(day) && days.add(day).size <= DAYS_KEPT;
        if (age >= NEWEST_KEPT && !lastOfDay) return true;
        bytes += backup.bytes;
        return age >= 2 && bytes > MOST_BYTES;
      });
  });
}

/** Copies the open database a few pages at a time, so that work goes on. The file gets its name only once it is whole. */
export async function writeBackup(store: Store, folder: string, kind: BackupKind): Promise<string> {
  makePrivateFolder(folder);
  const name = `loanwright-${timeInName()}-${kind}.sqlite`;
  const draft = join(folder, `${name}.part`);
  try {
    touchPrivate(draft);
    await store.backup(draft);
    const copy = new Database(draft);
    try {
      // A backup is a single file that can be read anywhere, a read-only folder included.
      copy.pragma('journal_mode = DELETE');
    } finally {
      copy.close();
    }
    await renameFile(draft, join(folder, name));
  } finally {
    rmSync(draft, { force: true });
  }
  for (const old of expired(listBackups(folder))) rmSync(join(folder, old.name), { force: true });
  return name;
}

/** Removes what a process that was stopped halfway left of a backup or a restore. */
export function removeDrafts(folder: string): void {
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    if (/^loanwright[.-].*\.part(-\w+)?$/.test(name)) rmSync(join(folder, name), { force: true });
  }
}
