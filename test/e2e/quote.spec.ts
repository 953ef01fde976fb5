import { pdfPages } from '../support/read-exports.ts';
import {
  button,
  choose,
  fact,
  field,
  figure,
  gridRow,
  holdBack,
  numberIn,
  openQuote,
  openScreen,
  openTab,
  settled,
  tile,
} from './controls.ts';
import { expect, test } from './fixture.ts';

test('a quote follows the typing, compares clauses, prints its term sheets and is saved', async ({ app }) => {
  const { page } = app;
  await openQuote(page);
  await field(page, 'Borrower').fill('Müller & Łukasz');
  await field(page, 'Loan amount').fill('200k');
  await field(page, 'Rate').fill('6');
  await field(page, 'Term').fill('360');
  await expect(tile(page, 'Instalment')).toContainText('$1,199.10');
  await settled(page);
  await app.expectAccessible();

  const clauses = page.getByRole('table', { name: 'Compare clauses' });
  const rateUnder = async (name) =>
    numberIn(await clauses.getByRole('row', { name }).getByRole('cell').nth(1).innerText());
  const [open, present, locked] = [await rateUnder('Open'), await rateUnder('5-4-3'), await rateUnder('No prepayment')];
  expect(present).toBe(await figure(page, 'Fair rate'));
  expect([open > present, present > locked]).toEqual([true, true]);
  await button(clauses, 'No prepayment').click();
  await expect(field(page, 'Prepayment clause')).toHaveValue('none');
  expect([await figure(page, 'Fair rate'), await figure(page, 'Prepayment option cost')]).toEqual([locked, 0]);
  await field(page, 'Upfront fee').fill('2');
  expect(await figure(page, 'Fair rate')).toBeLessThan(locked);

  const sheet = async (copy) => pdfPages((await app.download(() => choose(page, 'Term sheet', copy))).bytes);
  const [forLender, forBorrower] = [await sheet('Lender’s copy'), await sheet('Borrower’s copy')];
  expect(forLender[1]).toContain(`Fair value USD ${(await fact(page, /^Fair value/).innerText()).slice(1)}`);
  expect(forBorrower).toEqual([expect.stringMatching(/Müller & Łukasz.*1,199\.10/)]);

  const fairValue = numberIn(await fact(page, /^Fair value/).innerText());
  await button(page, 'Save to a portfolio').click();
  await field(page, 'Portfolio name').fill('Pipeline');
  await app.expectAccessible();
  await button(page, 'Save').click();
  await expect(page.getByText('Added loan L-0001 to “Pipeline”.')).toBeVisible();
  await page.getByRole('link', { name: 'Pipeline' }).click();
  await button(page, 'Value').click();
  expect(await figure(page, 'Fair value')).toBe(fairValue);
});

test('the form takes amounts, rates, terms, dates and clauses as a tape writes them', async ({ app }) => {
  const { page } = app;
  await openQuote(page);
  await field(page, 'Loan amount').fill('$200,000.00');
  await field(page, 'Rate').fill('600 bp');
  await field(page, 'Term').fill('30 years');
  await expect(tile(page, 'Instalment')).toContainText('$1,199.10');

  await field(page, 'Borrower').fill('15 Jan 2026');
  await field(page, 'Borrower').press('ControlOrMeta+A');
  await field(page, 'Borrower').press('ControlOrMeta+X');
  await field(page, 'Start').press('ControlOrMeta+V');
  await expect(field(page, 'Start')).toHaveValue('2026-01-15');

  await field(page, 'Prepayment clause').fill('2% for 3 years');
  await field(page, 'Prepayment clause').blur();
  await expect(field(page, 'Prepayment clause')).toHaveValue('2%(36)');
  await page.getByText('Build from segments').click();
  await field(page, 'Segment 1: kind').selectOption('Months of interest');
  await expect(field(page, 'Prepayment clause')).toHaveValue('I3(36)');
  // After 12 payments 197,544 is left, and three months' interest on it at 6% is 2,963.16.
  await openTab(page, 'Schedule and payoff');
  await field(page, 'Payoff date').fill('2027-01-15');
  await expect(fact(page, /^Penalty/)).toHaveText('$2,963.16');
});

test('a quote still follows its form after a visit to another screen', async ({ app }) => {
  const { page } = app;
  await openQuote(page);
  await openScreen(page, 'History');
  await openQuote(page);
  await field(page, 'Loan amount').fill('200k');
  await field(page, 'Rate').fill('6');
  await field(page, 'Term').fill('360');
  await expect(tile(page, 'Instalment')).toContainText('$1,199.10');
});

