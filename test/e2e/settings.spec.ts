import { button, csvFile, field, figure, importTape, openQuote, openScreen, settled, storedLoans } from './controls.ts';
import { expect, test } from './fixture.ts';

const isDark = (page) =>
  page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)[0]) < 128);
const chosen = (page, label) => field(page, label).locator('option:checked');

test('a theme overrides the system’s, redraws the charts, and outlasts a restart', async ({ app }) => {
  let { page } = app;
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => isDark(page)).toBe(true);
  await openScreen(page, 'Settings');
  await field(page, 'Theme').selectOption({ label: 'Light' });
  await expect.poll(() => isDark(page)).toBe(false);

  await page.keyboard.press('Control+z');
  await expect.poll(() => isDark(page)).toBe(true);

  await openQuote(page);
  await settled(page);
  const drawing = () => page.evaluate(() => document.querySelector('canvas')?.toDataURL().length);
  await expect.poll(drawing).toBeGreaterThan(5000);
  const dark = await drawing();
  await page.emulateMedia({ colorScheme: 'light' });
  await expect.poll(drawing).not.toBe(dark);

  await openScreen(page, 'Settings');
  await field(page, 'Theme').selectOption({ label: 'Dark' });
  await expect(button(page, 'Undo the last change')).toHaveAttribute('title', /theme/);
  page = await app.restart();
  await figure(page, 'Price');
  expect(await isDark(page)).toBe(true);
});

test('defaults reach new quotes and portfolios, and fill nothing in a tape', async ({ app }) => {
  await openScreen(app.page, 'Settings');
  await field(app.page, 'Term').fill('84');
  await field(app.page, 'Term').blur();
  await field(app.page, 'Day count').selectOption({ label: 'ACT/360' });
  await field(app.page, 'Kind of borrower').selectOption({ label: 'Slow to act' });
  await expect(button(app.page, 'Undo the last change')).toHaveAttribute('title', /kind of borrower/);

  const page = await app.restart();
  await openQuote(page);
  await expect(field(page, 'Term')).toHaveValue('84');
  await expect(chosen(page, 'Day count')).toHaveText('ACT/360');
  await expect(chosen(page, 'Kind of borrower')).toHaveText('Slow to act');

  await openScreen(page, 'Portfolios');
  const tape = [
    'ID,Amount lent,Rate,Start,Term (months),Rating',
    'A,1000,6%,2025-03-15,600,A',
    'B,900,6%,2025-03-15,600,A',
  ];
  await importTape(page, csvFile('Farms.csv', tape), 2);
  expect((await storedLoans(page, 'Farms')).map(({ dayCount }) => dayCount)).toEqual([undefined, undefined]);
  await openScreen(page, 'New portfolio');
  await field(page, 'Name').fill('Mills');
  await button(page, 'Create').click();
  await expect(page.getByRole('heading', { name: 'Mills' })).toBeVisible();
  const portfolios = await page.evaluate(async () => (await fetch('/api/portfolios')).json());
  expect(portfolios.filter(({ madeUp }) => !madeUp).map(({ behaviour }) => behaviour.attention)).toEqual([0.3, 0.3]);
});
