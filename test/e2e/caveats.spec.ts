import { button, csvFile, figure, openScreen } from './controls.ts';
import { expect, test } from './fixture.ts';

const CURVE = csvFile('usd zero rates 2026-11-30.csv', ['Tenor,Zero rate', '1Y,3.9%', '5Y,4.0%', '10Y,4.2%']);
const TAPE = csvFile('Later.csv', [
  'Loan ID,Original amount,Rate,Start date,Term (months),Clause,Rating',
  'RUNNING,1000000,5%,2026-11-30,60,none,BBB',
  'LATER,3000000,5%,2027-02-15,60,none,BBB',
]);

test('a portfolio’s page says that its margins are made up, and which loans have not started', async ({ app }) => {
  const { page } = app;
  await figure(page, 'Price');
  await expect(page.getByText('The margins of')).toBeHidden();
  await openScreen(page, 'Your own figures');
  await button(page, 'Add a curve').click();
  const dialog = page.getByRole('dialog', { name: 'New market' });
  await dialog.getByLabel('Curve file').setInputFiles(CURVE);
  await button(dialog, 'Create').click();
  await button(page, 'Import a tape').click();
  await page.getByRole('dialog').getByLabel('Loan tape').setInputFiles(TAPE);
  await button(page, 'Import 2 loans').click();

  await expect(page.getByText('The margins of BBB are made up (2 loans, $4,000,000)')).toBeVisible();
  await expect(page.getByText('Not started or drawn by Nov 30, 2026: 1 loan, $3,000,000.')).toBeVisible();
});
