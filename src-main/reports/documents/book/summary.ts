import type { Market } from '../../../../src-engine/market/market.ts';
import type { Totals } from '../../../../src-engine/pricing/results.ts';
import { figureColumn } from '../../../shared/book/columns.ts';
import type { Formatter } from '../../../shared/format.ts';
import { onCallList } from '../../../shared/labels/call-list.ts';
import { describeFigure, type FigureName, FIGURES } from '../../../shared/labels/figures.ts';
import { type Cell, type Column, grid, type Table, table } from '../../../shared/table.ts';
import { fieldColumn, filled, RATE_COLUMN } from './columns.ts';
import type { Entry } from './input.ts';

const CALL_LIST_LENGTH = 10;

/** The figures that are relative to the fair value plus what is undrawn. */
const RELATIVE_FIGURES: readonly FigureName[] = ['duration', 'convexity', 'spreadDuration'];

export const NEGATIVE_COST =
  'The prepayment option cost is negative because prepayments, with any penalties, bring in more than those loans ' +
  'are worth, as when a borrower with a low rate sells.';

export function flowsCaveat({ illustrative = [] }: Market): string {
  const basis = illustrative.includes('credit')
    ? 'rest on made-up default rates'
    : illustrative.length > 0
      ? 'rest on a market that is partly made up'
      : 'are implied by market prices';
  return `Expected prepayments and defaults ${basis}; they are not forecasts.`;
}

/** What the risk figures are relative to; nothing where that is the fair value. */
export function riskBase({ value, undrawn, duration }: Totals, currency: string, format: Formatter): string[] {
  if (undrawn === 0 || duration === undefined) return [];
  const base = `${currency}\u00a0${format(value + undrawn, 'money')}`;
  return [`Durations and the shocks’ percentages are measured on the fair value plus what is undrawn, ${base} in all.`];
}

/** Beyond what rounds to zero. */
export const hasNegativeCost = ({ optionValue }: Totals): boolean => optionValue <= -0.5;

/** A book's figure, if it has one of that name. */
export function totalOf(totals: Totals, name: FigureName): number | undefined {
  return (totals as Partial<Record<FigureName, number>>)[name];
}

/** The row below a table of loans. Its first cell names it. */
export function totalRow(columns: readonly Pick<Column<Entry>, 'key'>[], totals: Totals): Cell[] {
  const figure = (key: string): Cell => (key in FIGURES ? totalOf(totals, key as FigureName) : undefined);
  return columns.map(({ key }, index) => (index === 0 ? 'Total' : figure(key)));
}

/** Those of `names` that the book has, each with its meaning. */
export function figuresTable(title: string, totals: Totals, names: readonly FigureName[]): Table {
  const rows = names.flatMap((name) => {
    const value = totalOf(totals, name);
    const { label, unit, help: meaning } = describeFigure(name, value);
    const isOfMore = totals.undrawn > 0 && RELATIVE_FIGURES.includes(name);
    const help = isOfMore ? `${meaning} Measured on the fair value plus what is undrawn.` : meaning;
    return value === undefined ? [] : [[unit === 'years' ? `${label}, years` : label, { kind: unit, value }, help]];
  });
  return grid(
    title,
    [
      ['Figure', 'text'],
      ['Value', 'money'],
      ['Meaning', 'text'],
    ],
    rows,
  );
}

export function shocksTable({ shocks = [], value, undrawn }: Totals): Table {
  return table('Basel rate shocks', shocks, [
    { key: 'name', label: 'Shock', kind: 'text', value: ({ name }) => name },
    { key: 'value', label: 'Fair value', kind: 'money', value: (shock) => shock.value },
    { key: 'change', label: 'Change', kind: 'money', value: ({ change }) => change },
    {
      key: 'share',
      label: undrawn > 0 ? 'Of value and undrawn' : 'Of value',
      kind: 'share',
      value: ({ change }) => change / (value + undrawn),
    },
  ]);
}

export function flowsTable({ flows }: Totals): Table {
  const parts = [
    ['interest', 'Interest'],
    ['scheduled', 'Repaid as scheduled'],
    ['cancelled', 'Prepaid'],
    ['defaulted', 'Defaulted'],
    ['recovered', 'Of which recovered'],
  ] as const;
  return grid(
    'Expected cash flows',
    [['Year', 'integer'], ...parts.map(([, label]) => [label, 'money'] as const), ['Prepayment speed (CPR)', 'share']],
    flows.map((year) => [year.year, ...parts.map(([part]) => year[part]), year.cpr]),
    ['Total', ...parts.map(([part]) => flows.reduce((sum, year) => sum + year[part], 0))],
  );
}

/** The loans whose borrowers gain most by cancelling within a year. */
export function callList(entries: readonly Entry[]): Table {
  const likely = entries
    .filter(({ result }) => onCallList(result.cancelByYear[0] ?? 0, result.gainWithinYear))
    .sort((a, b) => b.result.gainWithinYear - a.result.gainWithinYear)
    .slice(0, CALL_LIST_LENGTH);
  const chance: Column<Entry> = {
    key: 'chance',
    label: 'Chance within a year',
    kind: 'share',
    value: ({ result }) => result.cancelByYear[0],
  };
  const terms = filled([fieldColumn('id'), fieldColumn('borrower'), RATE_COLUMN], likely);
  return table('Likely to refinance', likely, [
    ...terms,
    figureColumn('balance'),
    chance,
    figureColumn('gainWithinYear'),
  ]);
}

/** The book in a few sentences, for a reader who reads nothing else. */
export function inBrief(totals: Totals, currency: string, format: Formatter): string {
  const money = (amount: number): string => `${currency}\u00a0${format(Math.abs(amount), 'money')}`;
  const { value, price, optionValue, balance, undrawn, shocks = [] } = totals;
  const share = format(Math.abs(optionValue) / (balance + undrawn), 'share');
  const net = undrawn > 0 ? `, net of ${money(undrawn)} still to be paid out` : '';
  const base = undrawn > 0 ? 'the balance and undrawn' : 'the balance';
  const [worst] = shocks.toSorted((a, b) => a.change - b.change);
  return [
    `The portfolio is worth ${value < 0 ? 'minus ' : ''}${money(value)}${net}: a price of ${format(price, 'price')}.`,
    hasNegativeCost(totals)
      ? `Prepayments add ${money(optionValue)} to it, or ${share} of ${base}. ${NEGATIVE_COST}`
      : `The prepayment option cost is ${money(optionValue)}, or ${share} of ${base}.`,
    worst !== undefined && worst.change < 0
      ? `The worst of the six Basel shocks, ${worst.name.toLowerCase()}, would take ${money(worst.change)} off the value.`
      : '',
  ]
    .join(' ')
    .trim();
}
