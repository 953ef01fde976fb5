import { once } from 'node:events';
import { openApplication } from '../../application.ts';
import { InUseError, publishAddress } from '../../store/folder/lock.ts';
import { notice, print } from '../cli/terminal.ts';
import { RENDERER_FOLDER, WORKER_PATH } from '../installation.ts';
import { systemLocale } from '../system-locale.ts';
import { openWindow, type WindowOutcome } from './open-window.ts';
import { serve } from './server.ts';

/** Aborts on Ctrl+C, on a request to end, and when the launcher that started this process has gone. */
function stopSignal(): AbortController {
  const stop = new AbortController();
  for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, () => stop.abort());
  process.channel?.unref();
  return stop;
}

async function show(address: string, dataFolder: string, open: boolean, signal?: AbortSignal): Promise<WindowOutcome> {
  const outcome = open ? await openWindow(address, dataFolder, signal) : 'failed';
  if (outcome === 'failed') {
    if (open) notice('No browser could be started. Open this address in one:');
    await print(`${address}\n`);
  }
  return outcome;
}

/** Runs until the window is closed or the process is told to stop. Without `open`, only prints the address. */
export async function runBrowserHost(dataFolder: string, open: boolean): Promise<void> {
  const stop = stopSignal();
  const stopped = once(stop.signal, 'abort');
  let application;
  try {
    application = await openApplication({
      dataFolder,
      workerPath: WORKER_PATH,
      rendererFolder: RENDERER_FOLDER,
      systemLocale: systemLocale(),
    });
  } catch (error) {
    if (!(error instanceof InUseError) || error.address === undefined) throw error;
    notice(error.message);
    await show(error.address, dataFolder, open, stop.signal);
    return;
  }
  const server = await serve(application.handler);
  try {
    publishAddress(dataFolder, server.address);
    if (application.damage !== undefined) notice(`${application.damage} The window offers your latest backup.`);
    if (open) notice('Loanwright is running. Press Ctrl+C to stop it.');
    void show(server.address, dataFolder, open, stop.signal).then((outcome) => {
      if (outcome === 'closed') stop.abort();
    });
    await stopped;
  } finally {
    server.close();
    await application.close();
  }
}
