import type { Formatter } from '../../shared/format.ts';
import { alignsRight, type Cell, type Table } from '../../shared/table.ts';

const GAP = '  ';

/** Control characters in a name would break the lines, or be obeyed by the terminal. */
const tame = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** Of the plain numbers in a column only the extremes are put into words, which halves the work on a long table. */
function columnWidths({ columns, rows, total }: Table, format: Formatter): number[] {
  const measures = columns.map(({ label, kind }) => ({ kind, width: label.length, least: 0, most: 0 }));
  const take = (row: readonly Cell[]): void =>
    measures.forEach((measure, index) => {
      const cell = row[index];
      if (typeof cell !== 'number' || measure.kind === 'precise') {
        measure.width = Math.max(measure.width, format(cell, measure.kind).length);
      } else if (cell < measure.least) measure.least = cell;
      else if (cell > measure.most) measure.most = cell;
    });
  for (const row of rows()) take(row);
  if (total !== undefined) take(total);
  return measures.map(({ kind, width, least, most }) =>
    Math.max(width, format(least, kind).length, format(most, kind).length),
  );
}

function* tableText(table: Table, format: Formatter): Generator<string> {
  const widths = columnWidths(table, format);
  const line = (cells: readonly Cell[]): string => {
    const padded = table.columns.map(({ kind }, index) => {
      const [text, width = 0] = [format(cells[index], kind), widths[index]];
      return alignsRight(kind) ? text.padStart(width) : text.padEnd(width);
    });
    return `${tame(padded.join(GAP)).trimEnd()}\n`;
  };
  const rule = line(widths.map((width) => '-'.repeat(width)));
  if (table.title !== '') yield `${tame(table.title)}\n`;
  const labels = table.columns.map(({ label }) => label);
  if (labels.join('') !== '') yield line(labels) + rule;
  for (const row of table.rows()) yield line(row);
  if (table.total !== undefined) yield rule + line(table.total);
}

/** Tables with their columns lined up, and lines of text. A blank line sets each table apart. */
export function* terminalText(parts: readonly (Table | string)[], format: Formatter): Generator<string> {
  for (const [index, part] of parts.entries()) {
    if (index > 0 && (typeof part !== 'string' || typeof parts[index - 1] !== 'string')) yield '\n';
    if (typeof part === 'string') yield `${tame(part)}\n`;
    else yield* tableText(part, format);
  }
}
