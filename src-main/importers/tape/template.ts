import { CLAUSE_PRESETS } from '../../../src-engine/loans/clauses/kinds.ts';
import { type FieldKind, isListKind } from '../../../src-engine/loans/field-types.ts';
import { LOAN_FIELD_NAMES, LOAN_FIELDS, type LoanField } from '../../../src-engine/loans/fields.ts';
import { xlsxChunks } from '../../reports/writers/xlsx/package.ts';
import type { Style } from '../../reports/writers/xlsx/styles.ts';
import type { SheetCell, Worksheet } from '../../reports/writers/xlsx/worksheet.ts';
import { LIST_EXAMPLES } from '../../shared/parse/dated-lists.ts';

/** Text formats keep Excel from dropping the zeros of 007 and from making a date of 3-2-1. */
const NUMBER_FORMATS: Readonly<Record<FieldKind, string>> = {
  text: '@',
  choice: '@',
  clause: '@',
  flag: '@',
  money: '#,##0.00',
  percent: '0.000%',
  price: '0.00',
  date: 'yyyy-mm-dd',
  months: '0',
  datedRates: '@',
  datedAmounts: '@',
};

const EXAMPLE: Partial<Record<LoanField, SheetCell['value']>> = {
  id: 'EXAMPLE-1',
  borrower: 'Example: type over this row',
  principal: 1_250_000,
  rate: 0.0625,
  start: new Date('2025-03-15'),
  termMonths: 120,
  frequency: 'monthly',
  amortization: 'annuity',
  amortizationMonths: 300,
  dayCount: '30/360',
  prepayment: '5-4-3-2-1',
  rating: 'BBB',
};

const NEEDED: Partial<Record<LoanField, string>> = {
  principal: 'Yes',
  rate: 'Yes, unless it has an index',
  spread: 'With an index',
  start: 'This or the first payment',
  firstPayment: 'This or the start',
  maturity: 'This or the term',
  termMonths: 'This or the maturity',
  rating: 'Here, or one for all loans on import',
};

const HEADER: Style = { look: 'header', numberFormat: 'General' };
const WRAPPED: Style = { look: 'wrapped', numberFormat: 'General' };

function headerOf(field: LoanField): string {
  const { label, kind } = LOAN_FIELDS[field];
  return kind === 'months' ? `${label} (months)` : label;
}

function choicesOf(field: LoanField): readonly string[] {
  const { kind, choices = [] } = LOAN_FIELDS[field];
  return kind === 'flag' ? ['yes', 'no'] : choices;
}

function noteOn(field: LoanField): string {
  const names = field === 'prepayment' ? CLAUSE_PRESETS.map(({ name }) => name) : choicesOf(field);
  const { help, kind } = LOAN_FIELDS[field];
  if (isListKind(kind)) return `${help} Write them as in ${LIST_EXAMPLES[kind]}.`;
  return names.length > 0 ? `${help} You can write: ${names.join(', ')}.` : help;
}

function styleOf(field: LoanField): Style {
  return { look: 'plain', numberFormat: NUMBER_FORMATS[LOAN_FIELDS[field].kind] };
}

function loansSheet(): Worksheet {
  const columns = LOAN_FIELD_NAMES.map((field) => ({
    width: field === 'borrower' ? 30 : Math.max(14, headerOf(field).length + 3),
    style: styleOf(field),
    note: noteOn(field),
    choices: choicesOf(field),
  }));
  const headers = LOAN_FIELD_NAMES.map((field) => ({ value: headerOf(field), style: HEADER }));
  const example = LOAN_FIELD_NAMES.map((field) => {
    const value = EXAMPLE[field];
    return value === undefined ? undefined : { value, style: styleOf(field) };
  });
  return { name: 'Loans', view: 'frozen', columns, rows: [headers, example] };
}

function notesSheet(): Worksheet {
  const notes = LOAN_FIELD_NAMES.map((field) => [headerOf(field), NEEDED[field] ?? 'No', noteOn(field)]);
  return {
    name: 'Notes',
    view: 'frozen',
    columns: [30, 34, 110].map((width) => ({ width, style: WRAPPED })),
    rows: [['Column', 'Needed', 'What it holds'], ...notes].map((row, index) =>
      row.map((value) => ({ value, style: index === 0 ? HEADER : WRAPPED })),
    ),
  };
}

/** A workbook to fill in: a column for each of a loan's fields, with a note on each and an example row. */
export function templateWorkbook(): Uint8Array<ArrayBuffer> {
  return new Uint8Array(Buffer.concat([...xlsxChunks([loansSheet(), notesSheet()])]));
}
