import { expect, test, vi } from 'vitest';
import { PRESETS } from '../../../src-engine/loans/behaviour/presets.ts';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { updateMarket } from '../../../src-main/store/markets.ts';
import { readBook } from '../../../src-main/store/run-results.ts';
import { draws } from '../../support/draws.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';

const loan = (id, more = {}) => ({
  id,
  principal: 1e5,
  rate: 0.055,
  start: TODAY,
  termMonths: 24,
  frequency: 'semiannual',
  rating: 'BBB',
  ...more,
});
const loans = (count) => Array.from({ length: count }, (_, at) => loan(`L${at + 1}`, { rate: 0.04 + at * 1e-5 }));

/** `valueAgain` values the portfolio with its risk, and tells which loans went to a worker for either. */
async function watched(book) {
  const portfolio = await withPortfolio(book, { settings: { paths: 128, seed: 1 } });
  const sent = vi.spyOn(portfolio.pool, 'run');
  const idsIn = (task) => [
    ...new Set(sent.mock.calls.flatMap(([, name, { rows }]) => (name === task ? rows.map(({ loan }) => loan.id) : []))),
  ];
  const valueAgain = async () => {
    sent.mockClear();
    const run = await portfolio.job(`/runs/${(await portfolio.value()).id}/risk`);
    return { run, valued: idsIn('value'), measured: idsIn('valueInScenarios') };
  };
  await valueAgain();
  const expectAsIfAnew = async ({ id }) =>
    expect(await portfolio.job(`/runs/${id}/repeat`)).toMatchObject({ same: true });
  return { ...portfolio, valueAgain, expectAsIfAnew };
}

test('after an edit only that loan is valued, and the run is what valuing them all gives', async () => {
  const { call, path, valueAgain, expectAsIfAnew } = await watched(loans(1100));
  await call('PATCH', `${path}/loans`, { ids: ['L700'], set: { rate: 0.09 } });
  const { run, valued, measured } = await valueAgain();
  expect([valued, measured]).toEqual([['L700'], ['L700']]);
  expect(run.totals.loans).toBe(1100);
  await expectAsIfAnew(run);
});

test('so it is after any series of edits, additions, deletions and undoing, with priced and rejected loans too', async () => {
  const { call, path, store, value, valueAgain, expectAsIfAnew } = await watched(loans(30));
  const { next, oneOf } = draws(7);
  const kinds = [
    { rate: 0.08 },
    { termMonths: 60 },
    { rating: 'none such' },
    { marketPrice: 99 },
    { start: '2020-01-01' },
  ];
  for (let round = 0; round < 25; round++) {
    const id = `L${1 + Math.floor(next() * 8) + oneOf([0, 30])}`;
    const edit = oneOf([{ put: [loan(id, oneOf(kinds))] }, { put: [loan(id, oneOf(kinds))] }, { remove: [id] }]);
    const { changeId } = await call('POST', `${path}/loans`, edit);
    // A run without risk may lie between.
    if (next() < 0.3) await value();
    if (changeId && next() < 0.3) await call('POST', `${path}/undo`, { changeId });
    const { run, valued } = await valueAgain();
    expect(valued.filter((each) => each !== id)).toEqual([]);
    await expectAsIfAnew(run);
    const book = await readBook(store, run);
    expect(book.rejected).toHaveLength(run.rejectedCount);
    expect(book.loans.length + book.rejected.length).toBe((await call('GET', `${path}/loans`)).length);
  }
});

test.for([
  [
    'market',
    ({ store, marketId }) =>
      updateMarket(store, marketId, { market: parseMarket({ ...HULL_WHITE_MARKET, valuationDate: '2026-12-22' }) }),
    3,
  ],
  ['behaviour', ({ call, path }) => call('PATCH', path, { behaviour: PRESETS.slow }), 3],
  ['seed', ({ call, path }) => call('PATCH', path, { settings: { paths: 128, seed: 2 } }), 3],
  [
    'shock sizes',
    ({ call, path }) => call('PATCH', path, { shockSizes: { name: 'Own', parallel: 50, short: 50, long: 50 } }),
    0,
  ],
])('another %s leaves no figure that it bears on as it was', async ([, change, revalued]) => {
  const portfolio = await watched(loans(3));
  await change(portfolio);
  const { run, valued, measured } = await portfolio.valueAgain();
  expect([valued.length, measured.length]).toEqual([revalued, 3]);
  await portfolio.expectAsIfAnew(run);
});

test('another version’s run is not built on', async () => {
  const { store, valueAgain } = await watched(loans(3));
  store.exec("DROP TRIGGER runs_stand; UPDATE runs SET version = '0.0.1'");
  expect((await valueAgain()).valued).toHaveLength(3);
});