test('a clause is built from segments, and every tab answers for it', async ({ app }) => {
  const { page } = app;
  await page.emulateMedia({ colorScheme: 'dark' });
  await openQuote(page);
  await field(page, 'Rate').fill('6');
  await field(page, 'Repayment').selectOption('Bullet');
  await field(page, 'Prepayment clause').fill('L(24)');
  await page.getByText('Build from segments').click();
  await button(page, 'Add a segment').click();
  await field(page, 'Segment 2: kind').selectOption('Yield maintenance');
  await field(page, 'Segment 2: months').fill('96');
  await expect(field(page, 'Prepayment clause')).toHaveValue('L(24),YM1(96)');
  await expect(
    page.getByRole('img', { name: /^Months 1–24: Cannot be prepaid\. Months 25–120: The yield/ }),
  ).toBeVisible();
  await field(page, 'Kind of borrower').selectOption('Slow to act');
  await expect(field(page, 'Refinancing threshold')).toHaveValue('4');

  // 1,000,000 at 6% with 60 months left, discounted at 3%.
  await field(page, 'Start').fill('2026-01-15');
  await openTab(page, 'Schedule and payoff');
  await field(page, 'Payoff date').fill('2031-01-15');
  await field(page, 'Reference yield').fill('3');
  await expect(fact(page, /^Penalty/)).toHaveText('$139,130.89');
  await expect(page.getByText('Yield maintenance applies')).toBeVisible();
  await expect(page.getByRole('row', { name: /^120 / })).toContainText('1,005,000.00');
  await field(page, 'Payoff date').fill('2031-01-25');
  await expect(page.getByText('only on a payment date')).toBeVisible();
  await page.getByLabel('Prepay on any day').check();
  await expect(page.getByText('only on a payment date')).toBeHidden();
  await app.expectAccessible();
  await page.getByLabel('Prepay on any day').uncheck();

  await openTab(page, 'Outlook');
  await expect(page.getByText(/the first date that allows it/)).toBeVisible();
  await app.expectAccessible();
  await openTab(page, 'Risk');
  await expect(page.getByRole('row', { name: /^Parallel up [\d,]+ −/ })).toBeVisible();
  await field(page, 'Price to try').fill('90');
  await expect(page.getByText(/implies a spread of \d/)).toBeVisible();
  await app.expectAccessible();

  await button(page, 'New quote').click();
  await openTab(page, 'Forward start');
  await field(page, '12 months').check();
  await expect(fact(page, /^Cost of the lock/)).toHaveText(/^\$[1-9]/);
  await expect(fact(page, /^Fair rate, starting later/)).toHaveText(`${(await figure(page, 'Fair rate')).toFixed(2)}%`);
  await app.expectAccessible();
});

test('a slow earlier answer never overwrites a newer one, and a term that does not read gets none', async ({ app }) => {
  const { page } = app;
  await openQuote(page);
  const letGo = await holdBack(page, '/api/quote$');
  await field(page, 'Loan amount').fill('5m');
  await page.waitForFunction(() => window.letGo);
  await field(page, 'Loan amount').fill('2m');
  await expect(fact(page, /^Balance/)).toHaveText('$2,000,000');
  await letGo();
  await settled(page);
  await expect(fact(page, /^Balance/)).toHaveText('$2,000,000');

  await field(page, 'Rate').fill('5,25');
  await field(page, 'Rate').blur();
  await expect(page.getByRole('alert')).toHaveText('Write a number such as 1,234.5.');
  await expect(tile(page, 'Fair rate')).toBeHidden();
  await expect(button(page, 'Save to a portfolio')).toBeDisabled();
  await field(page, 'Rate').fill('14');
  await field(page, 'Prepayment clause').fill('sometimes');
  await expect(page.getByRole('alert')).toContainText('is not part of a prepayment clause');
  await field(page, 'Preset').selectOption('Open');
  await field(page, 'Kind of borrower').selectOption('Professional');
  await expect(page.getByRole('status').getByText(/price is flat|hardly moves/)).toBeVisible();
});

test('a loan’s page shows the run’s value, saves its edits, undoes them, and deletes the loan', async ({ app }) => {
  const { page } = app;
  const row = (id) => gridRow(page, id);
  const back = () => page.getByRole('main').getByRole('link', { name: 'Sample portfolio' }).click();
  await expect(page.getByRole('columnheader', { name: 'Fair value' })).toBeVisible();
  const column = (await page.getByRole('columnheader').allInnerTexts()).findIndex((text) => /^Fair value/.test(text));
  const inRun = await row('CRE-1001').getByRole('gridcell').nth(column).innerText();
  for (const key of ['End', 'Space', 'Shift+ArrowUp']) await page.getByRole('grid').press(key);
  await expect(page.getByText('2 selected')).toBeVisible();
  for (const key of ['Escape', 'Home', 'Enter']) await page.getByRole('grid').press(key);
  await expect(fact(page, /^Fair value/)).toHaveText(`$${inRun}`);
  await app.expectAccessible();

  await field(page, 'Rate').fill('7');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.getByText('More terms').click();
  await field(page, 'ID').fill('CRE-1002');
  await expect(page.getByRole('alert')).toContainText('already has a loan with the ID');
  await field(page, 'ID').fill('a/b #1');
  await expect(page).toHaveURL(/a%2Fb%20%231$/);
  await button(page, 'Undo edits').click();
  await expect(field(page, 'ID')).toHaveValue('CRE-1001');
  await back();
  await expect(row('CRE-1001')).toContainText(inRun);
  await expect(page.getByText('Out of date.')).toBeHidden();

  await row('CRE-1001').getByText('CRE-1001').click();
  await field(page, 'Rate').fill('7.125');
  await back();
  await expect(row('CRE-1001')).toContainText('7.125%');
  await row('CRE-1001').getByText('CRE-1001').click();
  await choose(page, 'More actions', 'Delete loan');
  await expect(page.getByText('59 loans · amounts')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(row('CRE-1001')).toContainText('7.125%');

  await button(page, 'Add loan').click();
  await field(page, 'Borrower').fill('Newcomer');
  await button(page, 'Add to the portfolio').click();
  await page.getByLabel('Search loans').fill('newcomer');
  await expect(row('L-0061')).toBeVisible();
});

test('a loan’s duration and convexity show before the rest of its risk is worked out', async ({ app }) => {
  const { page } = app;
  await openQuote(page);
  const letGo = await holdBack(page, '/api/quote/risk$');
  await openTab(page, 'Risk');
  await expect(fact(page, /^Convexity/)).toContainText(/\d/);
  expect(numberIn(await fact(page, /^Duration/).innerText())).toBeGreaterThan(1);
  await expect(page.getByRole('table', { name: 'Basel rate shocks' })).toBeHidden();
  await letGo();
  await expect(page.getByRole('table', { name: 'Basel rate shocks' })).toBeVisible();
});
