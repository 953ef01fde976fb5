import { expect, test } from 'vitest';
import { changeLoans } from '../../../src-main/store/loans.ts';
import { createPortfolio, setPortfolioDeleted } from '../../../src-main/store/portfolios.ts';
import { testApplication } from '../../support/application.ts';

function withPortfolios(...books) {
  const { store, request } = testApplication();
  const ids = books.map((put, index) => {
    const { id } = createPortfolio(store, { name: `Book ${index}`, currency: 'USD' });
    changeLoans(store, id, { put });
    return id;
  });
  const find = async (text) => (await request(`/api/search/loans?text=${encodeURIComponent(text)}`)).json();
  return { store, ids, find, idsFound: async (text) => (await find(text)).loans.map(({ id }) => id) };
}

test('the loan whose ID is the search comes first, from any page of any portfolio', async () => {
  const many = Array.from({ length: 4500 }, (_, index) => ({ id: `L-1${index}`, borrower: 'Mill' }));
  const { ids, find } = withPortfolios([{ id: 'XL-1' }], [...many, { id: 'L-1' }]);
  const { loans, count } = await find('l-1');
  expect(count).toBe(4502);
  expect(loans).toHaveLength(8);
  expect(loans.slice(0, 2)).toEqual([
    { portfolioId: ids[1], id: 'L-1', borrower: '' },
    { portfolioId: ids[1], id: 'L-10', borrower: 'Mill' },
  ]);
});

test('words match in any order and without accents, and none is a pattern', async () => {
  const { idsFound } = withPortfolios([
    { id: 'A', borrower: 'Straßenbau O’Brien & Söhne' },
    { id: 'B', borrower: '100% Farms' },
  ]);
  expect(await idsFound("SOHNE strassen o'brien")).toEqual(['A']);
  expect(await idsFound('%')).toEqual(['B']);
  for (const text of ['_', '.*', "' OR 1=1 --", 'borrower']) expect(await idsFound(text)).toEqual([]);
});

test('deleted loans, earlier names and deleted portfolios are not found', async () => {
  const mill = (id) => ({ id, borrower: 'Mill' });
  const { store, ids, idsFound } = withPortfolios(['A', 'B', 'C'].map(mill), [mill('D')]);
  changeLoans(store, ids[0], { remove: ['A'], put: [{ id: 'B', borrower: 'Quarry' }] });
  setPortfolioDeleted(store, ids[1], true);
  expect(await idsFound('mill')).toEqual(['C']);
});
