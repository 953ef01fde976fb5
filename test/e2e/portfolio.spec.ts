import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { openWorkbook, pdfPages, recordsOf, rowOf } from '../support/read-exports.ts';
import { button, choose, csvFile, figure, holdBack, importTape, numberIn, openTab, settled, tile } from './controls.ts';
import { expect, test } from './fixture.ts';

const TAPE = fileURLToPath(new URL('../../samples/commercial-loans.csv', import.meta.url));

async function value(page) {
  await expect(page.getByText(/Not valued yet|Out of date/)).toBeVisible();
  await button(page, 'Value').click();
  await expect(page.getByText(/Not valued yet|Out of date/)).toBeHidden();
  await expect(tile(page, 'Duration')).toContainText('DV01');
  await settled(page);
}

/** How many of a chart's pixels are drawn on. */
const inkOf = (chart) =>
  chart.locator('canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((alpha, at) => at % 4 === 3 && alpha > 0).length;
  });

test('a tape is imported, valued, charted and exported, and is still there after a restart', async ({ app }) => {
  let { page } = app;
  await importTape(page, TAPE, 10);
  await value(page);
  const fairValue = await figure(page, 'Fair value');
  for (const name of ['Value against a shift in rates', 'Expected run-off', 'Balance by rating']) {
    await expect.poll(() => inkOf(page.getByRole('img', { name }))).toBeGreaterThan(1000);
  }
  await app.expectAccessible();

  await openTab(page, 'Risk');
  const shocks = page.getByRole('table', { name: 'Basel rate shocks' }).locator('tbody tr');
  await expect(shocks).toHaveCount(6);
  const [name, shocked, change] = await shocks.first().getByRole('cell').allInnerTexts();
  expect([name, Math.sign(numberIn(change))]).toEqual(['Parallel up', -1]);
  await page.getByLabel('Price for the whole portfolio').fill('90');
  await button(page, 'Find the spread').click();
  await expect(page.getByText(/A price of 90\.00 implies a spread of \d/)).toBeVisible();
  await app.expectAccessible();

  const exported = (item) => app.download(() => choose(page, 'Export', item));
  const pdf = await exported('PDF report');
  expect(pdf.name).toMatch(/^commercial-loans \d{4}-\d\d-\d\d\.pdf$/);
  const [firstPage] = await pdfPages(pdf.bytes);
  expect(firstPage).toContain(`Fair value ${fairValue.toLocaleString('en-US')}`);
  expect(firstPage).toContain(`Parallel up ${shocked}`);
  const workbook = await openWorkbook((await exported('Excel workbook')).bytes);
  expect(Math.round(rowOf(workbook.getWorksheet('Summary'), 'Fair value')[0])).toBe(fairValue);
  expect(recordsOf(workbook.getWorksheet('Loans'))).toHaveLength(10);
  const rows = parse((await exported('CSV')).bytes, { columns: true, bom: true });
  expect(Math.round(rows.reduce((sum, row) => sum + Number(row.value), 0))).toBe(fairValue);
  const terms = parse((await exported('Loan terms only')).bytes, { columns: true, bom: true });
  expect(terms.map(({ id, value }) => [id, value])).toEqual(rows.map(({ id }) => [id, undefined]));

  page = await app.restart();
  await expect(page.getByRole('heading', { name: 'commercial-loans' })).toBeVisible();
  expect(await figure(page, 'Fair value')).toBe(fairValue);
  await expect(page.getByRole('grid').getByRole('row', { name: /Harbour Point Offices/ })).toBeVisible();
});

