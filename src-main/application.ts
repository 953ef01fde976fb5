import type { Application } from './api/context.ts';
import { createHandler, type Handler } from './api/handler.ts';
import { Pool } from './jobs/pool.ts';
import { AutomaticBackups } from './services/automatic-backups.ts';
import { ensureSample, valueSample } from './services/sample.ts';
import { DataFolder } from './store/folder/data-folder.ts';
import { storeTrouble } from './store/trouble.ts';

/** What a host tells the application. */
export interface Surroundings {
  readonly dataFolder: string;
  readonly workerPath: string;
  readonly rendererFolder: string;
  readonly systemLocale: string | undefined;
}

/** What a host mounts. */
export interface OpenApplication {
  readonly handler: Handler;
  /** Set if the data file is damaged. The window then offers the backups instead of the portfolios. */
  readonly damage: string | undefined;
  readonly close: () => Promise<void>;
}

/** Throws a `StoreError` if the data cannot be used, which is an `InUseError` if another launch has it. */
export async function openApplication(surroundings: Surroundings): Promise<OpenApplication> {
  const { dataFolder, workerPath, rendererFolder, systemLocale } = surroundings;
  const data = await DataFolder.open(dataFolder);
  const pool = new Pool(workerPath);
  const release = async (): Promise<void> => {
    await pool.close();
    await data.close();
  };
  try {
    if (data.damage === undefined) ensureSample(data.store);
  } catch (error) {
    await release();
    throw storeTrouble(error) ?? error;
  }
  const application: Application = {
    get store() {
      return data.store;
    },
    pool,
    data,
    backups: new AutomaticBackups(data),
    jobs: new Map(),
    systemLocale,
  };
  // The window opens meanwhile. If this fails, the sample shows as not valued, and Value gives the reason.
  const sampleValued = data.damage === undefined ? valueSample(application).catch(() => undefined) : undefined;
  const handler = createHandler(application, rendererFolder);
  return {
    handler: async (request) => {
      if (new URL(request.url).pathname.startsWith('/api/')) await sampleValued;
      return handler(request);
    },
    damage: data.damage,
    close: () => {
      application.backups.stop();
      for (const job of application.jobs.values()) job.abort();
      return release();
    },
  };
}
