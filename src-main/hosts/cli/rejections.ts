import { quoted } from '../../../src-engine/errors.ts';
import { byKind, type Rejection } from '../../../src-engine/loans/rejection.ts';
import type { OutputOptions } from './options.ts';
import { EXIT, notice } from './terminal.ts';

const MOST_LISTED = 20;

/** Names the rows that were left out, and sets the exit status. A table or CSV does not list them, so then all are named. */
export function reportRejections(rejected: readonly Rejection[], { format, out }: OutputOptions): void {
  if (rejected.length === 0) return;
  const inOutput = format === 'json' || (out !== undefined && !/\.csv$/i.test(out));
  const { errors, ended } = byKind(rejected);
  const listed = [...errors, ...ended].slice(0, inOutput ? MOST_LISTED : undefined);
  for (const { row, id, field, message, kind } of listed) {
    const place = `row ${row} (${quoted(id)}${field === '' || kind !== 'error' ? '' : `, ${field}`})`;
    notice(`${kind === 'error' ? 'Rejected' : 'No longer outstanding:'} ${place}: ${message}`);
  }
  if (listed.length < rejected.length)
    notice(`The output lists ${rejected.length - listed.length} more rows that were left out.`);
  process.exitCode = EXIT.partly;
}
