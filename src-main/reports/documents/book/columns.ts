import { formatDate } from '../../../../src-engine/dates/calendar.ts';
import { assumedAtImport } from '../../../../src-engine/loans/assumptions.ts';
import { LOAN_FIELD_NAMES, LOAN_FIELDS, type LoanField } from '../../../../src-engine/loans/fields.ts';
import type { Loan } from '../../../../src-engine/loans/loan.ts';
import { completeTerms } from '../../../../src-engine/loans/terms.ts';
import { clauseName } from '../../../shared/labels/clauses.ts';
import { type FigureName, FIGURES } from '../../../shared/labels/figures.ts';
import type { Cell, CellKind, Column } from '../../table.ts';
import type { Entry, Result } from './input.ts';

export type AnyEntry = Entry<Result | undefined>;

const FIELD_KINDS = {
  text: 'text',
  choice: 'text',
  clause: 'text',
  money: 'cents',
  months: 'integer',
  percent: 'percent',
  price: 'price',
  date: 'date',
  flag: 'flag',
} as const satisfies Record<string, CellKind>;

export const FIGURE_NAMES = Object.keys(FIGURES) as readonly FigureName[];

function text(key: string, label: string, value: (entry: AnyEntry) => string | undefined): Column<AnyEntry> {
  return { key, label, kind: 'text', value };
}

export function figureColumn(name: FigureName): Column<AnyEntry> {
  return { key: name, label: FIGURES[name].label, kind: FIGURES[name].unit, value: ({ result }) => result?.[name] };
}

/** The field as the loan states it. Its given balance has a name of its own, since `balance` is a result. */
export function fieldColumn(field: LoanField): Column<AnyEntry> {
  const { label, kind } = LOAN_FIELDS[field];
  const names = field === 'balance' ? { key: 'statedBalance', label: 'Stated balance' } : { key: field, label };
  const value = ({ loan }: AnyEntry): Cell => (kind === 'percent' ? { kind, value: loan[field] } : loan[field]);
  return { ...names, kind: FIELD_KINDS[kind], value };
}

export function maturityOf(loan: Loan): string {
  const stated = loan.payments?.at(-1)?.date ?? loan.maturity;
  return stated ?? formatDate(completeTerms({ ...loan, rate: 0 }).maturity);
}

export function clauseOf({ loan, result }: AnyEntry): string | undefined {
  return loan.prepayment ?? result?.defaults.prepayment;
}

export const MATURITY: Column<AnyEntry> = { ...fieldColumn('maturity'), value: ({ loan }) => maturityOf(loan) };
export const CLAUSE = text('prepayment', 'Clause', (entry) => clauseName(clauseOf(entry) ?? ''));

/** A column of text, with a star where the loan has an assumed value in a field that it `covers`. */
export function starred(column: Column<AnyEntry>, covers: (field: LoanField) => boolean): Column<AnyEntry> {
  const value = (entry: AnyEntry): Cell => {
    const cell = column.value(entry);
    const isAssumed = assumedAtImport(entry.loan).some(({ field }) => covers(field));
    return isAssumed && typeof cell === 'string' ? `${cell} *` : cell;
  };
  return { ...column, value };
}

/** Leaves out the columns that no loan fills. */
export function filled(columns: readonly Column<AnyEntry>[], entries: readonly AnyEntry[]): Column<AnyEntry>[] {
  const isBlank = (cell: Cell): boolean =>
    (typeof cell === 'object' && cell !== null ? cell.value : cell) === undefined;
  return columns.filter(({ value }) => entries.some((entry) => !isBlank(value(entry))));
}

/** Every term and every figure. `statedBalance` is always there: the importer knows an export by it. */
export function allColumns(entries: readonly AnyEntry[]): Column<AnyEntry>[] {
  const always: readonly LoanField[] = ['id', 'principal', 'balance'];
  const terms = LOAN_FIELD_NAMES.flatMap((field) =>
    always.includes(field) ? [fieldColumn(field)] : filled([fieldColumn(field)], entries),
  );
  const others = [
    text('payments', 'Listed payments', ({ loan }) => loan.payments && JSON.stringify(loan.payments)),
    ...FIGURE_NAMES.map(figureColumn),
    text('fairRateNote', 'Note on the fair rate', ({ result }) => result?.fairRateNote),
    text('defaultsUsed', 'Defaults used', ({ result }) => {
      const used = Object.entries(result?.defaults ?? {}).map(([field, value]) => `${field}=${value}`);
      return used.join(' ') || undefined;
    }),
    text('notices', 'Notices', ({ result }) => result?.notices.join(' ') || undefined),
    text('assumed', 'Assumed at import', ({ loan }) => {
      const marks = assumedAtImport(loan).map(({ field, basis }) => `${field}=${basis}`);
      return marks.join(' ') || undefined;
    }),
  ];
  return [...terms, ...filled(others, entries)];
}
