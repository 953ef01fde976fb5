// Every command in a checkout passes through here, so it loads little unless there is something to build.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SHARED = ['package.json', 'package-lock.json', 'electron.vite.config.ts', 'src-engine'];
const SOURCES = {
  main: [...SHARED, 'src-main'],
  renderer: [...SHARED, 'svelte.config.js', 'src-main/shared', 'src-renderer', 'README.md', 'docs'],
};
const LOCK = `${ROOT}out/building`;

function describe(path) {
  if (path.endsWith('.generated.ts')) return '';
  const stats = statSync(ROOT + path);
  if (stats.isFile()) return `${path} ${stats.size} ${stats.mtimeMs}\n`;
  return readdirSync(ROOT + path).reduce((text, name) => text + describe(`${path}/${name}`), '');
}

const stampFile = (target) => `${ROOT}out/${target}.stamp`;
const stampOf = (target) => SOURCES[target].map(describe).join('');

function isStale(target) {
  if (!existsSync(stampFile(target)) || !existsSync(`${ROOT}out/${target}`)) return true;
  return readFileSync(stampFile(target), 'utf8') !== stampOf(target);
}

/** Takes the right to build, unless a process that is still alive has it. */
function tryLock() {
  mkdirSync(`${ROOT}out`, { recursive: true });
  try {
    writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
  }
  try {
    process.kill(Number(readFileSync(LOCK, 'utf8')), 0);
  } catch (error) {
    if (error.code === 'ESRCH') rmSync(LOCK, { force: true });
  }
  return false;
}

/** Builds those of `main` and `renderer` whose sources have changed. Nothing goes to standard output. */
export async function ensureBuilt(targets) {
  if (!targets.some(isStale)) return;
  const [{ ensureInstalled }, { runNode }] = await Promise.all([import('./install.js'), import('./project.js')]);
  ensureInstalled();
  while (!tryLock()) await new Promise((resolve) => setTimeout(resolve, 200));
  const unlock = () => rmSync(LOCK, { force: true });
  process.once('exit', unlock);
  const stale = targets.filter(isStale);
  if (stale.length > 0) {
    const stamps = stale.map(stampOf);
    const toStandardError = { stdio: ['ignore', 2, 2] };
    console.error('Building Loanwright…');
    for (const target of stale) rmSync(stampFile(target), { force: true });
    runNode(['scripts/build-kernel.js'], toStandardError);
    runNode(['scripts/bundle.js', ...stale], toStandardError);
    stale.forEach((target, index) => writeFileSync(stampFile(target), stamps[index]));
  }
  process.off('exit', unlock);
  unlock();
}
