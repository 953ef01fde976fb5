import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { workbookChunks } from '../../../src-main/reports/writers/workbook.ts';
import { createFormatter } from '../../../src-main/shared/format.ts';
import { grid, table } from '../../../src-main/shared/table.ts';
import { openWorkbook, rowsOf, styleAt } from '../../support/read-exports.ts';

const format = createFormatter('en-US');
const bytesOf = (sheets) => Buffer.concat([...workbookChunks(sheets, format)]);
const list = (one) => ({ name: one.title, tables: [one] });

const PIECES = [
  ...'<>&"\' =\t\r\n\u0000\u0001\u0085\ufffe\uffffé株😀',
  '_x0041_',
  '_x004a_',
  '_x0041',
  '&amp;',
  ']]>',
  '007',
];

test('any text, number, flag and date reads back as it was, from parts that are well formed', async () => {
  const row = fc.tuple(
    fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1 }),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    fc.boolean(),
    fc.integer({ min: -20_000, max: 60_000 }).map((days) => new Date(days * 86_400_000)),
  );
  const headings = ['text', 'precise', 'flag', 'date'].map((kind) => [kind, kind]);
  const property = fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
    const cells = rows.map(([text, number, flag, date]) => [text, number, flag, date.toISOString().slice(0, 10)]);
    const bytes = bytesOf([list(grid('A & <B>', headings, cells))]);
    for (const part of Object.values(unzipSync(bytes))) new SaxesParser({ xmlns: true }).write(strFromU8(part)).close();
    expect(rowsOf((await openWorkbook(bytes)).getWorksheet('A & <B>')).slice(1)).toEqual(rows);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a list’s filter leaves out its total, and a sheet of several tables is laid out as a page', async () => {
  const headings = [
    ['Borrower', 'text'],
    ['Balance', 'money'],
  ];
  const loans = grid(
    'Loans',
    headings,
    [
      ['A'.repeat(40), 1],
      ['B', 2],
    ],
    ['Total', 3],
  );
  const bytes = bytesOf([list(loans), { name: 'Loans', intro: ['Book'], tables: [loans] }]);
  const [first, second] = (await openWorkbook(bytes)).worksheets;

  expect([first.autoFilter.range, first.freezePane]).toEqual(['A1:B3', { rows: 1, columns: 1 }]);
  expect(first.columns[0].width).toBeGreaterThan(40);
  expect(styleAt(first, 0, 0)).toMatchObject({ font: { bold: true }, fill: { pattern: 'solid' } });
  expect(styleAt(first, 3, 1)).toMatchObject({
    numFmt: '#,##0',
    font: { bold: true },
    border: { top: { style: 'thin' } },
  });
  expect([second.name, second.autoFilter, second.view.showGridLines]).toEqual(['Loans 2', undefined, false]);
  expect(rowsOf(second).slice(0, 4)).toEqual([['Book'], [], ['Loans'], ['Borrower', 'Balance']]);
});

test('a long sheet’s bytes come while its rows are still to be made, and one that is too long is refused', () => {
  let made = 0;
  function* rows() {
    for (;;) yield ++made;
  }
  const endless = table('Payments', rows, [
    { key: 'n', label: 'N', kind: 'integer', value: (n) => (n < 50_000 ? n : undefined) },
  ]);
  const madeAtChunk = new Set();
  expect(() => {
    for (const chunk of workbookChunks([list(endless)], format)) if (chunk.length > 0) madeAtChunk.add(made);
  }).toThrow('Payments has more rows than a workbook can hold');
  expect(madeAtChunk.size).toBeGreaterThan(10);
});
