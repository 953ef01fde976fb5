import { expect } from './fixture.ts';

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const field = (page, label) => page.getByLabel(label, { exact: true }).and(page.locator('input, select'));
export const openTab = (page, name) => page.getByRole('tab', { name }).click();
export const tile = (page, name) => page.getByRole('group', { name, exact: true });

export const openScreen = (page, name) => page.getByRole('link', { name, exact: true }).first().click();

export async function openSampleMarket(page, tab) {
  await openScreen(page, 'Markets');
  await page.getByRole('link', { name: 'Sample market' }).click();
  await openTab(page, tab);
}

export const gridRow = (page, name) => page.getByRole('grid').getByRole('row', { name });

/** The value beside a label in a list of facts. */
export const fact = (page, label) =>
  page.locator('dl > div', { has: page.locator('dt', { hasText: label }) }).locator('dd');

/** A file of these lines, for a file input. */
export const csvFile = (name, lines) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) });

/** Opens the import dialog of the portfolio on show, with `file` chosen if one is given. */
export async function openImport(page, file?) {
  await button(page, 'Import loans').click();
  const dialog = page.getByRole('dialog', { name: 'Import loans' });
  if (file) await dialog.getByLabel('Loan tape').setInputFiles(file);
  return dialog;
}

export async function importTape(page, file, count) {
  const dialog = await openImport(page, file);
  await button(dialog, `Import ${count} loans`).click();
  await expect(dialog).toBeHidden();
}

export const openPortfolio = (page, name) => page.getByRole('navigation').getByRole('link', { name }).click();

/** A portfolio's loans, as the database has them. */
export function storedLoans(page, portfolio) {
  return page.evaluate(async (name) => {
    const get = async (path) => (await fetch(`/api/portfolios${path}`)).json();
    const { id } = (await get('')).find((one) => one.name === name);
    return (await get(`/${id}/loans`)).map(({ loan }) => loan);
  }, portfolio);
}

export async function openLoan(page, portfolio, id) {
  await openPortfolio(page, portfolio);
  await gridRow(page, id).getByText(id, { exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText(id);
}

export async function choose(page, menu, item) {
  await button(page, menu).click();
  await page.getByRole('menu').locator('button').filter({ hasText: item }).click();
}

/** Waits until no answer is on its way. */
export function settled(page) {
  return expect(page.locator('[aria-busy=true], [role=progressbar]')).toHaveCount(0);
}

/** The number in a text such as "−$1,234.50" or "+12 bp". */
export function numberIn(text) {
  return Number(text.replace('−', '-').replace(/[^\d.-]/g, ''));
}

/** The number on a tile, once it is up to date. */
export async function figure(page, name) {
  await expect(tile(page, name)).toHaveAttribute('aria-busy', 'false');
  return numberIn(await tile(page, name).locator('data').innerText());
}

/** Waits for the first answer, and gives its fair rate. */
export async function openQuote(page) {
  await openScreen(page, 'Quote');
  return figure(page, 'Fair rate');
}

/** The next request whose address matches `pattern` is answered, but the window hears nothing until the result is called. */
export async function holdBack(page, pattern) {
  await page.evaluate((source) => {
    const send = window.fetch;
    window.fetch = async (address, options) => {
      if (!new RegExp(source).test(String(address))) return send(address, options);
      window.fetch = send;
      const body = await (await send(address, options)).text();
      await new Promise((resolve) => (window.letGo = resolve));
      return new Response(body);
    };
  }, pattern);
  return async () => {
    await page.waitForFunction(() => window.letGo);
    await page.evaluate(() => window.letGo());
  };
}

/** A dialog is hidden at once, but the window hears of that a moment later. */
export async function closeDialog(page) {
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
}
