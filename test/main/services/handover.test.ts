import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { illustrativeMarket } from '../../../src-engine/market/illustrative.ts';
import { handOver, takeIn } from '../../../src-main/services/handover.ts';
import { changeLoans, listLoans } from '../../../src-main/store/loans.ts';
import { createMarket, getMarket, listMarkets } from '../../../src-main/store/markets.ts';
import { createPortfolio, listPortfolios } from '../../../src-main/store/portfolios.ts';
import { memoryStore } from '../../support/application.ts';

const MARKET = illustrativeMarket('2026-06-30', 'EUR');
const LOANS = [
  { id: '__proto__', borrower: 'Müller & Łukasz <b>', principal: 1234.56, rate: 0.1 + 0.2 },
  { id: 'F', principal: 5, index: 'PRIME', spread: 0, draws: [['2027-01-01', 2]] },
  { id: '007', principal: 5, rating: 'BBB', assumed: { rating: 'filled' } },
];
const CHOICES = {
  name: 'Book',
  currency: 'EUR',
  behaviour: { behaviour: 'threshold', barrier: 0.03, cpr: 0.05 },
  settings: { paths: 4096, seed: 9 },
  shockSizes: { name: 'Ours', parallel: 1, short: 2, long: 3 },
  madeUp: true,
};

function sender() {
  const store = memoryStore();
  const { id } = createPortfolio(store, { ...CHOICES, marketId: createMarket(store, 'June', MARKET).id });
  changeLoans(store, id, { put: LOANS });
  return { store, file: handOver(store, id) };
}

test('a colleague gets the loans, the settings and the market, and keeps a market of the same name', () => {
  const store = memoryStore();
  createMarket(store, 'June', illustrativeMarket('2026-06-01'));
  const portfolio = takeIn(store, sender().file);
  expect(portfolio).toMatchObject(CHOICES);
  expect(listLoans(store, portfolio.id).map(({ loan }) => loan)).toEqual(LOANS);
  expect(getMarket(store, portfolio.marketId)).toMatchObject({ name: 'June (2)', market: MARKET });
});

test('taking in one’s own file adds a second portfolio on the same market', () => {
  const { store, file } = sender();
  takeIn(store, file);
  expect(listPortfolios(store).map(({ name }) => name)).toEqual(['Book', 'Book (2)']);
  expect(listMarkets(store)).toHaveLength(1);
});

test('a file that version 0.3.0 handed over opens whole', () => {
  const file = readFileSync(new URL('../../fixtures/first-handover.json', import.meta.url), 'utf8');
  const [store, { format, loans, market }] = [memoryStore(), JSON.parse(file)];
  const portfolio = takeIn(store, file);
  expect([format, loans.length]).toEqual([1, 2]);
  expect(portfolio).toMatchObject(CHOICES);
  expect(listLoans(store, portfolio.id).map(({ loan }) => loan)).toEqual(loans);
  expect(getMarket(store, portfolio.marketId)).toMatchObject(market);
});

test.for([
  ['a loan tape', () => 'id,principal', /not a Loanwright portfolio file/],
  ['a file cut short', (file) => file.slice(0, 500), /cut short/],
  ['a newer file', (file) => file.replace(/"format":\d+/, '"format":99'), /newer version/],
  ['a loan out of range', (file) => file.replace('1234.56', '-1'), /loans\.0\.principal must be at least/],
  ['a repeated id', (file) => file.replace('__proto__', '007'), /"007"/],
])('%s is refused with its cause, and nothing is stored', ([, spoil, message]) => {
  const store = memoryStore();
  expect(() => takeIn(store, spoil(sender().file))).toThrow(message);
  expect([listPortfolios(store), listMarkets(store)]).toEqual([[], []]);
});
