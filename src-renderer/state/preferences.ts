import { api, json } from '../lib/api.ts';
import { region } from '../lib/region.svelte.ts';
import { alternating, inTurn, record } from './undo.svelte.ts';

/** Never rejects: where the data cannot be read, the first screen says why. */
export async function loadPreferences(): Promise<void> {
  region.preferences = await json(api.preferences.$get()).catch(() => region.preferences);
}

/** Null follows the system. */
export function chooseLocale(locale: string | null): Promise<void> {
  const save = async (chosen: string | null): Promise<void> => {
    region.preferences = await json(api.preferences.$patch({ json: { locale: chosen } }));
  };
  return inTurn(async () => {
    const before = region.preferences.locale;
    await save(locale);
    record({ what: 'the change of the regional format', reverse: alternating(save, before, locale) });
  });
}
