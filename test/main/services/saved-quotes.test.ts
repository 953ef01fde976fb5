import { expect, test } from 'vitest';
import { ILLUSTRATIVE_BANK } from '../../../src-engine/market/illustrative.ts';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { handOver, handOverQuotes, takeIn, takeInQuotes } from '../../../src-main/services/handover.ts';
import { createMarket, setMarketDeleted, updateMarket } from '../../../src-main/store/markets.ts';
import { purge } from '../../../src-main/store/purge.ts';
import { listQuotes } from '../../../src-main/store/quotes.ts';
import { memoryStore } from '../../support/application.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';
import { pdfPages } from '../../support/read-exports.ts';

/** Its instalment is the textbook 1,933.28. */
const LOAN = { principal: 100_000, rate: 0.06, start: TODAY, termMonths: 60, prepayment: '3-2-1', rating: 'BBB' };
const LABELS = { borrower: '=Müller & "Łukasz"', name: 'Step-down', expires: '2027-01-20' };
const LATER = '2027-02-01';

function laterMarket(changes?) {
  const { curve } = HULL_WHITE_MARKET;
  const points = curve.points.map(([tenor, rate]) => [tenor, rate + 0.01]);
  return parseMarket({ ...HULL_WHITE_MARKET, valuationDate: LATER, curve: { ...curve, points }, ...changes });
}

async function withQuote(loans = []) {
  const application = await withPortfolio(loans);
  const { job, call, marketId, id: portfolioId, path } = application;
  const save = (changes?) => job('/saved-quotes', { loan: LOAN, marketId, ...LABELS, ...changes });
  const quote = await save();
  return {
    ...application,
    quote,
    save,
    list: () => call('GET', '/saved-quotes'),
    edit: (changes) => call('PATCH', '/saved-quotes', { edits: [{ id: quote.id, ...changes }] }),
    book: (changes?) => call('POST', `/saved-quotes/${quote.id}/book`, { portfolioId, loanId: '', ...changes }),
    loans: async () => (await call('GET', `${path}/loans`)).map(({ loan }) => loan),
  };
}

test('a quote keeps its figures and its term sheet when its market is edited and deleted', async () => {
  const { store, marketId, quote, job, file, list } = await withQuote();
  const { fairRate, optionValue, returnOnCapital } = await job('/quote', { loan: LOAN, marketId });
  expect(quote).toMatchObject({
    ...LABELS,
    figures: { fairRate, optionValue, returnOnCapital, instalment: 1933.28 },
    booking: null,
  });

  updateMarket(store, marketId, {
    name: 'Renamed',
    market: laterMarket({ bank: { ...ILLUSTRATIVE_BANK, taxRate: 0.5 } }),
  });
  setMarketDeleted(store, marketId, true);
  expect(await list()).toEqual([quote]);
  const pages = await pdfPages(await file(`/saved-quotes/${quote.id}`, { copy: 'lender', locale: 'en-US' }));
  expect(pages[0]).toMatch(/=Müller & "Łukasz".*holds until Jan 20, 2027/);
  expect(pages[1]).toContain(`The fair rate is ${(fairRate * 100).toFixed(3)}%`);
  expect(pages[1]).toContain(`return on capital is ${(returnOnCapital * 100).toFixed(3)}%`);
});

test('a quote without a borrower, or whose loan cannot be valued, is not saved', async () => {
  const { call, save, marketId, list } = await withQuote();
  const { error } = await call('POST', '/saved-quotes', { loan: LOAN, marketId, ...LABELS, borrower: '  ' });
  expect(error).toMatchObject({ field: 'borrower' });
  await expect(save({ loan: { ...LOAN, rating: 'Z' } })).rejects.toThrow(/rating/);
  expect(await list()).toHaveLength(1);
});

test('repriced after rates have risen by a point, the same offer starts on the new date at a fair rate about a point higher', async () => {
  const { store, save, job, list } = await withQuote();
  const locked = { ...LOAN, prepayment: 'none' };
  const quote = await save({ loan: locked });
  const reprice = (market) =>
    job(`/saved-quotes/${quote.id}/reprice`, { marketId: createMarket(store, 'Later', market).id });
  const { loan, figures } = await reprice(laterMarket());
  expect(loan).toMatchObject({ ...locked, start: LATER });
  expect(Math.abs(figures.fairRate - quote.figures.fairRate - 0.01)).toBeLessThan(0.0001);
  await expect(reprice(laterMarket({ currency: 'EUR' }))).rejects.toThrow('in USD, but that market is in EUR');
  expect((await list()).slice(1)).toEqual([quote]);
});

test('a forward start keeps its date on repricing until that has passed', async () => {
  const { store, save, job } = await withQuote();
  const marketId = createMarket(store, 'Later', laterMarket()).id;
  const repricedStart = async (start) =>
    (await job(`/saved-quotes/${(await save({ loan: { ...LOAN, start } })).id}/reprice`, { marketId })).loan.start;
  expect(await repricedStart('2027-06-01')).toBe('2027-06-01');
  expect(await repricedStart('2027-01-15')).toBe(LATER);
  expect(await repricedStart('2025-01-15')).toBe('2025-01-15');
});

