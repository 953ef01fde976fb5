import { openWorkbook, pdfPages, recordsOf } from '../support/read-exports.ts';
import {
  button,
  choose,
  csvFile,
  fact,
  field,
  figure,
  numberIn,
  openImport,
  openPortfolio,
  openScreen,
  openTab,
  settled,
  storedLoans,
} from './controls.ts';
import { expect, test } from './fixture.ts';

const curveOf = (date, shift) =>
  csvFile(`rates ${date}.csv`, [
    'Date,3M,1Y,2Y,5Y,10Y,30Y',
    [date, ...[4.1, 3.9, 3.8, 3.9, 4.1, 4.4].map((rate) => (rate + shift).toFixed(2))].join(),
  ]);

const HEADER = 'Loan ID,Borrower,Original amount,Current balance,Rate,Start date,Term (months),Clause';
const NOVEMBER = csvFile('November.csv', [
  HEADER,
  'A,=1+1,1200000,1000000,6.5%,2025-03-15,120,3-2-1',
  'B,Mill Lane,800000,700000,5.0%,2024-08-10,180,open',
  'C,Harbour,500000,450000,7.0%,2025-06-20,84,open',
  'E,Orchard,300000,280000,6.0%,2026-01-05,60,none',
]);
const DECEMBER = csvFile('December.csv', [
  HEADER,
  'A,=1+1,1200000,900000,6.5%,2025-03-15,120,3-2-1',
  'B,Mill Lane,800000,696000,5.0%,2024-08-10,180,open',
  'D,Quarry,2000000,2000000,6.2%,2026-12-10,120,5-4-3-2-1',
  'E,Orchard,300000,275000,6.0%,2026-01-05,60,none',
]);

/** A portfolio valued for November. Its curve does not show its kind, and its tape has no ratings. */
async function novemberBook(page) {
  await openScreen(page, 'Markets');
  await button(page, 'New market').click();
  let dialog = page.getByRole('dialog', { name: 'New market' });
  await dialog.getByLabel('Curve file').setInputFiles(curveOf('2026-11-30', 0));
  await field(dialog, 'The curve’s figures are').selectOption({ label: 'Zero rates' });
  await button(dialog, 'It is USD').click();
  await button(dialog, 'Create').click();
  await expect(dialog).toBeHidden();

  await page.evaluate(() => (location.hash = '#/portfolios/new'));
  dialog = page.getByRole('dialog', { name: 'New portfolio' });
  await field(dialog, 'Name').fill('Farms');
  await button(dialog, 'Create').click();
  dialog = await openImport(page, NOVEMBER);
  await button(dialog, 'Give ratings').click();
  await field(dialog, 'Rating').selectOption({ label: 'BBB' });
  await button(dialog, 'Import 4 loans').click();
  await button(page, 'Value').click();
  const value = await figure(page, 'Fair value');
  await settled(page);
  return value;
}

async function causesOn(page) {
  const rows = page.getByRole('table', { name: 'Change by cause' }).getByRole('row');
  await expect(rows).toHaveCount(12);
  const texts = (await rows.allInnerTexts()).slice(1).map((text) => text.trim().split(/[\t\n]+/));
  return Object.fromEntries(texts.map((cells) => [cells[0], numberIn(cells.at(-1))]));
}

const drop = async (page, label, file) => {
  const chooser = page.waitForEvent('filechooser');
  await page.getByLabel(label).click();
  await (await chooser).setFiles(file);
};

