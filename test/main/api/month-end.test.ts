import { expect, test } from 'vitest';
import { lastOfEachDate, trendChart } from '../../../src-main/shared/charts/history.ts';
import { jobResult, tapeUpload } from '../../support/application.ts';
import { OIS_CURVE } from '../../support/market-files.ts';
import { withPortfolio } from '../../support/portfolio.ts';

const HELD = ['A', 'B', 'C', 'D'].map((id) => ({
  id,
  principal: 1e6,
  rate: 0.06,
  start: '2026-01-05',
  termMonths: 60,
  rating: 'B',
}));

async function imported(lines, choices) {
  const { id, request, call, path } = await withPortfolio(HELD);
  await jobResult(request('/api/imports', tapeUpload({ portfolioId: id, ...choices }, lines)));
  return (await call('GET', `${path}/loans`)).map(({ loan }) => loan);
}

test('a month’s tape takes out the loans that left or ended, and keeps one whose row has an error', async () => {
  const tape = ['id,balance,rate,status', 'A,900000,6%,Current', 'B,900000,six,Current', 'C,900000,6%,Paid in full'];
  const idsAfter = async (choices) => (await imported(tape, choices)).map(({ id }) => id);
  expect(await idsAfter({ removeOthers: true, keepRejected: true })).toEqual(['A', 'B']);
  expect(await idsAfter({ removeOthers: true })).toEqual(['A']);
});

test('remaining terms count from the new month’s date', async () => {
  const tape = ['id,balance,rate,remaining term (months),rating', 'E,900000,6%,24,B'];
  const startOf = async (choices) => (await imported(tape, choices)).at(-1).start;
  expect([await startOf({}), await startOf({ valuationDate: '2027-01-31' })]).toEqual(['2026-12-21', '2027-01-31']);
});

test('a market keeps the answers that its curve was read with, and only those', async () => {
  const { api } = await withPortfolio([]);
  const build = async (reading, baseId?) =>
    (
      await jobResult(
        api.markets.build.$post({
          form: { curve: new File([OIS_CURVE], 'rates.csv'), reading: JSON.stringify(reading), baseId },
        }),
      )
    ).market;
  const market = await build({ curveKind: 'zero', compounding: 'annual', date: '2026-06-15', behaviour: 'typical' });
  const saved = await (await api.markets.$post({ json: { name: 'June', market } })).json();
  expect(saved.market.curveReading).toEqual({ curveKind: 'zero', compounding: 'annual' });
  expect((await build({ curveKind: 'ois' }, String(saved.id))).curveReading).toEqual({ curveKind: 'ois' });
});

test('the trend takes the last run of each date, in order of date, and leaves out what a run lacks', async () => {
  const { value, call, job, marketId, path } = await withPortfolio(HELD);
  const { market } = (await call('GET', '/markets'))[0];
  const valueOn = async (valuationDate) => {
    await call('PATCH', `/markets/${marketId}`, { market: { ...market, valuationDate } });
    return value();
  };
  await valueOn('2027-01-31');
  const december = await valueOn('2026-12-31');
  await call('POST', `${path}/loans`, { remove: ['A'] });
  const january = await job(`/runs/${(await valueOn('2027-01-31')).id}/risk`);
  const runs = lastOfEachDate(await call('GET', '/runs'));
  const figuresOf = (name) => trendChart(runs, name).lines[0].points.map(({ y }) => y);
  expect(figuresOf('value')).toEqual([december.totals.value, january.totals.value]);
  expect(figuresOf('firstYearCpr')).toEqual([december.totals.firstYearCpr, january.totals.firstYearCpr]);
  expect(figuresOf('duration')).toEqual([january.totals.duration]);
});
