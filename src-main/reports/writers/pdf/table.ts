import { alignsRight, type Cell, type Table } from '../../../shared/table.ts';
import { type Frame, heading, type Slice } from './slice.ts';
import { COLOURS, TEXT, type TextStyle } from './theme.ts';

const PADDING = 4;
const ROW_PADDING = 2.25;
/** A column of text may be narrowed to this many ems before the type is made smaller. */
const NARROWEST_TEXT = 9;
/** A row must fit on a page. */
const MOST_LINES = 30;
/** In points. No page ends within this much of a table's start, so a short table stays whole. */
const UNBROKEN_HEIGHT = 220;

interface Layout {
  readonly widths: readonly number[];
  /** Below 1 where the type had to shrink for the figures to fit. */
  readonly scale: number;
}

const HEADER: TextStyle = { ...TEXT.small, leading: 9.5, bold: true };
const TOTAL: TextStyle = { ...TEXT.cell, bold: true };

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Figures always get the width that they need. Text shares the rest, and wraps if that is too little. */
function layOut({ canvas, format, width }: Frame, { columns, rows, total = [] }: Table): Layout {
  const measures = columns.map(({ label, kind }, index) => {
    const longestWord = Math.max(...label.split(' ').map((word) => canvas.width(word, HEADER)));
    return { kind, longestWord, widest: Math.max(longestWord, canvas.width(format(total[index], kind), TOTAL)) };
  });
  for (const row of rows()) {
    measures.forEach((measure, index) => {
      measure.widest = Math.max(measure.widest, canvas.width(format(row[index], measure.kind), TEXT.cell));
    });
  }
  const wanted = measures.map(({ widest }) => Math.min(widest, width) + 2 * PADDING);
  const least = measures.map(({ kind, longestWord, widest }) => {
    const narrowest = kind === 'text' ? Math.max(longestWord, NARROWEST_TEXT * TEXT.cell.size) : widest;
    return Math.min(widest, narrowest) + 2 * PADDING;
  });
  if (sum(least) >= width) return { widths: least.map((one) => (one * width) / sum(least)), scale: width / sum(least) };
  if (sum(wanted) >= width) {
    const share = (width - sum(least)) / (sum(wanted) - sum(least));
    return { widths: least.map((one, index) => one + share * ((wanted[index] ?? one) - one)), scale: 1 };
  }
  return { widths: wanted.map((one) => one + (width - sum(wanted)) / wanted.length), scale: 1 };
}

export function* tableSlices(frame: Frame, table: Table): Generator<Slice> {
  const { canvas, format, width } = frame;
  const { widths, scale } = layOut(frame, table);
  const padding = PADDING * scale;

  function rowSlice(
    cells: readonly Cell[],
    base: TextStyle,
    decorate: (x: number, y: number, height: number) => void,
  ): Slice {
    const style = scale === 1 ? base : { ...base, size: base.size * scale };
    // Wrapped again for drawing, so that a long table holds only its cells in the meantime.
    const wrapped = (): string[][] =>
      table.columns.map(({ kind }, index) => {
        const lines = canvas.wrap(format(cells[index], kind), style, (widths[index] ?? 0) - 2 * padding);
        return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), '…'] : lines;
      });
    const lineCount = Math.max(1, ...wrapped().map((lines) => lines.length));
    const height = lineCount * style.leading + 2 * ROW_PADDING;
    const draw = (x: number, y: number): void => {
      decorate(x, y, height);
      let left = x;
      wrapped().forEach((lines, index) => {
        const right = left + (widths[index] ?? 0);
        const top = y + ROW_PADDING + (base === HEADER ? (lineCount - lines.length) * style.leading : 0);
        if (alignsRight(table.columns[index]?.kind ?? 'text'))
          canvas.lines(lines, right - padding, top, style, 'right');
        else canvas.lines(lines, left + padding, top, style);
        left = right;
      });
    };
    return { height, draw };
  }

  const labels = table.columns.map(({ label }) => label);
  const header = rowSlice(labels, HEADER, (x, y, height) =>
    canvas.rule(x, y + height - 0.3, width, COLOURS.faint, 0.6),
  );
  const shade = (x: number, y: number, height: number): void => canvas.box(x, y, width, height, COLOURS.wash);

  function* body(): Generator<Slice & { readonly isTotal?: true }> {
    let shaded = true;
    for (const row of table.rows()) {
      shaded = !shaded;
      yield { ...rowSlice(row, TEXT.cell, shaded ? shade : () => undefined), header };
    }
    if (table.total !== undefined) {
      yield {
        ...rowSlice(table.total, TOTAL, (x, y) => canvas.rule(x, y, width, COLOURS.faint, 0.6)),
        header,
        isTotal: true,
      };
    }
  }

  yield* heading(frame, table.title);
  let previous: Slice = { ...header, keepWithNext: true };
  let height = 0;
  for (const slice of body()) {
    height += slice.height;
    yield height <= UNBROKEN_HEIGHT || slice.isTotal ? { ...previous, keepWithNext: true } : previous;
    previous = slice;
  }
  yield previous;
}
