import { SWAPTION_MATRIX, workbookOf } from '../support/market-files.ts';
import { button, csvFile, openImport, openTab } from './controls.ts';
import { expect, test } from './fixture.ts';

test('unused columns and unknown statuses are asked about once, and ended loans are listed apart', async ({ app }) => {
  const { page } = app;
  const tape = (status) =>
    csvFile('book.csv', [
      'Loan no.,Amount,Rate,Start,Term (months),Rating,Status,X7',
      'a,250000,5.5,2024-03-15,120,BBB,Z1,360',
      `b,90000,6,2024-04-15,120,BB,${status},300`,
      'c,70000,6,2024-04-15,120,BB,Z9,300',
      'd,50000,6,2015-04-15,120,BB,Current,300',
      'e,60000,six,2024-04-15,120,BB,Current,300',
    ]);
  const dialog = await openImport(page, tape('Current'));
  await expect(dialog.getByText('Answer 2 questions above to import.')).toBeVisible();
  await expect(button(dialog, 'Import 4 loans')).toBeDisabled();
  await button(dialog, 'Read it as “Amortisation period”').click();
  await expect(dialog.getByText('Answer 1 question above to import.')).toBeVisible();
  await button(dialog, 'Choose for each').click();
  await dialog.getByLabel('Read the status Z9 as').selectOption({ label: 'Repaid' });
  await expect(dialog.getByText('not known: "Z1" (1).')).toBeVisible();
  await app.expectAccessible();
  await button(dialog, 'They are outstanding').click();
  await expect(dialog.getByText('3 to add, 1 no longer outstanding, 1 rejected')).toBeVisible();
  await dialog.getByRole('tab', { name: 'No longer outstanding' }).click();
  await expect(dialog.getByRole('row', { name: /4 c The loan has been repaid/ })).toBeVisible();
  await button(dialog, 'Import 3 loans').click();

  await expect(page.getByRole('heading', { name: 'book' })).toBeVisible();
  await button(page, 'Value').first().click();
  await openTab(page, 'No longer outstanding');
  await expect(page.getByRole('row', { name: /d.*The loan matured on 2025-04-15/ })).toBeVisible();
  await expect(page.getByText('could not be valued')).toBeHidden();

  await openImport(page, tape('PIF'));
  await expect(button(dialog, 'Delete with this import')).toBeVisible();
  await button(dialog, 'Delete with this import').click();
  await expect(dialog.getByText('2 unchanged, 1 to delete')).toBeVisible();
  await button(dialog, 'Import 2 loans').click();
  await expect(page.getByText('1 loan deleted.')).toBeVisible();
});

test('Open works out what tables are, asks for the sheet, the column and the currency, and plots the curve', async ({
  app,
}) => {
  const { page } = app;
  const rates = (...names) => [
    ['Tenor', ...names],
    ['1Y', 3, 2],
    ['5Y', 3.4, 2.3],
    ['10Y', 3.7, 2.6],
  ];
  const buffer = Buffer.from(
    await workbookOf({
      'Zero, old': rates('Rate').map((row) => row.slice(0, 2)),
      'Zero, new': rates('North rate', 'South rate'),
    }),
  );
  const dialog = page.getByRole('dialog');
  const open = async (files) => {
    await page.getByRole('navigation').getByRole('link', { name: 'Markets' }).click();
    await button(page, 'Open a market file').click();
    await dialog.getByLabel('Market file', { exact: true }).setInputFiles(files);
  };

  await open([
    { name: 'rates.xlsx', mimeType: 'application/octet-stream', buffer },
    csvFile('b.csv', [SWAPTION_MATRIX]),
  ]);
  await expect(dialog.getByLabel('Read rates.xlsx as').locator('option:checked')).toHaveText('Curve');
  await expect(dialog.getByLabel('Read b.csv as').locator('option:checked')).toHaveText('Swaption volatilities');
  await app.expectAccessible();
  await button(dialog, 'Continue').click();
  await expect(dialog.getByText('Several sheets hold curves')).toBeVisible();
  await dialog.getByLabel('Curve: sheet').selectOption('Zero, new');
  await expect(dialog.getByText('It holds several sets of figures')).toBeVisible();
  await dialog.getByLabel('Curve: column or series').selectOption('South rate');
  await expect(dialog.getByText('Is this a curve in USD?')).toBeVisible();
  await expect(dialog.getByRole('img', { name: /Zero and forward rates/ })).toBeVisible();
  await app.expectAccessible();
  await dialog.getByLabel('Currency', { exact: true }).fill('sek');
  await expect(dialog.getByText(/^SEK · .* · 3 points/)).toBeVisible();
  await button(dialog, 'Create').click();
  await openTab(page, 'Curve');
  await expect(page.getByLabel('10Y zero rate')).toHaveValue('2.6');

  await open(csvFile('tape.csv', ['id,amount,rate,start,term', 'a,500,5,2020-01-15,120']));
  await expect(dialog.getByText('This is a tape of loans.')).toBeVisible();
  await dialog
    .getByLabel('Market file', { exact: true })
    .setInputFiles(csvFile('c.csv', ['Rating,Spread (bp)', 'Gold,75']));
  await button(dialog, 'Continue').click();
  await expect(dialog.getByLabel('Into the market').locator('option:checked')).toHaveText(/^SEK/);
  await button(dialog, 'Import').click();
  await expect(page.getByRole('row', { name: /Gold/ }).first()).toBeVisible();
});
