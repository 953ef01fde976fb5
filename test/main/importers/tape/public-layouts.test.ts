// Made-up loans under the headers of Bondora's loan book, the SEC's form ABS-EE for car loans, the SBA's Paycheck Protection
// Program, the Federal Home Loan Banks' public use database, and schedule H.1 of the Federal Reserve's form FR Y-14Q.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { column, read } from '../../../support/tapes.ts';

const layout = (name, options?) =>
  read(readFileSync(new URL(`../../../fixtures/layouts/${name}.csv`, import.meta.url)), options);

test('Bondora', async () => {
  const { loans, rejected, doubted, said } = await layout('bondora');
  expect(loans[0]).toMatchObject({
    principal: 4000,
    balance: 2579.89,
    rate: 0.215,
    start: '2024-03-04',
    termMonths: 60,
  });
  expect([rejected.map(({ kind }) => kind), doubted]).toEqual([['noLongerOutstanding'], '']);
  expect(said).toMatch(/Check that it holds only interest and principal/);
});

test('car loans, whose payment type 2 is monthly and no balloon', async () => {
  const tape = await layout('sec-auto-loans');
  expect(tape.loans[0]).toMatchObject({ principal: 32_000, rate: 0.0649, frequency: 'monthly', termMonths: 72 });
  expect(column(tape, 'balance')).toEqual([20_998.2, 0, 31_820.55]);
});

test('the Paycheck Protection Program has no rate, and the date of a status is no start', async () => {
  const { questions, statuses } = await layout('sba-paycheck-protection');
  expect(questions.map(({ missing }) => missing)).toEqual(['rate', 'start']);
  expect(statuses.map(({ reading }) => reading)).toEqual(['outstanding', 'repaid', 'written-off']);
});

test('the Home Loan Banks give only the year of a note', async () => {
  expect((await layout('home-loan-banks')).reasons[0]).toMatch(/It may be a year/);
  const { loans } = await layout('home-loan-banks', {
    map: { start: '', premiumEnd: '' },
    set: { start: '2025-07-01' },
  });
  expect(loans[1]).toMatchObject({ principal: 140_000, rate: 0.05875, termMonths: 180 });
});

test('FR Y-14Q codes its rate types as numbers, which raises a doubt', async () => {
  const { loans, doubted } = await layout('fed-y14q-corporate', { map: { hasPenalty: '' } });
  expect(loans[0]).toMatchObject({ principal: 5_000_000, balance: 3_100_000, rate: 0.0575, rating: 'BBB' });
  expect(doubted).toMatch(/"InterestRateVariability" may show whether rates are fixed or floating/);
});
