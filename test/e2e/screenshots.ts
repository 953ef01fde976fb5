// Takes the pictures of the README and the manual, by following its two worked examples from a first launch.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../src-main/hosts/browser/find-browser.ts';
import { startBrowserHost } from '../support/browser-host.ts';
import { button, field, openScreen } from './controls.ts';
import { closeDecember, valueNovember } from './worked-month-end.ts';

const dataDir = mkdtempSync(join(tmpdir(), 'loanwright-screenshots-'));
const browser = await chromium.launch({ executablePath: findBrowser() });
const host = await startBrowserHost(dataDir);

try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 876 }, locale: 'en-US' });
  page.setDefaultTimeout(120_000);
  const take = async (name, lastToArrive) => {
    await lastToArrive.waitFor();
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true], [role=progressbar]'));
    for (const dismiss of (await button(page, 'Dismiss').all()).toReversed()) await dismiss.click();
    await page.mouse.move(0, 0);
    const path = fileURLToPath(new URL(`../../docs/images/${name}.png`, import.meta.url));
    await page.screenshot({ path });
    console.log(path);
  };

  await page.goto(host.address);
  await take('portfolio', page.getByRole('img', { name: 'Value against a shift in rates' }));

  await openScreen(page, 'Markets');
  await button(page, 'Open a market file').click();
  await page.getByRole('dialog').locator('input[type=file]').setInputFiles('samples/sample-market.json');
  await button(page, 'Open').click();
  await page.getByRole('tab', { name: 'Curve' }).waitFor();
  await openScreen(page, 'Quote');
  await page.getByRole('button', { name: /^Market:/ }).click();
  await page.getByRole('menuitemradio', { name: 'sample-market' }).click();
  const terms = {
    Borrower: 'Specimen Bakeries',
    'Loan amount': '2m',
    Rate: '6.25',
    'Amortisation period': '300',
    'Prepayment clause': '3-2-1',
  };
  for (const [label, text] of Object.entries(terms)) await field(page, label).fill(text);
  await field(page, 'Borrower').focus();
  await field(page, 'Borrower').blur();
  await take('quote', page.getByRole('table', { name: 'Compare behaviours' }));

  await openScreen(page, 'Portfolios');
  await valueNovember(page);
  await take('month-end', await closeDecember(page));
} finally {
  await browser.close();
  await host.stop();
  rmSync(dataDir, { recursive: true, force: true, maxRetries: 5 });
}
