import { fileURLToPath } from 'node:url';
import { button, openImport, settled, tile } from './controls.ts';
import { expect, test } from './fixture.ts';

test.use({ viewport: { width: 1100, height: 700 } });

const TAPE = fileURLToPath(new URL('../../samples/commercial-loans.csv', import.meta.url));
const MINUTE = 60_000;
const messages = (page) => page.getByRole('region', { name: 'Messages' });

/** Time in the window then passes only when a test says so. */
async function stopClock(page) {
  await expect(tile(page, 'Duration')).toContainText('DV01');
  await settled(page);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(MINUTE);
}

async function deleteFirstLoan(page) {
  await page.getByRole('grid').getByRole('checkbox').nth(1).check();
  await button(page, 'Delete').click();
  await expect(button(messages(page), 'Undo')).toBeVisible();
}

test('a message expires, but not while the pointer or the focus is on it', async ({ app: { page } }) => {
  await stopClock(page);
  const message = messages(page).getByText('There is nothing to undo.');
  await page.keyboard.press('Control+z');
  await message.hover();
  await page.clock.fastForward(MINUTE);
  await expect(message).toBeVisible();

  await button(messages(page), 'Dismiss').focus();
  await page.mouse.move(0, 0);
  await page.clock.fastForward(MINUTE);
  await expect(message).toBeVisible();

  await page.getByLabel('Search loans').focus();
  await page.clock.fastForward(1000);
  await expect(message).toBeVisible();
  await page.clock.fastForward(MINUTE);
  await expect(message).toBeHidden();
});

test('an offer and a failure wait for the user to come back, and then expire', async ({ app: { page } }) => {
  await stopClock(page);
  const expiresOnceBack = async (message) => {
    await expect(message).toBeVisible();
    await page.clock.fastForward(60 * MINUTE);
    await page.keyboard.press('Shift');
    await page.clock.fastForward(5000);
    await expect(message).toBeVisible();
    await page.clock.fastForward(MINUTE);
    await expect(message).toBeHidden();
  };
  await deleteFirstLoan(page);
  await expiresOnceBack(button(messages(page), 'Undo'));

  await page.evaluate(() => void (window.fetch = () => Promise.reject(new TypeError('Failed to fetch'))));
  await button(page, 'Undo the last change').click();
  await expiresOnceBack(messages(page).getByText(/^Could not undo/));
});

test('messages cover neither the table’s total nor a dialog, and can be dismissed over one', async ({ app }) => {
  const { page } = app;
  await expect(tile(page, 'Duration')).toContainText('DV01');
  await settled(page);
  const overlap = async (element) => {
    const [box, bar] = [await element.boundingBox(), await messages(page).boundingBox()];
    return box.y + box.height - bar.y;
  };
  await page.keyboard.press('Control+z');
  await messages(page).getByText('There is nothing to undo.').hover();
  await expect.poll(() => overlap(page.getByRole('main'))).toBeLessThan(1);
  await expect.poll(() => overlap(page.getByRole('row', { name: /^Total/ }))).toBeLessThan(1);
  await app.expectAccessible();

  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(MINUTE);
  await deleteFirstLoan(page);
  const dialog = await openImport(page, TAPE);
  await expect(button(dialog, 'Import 10 loans')).toBeVisible();
  await expect(messages(dialog)).toContainText('1 loan');
  await expect(button(dialog, 'Undo')).toBeHidden();
  await page.clock.runFor(100);
  await expect.poll(() => overlap(dialog)).toBeLessThan(1);
  await button(dialog, 'Dismiss').last().click();
  await expect(messages(page)).not.toContainText('1 loan');
  await expect(dialog).toBeVisible();
});
