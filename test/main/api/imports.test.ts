import { expect, test } from 'vitest';
import { illustrativeMarket } from '../../../src-engine/market/illustrative.ts';
import { listLoans, undoChange } from '../../../src-main/store/loans.ts';
import { recallMappings } from '../../../src-main/store/mappings.ts';
import { createMarket } from '../../../src-main/store/markets.ts';
import { createPortfolio, getPortfolio } from '../../../src-main/store/portfolios.ts';
import { jobEvents, jobResult, tapeUpload, testApplication } from '../../support/application.ts';

const HEADER = 'id,amount,rate,start,term';
const row = (id, rate = '5') => `${id},500,${rate},2020-01-15,120`;

function portfolio() {
  const { store, request } = testApplication();
  const marketId = createMarket(store, 'Market', illustrativeMarket('2026-08-21')).id;
  const { id } = createPortfolio(store, { name: 'Book', currency: 'USD', marketId, madeUp: true });
  const send = (lines, choices = {}, path = '') =>
    request(`/api/imports${path}`, tapeUpload({ portfolioId: id, ...choices }, lines));
  return {
    store,
    id,
    send,
    loans: (which = id) => listLoans(store, which).map(({ loan }) => `${loan.id} ${loan.rate}`),
    preview: (lines, choices = {}) => jobResult(send(lines, choices, '/preview')),
    save: (lines, choices = {}) => jobResult(send(lines, choices)),
  };
}

test('a preview says what will be added, changed and left, and importing does just that, in one undo', async () => {
  const { store, id, loans, preview, save } = portfolio();
  await save([HEADER, row('a'), row('b'), row('c'), row('d')]);
  const before = loans();
  const next = [HEADER, row('e'), row('b', '6'), row('a'), row('c', 'SOFR')];
  expect((await preview(next)).plan).toEqual({
    added: 1,
    changed: 1,
    unchanged: 1,
    others: 2,
    othersRejected: 1,
    othersEnded: 0,
  });
  expect(loans()).toEqual(before);

  const { change } = await save(next);
  expect(loans()).toEqual(['a 0.05', 'b 0.06', 'c 0.05', 'd 0.05', 'e 0.05']);
  undoChange(store, id, change.changeId);
  expect(loans()).toEqual(before);
  await save(next, { removeOthers: true });
  expect(loans()).toEqual(['a 0.05', 'b 0.06', 'e 0.05']);
});

test('loans sent to a new portfolio leave the sample alone, take its market and are not marked as made up', async () => {
  const { store, id, loans, save } = portfolio();
  await save([HEADER, row('a')]);
  const { portfolioId } = await save([HEADER, row('b')], { newPortfolio: 'Mine', removeOthers: true });
  expect([loans(), loans(portfolioId)]).toEqual([['a 0.05'], ['b 0.05']]);
  const { marketId } = getPortfolio(store, id);
  expect(getPortfolio(store, portfolioId)).toMatchObject({ name: 'Mine', madeUp: false, marketId });
});

test.each([
  ['an open question', [HEADER, 'a,500,5,03/05/2024,120'], /month or the day first/],
  ['no good row', [HEADER, row('a', 'SOFR')], /nothing was imported/],
  ['no table', ['%PDF-1.7'], /This is a PDF/],
])('a file with %s changes nothing, even if it was to replace the loans', async (_, lines, message) => {
  const { loans, save, send } = portfolio();
  await save([HEADER, row('kept')]);
  expect((await jobEvents(send(lines, { removeOthers: true }))).at(-1).error.message).toMatch(message);
  expect(loans()).toEqual(['kept 0.05']);
});

test('a JSON loan whose terms do not fit together is rejected, and a matured one is counted', async () => {
  const loan = { principal: 500, rate: 0.05, start: '2020-01-15', termMonths: 12 };
  const { rejected, ended } = await portfolio().preview([JSON.stringify([loan, { ...loan, prepayment: 'X(3)' }])]);
  expect([ended, rejected]).toMatchObject([1, [{ row: 2, field: 'prepayment' }]]);
});

test('choices are remembered by header, but a remembered order of dates never overrules a file’s own', async () => {
  const { store, preview, save } = portfolio();
  const tape = (...starts) => ['id,XQ7,rate,start,term', ...starts.map((start, at) => `L${at},500,5,${start},120`)];
  const firstLoan = async (lines) => (await preview(lines, { recall: true })).firstLoans[0]?.loan;
  const options = { map: { principal: 'XQ7' }, set: { rating: 'BB' }, dateOrder: 'dmy' };
  await save(tape('03/05/2024'), { options });

  expect(await firstLoan(tape('04/06/2024'))).toMatchObject({ principal: 500, rating: 'BB', start: '2024-06-04' });
  expect(await firstLoan(tape('04/06/2024', '04/25/2024'))).toMatchObject({ principal: 500, start: '2024-04-06' });
  expect((await firstLoan([HEADER, row('a')])).rating).toBeUndefined();
  expect((await preview(tape('04/06/2024'))).loanCount).toBe(0);

  await save([HEADER, row('a')], { options: { set: { rating: 'A' } } });
  await save([HEADER, row('a')]);
  expect(recallMappings(store).size).toBe(1);
});

test('answers about columns and statuses are remembered, and loans that have ended can go with the import', async () => {
  const { loans, preview, save } = portfolio();
  const tape = (status) => [`${HEADER},Status,X7`, `${row('a')},Z9,360`, `${row('b')},${status},300`];
  expect((await preview(tape('Current'))).doubts).toHaveLength(2);
  await save(tape('Current'), { options: { ignore: ['X7'], statuses: [['Z9', 'outstanding']] } });
  const next = await preview(tape('Paid off'), { recall: true });
  expect([next.doubts, next.plan.othersEnded]).toEqual([[], 1]);
  await save(tape('Paid off'), { recall: true, removeEnded: true });
  expect(loans()).toEqual(['a 0.05']);
});
