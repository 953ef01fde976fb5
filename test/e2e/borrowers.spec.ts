import {
  button,
  choose,
  csvFile,
  fact,
  field,
  figure,
  gridRow,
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

const monthsAgo = (months) => new Date(Date.now() - months * 30.5 * 864e5).toISOString().slice(0, 10);

async function paste(page, label, lines) {
  const dialog = page.getByRole('dialog');
  await dialog.getByText('Paste or type').click();
  await dialog.getByLabel(`${label}, as text`).fill(lines.join('\n'));
  await button(dialog, 'Fit').click();
  return dialog;
}

test('a pasted rate sheet shows its offers at par, and a fresh quote agrees with it', async ({ app }) => {
  const { page } = app;
  await openSampleMarket(page, 'Rate sheet');
  await button(page, 'Add a rate sheet').click();
  const sheet = ['Rating\tTerm\tRate\tPrepayment', 'BBB\t10Y\t6.5%\t5-4-3-2-1', 'A\t5Y\t5.9%\topen'];
  const dialog = await paste(page, 'Rate sheet', [...sheet, 'Gold\t5Y\t6%\topen']);
  await expect(dialog.getByRole('alert')).toContainText('Row 4, rating');
  await paste(page, 'Rate sheet', sheet);
  const atPar = page.getByRole('table', { name: 'Offers' }).getByRole('cell', { name: '100.00' });
  await expect(atPar).toHaveCount(2);
  await app.expectAccessible();

  await field(page, 'A, 5Y: margin').fill('50');
  await page.keyboard.press('Enter');
  await expect(page.getByText('No longer at par.')).toBeVisible();
  await button(page, 'Fit again').click();
  await expect(atPar).toHaveCount(2);

  expect(await openQuote(page)).toBe(6.5);
  await expect(fact(page, /^Price/)).toHaveText('100.00');
  await expect(page.getByText('differs from that of the rate sheet')).toBeHidden();
  await field(page, 'Kind of borrower').selectOption({ label: 'Professional' });
  await expect(page.getByText('differs from that of the rate sheet')).toBeVisible();
});

test('the S-curve follows the figures, and a speed can be typed as PSA', async ({ app }) => {
  const { page } = app;
  await openQuote(page);
  await expect(field(page, 'Kind of borrower').locator('option:checked')).toHaveText('Typical');
  await page.getByText('Figures', { exact: true }).click();
  const answer = page.waitForResponse(
    (response) => response.url().endsWith('/s-curve') && /"cpr":0.15/.test(response.request().postData()),
  );
  await field(page, 'Speed in PSA').fill('250');
  await answer;
  await expect(field(page, 'Base prepayment speed (CPR)')).toHaveValue('15');
  await expect(field(page, 'Kind of borrower').locator('option:checked')).toHaveText('Custom');
  await expect(page.getByRole('img', { name: 'Prepayments by rate incentive' })).toBeVisible();
  await settled(page);
  await app.expectAccessible();
});

test('observed speeds are fitted from Typical unless the user says otherwise, and a portfolio takes the fit over', async ({
  app,
}) => {
  const { page } = app;
  await openSampleMarket(page, 'Prepayments');
  await button(page, 'Fit to prepayment rates').click();
  await paste(page, 'Prepayment rates', [
    'Incentive (bp)\tCPR',
    '-200\t9%',
    '0\t15%',
    '100\t33%',
    '200\t43%',
    '400\t45%',
  ]);
  await expect(page.getByText('from the preset Typical')).toBeVisible();
  const speed = await figure(page, 'Base prepayment speed (CPR)');
  expect(Math.abs(speed - 9)).toBeLessThan(1);
  await choose(page, 'Use in a portfolio', 'Sample portfolio');
  await openPortfolio(page, 'Sample portfolio');
  await openTab(page, 'Assumptions');
  await expect(field(page, 'Base prepayment speed (CPR)')).toHaveValue(String(speed));
  await expect(page.getByText('With their own behaviour: Corporate.')).toBeVisible();
});

test('consumer loans are doubted until one click anchors them, and a product has its own behaviour', async ({
  app,
}) => {
  const { page } = app;
  const tape = csvFile('Consumer.csv', [
    'ID,Amount,Rate,Start,Term (months),Rating,Product,Branch',
    `C1,20000,17%,${monthsAgo(5)},48,BB,Personal,North`,
    `C2,30000,21%,${monthsAgo(9)},60,B,<Auto>,South`,
  ]);
  await button(await openImport(page, tape), 'Import 2 loans').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Consumer');
  await openTab(page, 'Assumptions');
  await field(page, 'Applies to').selectOption({ label: '<Auto> (1 loan): as the portfolio' });
  await field(page, 'Kind of borrower').selectOption({ label: 'Professional' });
  await expect(page.getByRole('table', { name: 'Defaults used' }).getByRole('row', { name: /Behaviour/ })).toHaveCount(
    2,
  );
  await app.expectAccessible();

  await button(page, 'Value').click();
  await expect(page.getByText(/1 loan with \$[\d,]+ outstanding would be prepaid at once/)).toBeVisible();
  await button(page, 'Show').click();
  await expect(gridRow(page, 'C2')).toBeVisible();
  await expect(gridRow(page, 'C1')).toBeHidden();

  await openTab(page, 'Assumptions');
  await field(page, 'Applies to').selectOption({ label: '<Auto> (1 loan): Professional' });
  await button(page, 'Use the portfolio’s behaviour').click();
  await expect(page.getByText('Out of date.')).toBeVisible();
  await button(page, 'Value').click();
  await expect(page.getByText('The price is far above par')).toBeVisible();
  await button(page, 'Anchor at par').click();
  await expect(tile(page, 'Price').locator('data')).toHaveText('100.00');
  await expect(page.getByText('The price is far above par')).toBeHidden();

  await openTab(page, 'Prepayment speed');
  await expect(page.getByRole('img', { name: 'First-year speed if rates move' })).toBeVisible();
  await expect(
    page.getByRole('table', { name: 'Speed by group' }).getByRole('row', { name: /<Auto>|Personal/ }),
  ).toHaveCount(2);
  await app.expectAccessible();

  await choose(page, 'More actions', 'Anchor to prices');
  await field(page, 'Price of loans without a given one').fill('98');
  await button(page, 'Anchor').click();
  await expect.poll(() => figure(page, 'Price')).toBe(98);
  expect((await storedLoans(page, 'Consumer')).every(({ extraMargin }) => extraMargin > 0.05)).toBe(true);
});