test('a month end with unchanged layouts takes six clicks, from the portfolio to the report', async ({ app }) => {
  const { page } = app;
  const november = await novemberBook(page);
  await page.evaluate(() => addEventListener('mousedown', () => (window.clicks = (window.clicks ?? 0) + 1), true));

  await button(page, 'Month end').click();
  await drop(page, 'Curve file', curveOf('2026-12-31', 0.25));
  await drop(page, 'Loan tape', DECEMBER);
  await expect(
    page.getByRole('table', { name: 'Change in rates' }).getByRole('row', { name: '5 years' }),
  ).toContainText('+25 bp');
  await expect(page.getByText('with your choices for the last such file')).toBeVisible();
  for (const [label, count] of Object.entries({ 'New loans': '1', Changed: '3', 'not in the tape': '1' }))
    await expect(fact(page, new RegExp(label))).toHaveText(count);
  await app.expectAccessible();
  await button(page, 'Value and compare').click();

  const { Total, ...causes } = await causesOn(page);
  expect(await figure(page, 'Fair value, run 2')).toBe(november);
  expect(await figure(page, 'Change in fair value')).toBe(Total);
  expect(Math.abs(Object.values(causes).reduce((sum, change) => sum + change) - Total)).toBeLessThan(3);
  // By the tapes: 450,000 left, 2,000,000 came, and A repaid about 93,000 beyond its schedule. Prices are near 100.
  for (const [cause, about] of Object.entries({ 'Loans removed': -450_000, 'New loans': 2e6, Balances: -93_000 }))
    expect(causes[cause] / about, cause).toBeCloseTo(1, 0.9);
  // 25 bp on 1.9 million, at a duration between 1.5 and 5.
  expect(causes['Interest rates']).toBeLessThan(-7000);
  expect(causes['Interest rates']).toBeGreaterThan(-24_000);
  expect([causes.Volatility, causes['Credit spreads'], causes['Loan terms'], causes.Assumptions]).toEqual([0, 0, 0, 0]);
  await app.expectAccessible();

  const pdf = await app.download(() => choose(page, 'Export', 'Change report PDF'));
  expect(await page.evaluate(() => window.clicks)).toBe(6);
  expect(pdf.name).toBe('Farms change 2026-11-30 to 2026-12-31.pdf');
  expect((await pdfPages(pdf.bytes))[0]).toContain(
    `Interest rates ${causes['Interest rates'].toLocaleString('en-US')}`,
  );
  const workbook = await openWorkbook(
    (await app.download(() => choose(page, 'Export', 'Change report workbook'))).bytes,
  );
  expect(recordsOf(workbook.getWorksheet('By loan')).map(({ ID }) => ID)).toEqual([
    'A',
    'B',
    'C',
    'E',
    'D',
    'All loans',
  ]);
  await field(page, 'Moved most by').selectOption({ label: 'By balances' });
  await expect(page.getByRole('table', { name: 'Loans that moved most' }).getByRole('row').nth(1)).toContainText(
    '=1+1',
  );
  await settled(page);

  await openScreen(page, 'History');
  await expect(page.getByRole('heading', { name: 'Trend of “Farms”' })).toBeVisible();
  await expect(page.getByRole('img', { name: /by valuation date/ })).toHaveCount(3);
  await app.expectAccessible();

  await openPortfolio(page, 'Farms');
  const balance = await figure(page, 'Balance');
  await openTab(page, 'Cash flows');
  const months = page.getByRole('table', { name: 'Expected cash flows' }).getByRole('row');
  await expect(months.nth(1)).toContainText('Jan 31, 2027');
  const [, , principal, prepaid, , defaulted] = (await months.last().innerText()).split('\t').map(numberIn);
  expect(Math.abs(principal + prepaid + defaulted - balance)).toBeLessThan(2);
  await expect(page.getByRole('table', { name: /Interest income/ }).getByRole('row')).toHaveCount(8);
  await app.expectAccessible();
});

test('the tape may come first, a bad curve is refused, and one undo takes the whole month end back', async ({
  app,
}) => {
  const { page } = app;
  await novemberBook(page);
  const before = await storedLoans(page, 'Farms');
  await openScreen(page, 'History');
  await expect(page.getByText('has been valued on two dates')).toBeVisible();
  await button(page, 'Month end').click();
  await page.getByLabel('Loan tape').setInputFiles(DECEMBER);
  await expect(page.getByText('4 loans read')).toBeVisible();
  await page.getByLabel('Curve file').setInputFiles(csvFile('notes.csv', ['nothing, here']));
  await expect(page.getByRole('main').getByText('No curve was found')).toBeVisible();
  await expect(button(page, 'Value and compare')).toBeDisabled();
  await page.getByLabel('Curve file').setInputFiles(curveOf('2026-10-30', 0));
  await expect(page.getByText('Is it the new month’s?')).toBeVisible();
  await page.getByLabel('Curve file').setInputFiles(curveOf('2026-12-31', -0.5));
  await expect(page.getByText('Is it the new month’s?')).toBeHidden();
  expect(await storedLoans(page, 'Farms')).toEqual(before);
  await button(page, 'Value and compare').click();
  expect((await causesOn(page))['Interest rates']).toBeGreaterThan(0);
  expect((await storedLoans(page, 'Farms')).map(({ id }) => id).sort()).toEqual(['A', 'B', 'D', 'E']);

  await page.keyboard.press('Control+z');
  await expect(page.getByText('Undid the month end of “Farms”.')).toBeVisible();
  expect(await storedLoans(page, 'Farms')).toEqual(before);
  await openPortfolio(page, 'Farms');
  await expect(page.getByRole('button', { name: /USD 2026-11-30/ })).toBeVisible();
  await page.keyboard.press('Control+Shift+z');
  await expect(page.getByRole('button', { name: /USD 2026-12-31/ })).toBeVisible();
  expect(await storedLoans(page, 'Farms')).toHaveLength(4);
});
