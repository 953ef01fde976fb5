import type { BookBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
import type { LoanRow } from '../../../src-engine/loans/loan.ts';
import { bookReport, type BookReportInput } from '../../reports/documents/book.ts';
import { termsTable } from '../../reports/documents/book/tape.ts';
import { plainReport } from '../../reports/documents/plain.ts';
import { termSheetReport } from '../../reports/documents/term-sheet.ts';
import type { TermSheetInput } from '../../reports/documents/term-sheet/input.ts';
import type { FileFormat } from '../../reports/output.ts';
import { exported, type ExportedFile } from '../exported-file.ts';
import type { TaskContext } from '../task.ts';

export function book(input: BookReportInput & { format: FileFormat }, context: TaskContext): Promise<ExportedFile> {
  return exported(bookReport(input), input.format, context);
}

/** The CSV of loans without results. */
export function tape(
  { rows, behaviour }: { rows: readonly LoanRow[]; behaviour: BookBehaviour },
  context: TaskContext,
): Promise<ExportedFile> {
  return exported(plainReport({ title: 'Loans', json: rows, tables: [termsTable(rows, behaviour)] }), 'csv', context);
}

export function termSheet(input: TermSheetInput, context: TaskContext): Promise<ExportedFile> {
  return exported(termSheetReport(input), 'pdf', context);
}
