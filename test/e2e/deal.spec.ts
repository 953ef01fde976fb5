import { imagesIn, png } from '../support/images.ts';
import { openWorkbook, pdfPages, recordsOf } from '../support/read-exports.ts';
import {
  button,
  choose,
  fact,
  field,
  figure,
  numberIn,
  openQuote,
  openScreen,
  openTab,
  settled,
  storedLoans,
  tile,
} from './controls.ts';
import { expect, test } from './fixture.ts';

const BORROWER = 'Müller & Łukasz <b>';

const variants = (page) => page.getByRole('table', { name: 'Variants side by side' });
const cells = (table, label) => table.getByRole('row', { name: new RegExp(`^${label}`) }).getByRole('cell');
const actionsOf = (page, name) => page.getByRole('group', { name, exact: true });
const listed = (page) => page.getByRole('table', { name: 'Saved quotes' }).locator('tbody tr');

async function act(page, variant, menu, item) {
  await button(actionsOf(page, variant), menu).click();
  await page.getByRole('menu').locator('button').filter({ hasText: item }).click();
}

async function saveQuote(page, fields, action = 'Save') {
  await button(page, 'Save quote').click();
  for (const [label, text] of Object.entries(fields)) await field(page, label).fill(text);
  await button(page, action).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function openSaved(page) {
  await openScreen(page, 'Quote');
  await openScreen(page, 'Saved quotes');
}

/** Adds a market a month after the sample's, with every rate a point higher. */
function addLaterMarket(page) {
  return page.evaluate(async () => {
    const [{ market }] = await (await fetch('/api/markets')).json();
    const valuationDate = new Date(Date.parse(market.valuationDate) + 31 * 86_400_000).toISOString().slice(0, 10);
    const curve = { ...market.curve, points: market.curve.points.map(([tenor, rate]) => [tenor, rate + 0.01]) };
    const body = JSON.stringify({ name: 'Next month', market: { ...market, valuationDate, curve } });
    await fetch('/api/markets', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body });
    return valuationDate;
  });
}

