import { pdfPages } from '../support/read-exports.ts';
import { button, choose, field, figure, openSampleMarket, openScreen, openTab, settled, tile } from './controls.ts';
import { expect, test } from './fixture.ts';

test('a validator runs the model checks and files them as a PDF and as JSON', async ({ app }) => {
  const { page } = app;
  await openScreen(page, 'Analysis');
  await page.getByText('Model options').click();
  await field(page, 'Paths').fill('512');
  await field(page, 'Paths').press('Enter');
  await button(page, 'Run the checks').click();
  await expect(page.getByText('All 10 checks pass.')).toBeVisible({ timeout: 200_000 });
  await app.expectAccessible();
  const { checks } = JSON.parse((await app.download(() => choose(page, 'Export', 'JSON'))).bytes.toString());
  const [first] = await pdfPages((await app.download(() => choose(page, 'Export', 'PDF'))).bytes);
  expect(checks).toHaveLength(10);
  for (const { name } of checks) expect(first).toContain(name);
});

test('instruments and charts follow their forms, and a fault stands beside its field', async ({ app }) => {
  const { page } = app;
  await openScreen(page, 'Analysis');
  await openTab(page, 'Instruments');
  await field(page, 'Instrument').selectOption({ label: 'Merton firm' });
  // The firm in Hull's Options, Futures, and Other Derivatives.
  const firm = { Equity: '3', 'Equity volatility': '80', Debt: '10', 'Years to maturity': '1', 'Risk-free rate': '5' };
  for (const [label, text] of Object.entries(firm)) await field(page, label).fill(text);
  await expect(tile(page, 'Assets')).toContainText('$12.40');
  await app.expectAccessible();
  await field(page, 'Equity volatility').fill('900');
  await expect(field(page, 'Equity volatility')).toHaveAccessibleDescription(/must be from 0\.001 to 5/);

  await openTab(page, 'Charts');
  await field(page, 'Charts of').selectOption({ label: 'Firm value, fitted' });
  await expect(page.getByRole('img', { name: 'CIR against the curve' })).toBeVisible();
  await app.expectAccessible();
});

test('a borrower is rated from its balance sheet, and the market keeps the curve', async ({ app }) => {
  await openScreen(app.page, 'Quote');
  const asBbb = await figure(app.page, 'Fair rate');
  await button(app.page, 'Rate this borrower from its balance sheet').click();
  const dialog = app.page.getByRole('dialog');
  const sheet = { Equity: '20000000', 'Equity volatility': '70', Debt: '80000000', 'Name of the curve': 'bbb' };
  for (const [label, text] of Object.entries(sheet)) await field(dialog, label).fill(text);
  await expect(dialog).toContainText('The market already has this name');
  await expect(dialog).toContainText('understates short-term spreads');
  await field(dialog, 'Name of the curve').fill('Acme <b>');
  await expect(dialog).toContainText('Distance to default');
  await app.expectAccessible();
  await button(dialog, 'Keep and use').click();
  await expect(dialog).toBeHidden();
  await expect.poll(() => figure(app.page, 'Fair rate')).toBeGreaterThan(asBbb + 1);

  const page = await app.restart();
  await openSampleMarket(page, 'Ratings');
  await settled(page);
  await expect(page.getByRole('row', { name: 'Acme <b>' })).toBeVisible();
});
