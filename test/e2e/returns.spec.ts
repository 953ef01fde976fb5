import { OIS_CURVE } from '../support/market-files.ts';
import {
  button,
  csvFile,
  field,
  figure,
  numberIn,
  openLoan,
  openQuote,
  openSampleMarket,
  openScreen,
  openTab,
  settled,
  tile,
} from './controls.ts';
import { expect, test } from './fixture.ts';

const returnTile = (page) => tile(page, 'Return on capital');
const ways = (page) => page.getByRole('table', { name: 'Ways to reach the hurdle' });
const undo = (page) => button(page, 'Undo the last change').click();

async function enter(page, label, text) {
  await field(page, label).fill(text);
  await page.keyboard.press('Enter');
}

test('each way takes an offer to the hurdle with one click, and can be undone', async ({ app }) => {
  const { page } = app;
  await openQuote(page);
  await field(page, 'Rate').fill('6.45');
  await settled(page);
  await expect(returnTile(page)).toContainText('misses the 10% hurdle');
  const offered = await figure(page, 'Return on capital');
  await button(page, 'Ways to reach the hurdle').click();
  await expect(page.getByText('Earnings on the capital itself are left out')).toBeVisible();
  await expect(ways(page)).toBeVisible();
  await app.expectAccessible();

  for (const way of ['Rate', 'Upfront fee', 'Prepayment clause', 'Term']) {
    const apply = button(page, `Apply: ${way}`);
    await expect(apply).toBeEnabled();
    const promised = await ways(page).getByRole('row').filter({ has: apply }).getByRole('cell').nth(3).innerText();
    await apply.click();
    await expect(returnTile(page)).toContainText('meets the 10% hurdle');
    expect(await figure(page, 'Return on capital')).toBe(numberIn(promised));
    await undo(page);
    await expect(returnTile(page)).toContainText('misses');
    expect(await figure(page, 'Return on capital')).toBe(offered);
  }

  await page.getByText('More terms').click();
  await field(page, 'Risk weight').fill('50');
  await expect.poll(() => figure(page, 'Return on capital')).toBeCloseTo(2 * offered, 1);
  await field(page, 'Capital approach').selectOption({ label: 'IRB mortgage' });
  await expect(field(page, 'Risk weight')).toBeHidden();
  await expect.poll(() => figure(page, 'Return on capital')).not.toBeCloseTo(2 * offered, 1);
});

test('the bank’s assumptions are entered once, and reach a new market', async ({ app }) => {
  const { page } = app;
  await openQuote(page);
  await expect(page.getByText('Illustrative return')).toBeVisible();
  await page.getByRole('link', { name: 'Enter your bank’s assumptions' }).click();

  await enter(page, 'Capital ratio', '0');
  await expect(page.getByText('Write 1 or more.')).toBeVisible();
  await enter(page, 'Capital ratio', '8');
  await enter(page, 'Hurdle', '14');
  await enter(page, '10Y: funding spread', '45');
  await expect(page.getByText('The 10Y funding spread was saved.')).toBeVisible();
  await undo(page);
  await expect(field(page, '10Y: funding spread')).toHaveValue('30');
  await app.expectAccessible();
  await button(page, 'These are now my bank’s figures').click();
  await expect(page.getByText('Illustrative.', { exact: true })).toBeHidden();

  await openScreen(page, 'Markets');
  await button(page, 'New market').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Curve file').setInputFiles(csvFile('rates.csv', [OIS_CURVE]));
  await dialog.getByLabel('The curve’s figures are').selectOption({ label: 'OIS rates' });
  await button(dialog, 'Create').click();
  await openTab(page, 'Bank');
  await expect(field(page, 'Capital ratio')).toHaveValue('8');
  await openQuote(page);
  await expect(returnTile(page)).toContainText('the 14% hurdle');
  await expect(page.getByText('Illustrative return')).toBeHidden();
});

test('a booked loan has no fee to raise, and tries a way on a copy', async ({ app: { page } }) => {
  await openSampleMarket(page, 'Bank');
  await enter(page, 'Hurdle', '15');
  await expect(page.getByText('The hurdle was saved.')).toBeVisible();
  await openLoan(page, 'Sample portfolio', 'CRE-1003');
  await openTab(page, 'Return');
  await expect(ways(page).getByRole('row', { name: /^Rate/ })).toBeVisible();
  await expect(ways(page)).not.toContainText('Upfront fee');
  await button(page, 'Try in Quote: Rate').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Quote');
  await expect(returnTile(page)).toContainText('meets the 15% hurdle');
});
