import { expect, test } from 'vitest';
import { PRESETS } from '../../../src-engine/loans/behaviour/presets.ts';
import { handOver, takeIn } from '../../../src-main/services/handover.ts';
import { gridValue } from '../../support/hull-white-grid.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';
import { openWorkbook, pdfPages, rowOf } from '../../support/read-exports.ts';

const CONSUMER = { principal: 20_000, rate: 0.17, start: TODAY, termMonths: 48, rating: 'BBB', product: 'Personal' };
const MORTGAGE = { principal: 400_000, rate: 0.055, start: TODAY, termMonths: 120, rating: 'BBB', product: '<Home>' };
const LOANS = [
  { id: 'a', ...CONSUMER },
  { id: 'b', ...CONSUMER, marketPrice: 102 },
  { id: 'c', ...MORTGAGE },
];
const BY_PRODUCT = { ...PRESETS.typical, byProduct: [['<Home>', PRESETS.slow]] };

const exactPrice = (loan) => (100 * gridValue(HULL_WHITE_MARKET, loan).value) / loan.principal;
const storedLoans = async ({ call, path }) => (await call('GET', `${path}/loans`)).map(({ loan }) => loan);

test('a product’s loans follow its behaviour, and the others the portfolio’s, after handing over too', async () => {
  const book = await withPortfolio(LOANS, { behaviour: BY_PRODUCT });
  const { results } = await book.call('GET', `/runs/${(await book.value()).id}/lines`);
  expect(results[0].price).toBeCloseTo(exactPrice({ ...CONSUMER, behaviour: 'typical' }), 1);
  expect(results[2].price).toBeCloseTo(exactPrice({ ...MORTGAGE, behaviour: 'slow' }), 1);
  expect(takeIn(book.store, handOver(book.store, book.id)).behaviour).toEqual(BY_PRODUCT);
});

test('an export carries each product’s behaviour, but imported again it pins none on a stored loan', async () => {
  const book = await withPortfolio(LOANS, { behaviour: BY_PRODUCT });
  const lines = [String(await book.file(`/runs/${(await book.value()).id}`, { format: 'csv' }))];
  expect((await book.importTape(lines)).change).toMatchObject({ added: 0, changed: 0 });
  const other = await withPortfolio([]);
  await other.importTape(lines);
  expect((await storedLoans(other)).map(({ behaviour }) => behaviour)).toEqual(['typical', 'typical', 'slow']);
});

test('anchoring gives each loan the margin of its price, as one change that can be undone', async () => {
  const unreachable = { id: 'd', ...CONSUMER, termMonths: 1, marketPrice: 150 };
  const book = await withPortfolio([...LOANS, unreachable], { behaviour: PRESETS.typical });
  const { change, ...counts } = await book.job(`${book.path}/anchor`, { ids: ['a', 'b', 'd'], price: 100 });
  expect(counts).toEqual({ anchored: 2, failed: ['d'] });
  const [atPar, above, ...others] = await storedLoans(book);
  expect(Math.abs(exactPrice({ ...atPar, behaviour: 'typical' }) - 100)).toBeLessThan(0.02);
  expect(Math.abs(exactPrice({ ...above, behaviour: 'typical' }) - 102)).toBeLessThan(0.02);
  expect(others).toEqual([LOANS[2], unreachable]);
  await book.call('POST', `${book.path}/undo`, { changeId: change.changeId });
  expect(await storedLoans(book)).toEqual([...LOANS, unreachable]);
  await expect(book.job(`${book.path}/anchor`, { ids: ['a'] })).rejects.toThrow(/None of the loans has a given price/);
});

test('the reports sum the loans that would be prepaid at once, and show the speeds', async () => {
  const book = await withPortfolio(LOANS.map((loan) => ({ ...loan, marketPrice: undefined })));
  const { id } = await book.value();
  const { totals } = await book.job(`/runs/${id}/risk`);
  const speeds = totals.shifts.map(({ firstYearCpr }) => firstYearCpr);
  expect(speeds).toEqual(speeds.toSorted((a, b) => b - a));
  // At −300 bp all prepay, and at +300 bp the two consumer loans alone.
  expect([speeds[0], speeds[3], speeds[6]]).toEqual([
    expect.closeTo(1, 2),
    totals.firstYearCpr,
    expect.closeTo(40 / 440, 2),
  ]);
  const pages = await pdfPages(await book.file(`/runs/${id}`, { format: 'pdf', locale: 'en-US' }));
  expect(pages[0]).toMatch(/2 loans with USD.40,000 outstanding would be prepaid at once/);
  expect(pages.join(' ')).toMatch(/Prepayment speed by year.*First-year speed if rates move.*By product/);
  const workbook = await openWorkbook(await book.file(`/runs/${id}`, { format: 'xlsx' }));
  expect(rowOf(workbook.getWorksheet('Breakdown'), 'Personal').at(-1)).toBe(1);
});

test('a notice that many loans share stands once in the PDF', async () => {
  const book = await withPortfolio(Array.from({ length: 12 }, (_, at) => ({ id: `L${at}`, ...CONSUMER })));
  const text = (await pdfPages(await book.file(`/runs/${(await book.value()).id}`, { format: 'pdf' }))).join(' ');
  expect(text.match(/(12 loans |L\d+ )It would be prepaid at once/g)).toEqual(['12 loans It would be prepaid at once']);
});

test('a book that is far above par under Typical is doubted too', async () => {
  const book = await withPortfolio(LOANS.slice(0, 1), { behaviour: PRESETS.typical });
  const firstPage = async () =>
    (await pdfPages(await book.file(`/runs/${(await book.value()).id}`, { format: 'pdf' })))[0];
  expect(await firstPage()).toContain('The price is far above par');
  await book.job(`${book.path}/anchor`, { price: 100 });
  expect(await firstPage()).not.toContain('far above par');
});

test('a loan’s spread is still a bare number, and the fuller answer says where it is loose', async () => {
  const { job, marketId } = await withPortfolio([]);
  const question = { marketId, loan: { ...MORTGAGE, rate: 0.08, marketPrice: 100.1 } };
  const { spread, notices } = await job('/quote/solved-spread', question);
  expect(await job('/quote/spread', question)).toBe(spread);
  expect(notices).toEqual([expect.stringContaining('not well determined')]);
});
