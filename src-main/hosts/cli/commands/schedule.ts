import { basename } from 'node:path';
import type { Command } from 'commander';
import { scheduleReport } from '../../../reports/documents/schedule.ts';
import { loanNotices } from '../loan-notices.ts';
import { addOutputOptions, deliverReport, type OutputOptions } from '../options.ts';
import { reportRejections } from '../rejections.ts';
import { addTapeOptions, loadTape, type TapeOptions } from '../tape.ts';
import { notice } from '../terminal.ts';

export function define(command: Command): void {
  addOutputOptions(addTapeOptions(command))
    .description('List the payments of each loan of a tape')
    .action(async (path: string, options: TapeOptions & OutputOptions) => {
      const { rows, rejected, notices } = await loadTape(path, options);
      for (const text of notices) notice(text);
      const report = scheduleReport({ name: basename(path), rows, rejected });
      for (const text of loanNotices(report.noted)) notice(text);
      await deliverReport(options, report);
      reportRejections(report.rejected, options);
    });
}
