import {
  button,
  csvFile,
  fact,
  field,
  figure,
  importTape,
  numberIn,
  openLoan,
  openScreen,
  openTab,
  settled,
  tile,
} from './controls.ts';
import { expect, test } from './fixture.ts';

const amount = async (page, label) => numberIn(await fact(page, label).innerText());

/** Each amount is rounded to a unit, so a sum of `count` of them can be off by half a unit for each, and for itself. */
const expectSum = (total, ...parts) =>
  expect(Math.abs(total - parts.reduce((sum, part) => sum + part))).toBeLessThanOrEqual((parts.length + 1) / 2);

test('a quote that is above par only by its fee shows that fee', async ({ app }) => {
  const { page } = app;
  await openScreen(page, 'Quote');
  await field(page, 'Kind of borrower').selectOption('Professional');
  await field(page, 'Rate').fill('5.4');
  await field(page, 'Upfront fee').fill('2');
  await expect(fact(page, /^Upfront fee/)).toHaveText('$20,000');
  await settled(page);
  const [value, gain] = [await amount(page, /^Fair value/), await amount(page, /^Gain over par/)];
  expect([value < 1e6, gain > 0]).toEqual([true, true]);
  expectSum(gain, value, -1e6, 20_000);
  await expect(tile(page, 'Offer over fair')).toContainText(`+$${gain.toLocaleString('en-US')} over par`);
});

test('the price of a loan, and of its portfolio, follows from the amounts beside it', async ({ app }) => {
  const { page } = app;
  // Its last payment was about six months ago, so about 30,000 has accrued.
  const start = new Date(Date.now() - 547 * 86_400_000).toISOString().slice(0, 10);
  const header = 'id,principal,rate,start,termMonths,frequency,amortization,prepayment,rating';
  const rows = ['A', 'B'].map((id) => `${id},1000000,6%,${start},120,annual,bullet,none,A`);
  await importTape(page, csvFile('Accrued.csv', [header, ...rows]), 2);
  await button(page, 'Value').click();
  await expect(tile(page, 'Price')).toContainText('accrued');
  const accrued = numberIn(/[\d,]{5,}/.exec(await tile(page, 'Price').innerText())[0]);
  expect(accrued / 60_000).toBeCloseTo(1, 1);
  expect(await figure(page, 'Price')).toBeCloseTo((100 * ((await figure(page, 'Fair value')) - accrued)) / 2e6, 2);

  await openLoan(page, 'Accrued', 'B');
  const [value, ownAccrued] = [await amount(page, /^Fair value/), await amount(page, /^Accrued interest/)];
  expectSum(accrued, ownAccrued, ownAccrued);
  expectSum(await amount(page, /^Clean value/), value, -ownAccrued);
  expect(await amount(page, /^Price/)).toBeCloseTo((100 * (value - ownAccrued)) / 1e6, 2);
});

test('convexity is explained by its sign', async ({ app }) => {
  const { page } = app;
  await openScreen(page, 'Quote');
  await field(page, 'Rate').fill('5.5');
  await openTab(page, 'Risk');
  for (const [clause, sign, words] of [
    ['none', 1, /gains more when rates fall/],
    ['open', -1, /gains less when rates fall/],
  ]) {
    await field(page, 'Prepayment clause').fill(clause);
    await expect.poll(async () => Math.sign(await amount(page, /^Convexity/))).toBe(sign);
    await expect(page.locator('dt', { hasText: /^Convexity/ })).toContainText(words);
  }
});
