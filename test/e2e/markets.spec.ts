import { OIS_CURVE, SWAPTION_MATRIX, TRANSITIONS } from '../support/market-files.ts';
import { expect, test } from './fixture.ts';

const file = (name, text) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const openMarkets = (page) => page.getByRole('navigation').getByRole('link', { name: 'Markets' }).click();

async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

test('two files make a calibrated market, on which a portfolio is valued again', async ({ app }) => {
  const { page } = app;
  const value = page.getByRole('group', { name: 'Fair value' }).locator('data');
  await expect(value).toHaveText(/\d/);
  const before = await value.textContent();

  await openMarkets(page);
  await press(page, 'New market');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Curve file').setInputFiles(file('rates.csv', OIS_CURVE));
  await dialog.getByLabel('Swaption volatilities file').setInputFiles(file('vols.csv', SWAPTION_MATRIX));
  await dialog.getByLabel('Name').fill('Today’s <b>dollar</b>');
  await press(dialog, 'Create');
  await expect(dialog.getByText('rates.csv: It does not show what its figures are.')).toBeVisible();
  await expect(dialog.getByLabel('The curve’s figures are')).toBeFocused();
  await app.expectAccessible();
  await dialog.getByLabel('The curve’s figures are').selectOption({ label: 'OIS rates' });
  await press(dialog, 'Create');

  await expect(page.getByRole('heading', { name: 'Today’s <b>dollar</b>' })).toBeVisible();
  await expect(page.getByRole('table', { name: 'Errors of the fit' }).getByRole('cell')).toHaveCount(12);
  await expect(
    page.getByRole('table', { name: 'Check by simulation' }).getByRole('row', { name: '5Y × 5Y' }),
  ).toContainText('84.70 bp');
  await expect(page.getByLabel('Volatility', { exact: true }).and(page.getByRole('textbox'))).toHaveValue(/^8[45]/);
  await app.expectAccessible();

  await press(page, 'Value a portfolio');
  await page.getByRole('menuitem', { name: 'Sample portfolio' }).click();
  await expect(page.getByRole('button', { name: 'Market: Today’s <b>dollar</b>' })).toBeVisible();
  await expect(value).toHaveText(/\d/);
  await expect(value).not.toHaveText(before);
  await expect(page.getByText('Partly illustrative').first()).toBeVisible();
});

test('a market is typed over, given grades, migration, jumps and a behaviour, and keeps it all', async ({ app }) => {
  let { page } = app;
  await openMarkets(page);
  await page.getByRole('link', { name: 'Sample market' }).click();
  await type(page, '10Y zero rate', '5');
  await expect(page.getByText('10Y rate saved.')).toBeVisible();
  await press(page, 'Undo');
  await expect(page.getByLabel('10Y zero rate')).toHaveValue('4.1');
  await app.expectAccessible();

  await page.getByRole('tab', { name: 'Ratings' }).click();
  await press(page, 'Import credit figures');
  await page.getByText('Paste or type').click();
  await page.getByLabel('Credit figures, as text').fill('Rating\tSpread (bp)\nA\t60\nBBB\t120\nB\t450');
  await press(page, 'Import');
  // 1 − exp(−0.012 ÷ 0.6), and then with twice the spread.
  await expect(page.getByRole('row', { name: /^BBB/ })).toContainText('1.98%');
  await type(page, 'BBB: Spread, 5Y', '240');
  await expect(page.getByRole('row', { name: /^BBB/ })).toContainText('3.92%');
  await press(page, 'Add a grade');
  await type(page, 'Grade', 'Watch');
  await page.getByLabel('Grade Watch is valued as').selectOption({ label: 'B' });
  await expect(page.getByText('Grade Watch is valued as B.')).toBeVisible();
  await app.expectAccessible();

  await page.getByRole('tab', { name: 'Prepayments' }).click();
  await press(page, 'Fit to prepayment rates');
  await page
    .getByLabel('Prepayment rates file')
    .setInputFiles(file('cpr.csv', 'Incentive (bp),CPR\n-300,6\n-250,6\n50,30'));
  await page.getByLabel('Start the fit from').selectOption({ label: 'The threshold rule alone' });
  await press(page, 'Fit');
  // The barrier meets the last point only to within a path, which can move the turnover by 0.01%.
  await expect(page.getByRole('group', { name: 'Base prepayment speed (CPR)' })).toContainText(/(5\.99|6\.0[01])%/);
  await press(page, 'Use in a portfolio');
  await page.getByRole('menuitem', { name: 'Sample portfolio' }).click();
  await expect(page.getByText('“Sample portfolio” now uses this behaviour.')).toBeVisible();

  await page.getByRole('tab', { name: 'Migration' }).click();
  await press(page, 'Import a matrix');
  await page.getByLabel('Transition matrix file').setInputFiles(file('study.csv', TRANSITIONS));
  await press(page, 'Import');
  await expect(page.getByRole('status').getByText('There is no row for default')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Error against each rating’s curve' }).getByRole('row')).toHaveCount(4);
  await app.expectAccessible();

  await page.getByRole('tab', { name: 'Volatility' }).click();
  await page.getByText('Advanced').click();
  await type(page, 'Tails (α)', '4');
  await expect(page.getByText(/beta must lie strictly between -4 and 4/)).toBeVisible();
  await type(page, 'Tails (α)', '40');
  await expect(page.getByText('Jumps saved.')).toBeVisible();

  page = await app.restart();
  await openMarkets(page);
  await page.getByRole('link', { name: 'Sample market' }).click();
  await page.getByRole('tab', { name: 'Migration' }).click();
  await press(page, 'Turn migration off');
  await expect(page.getByText('Borrowers keep their rating')).toBeVisible();
  await press(page, 'More actions');
  const saved = await app.download(() => page.getByRole('menuitem', { name: 'Save as a file' }).click());
  const market = JSON.parse(saved.bytes.toString());
  expect(market).toMatchObject({ grades: { Watch: 'B' }, rateModel: { driver: { alpha: 40 } } });
  expect(market).not.toHaveProperty('migration');

  await openMarkets(page);
  await press(page, 'Open a market file');
  await page.getByLabel('Market file', { exact: true }).setInputFiles(saved.path);
  await expect(page.getByRole('dialog').getByRole('img', { name: /Zero and forward rates/ })).toBeVisible();
  await press(page, 'Open');
  await press(page, 'More actions');
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(page.getByRole('link', { name: 'Sample market' })).toHaveCount(1);
  await press(page, 'Undo');
  await expect(page.getByRole('link', { name: 'Sample market' })).toHaveCount(2);
});
