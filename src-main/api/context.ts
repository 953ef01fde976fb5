import type { Pool } from '../jobs/pool.ts';
import type { AutomaticBackups } from '../services/automatic-backups.ts';
import type { DataFolder } from '../store/folder/data-folder.ts';
import type { Store } from '../store/store.ts';

/** What routes and services work with. A route finds it in `c.env`. */
export interface Application {
  /** Restoring a backup replaces it, so key any cache by it. */
  readonly store: Store;
  readonly pool: Pool;
  readonly data: DataFolder;
  readonly backups: AutomaticBackups;
  /** The streamed jobs that are running, by id. */
  readonly jobs: Map<string, AbortController>;
  /** The system's regional format, where the host can tell it. */
  readonly systemLocale: string | undefined;
}

export interface AppEnv {
  Bindings: Application;
}

/** What a service needs that stores and values. */
export type Means = Pick<Application, 'store' | 'pool'>;
