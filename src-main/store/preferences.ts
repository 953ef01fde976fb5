import type { Store } from './store.ts';

/** What the user has chosen for the application as a whole. */
export interface Preferences {
  /** The regional format, as a language tag; null to follow the system. */
  readonly locale: string | null;
}

const DEFAULTS: Preferences = { locale: null };

export function getPreferences(store: Store): Preferences {
  const rows = store.prepare<[], [string, string]>('SELECT name, value FROM preferences').raw().all();
  return {
    ...DEFAULTS,
    ...Object.fromEntries(rows.map(([name, value]): [string, unknown] => [name, JSON.parse(value)])),
  };
}

export function updatePreferences(store: Store, changes: Partial<Preferences>): void {
  const put = store.prepare('INSERT OR REPLACE INTO preferences (name, value) VALUES (?, ?)');
  store.transaction(() => {
    for (const [name, value] of Object.entries(changes)) put.run(name, JSON.stringify(value));
  })();
}
