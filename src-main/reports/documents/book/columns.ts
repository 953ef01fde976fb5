import { assumedAtImport } from '../../../../src-engine/loans/assumptions.ts';
import { LOAN_FIELD_NAMES, LOAN_FIELDS, type LoanField } from '../../../../src-engine/loans/fields.ts';
import { CELL_KINDS, fieldCell, figureColumn } from '../../../shared/book/columns.ts';
import { fieldLabel } from '../../../shared/labels/faults.ts';
import { type FigureName, FIGURES } from '../../../shared/labels/figures.ts';
import type { Cell, Column } from '../../../shared/table.ts';
import type { Entry, Result } from './input.ts';

export type AnyEntry = Entry<Result | undefined>;

export const FIGURE_NAMES = Object.keys(FIGURES) as readonly FigureName[];

function text(key: string, label: string, value: (entry: AnyEntry) => string | undefined): Column<AnyEntry> {
  return { key, label, kind: 'text', value };
}

/** The field as the loan states it. Its given balance has a name of its own, since `balance` is a result. */
export function fieldColumn(field: LoanField): Column<AnyEntry> {
  const { label, kind } = LOAN_FIELDS[field];
  const names = field === 'balance' ? { key: 'statedBalance', label: 'Stated balance' } : { key: field, label };
  const value = ({ loan }: AnyEntry): Cell => {
    const cell = fieldCell(field, loan[field]);
    return kind === 'percent' ? { kind, value: cell } : cell;
  };
  return { ...names, kind: CELL_KINDS[kind], value };
}

/** The rate in force, which for a loan whose rate can change is the run's to find. */
export const RATE_COLUMN: Column<AnyEntry> = {
  ...fieldColumn('rate'),
  value: ({ loan, result }) => result?.currentRate ?? loan.rate,
};

/** Leaves out the columns that no loan fills. */
export function filled<Row>(columns: readonly Column<Row>[], entries: readonly Row[]): Column<Row>[] {
  const isBlank = (cell: Cell): boolean =>
    (typeof cell === 'object' && cell !== null ? cell.value : cell) === undefined;
  return columns.filter(({ value }) => entries.some((entry) => !isBlank(value(entry))));
}

/** How a cell lists the defaults that a loan took: by the fields' names in a CSV file, and by their labels in a workbook. */
export type Naming = 'names' | 'labels';

function defaultsCell(defaults: Result['defaults'] | undefined, naming: Naming): string {
  const used = Object.entries(defaults ?? {});
  return naming === 'names'
    ? used.map(([field, value]) => `${field}=${value}`).join(' ')
    : used.map(([field, value]) => `${fieldLabel(field)}: ${value}`).join('; ');
}

/** Every term and every figure. `statedBalance` is always there: the importer knows an export by it. */
export function allColumns(entries: readonly AnyEntry[], naming: Naming = 'names'): Column<AnyEntry>[] {
  const always: readonly LoanField[] = ['id', 'principal', 'balance'];
  const terms = LOAN_FIELD_NAMES.flatMap((field) =>
    always.includes(field) ? [fieldColumn(field)] : filled([fieldColumn(field)], entries),
  );
  const others = [
    text('payments', 'Listed payments', ({ loan }) => loan.payments && JSON.stringify(loan.payments)),
    ...FIGURE_NAMES.map(figureColumn),
    text('fairRateNote', 'Note on the fair rate', ({ result }) => result?.fairRateNote),
    text('defaultsUsed', 'Defaults used', ({ result }) => defaultsCell(result?.defaults, naming) || undefined),
    text('notices', 'Notices', ({ result }) => result?.notices.join(' ') || undefined),
    text('assumed', 'Assumed at import', ({ loan }) => {
      const marks = assumedAtImport(loan).map(({ field, basis }) => `${field}=${basis}`);
      return marks.join(' ') || undefined;
    }),
  ];
  return [...terms, ...filled(others, entries)];
}
