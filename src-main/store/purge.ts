import type { Store } from './store.ts';

const UNDO_DAYS = 30;

/** Forgets what was deleted or replaced long ago, except the loans that a run was made from. */
export function purge(store: Store, today = new Date()): void {
  const before = new Date(today.getTime() - UNDO_DAYS * 86_400_000).toISOString();
  const remove = (sql: string): number => store.prepare(`DELETE FROM ${sql}`).run({ before }).changes;
  store.transaction(() => {
    remove('quotes WHERE deleted_at < :before');
    remove('markets WHERE deleted_at < :before');
    if (remove('portfolios WHERE deleted_at < :before') > 0)
      remove('blocks WHERE hash NOT IN (SELECT hash FROM run_blocks)');
    if (remove('changes WHERE made_at < :before') === 0) return;
    remove(`loans WHERE until_change IS NOT NULL AND until_change NOT IN (SELECT id FROM changes) AND NOT EXISTS (
      SELECT 1 FROM (
        SELECT portfolio_id AS id, revision FROM runs
        UNION SELECT id, revision FROM portfolios
        UNION SELECT portfolio_id, prior_revision FROM changes
      ) WHERE id = loans.portfolio_id AND revision >= since_change AND revision < until_change)`);
  })();
}