test('an officer takes a deal to the hurdle, saves two variants, reprices one after a restart, prints it and books it', async ({
  app,
}) => {
  let { page } = app;
  await openScreen(page, 'Settings');
  await field(page, 'Bank’s name').fill('First Example Bank');
  await field(page, 'Loan officer').fill('A. Officer');
  await field(page, 'Loan officer').blur();
  await field(page, 'Logo').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer: png() });
  await expect(page.getByAltText('The bank’s logo')).toBeVisible();
  await field(page, 'Replace the logo').setInputFiles({
    name: 'a.png',
    mimeType: 'image/png',
    buffer: Buffer.from('<svg/>'),
  });
  await expect(page.getByRole('alert')).toContainText(/not a PNG or JPEG.*The earlier logo stays/);
  await app.expectAccessible();

  await openQuote(page);
  await field(page, 'Rate').fill('6');
  await settled(page);
  await expect(tile(page, 'Return on capital')).toContainText('misses the 10% hurdle');
  await button(page, 'Ways to reach the hurdle').click();
  await button(page, 'Apply: Upfront fee').click();
  await expect(tile(page, 'Return on capital')).toContainText('meets the 10% hurdle');
  const [fairRate, earned] = [await figure(page, 'Fair rate'), await figure(page, 'Return on capital')];
  const fee = Number(await field(page, 'Upfront fee').inputValue()) / 100;
  await saveQuote(page, { 'Borrower’s name': BORROWER, Variant: 'Step-down', 'Offer holds until': '2099-03-31' });
  await field(page, 'Prepayment clause').fill('open');
  await saveQuote(page, {});
  await page.getByRole('link', { name: '2 variants for' }).click();
  await expect(cells(variants(page), 'Prepayment clause')).toHaveText([/5-4-3-2-1/, /Open/]);
  // 1,000,000 at 6% over 120 months.
  await expect(cells(variants(page), 'Instalment')).toHaveText(['$11,102.05', '$11,102.05']);
  const [stepDown, open] = (await cells(variants(page), 'Fair rate').allInnerTexts()).map(numberIn);
  expect(stepDown).toBeCloseTo(fairRate, 1);
  expect(open).toBeGreaterThan(stepDown);
  await expect(cells(variants(page), 'Return on capital').first()).toHaveText(`${earned.toFixed(2)}%`);
  await expect(cells(variants(page), 'Against the hurdle').first()).toHaveText('Meets 10% (illustrative)');
  await app.expectAccessible();

  const later = await addLaterMarket(page);
  page = await app.restart();
  await openSaved(page);
  await field(page, 'Search quotes').fill('nobody');
  await expect(page.getByText('No quote matches')).toBeVisible();
  await field(page, 'Search quotes').fill('muller step');
  await expect(listed(page)).toHaveCount(1);
  await app.expectAccessible();
  await page.getByRole('link', { name: BORROWER }).click();

  await act(page, 'Step-down', 'More', 'Reprice');
  const repriced = cells(page.getByRole('table', { name: 'As saved and repriced' }), 'Fair rate');
  await expect(repriced).toHaveText(['Fair rate', `${stepDown.toFixed(3)}%`, /%$/, /^\+(9\d|10\d) bp$/]);
  await app.expectAccessible();
  await button(page, 'Save as a new variant').click();
  await expect(cells(variants(page), 'Market')).toHaveText([/^Sample market/, /^Sample market/, /^Next month/]);

  const sheet = await app.download(() => act(page, 'Step-down', 'Term sheet', 'Borrower’s copy'));
  expect(await pdfPages(sheet.bytes)).toEqual([
    expect.stringMatching(/^First Example Bank.*Łukasz <b>.*holds until Mar 31, 2099\. Your loan officer: A\. Officer/),
  ]);
  expect(imagesIn(sheet.bytes)).toEqual([[60, 20]]);

  await button(actionsOf(page, 'Step-down'), 'Book').click();
  await field(page, 'Portfolio name').fill('New business');
  await field(page, 'Start').fill(later);
  await button(page.getByRole('dialog'), 'Book').click();
  await expect(variants(page).getByRole('columnheader').first()).toContainText('Booked');
  expect(await storedLoans(page, 'New business')).toMatchObject([
    { borrower: BORROWER, rate: 0.06, fee: expect.closeTo(fee, 9), start: later },
  ]);

  await page.keyboard.press('ControlOrMeta+z');
  await expect(variants(page).getByRole('columnheader').first()).toContainText('Until Mar 31, 2099');
  expect(await storedLoans(page, 'New business')).toEqual([]);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await button(actionsOf(page, 'Step-down'), 'Open loan').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`L-0001 · ${BORROWER}`);
});

test('a saved quote is reopened, replaced, renamed, handed over, deleted and brought back', async ({ app }) => {
  const { page } = app;
  await openSaved(page);
  await expect(page.getByText('No saved quotes yet')).toBeVisible();
  await button(page, 'Go to Quote').click();
  await field(page, 'Rate').fill('7.25');
  await saveQuote(page, { 'Borrower’s name': 'Example Farms' });
  await button(page, 'New quote').click();

  await openSaved(page);
  await page.getByRole('link', { name: 'Example Farms' }).click();
  await act(page, 'Variant 1', 'More', 'Open in Quote');
  await expect(field(page, 'Rate')).toHaveValue(/^7\.25/);
  await field(page, 'Rate').fill('7.5');
  await saveQuote(page, { Variant: 'Variant 1' }, 'Replace');
  await page.getByRole('link', { name: '1 variant for' }).click();
  await expect(cells(variants(page), 'Offered rate')).toHaveText(['7.500%']);

  await choose(page, 'More actions', 'Rename the borrower');
  await field(page, 'Borrower').fill('Example Orchards');
  await button(page, 'Rename').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Example Orchards');
  await openScreen(page, 'Data');
  const file = await app.download(() => button(page, 'Save the quotes').click());

  await page.goBack();
  await act(page, 'Variant 1', 'More', 'Delete');
  await expect(page.getByText('No saved quotes yet')).toBeVisible();
  await button(page, 'Undo').last().click();
  await choose(page, 'More actions', 'Delete all variants');
  await expect(page.getByText('No saved quotes yet')).toBeVisible();

  await openScreen(page, 'Data');
  await page.getByLabel('Portfolio file or quotes').setInputFiles(file.path);
  await expect(listed(page)).toHaveText([/Example Orchards.*Variant 1.*7\.500%/]);
});

