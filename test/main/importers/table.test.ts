import { randomBytes } from 'node:crypto';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../src-main/importers/table/limits.ts';
import { readTable } from '../../../src-main/importers/table/read-table.ts';
import { cellText } from '../../../src-main/shared/parse/cell.ts';
import { workbook } from '../../support/tapes.ts';

async function cells(source) {
  const { sheets } = await readTable(typeof source === 'string' ? Buffer.from(source) : source);
  return sheets[0].rows.map((row) => row.cells.map(cellText));
}

const ROWS = [
  ['Name', 'Betrag'],
  ['Müller “Süd” Œuvre', '1 €'],
];
const TEXT = ROWS.map((row) => row.join(';')).join('\r\n');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', iconv.encode(TEXT, 'utf8', { addBOM: true })],
  ['UTF-16 with a mark', iconv.encode(TEXT, 'utf16le', { addBOM: true })],
  ['big-endian UTF-16 without a mark', iconv.encode(TEXT, 'utf16be')],
  ['Windows-1252', iconv.encode(TEXT, 'windows-1252')],
])('%s gives the same letters', async (_, bytes) => expect(await cells(bytes)).toEqual(ROWS));

test('a file joined from UTF-8 and Windows-1252 keeps the accents of both', async () => {
  const bytes = Buffer.concat([Buffer.from('Zoë,1\n'), iconv.encode('René,“Gruß”', 'windows-1252')]);
  expect(await cells(bytes)).toEqual([
    ['Zoë', '1'],
    ['René', '“Gruß”'],
  ]);
});

test.each([',', ';', '\t', '|'].flatMap((delimiter) => ['\n', '\r\n', '\r'].map((end) => [delimiter, end])))(
  'cells parted by %j on lines that end in %j are found, although names and amounts hold commas',
  async (delimiter, end) => {
    const rows = [
      ['id', 'name', 'amount'],
      ['1', 'Smith, J', '1,250,000.50'],
      ['2', 'Jones, K', '2,000'],
    ];
    const quote = (cell) => (cell.includes(delimiter) ? `"${cell}"` : cell);
    expect(await cells(rows.map((row) => row.map(quote).join(delimiter)).join(end))).toEqual(rows);
  },
);

test.each([
  ['quoted line breaks and doubled quotation marks', '"a\nb","say ""hi"""', ['a\nb', 'say "hi"']],
  ['an inch mark', '6" pipe,2', ['6" pipe', '2']],
  ['padding', ' a , "b" ', ['a', 'b']],
  ['Excel’s sep= line', 'sep=;\na,b;c', ['a,b', 'c']],
  ['a formula that keeps zeros', '="007",1', ['007', '1']],
  [
    'a mainframe’s zero bytes and Control-Z',
    'loan number,\0\0,original amount\x1a',
    ['loan number', '', 'original amount'],
  ],
  ['lines that Excel saved as one quoted cell each', '"a;1,5"\n"b;2,5"', ['a', '1,5']],
])('text with %s reads as it is meant', async (_, text, first) => expect((await cells(text))[0]).toEqual(first));

test('rows keep the numbers that a spreadsheet shows, whatever blank rows lie between', async () => {
  const { sheets } = await readTable('a,b\n\n,\nc,d');
  expect(sheets[0].rows.map(({ row }) => row)).toEqual([1, 4]);
});

test('a workbook gives stored results, real dates, percentages, padded ids and merged cells', async () => {
  const rows = [[null, new Date('2024-03-05T13:30Z'), 0.0525, 7, null, 'BBB'], ['second']];
  const bytes = await workbook(
    { Loans: rows },
    {
      cells: {
        '0,0': { formula: '1+1', formulaResult: 2 },
        '0,2': { style: { numFmt: '0.00%' } },
        '0,3': { style: { numFmt: '000' } },
        '0,4': { formula: 'A1' },
      },
      merges: [{ startRow: 0, endRow: 1, startCol: 5, endCol: 5 }],
    },
  );
  expect(await cells(bytes)).toEqual([
    ['2', '2024-03-05', '5.25%', '007', '#FORMULA WITHOUT A VALUE', 'BBB'],
    ['second', '', '', '', '', 'BBB'],
  ]);
});

test('a workbook that counts days from 1904 has the same dates', async () => {
  const bytes = await workbook(
    { Loans: [[43_894]] },
    { dateSystem: '1904', cells: { '0,0': { style: { numFmt: 'dd/mm/yyyy' } } } },
  );
  expect(await cells(bytes)).toEqual([['2024-03-05']]);
});

test.each([
  ['an old Excel file', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls\).*Save As/],
  ['a web page named .xls', '<html><table>', /web page.*Save As/],
  ['a PDF', '%PDF-1.7', /This is a PDF/],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d494844520000010200000304080600', 'hex'), /not a table/],
  ['a ZIP of something else', zipSync({ 'tape.csv': strToU8('a,b') }), /Unpack it/],
  ['an empty file', ' \n,,\n', /The file is empty/],
  ['an open quotation mark', 'a,b\n"c,d\ne,f', /Row 2 opens a quotation mark/],
])('%s is refused for what it is', (_, source, message) => expect(cells(source)).rejects.toThrow(message));

test('a workbook that was cut short is called damaged', async () => {
  const bytes = await workbook({ Loans: [[1]] });
  await expect(cells(bytes.subarray(0, -200))).rejects.toThrow(/damaged or incomplete/);
});

test('the limits allow 250,000 rows and 200 MB, and more than the limits is refused by name', async () => {
  expect(LIMITS.fileBytes).toBeGreaterThanOrEqual(200 * 2 ** 20);
  expect((await readTable('1,2\n'.repeat(250_001))).sheets[0].rows).toHaveLength(250_001);
  await expect(readTable('1,2\n'.repeat(LIMITS.rows + 1000))).rejects.toThrow(/limit of 500,000 rows/);
  await expect(readTable(new Uint8Array(LIMITS.fileBytes + 1))).rejects.toThrow(/251 MB, and the limit is 250 MB/);
});

test('a small workbook that would unpack to a gigabyte is refused by its directory alone', async () => {
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': randomBytes(2 ** 20) }));
  const UNPACKED_SIZE = 24;
  bytes.writeUInt32LE(1e9, bytes.lastIndexOf('PK\x01\x02') + UNPACKED_SIZE);
  await expect(readTable(bytes)).rejects.toThrow(/unpacks to more than the limit of 500 MB/);
});
