import { InputError } from '../../../../src-engine/errors.ts';
import { LOAN_FIELD_NAMES, LOAN_FIELDS, type LoanField } from '../../../../src-engine/loans/fields.ts';
import { type Cell, cellText } from '../../../shared/parse/cell.ts';
import type { Role } from '../roles.ts';
import type { Column } from './columns.ts';

const STATED_BALANCE = /^stated ?balance$/i;

const unspaced = (header: string): string => header.toLowerCase().replaceAll(' ', '');

/**
 * Our own exports set results beside the terms. There `balance` is a result and `statedBalance` the loan's own field,
 * so their columns are matched by name alone, whatever its case and spaces. Undefined for any other file.
 */
export function exportColumns(columns: readonly Column[]): Map<Role, Column> | undefined {
  if (!columns.some(({ label }) => STATED_BALANCE.test(label))) return undefined;
  const names = (field: LoanField, label: string): boolean =>
    field === 'balance'
      ? STATED_BALANCE.test(label)
      : [field, LOAN_FIELDS[field].label, LOAN_FIELDS[field].formerLabel].some(
          (name) => name !== undefined && unspaced(name) === unspaced(label),
        );
  return new Map(
    LOAN_FIELD_NAMES.flatMap((field) => {
      const column = columns.find(({ label }) => names(field, label));
      return column ? [[field, column] as const] : [];
    }),
  );
}

/** Whether these are the headers of our own CSV. A workbook has labels instead, and shows amounts with their thousands. */
export function isExportedCsv(columns: readonly Column[]): boolean {
  return columns.some(({ label }) => label === 'statedBalance');
}

/** A CSV export puts an apostrophe before text that a spreadsheet would take for a formula. */
export function exportedText(cell: Cell, isCsv: boolean): string {
  return isCsv ? cellText(cell).replace(/^'(?='*[=+\-@\t\r])/, '') : cellText(cell);
}

/** The payments of a loan that lists its own, which an export holds as JSON in one cell. */
export function exportedPayments(cell: Cell): unknown {
  try {
    return JSON.parse(cellText(cell));
  } catch {
    throw new InputError('The listed payments are not valid JSON.', 'payments');
  }
}

/** The fields that an export marks as assumed, each written as in `rating=filled`. The loan's schema checks them. */
export function exportedAssumptions(cell: Cell): unknown {
  const marks = cellText(cell).split(/\s+/).filter(Boolean);
  return marks.length === 0 ? undefined : Object.fromEntries(marks.map((mark) => mark.split('=') as [string, string]));
}
