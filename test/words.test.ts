import { expect, test } from 'vitest';
import { BANNED } from './support/banned-words.ts';
import { mixedBook } from './support/books.ts';
import { withPortfolio } from './support/portfolio.ts';
import { openWorkbook, pdfPages, rowsOf } from './support/read-exports.ts';
import { sourceTexts } from './support/source-text.ts';

/** Where such a word is right, by the end of the file's path. */
const ALLOWED: [file: string, text: RegExp][] = [
  // Stopping a job or closing a dialog.
  ['.svelte', /^Cancel$/],
  ['lib/api.ts', /^Cancelled\.$/],
  ['Workbench.svelte', /^Cancelled\.$/],
  ['TapePreview.svelte', /^The reading was cancelled/],
  ['serve-tasks.ts', /^The task was cancelled/],
  // A loan that was never drawn.
  ['parse/statuses.ts', /canc/i],
  ['tape/roles.ts', /repaid, cancelled or in default/],
  ['loans/exclusions.ts', /^has been cancelled$/],
  // What files may say: earlier labels, lists of headers, indices, and a field's own name.
  ['fields.ts', /^(?:Amount lent|Cancel on any day|Barrier|Turnover)$|^[a-z][a-z ,/?]+$/],
  ['header-names.ts', /^[a-z ,/?]+$/],
  ['parse/clauses.ts', /\(\?:/],
  ['importers/payments.ts', /\(\?:/],
  ['index-names.ts', /^LIBOR$/],
  ['rate-formula.ts', /^LIBOR$/],
  ['fair-coupons.ts', /^cancellation must/],
];

const isIdentifier = (text: string): boolean => /^[a-z]\w*$/.test(text);

test('no text in the window, the reports or the command line has a banned word', () => {
  const texts = ['src-engine', 'src-main', 'src-renderer'].flatMap(sourceTexts);
  expect(texts.map(({ text }) => text)).toEqual(expect.arrayContaining(['Prepayment option cost', 'Show older runs']));
  const found = texts
    .filter(({ text }) => BANNED.test(text) && !isIdentifier(text))
    .filter(({ file, text }) => !ALLOWED.some(([end, allowed]) => file.endsWith(end) && allowed.test(text)));
  expect(found).toEqual([]);
});

test('no field’s name in files reaches a portfolio’s PDF or workbook as a banned word', async () => {
  const [first, second, ...others] = mixedBook(6);
  const book = await withPortfolio([
    { ...first, barrier: 0.02, cpr: 0.05, anyDay: true },
    { ...second, prepayment: 'none' },
    ...others,
  ]);
  const { id } = await book.value();
  await book.job(`/runs/${id}/risk`);
  const file = (format) => book.file(`/runs/${id}`, { format, locale: 'en-US' });
  const { worksheets } = await openWorkbook(await file('xlsx'));
  const cells = worksheets.flatMap((sheet) => [sheet.name, ...rowsOf(sheet).flat()]);
  for (const texts of [await pdfPages(await file('pdf')), cells.map(String)]) {
    expect(texts.join(' ')).toContain('Prepayment option cost');
    expect(texts.filter((text) => BANNED.test(text))).toEqual([]);
  }
});
