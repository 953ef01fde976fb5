import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Command } from 'commander';
import type { Book } from '../../../src-engine/pricing/results.ts';
import { byRow } from '../../../src-engine/pricing/totals.ts';
import { tapeContext } from '../../importers/tape/context.ts';
import { anchorMargins, withAnchorNotices, withMargins } from '../../jobs/anchor.ts';
import type { Pool } from '../../jobs/pool.ts';
import type { JobControl } from '../../jobs/task.ts';
import { type RowsRequest, simulateAhead } from '../../jobs/valuation.ts';
import { bookReport, type BookReportInput } from '../../reports/documents/book.ts';
import { illustrativeWarning } from '../../reports/documents/market-notes.ts';
import type { Report } from '../../reports/report.ts';
import { VERSION } from '../../version.ts';
import { readMarket } from './files.ts';
import { loanNotices } from './loan-notices.ts';
import {
  addOutputOptions,
  addSimulationOptions,
  deliverReport,
  type OutputOptions,
  settingsOf,
  type SimulationOptions,
} from './options.ts';
import { reportRejections } from './rejections.ts';
import { addTapeOptions, loadTape, type TapeOptions } from './tape.ts';
import { notice } from './terminal.ts';
import { withPool } from './workers.ts';

export type BookOptions = TapeOptions &
  SimulationOptions &
  OutputOptions & { readonly market: string; readonly anchor?: true };

/** Started while the tape is read. The others follow once there is work for them, which a short tape never has. */
const WORKERS_STARTED_EARLY = 2;

/** A tape of this size takes about as long to read as its rates do to simulate. */
const LONG_TAPE_BYTES = 200_000;

const REMEDIES =
  'For loans that would be prepaid at once, use `market --rate-sheet`, `value --anchor` (with `--set marketPrice=100` ' +
  'for par), or `--set extraMargin=…`.';

/** A tape that cannot be reached is the reader's to report. */
function isLong(path: string): boolean {
  try {
    return statSync(path).size > LONG_TAPE_BYTES;
  } catch {
    return false;
  }
}

/** The argument and options that `value` and `quote` share. */
export function addBookOptions(command: Command): Command {
  command.requiredOption('--market <file>', 'the market, as `loanwright market` writes it');
  return addOutputOptions(addSimulationOptions(addTapeOptions(command)));
}

/** What a command does with a tape. */
export interface BookTask {
  readonly work: (pool: Pool, request: RowsRequest, control: JobControl) => Promise<Book>;
  /** In place of the book's own report. */
  readonly report?: (pool: Pool, input: BookReportInput, control: JobControl) => Promise<Report>;
  readonly rateOptional?: boolean;
}

/** Reads a tape and its market, has `task` make a book of them, and delivers that. */
export async function runBook(path: string, options: BookOptions, task: BookTask): Promise<void> {
  const settings = settingsOf(options);
  const { input, report } = await withPool(options, async (pool, control) => {
    pool.warm('valuation', WORKERS_STARTED_EARLY);
    const market = await readMarket(options.market);
    if (isLong(path)) simulateAhead(pool, { market, settings });
    const context = { ...tapeContext(market), rateOptional: task.rateOptional };
    const { rejected, notices, printedNotices, rows: read } = await loadTape(path, options, context);
    for (const text of notices) notice(text);
    const margins = options.anchor && (await anchorMargins(pool, { market, settings, rows: read }, control));
    const rows = margins ? withMargins(read, margins) : read;
    const made = await task.work(pool, { market, settings, rows }, control);
    const valued = margins ? withAnchorNotices(made, rows, margins) : made;
    for (const text of [...valued.notices, ...loanNotices(valued.loans)]) notice(text);
    if (valued.totals.prepayingAtOnce) notice(REMEDIES);
    const book = {
      ...valued,
      rejected: [...rejected, ...valued.rejected].sort(byRow),
      notices: [...notices, ...valued.notices],
    };
    const run = {
      name: basename(path),
      book,
      rows,
      market,
      settings,
      version: VERSION,
      printedNotices: [...printedNotices, ...valued.notices],
    };
    return { input: run, report: (await task.report?.(pool, run, control)) ?? bookReport(run) };
  });
  await deliverReport(options, report);
  // The table ends with this warning itself.
  const table = (options.format ?? options.out ?? 'table') === 'table';
  if (!table) for (const text of illustrativeWarning(input.market)) notice(text);
  reportRejections(input.book.rejected, options);
}
