import {
  type DimensionName,
  type Dimensions,
  groupLines,
  tagsIn,
  textOrder,
} from '../../../src-main/shared/book/groups.ts';
import { plainText } from '../../../src-main/shared/parse/words.ts';
import { region } from '../../lib/region.svelte.ts';
import { hasEnded, likelyToRefinance, type Line, needsAttention, prepaysAtOnce } from './lines.ts';

const STATES = {
  attention: { label: 'Need attention', holds: needsAttention },
  ended: { label: 'No longer outstanding', holds: hasEnded },
  refinance: { label: 'Likely to refinance', holds: likelyToRefinance },
  atOnce: { label: 'Would be prepaid at once', holds: prepaysAtOnce },
  assumed: { label: 'Has assumed terms', holds: ({ terms }: Line) => terms.assumed !== undefined },
  changed: { label: 'Changed since valued', holds: ({ changed }: Line) => changed },
} as const;

export type StateName = keyof typeof STATES;

/** One condition. Those on the same dimension widen each other; those on different ones narrow. */
export type Filter =
  { readonly on: DimensionName; readonly name: string } | { readonly on: 'state'; readonly name: StateName };

export function filterLines(
  lines: readonly Line[],
  filters: readonly Filter[],
  dimensions: Dimensions,
): readonly Line[] {
  if (filters.length === 0) return lines;
  const holds = (filter: Filter, line: Line): boolean =>
    filter.on === 'state' ? STATES[filter.name].holds(line) : dimensions[filter.on].groupOf(line) === filter.name;
  const sets = [...Map.groupBy(filters, ({ on }) => on).values()];
  return lines.filter((line) => sets.every((set) => set.some((filter) => holds(filter, line))));
}

const searchTexts = new WeakMap<Line['terms'], string>();

function searchText({ terms }: Line): string {
  const known = searchTexts.get(terms);
  if (known !== undefined) return known;
  const text = plainText(
    [
      terms.id,
      terms.borrower,
      terms.rating,
      terms.index,
      terms.prepayment,
      terms.product,
      terms.officer,
      terms.branch,
    ].join(' '),
  );
  searchTexts.set(terms, text);
  return text;
}

/** The loans that have every word of `search` in their ID, borrower, rating, index, clause, product, officer or branch. */
export function searchLines(lines: readonly Line[], search: string): readonly Line[] {
  const words = plainText(search).split(/\s+/).filter(Boolean);
  return words.length === 0 ? lines : lines.filter((line) => words.every((word) => searchText(line).includes(word)));
}

/** Loans without a key come last either way, and equal ones keep their order. */
export function sortLines(
  lines: readonly Line[],
  keyOf: (line: Line) => number | string | undefined,
  descending: boolean,
): Line[] {
  const keys = lines.map(keyOf);
  // Collating is slow, so each distinct text is ranked once.
  const texts = [...new Set(keys.filter((key) => typeof key === 'string'))].sort(textOrder(region.locale));
  const ranks = new Map(texts.map((text, rank) => [text, rank]));
  const sign = descending ? -1 : 1;
  return lines
    .map((line, index) => {
      const key = keys[index];
      const rank = typeof key === 'string' ? ranks.get(key) : key;
      return { line, rank: rank === undefined ? Number.MAX_VALUE : sign * rank };
    })
    .sort((one, other) => one.rank - other.rank)
    .map(({ line }) => line);
}

/** The filters that would find something in `lines`, under their headings. */
export function filterChoices(
  lines: readonly Line[],
  dimensions: Dimensions,
): { heading: string; filters: Filter[] }[] {
  const states = (Object.keys(STATES) as StateName[]).filter((name) => lines.some(STATES[name].holds));
  return [
    { heading: 'State', filters: states.map((name): Filter => ({ on: 'state', name })) },
    ...(['rating', 'rateType', 'clause', 'maturity', ...tagsIn(lines)] as const).map((on) => ({
      heading: dimensions[on].label,
      filters: groupLines(lines, dimensions[on], region.locale).map(({ name }): Filter => ({ on, name })),
    })),
  ].filter(({ filters }) => filters.length > 0);
}

export function filterLabel(filter: Filter): string {
  return filter.on === 'state' ? STATES[filter.name].label : filter.name;
}

export function sameFilter(one: Filter, other: Filter): boolean {
  return one.on === other.on && one.name === other.name;
}
