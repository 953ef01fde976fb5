import { pdfPages } from '../support/read-exports.ts';
import {
  button,
  choose,
  csvFile,
  field,
  importTape,
  openImport,
  openPortfolio,
  openScreen,
  openTab,
  storedLoans,
  tile,
} from './controls.ts';
import { expect, test } from './fixture.ts';

test.use({ regionalFormat: 'de_DE' });

/** Types a loan whose instalment, on 200,000, is the textbook 1,199.10. */
async function quote(page, amount, rate) {
  await openScreen(page, 'Quote');
  await field(page, 'Term').fill('360');
  await field(page, 'Rate').fill(rate);
  await field(page, 'Loan amount').fill(amount);
}

test('numbers are read, shown and printed in the regional format, though the language is English', async ({ app }) => {
  const { page } = app;
  await quote(page, '200.000', '6,0');
  await expect(tile(page, 'Instalment')).toContainText('1.199,10');
  const sheet = await app.download(() => choose(page, 'Term sheet', 'Borrower’s copy'));
  expect((await pdfPages(sheet.bytes))[0]).toContain('Loan amount USD 200.000,00');
});

test('the user’s choice of format lasts, and a number that reads in two ways is asked about', async ({ app }) => {
  await openScreen(app.page, 'Settings');
  await field(app.page, 'Regional format').selectOption({ label: 'English (United States)' });
  await expect(app.page.getByText('1,250,000.50')).toBeVisible();
  await app.expectAccessible();

  const page = await app.restart();
  await quote(page, '200.000', '6.0');
  await expect(page.getByRole('alert')).toHaveText('200.000 can be read in two ways. Which do you mean?');
  await expect(button(page, 'Term sheet')).toBeDisabled();
  const meanings = page.getByRole('group', { name: 'What you may have meant' }).getByRole('button');
  await expect(meanings).toHaveText(['200', '200000']);
  await app.expectAccessible();
  await meanings.last().click();
  await expect(field(page, 'Loan amount')).toHaveValue('200,000');
  await expect(tile(page, 'Instalment')).toContainText('$1,199.10');
});

test('a value that is filled in at import is typed in the regional format, whatever the file uses', async ({ app }) => {
  const { page } = app;
  const tape = csvFile('Fills.csv', ['id,principal,rate,start,termMonths,rating', 'F,300000.50,5.5%,2025-01-15,240,A']);
  const dialog = await openImport(page, tape);
  await openTab(dialog, 'Fill in');
  const fill = async (label, text) => {
    if (await field(dialog, label).isHidden()) await field(dialog, 'Another term').selectOption({ label });
    await field(dialog, label).fill(text);
    await field(dialog, label).blur();
  };
  await fill('Upfront fee', '0,05');
  await fill('Current balance', '250,000');
  await button(dialog, 'Import 1 loan').click();
  await expect(dialog.getByText('250,000 can be read in two ways.')).toBeVisible();
  await fill('Current balance', '250.000');
  await button(dialog, 'Import 1 loan').click();
  await expect(dialog).toBeHidden();
  expect(await storedLoans(page, 'Fills')).toMatchObject([{ principal: 300_000.5, balance: 250_000, fee: 0.0005 }]);
});

test('every CSV is saved in the regional format, and a portfolio’s imports again', async ({ app }) => {
  const { page } = app;
  const saved = async (menu, item) => (await app.download(() => choose(page, menu, item))).bytes.toString().split('\n');
  const lines = [
    'id,principal,rate,start,termMonths,rating',
    'F,300000.50,5.125%,2025-01-15,240,A',
    'G,1000,4%,2025-01-15,60,A',
  ];
  await importTape(page, csvFile('Regional.csv', lines), 2);
  const terms = await saved('Export', 'Loan terms only');
  expect(terms[1]).toMatch(/^F;300000,5;5,125%;/);
  await button(page, 'Value').click();
  await expect(tile(page, 'Duration')).toContainText('DV01');
  const results = await saved('Export', 'CSV');
  expect(results[1]).toMatch(/^F;300000,5;5,125%;/);

  await openPortfolio(page, 'Sample portfolio');
  await importTape(page, csvFile('Again.csv', results), 2);
  expect(await storedLoans(page, 'Again')).toMatchObject([
    { id: 'F', principal: 300_000.5, rate: 0.05125 },
    { id: 'G' },
  ]);

  await quote(page, '200.000', '6,0');
  await openTab(page, 'Schedule');
  expect((await saved('Export schedule', 'CSV'))[1]).toMatch(/;\d{4}-\d\d-\d\d;1199,1;1000;199,1;199800,9/);
});
