import { Latest } from '../../lib/latest.svelte.ts';
import type { ManualPage } from './render.ts';

export const manual = new Latest<readonly ManualPage[]>();

/** The pages and their renderer are loaded when first wanted, and so do not slow the start. */
export async function loadManual(): Promise<void> {
  if (manual.value === undefined) await manual.run(async () => (await import('./pages.ts')).PAGES);
}
