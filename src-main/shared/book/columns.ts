import type { FieldKind } from '../../../src-engine/loans/field-types.ts';
import { LOAN_FIELDS, type LoanField } from '../../../src-engine/loans/fields.ts';
import type { FieldValue } from '../../../src-engine/loans/loan.ts';
import { clauseName } from '../labels/clauses.ts';
import { type FigureName, FIGURES } from '../labels/figures.ts';
import { RATE_TYPE_NAMES } from '../labels/rates.ts';
import { datedListCell } from '../parse/dated-lists.ts';
import type { CellKind, Column, Value } from '../table.ts';
import { type BookLine, rateOf, type TermLine } from './lines.ts';

/** A column of the table of loans. */
export interface LoanColumn extends Column<BookLine> {
  readonly key: LoanField | FigureName;
  readonly help?: string;
  /** It comes from a run, and not from the loan's terms. */
  readonly ofRun?: boolean;
}

/** The kind of cell that holds each kind of field. */
export const CELL_KINDS: Readonly<Record<FieldKind, CellKind>> = {
  text: 'text',
  choice: 'text',
  clause: 'text',
  money: 'cents',
  months: 'integer',
  percent: 'percent',
  price: 'price',
  date: 'date',
  flag: 'flag',
  datedRates: 'text',
  datedAmounts: 'text',
};

/** A field's value as a cell. A list is written so that it imports again. */
export function fieldCell(field: LoanField, value: FieldValue | undefined): Value {
  return Array.isArray(value) ? datedListCell(value, LOAN_FIELDS[field].kind) : value;
}

export function figureColumn(name: FigureName): LoanColumn & Column<Pick<BookLine, 'result'>> {
  const { label, unit, help } = FIGURES[name];
  return {
    key: name,
    label,
    help,
    kind: unit,
    ofRun: true,
    value: ({ result }: Pick<BookLine, 'result'>) => result?.[name],
  };
}

export function termColumn(field: Exclude<LoanField & keyof TermLine, 'behaviour'>): LoanColumn {
  const { label, kind } = LOAN_FIELDS[field];
  return { key: field, label, kind: CELL_KINDS[kind], value: ({ terms }) => terms[field] };
}

/** The columns that differ from their plain field or figure. */
export const LOAN_COLUMNS = {
  principal: { ...termColumn('principal'), kind: 'money', help: LOAN_FIELDS.principal.help },
  rate: { ...termColumn('rate'), help: 'The annual interest rate that is in force.', value: rateOf },
  index: {
    ...termColumn('index'),
    help: 'What the rate resets to. It is empty for a fixed rate.',
    value: ({ terms: { index, rateType } }) => (rateType === 'stepped' ? RATE_TYPE_NAMES.stepped : index),
  },
  prepayment: {
    ...termColumn('prepayment'),
    label: 'Clause',
    help: LOAN_FIELDS.prepayment.help,
    value: ({ terms: { prepayment } }) => prepayment && clauseName(prepayment),
  },
  duration: { ...figureColumn('duration'), help: `In years. ${FIGURES.duration.help}` },
} as const satisfies Record<string, LoanColumn>;

const TERMS: readonly LoanColumn[] = [termColumn('maturity'), LOAN_COLUMNS.prepayment, termColumn('rating')];

/** Until a run has valued something, the loan amount stands in for the balance, and there are no results to show. */
export function loanColumns(lines: readonly BookLine[]): LoanColumn[] {
  const names = [termColumn('id'), ...(lines.some(({ terms }) => terms.borrower) ? [termColumn('borrower')] : [])];
  const indexed = lines.some(({ terms }) => terms.index !== undefined) ? [termColumn('spread')] : [];
  const anchored = lines.some(({ terms }) => terms.extraMargin !== undefined) ? [termColumn('extraMargin')] : [];
  const terms = [
    LOAN_COLUMNS.rate,
    ...(lines.some(({ terms: { rateType } }) => rateType) ? [LOAN_COLUMNS.index] : []),
    ...indexed,
    ...TERMS,
    ...anchored,
  ];
  if (!lines.some(({ result }) => result)) return [...names, LOAN_COLUMNS.principal, ...terms];
  const isQuoted = lines.some(({ result }) => result?.fairRate !== undefined);
  const hasReturns = lines.some(({ result }) => result?.returnOnCapital !== undefined);
  return [
    ...names,
    figureColumn('balance'),
    ...(lines.some(({ result }) => result?.undrawn) ? [figureColumn('undrawn')] : []),
    ...terms,
    ...(isQuoted ? [figureColumn('fairRateWithoutOption'), figureColumn('fairRate')] : []),
    ...(isQuoted && indexed.length > 0 ? [figureColumn('fairSpread')] : []),
    ...(hasReturns ? [figureColumn('returnOnCapital')] : []),
    figureColumn('value'),
    figureColumn('accruedInterest'),
    figureColumn('price'),
    figureColumn('optionValue'),
    LOAN_COLUMNS.duration,
  ];
}
