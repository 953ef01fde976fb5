import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { errorMessage } from '../../errors.ts';
import { WINDOW_SHOWN } from '../installation.ts';
import { EXIT, notice } from './terminal.ts';

// Loading the `electron` package under Node starts a download, so this module only ever looks at its files.

const DOWNLOAD_LIMIT_MS = 180_000;

/** Where the `electron` package is installed, if it is. */
export function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** The path of the package's binary, if it is there and of the package's version. */
export function presentBinary(folder: string): string | undefined {
  const read = (...parts: string[]): string => readFileSync(join(folder, ...parts), 'utf8').trim();
  try {
    const binary = join(folder, 'dist', read('path.txt'));
    const { version } = JSON.parse(read('package.json')) as { version: string };
    return existsSync(binary) && read('dist', 'version').replace(/^v/, '') === version ? binary : undefined;
  } catch {
    return undefined;
  }
}

/** Electron's installer ignores the usual proxy variables unless it is told to heed them. */
function withProxy(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const hasProxy = Object.entries(env).some(([name, value]) => /^https?_proxy$/i.test(name) && value);
  return hasProxy ? { ELECTRON_GET_USE_PROXY: 'true', ...env } : env;
}

/** The binary, downloaded if need be. That is tried once for an installation, and never with `LOANWRIGHT_NO_DOWNLOAD` set. */
export async function obtainBinary(
  folder: string,
  env = process.env,
  limitMs = DOWNLOAD_LIMIT_MS,
): Promise<string | undefined> {
  const present = presentBinary(folder);
  const tried = join(folder, 'download-tried');
  if (present !== undefined || env.LOANWRIGHT_NO_DOWNLOAD || existsSync(tried)) return present;
  try {
    writeFileSync(tried, '');
    notice('Downloading Electron, once…');
    await once(
      spawn(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', env: withProxy(env), timeout: limitMs }),
      'exit',
    );
  } catch {
    // A folder that cannot be written to could not take the download either.
  }
  const binary = presentBinary(folder);
  if (binary === undefined)
    notice('Electron could not be downloaded, so a browser shows the window. To try again: npx install-electron');
  return binary;
}

/** Runs Electron to its end and returns its status; undefined if it failed before it had a window, which is said. */
export async function runElectron(binary: string, args: readonly string[]): Promise<number | undefined> {
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const child = spawn(binary, [...args, ...sandbox], { env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined } });
  const heard = { out: '', errors: '' };
  child.stdout.on('data', (data: Buffer) => (heard.out = (heard.out + data.toString()).slice(0, 10_000)));
  child.stderr.on('data', (data: Buffer) => (heard.errors = (heard.errors + data.toString()).slice(-10_000)));
  const quit = (): void => void child.kill();
  process.on('SIGTERM', quit);
  try {
    const [status, signal] = (await once(child, 'close')) as [number | null, string | null];
    // A second launch ends at once with 0, and one that has told the user of unusable data with 2.
    if (status === EXIT.done || status === EXIT.badInput || child.killed || heard.out.includes(WINDOW_SHOWN)) {
      return status ?? EXIT.fault;
    }
    throw new Error(heard.errors.trim().split('\n').findLast(Boolean) ?? `it ended with ${String(signal ?? status)}`);
  } catch (error) {
    notice(`Electron did not start (${errorMessage(error).trim()}), so a browser shows the window.`);
    return undefined;
  } finally {
    process.off('SIGTERM', quit);
  }
}
