import type { LoanRow } from '../../../src-engine/loans/loan.ts';
import type { Rejection } from '../../../src-engine/loans/rejection.ts';
import { openSource, type Source, toTable } from '../table/read-table.ts';
import type { Table } from '../table/table.ts';
import { checkUnits } from './cells/units.ts';
import { Findings, type Notice, type Question } from './findings.ts';
import { looksLikeJson, readJsonTape } from './json-tape.ts';
import { applyGrades, type Grade } from './loans/grades.ts';
import type { Status } from './loans/statuses.ts';
import type { TapeContext, TapeOptions } from './options.ts';
import { readTableTape, type TapeSheet } from './table-tape.ts';
import { updatedLoan } from './update.ts';

export interface Tape {
  /** Each row is here or in `rejected`, unless there are `questions`: then both are empty. */
  readonly loans: readonly LoanRow[];
  readonly rejected: readonly Rejection[];
  readonly notices: readonly Notice[];
  readonly questions: readonly Question[];
  /** What the loans were read in spite of, each by its usual answer. */
  readonly doubts: readonly Question[];
  readonly grades: readonly Grade[];
  readonly statuses: readonly Status[];
  /** Undefined for JSON. */
  readonly sheet: TapeSheet | undefined;
}

/** A table, or the text of a JSON tape. It can be read again and again with other options. */
export type OpenTape = Table | string;

export async function openTape(source: Source): Promise<OpenTape> {
  const opened = await openSource(source);
  return 'text' in opened && looksLikeJson(opened.text) ? opened.text : toTable(opened);
}

export function readOpenTape(opened: OpenTape, options: TapeOptions, context: TapeContext): Tape {
  checkUnits(options.units);
  const findings = new Findings();
  const { ledger, sheet, statuses } =
    typeof opened === 'string'
      ? { ledger: readJsonTape(opened, options, context, findings), sheet: undefined, statuses: [] }
      : readTableTape(opened, options, context, findings);
  const { rejected } = ledger;
  // A stored loan's rating is already the market's, so it joins only once the file's grades are mapped.
  const grades = applyGrades(ledger.loans, options, context, findings);
  const loans = ledger.loans.map((read) => {
    const stored = context.storedLoan?.(read.loan.id);
    return stored === undefined ? read : { row: read.row, loan: updatedLoan(stored, read.loan) };
  });
  const { notices, questions, doubts } = findings;
  return { loans, rejected, grades, statuses, sheet, notices, questions, doubts };
}

/** Reads CSV, XLSX, JSON or pasted rows. A file that cannot be read at all throws an `InputError`. */
export async function readTape(source: Source, options: TapeOptions, context: TapeContext): Promise<Tape> {
  return readOpenTape(await openTape(source), options, context);
}
