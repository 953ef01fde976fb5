import { fileURLToPath } from 'node:url';
import { button, csvFile, field, openImport, openLoan, openPortfolio, openTab, storedLoans } from './controls.ts';
import { expect, test } from './fixture.ts';

const SAMPLE = fileURLToPath(new URL('../../samples/commercial-loans.csv', import.meta.url));

test('a tape becomes a portfolio of its own beside the sample, and pasted rows then update it by id', async ({
  app,
}) => {
  const { page } = app;
  const dialog = await openImport(page, SAMPLE);
  await expect(dialog.getByLabel('Read Note Rate as').locator('option:checked')).toHaveText('Rate');
  await expect(dialog.getByText(/were read month first/)).toBeVisible();
  await app.expectAccessible();
  await dialog.getByRole('tab', { name: 'Loans' }).click();
  await expect(dialog.getByText('$47,680,000.00 lent')).toBeVisible();
  await dialog.getByRole('button', { name: 'Import 10 loans' }).click();
  await expect(page.getByRole('heading', { name: 'commercial-loans' })).toBeVisible();

  await openImport(page);
  await dialog.getByLabel('Or paste rows').evaluate((field) => {
    const clipboardData = new DataTransfer();
    const rows = [
      'Loan no.\tAmount\tRate\tStart\tTerm (years)\tRating',
      'CRE-1006\t680000\t7.5%\t2024-09-12\t15\tB',
      'NEW-1\t100000\t6%\t2025-01-15\t20\tA',
      'NEW-2\t100000\tFloating\t2025-01-15\t20\tA',
    ];
    clipboardData.setData('text/plain', rows.join('\r\n'));
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(dialog.getByText('1 to add, 1 to change, 9 kept but not in the file, 1 rejected')).toBeVisible();
  await dialog.getByRole('tab', { name: 'Rejected rows' }).click();
  await expect(dialog.getByRole('row', { name: /4 NEW-2 Index The rate floats/ })).toBeVisible();
  await dialog.getByRole('button', { name: 'Import 2 loans' }).click();
  await expect(page.getByText('1 loan added, 1 loan changed.')).toBeVisible();
});

test('what a file leaves open is asked once, and remembered for its header after a restart', async ({ app }) => {
  const tape = csvFile('tape.csv', [
    'Ref,XQ7,Rate,Start,Term (months),Grade',
    'a,250000,5.5,03/05/2024,240,3',
    'b,90000,6,04/06/2024,240,',
  ]);
  let dialog = await openImport(app.page, tape);
  await expect(dialog.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await dialog.getByLabel('Column for Loan amount').selectOption('XQ7');
  await expect(dialog.getByLabel('Column for Loan amount')).toBeHidden();
  await dialog.getByRole('button', { name: 'Day first: 3 May 2024' }).click();
  await dialog.getByRole('button', { name: 'Give ratings' }).click();
  await dialog.getByLabel('Rating for grade 3').selectOption('BB');
  await dialog.getByLabel('Rating', { exact: true }).selectOption('A');
  await dialog.getByLabel('Prepayment clause').fill('sometimes');
  await dialog.getByLabel('Prepayment clause').blur();
  await expect(dialog.getByLabel('Prepayment clause')).toHaveAccessibleDescription(/"sometimes".* is not a clause/);
  await expect(dialog.getByRole('button', { name: 'Import 2 loans' })).toBeDisabled();
  await app.expectAccessible();
  await dialog.getByLabel('Prepayment clause').fill('3/2/1');
  await dialog.getByLabel('Prepayment clause').blur();
  await dialog.getByRole('button', { name: 'Import 2 loans' }).click();
  await expect(app.page.getByText('2 loans added.')).toBeVisible();

  dialog = await openImport(await app.restart(), tape);
  await expect(dialog.getByText('Your choices for the last file with these headers were applied.')).toBeVisible();
  await expect(dialog.getByText('2 unchanged')).toBeVisible();
  await dialog.getByRole('tab', { name: 'Loans' }).click();
  await expect(dialog.getByRole('row', { name: /a 250,000.00 5.500% May 3, 2024 .* BB/ })).toBeVisible();
});

test('an old Excel file is told how to be saved, and the template imports as it is', async ({ app }) => {
  const dialog = await openImport(app.page, {
    ...csvFile('tape.csv', []),
    buffer: Buffer.from('d0cf11e0a1b11ae1', 'hex'),
  });
  await expect(dialog.getByRole('alert')).toContainText('choose Save As');
  const template = await app.download(() => dialog.getByRole('button', { name: 'Template' }).click());
  await dialog.getByLabel('Loan tape').setInputFiles(template.path);
  await expect(dialog.getByRole('button', { name: 'Import 1 loan' })).toBeEnabled();
});

test('next month’s tape keeps what was typed, previews each change, and assumed terms stay marked', async ({ app }) => {
  const { page } = app;
  async function preview(rate) {
    const rows = [`A,100000,${rate}%,2025-01-15,240,none`, 'B,200000,6%,2025-01-15,240,none'];
    const dialog = await openImport(
      page,
      csvFile('Monthly.csv', ['id,principal,rate,start,termMonths,prepayment', ...rows]),
    );
    await openTab(dialog, 'Fill in');
    await field(dialog, 'Rating').selectOption('BBB');
    return dialog;
  }
  await button(await preview(5), 'Import 2 loans').click();
  await openLoan(page, 'Monthly', 'A');
  await field(page, 'Borrower').fill('Ada Mills');
  await field(page, 'Rating').selectOption('BB');
  await expect(page.getByRole('list', { name: 'Assumed terms' })).toBeHidden();

  await openPortfolio(page, 'Monthly');
  const dialog = await preview(5.25);
  await openTab(dialog, 'Changes');
  await expect(dialog.getByRole('table', { name: 'Changes' }).locator('tbody tr')).toHaveText([
    /A\s*Rate\s*5\.000% → 5\.250%/,
  ]);
  await app.expectAccessible();
  await button(dialog, 'Import 2 loans').click();
  await expect(page.getByText('1 loan changed.')).toBeVisible();
  expect((await storedLoans(page, 'Monthly'))[0]).toMatchObject({ borrower: 'Ada Mills', rating: 'BB', rate: 0.0525 });

  await openLoan(page, 'Monthly', 'B');
  await expect(page.getByRole('list', { name: 'Assumed terms' })).toHaveText(/Rating: BBB/);
  await app.expectAccessible();
  await button(page, 'Confirm as correct').click();
  await expect.poll(async () => (await storedLoans(page, 'Monthly'))[1]).not.toHaveProperty('assumed');
});