test('a booked quote is worth in its portfolio what it was quoted at, whatever that portfolio’s behaviour', async () => {
  const { quote, book, call, path, value, list, loans } = await withQuote();
  await call('PATCH', path, { behaviour: { behaviour: 'threshold', barrier: 0.1, cpr: 0.2 } });
  expect(await book()).toMatchObject({ id: 'L-0001' });
  expect(await loans()).toMatchObject([{ ...LOAN, borrower: LABELS.borrower }]);
  expect((await value()).totals.optionValue).toBeCloseTo(quote.figures.optionValue, 6);
  expect(await list()).toMatchObject([{ booking: { portfolioName: 'Book', loanId: 'L-0001', isHeld: true } }]);
  expect((await book()).error.message).toBe('The quote is already booked, as loan "L-0001" of "Book".');

  await call('POST', `${path}/loans`, { remove: ['L-0001'] });
  expect(await list()).toMatchObject([{ booking: { isHeld: false } }]);
  expect(await book({ loanId: 'Again' })).toMatchObject({ id: 'Again' });
});

test('a taken ID, another currency and a start that has passed are each refused, and nothing is booked', async () => {
  const { store, marketId, book, call, list, loans } = await withQuote([{ ...LOAN, id: 'A' }]);
  const euros = await call('POST', '/portfolios', { name: 'Euros', currency: 'EUR' });
  expect((await book({ loanId: 'A' })).error).toMatchObject({ field: 'id' });
  expect((await book({ portfolioId: euros.id })).error.message).toBe(
    'The quote is in USD, but that portfolio is in EUR.',
  );
  updateMarket(store, marketId, { market: laterMarket() });
  expect((await book()).error).toMatchObject({ field: 'start', message: expect.stringContaining('has passed') });
  expect([await list(), await loans()]).toMatchObject([[{ booking: null }], [{ id: 'A' }]]);
});

test('booked from a later day, a loan keeps its term, and its steps move with it', async () => {
  const { save, call, id: portfolioId, loans } = await withQuote();
  const loan = { ...LOAN, termMonths: undefined, maturity: '2031-12-21', rateSteps: [['2028-12-21', 0.07]] };
  await call('POST', `/saved-quotes/${(await save({ loan })).id}/book`, { portfolioId, loanId: '', start: LATER });
  const [booked] = await loans();
  expect(booked).toMatchObject({ start: LATER, termMonths: 60, rateSteps: [['2029-02-01', 0.07]] });
  expect(booked).not.toHaveProperty('maturity');
});

test('a renamed borrower is renamed on the loan, and an edit of several quotes is made whole or not at all', async () => {
  const { quote, edit, call, list } = await withQuote();
  await edit({ borrower: 'New name' });
  await call('PATCH', '/saved-quotes', { edits: [quote.id, 99].map((id) => ({ id, name: 'Lost' })) });
  expect(await list()).toMatchObject([{ borrower: 'New name', name: 'Step-down', loan: { borrower: 'New name' } }]);
});

test('a deleted quote can be brought back for 30 days', async () => {
  const { store, quote, edit, list } = await withQuote();
  const restoredAfter = async (days) => {
    await edit({ deleted: true });
    expect(await list()).toEqual([]);
    purge(store, new Date(Date.now() + days * 86_400_000));
    await edit({ deleted: false });
    return list();
  };
  expect(await restoredAfter(29)).toEqual([quote]);
  expect(await restoredAfter(31)).toEqual([]);
});

test('a portfolio file carries the quotes booked to it, and a file of quotes the open ones, each once', async () => {
  const { store, id, book, save } = await withQuote();
  await book({ loanId: 'B-1' });
  await save({ name: 'Locked', loan: { ...LOAN, prepayment: 'none' } });
  await save({ borrower: 'Another', madeUp: true });
  const [colleague, own] = [memoryStore(), listQuotes(store)];

  takeIn(colleague, handOver(store, id));
  expect(listQuotes(colleague)).toEqual(own.slice(0, 1));
  expect(takeInQuotes(colleague, handOverQuotes(store, LABELS.borrower))).toEqual([own[1]]);
  expect(takeInQuotes(colleague, handOverQuotes(store))).toEqual([own[2]]);
  expect(listQuotes(colleague)).toEqual(own);
});

test.for([
  ['cut short', (file) => file.slice(0, 500), /file of quotes is damaged or cut short/],
  ['from a newer version', (file) => file.replace(/"format":\d+/, '"format":99'), /newer version/],
  ['with a clause that does not read', (file) => file.replace('"3-2-1"', '"sometimes"'), /cannot be used.*SOMETIMES/],
])('a file of quotes that is %s is refused, and nothing is stored', async ([, spoil, message]) => {
  const [{ store }, colleague] = [await withQuote(), memoryStore()];
  expect(() => takeInQuotes(colleague, spoil(handOverQuotes(store)))).toThrow(message);
  expect(listQuotes(colleague)).toEqual([]);
});
