import type { BookBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
import type { LoanRow } from '../../../src-engine/loans/loan.ts';
import { readLogo } from '../../importers/logo/read-logo.ts';
import { bookReport, type BookReportInput } from '../../reports/documents/book.ts';
import { termsTable } from '../../reports/documents/book/tape.ts';
import { type LoanScheduleInput, loanScheduleReport } from '../../reports/documents/loan-schedule.ts';
import { type PayoffLetterInput, payoffLetterReport } from '../../reports/documents/payoff-letter.ts';
import { plainReport } from '../../reports/documents/plain.ts';
import { termSheetReport } from '../../reports/documents/term-sheet.ts';
import type { TermSheetInput } from '../../reports/documents/term-sheet/input.ts';
import type { FileChoice } from '../../reports/output.ts';
import { bytesOf } from '../../reports/writers/data-url.ts';
import { exported, type ExportedFile } from '../exported-file.ts';
import type { TaskContext } from '../task.ts';

export function book(input: BookReportInput & FileChoice, context: TaskContext): Promise<ExportedFile> {
  return exported({ ...bookReport(input), csvLocale: input.csvLocale }, input.format, context);
}

/** The CSV of loans without results. */
export function tape(
  { rows, behaviour, csvLocale }: { rows: readonly LoanRow[]; behaviour: BookBehaviour; csvLocale?: string },
  context: TaskContext,
): Promise<ExportedFile> {
  const report = plainReport({ title: 'Loans', json: rows, tables: [termsTable(rows, behaviour)] });
  return exported({ ...report, csvLocale }, 'csv', context);
}

/** Checks a file that comes as a data URL. The type that the URL claims does not count. */
export function logo(url: string): Promise<string> {
  return readLogo(bytesOf(url));
}

export function payoffLetter(input: PayoffLetterInput, context: TaskContext): Promise<ExportedFile> {
  return exported(payoffLetterReport(input), 'pdf', context);
}

export function schedule(input: LoanScheduleInput & FileChoice, context: TaskContext): Promise<ExportedFile> {
  return exported({ ...loanScheduleReport(input), csvLocale: input.csvLocale }, input.format, context);
}

export function termSheet(input: TermSheetInput, context: TaskContext): Promise<ExportedFile> {
  return exported(termSheetReport(input), 'pdf', context);
}