test('the payoff letter and the exported schedule say what the screen says', async ({ app }) => {
  const { page } = app;
  await openQuote(page);
  await field(page, 'Rate').fill('6');
  await openTab(page, 'Schedule and payoff');
  // The first payment leaves 993,897.95. The penalty is 5% of that, and a day's interest 6% ÷ 360.
  await expect(fact(page, 'Total to pay')).toHaveText('$1,043,592.85');
  await expect(fact(page, 'Interest per further day')).toHaveText('$165.65');
  const [letter] = await pdfPages((await app.download(() => button(page, 'Payoff letter').click())).bytes);
  expect(letter).toMatch(/please pay USD 1,043,592\.85.*Interest per further day 165\.65/);

  const workbook = await openWorkbook(
    (await app.download(() => choose(page, 'Export schedule', 'Excel workbook'))).bytes,
  );
  expect(recordsOf(workbook.getWorksheet('Schedule'))[0]).toMatchObject({ Payment: 11_102.05, Balance: 993_897.95 });

  await field(page, 'Prepayment clause').fill('none');
  await expect(button(page, 'Payoff letter')).toBeDisabled();
});

test('a quote whose market has gone opens on today’s, and its booking travels with the portfolio', async ({ app }) => {
  const { page } = app;
  await openQuote(page);
  await field(page, 'Rate').fill('7.25');
  await saveQuote(page, { 'Borrower’s name': 'Example Farms', 'Offer holds until': '2020-01-31' });
  await page.getByRole('link', { name: '1 variant for' }).click();
  await button(page, 'Book').click();
  await expect(page.getByText('The offer expired on Jan 31, 2020')).toBeVisible();
  await field(page, 'Portfolio').selectOption({ label: 'Sample portfolio' });
  await field(page, 'Loan ID').fill('CRE-1003');
  await button(page.getByRole('dialog'), 'Book').click();
  await expect(page.getByRole('alert')).toContainText('already has a loan with the ID "CRE-1003"');
  await field(page, 'Loan ID').fill('F-1');
  await button(page.getByRole('dialog'), 'Book').click();
  await expect(button(page, 'Open loan')).toBeVisible();

  const later = await addLaterMarket(page);
  await page.evaluate(() =>
    fetch('/api/markets/1/deleted', {
      method: 'PUT',
      headers: { 'Content-Type': 'application/json' },
      body: '{"deleted":true}',
    }),
  );
  await page.reload();
  await button(page, 'Add a variant').click();
  await expect(page.getByText('so this is priced on Next month')).toBeVisible();
  await expect(field(page, 'Start')).toHaveValue(later);
  await expect(field(page, 'Rate')).toHaveValue(/^7\.25/);
  await button(page, 'Undo the last change').click();
  await expect(field(page, 'Rate')).toHaveValue(/^6\.5/);

  await openScreen(page, 'Data');
  const file = await app.download(() => button(page, 'Save as a file').click());
  await page.getByLabel('Portfolio file or quotes').setInputFiles(file.path);
  await expect(page.getByText('with 61 loans and 1 quote.')).toBeVisible();
  await openSaved(page);
  await expect(listed(page)).toHaveText([/Booked/, /Booked/]);
  await button(page, 'Undo the last change').click();
  await expect(listed(page)).toHaveCount(1);
});
