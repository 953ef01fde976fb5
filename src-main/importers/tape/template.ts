import ExcelJS, { type CellValue, type Worksheet } from 'exceljs';
import { CLAUSE_PRESETS } from '../../../src-engine/loans/clauses/kinds.ts';
import { type FieldKind, isListKind } from '../../../src-engine/loans/field-types.ts';
import { LOAN_FIELD_NAMES, LOAN_FIELDS, type LoanField } from '../../../src-engine/loans/fields.ts';
import { LIST_EXAMPLES } from '../../shared/parse/dated-lists.ts';
import { columnLetters } from '../table/table.ts';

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

const EXAMPLE: Partial<Record<LoanField, CellValue>> = {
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

const ROWS_WITH_LISTS = 10_000;

/** The library's declarations leave this out. Its way cell by cell writes ranges that overlap. */
type WithRanges = Worksheet & { dataValidations: { add(range: string, rule: object): void } };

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

function styleHeader(sheet: Worksheet): void {
  sheet.views = [{ state: 'frozen', xSplit: 1, ySplit: 1 }];
  sheet.getRow(1).eachCell((cell) => {
    cell.font = { name: 'Calibri', size: 11, bold: true, color: { argb: 'FFFFFFFF' } };
    cell.fill = { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FF16324F' } };
  });
}

function addLoans(sheet: Worksheet): void {
  sheet.columns = LOAN_FIELD_NAMES.map((field) => ({
    key: field,
    header: headerOf(field),
    width: field === 'borrower' ? 30 : Math.max(14, headerOf(field).length + 3),
    style: { numFmt: NUMBER_FORMATS[LOAN_FIELDS[field].kind] },
  }));
  sheet.addRow(EXAMPLE);
  LOAN_FIELD_NAMES.forEach((field, index) => {
    sheet.getCell(1, index + 1).note = noteOn(field);
    if (choicesOf(field).length === 0) return;
    const column = columnLetters(index);
    const list = { type: 'list', allowBlank: true, formulae: [`"${choicesOf(field).join(',')}"`] };
    (sheet as WithRanges).dataValidations.add(`${column}2:${column}${ROWS_WITH_LISTS}`, list);
  });
  styleHeader(sheet);
}

function addNotes(sheet: Worksheet): void {
  const style = { alignment: { wrapText: true, vertical: 'top' } } as const;
  sheet.columns = [
    { header: 'Column', width: 30, style },
    { header: 'Needed', width: 34, style },
    { header: 'What it holds', width: 110, style },
  ];
  sheet.addRows(LOAN_FIELD_NAMES.map((field) => [headerOf(field), NEEDED[field] ?? 'No', noteOn(field)]));
  styleHeader(sheet);
}

/** A workbook to fill in: a column for each of a loan's fields, with a note on each and an example row. */
export async function templateWorkbook(): Promise<Uint8Array<ArrayBuffer>> {
  const workbook = new ExcelJS.Workbook();
  workbook.creator = workbook.lastModifiedBy = 'Loanwright';
  addLoans(workbook.addWorksheet('Loans'));
  addNotes(workbook.addWorksheet('Notes'));
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
