import { groupBy } from '../../src-engine/group-by.ts';
import { byRow } from '../../src-engine/pricing/totals.ts';
import {
  type Block,
  blockOf,
  blocksOf,
  insertBlocks,
  packBlocks,
  type Part,
  readBlock,
  shareBlocks,
} from './blocks.ts';
import type { Run } from './runs.ts';
import type { Store } from './store.ts';

/** A run that differs from an `earlier` one in some `rows` alone. Its book then lists no others. */
export interface Renewal {
  readonly earlier: Run;
  readonly rows: ReadonlySet<number>;
}

/** One part of a run's results, ready to be stored. */
interface Packed {
  /** How many more items it has than the earlier run's, if there is one. */
  readonly added: number;
  readonly insert: (runId: number) => void;
}

interface Packing<Item> {
  readonly read?: (run: Run, block: number) => Promise<Item[]>;
  /** What is stored of each item. */
  readonly keep?: (item: Item) => object;
}

/** Under a `renewal`, only the blocks of its rows are made anew: from `items`, and from the others that `read` gives. */
export async function packResults<Item extends { readonly row: number }>(
  store: Store,
  part: Part,
  items: readonly Item[],
  renewal: Renewal | undefined,
  { read = ({ id }, block) => readBlock<Item>(store, id, part, block), keep }: Packing<Item> = {},
): Promise<Packed> {
  const [blocks, touched]: [Block[], number[]] = [[], blocksOf(renewal?.rows ?? [])];
  let added = items.length;
  if (renewal === undefined) blocks.push(...(await packBlocks(items, keep)));
  else {
    const fresh = groupBy(items, ({ row }) => blockOf(row));
    for (const block of touched) {
      const old = await read(renewal.earlier, block);
      const kept = old.filter(({ row }) => !renewal.rows.has(row));
      added -= old.length - kept.length;
      blocks.push(...(await packBlocks([...kept, ...(fresh.get(block) ?? [])].sort(byRow), keep)));
    }
  }
  const insert = (runId: number): void => {
    if (renewal) shareBlocks(store, runId, part, renewal.earlier.id, touched);
    insertBlocks(store, runId, part, blocks);
  };
  return { added, insert };
}
