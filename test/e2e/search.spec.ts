import { COMMAND_EVENT } from '../../src-main/shared/commands.ts';
import { pdfPages } from '../support/read-exports.ts';
import {
  button,
  closeDialog,
  csvFile,
  field,
  figure,
  holdBack,
  importTape,
  openQuote,
  openScreen,
} from './controls.ts';
import { expect, test } from './fixture.ts';

const TAPE = csvFile('Farms.csv', [
  'Loan ID,Borrower,Original amount,Rate,Start date,Term (months),Rating',
  'F/1#0,Ørsted Mill,100000,6%,2025-03-15,600,A',
  'F/1,Müller <b>Höfe</b>,200000,6%,2025-03-15,600,A',
]);

const title = (page) => page.getByRole('heading', { level: 1 });
const found = (page, kind) => page.getByRole('listbox').getByRole('group', { name: kind }).getByRole('option');

async function search(page, words) {
  await page.keyboard.press('Control+k');
  await field(page, 'Search for').fill(words);
}

async function go(page, words) {
  await search(page, words);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Search' })).toBeHidden();
}

test('the search opens a loan, a saved quote, a portfolio and a market', async ({ app }) => {
  const { page } = app;
  await importTape(page, TAPE, 2);
  await openQuote(page);
  await button(page, 'Save quote').click();
  await field(page, 'Borrower’s name').fill('Müller Dairy');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await search(page, 'MULLER');
  await expect(found(page, 'Saved quotes')).toHaveText([/Müller Dairy/]);
  await expect(found(page, 'Loans')).toHaveText([/F\/1 · Müller <b>Höfe<\/b>\s+Farms/]);
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText('Müller Dairy');

  await search(page, 'f/1');
  await expect(found(page, 'Loans')).toHaveText([/Müller/, /Ørsted/]);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(title(page)).toContainText('F/1#0');

  await go(page, 'sample market');
  await expect(title(page)).toHaveText('Sample market');
  await go(page, 'farms');
  await expect(title(page)).toHaveText('Farms');

  await search(page, 'zzz');
  await expect(page.getByText('Nothing has “zzz”')).toBeVisible();
  await closeDialog(page);

  const answer = await holdBack(page, 'search/loans');
  await search(page, 'mill ørsted');
  await page.keyboard.press('Enter');
  await answer();
  await expect(title(page)).toContainText('F/1#0');
});

test('commands run from the search, the keyboard and the native menu, but not under a dialog', async ({ app }) => {
  const { page } = app;
  await importTape(page, TAPE, 2);
  await expect(title(page)).toHaveText('Farms');
  await go(page, 'export pdf');
  await expect(page.getByText('“Farms” has not been valued yet')).toBeVisible();

  await page.keyboard.press('Control+3');
  await expect(title(page)).toHaveText('Markets');
  await page.keyboard.press('Control+Enter');
  await figure(page, 'Fair value');
  const report = await app.download(() => go(page, 'committee pdf'));
  expect((await pdfPages(report.bytes))[0]).toContain('Farms');

  await page.evaluate((type) => dispatchEvent(new CustomEvent(type, { detail: 'newMarket' })), COMMAND_EVENT);
  await expect(page.getByRole('dialog', { name: 'New market' })).toBeVisible();
  await page.keyboard.press('Control+2');
  await closeDialog(page);
  await expect(title(page)).toHaveText('Markets');

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText(/Import loans\s*CtrlO/);
  await app.expectAccessible();
  await closeDialog(page);

  // In a field a question mark is text, and leaving by a shortcut saves it.
  await openScreen(page, 'Settings');
  await field(page, 'Bank’s name').pressSequentially('Which?');
  await page.keyboard.press('Control+2');
  await figure(page, 'Fair rate');
  await page.keyboard.press('Control+7');
  await expect(field(page, 'Bank’s name')).toHaveValue('Which?');
});
