// What is set side by side: the terms that differ, and the figures.
import { LOAN_FIELD_NAMES, LOAN_FIELDS, type LoanField } from '../../../src-engine/loans/fields.ts';
import { BLANK } from '../../../src-main/shared/format.ts';
import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
import { hurdleLevel } from '../../../src-main/shared/labels/hurdle-level.ts';
import { fairFigures, rateFormula } from '../../../src-main/shared/labels/rates.ts';
import type { QuoteSummary } from '../../../src-main/store/quotes.ts';
import { format } from '../../lib/format.ts';
import { termText } from '../book/term-text.ts';

export type Variant = Pick<QuoteSummary, 'loan' | 'figures' | 'market' | 'marketName'>;

export interface Row {
  readonly label: string;
  readonly help?: string;
  readonly text: (variant: Variant) => string;
  /** From one variant to another. */
  readonly change?: (before: Variant, after: Variant) => string;
}

type Reading = (variant: Variant) => number | null | undefined;
type Heading = Pick<Row, 'label' | 'help'>;

/** They stand in the page's title, or among the figures. */
const SHOWN_ELSEWHERE: readonly LoanField[] = ['borrower', 'rate', 'spread'];

function figureRow(
  { label, help }: Heading,
  read: Reading,
  write: (value: ReturnType<Reading>, currency: string) => string,
  writeChange: (change: number, currency: string) => string,
): Row {
  return {
    label,
    help,
    text: (variant) => write(read(variant), variant.market.currency),
    change: (before, after) => {
      const [from, to] = [read(before), read(after)];
      return from == null || to == null ? BLANK : writeChange(to - from, after.market.currency);
    },
  };
}

const inBasisPoints = (change: number): string => `${format.signed(change * 1e4)} bp`;
const rateRow = (heading: Heading, read: Reading): Row =>
  figureRow(heading, read, (rate) => format.percent(rate, 3), inBasisPoints);
const moneyRow = (heading: Heading, read: Reading, digits = 0): Row =>
  figureRow(heading, read, (amount, currency) => format.money(amount, currency, digits), format.change);

/** The rate, or for a loan that floats from its start the index and spread. */
export function offerText({ loan, figures }: Variant): string {
  const rate = loan.rate === undefined ? BLANK : termText('rate', loan.rate);
  if (loan.index === undefined) return rate;
  return `${figures.pricedBy === 'spread' ? '' : `${rate}, then `}${rateFormula(loan, format.cell)}`;
}

function fairRow(term: 'rate' | 'spread'): Row {
  const { fair } = fairFigures({ pricedBy: term });
  return rateRow(FIGURES[fair], ({ figures }) => (fairFigures(figures).term === term ? figures[fair] : undefined));
}

function hurdleRow(term: 'rate' | 'spread'): Row {
  const heading = FIGURES[term === 'rate' ? 'hurdleRate' : 'hurdleSpread'];
  return rateRow(heading, ({ figures }) => (fairFigures(figures).term === term ? hurdleLevel(figures) : undefined));
}

const RETURN_ROW = figureRow(
  FIGURES.returnOnCapital,
  ({ figures }) => figures.returnOnCapital,
  (share) => format.percent(share),
  inBasisPoints,
);

function hurdleText({ figures: { returnOnCapital, hurdle, illustrativeBank } }: Variant): string {
  if (returnOnCapital == null || hurdle === undefined) return BLANK;
  return `${returnOnCapital >= hurdle ? 'Meets' : 'Misses'} ${format.share(hurdle)}${illustrativeBank ? ' (illustrative)' : ''}`;
}

const FIGURE_ROWS: readonly Row[] = [
  { label: 'Offered rate', text: offerText },
  fairRow('rate'),
  fairRow('spread'),
  moneyRow(
    { label: 'Instalment', help: 'The regular payment of interest and principal.' },
    ({ figures }) => figures.instalment,
    2,
  ),
  moneyRow(
    { label: 'Balloon', help: 'What the last payment holds beyond an instalment.' },
    ({ figures }) => figures.balloon || undefined,
  ),
  moneyRow({ ...FIGURES.optionValue, label: 'Prepayment option cost' }, ({ figures }) => figures.optionValue),
  moneyRow(
    { label: 'Gain over par', help: 'What the loan is worth above par, with any upfront fee.' },
    ({ figures }) => figures.surplus,
  ),
  RETURN_ROW,
  { label: 'Against the hurdle', text: hurdleText },
  hurdleRow('rate'),
  hurdleRow('spread'),
];

const TERM_ROWS: readonly Row[] = [
  { label: 'Market', text: ({ marketName, market }) => `${marketName} · ${format.date(market.valuationDate)}` },
  ...LOAN_FIELD_NAMES.filter((field) => !SHOWN_ELSEWHERE.includes(field)).map((field): Row => ({
    label: LOAN_FIELDS[field].label,
    text: ({ loan: { [field]: value } }) => (value === undefined || value === '' ? BLANK : termText(field, value)),
  })),
];

export interface Comparison {
  readonly differing: readonly Row[];
  readonly shared: readonly Row[];
  readonly figures: readonly Row[];
}

/** A row in which no variant has anything is left out. */
export function compare(variants: readonly Variant[]): Comparison {
  const filled = (rows: readonly Row[]): Row[] =>
    rows.filter(({ text }) => variants.some((one) => text(one) !== BLANK));
  const differs = ({ text }: Row): boolean => new Set(variants.map(text)).size > 1;
  const terms = filled(TERM_ROWS);
  return {
    differing: terms.filter(differs),
    shared: terms.filter((row) => !differs(row)),
    figures: filled(FIGURE_ROWS),
  };
}
