import { expect, test } from 'vitest';
import { jobEvents } from '../../support/application.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';

const FLAT = { ...HULL_WHITE_MARKET, curve: { type: 'zero', points: [['10Y', 0.04]] } };
/** Pays 1,050 in 365 days, for certain. */
const YEAR = {
  principal: 1000,
  rate: 0.05,
  start: TODAY,
  termMonths: 12,
  frequency: 'annual',
  prepayment: 'none',
  rating: 'RISKFREE',
};
const DECADE = { principal: 1e6, rate: 0.06, start: TODAY, termMonths: 120, prepayment: '3-2-1', rating: 'BBB' };

async function setUp(market = FLAT, loans = []) {
  const book = await withPortfolio(loans, { market });
  return {
    ...book,
    ask: (route, loan, more?) => book.job(`/quote${route}`, { loan, marketId: book.marketId, ...more }),
  };
}

test('an upfront fee of 1% lowers the fair rate to where 99 grows at the curve’s rate', async () => {
  const { fairRate, buildUp, surplus } = await (await setUp()).ask('', { ...YEAR, fee: 0.01 });
  expect(fairRate).toBeCloseTo(0.99 * Math.exp(0.04) - 1, 9);
  expect(buildUp.riskFree).toBeCloseTo(Math.exp(0.04) - 1, 9);
  expect(buildUp.fee).toBeCloseTo(-0.01 * Math.exp(0.04), 9);
  expect(surplus).toBeCloseTo(1050 * Math.exp(-0.04) - 990, 6);
});

test('the looser the clause, the higher the fair rate, and the loan’s own clause has the quote’s', async () => {
  const { ask } = await setUp();
  const [quote, { clauses }] = [await ask('', DECADE), await ask('/alternatives', DECADE)];
  const rates = Object.fromEntries(clauses.map(({ name, fairRate }) => [name, fairRate]));
  expect(rates.open).toBeGreaterThan(rates['3-2-1']);
  expect(rates['3-2-1']).toBeGreaterThan(rates['5-4-3-2-1']);
  expect(rates['5-4-3-2-1']).toBeGreaterThan(rates.none);
  expect([rates['3-2-1'], rates.none]).toEqual([quote.fairRate, quote.fairRateWithoutOption]);
});

test('a flat price and a missing fair rate are said in words', async () => {
  const { ask } = await setUp({ ...FLAT, credit: { ...FLAT.credit, D: { hazard: [['1Y', 5]] } } });
  expect((await ask('', { ...DECADE, prepayment: 'open', rate: 0.12 })).fairRateNote).toMatch(/flat|hardly moves/);
  expect(await ask('', { ...YEAR, rating: 'D' })).toMatchObject({
    fairRate: null,
    buildUp: null,
    fairRateNote: expect.stringContaining('No rate'),
  });
});

test('one payment a year away has a duration of 1, and the spread to a price is its extra yield', async () => {
  const { ask } = await setUp();
  const { totals } = await ask('/risk', YEAR);
  expect(totals.duration).toBeCloseTo(1, 4);
  expect(totals.shocks[0]).toMatchObject({ name: 'Parallel up', value: expect.closeTo(1050 * Math.exp(-0.06), 6) });
  expect(await ask('/spread', { ...YEAR, marketPrice: 98 })).toBeCloseTo(Math.log(105 / 98) - 0.04, 6);
});

test('a rate lock costs what a Hull-White put on the loan’s one payment does', async () => {
  const { ask } = await setUp();
  const loan = { ...YEAR, rate: Math.exp((0.04 * 366) / 365) - 1, principal: 1e6, start: '2027-12-21' };
  const { forwardValue, lockCost, standardError, spotFairRate } = await ask('/forward', loan);

  // At the money, the put is N·P(0,1)·(2Φ(σ/2) − 1) ≈ N·P(0,1)·σ/√(2π), with σ the bond's volatility to the start.
  const [a, eta, life] = [0.03, 0.009, 366 / 365];
  const sigma = (eta / a) * (1 - Math.exp(-a * life)) * Math.sqrt((1 - Math.exp(-2 * a)) / (2 * a));
  const put = (1e6 * Math.exp(-0.04) * sigma) / Math.sqrt(2 * Math.PI);
  expect(forwardValue).toBeCloseTo(0, 1);
  expect(Math.abs(lockCost - put)).toBeLessThan(4 * standardError + 0.002 * put);
  expect(spotFairRate).toBeCloseTo(Math.exp(0.04) - 1, 9);
});

test('a lender who may default first scales a forward start by its own survival', async () => {
  const { ask } = await setUp();
  const loan = { ...YEAR, start: '2027-12-21' };
  const [safe, risky] = [await ask('/forward', loan), await ask('/forward', loan, { lenderRating: 'B' })];
  expect(safe.forwardValue).toBeCloseTo(1050 * Math.exp((-0.04 * 731) / 365) - 1000 * Math.exp(-0.04), 6);
  expect(risky.forwardValue).toBeCloseTo(safe.forwardValue * Math.exp(-0.05), 6);
});

test('a borrower’s ratings start from today’s, and their chances add up to 1 in every year', async () => {
  const oneYear = [
    [0.94, 0.05, 0.01],
    [0.08, 0.87, 0.05],
  ];
  const { ask } = await setUp({ ...FLAT, migration: { ratings: ['BBB', 'B'], oneYear } });
  const { ratings, today, chances } = await ask('/ratings', { ...DECADE, rating: 'b' });
  expect([ratings, today, chances[0]]).toEqual([['BBB', 'B'], 1, [0, 1, 0]]);
  for (const year of chances) expect(year[0] + year[1] + year[2]).toBeCloseTo(1, 9);
});

test('a loan that cannot be quoted names the field to fix', async () => {
  const { send, marketId } = await setUp();
  const events = await jobEvents(send('POST', '/quote', { loan: { ...YEAR, rating: 'Z' }, marketId }));
  expect(events.at(-1)).toMatchObject({ type: 'failed', error: { field: 'rating' } });
});

test('saving gives a loan a free ID, and never overwrites another', async () => {
  const { call, id: portfolioId, path } = await setUp(FLAT, [{ ...YEAR, id: 'L-0002' }]);
  const save = (loan, replaces?) => call('POST', '/quote/loan', { portfolioId, loan, replaces });

  expect((await save(DECADE)).id).toBe('L-0003');
  expect((await save({ ...DECADE, id: 'L-0002' })).error.field).toBe('id');
  expect((await save({ ...DECADE, id: 'L-0002' }, 'L-0003')).error.field).toBe('id');
  await save({ ...DECADE, id: 'renamed' }, 'L-0003');
  expect((await call('GET', `${path}/loans`)).map(({ loan }) => [loan.id, loan.principal])).toEqual([
    ['L-0002', 1000],
    ['renamed', 1e6],
  ]);
});