test('loans are found, edited together and deleted, and History tells what that changed', async ({ app }) => {
  const { page } = app;
  const tape = [
    'id,borrower,principal,rate,start,termMonths,rating',
    'A,Müller & Łukasz,1000000,9%,2025-01-15,180,A',
    'B,<b>bold</b>,2000000,4%,2025-01-15,180,A',
    'C,=1+1,3000000,5%,2025-01-15,180,BB',
  ];
  await importTape(page, csvFile('three.csv', tape), 3);
  await value(page);
  const before = await figure(page, 'Fair value');
  const grid = page.getByRole('grid');
  const valueOfC = numberIn(await grid.getByRole('row', { name: '=1+1' }).getByRole('gridcell').nth(8).innerText());
  await expect(grid.getByText('<b>bold</b>')).toBeVisible();

  await openTab(page, 'Likely to refinance');
  await expect(page.getByRole('table').getByRole('row').nth(1)).toContainText('Müller & Łukasz');
  await app.expectAccessible();
  await openTab(page, 'Assumptions');
  await app.expectAccessible();
  await openTab(page, 'Overview');

  await page.getByLabel('Search loans').fill('muller');
  await expect(page.getByText('1 of 3 loans')).toBeVisible();
  await page.getByLabel('Search loans').clear();
  await choose(page, 'Group', 'Rating');
  await expect(grid.getByRole('row', { name: /A 2 loans/ })).toBeVisible();
  await page.getByRole('button', { name: 'Filter' }).click();
  await page.getByRole('group', { name: 'Filters' }).getByLabel('A', { exact: true }).check();
  await page.keyboard.press('Escape');
  await grid.getByLabel('Select all').check();
  await button(page, 'Edit').click();
  await page.getByLabel('Term to change').selectOption({ label: 'Prepayment clause' });
  await page.getByRole('dialog').getByRole('textbox').fill('none');
  await app.expectAccessible();
  await button(page, 'Apply').click();
  await expect(page.getByText('2 loans changed.')).toBeVisible();
  await expect(page.getByText('Out of date.')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(page.getByText('Out of date.')).toBeHidden();

  await grid.getByLabel('Select all').uncheck();
  await button(page, 'Show all').click();
  await grid.getByLabel('Select C', { exact: true }).check();
  await button(page, 'Delete').click();
  await expect(page.getByText('Out of date.')).toBeVisible();
  await value(page);

  await page.getByRole('link', { name: 'History' }).click();
  await page.getByLabel('Compare run 2').check();
  await page.getByLabel('Compare run 3').check();
  await app.expectAccessible();
  await button(page, 'Compare').click();
  const gone = page.getByRole('table', { name: 'Change by cause' }).getByRole('row', { name: 'Loans removed' });
  expect(numberIn(await gone.getByRole('cell').last().innerText())).toBe(-valueOfC);
  expect(await figure(page, 'Change in fair value')).toBe(-valueOfC);
  await app.expectAccessible();

  await page.goBack();
  await page.getByRole('link', { name: 'Run 2' }).click();
  expect(await figure(page, 'Fair value')).toBe(before);
  await button(page, 'Value again').click();
  await expect(page.getByText('The same figures.', { exact: true })).toBeVisible();
  await app.expectAccessible();
});

test('Cancel stops a long valuation, and no run is kept', async ({ app }) => {
  const { page } = app;
  await openTab(page, 'Assumptions');
  await page.getByText('Advanced').click();
  await page.getByLabel('Paths').selectOption('65,536');
  await expect(page.getByText('Out of date.')).toBeVisible();
  await settled(page);
  await button(page, 'Value').click();
  const [reply] = await Promise.all([page.waitForResponse(/api\/jobs/), button(page, 'Cancel').click()]);
  expect(reply.status()).toBe(200);
  await page.getByRole('link', { name: 'History' }).click();
  await expect(page.getByRole('link', { name: /^Run / })).toHaveText(['Run 1']);
});

test('a portfolio is created, renamed, duplicated, deleted and brought back', async ({ app }) => {
  const { page } = app;
  const title = page.getByRole('heading', { level: 1 });
  await page.getByRole('link', { name: 'New portfolio' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Farms');
  await button(page, 'Create').click();
  await expect(page.getByText('No loans yet')).toBeVisible();
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.expectAccessible();

  await choose(page, 'More actions', 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill('<i>Farms</i>');
  await page.keyboard.press('Enter');
  await expect(title).toHaveText('<i>Farms</i>');
  await choose(page, 'More actions', 'Duplicate');
  await expect(title).toHaveText('<i>Farms</i> (copy)');
  await choose(page, 'More actions', 'Delete');
  await expect(page.getByRole('link', { name: '(copy)' })).toBeHidden();
  await button(page, 'Undo').click();
  await expect(title).toHaveText('<i>Farms</i> (copy)');
});

test('after an edit, the new totals show without waiting for every loan’s line', async ({ app }) => {
  const { page } = app;
  await importTape(page, TAPE, 10);
  await value(page);
  const before = await figure(page, 'Fair value');
  await page
    .getByRole('grid')
    .getByRole('row', { name: /Harbour Point Offices/ })
    .getByRole('checkbox')
    .check();
  await button(page, 'Delete').click();
  await expect(page.getByText('Out of date.')).toBeVisible();
  // Risk would follow at once, and have the lines loaded again.
  await holdBack(page, '/api/runs/\\d+/risk$');
  await holdBack(page, '/api/runs/\\d+/lines$');
  await button(page, 'Value').click();
  await expect(tile(page, 'Balance')).toContainText('9 loans');
  expect(await figure(page, 'Fair value')).toBeLessThan(before);
});
