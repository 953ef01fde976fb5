import { addMonths, formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../src-engine/errors.ts';
import { parseClause } from '../../../src-engine/loans/clauses/clause.ts';
import { lockout } from '../../../src-engine/loans/clauses/kinds/lockout.ts';
import { MOST_MONTHS } from '../../../src-engine/loans/field-types.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { CLAUSE_FAMILIES } from '../../../src-main/shared/labels/clauses.ts';
import { keptByKey } from '../../lib/kept.ts';
import { region } from '../../lib/region.svelte.ts';
import type { Line } from './lines.ts';

export type DimensionName = 'rating' | 'clause' | 'maturity' | 'borrower';

/** A way to sort loans into groups, for the table, its filters and the chart alike. */
export interface Dimension {
  readonly label: string;
  readonly groupOf: (line: Line) => string;
  /** The groups that have a natural order. Any others follow alphabetically. */
  readonly order: readonly string[];
}

export type Dimensions = Readonly<Record<DimensionName, Dimension>>;

export interface Group {
  readonly name: string;
  readonly lines: readonly Line[];
}

const collatorOf = keptByKey((locale: string) => new Intl.Collator(locale, { numeric: true }));
export const compareText = (one: string, other: string): number => collatorOf(region.locale).compare(one, other);

const CLAUSE_ORDER = [...Object.values(CLAUSE_FAMILIES).map(({ label }) => label), 'Not cancellable'];
const UNKNOWN = 'Unknown';

const clauseKind = keptByKey((text: string): string => {
  try {
    const clause = parseClause(text, MOST_MONTHS);
    if (clause[0]?.kind === lockout && clause[0].to === MOST_MONTHS) return 'Not cancellable';
    return (
      Object.entries(CLAUSE_FAMILIES).findLast(([family]) => clause.some(({ kind }) => kind.family === family))?.[1]
        .label ?? 'Open'
    );
  } catch (error) {
    if (error instanceof InputError) return UNKNOWN;
    throw error;
  }
});

const MATURITY_BANDS = [
  [0, 'Matured'],
  [1, 'Up to 1 year'],
  [3, '1–3 years'],
  [5, '3–5 years'],
  [10, '5–10 years'],
  [20, '10–20 years'],
] as const;
const LONGEST = 'Over 20 years';

function maturityDimension(today: string): Dimension {
  const ends = MATURITY_BANDS.map(([years, name]) => ({
    name,
    end: formatDate(addMonths(parseDate(today), 12 * years)),
  }));
  return {
    label: 'Maturity',
    groupOf: ({ terms: { maturity } }) =>
      maturity === undefined ? UNKNOWN : (ends.find(({ end }) => maturity <= end)?.name ?? LONGEST),
    order: [...ends.map(({ name }) => name), LONGEST],
  };
}

/** The market orders the ratings and says what today is. */
export function dimensionsFor(market: Pick<Market, 'valuationDate' | 'credit'> | undefined): Dimensions {
  const ratings = Object.keys(market?.credit ?? {});
  return {
    rating: { label: 'Rating', groupOf: ({ terms }) => terms.rating ?? 'No rating', order: ratings },
    clause: { label: 'Clause', groupOf: ({ terms }) => clauseKind(terms.prepayment ?? 'open'), order: CLAUSE_ORDER },
    maturity: maturityDimension(market?.valuationDate ?? new Date().toISOString().slice(0, 10)),
    borrower: { label: 'Borrower', groupOf: ({ terms }) => terms.borrower ?? 'No borrower', order: [] },
  };
}

/** The groups that have loans, in order. Each keeps the order of `lines`. */
export function groupLines(lines: readonly Line[], { groupOf, order }: Dimension): Group[] {
  const rank = (name: string): number => (order.includes(name) ? order.indexOf(name) : order.length);
  return [...Map.groupBy(lines, groupOf)]
    .map(([name, members]) => ({ name, lines: members }))
    .sort((one, other) => rank(one.name) - rank(other.name) || compareText(one.name, other.name));
}
