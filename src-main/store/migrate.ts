import { FIRST_FORMAT } from './migrations/001-first-format.ts';
import { PREFERENCES } from './migrations/002-preferences.ts';
import { CHANGING_RATES } from './migrations/003-changing-rates.ts';
import { BORROWERS } from './migrations/004-borrowers.ts';
import { RUN_SUMS } from './migrations/005-run-sums.ts';
import { QUOTES } from './migrations/006-quotes.ts';
import { RUN_PROJECTIONS } from './migrations/007-run-projections.ts';
import type { Store } from './store.ts';

/** Entry n takes a file from format n to n + 1. Once released, an entry never changes. */
export const MIGRATIONS: readonly string[] = [
  FIRST_FORMAT,
  PREFERENCES,
  CHANGING_RATES,
  BORROWERS,
  RUN_SUMS,
  QUOTES,
  RUN_PROJECTIONS,
];

/** Marks a SQLite file as ours: "Loan" in ASCII. */
export const APPLICATION_ID = 0x4c6f616e;

export function formatOf(store: Store): number {
  return store.pragma('user_version', { simple: true }) as number;
}

/** Brings a file to the latest format, all the way or not at all. */
export function migrate(store: Store, migrations = MIGRATIONS): void {
  const due = migrations.slice(formatOf(store));
  if (due.length === 0) return;
  store.transaction(() => {
    for (const sql of due) store.exec(sql);
    store.pragma(`application_id = ${APPLICATION_ID}`);
    store.pragma(`user_version = ${migrations.length}`);
  })();
}
