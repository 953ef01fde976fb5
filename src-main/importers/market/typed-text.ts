import type { Source } from '../table/read-table.ts';

const LONGEST_TYPED = 20_000;
const FIGURE = /[-−+]?\d+(?:[.,]\d+)?(?: ?(?:%|bps?))?/gi;
const LINE = new RegExp(`^([^,]*?[^,\\s:=])[\\s:=]+((?:${FIGURE.source})(?: +(?:${FIGURE.source}))*)$`, 'i');

function cellsOf(line: string): string[] | undefined {
  const [, label, figures] = LINE.exec(line) ?? [];
  return label === undefined ? undefined : [label, ...(figures?.match(FIGURE) ?? [])];
}

/** Wide gaps part the headings if there are any. Otherwise each word is one, and the last takes what is left. */
function headingsOf(line: string, count: number): string[] {
  const words = line.split(line.includes('  ') ? / {2,}/ : / (?!\()/);
  return [...words.slice(0, count - 1), words.slice(count - 1).join(' ')];
}

/** The lines of a short text whose cells only spaces could part; none for any other. */
function typedLines(source: Source): string[] {
  if (source.length > LONGEST_TYPED) return [];
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
  if (/[\t;|\0\uFFFD]/.test(text)) return [];
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
}

/** As `withTabs`, for a table with words in any column. Wide gaps, or else all spaces, must part each line into as many cells. */
export function withTabsBetweenWords(source: Source): Source {
  const lines = typedLines(source);
  if (/^[[{]|,/.test(lines[0] ?? ',')) return source;
  const table = [/ {2,}/, / +/]
    .map((gap) => lines.map((line) => line.split(gap)))
    .find((rows) => rows.every(({ length }) => length > 1 && length === rows[0]?.length));
  return table?.map((cells) => cells.join('\t')).join('\n') ?? source;
}

/**
 * A table that was typed, or copied from a PDF, has only spaces between its cells: this puts tabs there. Each row must be
 * a label and then figures, under at most one header. Anything else is left as it is.
 */
export function withTabs(source: Source): Source {
  const [first = '', ...lines] = typedLines(source);
  const rows = lines.map((line) => cellsOf(line) ?? []);
  const header = cellsOf(first) ?? (first.includes(',') ? [] : headingsOf(first, rows[0]?.length ?? 0));
  const table = [header, ...rows];
  return table.every((cells) => cells.length > 1) ? table.map((cells) => cells.join('\t')).join('\n') : source;
}
