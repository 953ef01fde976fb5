import { basename } from 'node:path';
import type { Command } from 'commander';
import { tapeContext } from '../../../importers/tape/context.ts';
import { scheduleReport } from '../../../reports/documents/schedule.ts';
import { readMarket } from '../files.ts';
import { loanNotices } from '../loan-notices.ts';
import { addOutputOptions, deliverReport, type OutputOptions } from '../options.ts';
import { reportRejections } from '../rejections.ts';
import { addTapeOptions, loadTape, type TapeOptions } from '../tape.ts';
import { notice } from '../terminal.ts';

export function define(command: Command): void {
  addOutputOptions(addTapeOptions(command))
    .description('List the payments of each loan of a tape')
    .option('--market <file>', 'the market whose forward rates project the resets')
    .action(async (path: string, options: TapeOptions & OutputOptions & { readonly market?: string }) => {
      const market = options.market === undefined ? undefined : await readMarket(options.market);
      const { rows, rejected, notices } = await loadTape(path, options, { ...tapeContext(market), ratings: undefined });
      for (const text of notices) notice(text);
      const report = scheduleReport({ name: basename(path), rows, rejected, market });
      for (const text of loanNotices(report.noted)) notice(text);
      await deliverReport(options, report);
      reportRejections(report.rejected, options);
    });
}
