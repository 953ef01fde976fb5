import { expect, test } from 'vitest';
import { withPortfolio } from '../../support/portfolio.ts';
import { openWorkbook, pdfPages, rowsOf } from '../../support/read-exports.ts';

/** Two loans of 1,300,000 together have no rating, and one of 800,000 has a penalty of no stated size. */
const TAPE = [
  'id,amount,rate,start,term,repayment,rating,penalty months',
  'FILLED,500000,5,2025-01-15,120,bullet,,',
  'BOTH,800000,6,2025-01-15,120,bullet,,36',
  'STATED,300000,6,2025-01-15,120,bullet,BBB,',
];

async function imported() {
  const book = await withPortfolio([]);
  await book.importTape(TAPE, { set: { rating: 'BBB' } });
  const run = await book.value();
  const loans = async ({ call, path } = book) => (await call('GET', `${path}/loans`)).map(({ loan }) => loan);
  return { ...book, loans, as: (format) => book.file(`/runs/${run.id}`, { format, locale: 'en-US' }) };
}

test('the PDF says on its first page what was assumed, lists it with counts and balances, and marks the loans', async () => {
  const pages = await pdfPages(await (await imported()).as('pdf'));
  expect(pages[0]).toContain('Assumed: rating BBB, filled in at import (2 loans, USD 1,300,000).');
  expect(pages[0]).toContain('with a penalty of 1% assumed (1 loan, USD 800,000).');
  const text = pages.join(' ');
  expect(text).toContain('Rating BBB filled in at import 2 1,300,000');
  expect(text).toMatch(/FILLED [^*]+ Open BBB ?\* .*BOTH [^*]+\* BBB ?\* .*STATED [^*]+ Open BBB \d/);
});

test('the workbook lists the same, as numbers', async () => {
  const sheet = (await openWorkbook(await (await imported()).as('xlsx'))).getWorksheet('Assumptions');
  expect(rowsOf(sheet)).toEqual(
    expect.arrayContaining([
      ['Rating', 'BBB', 'filled in at import', 2, 1_300_000],
      ['Prepayment clause', '1%(36)', 'with a penalty of 1% assumed', 1, 800_000],
    ]),
  );
});

test('a run keeps what was assumed when it was made, after the loan is corrected', async () => {
  const { as, call, path, loans } = await imported();
  await call('PATCH', `${path}/loans`, { ids: ['FILLED', 'BOTH'], set: { rating: 'B' } });
  expect((await loans()).map(({ assumed }) => assumed)).toEqual([
    undefined,
    { prepayment: 'penaltyAssumed' },
    undefined,
  ]);
  expect((await pdfPages(await as('pdf')))[0]).toContain('rating BBB, filled in at import (2 loans');
});

test('the marks come back from an exported CSV', async () => {
  const { as, loans } = await imported();
  const other = await withPortfolio([]);
  await other.importTape((await as('csv')).toString().split('\n'));
  expect((await loans(other)).map(({ assumed }) => assumed)).toEqual([
    { rating: 'filled' },
    { rating: 'filled', prepayment: 'penaltyAssumed' },
    undefined,
  ]);
});

test('a term sheet does not pass an assumption off as a term of the contract', async () => {
  const { file, marketId, loans } = await imported();
  const [, loan] = await loans();
  const [terms, pricing] = await pdfPages(
    await file('/term-sheet', { loan, marketId, copy: 'lender', locale: 'en-US' }),
  );
  expect(terms).toContain('This clause, with a penalty of 1% assumed, is not confirmed.');
  expect(pricing).toContain('Rating BBB (assumed)');
});
