import { grid, type Table } from '../../shared/table.ts';
import type { Block, Printout } from '../report.ts';
import { levelBarsOf } from './level-bars.ts';

const pairs = (title: string, rows: readonly (readonly [string, string])[]): Table =>
  grid(
    title,
    [
      ['', 'text'],
      ['', 'text'],
    ],
    rows,
  );

function partsOf(block: Block): (Table | string)[] {
  switch (block.type) {
    case 'title':
      return [
        '',
        ...(block.letterhead?.bank ? [block.letterhead.bank] : []),
        block.title || block.kicker,
        block.subtitle,
      ];
    case 'heading':
    case 'text':
      return block.text === '' ? [] : [block.text];
    case 'warning':
      return [...block.lines];
    case 'tiles':
      return block.tiles.map(({ label, value, detail }) => `${label}: ${value} ${detail}`);
    case 'facts':
      return [pairs(block.title, block.facts)];
    case 'table':
      return [block.table];
    case 'columns':
      return block.columns.flat().flatMap(partsOf);
    case 'timeline':
      return [];
    case 'chart': {
      const { chart } = block;
      const bars = levelBarsOf(chart);
      if (!bars) return [];
      const rows = bars.spans.map(({ label, from, to }) => [label, to - from]);
      return [
        grid(
          chart.title,
          [
            ['', 'text'],
            ['', bars.kind],
          ],
          rows,
        ),
      ];
    }
  }
}

/** What a terminal can show of a printout: all but its drawings. */
export function textOf({ sections }: Printout): (Table | string)[] {
  return sections.flatMap(({ blocks }) => blocks.flatMap(partsOf));
}
