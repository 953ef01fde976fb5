import { pdfPages } from '../support/read-exports.ts';
import { button, choose, csvFile, field, figure, importTape, openPortfolio, openScreen } from './controls.ts';
import { expect, test } from './fixture.ts';

const CURVE = csvFile('zero rates.csv', ['Tenor,Zero rate', '1Y,3.9%', '5Y,4.0%', '10Y,4.2%']);
const SHEET = csvFile('offers.csv', ['Rating,Term,Rate,Prepayment', 'A,5Y,6.1%,3-2-1', 'BBB,10Y,7.2%,open']);
const TAPE = csvFile('Farms.csv', [
  'Loan ID,Original amount,Rate,Start date,Term (months),Clause,Rating',
  'AT-SHEET-1,1000000,6.1%,2026-11-30,60,3-2-1,A',
  'AT-SHEET-2,3000000,7.2%,2026-11-30,120,open,BBB',
]);

const offer = (page) => button(page, 'Use your own figures');
const nextStep = (page) => page.locator('li[aria-current=step]').getByRole('heading');

async function addCurve(page, date = '2026-11-30') {
  await page.getByRole('button', { name: /^Add (a|another) curve$/ }).click();
  const dialog = page.getByRole('dialog', { name: 'New market' });
  await dialog.getByLabel('Curve file').setInputFiles(CURVE);
  await dialog.locator('input[type=date]').fill(date);
  await button(dialog, 'It is USD').click();
  await button(dialog, 'Create').click();
  await expect(dialog).toBeHidden();
}

test('three steps lead from the sample to a report in which loans on the rate sheet’s terms are at par', async ({
  app,
}) => {
  let { page } = app;
  await offer(page).click();
  await expect(nextStep(page)).toContainText('Curve');
  await expect(button(page, 'Import a tape')).toBeDisabled();
  await addCurve(page);

  page = await app.restart();
  await openScreen(page, 'Your own figures');
  await expect(nextStep(page)).toContainText('Rate sheet');
  await button(page, 'Add a rate sheet').click();
  await page.getByLabel('Rate sheet file').setInputFiles(SHEET);
  await button(page, 'Fit').click();
  await expect(nextStep(page)).toContainText('Loan tape');
  await app.expectAccessible();

  await button(page, 'Import a tape').click();
  await button(page.getByRole('dialog'), 'Cancel').click();
  await expect(page.getByRole('link', { name: 'My loans' })).toBeHidden();
  await button(page, 'Import a tape').click();
  await page.getByRole('dialog').getByLabel('Loan tape').setInputFiles(TAPE);
  await button(page, 'Import 2 loans').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('My loans');
  await expect(page.getByRole('link', { name: 'My loans' })).toHaveCount(1);
  expect(await figure(page, 'Price')).toBeCloseTo(100, 1);

  const report = await app.download(() => choose(page, 'Export', 'PDF report'));
  expect((await pdfPages(report.bytes)).join()).toContain('AT-SHEET-2');
  await openPortfolio(page, 'Sample portfolio');
  await figure(page, 'Price');
  await expect(offer(page)).toBeHidden();
  await expect(page.getByRole('link', { name: 'Your own figures' })).toBeHidden();
});

test('a tape that came first is moved onto each new curve, which keeps the rate sheet', async ({ app }) => {
  const { page } = app;
  await importTape(page, TAPE, 2);
  await openScreen(page, 'Your own figures');
  await expect(page.getByText('but uses Sample market')).toBeVisible();
  await addCurve(page);
  await button(page, 'Add a rate sheet').click();
  await page.getByLabel('Rate sheet file').setInputFiles(SHEET);
  await button(page, 'Fit').click();
  await expect(nextStep(page)).toContainText('Loan tape');
  await button(page, 'Value it on this curve').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Farms');
  await expect(page.getByRole('button', { name: /USD 2026-11-30/ })).toBeVisible();
  expect(await figure(page, 'Price')).toBeCloseTo(100, 1);

  await page.goBack();
  await addCurve(page, '2026-10-30');
  await expect(page.getByRole('link', { name: 'USD 2026-10-30' })).toBeVisible();
  await expect(page.getByText('but uses USD 2026-11-30')).toBeVisible();
  await expect(nextStep(page)).toContainText('Loan tape');
});

test('an offer that was hidden stays hidden, and the search still finds the steps', async ({ app }) => {
  await button(app.page, 'Hide').click();
  await expect(offer(app.page)).toBeHidden();
  const page = await app.restart();
  await figure(page, 'Price');
  await expect(offer(page)).toBeHidden();
  await page.keyboard.press('Control+k');
  await field(page, 'Search for').fill('first steps');
  await page.keyboard.press('Enter');
  await expect(nextStep(page)).toContainText('Curve');
});
