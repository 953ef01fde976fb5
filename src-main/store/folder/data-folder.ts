import { accessSync, constants, createReadStream, existsSync, rmSync, statSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { NotFoundError } from '../../errors.ts';
import { fileTrouble, renameFile } from '../../files.ts';
import { migrate, MIGRATIONS } from '../migrate.ts';
import { purge } from '../purge.ts';
import { connect, type Store } from '../store.ts';
import { DamagedError, StoreError, storeTrouble } from '../trouble.ts';
import { type Backup, type BackupKind, listBackups, removeDrafts, timeInName, writeBackup } from './backups.ts';
import { inspect } from './inspect.ts';
import { lockFolder } from './lock.ts';
import { makePrivateFolder, PRIVATE_FILE, touchPrivate } from './privacy.ts';

const JOURNALS = ['-wal', '-shm'];

/** Owns the user's data: the database, the lock on it, and its backups. */
export class DataFolder {
  readonly path: string;
  readonly backupFolder: string;
  readonly #file: string;
  readonly #migrations: readonly string[];
  readonly #unlock: () => void;
  #state: Store | StoreError = new StoreError('The data is not open.');
  /** Backups, restores and closing take turns. */
  #turns: Promise<unknown> = Promise.resolve();

  private constructor(path: string, migrations: readonly string[]) {
    this.path = path;
    this.backupFolder = join(path, 'backups');
    this.#file = join(path, 'loanwright.sqlite');
    this.#migrations = migrations;
    makePrivateFolder(path);
    for (const place of [path, this.#file].filter(existsSync)) accessSync(place, constants.W_OK);
    this.#unlock = lockFolder(path);
  }

  /** A damaged file is left as it is, with `damage` set. Any other trouble is thrown, as a `StoreError`. */
  static async open(path: string, migrations = MIGRATIONS): Promise<DataFolder> {
    let folder: DataFolder | undefined;
    try {
      folder = new DataFolder(path, migrations);
      for (const place of [path, folder.backupFolder]) removeDrafts(place);
      await folder.#openStore();
      return folder;
    } catch (error) {
      if (folder && error instanceof DamagedError) {
        folder.#state = error;
        return folder;
      }
      await folder?.close();
      if (error instanceof StoreError) throw error;
      const cause = storeTrouble(error)?.message ?? `It cannot be opened: ${fileTrouble(error)}.`;
      throw new StoreError(`Loanwright cannot keep its data in ${path}. ${cause}`);
    }
  }

  get store(): Store {
    if (this.#state instanceof StoreError) throw this.#state;
    return this.#state;
  }

  /** Why there is no store until a backup is restored, as a sentence. */
  get damage(): string | undefined {
    return this.#state instanceof StoreError ? this.#state.message : undefined;
  }

  backups(): Backup[] {
    return listBackups(this.backupFolder);
  }

  /** Takes only the names that `backups` lists, so that none can lead out of the folder. */
  backupPath(name: string): string {
    if (!this.backups().some((backup) => backup.name === name))
      throw new NotFoundError('That backup no longer exists.');
    return join(this.backupFolder, name);
  }

  /** Returns the new backup's name. */
  backUp(kind: BackupKind): Promise<string> {
    return this.#inTurn(() => writeBackup(this.store, this.backupFolder, kind));
  }

  deleteBackup(name: string): Promise<void> {
    return this.#inTurn(() => rmSync(this.backupPath(name)));
  }

  restoreBackup(name: string): Promise<void> {
    return this.#restore('That backup', () => createReadStream(this.backupPath(name)));
  }

  restoreFile(content: Uint8Array): Promise<void> {
    return this.#restore('That file', () => content);
  }

  /** Replaces all the data with none. */
  startAfresh(): Promise<void> {
    return this.#replace((draft) => {
      touchPrivate(draft);
      const store = connect(draft);
      migrate(store, this.#migrations);
      store.close();
      return Promise.resolve();
    });
  }

  close(): Promise<void> {
    return this.#inTurn(() => {
      this.#closeStore();
      this.#unlock();
    });
  }

  #inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#turns.then(work);
    this.#turns = result.catch(() => undefined);
    return result;
  }

  async #openStore(): Promise<void> {
    const name = `The data file ${this.#file}`;
    // To SQLite an empty file is a new database, but with backups beside it, it once held something.
    if (statSync(this.#file, { throwIfNoEntry: false })?.size === 0 && this.backups().length > 0) {
      throw new DamagedError(`${name} is damaged: it is empty.`);
    }
    touchPrivate(this.#file);
    const format = inspect(this.#file, name, this.#migrations.length);
    const store = (this.#state = connect(this.#file));
    if (format > 0 && format < this.#migrations.length) await writeBackup(store, this.backupFolder, 'before-upgrade');
    migrate(store, this.#migrations);
    purge(store);
  }

  #closeStore(): void {
    if (this.#state instanceof StoreError) return;
    this.#state.close();
    this.#state = new StoreError('The data has been closed. Start Loanwright again.');
  }

  /** Replaces all the data with a copy of a database, once that has proved sound. `name` is what messages call it. */
  #restore(name: string, read: () => Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    return this.#replace(async (draft) => {
      await writeFile(draft, read(), { mode: PRIVATE_FILE });
      if (inspect(draft, name, this.#migrations.length) === 0) throw new StoreError(`${name} is empty.`);
    });
  }

  /** What is there now is kept: as a backup, or if it is damaged, under another name. */
  #replace(writeDraft: (path: string) => Promise<void>): Promise<void> {
    return this.#inTurn(async () => {
      const draft = `${this.#file}.part`;
      try {
        await writeDraft(draft);
        await flush(draft);
        const sound = this.damage === undefined;
        if (sound) await writeBackup(this.store, this.backupFolder, 'before-restore');
        this.#closeStore();
        const aside = join(this.path, `loanwright-damaged-${timeInName()}.sqlite`);
        for (const suffix of sound ? [] : [...JOURNALS, '']) {
          if (existsSync(this.#file + suffix)) await renameFile(this.#file + suffix, aside + suffix);
        }
        // Another program that has the file open keeps its journal alive, which the new file must not inherit.
        if (existsSync(`${this.#file}-wal`))
          throw new StoreError('Another program has the data file open. Close it first.');
        await renameFile(draft, this.#file);
      } finally {
        for (const suffix of ['', ...JOURNALS]) rmSync(draft + suffix, { force: true });
        if (this.#state instanceof StoreError) await this.#openStore().catch((error: unknown) => this.#fail(error));
      }
    });
  }

  #fail(error: unknown): void {
    this.#closeStore();
    this.#state = storeTrouble(error) ?? new StoreError(`The data cannot be opened: ${fileTrouble(error)}.`);
  }
}

async function flush(path: string): Promise<void> {
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}
