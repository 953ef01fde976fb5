import { TAG_FIELDS } from '../../../../src-engine/loans/fields.ts';
import { type DimensionName, dimensionsFor, type Group, groupLines } from '../../../shared/book/groups.ts';
import { type BookLine, type Sum, sumOf } from '../../../shared/book/lines.ts';
import { FIGURES } from '../../../shared/labels/figures.ts';
import { type Column, type Table, table } from '../../../shared/table.ts';
import { filled } from './columns.ts';
import type { BookReportInput } from './input.ts';

interface SummedGroup extends Group<BookLine> {
  readonly sum: Sum;
}

const summed = (group: Group<BookLine>): SummedGroup => ({ ...group, sum: sumOf(group.lines) });
const lentOf = ({ balance = 0, undrawn = 0 }: Sum): number => balance + undrawn;

/** Beyond `most` groups, the smallest are shown as one. */
function folded(groups: readonly SummedGroup[], most: number): readonly SummedGroup[] {
  if (groups.length <= most) return groups;
  const rest = groups.toSorted((a, b) => lentOf(b.sum) - lentOf(a.sum)).slice(most - 1);
  const others = summed({ name: `${rest.length} others`, lines: rest.flatMap(({ lines }) => lines) });
  return [...groups.filter((group) => !rest.includes(group)), others];
}

/** The book by one of the window's groups. */
export function breakdown(
  input: BookReportInput,
  lines: readonly BookLine[],
  name: DimensionName,
  most = Infinity,
): Table {
  const dimension = dimensionsFor(input.market)[name];
  const lentLabel = input.book.totals.undrawn > 0 ? 'Balance and undrawn' : 'Balance';
  const groups = folded(groupLines(lines, dimension, input.locale).map(summed), most);
  const speed: Column<SummedGroup> = {
    key: 'cpr',
    label: FIGURES.firstYearCpr.label,
    kind: 'share',
    value: ({ sum }) => sum.firstYearCpr,
  };
  return table(`By ${dimension.label.toLowerCase()}`, groups, [
    { key: 'name', label: dimension.label, kind: 'text', value: ({ name }) => name },
    { key: 'loans', label: 'Loans', kind: 'integer', value: (group) => group.lines.length },
    { key: 'lent', label: lentLabel, kind: 'money', value: ({ sum }) => lentOf(sum) },
    { key: 'price', label: FIGURES.price.label, kind: 'price', value: ({ sum }) => sum.price },
    { key: 'optionValue', label: FIGURES.optionValue.label, kind: 'money', value: ({ sum }) => sum.optionValue },
    ...(TAG_FIELDS.some((tag) => tag === name) ? filled([speed], groups) : []),
  ]);
}
