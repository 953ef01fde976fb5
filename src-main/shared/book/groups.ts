import { addMonths, formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../src-engine/errors.ts';
import { groupBy } from '../../../src-engine/group-by.ts';
import { parseClause } from '../../../src-engine/loans/clauses/clause.ts';
import { lockout } from '../../../src-engine/loans/clauses/kinds/lockout.ts';
import { MOST_MONTHS } from '../../../src-engine/loans/field-types.ts';
import { LOAN_FIELDS, TAG_FIELDS, type TagField } from '../../../src-engine/loans/fields.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { ratingNamed } from '../../../src-engine/market/resolve.ts';
import { keptByKey } from '../kept.ts';
import { CLAUSE_FAMILIES } from '../labels/clauses.ts';
import { RATE_TYPE_NAMES } from '../labels/rates.ts';
import type { BookLine } from './lines.ts';

export type DimensionName = 'rating' | 'rateType' | 'clause' | 'maturity' | 'borrower' | TagField;

/** A way to sort loans into groups, for the table, its filters, the charts and the reports alike. */
export interface Dimension {
  readonly label: string;
  readonly groupOf: (line: BookLine) => string;
  /** The groups that have a natural order. Any others follow alphabetically. */
  readonly order: readonly string[];
}

export type Dimensions = Readonly<Record<DimensionName, Dimension>>;

export interface Group<Line extends BookLine> {
  readonly name: string;
  readonly lines: readonly Line[];
}

const NO_PREPAYMENT = 'No prepayment';
const CLAUSE_ORDER = [...Object.values(CLAUSE_FAMILIES).map(({ label }) => label), NO_PREPAYMENT];
const UNKNOWN = 'Unknown';

/** A clause is named after the last of the families that it holds. */
const familyOf = keptByKey((text: string): string => {
  try {
    const clause = parseClause(text, MOST_MONTHS);
    if (clause[0]?.kind === lockout && clause[0].to === MOST_MONTHS) return NO_PREPAYMENT;
    const held = Object.entries(CLAUSE_FAMILIES).findLast(([family]) =>
      clause.some(({ kind }) => kind.family === family),
    );
    return (held?.[1] ?? CLAUSE_FAMILIES.open).label;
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

function nameDimension(field: 'borrower' | TagField): Dimension {
  const { label } = LOAN_FIELDS[field];
  return { label, groupOf: ({ terms }) => terms[field] || `No ${field}`, order: [] };
}

/** The market orders the ratings and says what today is. A grade counts as the rating that it is mapped to. */
export function dimensionsFor(market: Pick<Market, 'valuationDate' | 'credit' | 'grades'>): Dimensions {
  const ratingOf = keptByKey((name: string | undefined) => ratingNamed(market, name) ?? name ?? 'No rating');
  return {
    rating: { label: 'Rating', groupOf: ({ terms }) => ratingOf(terms.rating), order: Object.keys(market.credit) },
    rateType: {
      label: 'Rate type',
      groupOf: ({ terms }) => RATE_TYPE_NAMES[terms.rateType ?? 'fixed'],
      order: Object.values(RATE_TYPE_NAMES),
    },
    clause: { label: 'Clause', groupOf: ({ terms }) => familyOf(terms.prepayment ?? 'open'), order: CLAUSE_ORDER },
    maturity: maturityDimension(market.valuationDate),
    borrower: nameDimension('borrower'),
    product: nameDimension('product'),
    officer: nameDimension('officer'),
    branch: nameDimension('branch'),
  };
}

/** Those of product, officer and branch that any loan states. */
export function tagsIn(lines: readonly BookLine[]): TagField[] {
  return TAG_FIELDS.filter((field) => lines.some(({ terms }) => terms[field]));
}

const collatorOf = keptByKey((locale: string | undefined) => new Intl.Collator(locale, { numeric: true }));

export function textOrder(locale: string | undefined): (one: string, other: string) => number {
  return collatorOf(locale).compare;
}

/** The groups that have loans, in order. Each keeps the order of `lines`. */
export function groupLines<Line extends BookLine>(
  lines: readonly Line[],
  { groupOf, order }: Dimension,
  locale?: string,
): Group<Line>[] {
  const groups = [...groupBy(lines, groupOf)].map(([name, some]) => ({ name, lines: some }));
  const rank = (name: string): number => (order.includes(name) ? order.indexOf(name) : order.length);
  return groups.sort((one, other) => rank(one.name) - rank(other.name) || textOrder(locale)(one.name, other.name));
}
