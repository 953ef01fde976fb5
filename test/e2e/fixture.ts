import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { inChromium, inElectron } from './hosts.ts';

export { expect };

export interface App {
  /** The window. A restart makes a new one. */
  page: Page;
  dataDir: string;
  /** Quits, runs `meanwhile`, and starts again on the same data. */
  restart(meanwhile?: () => unknown): Promise<Page>;
  /** The file that `click` makes the window save. */
  download(click: () => Promise<unknown>): Promise<{ name: string; path: string; bytes: Buffer }>;
  /** Fails if axe finds anything serious on the screen as it is. */
  expectAccessible(): Promise<void>;
}

/**
 * Notes what no test may cause: an uncaught error or a 500, a breach of the security policy, a request elsewhere.
 * Svelte only warns of state that has stopped updating, so its warnings count too.
 */
function watcher(faults: string[]) {
  return (page: Page) => {
    page.on('pageerror', (error) => faults.push(`Uncaught: ${error.stack}`));
    page.on('console', (message) => {
      if (/Content.Security.Policy|svelte\.dev\/e\//i.test(message.text())) faults.push(message.text());
    });
    page.on('response', (response) => {
      if (response.status() === 500) faults.push(`Fault: ${response.request().method()} ${response.url()}`);
    });
    page.on('request', (request) => {
      if (!/^(blob:|data:|app:\/\/loanwright\/|http:\/\/127\.0\.0\.1:)/.test(request.url()))
        faults.push(`Request: ${request.url()}`);
    });
  };
}

/**
 * `app` is the real application on a fresh data folder, in the host that the project names. The system's language is
 * English, and `regionalFormat` is its format for numbers.
 */
export const test = base.extend<{ app: App; regionalFormat: string }>({
  regionalFormat: ['en_US', { option: true }],
  app: async ({ context, regionalFormat }, use, { project }) => {
    const scratch = mkdtempSync(join(tmpdir(), 'loanwright-e2e-'));
    const dataDir = join(scratch, 'data');
    const faults: string[] = [];
    const env = { LC_ALL: '', LANG: 'en_US.UTF-8', LC_NUMERIC: `${regionalFormat}.UTF-8` };
    const launch = () =>
      (project.name === 'electron' ? inElectron : inChromium)(dataDir, { context, env, watch: watcher(faults) });
    let host = await launch();
    await use({
      dataDir,
      get page() {
        return host.page;
      },
      async restart(meanwhile) {
        await host.stop();
        await meanwhile?.();
        host = await launch();
        return host.page;
      },
      async download(click) {
        const path = await host.download(click, mkdtempSync(join(scratch, 'saved-')));
        return { name: basename(path), path, bytes: readFileSync(path) };
      },
      async expectAccessible() {
        // Axe's usual mode opens a second page, which Electron refuses.
        const { violations } = await new AxeBuilder({ page: host.page }).setLegacyMode().analyze();
        const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
        expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
      },
    });
    await host.stop();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    expect(faults).toEqual([]);
  },
});
