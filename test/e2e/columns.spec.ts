import { button, numberIn, openScreen, tile } from './controls.ts';
import { expect, test } from './fixture.ts';

test.use({ viewport: { width: 1100, height: 700 } });

const headings = (page) => page.getByRole('grid').getByRole('columnheader').getByRole('button');
const heading = (page, name) => button(page.getByRole('grid'), name);
const choice = (page, name) => page.getByRole('group', { name: 'Columns to show' }).getByLabel(name, { exact: true });
const hiddenWidth = (element) => element.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);

test('chosen columns all stay in a small window, survive a restart, and can be reset', async ({ app }) => {
  let { page } = app;
  await expect(tile(page, 'Duration')).toContainText('DV01');
  for (const name of ['Fair value', 'Prepayment option cost']) {
    await expect(heading(page, name)).toBeInViewport({ ratio: 1 });
  }
  expect(await hiddenWidth(page.getByRole('grid'))).toBe(0);
  const usual = await headings(page).allInnerTexts();

  const added = ['Product', 'Branch', 'Accrued interest', 'DV01'];
  await button(page, 'Columns').click();
  for (const name of added) await choice(page, name).check();
  await choice(page, 'Borrower').uncheck();
  await expect(heading(page, 'Borrower')).toBeHidden();
  await app.expectAccessible();
  const chosen = await headings(page).allInnerTexts();
  expect(chosen.toSorted()).toEqual([...usual.filter((name) => name !== 'Borrower'), ...added].toSorted());

  page = await app.restart();
  await expect(headings(page)).toHaveText(chosen);
  expect(await hiddenWidth(page.getByRole('grid'))).toBeGreaterThan(0);
  await heading(page, 'DV01').focus();
  await expect(heading(page, 'DV01')).toBeInViewport({ ratio: 0.9 });
  const total = page
    .getByRole('row', { name: /^Total/ })
    .getByRole('gridcell')
    .last();
  const dv01 = await tile(page, 'Duration').getByText('DV01').innerText();
  expect(numberIn(await total.innerText())).toBe(numberIn(dv01.replace('DV01', '')));

  await button(page, 'Columns').click();
  await button(page, 'Reset to default').click();
  await expect(headings(page)).toHaveText(usual);
});

test('the list of runs fits a small window', async ({ app: { page } }) => {
  await openScreen(page, 'History');
  await expect(page.getByRole('table', { name: 'Runs' })).toContainText('undrawn');
  expect(await hiddenWidth(page.getByRole('group', { name: 'Runs' }))).toBe(0);
});
