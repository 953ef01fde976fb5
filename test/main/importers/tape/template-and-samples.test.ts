import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { LOAN_FIELD_NAMES, LOAN_FIELDS } from '../../../../src-engine/loans/fields.ts';
import { resolveLoan } from '../../../../src-engine/loans/resolve.ts';
import { readTable } from '../../../../src-main/importers/table/read-table.ts';
import { templateWorkbook } from '../../../../src-main/importers/tape/template.ts';
import { openWorkbook } from '../../../support/read-exports.ts';
import { read } from '../../../support/tapes.ts';

/** What a column holds, by its field or else by the field's kind. */
const CELLS = {
  text: 'a',
  money: '500',
  percent: '5%',
  price: '99',
  date: '2020-01-15',
  months: '12',
  flag: 'yes',
  clause: 'open',
  datedRates: '2022-01-15: 6%',
  datedAmounts: '2020-06-15: 100',
  currency: 'USD',
  index: 'PRIME',
  frequency: 'monthly',
  amortization: 'annuity',
  instalmentRule: 'level',
  compounding: 'semiannual',
  dayCount: '30/360',
  behaviour: 'optimal',
  turnoverPays: 'any',
};

describe('what comes with the product', () => {
  test('every column of the template is read as its own field, and its example as a loan', async () => {
    const template = templateWorkbook();
    expect((await read(template)).loans).toMatchObject([{ principal: 1_250_000, rate: 0.0625, termMonths: 120 }]);
    const headers = (await readTable(template)).sheets[0].rows[0].cells;
    const row = LOAN_FIELD_NAMES.map((field) => CELLS[field] ?? CELLS[LOAN_FIELDS[field].kind]);
    const { sheet } = await read([headers.join('|'), row.join('|')]);
    expect(sheet.columns.flatMap(({ roles }) => roles)).toEqual(LOAN_FIELD_NAMES);
  });

  test('the template explains each header, offers choices, and keeps an id that is yet to be typed as text', async () => {
    const template = templateWorkbook();
    const [loans, notes] = (await openWorkbook(template)).worksheets;
    LOAN_FIELD_NAMES.forEach((field, at) => {
      expect(loans.cells.get(`0,${at}`).comment.text).toContain(LOAN_FIELDS[field].help);
      expect(notes.rows[at + 1][2]).toContain(LOAN_FIELDS[field].help);
    });
    const lists = loans.dataValidations.map(({ values }) => values);
    expect(lists).toEqual(expect.arrayContaining([['yes', 'no'], LOAN_FIELDS.frequency.choices]));

    const parts = unzipSync(template);
    const [, style] = /<col min="1" [^>]*style="(\d+)"/.exec(strFromU8(parts['xl/worksheets/sheet1.xml']));
    const formats = strFromU8(parts['xl/styles.xml'])
      .split('<cellXfs')[1]
      .match(/numFmtId="\d+"/g);
    // 49 is Excel's number for the text format.
    expect([LOAN_FIELD_NAMES[0], formats[style]]).toEqual(['id', 'numFmtId="49"']);
  });

  test.each([
    ['commercial-loans.csv', 10],
    ['darlehen.csv', 4],
    ['floating-loans.csv', 5],
  ])('samples/%s reads without a question or a rejection', async (name, count) => {
    const { loans, reasons } = await read(readFileSync(new URL(`../../../../samples/${name}`, import.meta.url)));
    expect([loans.map((loan) => resolveLoan(loan)).length, reasons]).toEqual([count, []]);
  });
});
