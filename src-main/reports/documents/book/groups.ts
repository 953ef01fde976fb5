import { addMonths, formatDate, parseDate } from '../../../../src-engine/dates/calendar.ts';
import { presetOf } from '../../../../src-engine/loans/clauses/kinds.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { creditOf, resolveMarket } from '../../../../src-engine/market/resolve.ts';
import { type Table, table } from '../../table.ts';
import { clauseOf, maturityOf } from './columns.ts';
import type { Entry } from './input.ts';

const MOST_GROUPS = 7;
const MATURITY_BANDS = [1, 3, 5, 10, 20];

interface Group {
  readonly name: string;
  loans: number;
  /** Outstanding and undrawn. */
  lent: number;
  /** Σ price × lent. */
  priced: number;
  optionValue: number;
}

function grouped(entries: readonly Entry[], nameOf: (entry: Entry) => string): Group[] {
  const groups = new Map<string, Group>();
  for (const entry of entries) {
    const name = nameOf(entry);
    const group = groups.get(name) ?? { name, loans: 0, lent: 0, priced: 0, optionValue: 0 };
    const { balance, undrawn, price, optionValue } = entry.result;
    group.loans++;
    group.lent += balance + undrawn;
    group.priced += price * (balance + undrawn);
    group.optionValue += optionValue;
    groups.set(name, group);
  }
  return [...groups.values()].sort((a, b) => b.lent - a.lent);
}

/** The largest groups, in `order` if one is given, and the rest as one. */
function breakdown(
  label: string,
  entries: readonly Entry[],
  nameOf: (entry: Entry) => string,
  order?: string[],
): Table {
  const all = grouped(entries, nameOf);
  const shown = all.slice(0, all.length > MOST_GROUPS ? MOST_GROUPS - 1 : MOST_GROUPS);
  if (order !== undefined) shown.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  const names = new Set(shown.map(({ name }) => name));
  const rest = shown.length === all.length ? [] : entries.filter((entry) => !names.has(nameOf(entry)));
  const lentLabel = entries.some(({ result }) => result.undrawn > 0) ? 'Balance and undrawn' : 'Balance';
  return table(
    `By ${label.toLowerCase()}`,
    [...shown, ...grouped(rest, () => `${all.length - shown.length} others`)],
    [
      { key: 'name', label, kind: 'text', value: ({ name }) => name },
      { key: 'loans', label: 'Loans', kind: 'integer', value: ({ loans }) => loans },
      { key: 'lent', label: lentLabel, kind: 'money', value: ({ lent }) => lent },
      { key: 'price', label: 'Price', kind: 'price', value: ({ priced, lent }) => priced / lent },
      { key: 'optionValue', label: 'Cost of cancellation', kind: 'money', value: ({ optionValue }) => optionValue },
    ],
  );
}

/** Grades count as the rating that they are mapped to. */
export function byRating(entries: readonly Entry[], market: Market): Table {
  const resolved = resolveMarket(market);
  return breakdown('Rating', entries, ({ loan }) => creditOf(resolved, loan.rating).name, Object.keys(market.credit));
}

export function byClause(entries: readonly Entry[]): Table {
  return breakdown('Clause', entries, (entry) => {
    const clause = clauseOf(entry)?.trim() ?? '';
    return presetOf(clause)?.label ?? clause;
  });
}

export function byMaturity(entries: readonly Entry[], { valuationDate }: Market): Table {
  const bands = MATURITY_BANDS.map((years, index) => ({
    name: index === 0 ? `Up to ${years} year` : `${MATURITY_BANDS[index - 1] ?? 0} to ${years} years`,
    end: formatDate(addMonths(parseDate(valuationDate), 12 * years)),
  }));
  const beyond = `Over ${Math.max(...MATURITY_BANDS)} years`;
  const nameOf = ({ loan }: Entry): string => {
    const maturity = maturityOf(loan);
    return bands.find(({ end }) => maturity <= end)?.name ?? beyond;
  };
  return breakdown('Maturity', entries, nameOf, [...bands.map(({ name }) => name), beyond]);
}
