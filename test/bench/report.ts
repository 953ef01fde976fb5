// Timing, and the table of results. A figure's limit guards against a regression, and is shown only if it is missed.
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { NODE } from './command.ts';

const rows = [];
const missed = [];

export const progress = (text) => console.error(`${text}…`);
export const seconds = (time) => `${time.toFixed(2)} s`;
export const times = (ratio) => `${ratio.toFixed(2)} times`;
export const basisPoints = (error) => `${error.toFixed(2)} bp`;

export function report(measure, figure) {
  rows.push([measure, figure]);
  console.error(`  ${measure}: ${figure}`);
}

const bounded = (side, holds) => (measure, figure, format, limit) => {
  report(measure, format(figure));
  if (!holds(figure, limit)) missed.push(`${measure}: ${format(figure)} is ${side} its limit of ${format(limit)}.`);
};

export const atMost = bounded('above', (figure, limit) => figure <= limit);
export const atLeast = bounded('below', (figure, limit) => figure >= limit);

/** The seconds that `work` takes, and what it gives. */
export async function timed(work) {
  const started = performance.now();
  const result = await work();
  return { seconds: (performance.now() - started) / 1000, result };
}

/** Runs the rivals in turn, round after round, so that a busy spell hits them alike. Gives each one's quickest run. */
export async function race(rivals, rounds) {
  const best = [];
  for (let round = 0; round < rounds; round++) {
    for (const [at, rival] of rivals.entries()) {
      const run = await rival();
      if (!(best[at]?.seconds <= run.seconds)) best[at] = run;
    }
  }
  return best;
}

/** Prints the table, and makes the process fail if a figure missed its limit. */
export function printReport() {
  const table = [['Measure', 'Figure'], ...rows];
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n${cpus()[0].model}, ${availableParallelism()} cores, Node ${execFileSync(NODE, ['--version'])}`);
  for (const row of table.toSpliced(1, 0, rule))
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  for (const line of missed) console.log(line);
  if (missed.length > 0) process.exitCode = 1;
}
