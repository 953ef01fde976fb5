import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, expect } from '@playwright/test';
import { electronPackage, presentBinary } from '../../src-main/hosts/cli/electron-binary.ts';
import { PACKAGE_FOLDER } from '../../src-main/hosts/installation.ts';
import { startBrowserHost } from '../support/browser-host.ts';

/** Looks at files only: without a binary, Playwright's launcher would start a download. */
export function electronBinary() {
  const folder = electronPackage();
  return folder && presentBinary(folder);
}

/** Each launcher gives the window, a way to catch the file that a click saves, and a way to quit. */
export async function inChromium(dataDir, { context, watch, env }) {
  const host = await startBrowserHost(dataDir, { env });
  const page = await context.newPage();
  watch(page);
  await page.goto(host.address);
  return {
    page,
    async download(click, folder) {
      const [download] = await Promise.all([page.waitForEvent('download'), click()]);
      const path = join(folder, download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
    async stop() {
      await page.close();
      await host.stop();
    },
  };
}

export async function inElectron(dataDir, { watch, env }) {
  const args = [PACKAGE_FOLDER, `--data-dir=${dataDir}`, '--lang=en-US'];
  const electron = await _electron.launch({ executablePath: electronBinary(), args, env: { ...process.env, ...env } });
  const page = await electron.firstWindow();
  watch(page);
  return {
    page,
    // Naming the path keeps Electron's save dialog away. The marker file says when the download is whole.
    async download(click, folder) {
      const marker = join(folder, 'saved');
      await electron.evaluate(
        ({ session }, [folder, marker]) => {
          session.defaultSession.once('will-download', (_, item) => {
            const path = process.getBuiltinModule('node:path').join(folder, item.getFilename());
            item.setSavePath(path);
            item.once('done', () => process.getBuiltinModule('node:fs').writeFileSync(marker, path));
          });
        },
        [folder, marker],
      );
      await click();
      await expect.poll(() => existsSync(marker) && readFileSync(marker, 'utf8')).toBeTruthy();
      return readFileSync(marker, 'utf8');
    },
    stop: () => electron.close(),
  };
}
