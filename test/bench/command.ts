import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** The commit of the first release, against which speed is measured. */
export const BASELINE = '4c4073d';

const REPORT_MEMORY =
  'data:text/javascript,import{isMainThread}from"node:worker_threads";' +
  'if(isMainThread)process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** The user's own Node, which `npm run` would otherwise replace with the one that the project brings. */
export const NODE = process.env.npm_node_execpath ?? process.execPath;

const folder = mkdtempSync(join(tmpdir(), 'loanwright-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

let files = 0;
export const scratchPath = (extension = '') => join(folder, `${++files}${extension}`);

function saved(data) {
  const path = scratchPath('.json');
  writeFileSync(path, JSON.stringify(data));
  return path;
}

let baseline;

/** A build of `BASELINE`, which installs its own packages. It needs a clone with its history. */
export function baselineRoot() {
  if (baseline !== undefined) return baseline;
  const root = scratchPath();
  mkdirSync(root);
  const archive = execFileSync('git', ['archive', BASELINE], { cwd: ROOT, maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x', '-C', root], { input: archive });
  execFileSync(process.execPath, ['scripts/build.js'], { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] });
  return (baseline = root);
}

/** A function that runs `loanwright value` as a whole process, from reading the tape to writing the results. */
export function valueCommand(loans, market, { workers = 1, root = ROOT, flags = [], weighs = false } = {}) {
  const out = saved(null);
  const args = ['value', saved(loans), '--market', saved(market), '--workers', String(workers), '--out', out, ...flags];
  // The probe for memory slows the start of every thread, so only a run that `weighs` has it.
  const probe = weighs ? ['--import', REPORT_MEMORY] : [];
  return async () => {
    const started = performance.now();
    const launcher = join(root, 'bin/loanwright.js');
    const { stderr } = await promisify(execFile)(NODE, [...probe, launcher, ...args]);
    const seconds = (performance.now() - started) / 1000;
    return {
      seconds,
      megabytes: weighs ? Number(/^peak (\d+)$/m.exec(stderr)[1]) / 1024 : undefined,
      loans: () => JSON.parse(readFileSync(out, 'utf8')).loans,
    };
  };
}
