import { button, field, gridRow, openLoan, openPortfolio, openScreen, storedLoans } from './controls.ts';
import { expect, test } from './fixture.ts';

const SAMPLE = 'Sample portfolio';

test('comparing leaves a booked loan as it is, and a row can be tried on a copy', async ({ app }) => {
  const { page } = app;
  await openLoan(page, SAMPLE, 'CRE-1001');
  const [before, clause] = [await storedLoans(page, SAMPLE), await field(page, 'Prepayment clause').inputValue()];
  await page.getByRole('table', { name: 'Compare clauses' }).getByText('Open', { exact: true }).click();
  await page.getByRole('table', { name: 'Compare behaviours' }).getByText('Slow to act').click();
  await expect(field(page, 'Prepayment clause')).toHaveValue(clause);

  await button(page, 'Try Open in Quote').click();
  await expect(page.getByRole('heading', { name: 'Quote' })).toBeVisible();
  await expect(field(page, 'Prepayment clause')).toHaveValue('open');
  await expect(field(page, 'Borrower')).toHaveValue(before[0].borrower);
  expect(await storedLoans(page, SAMPLE)).toEqual(before);
});

test('Ctrl+Z takes back the last change wherever it was made, and says what that was', async ({ app }) => {
  const { page } = app;
  const says = (text) => expect(page.getByText(text)).toBeVisible();
  await page.getByRole('grid').getByLabel('Select CRE-1002', { exact: true }).check();
  const before = await storedLoans(page, SAMPLE);
  await button(page, 'Delete').click();
  await says('1 loan deleted.');
  await openLoan(page, SAMPLE, 'CRE-1001');
  await field(page, 'Rate').fill('9.125');
  await openScreen(page, 'Quote');
  await field(page, 'Loan amount').fill('2m');
  await openScreen(page, 'History');

  await page.keyboard.press('Control+z');
  await says(/^Undid the change of Loan amount from 1,000,000(\.00)? to 2,000,000(\.00)? in the quote\.$/);
  await page.keyboard.press('Control+z');
  await says(/^Undid the change of Rate from [\d.]+% to 9\.125% on loan CRE-1001\.$/);
  expect(await storedLoans(page, SAMPLE)).toEqual(before.filter(({ id }) => id !== 'CRE-1002'));
  await button(page, 'Undo the last change').click();
  await says('Undid the deletion in “Sample portfolio” (1 loan deleted).');
  expect(await storedLoans(page, SAMPLE)).toEqual(before);
  await expect(button(page, 'Undo the last change')).toBeDisabled();

  await openPortfolio(page, SAMPLE);
  await page.keyboard.press('Control+Shift+z');
  await page.keyboard.press('Control+Shift+z');
  await expect(gridRow(page, 'CRE-1001')).toContainText('9.125%');
  await expect(gridRow(page, 'CRE-1002')).toBeHidden();
});

test('undoing a change to a portfolio’s assumptions names it in a lender’s words', async ({ app }) => {
  const { page } = app;
  await page.getByRole('tab', { name: 'Assumptions' }).click();
  await field(page, 'Kind of borrower').selectOption('Alert');
  await button(page, 'Undo the last change').click();
  await expect(page.getByText('Undid the change to the borrowers’ behaviour of “Sample portfolio”.')).toBeVisible();
});
