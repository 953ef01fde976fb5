import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, openScreen } from './controls.ts';
import { expect, test } from './fixture.ts';

const openData = (page) => page.getByRole('link', { name: 'Data', exact: true }).click();
const portfolio = (page, name) => page.getByRole('link', { name });

test('a portfolio is handed over as a file, and restoring a backup takes its copy away again', async ({ app }) => {
  const { page } = app;
  await openData(page);
  await page.getByRole('button', { name: 'Back up now' }).click();
  const backup = page.getByRole('row', { name: 'Made by you' });
  const copy = await app.download(() => backup.getByRole('button', { name: 'Save a copy' }).click());
  await app.expectAccessible();

  const file = await app.download(() => page.getByRole('button', { name: 'Save as a file' }).click());
  expect(file.name).toBe('Sample portfolio.loanwright');
  await page.getByLabel('Portfolio file').setInputFiles(copy.path);
  await expect(page.getByText('That is not a Loanwright portfolio file')).toBeVisible();
  await page.getByLabel('Portfolio file').setInputFiles(file.path);
  await expect(page.getByText('Added Sample portfolio (2), with 60 loans.')).toBeVisible();
  await expect(portfolio(page, 'Sample portfolio (2)')).toBeVisible();

  await openData(page);
  await page.locator('input[accept=".sqlite"]').setInputFiles(copy.path);
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Restore', exact: true }).click()]);
  await expect(portfolio(page, 'Sample portfolio')).toHaveCount(1);
  await openData(page);
  await expect(page.getByRole('row', { name: 'Before a restore' })).toBeVisible();
});

test('a damaged data file offers the latest backup, which brings the portfolios back', async ({ app }) => {
  const page = await app.restart(() => writeFileSync(join(app.dataDir, 'loanwright.sqlite'), 'Not a database at all'));
  await expect(page.getByText(/loanwright\.sqlite is damaged/)).toBeVisible();
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Restore the latest backup' }).click();
  await expect(portfolio(page, 'Sample portfolio')).toBeVisible();
});

test('a run of the first release, valued again, says that the engine has changed', async ({ app }) => {
  const page = await app.restart(() => {
    rmSync(app.dataDir, { recursive: true });
    cpSync(new URL('../fixtures/first-format.sqlite', import.meta.url), join(app.dataDir, 'loanwright.sqlite'));
  });
  await openScreen(page, 'History');
  await page.getByRole('link', { name: 'Run 3' }).click();
  await button(page, 'Value again').click();
  await expect(page.getByText('Loanwright’s version has changed.')).toBeVisible();
  await expect(
    page.getByText(/than in version 0\.1\.0, beside a simulation error of \$[\d,.]+\.\s+That is within/),
  ).toBeVisible();
});
