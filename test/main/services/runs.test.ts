import { expect, test } from 'vitest';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { updateMarket } from '../../../src-main/store/markets.ts';
import { readBook } from '../../../src-main/store/run-results.ts';
import { getRun, saveRun } from '../../../src-main/store/runs.ts';
import { mixedBook } from '../../support/books.ts';
import { HULL_WHITE_MARKET, THREE_FACTOR_MARKET, TODAY } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';

const flat = (rate) => ({ ...HULL_WHITE_MARKET, curve: { type: 'zero', points: [['10Y', rate]] } });
/** Pays 1.05 times its principal in 365 days, for certain. */
const certain = (id, principal) => ({
  id,
  principal,
  rate: 0.05,
  start: TODAY,
  termMonths: 12,
  frequency: 'annual',
  prepayment: 'none',
  rating: 'RISKFREE',
});

test('a stored run gives the same figures again, whatever has become of its loans, market and settings', async () => {
  const { value, job, call, path, store, marketId } = await withPortfolio(mixedBook(3), {
    settings: { paths: 256, seed: 3 },
    market: THREE_FACTOR_MARKET,
  });
  const { id, totals } = await value();
  await job(`/runs/${id}/risk`);
  await call('PATCH', `${path}/loans`, { ids: ['L1', 'L2'], set: { rate: 0.09 } });
  await call('POST', `${path}/loans`, { remove: ['L3'] });
  await call('PATCH', path, { settings: { paths: 128, seed: 7 } });
  updateMarket(store, marketId, { market: parseMarket(flat(0.02)) });
  expect((await value()).totals.value).not.toBe(totals.value);

  expect(await job(`/runs/${id}/repeat`)).toEqual({ same: true, loans: 3, differingLoans: 0, value: totals.value });
});

test('valuing again notices one loan that differs in its last digits', async () => {
  const { value, job, store } = await withPortfolio(mixedBook(3));
  const run = getRun(store, (await value()).id);
  const book = await readBook(store, run);
  const loans = book.loans.with(1, { ...book.loans[1], value: book.loans[1].value * (1 + 1e-15) });
  const { id } = await saveRun(store, run, { ...book, loans });
  expect(await job(`/runs/${id}/repeat`)).toMatchObject({ same: false, differingLoans: 1 });
});

test('two runs’ change splits into loans added, loans gone and the rest', async () => {
  const loans = [certain('stays', 1000), certain('goes', 2000)];
  const { value, call, path, store, marketId } = await withPortfolio(loans, { market: flat(0.04) });
  const before = await value();
  await call('POST', `${path}/loans`, { put: [certain('comes', 4000)], remove: ['goes'] });
  updateMarket(store, marketId, { market: parseMarket(flat(0.03)) });
  const after = await value();

  const part = (change) => ({ loans: 1, change: expect.closeTo(change, 6) });
  expect(await call('GET', `/runs/${after.id}/since/${before.id}`)).toMatchObject({
    added: part(4200 * Math.exp(-0.03)),
    gone: part(-2100 * Math.exp(-0.04)),
    rest: part(1050 * (Math.exp(-0.03) - Math.exp(-0.04))),
    differing: ['market'],
  });
});

test('an edit marks the results out of date, and undoing it brings them back', async () => {
  const { value, call, path } = await withPortfolio([certain('a', 1000), certain('b', 1000)]);
  await value();
  const { changeId } = await call('PATCH', `${path}/loans`, { ids: ['b'], set: { rate: 0.06 } });
  expect(await call('GET', path)).toMatchObject({ outOfDate: ['loans'], changedRows: [2] });
  await call('POST', `${path}/undo`, { changeId });
  expect(await call('GET', path)).toMatchObject({ outOfDate: [], changedRows: [] });
});

test('an edit that one loan of a selection cannot take changes none, and names that loan', async () => {
  const { call, path } = await withPortfolio([certain('a', 1000), { ...certain('b', 1000), start: '2027-06-01' }]);
  const before = await call('GET', `${path}/loans`);
  const { error } = await call('PATCH', `${path}/loans`, { ids: ['a', 'b'], set: { maturity: '2027-03-01' } });
  expect(error).toEqual({ field: 'maturity', message: expect.stringMatching(/^Loan "b".*No loan was changed/) });
  expect(await call('GET', `${path}/loans`)).toEqual(before);
});

test('loans are made to float together, and History tells what that changed', async () => {
  const quarterly = (id) => ({
    ...certain(id, 1000),
    frequency: 'quarterly',
    amortization: 'bullet',
    dayCount: 'ACT/360',
  });
  const { value, call, path } = await withPortfolio([quarterly('a'), quarterly('b')], { market: flat(0.04) });
  const edit = (changes) => call('PATCH', `${path}/loans`, { ids: ['a', 'b'], ...changes });
  const fixed = await value();
  expect((await edit({ set: { index: 'SOFR3M' } })).error.field).toBe('spread');
  await edit({ set: { index: 'SOFR3M', spread: 0 }, clear: ['rate'] });
  const floating = await value();
  expect(floating.totals.value).toBeCloseTo(2000, 2);
  const { rest } = await call('GET', `/runs/${floating.id}/since/${fixed.id}`);
  expect(rest.change).toBeCloseTo(2000 - fixed.totals.value, 2);
  expect((await edit({ set: { floor: 0.05, cap: 0.04 } })).error.field).toBe('cap');
});

test('the spread to a portfolio’s price is the extra discount rate that gives that price', async () => {
  const { value, job } = await withPortfolio([certain('a', 1000)], { market: flat(0.04) });
  const { spread } = await job(`/runs/${(await value()).id}/spread`, { price: 98 });
  expect(spread).toBeCloseTo(Math.log(105 / 98) - 0.04, 6);
});
