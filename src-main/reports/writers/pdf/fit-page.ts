import type { Block } from '../../report.ts';
import { blockSlices } from './blocks.ts';
import { type Frame, heightOf, type Slice } from './slice.ts';
import { PLOT_HEIGHT } from './theme.ts';

/** In the order in which they are tried. Below the last plot's height, in points, an axis's labels touch. */
const LAYOUTS: readonly Pick<Frame, 'plotHeight' | 'isTight'>[] = [
  ...[PLOT_HEIGHT, 88].map((plotHeight) => ({ plotHeight })),
  ...[PLOT_HEIGHT, 88, 72, 56].map((plotHeight) => ({ plotHeight, isTight: true })),
];

/**
 * The blocks within a height of `room`. Charts and gaps shrink, and if that is not enough, columns are put off to the
 * next page: from the last on, and the essential ones after the others. Text is never put off, so it can still be too long.
 */
export function fitPage(frame: Frame, blocks: readonly Block[], room: number): { slices: Slice[]; putOff: Block[] } {
  let slices: Slice[] = [];
  for (const layout of LAYOUTS) {
    slices = [...blockSlices({ ...frame, ...layout }, blocks)];
    if (heightOf(slices) <= room) return { slices, putOff: [] };
  }
  const columns = blocks.filter((block) => block.type === 'columns');
  const spare = columns.findLast(({ essential }) => !essential) ?? columns.at(-1);
  if (spare === undefined) return { slices, putOff: [] };
  const rest = fitPage(
    frame,
    blocks.filter((block) => block !== spare),
    room,
  );
  return { ...rest, putOff: blocks.filter((block) => block === spare || rest.putOff.includes(block)) };
}
