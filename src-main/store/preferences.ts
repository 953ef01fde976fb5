import { DEFAULT_PREFERENCES, type Preferences } from '../shared/preferences.ts';
import type { Store } from './store.ts';

export function getPreferences(store: Store): Preferences {
  const rows = store.prepare<[], [string, string]>('SELECT name, value FROM preferences').raw().all();
  return {
    ...DEFAULT_PREFERENCES,
    ...Object.fromEntries(rows.map(([name, value]): [string, unknown] => [name, JSON.parse(value)])),
  };
}

export function updatePreferences(store: Store, changes: Partial<Preferences>): void {
  const put = store.prepare('INSERT OR REPLACE INTO preferences (name, value) VALUES (?, ?)');
  store.transaction(() => {
    for (const [name, value] of Object.entries(changes)) put.run(name, JSON.stringify(value));
  })();
}
