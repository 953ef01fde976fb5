import { parse } from 'csv-parse/sync';
import { openWorkbook, pdfPages, recordsOf } from '../support/read-exports.ts';
import {
  button,
  choose,
  csvFile,
  fact,
  field,
  figure,
  gridRow,
  numberIn,
  openImport,
  openPortfolio,
  openQuote,
  openSampleMarket,
  openTab,
  settled,
  storedLoans,
  tile,
} from './controls.ts';
import { expect, test } from './fixture.ts';

test('a 5/5 reset with a floor is quoted, saved, valued with risk, and read back from each export', async ({ app }) => {
  const { page } = app;
  await openQuote(page);
  await expect(field(page, 'Spread')).toHaveCount(0);
  await field(page, 'Borrower').fill('Specimen Mills');
  await field(page, 'Rate').fill('6.25');
  await field(page, 'Amortisation period').fill('300');
  await field(page, 'Type of rate').selectOption('Fixed to floating');
  await expect(field(page, 'Index').locator('option:checked')).toHaveText('CMT5Y');
  await expect(page.getByText('After 60 months')).toBeVisible();
  await field(page, 'Spread').fill('2.75');
  await field(page, 'Prepayment clause').fill('L(84),2%(12),1%(12), 10% free');
  const withoutFloor = await figure(page, 'Fair rate');
  await settled(page);
  const valueWithout = numberIn(await fact(page, /^Fair value/).innerText());
  await field(page, 'Floor').fill('7');
  await expect(tile(page, 'Value of the floor')).toContainText('bp');
  expect(await figure(page, 'Fair rate')).toBeLessThan(withoutFloor);
  await settled(page);
  const fairValue = numberIn(await fact(page, /^Fair value/).innerText());
  expect(Math.abs((await figure(page, 'Value of the floor')) - (fairValue - valueWithout))).toBeLessThanOrEqual(1);
  await app.expectAccessible();
  const [sheet] = await pdfPages((await app.download(() => choose(page, 'Term sheet', 'Borrower’s copy'))).bytes);
  expect(sheet).toMatch(/CMT5Y \+ 2\.75%.*Floor 7%/);

  await button(page, 'Save to a portfolio').click();
  await field(page, 'Portfolio name').fill('Resets');
  await button(page, 'Save').click();
  await openPortfolio(page, 'Resets');
  await button(page, 'Value').click();
  expect(await figure(page, 'Fair value')).toBe(fairValue);
  await expect(tile(page, 'Duration')).toContainText('DV01');
  const duration = await figure(page, 'Duration');
  expect([duration > 2.5, duration < 4.5]).toEqual([true, true]);
  const [stored] = await storedLoans(page, 'Resets');
  expect(stored).toMatchObject({ index: 'CMT5Y', spread: 0.0275, floor: 0.07, resetMonths: 60 });

  const exported = (item) => app.download(() => choose(page, 'Export', item));
  const pdf = (await pdfPages((await exported('PDF report')).bytes)).join(' ');
  expect(pdf).toMatch(new RegExp(`Specimen Mills.*CMT5Y.*${fairValue.toLocaleString('en-US')}`));
  const workbook = await exported('Excel workbook');
  expect(recordsOf((await openWorkbook(workbook.bytes)).getWorksheet('Loans'))).toMatchObject([
    {
      Index: 'CMT5Y',
      Spread: 0.0275,
      Floor: 0.07,
      'First reset': new Date(stored.firstReset),
      Duration: expect.closeTo(duration, 1),
    },
  ]);
  const csv = await exported('CSV');
  expect(Math.round(parse(csv.bytes, { columns: true, bom: true })[0].value)).toBe(fairValue);
  for (const { path } of [await exported('Loan terms only'), csv, workbook]) {
    const dialog = await openImport(page, path);
    await dialog.getByRole('tab', { name: 'Loans' }).click();
    await expect(dialog.getByRole('row', { name: /CMT5Y/ })).toBeVisible();
    await expect(dialog.getByRole('tab', { name: 'Changes' })).toHaveText(/Changes\s*0/);
    await page.keyboard.press('Escape');
    await expect(dialog).toBeHidden();
  }
});

test('floating rows are given their index at once, and the market is given its fixing', async ({ app }) => {
  const { page } = app;
  const rows = ['Variable', 'Variable', 'Fixed'].map(
    (type, at) => `L${at},500000,7.5%,2025-01-15,120,BBB,none,${type}`,
  );
  const dialog = await openImport(
    page,
    csvFile('notes.csv', ['Loan,Amount,Rate,Start,Term,Rating,Prepayment,Rate Type', ...rows]),
  );
  await expect(dialog.getByText('2 loans have a floating rate without')).toBeVisible();
  await button(dialog, 'Fill them in').click();
  await field(dialog, 'Index').fill('WSJ Prime');
  await field(dialog, 'Spread').fill('0.5');
  await field(dialog, 'Spread').blur();
  await button(dialog, 'Import 3 loans').click();
  await expect(gridRow(page, 'L2')).toBeVisible();
  expect((await storedLoans(page, 'notes')).map(({ index, spread }) => [index, spread])).toEqual([
    ['PRIME', 0.005],
    ['PRIME', 0.005],
    [undefined, undefined],
  ]);

  await button(page, 'Value').click();
  await expect(tile(page, 'Duration')).toContainText('DV01');
  const before = await figure(page, 'Fair value');
  await openSampleMarket(page, 'Indices');
  await field(page, 'PRIME: today’s fixing').fill('9');
  await field(page, 'PRIME: today’s fixing').blur();
  await expect(page.getByText('PRIME fixes at 9')).toBeVisible();
  await app.expectAccessible();
  await openPortfolio(page, 'notes');
  await button(page, 'Value').click();
  await expect(page.getByText('Out of date')).toBeHidden();
  await expect.poll(() => figure(page, 'Fair value')).toBeGreaterThan(before);
});

test('steps, pasted payments and a partial payoff are typed into a quote', async ({ app }) => {
  const { page } = app;
  await openQuote(page);
  await field(page, 'Loan amount').fill('50000');
  await field(page, 'Type of rate').selectOption('Stepped');
  await field(page, 'Step 1: rate').fill('8.125');
  await field(page, 'Prepayment clause').fill('5-4-3-2-1, 10% free');
  await openTab(page, 'Schedule');
  await expect(page.getByRole('row', { name: /8\.125%/ }).first()).toBeVisible();
  await field(page, 'Amount to repay').fill('8000');
  await expect(fact(page, /^Penalty(?! rate)/)).toHaveText('$150.00');
  await expect(fact(page, 'Above the allowance')).toHaveText('$3,000.00');
  await app.expectAccessible();

  await page.getByText('More terms').click();
  await button(page, 'Paste a list of payments').click();
  const year = new Date().getFullYear() + 2;
  await page.getByRole('textbox', { name: 'Payments' }).fill(`${year}-06-30\t4000\t0\n${year}-12-31\t1500\t50,000`);
  await button(page, 'Use these payments').click();
  await expect(page.getByText('This loan lists its own 2 payments.')).toBeVisible();
  await expect(page.getByRole('row', { name: /^Total/ })).toContainText('55,500.00');
});
