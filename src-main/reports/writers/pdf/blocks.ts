import type { Block } from '../../report.ts';
import { chartSlice } from './charts.ts';
import { masthead } from './masthead.ts';
import { type Frame, heading, paragraph, type Slice, space, stack } from './slice.ts';
import { tableSlices } from './table.ts';
import { COLOURS, GAP, GUTTER, TEXT, TONE_COLOURS } from './theme.ts';

type Of<Type extends Block['type']> = Extract<Block, { type: Type }>;

const BETWEEN_WARNINGS = 1.5;
const TIGHT_GAP = 7;
const TILES_ACROSS = 3;
const TILE = { height: 52, gap: 8, padding: 10 };

function title(frame: Frame, block: Of<'title'>): Slice[] {
  return [
    masthead(frame, block.kicker, block.letterhead),
    ...paragraph(frame, block.title, frame.isTight || block.title.length > 80 ? TEXT.figure : TEXT.title),
    ...paragraph(frame, block.subtitle, { ...TEXT.lead, colour: COLOURS.faint }),
  ];
}

function warning(frame: Frame, { lines }: Of<'warning'>): Slice[] {
  if (lines.length === 0) return [];
  const style = { ...(frame.isTight ? { ...TEXT.small, leading: 9.5 } : TEXT.cell), colour: COLOURS.warningInk };
  const inner = { ...frame, width: frame.width - 20 };
  const text = stack(lines.flatMap((line) => [space(BETWEEN_WARNINGS), ...paragraph(inner, line, style)]).slice(1));
  const height = text.height + 10;
  const draw = (x: number, y: number): void => {
    frame.canvas.box(x, y, frame.width, height, COLOURS.warningWash);
    frame.canvas.box(x, y, 2.5, height, TONE_COLOURS.warm);
    text.draw(x + 10, y + 5);
  };
  return [{ height, draw }];
}

function tiles({ canvas, width }: Frame, block: Of<'tiles'>): Slice[] {
  const tileWidth = (width - (TILES_ACROSS - 1) * TILE.gap) / TILES_ACROSS;
  const room = tileWidth - 2 * TILE.padding;
  const draw = (x: number, y: number): void =>
    block.tiles.forEach(({ label, value, detail }, index) => {
      const left = x + (index % TILES_ACROSS) * (tileWidth + TILE.gap) + TILE.padding;
      const top = y + Math.floor(index / TILES_ACROSS) * (TILE.height + TILE.gap);
      const size = TEXT.figure.size * Math.min(1, room / canvas.width(value, TEXT.figure));
      canvas.box(left - TILE.padding, top, tileWidth, TILE.height, COLOURS.wash, 3);
      canvas.text(label, left, top + 6, { ...TEXT.small, bold: true });
      canvas.text(value, left, top + 16, { ...TEXT.figure, size });
      canvas.text(canvas.shorten(detail, TEXT.tick, room), left, top + 37, TEXT.tick);
    });
  return [{ height: Math.ceil(block.tiles.length / TILES_ACROSS) * (TILE.height + TILE.gap) - TILE.gap, draw }];
}

function facts(frame: Frame, block: Of<'facts'>): Slice[] {
  const { canvas, width } = frame;
  const labelStyle = { ...TEXT.cell, colour: COLOURS.faint };
  const indent = Math.min(Math.max(...block.facts.map(([label]) => canvas.width(label, labelStyle))) + 14, width * 0.6);
  const rows = block.facts.map(([label, value]): Slice => {
    const [labels, values] = [
      canvas.wrap(label, labelStyle, indent - 8),
      canvas.wrap(value, TEXT.cell, width - indent),
    ];
    const draw = (x: number, y: number): void => {
      canvas.rule(x, y, width, COLOURS.rule, 0.4);
      canvas.lines(labels, x, y + 2.25, labelStyle);
      canvas.lines(values, x + indent, y + 2.25, TEXT.cell);
    };
    return { height: Math.max(labels.length, values.length) * TEXT.cell.leading + 4.5, draw };
  });
  return [...heading(frame, block.title), ...rows];
}

function timeline({ canvas, width }: Frame, { parts }: Of<'timeline'>): Slice[] {
  const whole = parts.reduce((sum, { length }) => sum + length, 0);
  const draw = (x: number, y: number): void => {
    let left = x;
    for (const { label, length, tone } of parts) {
      const span = (width * length) / whole;
      const colour = tone === 'soft' || tone === 'warm' ? COLOURS.ink : COLOURS.paper;
      const style = { ...TEXT.small, bold: true, colour };
      canvas.box(left, y, Math.max(span - 1, 0.5), 18, TONE_COLOURS[tone]);
      if (canvas.width(label, style) < span - 3) canvas.text(label, left + span / 2, y + 3.75, style, 'centre');
      left += span;
    }
  };
  return [{ height: 18, draw, keepWithNext: true }];
}

function columns(frame: Frame, block: Of<'columns'>): Slice[] {
  const width = (frame.width + GUTTER) / block.columns.length - GUTTER;
  const stacks = block.columns.map((blocks) => stack([...blockSlices({ ...frame, width }, blocks)]));
  const draw = (x: number, y: number): void =>
    stacks.forEach((one, index) => one.draw(x + index * (width + GUTTER), y));
  return [{ height: Math.max(...stacks.map(({ height }) => height)), draw }];
}

function slicesOf(frame: Frame, block: Block): Iterable<Slice> {
  switch (block.type) {
    case 'title':
      return title(frame, block);
    case 'heading':
      return heading(frame, block.text);
    case 'text':
      return paragraph(
        frame,
        block.text,
        TEXT[frame.isTight && block.size === 'lead' ? 'body' : (block.size ?? 'body')],
      );
    case 'warning':
      return warning(frame, block);
    case 'tiles':
      return tiles(frame, block);
    case 'facts':
      return facts(frame, block);
    case 'table':
      return tableSlices(frame, block.table);
    case 'chart':
      return [chartSlice(frame, block.chart)];
    case 'timeline':
      return timeline(frame, block);
    case 'columns':
      return columns(frame, block);
  }
}

/** Text stands close to what it explains. */
function gapBetween({ isTight }: Frame, above: Block, below: Block): number {
  if (above.type === 'heading') return 0;
  const isNote = below.type === 'text' && below.size !== 'lead';
  return isNote || above.type === 'timeline' ? 5 : isTight ? TIGHT_GAP : GAP;
}

function isNoteOn(above: Block, below: Block | undefined): boolean {
  return (
    ['table', 'columns'].includes(above.type) && below?.type === 'text' && below.size === 'small' && below.text !== ''
  );
}

/** With the last of them kept on the page of what follows. */
function* keptWithNext(slices: Iterable<Slice>): Generator<Slice> {
  let previous: Slice | undefined;
  for (const slice of slices) {
    if (previous) yield previous;
    previous = slice;
  }
  if (previous) yield { ...previous, keepWithNext: true };
}

/** The blocks from top to bottom, with space between them. An empty block takes none. */
export function* blockSlices(frame: Frame, blocks: readonly Block[]): Generator<Slice> {
  let above: Block | undefined;
  for (const [index, block] of blocks.entries()) {
    let gap = above === undefined ? 0 : gapBetween(frame, above, block);
    const slices = slicesOf(frame, block);
    for (const slice of isNoteOn(block, blocks[index + 1]) ? keptWithNext(slices) : slices) {
      yield gap === 0 ? slice : { ...stack([space(gap), slice]), keepWithNext: slice.keepWithNext };
      [gap, above] = [0, block];
    }
  }
}
