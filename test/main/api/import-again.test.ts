import { expect, test } from 'vitest';
import { draws } from '../../support/draws.ts';
import { withPortfolio } from '../../support/portfolio.ts';

const HEADER = 'id,amount,rate,start,term,balance';
const JANUARY = [HEADER, 'a,500000,5,2020-01-15,240,420000', 'b,900000,6,2021-01-15,240,800000'];
const FEBRUARY = [HEADER, 'a,500000,5,2020-01-15,240,418000', 'b,900000,6,2021-01-15,240,797000'];
const FILL_BBB = { set: { rating: 'BBB' } };

async function portfolio() {
  const { id, path, call, importTape } = await withPortfolio([]);
  const loans = async () => Object.fromEntries((await call('GET', `${path}/loans`)).map(({ loan }) => [loan.id, loan]));
  return {
    loans,
    preview: (lines, options = {}) => importTape(lines, options, '/preview'),
    save: importTape,
    /** Edits a loan as its page does. */
    async type(loanId, terms) {
      const loan = { ...(await loans())[loanId], ...terms };
      await call('POST', '/quote/loan', { portfolioId: id, loan, replaces: loanId });
    },
  };
}

test('what was typed on a loan outlasts a tape that has no column for it', async () => {
  const { loans, save, type } = await portfolio();
  await save(JANUARY);
  const typed = { rating: 'B', borrower: 'Müller', prepayment: '3-2-1', recovery: 0.55, cpr: 0.04, anyDay: true };
  await type('a', typed);
  await save(FEBRUARY);
  expect((await loans()).a).toMatchObject({ ...typed, balance: 418_000 });
});

test('an empty cell leaves the stored value, and a full one replaces it', async () => {
  const { loans, save, type } = await portfolio();
  await save(JANUARY);
  for (const id of ['a', 'b']) await type(id, { borrower: 'Typed' });
  await save([`${HEADER},borrower`, `${FEBRUARY[1]},`, `${FEBRUARY[2]},From the file`]);
  expect(await loans()).toMatchObject({ a: { borrower: 'Typed' }, b: { borrower: 'From the file' } });
});

test('a fill applies only where there is no value yet, and is marked until the user states one', async () => {
  const { loans, save, type } = await portfolio();
  await save(JANUARY, FILL_BBB);
  await type('a', { rating: 'B' });
  await save([...FEBRUARY, 'c,100000,7,2025-01-15,120,90000'], { set: { rating: 'ZERO' } });
  expect(Object.values(await loans()).map(({ rating, assumed }) => [rating, assumed])).toEqual([
    ['B', undefined],
    ['BBB', { rating: 'filled' }],
    ['ZERO', { rating: 'filled' }],
  ]);
});

test('a file that states what was filled in takes the mark away, even where the value is the same', async () => {
  const { loans, save } = await portfolio();
  await save(JANUARY, FILL_BBB);
  await save([`${HEADER},rating`, `${JANUARY[1]},BBB`]);
  expect(Object.values(await loans()).map(({ assumed }) => assumed)).toEqual([undefined, { rating: 'filled' }]);
});

test('the preview gives old and new for each change, and nothing for what stays', async () => {
  const { preview, save, type } = await portfolio();
  await save(JANUARY);
  await type('a', { rating: 'B', borrower: 'Müller' });
  const { changes } = await preview([HEADER, FEBRUARY[1], 'b,900000,6.25,2021-01-15,240,797000'], FILL_BBB);
  const change = (id, before, after) => ({ id, before: { value: before }, after: { value: after } });
  expect(changes).toEqual([
    { field: 'rate', loans: 1, listed: [change('b', 0.06, 0.0625)] },
    { field: 'rating', loans: 1, listed: [{ id: 'b', before: {}, after: { value: 'BBB', basis: 'filled' } }] },
    { field: 'balance', loans: 2, listed: [change('a', 420_000, 418_000), change('b', 800_000, 797_000)] },
  ]);
});

test('a file of IDs and ratings updates the loans that are there', async () => {
  const { loans, save } = await portfolio();
  await save(JANUARY);
  const before = await loans();
  await save(['id,rating', 'a,B', 'b,BBB']);
  expect(await loans()).toEqual({ a: { ...before.a, rating: 'B' }, b: { ...before.b, rating: 'BBB' } });
});

test('a penalty that the user has sized stays, until the file moves its end', async () => {
  const { loans, save, type } = await portfolio();
  const tape = (months) => ['id,amount,rate,start,term,penalty months', `a,500000,5,2025-01-15,240,${months}`];
  await save(tape(36));
  expect((await loans()).a).toMatchObject({ prepayment: '1%(36)', assumed: { prepayment: 'penaltyAssumed' } });
  await type('a', { prepayment: '3%(36)' });
  await save(tape(36));
  expect((await loans()).a.prepayment).toBe('3%(36)');
  await save(tape(48));
  expect((await loans()).a).toMatchObject({ prepayment: '1%(48)', assumed: { prepayment: 'penaltyAssumed' } });
});

test('a maturity in the file takes the place of a stored term that it contradicts', async () => {
  const { loans, save } = await portfolio();
  await save(JANUARY);
  await save(['id,maturity', 'a,2045-01-15']);
  const { maturity, termMonths } = (await loans()).a;
  expect([maturity, termMonths]).toEqual(['2045-01-15', undefined]);
});

test.for([1, 2, 3])('whatever columns a tape has, it changes those and no others (seed %i)', async (seed) => {
  const { next, oneOf } = draws(seed);
  const { loans, save } = await portfolio();
  const values = {
    borrower: ['Ann', 'Bo', '=1+1'],
    rating: ['B', 'BBB', 'ZERO'],
    prepayment: ['none', '3-2-1', 'L(24)'],
    dayCount: ['30/360', 'ACT/360'],
    amortization: ['annuity', 'linear'],
    balance: [400_000, 390_000.25],
    principal: [500_000, 650_000],
    termMonths: [180, 240],
  };
  await save(JANUARY);
  let expected = (await loans()).a;
  for (let month = 0; month < 8; month++) {
    const held = Object.entries(values).filter(() => next() < 0.4);
    const row = { id: 'a', ...Object.fromEntries(held.map(([field, some]) => [field, oneOf(some)])), fee: '1%' };
    await save([Object.keys(row).join(), Object.values(row).join()]);
    expected = { ...expected, ...row, fee: 0.01 };
    expect((await loans()).a).toEqual(expected);
  }
});
