import { readFileSync } from 'node:fs';
import { field, openQuote, openScreen, tile } from './controls.ts';
import { expect, test } from './fixture.ts';
import { closeDecember, valueNovember } from './worked-month-end.ts';

test('each screen links to its part of the manual, which leads back and can be searched', async ({ app }) => {
  const { page } = app;
  const heading = (name) => page.getByRole('article').getByRole('heading', { name, exact: true });
  for (const screen of ['Portfolios', 'Quote', 'Markets', 'History', 'Analysis', 'Settings']) {
    await openScreen(page, screen);
    await expect(page.getByRole('article')).toBeHidden();
    await page.getByRole('link', { name: 'Help with this screen' }).click();
    await expect(heading(screen)).toBeInViewport();
  }

  await openQuote(page);
  await field(page, 'Borrower').fill('Mill Lane');
  await page.keyboard.press('F1');
  await expect(heading('Quote')).toBeInViewport();
  for (const link of await page
    .getByRole('navigation', { name: 'Pages of the manual' })
    .locator('a:not(.section)')
    .all()) {
    await link.click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(await link.innerText());
    await expect
      .poll(() => page.evaluate(() => [...document.images].every((image) => image.naturalWidth > 0)))
      .toBe(true);
  }
  await openScreen(page, 'Back to where you were');
  await expect(field(page, 'Borrower')).toHaveValue('Mill Lane');

  await page.keyboard.press('Control+k');
  await field(page, 'Search for').fill('smartscreen');
  await page.getByRole('listbox').getByRole('option').first().click();
  await expect(page.getByRole('article').getByText('SmartScreen').first()).toBeInViewport();
});

test('the worked month end gives the manual’s figures in the window', async ({ app }) => {
  const { page } = app;
  const manual = readFileSync('docs/month-end.md', 'utf8');
  await valueNovember(page);
  for (const name of ['Balance', 'Fair value', 'Price', 'Prepayment option cost'])
    expect(manual).toContain(await tile(page, name).locator('data').innerText());

  const causes = await closeDecember(page);
  const stated = [...manual.matchAll(/^\| (\w[\w ]*?) +\| +([+−][\d,]+) \|/gm)];
  expect(stated).toHaveLength(6);
  for (const [, cause, change] of stated) await expect(causes.getByRole('row', { name: cause })).toContainText(change);
});
