import type { Preferences, Theme } from '../../src-main/shared/preferences.ts';
import { api, json } from '../lib/api.ts';
import { preferences } from '../lib/preferences.svelte.ts';
import { alternating, inTurn, record } from './undo.svelte.ts';

/** Never rejects: where the data cannot be read, the first screen says why. */
export async function loadPreferences(): Promise<void> {
  preferences.value = await json(api.preferences.$get()).catch(() => preferences.value);
}

async function save(changes: Partial<Preferences>): Promise<void> {
  preferences.value = await json(api.preferences.$patch({ json: changes }));
}

/**
 * Stores a choice as a step to undo, which `what` names. Changes that build on what is stored come as a function, which
 * is called once the choices before it are saved.
 */
export function choose(
  changes: Partial<Preferences> | ((stored: Preferences) => Partial<Preferences>),
  what: string,
): Promise<void> {
  return inTurn(async () => {
    const stored = preferences.value;
    const after = typeof changes === 'function' ? changes(stored) : changes;
    const before = Object.fromEntries(Object.keys(after).map((key) => [key, stored[key as keyof Preferences]]));
    await save(after);
    record({ what, reverse: alternating(save, before, after) });
  });
}

export const chooseTheme = (theme: Theme): Promise<void> => choose({ theme }, 'the change of the theme');
