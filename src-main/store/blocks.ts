import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { constants, deflate, inflate } from 'node:zlib';
import { groupBy } from '../../src-engine/group-by.ts';
import type { Store } from './store.ts';

/**
 * A run's results are stored in blocks of rows, each under the hash of its content. A loan has the same digits in any
 * book, so valuing a large portfolio again after an edit stores only the blocks that the edit touched.
 */
const ROWS_A_BLOCK = 512;

export type Part = 'values' | 'risk' | 'rejected';

export interface Block {
  readonly number: number;
  readonly hash: string;
  readonly content: Buffer;
}

export function blockOf(row: number): number {
  return Math.floor(row / ROWS_A_BLOCK);
}

/** Compresses off this thread, a block at a time, so that the window is served meanwhile. */
export async function packBlocks<Item extends { readonly row: number }>(
  items: readonly Item[],
  keep: (item: Item) => object = (item) => item,
): Promise<Block[]> {
  const blocks: Block[] = [];
  for (const [number, group] of groupBy(items, ({ row }) => blockOf(row))) {
    const json = Buffer.from(JSON.stringify(group.map(keep)));
    const content = await promisify(deflate)(json, { level: constants.Z_BEST_SPEED, chunkSize: 2 ** 18 });
    blocks.push({ number, hash: createHash('sha256').update(json).digest('base64'), content: Buffer.from(content) });
  }
  return blocks;
}

export function insertBlocks(store: Store, runId: number, part: Part, blocks: readonly Block[]): void {
  const keep = store.prepare('INSERT OR IGNORE INTO blocks (hash, content) VALUES (?, ?)');
  const link = store.prepare('INSERT INTO run_blocks (run_id, part, number, hash) VALUES (?, ?, ?, ?)');
  for (const { number, hash, content } of blocks) {
    keep.run(hash, content);
    link.run(runId, part, number, hash);
  }
}

export function blocksOf(rows: Iterable<number>): number[] {
  return [...new Set(Array.from(rows, blockOf))].sort((a, b) => a - b);
}

/** Gives a run another's blocks, but for those `except`. */
export function shareBlocks(
  store: Store,
  runId: number,
  part: Part,
  fromRunId: number,
  except: readonly number[],
): void {
  store
    .prepare(
      `INSERT INTO run_blocks (run_id, part, number, hash) SELECT ?, part, number, hash FROM run_blocks
       WHERE run_id = ? AND part = ? AND number NOT IN (SELECT value FROM json_each(?))`,
    )
    .run(runId, fromRunId, part, JSON.stringify(except));
}

export function blockNumbers(store: Store, runId: number, part: Part): number[] {
  return store
    .prepare<[number, Part], number>('SELECT number FROM run_blocks WHERE run_id = ? AND part = ? ORDER BY number')
    .pluck()
    .all(runId, part);
}

/** Empty where the run has no such block. */
export async function readBlock<Item>(store: Store, runId: number, part: Part, number: number): Promise<Item[]> {
  const content = store
    .prepare<[number, Part, number], Buffer>(
      'SELECT content FROM run_blocks JOIN blocks USING (hash) WHERE run_id = ? AND part = ? AND number = ?',
    )
    .pluck()
    .get(runId, part, number);
  if (content === undefined) return [];
  return JSON.parse((await promisify(inflate)(content, { chunkSize: 2 ** 18 })).toString()) as Item[];
}
