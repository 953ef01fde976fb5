import { expect, test } from 'vitest';
import { ILLUSTRATIVE_BANK } from '../../../src-engine/market/illustrative.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';
import { column, read, withColumns } from '../../support/tapes.ts';

const BANK = { ...ILLUSTRATIVE_BANK, fundingSpread: [['5Y', 0.006]], hurdle: 0.15, illustrative: undefined };
const LOAN = { id: 'A', principal: 1e6, rate: 0.06, start: TODAY, termMonths: 36, prepayment: 'none', rating: 'BBB' };

async function setUp(loans = [LOAN]) {
  const book = await withPortfolio(loans);
  return {
    ...book,
    enter: (bank, id = book.marketId) =>
      book.call('PATCH', `/markets/${id}`, { market: { ...HULL_WHITE_MARKET, bank } }),
    add: (changes) => book.call('POST', '/markets', { name: 'New', market: { ...HULL_WHITE_MARKET, ...changes } }),
    quote: (marketId = book.marketId) => book.job('/quote', { loan: LOAN, marketId }),
  };
}

test('a return is marked as illustrative until the bank’s assumptions are entered', async () => {
  const { enter, quote } = await setUp();
  expect(await quote()).toMatchObject({ illustrativeBank: true, returnOnCapital: expect.any(Number) });
  await enter(BANK);
  const own = await quote();
  expect([own.illustrativeBank, own.hurdle, own.returnBuildUp.fundingSpread]).toEqual([undefined, 0.15, 0.006]);
});

test('the assumptions carry over to the markets that exist and to new ones, but replace none that are real', async () => {
  const { enter, add, quote, call, marketId } = await setUp();
  const [bare, begun] = [await add({}), await add({ bank: { ...ILLUSTRATIVE_BANK, hurdle: 0.3 } })];
  await enter(BANK);
  const other = await add({ valuationDate: '2026-11-30', bank: { ...BANK, hurdle: 0.08 } });
  const hurdles = await Promise.all([bare, begun, other].map(async ({ id }) => (await quote(id)).hurdle));
  expect(hurdles).toEqual([0.15, 0.15, 0.08]);

  const next = await add({ valuationDate: '2027-01-21' });
  await call('PUT', `/markets/${marketId}/deleted`, { deleted: true });
  expect((await quote(next.id)).hurdle).toBe(0.15);
});

test('another currency takes the hurdle but not the funding, and is marked', async () => {
  const { enter, add, quote } = await setUp();
  await enter(BANK);
  const { hurdle, illustrativeBank, returnBuildUp } = await quote((await add({ currency: 'EUR' })).id);
  expect([hurdle, illustrativeBank]).toEqual([0.15, true]);
  expect(returnBuildUp.fundingSpread).toBeLessThan(0.003);
});

test('editing the assumptions leaves a run up to date, whether it was made before or after they were entered', async () => {
  const { enter, value, call, path } = await setUp();
  for (const bank of [BANK, { ...BANK, taxRate: 0.3 }]) {
    await value();
    await enter(bank);
    expect((await call('GET', path)).outOfDate).toEqual([]);
  }
});

test('a tape gives risk weights as percentages, fractions or formulas', async () => {
  const weights = async (cells) => column(await withColumns('Risk weight', cells), 'riskWeight');
  expect(await weights(['100', '35', 'IRB Corporate', '', '0'])).toEqual([1, 0.35, 'irb-corporate', undefined, 0]);
  expect(await weights(['1', '1.5', 'irb-mortgage'])).toEqual([1, 1.5, 'irb-mortgage']);
  const { reasons } = await withColumns('Risk weight', ['50%', '100%', 'high']);
  expect(reasons.join()).toMatch(/"high".*100%, irb-corporate or/);
});

test('risk weights that are set for many loans are exported, and import again', async () => {
  const { call, path, value, file } = await setUp(['A', 'B', 'C'].map((id) => ({ ...LOAN, id })));
  await call('PATCH', `${path}/loans`, { ids: ['A'], set: { riskWeight: 0.075 } });
  await call('PATCH', `${path}/loans`, { ids: ['B'], set: { riskWeight: 'irb-mortgage' } });
  const { id } = await value();
  for (const format of ['csv', 'xlsx']) {
    const tape = await read(await file(`/runs/${id}`, { format }), format === 'xlsx' ? { sheet: 'Loans' } : {});
    expect(column(tape, 'riskWeight')).toEqual([0.075, 'irb-mortgage', undefined]);
  }
});

test.for([
  [
    ['Standardised', 'Slotting'],
    [undefined, undefined],
  ],
  [
    ['2000000', '350000'],
    [undefined, undefined],
  ],
  [
    ['150', 'IRB mortgage'],
    [1.5, 'irb-mortgage'],
  ],
])('a column "Risk weight" of %j costs no row, and is used only if it holds weights', async ([cells, weights]) => {
  const { importTape, call, path } = await withPortfolio([]);
  const rows = cells.map((cell, at) => `L${at},1000,5%,2026-01-01,60,BBB,${cell}`);
  await importTape(['id,principal,rate,start,term (months),rating,Risk weight', ...rows]);
  expect((await call('GET', `${path}/loans`)).map(({ loan }) => loan.riskWeight)).toEqual(weights);
});
