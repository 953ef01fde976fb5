// Visits every screen, tab and main dialog. With LOANWRIGHT_PICTURES set to a folder, it also saves a picture of each there.
import { join } from 'node:path';
import { BANNED } from '../support/banned-words.ts';
import {
  button,
  choose,
  closeDialog,
  field,
  figure,
  openImport,
  openQuote,
  openScreen,
  openTab,
  settled,
} from './controls.ts';
import { expect, test } from './fixture.ts';

const PICTURES = process.env.LOANWRIGHT_PICTURES;
const SMALLEST = { width: 1100, height: 700 };
const SIZES = PICTURES ? [{ width: 1440, height: 900 }, SMALLEST] : [SMALLEST];

test.use({ viewport: SMALLEST });

function inspector(app) {
  const { page } = app;
  const look = async (name) => {
    await settled(page);
    await page.mouse.move(0, 0);
    for (const size of SIZES) {
      await page.setViewportSize(size);
      for (const colorScheme of ['dark', 'light']) {
        await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
        await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
        if (size === SMALLEST) await test.step(`${name}, ${colorScheme}`, () => app.expectAccessible());
        if (!PICTURES) continue;
        // A chart follows its box a moment later.
        await page.waitForTimeout(200);
        await page.screenshot({ path: join(PICTURES, `${size.width}-${colorScheme}`, `${name}.png`) });
      }
    }
    // The manual names the fields of files, and says what "cancel" means.
    const lines =
      (await page.getByRole('article').count()) > 0 ? [] : (await page.locator('body').innerText()).split('\n');
    expect(lines.filter((line) => line.trim() !== 'Cancel' && BANNED.test(line))).toEqual([]);
    const overflow = () =>
      page
        .locator('main > header, main > .body')
        .evaluateAll((parts) => parts.map((part) => part.scrollWidth - part.clientWidth));
    await expect.poll(overflow, { message: `${name} is wider than the window` }).toEqual([0, 0]);
  };
  const tabs = async (name, within = page) => {
    const all = within.getByRole('tablist').first().getByRole('tab');
    await all.first().waitFor();
    for (const [index, tab] of (await all.all()).entries()) {
      await tab.click();
      await look(`${name}-${index + 1}`);
    }
  };
  const dialog = async (name, open) => {
    await open();
    await expect(page.getByRole('dialog')).toBeVisible();
    await look(name);
    await closeDialog(page);
  };
  return { page, look, tabs, dialog };
}

test('a portfolio, its import and its month end', async ({ app }) => {
  const { page, look, tabs, dialog } = inspector(app);
  await figure(page, 'Duration');
  await tabs('portfolio');
  await dialog('portfolio-new', () => openScreen(page, 'New portfolio'));
  await dialog('portfolio-anchor', () => choose(page, 'More actions', 'Anchor'));
  await dialog('import', () => openImport(page));
  await tabs('import', await openImport(page, 'samples/commercial-loans.csv'));
  await closeDialog(page);
  await button(page, 'Month end').click();
  await look('month-end');
});

test('a loan, a quote and saved quotes', async ({ app }) => {
  const { page, look, tabs, dialog } = inspector(app);
  await figure(page, 'Duration');
  await page.getByRole('grid').getByRole('row').nth(1).getByRole('gridcell').nth(2).click();
  await page.getByRole('tab', { name: 'Outlook' }).waitFor();
  await look('loan');
  await openQuote(page);
  await tabs('quote');
  await button(page, 'Save quote').click();
  await field(page, 'Borrower’s name').fill('Specimen Bakeries');
  await look('quote-save');
  await button(page, 'Save').click();
  await dialog('quote-balance-sheet', () => page.getByRole('button', { name: /Rate this borrower/ }).click());
  await openScreen(page, 'Saved quotes');
  await look('saved-quotes');
  await page.getByRole('link', { name: 'Specimen Bakeries' }).click();
  await look('saved-variants');
});

test('markets and analysis', async ({ app }) => {
  const { page, look, tabs, dialog } = inspector(app);
  await openScreen(page, 'Markets');
  await look('markets');
  await dialog('market-new', () => button(page, 'New market').click());
  await page.getByRole('link', { name: 'Sample market' }).click();
  await tabs('market');
  await openScreen(page, 'Analysis');
  await page.getByRole('heading', { name: 'Analysis' }).waitFor();
  await tabs('analysis');
  await openTab(page, 'Model checks');
  await button(page, 'Run the checks').click();
  await page.getByRole('table').first().waitFor();
  await look('analysis-checks');
});

test('history, data, settings and help', async ({ app }) => {
  const { page, look, dialog } = inspector(app);
  await figure(page, 'Duration');
  await button(page, 'Value').click();
  await settled(page);
  await openScreen(page, 'History');
  await expect(page.getByRole('checkbox')).toHaveCount(2);
  for (const tick of await page.getByRole('checkbox').all()) await tick.check();
  await look('history');
  await page.getByRole('button', { name: /^Compare/ }).click();
  await page.getByRole('table', { name: 'Change by cause' }).waitFor();
  await look('history-compare');
  await openScreen(page, 'History');
  await page.getByRole('table').getByRole('link').first().click();
  await look('history-run');
  for (const screen of ['Your own figures', 'Data', 'Settings', 'Manual']) {
    await openScreen(page, screen);
    await look(screen.toLowerCase().replaceAll(' ', '-'));
  }
  await dialog('shortcuts', () => page.keyboard.press('?'));
  await dialog('search', async () => {
    await page.keyboard.press('Control+k');
    await field(page, 'Search for').fill('sa');
  });
});
