import { expect, test } from 'vitest';
import { illustrativeMarket } from '../../../src-engine/market/illustrative.ts';
import { outOfDate, runInputs } from '../../../src-main/services/run-inputs.ts';
import { changeLoans, undoChange } from '../../../src-main/store/loans.ts';
import { createMarket, updateMarket } from '../../../src-main/store/markets.ts';
import { createPortfolio, getPortfolio, updatePortfolio } from '../../../src-main/store/portfolios.ts';
import { readBook, readResult } from '../../../src-main/store/run-results.ts';
import { getRun, saveRun, saveRunRisk } from '../../../src-main/store/runs.ts';
import { memoryStore } from '../../support/application.ts';

const bookOf = (count) => ({
  loans: Array.from({ length: count }, (_, k) => ({ row: k + 2, id: `L${k}`, value: Math.sqrt(k), notices: [] })),
  rejected: [{ row: 1, id: 'old', field: 'maturity', message: 'It has matured.', kind: 'noLongerOutstanding' }],
  totals: { loans: count, value: 0.1 + 0.2 },
  notices: ['A notice.'],
});

async function valued(book) {
  const store = memoryStore();
  const market = createMarket(store, 'Market', illustrativeMarket('2026-06-30'));
  const portfolio = createPortfolio(store, { name: 'Book', currency: 'USD', marketId: market.id });
  const inputs = runInputs(store, portfolio);
  return { store, market, id: portfolio.id, inputs, run: await saveRun(store, inputs, book) };
}

test('a run reads back to the digit, with its inputs', async () => {
  const book = bookOf(1500);
  const { store, run, inputs } = await valued(book);
  expect(run).toMatchObject({ ...inputs, hasRisk: false, rejectedCount: 1 });
  expect(await readBook(store, run)).toEqual(book);
  expect(await readResult(store, run, 1026)).toMatchObject({ id: 'L1024', value: 32 });
});

test('risk figures join a run once, and cannot alter its values', async () => {
  const book = bookOf(600);
  const { store, run } = await valued(book);
  const withRisk = (duration) => ({ ...book, loans: book.loans.map((loan) => ({ ...loan, value: -1, duration })) });
  await saveRunRisk(store, run.id, withRisk(3));
  const again = await saveRunRisk(store, run.id, withRisk(4));
  expect(await readResult(store, again, 578)).toMatchObject({ value: 24, duration: 3 });
  expect(() => store.exec("UPDATE runs SET totals = '{}'")).toThrow(/never changes/);
});

test('valuing again after one edit stores one more block', async () => {
  const book = bookOf(5000);
  const { store, inputs } = await valued(book);
  const blocks = () => store.prepare('SELECT count(*) FROM blocks').pluck().get();
  const before = blocks();
  await saveRun(store, inputs, { ...book, loans: book.loans.toSpliced(700, 1) });
  expect(blocks()).toBe(before + 1);
});

test('results go out of date with each input, and come back when an edit is undone', async () => {
  const { store, run, id, market } = await valued(bookOf(1));
  const causes = () => outOfDate(store, getPortfolio(store, id), getRun(store, run.id));
  updatePortfolio(store, id, { name: 'Renamed' });
  expect(causes()).toEqual([]);
  const { changeId } = changeLoans(store, id, { put: [{ id: 'new', principal: 1 }] });
  expect(causes()).toEqual(['loans']);
  undoChange(store, id, changeId);
  expect(causes()).toEqual([]);
  updateMarket(store, market.id, { market: illustrativeMarket('2026-07-31') });
  updatePortfolio(store, id, { settings: { paths: 256, seed: 2 } });
  expect(causes()).toEqual(['market', 'settings']);
  expect(getRun(store, run.id).market.valuationDate).toBe('2026-06-30');
});

test('rejections that were stored without a kind get theirs from their message', async () => {
  const messages = ['The loan matured on 2025-01-15, so there is nothing left to value.', 'rating is missing.'];
  const rejected = messages.map((message, at) => ({ row: at + 1, id: `old ${at}`, field: '', message }));
  const { store, run } = await valued({ ...bookOf(1), rejected });
  expect((await readBook(store, run)).rejected.map(({ kind }) => kind)).toEqual(['noLongerOutstanding', 'error']);
});
