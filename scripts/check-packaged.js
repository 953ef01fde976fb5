// Launches the application that `npm run installers` packaged, or the command that is given, and waits until it has valued the sample.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { fromRoot } from './project.js';

const LIMIT_MS = 300_000;

const PROGRAMS = {
  win32: 'win-unpacked/Loanwright.exe',
  darwin: `${process.arch === 'arm64' ? 'mac-arm64' : 'mac'}/Loanwright.app/Contents/MacOS/Loanwright`,
  linux: 'linux-unpacked/loanwright',
};

/** Only the window asks for a run's risk figures. So they show that window, routes, workers and SQLite all work. */
function totalsWithRisk(file) {
  if (!existsSync(file)) return undefined;
  const store = new Database(file, { readonly: true });
  try {
    if (store.pragma('user_version', { simple: true }) === 0) return undefined;
    const totals = store.prepare('SELECT totals FROM run_risks').pluck().get();
    return totals && JSON.parse(totals);
  } catch (error) {
    if (error.code?.startsWith('SQLITE_BUSY')) return undefined;
    throw error;
  } finally {
    store.close();
  }
}

const [program = fromRoot('dist', PROGRAMS[process.platform]), ...args] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'loanwright-packaged-'));
const child = spawn(program, [...args, `--data-dir=${folder}`], { stdio: 'inherit' });
let hasEnded = false;
const ended = once(child, 'exit')
  .catch((error) => console.error(error.message))
  .finally(() => (hasEnded = true));

let totals;
try {
  for (const deadline = Date.now() + LIMIT_MS; !totals && !hasEnded && Date.now() < deadline;) {
    await pause(500);
    totals = totalsWithRisk(join(folder, 'loanwright.sqlite'));
  }
} finally {
  child.kill();
  await ended;
  rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
}

if (totals?.loans > 0 && totals.price > 90 && totals.price < 110 && totals.duration > 0) {
  console.log(`It valued ${totals.loans} loans, at a price of ${totals.price.toFixed(2)}.`);
} else {
  console.error(
    totals ? `The sample’s totals are wrong: ${JSON.stringify(totals)}` : `${program} did not value the sample.`,
  );
  process.exitCode = 1;
}
