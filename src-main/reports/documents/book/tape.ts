import { behaviourOf, type BookBehaviour, takenFromBook } from '../../../../src-engine/loans/behaviour/book.ts';
import { DEFAULT_BEHAVIOUR, sameBehaviour } from '../../../../src-engine/loans/behaviour/presets.ts';
import type { Loan, LoanRow } from '../../../../src-engine/loans/loan.ts';
import { faultInWords } from '../../../shared/labels/faults.ts';
import { type Column, type Table, table } from '../../../shared/table.ts';
import { allColumns, type AnyEntry, filled, type Naming } from './columns.ts';
import type { BookReportInput } from './input.ts';

/** A tape has no portfolio to take its behaviour from, so one that differs from the usual goes into each row. */
function standalone(loan: Loan, usual: BookBehaviour): Loan {
  return sameBehaviour(behaviourOf(loan, usual), behaviourOf(loan)) ? loan : { ...loan, ...takenFromBook(loan, usual) };
}

/** Loans that have not been valued, in a form that imports again. */
export function termsTable(rows: readonly LoanRow[], behaviour = DEFAULT_BEHAVIOUR): Table {
  const entries = rows.map(({ loan }) => ({ loan: standalone(loan, behaviour), result: undefined }));
  return table('Loans', entries, allColumns(entries));
}

/** A row for each loan, with its terms as they were given and then its results. It imports again to the same values. */
export function tapeTable(
  { book, rows, behaviour = DEFAULT_BEHAVIOUR, keepRejected }: BookReportInput,
  naming?: Naming,
): Table {
  const results = new Map(book.loans.map((result) => [result.row, result]));
  const entries = rows
    .filter(({ row }) => keepRejected === true || results.has(row))
    .map(({ row, loan }): AnyEntry => ({ loan: standalone(loan, behaviour), result: results.get(row) }));
  const reasons = new Map(book.rejected.map((rejection) => [rejection.id, faultInWords(rejection)]));
  const rejected: Column<AnyEntry> = {
    key: 'rejected',
    label: 'Rejected',
    kind: 'text',
    value: ({ loan, result }) => (result === undefined ? reasons.get(loan.id) : undefined),
  };
  return table('Loans', entries, [...allColumns(entries, naming), ...filled([rejected], entries)]);
}
